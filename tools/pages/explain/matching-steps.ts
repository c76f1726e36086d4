/**
 * Explains Step 1 of the paper's algorithm for partitioning a graph into paths of at most three
 * vertices. Step 1 finds a maximum matching M* by Edmonds' method.
 *
 * A step (in lower case) is one item of the explanation, with text and a picture. One step presents
 * M*. The others are optional reading: the augmenting paths, the blossoms (odd cycles that the
 * search contracts), and the proof that M* is maximum. A vertex is exposed if no edge of the
 * matching covers it. A move is an event that the solver reports.
 */
import type { Edge, Vertex } from '../../../src/graph/graph';
import { exposedVertices } from '../../../src/graph/matching';
import { components } from '../../../src/graph/operations';
import type { Path } from '../../../src/graph/partition';
import { countOf } from '../../../src/printable';
import type { GraphFormatter } from './graph-formatter';
import type { MoveOf, RecordedRun } from './runs';
import type { ExplanationStep, StepPicture } from './step';

/** For each vertex of the graph, the vertex to which it is matched, if there is one. */
type Mates = (Vertex | undefined)[];

export function matchingSteps(run: RecordedRun): ExplanationStep[] {
  return [...searchSteps(run), matchingStep(run), tutteBergeStep(run)];
}

/**
 * A step for each blossom and each augmenting path, drawn on the matching as it was before. On a
 * large graph, only the first `maxShown` of each kind get a step.
 */
function* searchSteps({ format, moves }: RecordedRun): Generator<ExplanationStep> {
  const mates: Mates = new Array<Vertex | undefined>(format.graph.order);
  let [blossoms, augments] = [0, 0];
  for (const move of moves) {
    if (move.kind === 'blossom' && ++blossoms <= format.maxShown) {
      yield blossomStep(format, move, mates);
    }
    if (move.kind !== 'augment') continue;
    // `move.edges` has only those edges of the augmenting path that enter the matching. If there is
    // just one, it is the whole path, and gets no step.
    if (move.edges.length > 1 && ++augments <= format.maxShown) {
      yield augmentStep(format, augmentingPath(move.edges, mates), mates);
    }
    for (const [u, v] of move.edges) [mates[u], mates[v]] = [v, u];
  }
}

function blossomStep(
  format: GraphFormatter,
  { cycle, nested }: MoveOf<'blossom'>,
  mates: Mates,
): ExplanationStep {
  const closed = [...cycle, cycle[0]];
  const which = nested
    ? `through ${format.set(cycle)} (an earlier blossom counts as one vertex)`
    : format.path(closed);
  const text = [
    'Step 1 enlarges its matching along paths whose edges are unmatched and matched in turn. ' +
      `Here the search for such a path finds the odd cycle ${which}, which is called a blossom.`,
    'A path can go round a blossom either way and leave it at any vertex, so the search treats ' +
      `the whole blossom as the single vertex ${format.vertex(cycle[0])}.`,
  ];
  // Consecutive vertices of a nested blossom stand for inner blossoms, and need not be adjacent.
  const highlight = nested ? cycle.map((vertex) => [vertex]) : [closed];
  const picture = searchPicture(mates, highlight, 'blossom');
  return { kind: 'blossom', title: 'Aside: a blossom in Step 1', text, picture };
}

function augmentStep(format: GraphFormatter, path: Path, mates: Mates): ExplanationStep {
  const text = [
    `The path ${format.path(path)} joins two unmatched vertices, and every second edge of it is ` +
      `matched. Step 1 matches the other ${path.length / 2} edges instead, which enlarges the matching by one edge.`,
  ];
  const picture = searchPicture(mates, [path], 'augmenting path');
  return { kind: 'augment', title: 'Aside: an augmenting path in Step 1', text, picture };
}

/**
 * Rebuilds an augmenting path from the edges that enter the matching, which come in no order. It
 * starts at an exposed end, and follows an entering edge and a matched edge in turn.
 */
function augmentingPath(entering: readonly Edge[], mates: Mates): Path {
  const reversed = entering.map(([u, v]): Edge => [v, u]);
  const newMates = new Map([...entering, ...reversed]);
  const exposedEnds = entering.flat().filter((vertex) => mates[vertex] === undefined);
  const path: Vertex[] = [];
  let next: Vertex | undefined = Math.min(...exposedEnds);
  while (next !== undefined) {
    const newMate = newMates.get(next) as Vertex;
    path.push(next, newMate);
    next = mates[newMate];
  }
  return path;
}

/** A picture of the matching so far. `name` is the legend's name for the highlighted paths. */
function searchPicture(mates: Mates, highlight: Path[], name: string): StepPicture {
  const paths = mates.flatMap((v, u): Edge[] => (v !== undefined && u < v ? [[u, v]] : []));
  const names = { paths: 'matching so far', singletons: 'exposed', highlight: name };
  return { paths, highlight, singletons: exposedVertices(mates.length, paths), names };
}

/**
 * The step that presents M*. It calls M* maximum only if the run is known to follow the paper's
 * rules (`isLegal`), which a faulty solver's run may not.
 */
function matchingStep({ format, solution, isLegal }: RecordedRun): ExplanationStep {
  const { matching } = solution.certificate;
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
function tutteBergeStep({ format, solution }: RecordedRun): ExplanationStep {
  const { matching, matchingBarrier: barrier } = solution.certificate;
  const { order } = format.graph;
  const odd = components(format.graph, barrier).filter(({ length }) => length % 2 === 1);
  const bound = (order + barrier.length - odd.length) / 2;
  const argument =
    2 * matching.length === order
      ? 'M* covers every vertex, so no matching is larger. The Tutte–Berge bound below agrees, with U as the empty set.'
      : `Deleting the set U = ${format.set(barrier)} leaves ${countOf(odd.length, 'component')} with an odd ` +
        'number of vertices. In any matching, each such component has a vertex that is exposed or is ' +
        'matched to a vertex of U. This gives the Tutte–Berge bound on the size of a matching, and M* meets it.';
  const formula = `(n + |U| − odd(G − U)) / 2 = (${order} + ${barrier.length} − ${odd.length}) / 2 = ${bound} = |M*|`;
  const names = { paths: 'M*', barrier: 'the set U', highlight: 'in an odd component' };
  return {
    kind: 'matching-barrier',
    title: 'Aside: why no matching is larger than M*',
    text: [argument],
    items: [formula],
    picture: { paths: matching, barrier, highlight: odd.flat().map((vertex) => [vertex]), names },
  };
}
