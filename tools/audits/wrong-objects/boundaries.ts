/**
 * Tests that each claim about the numbers of paths has exactly the paper's bound: its check must
 * hold at the bound, and fail one path beyond it. Q is the algorithm's partition, Q* is an optimal
 * one, and Q1, Q2 and Q3 are the paths of Q that have one, two and three vertices.
 */
import { Graph } from '../../../src/graph/graph';
import { Partition, type Path } from '../../../src/graph/partition';
import { range } from '../../../properties/generators/families';
import { outcomeOf } from './claim-checks';
import type { AuditLog } from '../log';

/** |Q1|, |Q2| and |Q3|. */
type Counts = readonly number[];

/** The same statements, written independently in whole numbers. `ours` is Q, and `best` is Q*. */
const STATEMENTS: Readonly<Record<string, (ours: Counts, best: Counts) => boolean>> = {
  'eq-4': ([a], [x]) => a <= x,
  'eq-6': ([, b], [x, y, z]) => 3 * b <= 3 * x + 6 * y + 4 * z,
  'eq-7': ([a, b, c], [x, y, z]) => 9 * (a + b + c) <= 12 * x + 12 * y + 13 * z,
  'monnot-toulouse': (ours, best) => sum(best) <= sum(ours) && 2 * sum(ours) <= 3 * sum(best),
  'theorem-2': (ours, best) => sum(best) <= sum(ours) && 9 * sum(ours) <= 13 * sum(best),
};

/** The counts of Q* to try. A coefficient that is only slightly wrong shows on the large ones. */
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

/** Whether the claim's own check accepts partitions with these counts. */
function isAccepted(id: string, ours: Counts, best: Counts): boolean {
  const [output, optimum] = [withCounts(ours), withCounts(best)];
  const about = [id, { graph: new Graph([]) }, { proved: optimum }] as const;
  if (id === 'theorem-2') return outcomeOf(...about, 'output', output) === 'holds';
  if (id !== 'monnot-toulouse') {
    return outcomeOf(...about, 'comparison', { output, optimum }) === 'holds';
  }
  return (
    outcomeOf(...about, 'start', { matching: [], attachments: [], partition: output }) === 'holds'
  );
}

/**
 * Raises |Q1|, |Q2| or |Q3| from 0, and runs the claim's check on both sides of each count at which
 * the statement changes between true and false.
 */
export function auditBoundaries(log: AuditLog): void {
  for (const [id, isTrue] of Object.entries(STATEMENTS)) {
    for (const best of OPTIMA) {
      for (const raised of range(3)) {
        const ours = (count: number): Counts => [0, 0, 0].with(raised, count);
        const most = 2 * sum(best) + 1;
        const changes = range(most).filter(
          (n) => isTrue(ours(n), best) !== isTrue(ours(n + 1), best),
        );
        for (const count of changes.length > 0 ? changes.flatMap((n) => [n, n + 1]) : [most]) {
          const what = `whether ${id} holds of the sizes ${ours(count)} against ${best}`;
          log.same(what, isAccepted(id, ours(count), best), isTrue(ours(count), best));
        }
      }
    }
  }
}
