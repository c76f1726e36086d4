/**
 * Explains Steps 2 to 4 of APPROX, the paper's algorithm. They turn the maximum matching M* of Step
 * 1 into a partition Q into singletons, 2-paths and 3-paths (paths of one, two and three vertices).
 *
 * - Step 2 attaches exposed (unmatched) vertices to edges of M*.
 * - Step 3 removes singletons by swapping edges along alternating paths, called saving paths. It
 *   ends with a barrier, a set of vertices which proves that no partition has fewer singletons.
 * - Step 4 makes merges, each of which turns three 2-paths into two 3-paths.
 *
 * The solver reports each such change as a move, whose `paths` replace the paths that share a
 * vertex with them. This file rebuilds the partitions between the Steps from those moves.
 * A step (in lower case) is one item of the explanation, with text and a picture.
 */
import { partitionOfMatching } from '../../../properties/legal-runs/attachments';
import { replay } from '../../../properties/legal-runs/run';
import { components } from '../../../src/graph/operations';
import { edgesOf, type Partition, type Path } from '../../../src/graph/partition';
import { countOf } from '../../../src/printable';
import type { GraphFormatter } from './graph-formatter';
import type { MoveOf, RecordedRun } from './runs';
import type { ExplanationStep, StepPicture } from './step';

/** A move of Step 3 or 4, with the partitions before and after it. */
type Applied<Move> = Move & { readonly before: Partition; readonly after: Partition };
export type AppliedMerge = Applied<MoveOf<'merge'>>;

/** Explains Steps 2 to 4. `explainMerge` explains one merge. */
export function partitionSteps(run: RecordedRun, explainMerge = mergeSteps): ExplanationStep[] {
  const { format, solution, moves } = run;
  const attaches = moves.filter((move) => move.kind === 'attach');
  const saves = moves.filter((move) => move.kind === 'save');
  const merges = moves.filter((move) => move.kind === 'merge');
  const afterStep1 = partitionOfMatching(format.graph.order, solution.certificate.matching);
  const afterStep2 = replay(afterStep1, attaches);
  const afterStep3 = replay(afterStep2, saves);
  const shownSaves = applyAll(afterStep2, saves.slice(0, format.maxShown));
  const shownMerges = applyAll(afterStep3, merges.slice(0, format.maxShown));
  return [
    attachStep(run, attaches, afterStep2),
    ...shownSaves.flatMap((save) => saveSteps(format, save)),
    barrierStep(run, afterStep3, saves.length),
    ...shownMerges.flatMap((merge) => explainMerge(format, merge)),
    outputStep(run, merges.length),
  ];
}

/** Makes the moves one after another, beginning with the partition `start`. */
function applyAll<M extends MoveOf<'save' | 'merge'>>(start: Partition, moves: M[]): Applied<M>[] {
  const partitions = [start];
  for (const [i, move] of moves.entries()) partitions[i + 1] = partitions[i].recut(move.paths);
  return moves.map((move, i) => ({ ...move, before: partitions[i], after: partitions[i + 1] }));
}

/** A picture of a partition, with some paths highlighted. `name` is their name in the legend. */
export function pictureOf(
  { paths, singletons }: Partition,
  highlight: readonly Path[] = [],
  name = '',
): StepPicture {
  return { paths, singletons, highlight, names: { highlight: name } };
}

/**
 * Explains Step 2, which made these moves and left the partition `after`. It says that they are as
 * many as possible only if the run is known to follow the paper's rules (`isLegal`).
 */
function attachStep(
  { format, isLegal }: RecordedRun,
  attaches: readonly MoveOf<'attach'>[],
  after: Partition,
): ExplanationStep {
  const exposed = attaches.length + after.singletons.length;
  const text = [
    exposed === 0
      ? 'No vertex is exposed, so there is nothing to attach.'
      : 'An edge of M* can take one adjacent exposed vertex and become a 3-path (Lemma 2.3). ' +
        `Step 2 attaches ${isLegal ? 'as many as possible: ' : ''}${attaches.length} of the ${exposed}. The edges that it adds are called M2.`,
    `Q now has ${countOf(after.size, 'path')}, including ${countOf(after.singletons.length, 'singleton')}.`,
  ];
  const inWords = ({ edge, paths }: MoveOf<'attach'>): string =>
    `${format.vertex(edge[0])} joins at ${format.vertex(edge[1])}: ${format.paths(paths)}`;
  const items = format.list(attaches, inWords);
  const addedEdges = attaches.map(({ edge }) => edge);
  const picture = pictureOf(after, addedEdges, 'M2');
  return { kind: 'attach', title: 'Step 2: attach exposed vertices', text, items, picture };
}

function saveSteps(format: GraphFormatter, save: Applied<MoveOf<'save'>>): ExplanationStep[] {
  const { savingPath, paths, before, after } = save;
  const edges = edgesOf([savingPath]);
  // A saving path lists the singleton, two vertices of each 3-path that it passes, and one vertex
  // of a 2-path. The paper has three cases: it passes no 3-path, one, or more than one.
  const passed = savingPath.length / 2 - 1;
  const paperCase = ['Case 1', 'Subcase 2.1'][passed] ?? 'Subcase 2.2';
  const singleton = format.vertex(savingPath[0]);
  const twoPath = before.pathOf(savingPath[savingPath.length - 1]);
  const found: ExplanationStep = {
    kind: 'save',
    title: 'Step 3: a saving path',
    text: [
      `The edges of the path ${format.path(savingPath)} are outside and inside Q in turn. It leads from the singleton ` +
        `${singleton}, through ${passed} of the 3-paths, to the 2-path ${format.path(twoPath)}. ` +
        `We call this a saving path. It is the paper’s ${paperCase}, as in Fig. 1.`,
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

/** The step that ends Step 3, which found `saves` saving paths and left this partition. */
function barrierStep(run: RecordedRun, partition: Partition, saves: number): ExplanationStep {
  const { format, solution } = run;
  const kind = 'singleton-barrier';
  const title = 'Step 3: why the singletons are fewest';
  const summary = `Step 3 removes singletons by swapping edges along saving paths. It finds ${format.countWithShown(saves, 'saving path')}, and leaves ${countOf(partition.singletons.length, 'singleton')}.`;
  if (partition.singletons.length === 0) {
    const text = [summary, 'No partition has fewer (Theorem 1).'];
    return { kind, title, text, picture: pictureOf(partition) };
  }
  const barrier = solution.certificate.singletonBarrier ?? [];
  const isolated = components(format.graph, barrier).filter(({ length }) => length === 1);
  const argument =
    `The last search for a saving path finds none. It reaches the middle vertices S = ${format.set(barrier)}, which we call the barrier. ` +
    `Deleting S leaves ${countOf(isolated.length, 'isolated vertex', 'isolated vertices')}, and each vertex of S can share a path ` +
    'with at most two of them. So no partition has fewer singletons (Theorem 1).';
  const items = [
    `Q1 = ${format.set(partition.singletons)}`,
    `isolated vertices − 2|S| = ${isolated.length} − 2·${barrier.length} = ${isolated.length - 2 * barrier.length} = |Q1|`,
  ];
  const names = { barrier: 'barrier S', highlight: 'isolated in G − S' };
  const picture = { ...pictureOf(partition, isolated), barrier, names };
  return { kind, title, text: [summary, argument], items, picture };
}

function mergeSteps(format: GraphFormatter, merge: AppliedMerge): ExplanationStep[] {
  const { sixPath, paths } = merge;
  const twoPaths = [0, 2, 4].map((i) => sixPath.slice(i, i + 2));
  const found = `Two edges of G join the 2-paths ${format.paths(twoPaths)} into one path of six vertices, as in Fig. 3.`;
  const cut = `Cutting the middle edge ${format.path(twoPaths[1])} leaves the 3-paths ${format.paths(paths)}, and Q has one path fewer.`;
  const before = pictureOf(merge.before, [sixPath], '6-path');
  const after = pictureOf(merge.after, paths, 'new 3-paths');
  return [
    { kind: 'merge', title: 'Step 4: three 2-paths in a row', text: [found], picture: before },
    { kind: 'merged', title: 'Step 4: merge them', text: [cut], picture: after },
  ];
}

function outputStep({ format, solution }: RecordedRun, merges: number): ExplanationStep {
  const { partition } = solution;
  const text = [
    `Step 4 merges three 2-paths in a row into two 3-paths for as long as it can. It makes ${format.countWithShown(merges, 'merge')}. ` +
      `APPROX returns ${countOf(partition.size, 'path')}.`,
  ];
  const items = format.pathsBySize(partition);
  return { kind: 'output', title: 'The answer Q', text, items, picture: pictureOf(partition) };
}
