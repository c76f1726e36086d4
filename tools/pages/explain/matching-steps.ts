/** Step 1: the blossoms and augmenting paths of the search, M*, and the proof that it is maximum. */
import type { Edge, Vertex } from '../../../src/graph/graph';
import { exposedVertices, type Matching } from '../../../src/graph/matching';
import { components } from '../../../src/graph/operations';
import type { Path } from '../../../src/graph/partition';
import { countOf } from '../../../src/printable';
import type { Move } from '../../../src/solver/moves';
import type { PictureContent } from '../draw/content';
import type { Narrator } from './narrator';
import { step, type StoryStep } from './step';

/** The other end of each matched vertex's edge. */
type Mates = (Vertex | undefined)[];

/** An edge between two exposed vertices joins the matching with no story to tell. */
const isLongAugment = (move: Move): boolean => move.kind === 'augment' && move.edges.length > 1;

/** Each blossom and each longer augmenting path, on the matching of that moment. */
export function* searchSteps(say: Narrator, moves: readonly Move[]): Generator<StoryStep> {
  const mates: Mates = new Array<Vertex | undefined>(say.graph.order);
  let [blossoms, augments] = [0, 0];
  for (const move of moves) {
    if (move.kind === 'blossom' && ++blossoms <= say.most) yield blossomStep(say, move, mates);
    if (move.kind !== 'augment') continue;
    if (isLongAugment(move) && ++augments <= say.most) yield augmentStep(say, move.edges, mates);
    for (const [u, v] of move.edges) [mates[u], mates[v]] = [v, u];
  }
}

function blossomStep(
  say: Narrator,
  { cycle, nested }: Move & { kind: 'blossom' },
  mates: Mates,
): StoryStep {
  const closed = [...cycle, cycle[0]];
  const which = nested
    ? `through ${say.set(cycle)}, where a blossom found earlier counts as one vertex, its base`
    : say.path(closed);
  return step({
    kind: 'blossom',
    title: 'Step 1: a blossom',
    text: [
      `The search for a larger matching closes an odd cycle ${which}. An alternating path can ` +
        'go round such a cycle either way and leave at any vertex, so the search shrinks it ' +
        `into its base, ${say.vertex(cycle[0])}.`,
    ],
    // The cycle of a nested blossom joins bases, and need not follow edges between them.
    scene: searchScene(say, mates, nested ? cycle.map((vertex) => [vertex]) : [closed], 'blossom'),
  });
}

function augmentStep(say: Narrator, entering: readonly Edge[], mates: Mates): StoryStep {
  const path = augmentingPath(entering, mates);
  return step({
    kind: 'augment',
    title: 'Step 1: an augmenting path',
    text: [
      `The path ${say.path(path)} joins two exposed vertices, and every second edge of it is ` +
        `matched. Matching the other ${entering.length} edges instead gains one.`,
    ],
    scene: searchScene(say, mates, [path], 'augmenting path'),
  });
}

/** Threads the entering edges, which come in no order, with the matching edges that they push out. */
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

function searchScene(
  say: Narrator,
  mates: Mates,
  highlight: Path[],
  name: string,
): Omit<PictureContent, 'title'> {
  const paths = mates.flatMap((v, u): Edge[] => (v !== undefined && u < v ? [[u, v]] : []));
  const singletons = exposedVertices(say.graph.order, paths);
  const names = { paths: 'matching so far', singletons: 'exposed', highlight: name };
  return { paths, highlight, singletons, names };
}

export function matchingStep(
  say: Narrator,
  matching: Matching,
  moves: readonly Move[],
  isSound: boolean,
): StoryStep {
  const exposed = exposedVertices(say.graph.order, matching);
  const blossoms = moves.filter(({ kind }) => kind === 'blossom').length;
  const augments = moves.filter(isLongAugment).length;
  const size =
    `A matching is a set of edges with no common end. M* has ${countOf(matching.length, 'edge')} and leaves ` +
    `${countOf(exposed.length, 'vertex', 'vertices')} exposed, that is, unmatched.`;
  const bound =
    'No partition has more paths of two or three vertices than M* has edges (Lemma 2.2).';
  const search =
    `The search took ${countOf(matching.length - augments, 'edge')} directly, and met ` +
    `${say.tally(augments, 'longer augmenting path')} and ${say.tally(blossoms, 'blossom')}.`;
  // A run that is not the solver's own chooses its matching, and makes no search.
  const isSearched = moves.some(({ kind }) => kind === 'augment');
  return step({
    kind: 'matching',
    title: `Step 1: the ${isSound ? 'maximum ' : ''}matching M*`,
    text: [isSound ? `${size} ${bound}` : size, ...(isSearched ? [search] : [])],
    items: [`M*: ${say.paths(matching)}`, `V0, the exposed vertices: ${say.set(exposed)}`],
    scene: { paths: matching, singletons: exposed, names: { paths: 'M*', singletons: 'V0' } },
  });
}

export function matchingBarrierStep(
  say: Narrator,
  matching: Matching,
  barrier: readonly Vertex[],
): StoryStep {
  const { graph } = say;
  const odd = components(graph, barrier).filter(({ length }) => length % 2 === 1);
  const bound = (graph.order + barrier.length - odd.length) / 2;
  const argument =
    2 * matching.length === graph.order
      ? 'M* covers every vertex, so no matching is larger, and the barrier U is empty.'
      : `Without the barrier U = ${say.set(barrier)}, the graph has ` +
        `${countOf(odd.length, 'component')} of odd order. Each has a vertex that is exposed or ` +
        'matched into U, which bounds every matching (Tutte–Berge).';
  const inOdd = odd.flatMap((component) => component.map((vertex) => [vertex]));
  return step({
    kind: 'matching-barrier',
    title: 'Step 1: why no matching is larger',
    text: [argument],
    items: [
      `(n + |U| − odd(G − U)) / 2 = (${graph.order} + ${barrier.length} − ${odd.length}) / 2 = ${bound} = |M*|`,
    ],
    scene: {
      paths: matching,
      barrier,
      highlight: inOdd,
      names: { paths: 'M*', barrier: 'barrier U', highlight: 'in an odd component' },
    },
  });
}
