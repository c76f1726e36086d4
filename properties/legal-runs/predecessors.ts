/**
 * This file rebuilds a run of APPROX, the paper's algorithm, that leads to a given partition of a
 * graph into short paths. A run has a `start` (the result of Steps 1 and 2), then `saves` (Step 3,
 * each of which removes a singleton), and then `merges` (Step 4, each of which turns three 2-paths
 * into two 3-paths).
 *
 * `explorer.ts` visits the partitions of all possible runs but keeps no runs, because there are far
 * more runs than partitions. It reports what it visits to an *observer*, in calls that name a
 * *stage* of the run and give its data, the *subject*. The observer in this file records one
 * predecessor of each partition, so a run can be found afterwards by going backwards.
 */
import type { Matching } from '../../src/graph/matching';
import type { Partition } from '../../src/graph/partition';
import { halves } from './merges';
import type { Stage, Stages, Observer, Start, Transition } from './stages';
import type { Run } from './run';
import { swapped } from './saving-paths';

/** An iteration of Step 3 or 4, as an arc from one partition to the next. */
type Arc = Transition & { readonly kind: 'save' | 'merge' };

/** An observer that records, for each partition, one iteration or one Step 2 that leads to it. */
export class Predecessors implements Observer {
  readonly outputs: Partition[] = [];
  /** Each result of Step 2, under two keys: its partition and its matching. */
  private readonly starts = new Map<Partition | Matching, Start>();
  private readonly arcInto = new Map<Partition, Arc>();

  observe(stage: Stage, subject: Stages[Stage]): void {
    if (stage === 'output') this.outputs.push(subject as Partition);
    if (stage === 'start') {
      const start = subject as Start;
      this.starts.set(start.partition, start).set(start.matching, start);
    }
    if (stage === 'save' || stage === 'merge') {
      const arc = { ...(subject as Transition), kind: stage };
      if (!this.arcInto.has(arc.after)) this.arcInto.set(arc.after, arc);
    }
  }

  /** The first two steps of a run whose Step 1 found this matching. */
  runWith(matching: Matching): Run | undefined {
    const start = this.starts.get(matching);
    return start && { start, saves: [], merges: [] };
  }

  /** A run as far as this partition. There is none if some earlier iteration was not observed. */
  runTo(partition: Partition): Run | undefined {
    const start = this.starts.get(partition);
    if (start !== undefined) return { start, saves: [], merges: [] };
    const arc = this.arcInto.get(partition);
    return arc && this.runThrough(arc);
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
