/**
 * One run of APPROX as data, and the code that shows it to an *observer*, which checks the claims.
 * The observer sees the same moments (see `moments.ts`) as when the explorer follows all runs.
 */
import { checkPartition } from '../../src/certificates/partition';
import type { Graph } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';
import type { LegalRuns } from './explorer';
import type { Observer, Start } from './moments';

/** One iteration of Step 3 or 4: the path that it follows, and the 3-paths that it makes. */
export interface Recut {
  readonly along: Path;
  readonly paths: readonly Path[];
}

/** One run of APPROX, as its choices. */
export interface Run {
  readonly start: Start;
  readonly saves: readonly Recut[];
  readonly merges: readonly Recut[];
}

/**
 * Checking an iteration costs O(n + m). The iterations shown for one step cost at most this in all.
 */
const WORK_PER_STEP = 200_000;

/** The partition that many recuts lead to, in time linear in n and their total size. */
export function replay(before: Partition, recuts: readonly Pick<Recut, 'paths'>[]): Partition {
  if (recuts.length === 0) return before;
  const recutLater: boolean[] = [];
  const kept: Path[] = [];
  for (const { paths } of [before, ...recuts].reverse()) {
    for (const path of paths) if (!path.some((vertex) => recutLater[vertex])) kept.push(path);
    for (const path of paths) for (const vertex of path) recutLater[vertex] = true;
  }
  return new Partition(kept);
}

/**
 * Shows a run to an observer, and returns its output. The run is not trusted: at the first list of
 * paths that is no partition of G it stops and returns undefined, since later statements assume
 * one.
 */
export function showRun(graph: Graph, run: Run, observer: Observer): Partition | undefined {
  const { start } = run;
  observer.observe('matching', start.matching);
  if (!showPartition(graph, start.partition, observer)) return undefined;
  observer.observe('start', start);
  observer.observe('state', start.partition);
  const outputOfA = showStep(graph, start.partition, run.saves, 'save', observer);
  if (outputOfA === undefined) return undefined;
  observer.observe('outputOfA', outputOfA);
  const output = showStep(graph, outputOfA, run.merges, 'merge', observer);
  if (output !== undefined) observer.observe('output', output);
  return output;
}

/** Shows a list of paths to the observer, and returns whether it is a partition of the graph. */
function showPartition(graph: Graph, partition: Partition, observer: Observer): boolean {
  observer.observe('partition', partition);
  return checkPartition(graph, partition.paths) === undefined;
}

/** Shows every iteration or, on a large graph, evenly spaced ones that include the last. */
function showStep(
  graph: Graph,
  first: Partition,
  recuts: readonly Recut[],
  moment: 'save' | 'merge',
  observer: Observer,
): Partition | undefined {
  const stride = Math.ceil((recuts.length * (graph.order + graph.size)) / WORK_PER_STEP);
  let after = first;
  for (let done = 0; done < recuts.length; done += stride) {
    const shown = Math.min(done + stride, recuts.length) - 1;
    const before = replay(after, recuts.slice(done, shown));
    if (shown > done && !showPartition(graph, before, observer)) return undefined;
    after = before.recut(recuts[shown].paths);
    if (!showPartition(graph, after, observer)) return undefined;
    observer.observe(moment, { before, along: recuts[shown].along, after });
    if (moment === 'save') observer.observe('state', after);
  }
  return after;
}

/** Whether the explorer passed through every partition of this run, each at the same step. */
export function isAmong(run: Run, matched: Partition, legal: LegalRuns): boolean {
  const { table } = legal;
  let partition = table.intern(run.start.partition.paths);
  const stepsWithin = (recuts: readonly Recut[], stage: Set<Partition>): boolean =>
    recuts.every(({ paths }) => stage.has((partition = table.recut(partition, paths))));
  return (
    legal.matchings.has(table.intern(matched.paths)) &&
    legal.starts.has(partition) &&
    stepsWithin(run.saves, legal.states) &&
    legal.outputsOfA.has(partition) &&
    stepsWithin(run.merges, legal.merged) &&
    legal.outputs.has(partition)
  );
}
