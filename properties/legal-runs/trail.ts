/**
 * This file rebuilds a run of APPROX, the paper's algorithm, that leads to a given partition. A run
 * has a `start` (the result of Steps 1 and 2), then `saves` (Step 3, each of which removes a
 * singleton), and then `merges` (Step 4, each of which turns three 2-paths into two 3-paths).
 *
 * `explorer.ts` visits the partitions of all possible runs but keeps no runs, because there are far
 * more runs than partitions. It reports what it visits to an *observer*. If that observer is a
 * `Trail`, a run can be found afterwards by going backwards from partition to partition.
 */
import type { Matching } from '../../src/graph/matching';
import type { Partition } from '../../src/graph/partition';
import { halves } from './merges';
import type { Stage, Stages, Observer, Start, Transition } from './stages';
import type { Recut, Run } from './run';
import { swapped } from './saving-paths';

/** An iteration of Step 3 or 4. */
export interface Iteration extends Transition {
  readonly kind: 'save' | 'merge';
}

/** An observer that records, for each partition, one iteration or one Step 2 that leads to it. */
export class Trail implements Observer {
  readonly outputs: Partition[] = [];
  /** Each result of Step 2, under two keys: its partition and its matching. */
  private readonly starts = new Map<Partition | Matching, Start>();
  private readonly iterationInto = new Map<Partition, Iteration>();

  observe<M extends Stage>(stage: M, subject: Stages[M]): void {
    if (stage === 'output') this.outputs.push(subject as Partition);
    if (stage === 'start') {
      const start = subject as Start;
      this.starts.set(start.partition, start).set(start.matching, start);
    }
    if (stage === 'save' || stage === 'merge') {
      const transition = subject as Transition;
      if (!this.iterationInto.has(transition.after)) {
        this.iterationInto.set(transition.after, { ...transition, kind: stage });
      }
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
    const iteration = this.iterationInto.get(partition);
    return iteration && this.runThrough(iteration);
  }

  /** A run as far as the end of this iteration. */
  runThrough({ kind, before, along }: Iteration): Run | undefined {
    const run = this.runTo(before);
    if (run === undefined) return undefined;
    const last: Recut = { along, paths: kind === 'save' ? swapped(before, along) : halves(along) };
    return kind === 'save'
      ? { ...run, saves: [...run.saves, last] }
      : { ...run, merges: [...run.merges, last] };
  }
}
