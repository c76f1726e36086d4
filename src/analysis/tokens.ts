/**
 * This folder is the amortised analysis in Section 3 of Chen et al. (2019, "the paper"). Q is the
 * partition of a graph into paths of at most three vertices that the paper's algorithm returns, and
 * Q* is an optimal one. The analysis bounds the size of Q2, the set of two-vertex paths (*2-paths*)
 * in Q. Each 2-path u–v divides one *token*, a unit of weight, between the paths of Q* that hold u
 * and v, by the rules in `token-rules.ts`. The paper then bounds what one path of Q* can receive.
 *
 * The rules depend on the *naming*, the choice of which end is called u, and the paper leaves that
 * choice open. So both namings are computed. All amounts are exact fractions.
 */
import { Fraction } from '../graph/fraction';
import type { Edge, Vertex } from '../graph/graph';
import type { Partition, Path } from '../graph/partition';
import { PAPER_TOKEN_RULES, type End, type TokenRule } from './token-rules';

/** Where the token of one 2-path goes, once it is settled which end is called u. */
export interface TokenAssignment {
  /** The 2-path, as u–v. */
  readonly twoPath: Edge;
  /**
   * An `End` records the path of Q* on which that end lies, and whether the path is `full`, which
   * means that all its vertices lie on 2-paths of Q. The rules depend on nothing else.
   */
  readonly u: End;
  readonly v: End;
  /** The rules that apply. The paper claims that there is exactly one. */
  readonly rules: readonly TokenRule[];
}

/** The two assignments of one 2-path: as it is written, and with its ends exchanged. */
export type Namings = readonly [TokenAssignment, TokenAssignment];

const NONE = new Fraction(0);

/**
 * The record of where every token goes, given the 2-paths of Q and one optimal partition. It does
 * not need the graph.
 */
export class TokenDistribution {
  /** One entry for each 2-path. */
  readonly assignments: readonly Namings[];
  private readonly namingsByVertex: (Namings | undefined)[];

  constructor(
    readonly twoPaths: readonly Edge[],
    readonly optimum: Partition,
    scheme: readonly TokenRule[] = PAPER_TOKEN_RULES,
  ) {
    const maxVertexCount = 3 * optimum.size;
    const onTwoPath = new Array<boolean>(maxVertexCount);
    for (const twoPath of twoPaths) onTwoPath[twoPath[0]] = onTwoPath[twoPath[1]] = true;
    const isOnTwoPath = (vertex: Vertex): boolean => onTwoPath[vertex];
    const endAt = (vertex: Vertex): End => {
      const path = optimum.pathOf(vertex);
      return { path, full: path.every(isOnTwoPath) };
    };
    this.namingsByVertex = new Array<Namings | undefined>(maxVertexCount);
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
   * Lists what an optimal path receives from each 2-path that touches it, under the naming that
   * gives more. The 2-paths are named independently, so the sum is the most that any of the 2^|Q2|
   * combinations of namings gives.
   */
  largestShares(path: Path): Fraction[] {
    const shares: Fraction[] = [];
    for (const vertex of path) {
      const namings = this.namingsByVertex[vertex];
      if (namings === undefined) continue;
      const [written, exchanged] = namings;
      // A 2-path with both ends on this path is visited twice, and counts at its first end.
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
