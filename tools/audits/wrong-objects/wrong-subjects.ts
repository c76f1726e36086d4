/**
 * The table of wrong subjects for the claims. A claim is a mathematical statement about runs of the
 * partitioning algorithm. A *subject* is what one of its checks looks at, such as a matching or a
 * partition, and a *stage* is the point in a run at which the subject appears. The claims are true,
 * so real subjects never make a check fail, and a check that accepted everything would go
 * unnoticed. So for each reason that a check can give, this table has a subject that it must reject
 * for that reason. `claim-checks.ts` runs the table.
 *
 * The rows use the terms of the paper that tripath implements (Chen et al., 2019). Q is the
 * algorithm's partition into paths, and Q* is an optimal one. Q1, Q2 and Q3 are the paths of Q with
 * one vertex (singletons), two and three. The algorithm has four steps, and the first three are
 * called Algorithm A:
 * 1. It finds a maximum matching M*. The vertices that M* misses are *exposed*.
 * 2. It attaches exposed vertices to M* by the edges M2, which a second matching M1 chooses.
 * 3. It *saves* singletons by swapping the edges of a *saving path*. That path leads from a
 *    singleton through 3-paths, each from its midpoint to an end, to a 2-path.
 * 4. It *merges* three 2-paths into two 3-paths.
 *
 * A *barrier* is a set of vertices that proves a bound on the matching or on the singletons. A
 * *trade* is a move of our own algorithms that replaces a few paths by one path fewer on the same
 * vertices. The *short* trades involve at most six paths, and their four kinds are T1 to T4.
 *
 * In the rows, "012 3a" is the paths 0–1–2 and 3–10, and a graph is written as paths that have all
 * its edges. Each row is tried in several *surroundings*: alone, with its vertex numbers and paths
 * reversed, and among further components on which the subject is correct (see `embedded-graph.ts`).
 */
import { PAPER_TOKEN_RULES, type TokenRule } from '../../../src/analysis/token-rules';
import { checkWeightedBound, type Weights } from '../../../src/certificates/weights';
import { Fraction } from '../../../src/graph/fraction';
import { Partition } from '../../../src/graph/partition';
import { approx } from '../../../src/solver/approx';
import type { Implementation } from '../../../properties/claims/implementation';
import type { Stage } from '../../../properties/legal-runs/stages';
import type { EmbeddedGraph } from './embedded-graph';

/** What else is made wrong besides the subject, and where the check can be expected to see it. */
export interface Corruption {
  /**
   * Limits the surroundings in which the row is tried.
   * - `alone`: the subject is no longer wrong once correct components are added.
   * - `small`: the check needs exhaustive search, so the graph must stay small.
   * - `first`: on a large graph the check looks only at the first few items.
   */
  readonly only?: 'alone' | 'small' | 'first';
  /** Set to false to deny the check exhaustive search, even on a small graph. */
  readonly searchable?: false;
  /** Token rules to use in place of the paper's. */
  readonly scheme?: readonly TokenRule[];
  /** Faulty code to use in place of the real code. */
  readonly implementation?: (embedded: EmbeddedGraph) => Partial<Implementation>;
  /** A partition that the check is told is optimal. */
  readonly optimum?: string;
  /** For an answer: a number that is added to its lower bound. */
  readonly excess?: number;
  /** For an answer: the partition to which its moves lead. */
  readonly replayed?: string;
  /** For an answer: whether the solver's run is among the runs that the paper allows. */
  readonly amongLegalRuns?: boolean;
}

/**
 * A subject on a graph, for the check of `claim` at `stage`. These are the stages and their
 * subjects, in which "|" separates the parts:
 * - `partition`: any partition that a step leaves;
 * - `matching`: M*;
 * - `start`, after Step 2: M* | M2 | the partition;
 * - `state`: the partition at any point of Step 3;
 * - `save` and `merge`: the partition before | the path followed | the partition after;
 * - `outputOfA` and `output`: the partition after Step 3, and after Step 4;
 * - `answer`: the partition | M* | the barrier for M* | the barrier for the singletons;
 * - `comparison`: Q | Q*;
 * - `tokens`: Q2 | Q*. In the proof of the ratio, each 2-path u–v of Q divides one *token* between
 *   the paths of Q* that contain u and v, by the rules of the paper's Fig. 8;
 * - `tradeStart`: a partition with the fewest singletons, from which the trades start;
 * - `calmPart`: a set U of disjoint paths that is *calm*. This means that the vertices of no two of
 *   them form a single path of at most three vertices. Also, no two of them with at most five
 *   vertices in total can be replaced by two paths on the same vertices that share more edges with
 *   Q*.
 */
export type SubjectRow = readonly [claim: string, stage: Stage, graph: string, subject: string];

/** A subject that the check must reject, with a reason that contains `reason`. */
export type WrongSubject = readonly [...SubjectRow, reason: string, corruption?: Corruption];

/** The paper's token rules, with the shares for the paths of u and v multiplied by `factor`. */
function scaled(factor: string): Corruption {
  const by = Fraction.parse(factor);
  const scheme = PAPER_TOKEN_RULES.map((rule) => {
    return { ...rule, toU: rule.toU.times(by), toV: rule.toV.times(by) };
  });
  return { scheme };
}

/** The token rules, without the one for a u on a 2-path of Q* and a v on a 3-path. */
const WITHOUT_CASE_2_2 = PAPER_TOKEN_RULES.filter(({ name }) => name !== 'Case 2.2');

/** Replaces the search for saving paths by one that returns `found`. */
function searchFinds(found: string, only?: Corruption['only']): Corruption {
  return {
    only,
    implementation: (embedded) => ({ searchIn: () => ({ from: () => embedded.paths(found) }) }),
  };
}

/** Replaces Step 4 by code that returns `result`. */
function mergingGives(result: string): Corruption {
  return { implementation: (embedded) => ({ mergeTwoPaths: () => embedded.partition(result) }) };
}

/** Replaces both algorithms that make trades by code that returns `result` and reports no trade. */
function tradingGives(result: string, only?: Corruption['only']): Corruption {
  return {
    only,
    implementation: (embedded) => ({
      makeShortTrades: () => embedded.partition(result),
      makeAllTrades: () => ({ partition: embedded.partition(result), ratio: '13/10' }),
    }),
  };
}

/**
 * A row in which a trade of this kind is still possible in the partition `start`, although `start`
 * is within 4/3 of the optimum. The graph has the edges of `start` and `otherEdges`.
 */
function tradeLeft(kind: string, start: string, otherEdges: string): WrongSubject {
  const graph = `${start} ${otherEdges}`;
  return ['four-thirds', 'tradeStart', graph, start, `trade ${kind} is left`, tradingGives(start)];
}

/**
 * Replaces the search for weights by one that returns these weights. Each pair is a vertex and the
 * numerator of its weight. Weights certify a lower bound: if no path weighs more than 1, for
 * example, then the number of paths is at least the total weight.
 */
function searchGivesWeights(denominator: number, ...numerators: Weights['numerators']): Corruption {
  const found = { weights: { denominator, numerators }, isCutShort: false };
  return { implementation: () => ({ findWeights: () => found }) };
}

/** The checker of weights accepts a bound that is too high by one. */
const LENIENT_CHECKER: Corruption = {
  implementation: () => ({
    checkWeightedBound: (graph, weights, bound) => checkWeightedBound(graph, weights, bound - 1),
  }),
};

const ALONE: Corruption = { only: 'alone' };
const SMALL: Corruption = { only: 'small' };
const FIRST: Corruption = { only: 'first' };

const STAR = '01 02 03';
/** The right answer on the star: its paths, M* and the two barriers. */
const RIGHT = '102 3|01|0|0';
/** With the partition "0 123 45", the singleton 0 has the saving path 0–2–1–4. */
const SAVABLE = '123 02 145';
/** With the partition "0 123 456 78", the saving path 0–2–3–5–6–7 passes two 3-paths. */
const DEEP = '123 456 02 35 678';

/** The comment on each group of rows gives the claim, and the faults that the rows stand for. */
// prettier-ignore
export const WRONG_SUBJECTS: readonly WrongSubject[] = [
  // The paths partition the graph. These use a non-edge, miss a vertex, or are too long.
  ['partition-valid', 'partition', '012', '02 1', 'an edge that is not in the graph'],
  ['partition-valid', 'partition', '012', '01', 'a vertex is on no path'],
  ['partition-valid', 'partition', '0123', '0123', 'must have 1 to 3 vertices'],
  ['partition-valid', 'answer', STAR, '102|01|0|0', 'a vertex is on no path'],
  // |Q*| ≤ |Q|, and n ≤ 3|Q*|. These rows have a Q* with too few paths, and with too many.
  ['trivial-ratio', 'comparison', '0123', '01 23|012', '4 vertices are covered by only 1', ALONE],
  ['trivial-ratio', 'comparison', '012', '012|01 2', 'the optimum in use has 2 paths, but 1 suffice'],
  // M* and M1 are maximum matchings. Here M* is too small or no matching, M1 has an augmenting path
  // through one, two or three edges of M*, or the barrier proves nothing.
  ['matching-maximum', 'matching', '0123', '12', '|M*| is 1, but the maximum is 2'],
  ['matching-maximum', 'matching', '012', '01 12', '|M*| is 2, but the maximum is 1'],
  ['matching-maximum', 'matching', '0123', '01 12', 'a vertex is used twice'],
  ['matching-maximum', 'matching', '0123', '02 13', 'an edge that is not in the graph'],
  ['matching-maximum', 'start', '012', '01||01 2', 'M1 is not maximum'],
  ['matching-maximum', 'start', '01 23 40 42 50', '01 23|40|401 23 5', 'M1 is not maximum'],
  ['matching-maximum', 'start', '01 23 45 062 374 81', '01 23 45|60 73|601 732 45 8', 'M1 is not maximum'],
  ['matching-maximum', 'answer', STAR, '102 3|01||0', 'its barrier allows 2'],
  // The fewest paths of at most two vertices are n − |M*|. Here M* is too small or too large.
  ['two-path-partition', 'matching', '0123', '12', 'n − |M*| is 3, but the fewest is 2', SMALL],
  ['two-path-partition', 'matching', '012', '01 12', 'n − |M*| is 1, but the fewest is 2', SMALL],
  // No two exposed vertices are adjacent to each other, or to the two ends of an edge of M*.
  ['lemma-2.1', 'matching', '01 23', '01', 'two exposed vertices are adjacent'],
  ['lemma-2.1', 'matching', '0123', '12', 'a matching edge sees two exposed vertices'],
  ['lemma-2.1', 'matching', '0120 13', '12', 'a matching edge sees two exposed vertices'],
  ['lemma-2.1', 'matching', '0120 23', '12', 'a matching edge sees two exposed vertices'],
  // No partition has more than |M*| paths of two or three vertices. Here M* is too small.
  ['lemma-2.2', 'matching', '0123', '12', 'a partition has 2 paths of 2 or 3 vertices', SMALL],
  // M2 is a matching, and the partition has exactly the edges M* ∪ M2, with |Q2| + |Q3| = |M*|.
  ['lemma-2.3', 'start', STAR, '01|20 30|201 3', 'M2 is no matching'],
  ['lemma-2.3', 'start', '0120', '01|20|012', 'an edge of M* ∪ M2 is not in the partition'],
  ['lemma-2.3', 'start', '0120', '01|20|021', 'an edge of M* ∪ M2 is not in the partition'],
  ['lemma-2.3', 'start', '01230', '01 23||12 30', 'an edge of M* ∪ M2 is not in the partition'],
  ['lemma-2.3', 'start', '012', '01||012', 'an edge outside M* ∪ M2'],
  ['lemma-2.3', 'start', '01', '01 01||01', 'an edge outside M* ∪ M2'],
  ['lemma-2.3', 'start', '01 23', '01|23|01 23', '|Q2| + |Q3| is 2, but |M*| is 1'],
  ['lemma-2.3', 'start', '012', '01 12||012', '|Q2| + |Q3| is 1, but |M*| is 2'],
  // Steps 1 and 2 are within 3/2 of the optimum, and Step 3 adds no path. The second row has a Q*
  // that is worse than Q.
  ['monnot-toulouse', 'start', '012', '01||01 2', '2 paths against an optimum of 1 is more than 3/2', ALONE],
  ['monnot-toulouse', 'start', '012', '01|21|012', 'the optimum in use has 2', { optimum: '01 2' }],
  ['monnot-toulouse', 'save', '012', '012|01|01 2', 'adds a path'],
  // Step 3 keeps |Q2| + |Q3| = |M*|, and each save removes exactly one singleton.
  ['invariant', 'state', '0123', '012 3', '|Q2| + |Q3| is 1, but |M*| is 2'],
  ['invariant', 'state', '012 3', '01 23', '|Q2| + |Q3| is 2, but |M*| is 1'],
  ['invariant', 'save', '012', '01 2|21|0 12', 'removes 0 singletons'],
  ['invariant', 'save', '01', '0 1|01|01', 'removes 2 singletons'],
  // In Step 3, no singleton is adjacent to a singleton or to either end of a 3-path.
  ['singleton-neighbours', 'state', '01', '0 1', 'a singleton is adjacent to a singleton or an end'],
  ['singleton-neighbours', 'state', '0123', '0 123', 'a singleton is adjacent to a singleton or an end'],
  ['singleton-neighbours', 'state', '123 302', '0 123', 'a singleton is adjacent to a singleton or an end'],
  // In Step 3, no singleton is adjacent to a 2-path, not even by its second edge.
  ['case-1-never', 'state', '012', '0 12', 'a singleton is adjacent to a 2-path'],
  ['case-1-never', 'state', '123 2045', '0 123 45', 'a singleton is adjacent to a 2-path'],
  // If the search for a saving path reaches an end of a 3-path, that end is adjacent to no
  // singleton and to no end of a 3-path. These rows have such an edge at different depths.
  ['case-2', 'state', '1231 02', '0 123', 'a reached end is adjacent'],
  ['case-2', 'state', '123 456 02 34', '0 123 456', 'a reached end is adjacent'],
  ['case-2', 'state', '123 456 02 35 67', '0 123 456 7', 'a reached end is adjacent'],
  ['case-2', 'state', '123 456 789 02 15 48 7a', '0 123 456 789 a', 'a reached end is adjacent'],
  // A save follows a saving path and swaps exactly its edges. In the first seven rows the path is
  // not a saving path, and in the others the partition after it is wrong.
  ['swap', 'save', SAVABLE, '0 123 45|021|023 145', 'an odd number of edges'],
  ['swap', 'save', SAVABLE, '0 123 45|021214|023 145', 'repeats a vertex'],
  ['swap', 'save', SAVABLE, '0 123 45|14|023 145', 'starts at no singleton'],
  ['swap', 'save', SAVABLE, '0 123 45|02|023 145', 'ends on no 2-path'],
  ['swap', 'save', SAVABLE, '0 123 45|0234|023 145', 'an edge that is not in G'],
  ['swap', 'save', '0 123 145', '0 123 45|0214|023 145', 'an edge that is not in G'],
  ['swap', 'save', '0123 245', '0 123 45|0124|01 3 245', 'from the midpoint to an end'],
  ['swap', 'save', SAVABLE, '0 123 45|0214|023 1 45', 'a path through 1 3-paths leaves 1'],
  ['swap', 'save', SAVABLE, '0 123 45|0214|023 154', 'not the old ones, swapped'],
  ['swap', 'save', `${SAVABLE} 67`, '0 123 45 67|0214|023 145 6 7', 'not the old ones, swapped'],
  // The search from a singleton finds a saving path exactly if there is one. These searches find
  // nothing, or a wrong path.
  ['lemma-2.4', 'state', SAVABLE, '0 123 45', 'the search and the definition disagree', searchFinds('', 'first')],
  ['lemma-2.4', 'state', DEEP, '0 123 456 78', 'the search and the definition disagree', searchFinds('', 'first')],
  ['lemma-2.4', 'state', '012', '0 12', 'the search and the definition disagree', searchFinds('', 'first')],
  ['lemma-2.4', 'state', SAVABLE, '0 123 45', 'repeats a vertex', searchFinds('021214', 'alone')],
  ['lemma-2.4', 'state', SAVABLE, '0 123 45', 'starts at another vertex', searchFinds('14')],
  // One search from all the singletons together finds a saving path if any of them has one.
  ['glued-search', 'state', `${SAVABLE} 6`, '6 0 123 45', 'misses a saving path', searchFinds('')],
  ['glued-search', 'state', `${DEEP} 9`, '9 0 123 456 78', 'misses a saving path', searchFinds('')],
  ['glued-search', 'state', `${SAVABLE} 6`, '6 0 123 45', 'not in G', searchFinds('64')],
  // An output of Algorithm A, less a singleton v, is a possible output on the graph without v. In
  // these rows some step would not have stopped there.
  ['restriction', 'outputOfA', '0123', '012 3', 'M* is not maximum'],
  ['restriction', 'outputOfA', '012 4', '01 23 4', 'M* is not maximum'],
  ['restriction', 'outputOfA', STAR, '01 2 3', 'M1 is not maximum'],
  ['restriction', 'outputOfA', '123 02 345 6', '6 0 123 45', 'without a singleton'],
  ['restriction', 'outputOfA', '123 456 02 35 478 9', '9 0 123 456 78', 'Step 3 goes on'],
  // Algorithm A leaves the fewest singletons. Here it has too many, too few, or a wrong barrier.
  ['theorem-1', 'outputOfA', SAVABLE, '0 123 45', 'leaves |Q1| = 1, but the fewest is 0'],
  ['theorem-1', 'outputOfA', '01 2', '012', 'leaves |Q1| = 0, but the fewest is 1'],
  ['theorem-1', 'answer', STAR, '102 3|01|0|1', 'the barrier forces only 0'],
  // Three 2-paths can be merged exactly if they lie along a 6-path, as in Fig. 3. The first faulty
  // search never finds such a path, and the second always reports one.
  ['fig-3-only', 'outputOfA', '012345', '01 23 45', 'can be recut without Fig. 3', { ...FIRST, implementation: () => ({ findMerge: () => undefined }) }],
  ['fig-3-only', 'outputOfA', '01 23 45', '01 23 45', 'cannot be recut', { implementation: () => ({ findMerge: () => [] }) }],
  // A merge changes only three 2-paths, and Step 4 leaves no merge. The `merge` rows have a wrong
  // result or a wrong path, and the others a Step 4 that stops early or makes a singleton.
  ['one-pass', 'merge', '012345', '01 23 45|012345|012 3 45', 'three 2-paths into two 3-paths'],
  ['one-pass', 'merge', '012345', '01 23 45|012345|012 3 4 5', 'three 2-paths into two 3-paths'],
  ['one-pass', 'merge', '012345', '01 23 45|012345|01 2345', 'three 2-paths into two 3-paths'],
  ['one-pass', 'merge', '012345', '01 23 45|012345|012345', 'three 2-paths into two 3-paths'],
  ['one-pass', 'merge', '01234567', '01 23 45 67|012345|012 345 6', 'three 2-paths into two 3-paths'],
  ['one-pass', 'merge', '012345678', '01 23 45 678|612345|012 345 678', 'a merge leaves the 2-paths'],
  ['one-pass', 'merge', '0123456', '01 23 45 6|123456|012 345 6', 'a merge leaves the 2-paths'],
  ['one-pass', 'merge', '0123456', '01 23 45 6|012345|0 123 456', 'touches a singleton'],
  ['one-pass', 'outputOfA', '012345', '01 23 45', 'can still be merged', mergingGives('01 23 45')],
  ['one-pass', 'outputOfA', '012345', '01 23 45', 'makes a singleton', mergingGives('012 3 45')],
  ['one-pass', 'output', '012345', '01 23 45', 'can still be merged'],
  // |Q1| ≤ |Q1*|.
  ['eq-4', 'comparison', '0123', '012 3|01 23', 'Eq. (4) would say 1 ≤ 0'],
  // Q and Q* each cover n vertices. Here one of them covers one too few or too many.
  ['eq-5', 'comparison', '0123', '012|01 23', 'counts 3 of 4 vertices'],
  ['eq-5', 'comparison', '0123', '012 23|01 23', 'counts 5 of 4 vertices'],
  ['eq-5', 'comparison', '0123', '01 23|012', 'counts 3 of 4 vertices'],
  ['eq-5', 'comparison', '0123', '01 23|012 23', 'counts 5 of 4 vertices'],
  // Counting the edges of Q2 and Q*, only a midpoint of Q* has degree 3, and no vertex has more.
  ['union-degree', 'tokens', '012', '01 02|012', 'a vertex has degree 3'],
  ['union-degree', 'tokens', '012', '01 12|012', 'a vertex has degree 4'],
  // No 2-path of Q joins two singletons of Q*.
  ['one-singleton-end', 'tokens', '01', '01|0 1', 'both ends of a 2-path are singletons'],
  // No 2-path of Q joins two 3-paths of Q* whose vertices all lie on 2-paths of Q.
  ['six-vertices', 'tokens', '012345', '01 23 45|012 345', 'all six vertices lie on 2-paths'],
  // Exactly one token rule applies to each 2-path, and its shares add up to 1.
  ['tokens-conserved', 'tokens', '01', '01|0 1', '2 cases of Fig. 8 apply'],
  ['tokens-conserved', 'tokens', '01234', '12|01 234', '0 cases of Fig. 8 apply', { scheme: WITHOUT_CASE_2_2 }],
  ['tokens-conserved', 'tokens', '012', '01|012', 'gives out 101/100', scaled('101/100')],
  ['tokens-conserved', 'tokens', '012', '01|012', 'gives out 99/100', scaled('99/100')],
  // A path of Q* with one, two or three vertices receives at most 1, 2 or 4/3 tokens. Rules that
  // give 1% more show that each bound is exact.
  ['claim-1', 'tokens', '012', '01|0 12', 'receives 101/100, more than 1', scaled('101/100')],
  ['claim-2', 'tokens', '012345', '12 34|01 23 45', 'receives 101/50, more than 2', scaled('101/100')],
  ['claim-3', 'tokens', '012345', '01 23 45|012 345', 'receives 5/3, more than 4/3'],
  ['claim-3', 'tokens', '012345', '01 23|012 345', 'receives 101/75, more than 4/3', scaled('101/100')],
  ['claim-3', 'tokens', '012345678', '03 26|012 345 678', 'receives 101/75, more than 4/3', scaled('101/100')],
  // Eq. (6) bounds |Q2|, Eq. (7) bounds |Q|, and Theorem 2 says that |Q*| ≤ |Q| ≤ 13/9 |Q*|. An
  // output that leaves a merge breaks all three.
  ['eq-6', 'comparison', '012345', '01 23 45|012 345', 'Eq. (6) would say 3 ≤ 8/3', ALONE],
  ['eq-7', 'comparison', '012345', '01 23 45|012 345', 'Eq. (7) would say 9 ≤ 26/3', ALONE],
  ['theorem-2', 'output', '012345', '01 23 45', '3 paths against an optimum of 2 is more than 13/9', ALONE],
  ['theorem-2', 'output', '012', '012', 'the optimum in use has 2', { optimum: '01 2' }],
  // The lower bound of an answer is the one that its barrier proves, and is at most |Q*|.
  ['lower-bound', 'answer', STAR, RIGHT, 'the bound is 3, but the barrier gives 2', { excess: 1 }],
  ['lower-bound', 'answer', STAR, RIGHT, 'the bound is 1, but the barrier gives 2', { excess: -1 }],
  ['lower-bound', 'answer', STAR, RIGHT, 'but 1 paths suffice', { optimum: '012' }],
  // The algorithm allows the moves that the solver reports, and they lead to its answer. The
  // explorer is the code that lists all the allowed runs.
  ['reference-run', 'answer', STAR, RIGHT, 'not in the answer', { replayed: '301 2' }],
  ['reference-run', 'answer', '0120', '012|01||', 'not in the answer', { replayed: '021' }],
  ['reference-run', 'answer', STAR, RIGHT, 'the explorer does not find this run', { amongLegalRuns: false }],
  // Weights on the vertices prove a lower bound. Here their checker is faulty, or they are
  // malformed.
  ['weighted-bound', 'answer', STAR, RIGHT, 'accepts a bound above the optimum of 2', LENIENT_CHECKER],
  ['weighted-bound', 'answer', STAR, RIGHT, 'the denominator is not', searchGivesWeights(0)],
  ['weighted-bound', 'answer', STAR, RIGHT, 'is not in the graph', searchGivesWeights(3, [-1, 1])],
  ['weighted-bound', 'answer', STAR, RIGHT, 'has two weights', searchGivesWeights(3, [0, 1], [0, 2])],
  ['weighted-bound', 'answer', STAR, RIGHT, 'a numerator is not', searchGivesWeights(3, [0, 0.5])],
  // The short trades keep the singletons, each save one path, leave no trade, and end within 4/3 of
  // the optimum.
  ['four-thirds', 'tradeStart', '012', '012', 'a vertex is on no path', tradingGives('01')],
  ['four-thirds', 'tradeStart', '0123', '01 23', 'change the number of singletons', tradingGives('012 3')],
  ['four-thirds', 'tradeStart', '012345', '01 23 45', '0 trades save 1 paths', tradingGives('012 345')],
  ['four-thirds', 'tradeStart', '012345', '01 23 45', '3 paths against an optimum of 2 is more than 4/3', tradingGives('01 23 45', 'alone')],
  // T1 is a merge: 01 23 45 become 012 345.
  tradeLeft('T1', '01 23 45 678', '12 34'),
  // T2 passes a vertex through a 3-path: 01 23 456 78 become 012 356 478.
  tradeLeft('T2', '01 23 456 78', '12 35 47'),
  // T3 joins two freed vertices to an end of a 3-path: 01 23 45 67 89a become 012 456 3a7 89.
  tradeLeft('T3', '01 23 45 67 89a', '12 56 3a 7a'),
  // T4 frees an end of each of two 3-paths, and joins them: the result is 012 356 789 acd 4b.
  tradeLeft('T4', '01 23 456 78 9a bcd', '12 35 89 ac 4b'),
  // All the trades together give a partition that is within 13/10 of the optimum.
  ['thirteen-tenths', 'tradeStart', '012', '012', 'a vertex is on no path', tradingGives('01')],
  ['thirteen-tenths', 'tradeStart', '012345678', '01 23 45 678', '4 paths against an optimum of 3 is more than 13/10', tradingGives('01 23 45 678', 'alone')],
  // An edge of Q* between two paths of a calm U meets no singleton and does not join two 2-paths.
  // If it joins a 2-path to an end of a 3-path, its path in Q* also has the midpoint.
  ['lemma-a', 'calmPart', '012', '0 12', 'meets a singleton of U', { optimum: '012' }],
  ['lemma-a', 'calmPart', '0123', '012 3', 'meets a singleton of U', { optimum: '01 23' }],
  ['lemma-a', 'calmPart', '0123', '01 23', 'joins two 2-paths of U', { optimum: '012 3' }],
  ['lemma-a', 'calmPart', '01234', '01 234', 'misses the midpoint', { optimum: '012 34' }],
  // For a calm U, 10|U| ≤ 12|Q*| + 8k, where k vertices are outside U. These U have too many paths.
  ['lemma-b', 'calmPart', '012345', '01 23 45', 'Lemma B would say 30 ≤ 24', ALONE],
  ['lemma-b', 'calmPart', '0123 4', '0 1 2 4', 'Lemma B would say 40 ≤ 32', { ...ALONE, optimum: '012 34' }],
];

/** Subjects that do not meet the premise of the claim, and so must not count as evidence for it. */
// prettier-ignore
export const VACUOUS_SUBJECTS: readonly SubjectRow[] = [
  ['lemma-2.1', 'matching', '01', '01'],
  ['singleton-neighbours', 'state', '01 2', '01 2'],
  ['case-1-never', 'state', STAR, '102 3'],
  ['case-2', 'state', '01', '01'],
  ['case-2', 'state', '01 2', '01 2'],
  ['lemma-2.4', 'state', '01', '01'],
  ['glued-search', 'state', STAR, '102 3'],
  ['restriction', 'outputOfA', '01', '01'],
  ['fig-3-only', 'outputOfA', '0123', '01 23'],
  ['one-pass', 'outputOfA', '0123', '01 23'],
  ['one-pass', 'output', '0123', '01 23'],
  ['union-degree', 'tokens', '012', '|012'],
  ['one-singleton-end', 'tokens', '01', '01|01'],
  ['six-vertices', 'tokens', '01', '01|01'],
  ['tokens-conserved', 'tokens', '012', '|012'],
  ['claim-1', 'tokens', '01 2', '01|01 2'],
  ['claim-2', 'tokens', '012', '01|012'],
  ['claim-3', 'tokens', '01', '01|01'],
  ['lemma-a', 'calmPart', '012', '012'],
  ['lemma-b', 'calmPart', '012', ''],
];

/**
 * Leaves a check with no way to learn an exact value such as the optimum. It may not search
 * exhaustively, and the solver gives it no valid certificate.
 */
export const NO_SEARCH_OR_CERTIFICATE: Corruption = {
  searchable: false,
  implementation: () => ({
    approx: (graph) => ({ ...approx(graph), partition: new Partition([]) }),
  }),
};

/** A triangle with a leaf on each vertex. */
const SUN = '0120 03 14 25';

/** Subjects that a check must report as undecided under `NO_SEARCH_OR_CERTIFICATE`. */
export const UNDECIDABLE_SUBJECTS: readonly SubjectRow[] = [
  ['matching-maximum', 'matching', SUN, '03 14 25'],
  ['two-path-partition', 'matching', SUN, '03 14 25'],
  ['lemma-2.2', 'matching', SUN, '03 14 25'],
  ['monnot-toulouse', 'start', SUN, '||0 3 14 25'],
  ['invariant', 'state', SUN, '03 14 25'],
  ['restriction', 'outputOfA', SUN, '0 3 14 25'],
  ['theorem-1', 'outputOfA', SUN, '03 14 25'],
  ['theorem-2', 'output', SUN, '03 14 25'],
  ['lower-bound', 'answer', SUN, '03 14 25|03 14 25||'],
  ['weighted-bound', 'answer', SUN, '03 14 25|03 14 25||'],
  ['four-thirds', 'tradeStart', SUN, '03 14 25'],
  ['thirteen-tenths', 'tradeStart', SUN, '03 14 25'],
  ['lemma-a', 'calmPart', SUN, '03 14'],
  ['lemma-b', 'calmPart', SUN, '03 14'],
];
