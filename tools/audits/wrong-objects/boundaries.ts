/**
 * Tests that each claim (a statement with code that checks it) about the numbers of paths has
 * exactly the bound that the paper by Chen et al. (2019) states. The check must hold at the bound,
 * and fail one path beyond it. Q is the algorithm's partition of a graph into paths, Q* is an
 * optimal partition, and Q1, Q2 and Q3 are the paths of Q that have one, two and three vertices.
 */
import { Graph } from '../../../src/graph/graph';
import { Partition, type Path } from '../../../src/graph/partition';
import { range } from '../../../properties/generators/families';
import type { Stage, Stages } from '../../../properties/legal-runs/stages';
import { outcomeOf } from './claim-checks';
import type { AuditLog } from '../log';

/** |Q1|, |Q2| and |Q3|. */
type Counts = readonly number[];

/**
 * The inequality of each claim, by its id, written independently in whole numbers. The first
 * argument holds the counts of Q, and the second those of Q*.
 */
const STATEMENTS: Readonly<Record<string, (found: Counts, best: Counts) => boolean>> = {
  'eq-4': ([a], [x]) => a <= x,
  'eq-6': ([, b], [x, y, z]) => 3 * b <= 3 * x + 6 * y + 4 * z,
  'eq-7': ([a, b, c], [x, y, z]) => 9 * (a + b + c) <= 12 * x + 12 * y + 13 * z,
  // This is the ratio of 3/2, due to Monnot and Toulouse, for the first partition of a run.
  'monnot-toulouse': (found, best) => sum(best) <= sum(found) && 2 * sum(found) <= 3 * sum(best),
  'theorem-2': (found, best) => sum(best) <= sum(found) && 9 * sum(found) <= 13 * sum(best),
};

/** The counts of Q* to try. The large ones reveal a coefficient that is only slightly wrong. */
const OPTIMA: readonly Counts[] = [
  ...range(11).map((k) => [0, 0, k + 1]),
  [1, 0, 0],
  [0, 1, 0],
  [2, 3, 5],
  [1000, 0, 0],
  [0, 1000, 0],
  [0, 0, 1001],
];

function sum([a, b, c]: Counts): number {
  return a + b + c;
}

/** A stand-in for a partition with these counts. Only the lengths of its paths mean anything. */
function withCounts(counts: Counts): Partition {
  return new Partition(counts.flatMap((count, i) => new Array<Path>(count).fill(range(i + 1))));
}

/**
 * The outcome of the claim's own check on partitions with these counts. These checks never read the
 * graph, so it is empty. The option named `knownOptimum` passes a partition that they take as
 * optimal without checking it.
 */
function outcomeOnCounts(id: string, found: Counts, best: Counts): string {
  const [output, optimum] = [withCounts(found), withCounts(best)];
  const outcomeAt = (stage: Stage, subject: Stages[Stage]): string =>
    outcomeOf(id, new Graph([]), { knownOptimum: optimum }, stage, subject);
  // A claim has checks for certain stages (points) of a run. The `eq-` claims are given Q and Q*,
  // theorem-2 is given the final Q, and monnot-toulouse the first partition of the run.
  if (id.startsWith('eq-')) return outcomeAt('comparison', { output, optimum });
  if (id === 'theorem-2') return outcomeAt('output', output);
  return outcomeAt('start', { matching: [], attachments: [], partition: output });
}

/**
 * Raises |Q1|, |Q2| or |Q3| from 0, and runs the claim's check on both sides of each count at which
 * the statement changes between true and false. If it never changes, one large count is tried.
 */
export function auditBoundaries(log: AuditLog): void {
  for (const [id, isTrue] of Object.entries(STATEMENTS)) {
    for (const best of OPTIMA) {
      for (const raised of range(3)) {
        const found = (count: number): Counts => [0, 0, 0].with(raised, count);
        const isTrueAt = (count: number): boolean => isTrue(found(count), best);
        // No statement allows more than twice the optimum, so every change comes before this.
        const most = 2 * sum(best) + 1;
        const changes = range(most).filter((n) => isTrueAt(n) !== isTrueAt(n + 1));
        for (const count of changes.length > 0 ? changes.flatMap((n) => [n, n + 1]) : [most]) {
          const what = `whether ${id} holds of the sizes ${found(count)} against ${best}`;
          log.same(what, outcomeOnCounts(id, found(count), best) === 'holds', isTrueAt(count));
        }
      }
    }
  }
}
