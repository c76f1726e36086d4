/**
 * This file rebuilds a run of APPROX, the paper's algorithm, that leads to a given partition of a
 * graph into short paths. A *k-path* has k vertices, and a *singleton* has one. A run has three
 * parts:
 * - its `start`, a maximum matching (Step 1) with further vertices attached to its edges (Step 2);
 * - its `saves` (Step 3), each of which removes a singleton by swapping the edges of a *saving
 *   path*, which leads from the singleton along edges that are outside and inside the partition in
 *   turn;
 * - its `merges` (Step 4), each of which cuts a 6-path that consists of three 2-paths into halves.
 *
 * `explorer.ts` visits the partitions of all possible runs but keeps no runs, because there are far
 * more runs than partitions. It reports what it visits to an *observer*, in calls that name a
 * *stage* of the run and give its data, the *subject*. The observer in this file records one
 * predecessor of each partition, so a run can be found afterwards by going backwards. The explorer
 * always passes the same object for equal partitions, so they can be the keys of a map.
 */
import type { Matching } from '../../src/graph/matching';
import type { Partition } from '../../src/graph/partition';
import { halves } from './merges';
import type { Stage, Stages, Observer, Start, Transition } from './stages';
import type { Run } from './run';
import { swapped } from './saving-paths';

/**
 * An iteration of Step 3 or 4, as an arc from the partition `before` to the partition `after`.
 * `along` is its saving path or 6-path.
 */
type Arc = Transition & { readonly kind: 'save' | 'merge' };

/** An observer that records, for each partition, one iteration or one Step 2 that leads to it. */
export class Predecessors implements Observer {
  readonly outputs: Partition[] = [];
  /** The runs that end after Step 2, each under two keys: its partition and its matching. */
  private readonly starts = new Map<Partition | Matching, Run>();
  private readonly arcInto = new Map<Partition, Arc>();

  observe(stage: Stage, subject: Stages[Stage]): void {
    if (stage === 'output') this.outputs.push(subject as Partition);
    if (stage === 'start') {
      const start = subject as Start;
      const run = { start, saves: [], merges: [] };
      this.starts.set(start.partition, run).set(start.matching, run);
    }
    if (stage === 'save' || stage === 'merge') {
      const arc = { ...(subject as Transition), kind: stage };
      if (!this.arcInto.has(arc.after)) this.arcInto.set(arc.after, arc);
    }
  }

  /** The first two steps of a run whose Step 1 found this matching. */
  runWith(matching: Matching): Run | undefined {
    return this.starts.get(matching);
  }

  /** A run as far as this partition. There is none if some earlier iteration was not observed. */
  runTo(partition: Partition): Run | undefined {
    const arc = this.arcInto.get(partition);
    return this.starts.get(partition) ?? (arc && this.runThrough(arc));
  }

  /** A run as far as the end of this iteration. */
  runThrough({ kind, before, along }: Arc): Run | undefined {
    const run = this.runTo(before);
    if (run === undefined) return undefined;
    const paths = kind === 'save' ? swapped(before, along) : halves(along);
    return kind === 'save'
      ? { ...run, saves: [...run.saves, { kind, savingPath: along, paths }] }
      : { ...run, merges: [...run.merges, { kind, sixPath: along, paths }] };
  }
}
