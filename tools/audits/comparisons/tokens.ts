/**
 * Tests the token counting in `src/analysis` against a second transcription of its rules, which are
 * Fig. 8 of the paper that tripath implements (Chen et al., 2019).
 *
 * The paper bounds the number of 2-paths (paths of two vertices) in its algorithm's partition by a
 * counting argument. Each 2-path has one token, and divides it between the paths of an optimal
 * partition on which its two ends lie. A `TokenDistribution` computes these shares.
 */
import { TokenDistribution, total } from '../../../src/analysis/tokens';
import { Fraction } from '../../../src/graph/fraction';
import type { Edge } from '../../../src/graph/graph';
import { Partition, type Path } from '../../../src/graph/partition';
import { range } from '../../../properties/generators/families';
import type { Random } from '../../../properties/generators/random';
import type { AuditLog } from '../log';

/**
 * The case of Fig. 8 for a 2-path whose ends lie on the optimal paths `u` and `v`, and the thirds
 * of a token that it gives to each. `isFull` says that every vertex of `u` lies on some 2-path.
 */
function fig8(u: Path, v: Path, isFull: boolean): { name: string; toU: number; toV: number } {
  if (u.length === 1) return { name: 'Case 1', toU: 3, toV: 0 };
  if (v.length === 1) return { name: 'Case 1', toU: 0, toV: 3 };
  if (v.length === 2) return { name: 'Case 2.1', toU: 0, toV: 3 };
  if (u.length === 2) return { name: 'Case 2.2', toU: 3, toV: 0 };
  if (u === v) return { name: 'Case 3.1', toU: 3, toV: 0 };
  return isFull ? { name: 'Case 3.2', toU: 1, toV: 2 } : { name: 'Case 3.3', toU: 2, toV: 1 };
}

/**
 * Tries random sets of 2-paths against random partitions that stand for the optimum: 200 times on
 * 14 vertices, and once on 3000.
 */
export function auditTokens(log: AuditLog, random: Random): void {
  for (const order of [...new Array<number>(200).fill(14), 3000]) {
    const [remaining, ends] = [random.shuffle(range(order)), random.shuffle(range(order))];
    const paths: Path[] = [];
    // Three in five paths have three vertices, since most cases of the figure are about those.
    while (remaining.length > 0) paths.push(remaining.splice(0, 1 + Math.min(2, random.below(5))));
    const optimum = new Partition(paths);
    // The 2-paths cover up to 86% of the vertices. None may join two singletons of an optimum.
    const twoPaths = range(Math.floor(0.43 * order))
      .map((i): Edge => [ends[2 * i], ends[2 * i + 1]])
      .filter((twoPath) => twoPath.some((end) => optimum.pathOf(end).length > 1));
    compareDistribution(log, twoPaths, optimum);
  }
}

/**
 * Compares a `TokenDistribution` with `fig8`. Either end of a 2-path may play the role of u in the
 * figure, so both ways are tried, and the larger share is counted for each optimal path. The totals
 * are therefore upper bounds on what the paths can receive.
 */
function compareDistribution(log: AuditLog, twoPaths: readonly Edge[], optimum: Partition): void {
  const covered = new Set(twoPaths.flat());
  const isFull = (path: Path): boolean => path.every((vertex) => covered.has(vertex));
  const thirds = new Map(optimum.paths.map((path) => [path, 0]));
  const credit = (path: Path, more: number): unknown =>
    thirds.set(path, (thirds.get(path) ?? 0) + more);
  const expectedCases = twoPaths.flatMap((twoPath) => {
    const [u, v] = twoPath.map((end) => optimum.pathOf(end));
    const [asGiven, exchanged] = [fig8(u, v, isFull(u)), fig8(v, u, isFull(v))];
    credit(u, u === v ? 3 : Math.max(asGiven.toU, exchanged.toV));
    credit(v, u === v ? 0 : Math.max(asGiven.toV, exchanged.toU));
    return [asGiven, exchanged].map(
      ({ name, toU, toV }) => `${name}: ${new Fraction(toU, 3)}, ${new Fraction(toV, 3)}`,
    );
  });
  const expectedTotals = [...thirds.values()].map((count) => `${new Fraction(count, 3)}`);

  const distribution = new TokenDistribution(twoPaths, optimum);
  // Each 2-path has two assignments, one for each choice of u, which list the rules that apply.
  // Exactly one rule must apply, so a text with " and " in it matches no expected text.
  const cases = distribution.assignments
    .flat()
    .map(({ rules }) => rules.map(({ name, toU, toV }) => `${name}: ${toU}, ${toV}`).join(' and '));
  const totals = optimum.paths.map((path) => `${total(distribution.largestShares(path))}`);
  // A message shows at most the first 7 of the 2-paths and the first 14 paths of the optimum.
  const pair = `${twoPaths.slice(0, 7).join(' ')} against ${optimum.paths.slice(0, 14).join(' ')}`;
  log.same(`the list of cases for ${pair}`, cases, expectedCases);
  log.same(`the most that each path receives, for ${pair},`, totals, expectedTotals);
}
