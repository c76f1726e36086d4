/**
 * Repeats, with a user's own rules, the case analysis that proves the ratio of APPROX, the
 * approximation algorithm that this project implements. In the paper by Chen and others (2019),
 * that analysis is Claims 1 to 3. It compares an output Q of APPROX with an optimal partition Q*.
 * Both divide the vertices into paths of at most three vertices, and a k-path has k vertices.
 *
 * Each 2-path of Q gives one *token*, a unit of cost, to the optimal paths on which its ends lie.
 * The rules, together called a *scheme*, say how the token is divided. The most that one optimal
 * path can receive determines the approximation ratio. That amount depends only on the path's
 * *neighbourhood*: the 2-paths that touch it, and the optimal paths at their other ends. There are
 * finitely many neighbourhoods, so trying them all gives a bound for every graph.
 */
import {
  distributionsAround,
  NO_MERGE,
  OPTIMAL,
} from '../../properties/case-analysis/token-proofs';
import { total, type TokenAssignment, type TokenDistribution } from '../../src/analysis/tokens';
import { toGraph6 } from '../../src/graph/graph6';
import { Fraction } from '../../src/graph/fraction';
import type { Edge, Graph } from '../../src/graph/graph';
import type { Path } from '../../src/graph/partition';
import { describeEnds, tokenRulesFrom, type SchemeRule } from './scheme-rules';

/** An optimal path, the 2-paths of Q that touch it, and the optimal paths that they lead to. */
export interface SchemeNeighbourhood {
  /** The graph that has the edges of these paths. */
  readonly graph6: string;
  /** The paths of Q*. The first is the centre: the path whose neighbourhood this is. */
  readonly optimum: readonly Path[];
  /** The 2-paths of Q. */
  readonly twoPaths: readonly Edge[];
}

/** The most that an optimal path of so many vertices can receive. */
export interface SchemeBound {
  readonly vertices: 1 | 2 | 3;
  /** An exact number of tokens, such as "2" or "4/3". */
  readonly most: string;
  /** A smallest neighbourhood whose centre receives that much. */
  readonly neighbourhood: SchemeNeighbourhood;
}

/** A case in which the rules do not share out exactly one token by exactly one rule. */
export interface SchemeFault {
  /**
   * `lost`: no rule applies, or the rule gives less than one token. `surplus`: it gives more.
   * `overlap`: several rules apply.
   */
  readonly kind: 'lost' | 'overlap' | 'surplus';
  readonly reason: string;
  /** The names of the rules that apply. */
  readonly rules: readonly string[];
  /** The 2-path at fault, as u–v. */
  readonly twoPath: Edge;
  readonly neighbourhood: SchemeNeighbourhood;
}

/** What `analyseScheme` found. */
export type SchemeAnalysis =
  | {
      readonly verdict: 'pass';
      /** For an optimal 1-, 2- and 3-path. */
      readonly bounds: readonly [SchemeBound, SchemeBound, SchemeBound];
      /** The ratio of APPROX that follows from the bounds, such as "13/9". */
      readonly ratio: string;
      readonly fault?: undefined;
    }
  | {
      readonly verdict: 'fail';
      readonly fault: SchemeFault;
      readonly bounds?: undefined;
      readonly ratio?: undefined;
    };

/** One neighbourhood: the graph of its paths, and how the rules share out the tokens in it. */
interface Case {
  readonly graph: Graph;
  readonly distribution: TokenDistribution;
}

const ONE = new Fraction(1);

/**
 * Hands out tokens by your rules in every neighbourhood of an optimal path that an output of APPROX
 * allows, with each 2-path taken both as u–v and as v–u.
 *
 * @throws InputError for a malformed rule, or one whose `applies` throws or returns no Boolean.
 */
export function analyseScheme(rules: readonly SchemeRule[]): SchemeAnalysis {
  const scheme = tokenRulesFrom(rules);
  // Two facts exclude some neighbourhoods. `NO_MERGE` says that APPROX leaves no three 2-paths that
  // could be merged into two 3-paths. `OPTIMAL` says that no 2-path joins two 1-paths of Q*.
  // `distributionsAround` is called once for each length of the optimal path.
  const [one, two, three] = [1, 2, 3].map((pathLength) =>
    smallestFirst(distributionsAround([pathLength], [NO_MERGE, OPTIMAL], scheme)),
  );
  for (const each of smallestFirst([...one, ...two, ...three])) {
    // Each 2-path has two assignments: one as u–v, and one as v–u.
    for (const assignment of each.distribution.assignments.flat()) {
      const fault = faultIn(assignment, each);
      if (fault !== undefined) return { verdict: 'fail', fault };
    }
  }
  const bounds = [boundOf(1, one), boundOf(2, two), boundOf(3, three)] as const;
  return { verdict: 'pass', bounds, ratio: `${ratioFrom(bounds)}` };
}

function smallestFirst(cases: Iterable<Case>): Case[] {
  return [...cases].sort((a, b) => a.graph.order - b.graph.order);
}

/** An assignment lists the rules that apply to one 2-path, whose ends are taken as u and v. */
function faultIn({ twoPath, u, v, rules }: TokenAssignment, where: Case): SchemeFault | undefined {
  const given = total(rules.flatMap(({ toU, toV }) => [toU, toV]));
  if (rules.length === 1 && given.equals(ONE)) return undefined;
  const names = rules.map(({ name }) => name);
  const fault = (kind: SchemeFault['kind'], what: string): SchemeFault => {
    const reason = `${what} where ${describeEnds(u, v)}`;
    return { kind, reason, rules: names, twoPath, neighbourhood: neighbourhoodOf(where) };
  };
  if (rules.length === 0) return fault('lost', 'no rule applies');
  if (rules.length > 1) return fault('overlap', `${names.join(' and ')} overlap`);
  return fault(given.exceeds(ONE) ? 'surplus' : 'lost', `${names[0]} gives ${given} of a token`);
}

/**
 * The most that the centre, which is the first optimal path, receives in any of the cases. For each
 * 2-path that touches it, `largestShares` takes the larger of its shares as u–v and as v–u.
 */
function boundOf(vertices: SchemeBound['vertices'], cases: readonly Case[]): SchemeBound {
  const received = cases.map(({ distribution }) =>
    total(distribution.largestShares(distribution.optimum.paths[0])),
  );
  const most = largest(received);
  const attained = cases[received.indexOf(most)];
  return { vertices, most: `${most}`, neighbourhood: neighbourhoodOf(attained) };
}

/**
 * The ratio that the bounds prove, by the paper's Eqs. (4), (5) and (7).
 *
 * Let Q have n vertices, q1 1-paths and q2 2-paths, so that 3|Q| = n + 2·q1 + q2. Q has no more
 * 1-paths than Q* has, and q2 is the number of tokens. So charge each optimal path for its
 * vertices, for its tokens, and 2 more if it is a 1-path. The charges add up to at least 3|Q|, and
 * so |Q| / |Q*| is at most a third of the largest charge.
 */
function ratioFrom(bounds: readonly SchemeBound[]): Fraction {
  const charges = bounds.map(({ vertices, most }) =>
    Fraction.parse(most).plus(new Fraction(vertices === 1 ? vertices + 2 : vertices)),
  );
  return largest(charges).times(new Fraction(1, 3));
}

/** The largest fraction, and the first of them if several are equal. */
function largest(fractions: readonly Fraction[]): Fraction {
  return fractions.reduce((most, each) => (each.exceeds(most) ? each : most));
}

function neighbourhoodOf({ graph, distribution }: Case): SchemeNeighbourhood {
  const { optimum, twoPaths } = distribution;
  return { graph6: toGraph6(graph), optimum: optimum.paths, twoPaths };
}
