/** Steps 2 to 4: how the partition Q comes about. */
import { partitionOfMatching } from '../../../properties/legal-runs/attachments';
import { replay } from '../../../properties/legal-runs/run';
import { components } from '../../../src/graph/operations';
import type { Vertex } from '../../../src/graph/graph';
import { edgesOf, type Partition, type Path } from '../../../src/graph/partition';
import { countOf } from '../../../src/printable';
import type { Solution } from '../../../src/solver/approx';
import type { Move } from '../../../src/solver/moves';
import type { PictureContent } from '../draw/content';
import type { Narrator } from './narrator';
import { step, type StoryStep } from './step';

type MoveOf<Kind> = Extract<Move, { kind: Kind }>;

export function* partitionSteps(
  say: Narrator,
  solution: Solution,
  moves: readonly Move[],
  isSound: boolean,
): Generator<StoryStep> {
  const { matching, singletonBarrier = [] } = solution.certificate;
  const attaches = moves.filter((move) => move.kind === 'attach');
  const saves = moves.filter((move) => move.kind === 'save');
  const merges = moves.filter((move) => move.kind === 'merge');
  const start = replay(partitionOfMatching(say.graph.order, matching), attaches);
  const outputOfA = replay(start, saves);

  yield attachStep(say, attaches, start, isSound);
  yield* recutSteps(say, start, saves, saveSteps);
  yield singletonBarrierStep(say, outputOfA, singletonBarrier, saves.length);
  yield* recutSteps(say, outputOfA, merges, mergeSteps);
  yield outputStep(say, solution.partition, merges.length);
}

/** The steps of each move that is told, on the partitions before and after it. */
function* recutSteps<Recut extends MoveOf<'save' | 'merge'>>(
  say: Narrator,
  first: Partition,
  recuts: readonly Recut[],
  stepsOf: (say: Narrator, recut: Recut, before: Partition, after: Partition) => StoryStep[],
): Generator<StoryStep> {
  let before = first;
  for (const recut of recuts.slice(0, say.most)) {
    const after = before.recut(recut.paths);
    yield* stepsOf(say, recut, before, after);
    before = after;
  }
}

function sceneOf(
  { paths, singletons }: Partition,
  highlight: readonly Path[] = [],
  name = '',
): Omit<PictureContent, 'title'> {
  return { paths, singletons, highlight, names: { highlight: name } };
}

function attachStep(
  say: Narrator,
  attaches: readonly MoveOf<'attach'>[],
  start: Partition,
  isSound: boolean,
): StoryStep {
  const exposed = attaches.length + start.singletons.length;
  const outcome =
    exposed === 0
      ? 'V0 is empty, so there is nothing to attach.'
      : 'An edge of M* can take one vertex of V0 and become a 3-path. A second ' +
        `${isSound ? 'maximum ' : ''}matching, M1, places ${attaches.length} of the ${exposed}; the edges that this adds are M2.`;
  return step({
    kind: 'attach',
    title: 'Step 2: attach exposed vertices',
    text: [
      outcome,
      `Q starts with ${countOf(start.size, 'path')} and has ${countOf(start.singletons.length, 'singleton')}.`,
    ],
    items: say.some(
      attaches,
      ({ edge, paths }) =>
        `${say.vertex(edge[0])} joins at ${say.vertex(edge[1])}: ${say.paths(paths)}`,
    ),
    scene: sceneOf(
      start,
      attaches.map(({ edge }) => edge),
      'M2',
    ),
  });
}

function saveSteps(
  say: Narrator,
  { savingPath, paths }: MoveOf<'save'>,
  before: Partition,
  after: Partition,
): StoryStep[] {
  const edges = edgesOf([savingPath]);
  const passed = savingPath.length / 2 - 1;
  const place = ['Case 1', 'Subcase 2.1'][passed] ?? 'Subcase 2.2';
  const singleton = say.vertex(savingPath[0]);
  const twoPath = before.pathOf(savingPath[savingPath.length - 1]);
  const found = step({
    kind: 'save',
    title: 'Step 3: a saving path',
    text: [
      `The alternating path ${say.path(savingPath)} leads from the singleton ${singleton}, through ` +
        `${passed} of the 3-paths, to the 2-path ${say.path(twoPath)} (${place}).`,
    ],
    scene: sceneOf(before, [savingPath], 'saving path'),
  });
  const swapped = step({
    kind: 'saved',
    title: 'Step 3: swap along it',
    text: [
      `Swapping the edges along the path saves ${singleton}. The number of paths with two or ` +
        'three vertices is still |M*|, as the Invariant says.',
    ],
    items: [
      `into Q: ${say.paths(edges.filter((_, i) => i % 2 === 0))}`,
      `out of Q: ${say.paths(edges.filter((_, i) => i % 2 === 1))}`,
      `new 3-paths: ${say.paths(paths)}`,
    ],
    scene: sceneOf(after, [savingPath], 'saving path'),
  });
  return [found, swapped];
}

function singletonBarrierStep(
  say: Narrator,
  partition: Partition,
  barrier: readonly Vertex[],
  saves: number,
): StoryStep {
  const isolated = components(say.graph, barrier).filter(({ length }) => length === 1);
  const summary = `Step 3 follows ${say.tally(saves, 'saving path')}, and leaves ${countOf(partition.singletons.length, 'singleton')}.`;
  const common = {
    kind: 'singleton-barrier',
    title: 'Step 3: why the singletons are fewest',
  } as const;
  if (partition.singletons.length === 0) {
    return step({
      ...common,
      text: [`${summary} No partition has fewer (Theorem 1).`],
      scene: sceneOf(partition),
    });
  }
  const scene = sceneOf(partition, isolated);
  return step({
    ...common,
    text: [
      summary,
      `The last search, which fails, reaches the midpoints S = ${say.set(barrier)}, the singleton barrier. ` +
        `G − S has ${countOf(isolated.length, 'isolated vertex', 'isolated vertices')}, and a vertex of S can take at most two of ` +
        'them onto its path. So no partition has fewer singletons (Theorem 1).',
    ],
    items: [
      `Q1 = ${say.set(partition.singletons)}`,
      `iso(G − S) − 2|S| = ${isolated.length} − 2·${barrier.length} = ${isolated.length - 2 * barrier.length} = |Q1|`,
    ],
    scene: { ...scene, barrier, names: { barrier: 'barrier S', highlight: 'isolated in G − S' } },
  });
}

function mergeSteps(
  say: Narrator,
  { sixPath, paths }: MoveOf<'merge'>,
  before: Partition,
  after: Partition,
): StoryStep[] {
  const twoPaths = [0, 2, 4].map((i) => sixPath.slice(i, i + 2));
  const found = step({
    kind: 'merge',
    title: 'Step 4: three 2-paths in a row',
    text: [
      `Two edges of G join the 2-paths ${say.paths(twoPaths)} into one path of six vertices, as in Fig. 3.`,
    ],
    scene: sceneOf(before, [sixPath], '6-path'),
  });
  const recut = step({
    kind: 'merged',
    title: 'Step 4: merge them',
    text: [
      `Cutting the middle edge ${say.path(twoPaths[1])} leaves the 3-paths ${say.paths(paths)}, and Q has one path fewer.`,
    ],
    scene: sceneOf(after, paths, 'new 3-paths'),
  });
  return [found, recut];
}

function outputStep(say: Narrator, output: Partition, merges: number): StoryStep {
  return step({
    kind: 'output',
    title: 'The answer Q',
    text: [
      `Step 4 makes ${say.tally(merges, 'merge')}, and ends with no three 2-paths in a row. ` +
        `APPROX returns ${countOf(output.size, 'path')}.`,
    ],
    items: say.parts(output),
    scene: sceneOf(output),
  });
}
