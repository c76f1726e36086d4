/**
 * Explains Step 1 of the paper's algorithm, which finds a maximum matching M* by Edmonds' method.
 * One step of the explanation presents M*. The others are optional reading: the augmenting paths,
 * the blossoms (odd cycles that the search contracts), and the proof that M* is maximum. A vertex
 * is exposed if no edge of the matching covers it.
 */
import type { Edge, Vertex } from '../../../src/graph/graph';
import { exposedVertices, type Matching } from '../../../src/graph/matching';
import { components } from '../../../src/graph/operations';
import type { Path } from '../../../src/graph/partition';
import { countOf } from '../../../src/printable';
import type { Move } from '../../../src/solver/moves';
import type { GraphFormatter } from './graph-formatter';
import type { ExplanationStep, StepPicture } from './step';

/** The other end of each matched vertex's edge. */
type Mates = (Vertex | undefined)[];

/**
 * A step for each blossom and each augmenting path, drawn on the matching as it was just before.
 */
export function* searchSteps(
  format: GraphFormatter,
  moves: readonly Move[],
): Generator<ExplanationStep> {
  const mates: Mates = new Array<Vertex | undefined>(format.graph.order);
  let [blossoms, augments] = [0, 0];
  for (const move of moves) {
    if (move.kind === 'blossom' && ++blossoms <= format.limit) {
      yield blossomStep(format, move, mates);
    }
    if (move.kind !== 'augment') continue;
    // An augmenting path of one edge simply joins the matching, and gets no step.
    const isLong = move.edges.length > 1;
    if (isLong && ++augments <= format.limit) yield augmentStep(format, move.edges, mates);
    for (const [u, v] of move.edges) [mates[u], mates[v]] = [v, u];
  }
}

function blossomStep(
  format: GraphFormatter,
  { cycle, nested }: Move & { kind: 'blossom' },
  mates: Mates,
): ExplanationStep {
  const closed = [...cycle, cycle[0]];
  const which = nested
    ? `through ${format.set(cycle)} (an earlier blossom counts as one vertex)`
    : format.path(closed);
  return {
    kind: 'blossom',
    title: 'Aside: a blossom in Step 1',
    text: [
      'Step 1 enlarges its matching along paths whose edges are unmatched and matched in turn. ' +
        `Here the search for such a path finds the odd cycle ${which}, which is called a blossom.`,
      'A path can go round a blossom either way and leave it at any vertex, so the search treats ' +
        `the whole blossom as the single vertex ${format.vertex(cycle[0])}.`,
    ],
    // Consecutive vertices of a nested blossom stand for inner blossoms, and need not be adjacent.
    picture: searchPicture(
      format,
      mates,
      nested ? cycle.map((vertex) => [vertex]) : [closed],
      'blossom',
    ),
  };
}

function augmentStep(
  format: GraphFormatter,
  entering: readonly Edge[],
  mates: Mates,
): ExplanationStep {
  const path = augmentingPath(entering, mates);
  return {
    kind: 'augment',
    title: 'Aside: an augmenting path in Step 1',
    text: [
      `The path ${format.path(path)} joins two unmatched vertices, and every second edge of it is ` +
        `matched. Step 1 matches the other ${entering.length} edges instead, which enlarges the matching by one edge.`,
    ],
    picture: searchPicture(format, mates, [path], 'augmenting path'),
  };
}

/**
 * Rebuilds an augmenting path from the edges that enter the matching, which come in no order. It
 * starts at an exposed end, and follows an entering edge and a matched edge in turn.
 */
function augmentingPath(entering: readonly Edge[], mates: Mates): Path {
  const across = new Map(
    entering.flatMap(([u, v]): Edge[] => [
      [u, v],
      [v, u],
    ]),
  );
  const path: Vertex[] = [];
  const exposedEnds = entering.flat().filter((vertex) => mates[vertex] === undefined);
  let next: Vertex | undefined = Math.min(...exposedEnds);
  while (next !== undefined) {
    const partner = across.get(next) as Vertex;
    path.push(next, partner);
    next = mates[partner];
  }
  return path;
}

/** A picture of the matching so far. `name` is the legend's name for the highlighted paths. */
function searchPicture(
  format: GraphFormatter,
  mates: Mates,
  highlight: Path[],
  name: string,
): StepPicture {
  const paths = mates.flatMap((v, u): Edge[] => (v !== undefined && u < v ? [[u, v]] : []));
  const singletons = exposedVertices(format.graph.order, paths);
  const names = { paths: 'matching so far', singletons: 'exposed', highlight: name };
  return { paths, highlight, singletons, names };
}

/**
 * The step that presents M*. `isLegal` is false if the solver may be faulty, and M* is then not
 * described as maximum.
 */
export function matchingStep(
  format: GraphFormatter,
  matching: Matching,
  isLegal: boolean,
): ExplanationStep {
  const exposed = exposedVertices(format.graph.order, matching);
  const size =
    `A matching is a set of edges of which no two share a vertex. Step 1 finds ${isLegal ? 'a largest one,' : 'the matching'} M*, ` +
    `which has ${countOf(matching.length, 'edge')}. It leaves ${countOf(exposed.length, 'vertex', 'vertices')} unmatched, or exposed.`;
  const bound =
    'No partition has more paths of two or three vertices than M* has edges (Lemma 2.2).';
  return {
    kind: 'matching',
    title: `Step 1: the ${isLegal ? 'maximum ' : ''}matching M*`,
    text: isLegal ? [size, bound] : [size],
    items: [`M*: ${format.paths(matching)}`, `V0, the exposed vertices: ${format.set(exposed)}`],
    picture: { paths: matching, singletons: exposed, names: { paths: 'M*', singletons: 'V0' } },
  };
}

/**
 * The step that proves M* maximum by the Tutte–Berge formula. `barrier` is the set U of that
 * formula: deleting it leaves enough components of odd size to rule out a larger matching.
 */
export function matchingBarrierStep(
  format: GraphFormatter,
  matching: Matching,
  barrier: readonly Vertex[],
): ExplanationStep {
  const { graph } = format;
  const odd = components(graph, barrier).filter(({ length }) => length % 2 === 1);
  const bound = (graph.order + barrier.length - odd.length) / 2;
  const argument =
    2 * matching.length === graph.order
      ? 'M* covers every vertex, so no matching is larger. The Tutte–Berge bound below agrees, with U as the empty set.'
      : `Deleting the set U = ${format.set(barrier)} leaves ${countOf(odd.length, 'component')} with an odd ` +
        'number of vertices. In any matching, each such component has a vertex that is exposed or is ' +
        'matched to a vertex of U. This gives the Tutte–Berge bound on the size of a matching, and M* meets it.';
  const inOdd = odd.flatMap((component) => component.map((vertex) => [vertex]));
  return {
    kind: 'matching-barrier',
    title: 'Aside: why no matching is larger than M*',
    text: [argument],
    items: [
      `(n + |U| − odd(G − U)) / 2 = (${graph.order} + ${barrier.length} − ${odd.length}) / 2 = ${bound} = |M*|`,
    ],
    picture: {
      paths: matching,
      barrier,
      highlight: inOdd,
      names: { paths: 'M*', barrier: 'the set U', highlight: 'in an odd component' },
    },
  };
}
