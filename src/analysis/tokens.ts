/**
 * This folder is the paper's amortised analysis (Section 3), which bounds the number of 2-paths in
 * the algorithm's partition Q. Each 2-path gives one token to the paths of an optimal partition Q*
 * that hold its ends, by the rules in `token-rules.ts`. The claims then bound what one optimal path
 * can receive.
 *
 * The rules depend on which end of a 2-path is called u, which the paper leaves open. So both
 * namings are computed. All amounts are exact fractions.
 */
import { Fraction } from '../graph/fraction';
import type { Edge, Vertex } from '../graph/graph';
import type { Partition, Path } from '../graph/partition';
import { PAPER_TOKEN_RULES, type End, type TokenRule } from './token-rules';

/** Where the token of one 2-path goes, once it is settled which end is called u. */
export interface TokenAssignment {
  /** The 2-path, as u–v. */
  readonly twoPath: Edge;
  readonly u: End;
  readonly v: End;
  /** The rules that apply. The paper claims that there is exactly one. */
  readonly rules: readonly TokenRule[];
}

/** The two assignments of one 2-path: as it is written, and with its ends exchanged. */
export type Namings = readonly [TokenAssignment, TokenAssignment];

const NONE = new Fraction(0);

/**
 * Where the tokens go, for the 2-paths of one partition and one optimum. It does not need the
 * graph.
 */
export class Ledger {
  /** One entry for each 2-path. */
  readonly assignments: readonly Namings[];
  private readonly namingsByVertex: (Namings | undefined)[];

  constructor(
    readonly twoPaths: readonly Edge[],
    readonly optimum: Partition,
    scheme: readonly TokenRule[] = PAPER_TOKEN_RULES,
  ) {
    const onTwoPath = new Array<boolean>(3 * optimum.size);
    for (const twoPath of twoPaths) onTwoPath[twoPath[0]] = onTwoPath[twoPath[1]] = true;
    const isOnTwoPath = (vertex: Vertex): boolean => onTwoPath[vertex];
    const endAt = (vertex: Vertex): End => {
      const path = optimum.pathOf(vertex);
      return { path, full: path.every(isOnTwoPath) };
    };
    this.namingsByVertex = new Array<Namings | undefined>(onTwoPath.length);
    this.assignments = twoPaths.map((twoPath) => {
      const [a, b] = twoPath;
      const endA = endAt(a);
      const endB = endAt(b);
      const namings: Namings = [
        assign(scheme, twoPath, endA, endB),
        assign(scheme, [b, a], endB, endA),
      ];
      return (this.namingsByVertex[a] = this.namingsByVertex[b] = namings);
    });
  }

  /**
   * What each 2-path that touches an optimal path gives it, under the naming that gives more. The
   * 2-paths are named independently, so the sum is the most that any of the 2^|Q2| namings gives.
   */
  largestShares(path: Path): Fraction[] {
    const shares: Fraction[] = [];
    for (const vertex of path) {
      const namings = this.namingsByVertex[vertex];
      if (namings === undefined) continue;
      const [written, exchanged] = namings;
      // A 2-path with both ends on this path is met twice, and counts at its first end.
      if (written.u.path === written.v.path && vertex !== written.twoPath[0]) continue;
      const one = shareOf(written, path);
      const other = shareOf(exchanged, path);
      shares.push(one.exceeds(other) ? one : other);
    }
    return shares;
  }
}

function assign(scheme: readonly TokenRule[], twoPath: Edge, u: End, v: End): TokenAssignment {
  return { twoPath, u, v, rules: scheme.filter((rule) => rule.applies(u, v)) };
}

/** What one assignment gives to one optimal path. */
export function shareOf({ u, v, rules }: TokenAssignment, path: Path): Fraction {
  let share = NONE;
  for (const rule of rules) {
    if (u.path === path) share = share.plus(rule.toU);
    if (v.path === path) share = share.plus(rule.toV);
  }
  return share;
}

/** The sum of some shares. */
export function total(shares: readonly Fraction[]): Fraction {
  return shares.reduce((sum, share) => sum.plus(share), NONE);
}
