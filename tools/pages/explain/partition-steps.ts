/**
 * Explains Steps 2 to 4 of APPROX, the paper's algorithm. They turn the maximum matching M* of Step
 * 1 into a partition Q into singletons, 2-paths and 3-paths (paths of one, two and three vertices).
 *
 * - Step 2 attaches exposed (unmatched) vertices to edges of M*.
 * - Step 3 removes singletons by swapping edges along alternating paths, called saving paths. It
 *   ends with a barrier, a set of vertices which proves that no partition has fewer singletons.
 * - Step 4 makes merges, each of which turns three 2-paths into two 3-paths.
 *
 * A recut replaces some paths by others on the same vertices. The partitions between the steps are
 * rebuilt from the solver's list of moves.
 */
import { partitionOfMatching } from '../../../properties/legal-runs/attachments';
import { replay } from '../../../properties/legal-runs/run';
import { components } from '../../../src/graph/operations';
import type { Vertex } from '../../../src/graph/graph';
import { edgesOf, type Partition, type Path } from '../../../src/graph/partition';
import { countOf } from '../../../src/printable';
import type { Solution } from '../../../src/solver/approx';
import type { Move } from '../../../src/solver/moves';
import type { GraphFormatter } from './graph-formatter';
import type { ExplanationStep, StepPicture } from './step';

type MoveOf<Kind> = Extract<Move, { kind: Kind }>;

/** A function that explains one merge of Step 4, given the partitions before and after it. */
export type MergeSteps = typeof mergeSteps;

/**
 * The steps for Steps 2 to 4. `isLegal` is false if the solver may be faulty, and Step 2 is then
 * not said to attach as many vertices as possible.
 */
export function* partitionSteps(
  format: GraphFormatter,
  solution: Solution,
  moves: readonly Move[],
  isLegal: boolean,
  explainMerge = mergeSteps,
): Generator<ExplanationStep> {
  const { matching, singletonBarrier = [] } = solution.certificate;
  const attaches = moves.filter((move) => move.kind === 'attach');
  const saves = moves.filter((move) => move.kind === 'save');
  const merges = moves.filter((move) => move.kind === 'merge');
  const start = replay(partitionOfMatching(format.graph.order, matching), attaches);
  // The paper calls Steps 1 to 3 Algorithm A.
  const outputOfA = replay(start, saves);

  yield attachStep(format, attaches, start, isLegal);
  yield* recutSteps(format, start, saves, saveSteps);
  yield singletonBarrierStep(format, outputOfA, singletonBarrier, saves.length);
  yield* recutSteps(format, outputOfA, merges, explainMerge);
  yield outputStep(format, solution.partition, merges.length);
}

/** Applies the moves in turn, and explains each with the partitions before and after it. */
function* recutSteps<Recut extends MoveOf<'save' | 'merge'>>(
  format: GraphFormatter,
  first: Partition,
  recuts: readonly Recut[],
  stepsOf: (
    format: GraphFormatter,
    recut: Recut,
    before: Partition,
    after: Partition,
  ) => ExplanationStep[],
): Generator<ExplanationStep> {
  let before = first;
  for (const recut of recuts.slice(0, format.limit)) {
    const after = before.recut(recut.paths);
    yield* stepsOf(format, recut, before, after);
    before = after;
  }
}

/** A picture of a partition, with some paths highlighted. `name` is their name in the legend. */
export function pictureOf(
  { paths, singletons }: Partition,
  highlight: readonly Path[] = [],
  name = '',
): StepPicture {
  return { paths, singletons, highlight, names: { highlight: name } };
}

function attachStep(
  format: GraphFormatter,
  attaches: readonly MoveOf<'attach'>[],
  start: Partition,
  isLegal: boolean,
): ExplanationStep {
  const exposed = attaches.length + start.singletons.length;
  const outcome =
    exposed === 0
      ? 'No vertex is exposed, so there is nothing to attach.'
      : 'An edge of M* can take one adjacent exposed vertex and become a 3-path (Lemma 2.3). ' +
        `Step 2 attaches ${isLegal ? 'as many as possible: ' : ''}${attaches.length} of the ${exposed}. The edges that it adds are called M2.`;
  return {
    kind: 'attach',
    title: 'Step 2: attach exposed vertices',
    text: [
      outcome,
      `Q now has ${countOf(start.size, 'path')}, including ${countOf(start.singletons.length, 'singleton')}.`,
    ],
    items: format.list(
      attaches,
      ({ edge, paths }) =>
        `${format.vertex(edge[0])} joins at ${format.vertex(edge[1])}: ${format.paths(paths)}`,
    ),
    picture: pictureOf(
      start,
      attaches.map(({ edge }) => edge),
      'M2',
    ),
  };
}

function saveSteps(
  format: GraphFormatter,
  { savingPath, paths }: MoveOf<'save'>,
  before: Partition,
  after: Partition,
): ExplanationStep[] {
  const edges = edgesOf([savingPath]);
  // The paper's cases differ in the number of 3-paths that the saving path passes through.
  const passed = savingPath.length / 2 - 1;
  const place = ['Case 1', 'Subcase 2.1'][passed] ?? 'Subcase 2.2';
  const singleton = format.vertex(savingPath[0]);
  const twoPath = before.pathOf(savingPath[savingPath.length - 1]);
  const found: ExplanationStep = {
    kind: 'save',
    title: 'Step 3: a saving path',
    text: [
      `The edges of the path ${format.path(savingPath)} are outside and inside Q in turn. It leads from the singleton ` +
        `${singleton}, through ${passed} of the 3-paths, to the 2-path ${format.path(twoPath)}. ` +
        `We call this a saving path. It is the paper’s ${place}, as in Fig. 1.`,
    ],
    picture: pictureOf(before, [savingPath], 'saving path'),
  };
  const swapped: ExplanationStep = {
    kind: 'saved',
    title: 'Step 3: swap the edges along the saving path',
    text: [
      `The edges of the path that were in Q leave it, and the others enter, so ${singleton} is no longer a singleton. ` +
        'The number of paths with two or three vertices is still |M*|, as Eq. (1) requires.',
    ],
    items: [
      `into Q: ${format.paths(edges.filter((_, i) => i % 2 === 0))}`,
      `out of Q: ${format.paths(edges.filter((_, i) => i % 2 === 1))}`,
      `new 3-paths: ${format.paths(paths)}`,
    ],
    picture: pictureOf(after, [savingPath], 'saving path'),
  };
  return [found, swapped];
}

function singletonBarrierStep(
  format: GraphFormatter,
  partition: Partition,
  barrier: readonly Vertex[],
  saves: number,
): ExplanationStep {
  const isolated = components(format.graph, barrier).filter(({ length }) => length === 1);
  const summary = `Step 3 removes singletons by swapping edges along saving paths. It finds ${format.count(saves, 'saving path')}, and leaves ${countOf(partition.singletons.length, 'singleton')}.`;
  const hasNone = partition.singletons.length === 0;
  const argument =
    `The last search for a saving path finds none. It reaches the middle vertices S = ${format.set(barrier)}, which we call the barrier. ` +
    `Deleting S leaves ${countOf(isolated.length, 'isolated vertex', 'isolated vertices')}, and each vertex of S can share a path ` +
    'with at most two of them. So no partition has fewer singletons (Theorem 1).';
  const names = { barrier: 'barrier S', highlight: 'isolated in G − S' };
  const counts = [
    `Q1 = ${format.set(partition.singletons)}`,
    `isolated vertices − 2|S| = ${isolated.length} − 2·${barrier.length} = ${isolated.length - 2 * barrier.length} = |Q1|`,
  ];
  return {
    kind: 'singleton-barrier',
    title: 'Step 3: why the singletons are fewest',
    text: [summary, hasNone ? 'No partition has fewer (Theorem 1).' : argument],
    items: hasNone ? [] : counts,
    picture: hasNone ? pictureOf(partition) : { ...pictureOf(partition, isolated), barrier, names },
  };
}

function mergeSteps(
  format: GraphFormatter,
  { sixPath, paths }: MoveOf<'merge'>,
  before: Partition,
  after: Partition,
): ExplanationStep[] {
  const twoPaths = [0, 2, 4].map((i) => sixPath.slice(i, i + 2));
  const found: ExplanationStep = {
    kind: 'merge',
    title: 'Step 4: three 2-paths in a row',
    text: [
      `Two edges of G join the 2-paths ${format.paths(twoPaths)} into one path of six vertices, as in Fig. 3.`,
    ],
    picture: pictureOf(before, [sixPath], '6-path'),
  };
  const recut: ExplanationStep = {
    kind: 'merged',
    title: 'Step 4: merge them',
    text: [
      `Cutting the middle edge ${format.path(twoPaths[1])} leaves the 3-paths ${format.paths(paths)}, and Q has one path fewer.`,
    ],
    picture: pictureOf(after, paths, 'new 3-paths'),
  };
  return [found, recut];
}

function outputStep(format: GraphFormatter, output: Partition, merges: number): ExplanationStep {
  return {
    kind: 'output',
    title: 'The answer Q',
    text: [
      `Step 4 merges three 2-paths in a row into two 3-paths for as long as it can. It makes ${format.count(merges, 'merge')}. ` +
        `APPROX returns ${countOf(output.size, 'path')}.`,
    ],
    items: format.pathsBySize(output),
    picture: pictureOf(output),
  };
}
