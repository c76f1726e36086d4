/**
 * This file represents one run of APPROX, the paper's algorithm, as data. APPROX partitions a graph
 * of n vertices and m edges into paths of at most three vertices. Steps 1 and 2 build a first
 * partition from a maximum matching. Each iteration of Step 3, a *save*, removes a path of one
 * vertex. Each iteration of Step 4, a *merge*, turns three 2-paths into two 3-paths.
 *
 * The file also passes a run to an *observer*, which checks the paper's statements on it. Each call
 * names one of these *stages*:
 * - `matching` and `start`: the results of Steps 1 and 2;
 * - `partition`: each new partition of Steps 2 to 4, so that its validity is checked;
 * - `state`: each partition before, between and after the saves;
 * - `save` and `merge`: one iteration;
 * - `outputOfA`: the result of Steps 1 to 3, which the paper calls Algorithm A;
 * - `output`: the result of Step 4.
 */
import { checkPartition } from '../../src/certificates/partition';
import type { Graph } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';
import type { Move } from '../../src/solver/moves';
import type { LegalRuns } from './explorer';
import type { Observer, Start } from './stages';

/**
 * One iteration of Step 3 or 4, in the form in which a solver reports it. It has the path of the
 * graph along which edges enter and leave the partition, as `savingPath` for a save and as
 * `sixPath` for a merge. Its new 3-paths are `paths`. Applying it with `recut` puts them in place
 * of every path that shares a vertex with them.
 */
export type Iteration = Extract<Move, { kind: 'save' | 'merge' }>;

/** One run of APPROX, as its choices. */
export interface Run {
  readonly start: Start;
  readonly saves: readonly Iteration[];
  readonly merges: readonly Iteration[];
}

/**
 * Checking an iteration takes about n + m operations. Iterations are skipped so that the checks of
 * one step take about this many operations at most.
 */
const WORK_PER_STEP = 200_000;

/**
 * The partition after all of `moves`, in time linear in n and their total size. It goes through
 * them backwards, and keeps each path that no later move touches.
 */
export function replay(before: Partition, moves: readonly Pick<Iteration, 'paths'>[]): Partition {
  if (moves.length === 0) return before;
  const isTouchedLater: boolean[] = [];
  const kept: Path[] = [];
  for (const { paths } of [before, ...moves].reverse()) {
    for (const path of paths) if (!path.some((vertex) => isTouchedLater[vertex])) kept.push(path);
    for (const path of paths) for (const vertex of path) isTouchedLater[vertex] = true;
  }
  return new Partition(kept);
}

/**
 * Passes each stage of a run to an observer, and returns the final partition. The run is not
 * trusted: at the first list of paths that is not a partition of the graph, this stops and returns
 * undefined, since the later checks assume a valid partition.
 */
export function observeRun(graph: Graph, run: Run, observer: Observer): Partition | undefined {
  const { start } = run;
  observer.observe('matching', start.matching);
  if (!observePartition(graph, start.partition, observer)) return undefined;
  observer.observe('start', start);
  observer.observe('state', start.partition);
  const outputOfA = observeIterations(graph, start.partition, run.saves, observer);
  if (outputOfA === undefined) return undefined;
  observer.observe('outputOfA', outputOfA);
  const output = observeIterations(graph, outputOfA, run.merges, observer);
  if (output !== undefined) observer.observe('output', output);
  return output;
}

/** Passes a list of paths to the observer, and returns whether it is a partition of the graph. */
function observePartition(graph: Graph, partition: Partition, observer: Observer): boolean {
  observer.observe('partition', partition);
  return checkPartition(graph, partition.paths) === undefined;
}

/**
 * Passes every iteration of a step to the observer or, on a large graph, evenly spaced ones that
 * include the last. Returns the last partition, or undefined if one was invalid.
 */
function observeIterations(
  graph: Graph,
  first: Partition,
  moves: readonly Iteration[],
  observer: Observer,
): Partition | undefined {
  // Of each `stride` consecutive iterations, only the last is checked.
  const stride = Math.ceil((moves.length * (graph.order + graph.size)) / WORK_PER_STEP);
  let after = first;
  for (let done = 0; done < moves.length; done += stride) {
    const checked = Math.min(done + stride, moves.length) - 1;
    const before = replay(after, moves.slice(done, checked));
    if (checked > done && !observePartition(graph, before, observer)) return undefined;
    const move = moves[checked];
    after = before.recut(move.paths);
    if (!observePartition(graph, after, observer)) return undefined;
    const stage = move.kind;
    const along = stage === 'save' ? move.savingPath : move.sixPath;
    observer.observe(stage, { before, along, after });
    if (stage === 'save') observer.observe('state', after);
  }
  return after;
}

/**
 * Whether each partition of this run occurs at the same step in `legal`, which holds the partitions
 * of all the runs that the paper allows. `matched` is the run's matching of Step 1, written as a
 * partition into 2-paths and singletons.
 */
export function isAmong(run: Run, matched: Partition, legal: LegalRuns): boolean {
  // The table returns one shared object for equal partitions, and the sets hold those objects.
  const { table } = legal;
  let partition = table.intern(run.start.partition.paths);
  if (!legal.matchings.has(table.intern(matched.paths))) return false;
  if (!legal.starts.has(partition)) return false;
  for (const save of run.saves) {
    partition = table.recut(partition, save.paths);
    if (!legal.states.has(partition)) return false;
  }
  if (!legal.outputsOfA.has(partition)) return false;
  for (const merge of run.merges) {
    partition = table.recut(partition, merge.paths);
    if (!legal.merged.has(partition)) return false;
  }
  return legal.outputs.has(partition);
}
