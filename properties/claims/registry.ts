/**
 * This file lists all claims. A claim is a mathematical statement together with the code that
 * checks it (see `claim.ts`). Both `tripath verify`, which runs the checks, and the generated
 * documentation read this list.
 *
 * Most claims are from "An improved approximation algorithm for the minimum 3-path partition
 * problem" (Chen et al., 2019), and are named after its lemmas, equations, cases and figures. A
 * k-path has k vertices, and a *singleton* has one.
 */
import type { Claim } from './claim';
import { case1Never } from './singletons/case-1-never';
import { case2 } from './singletons/case-2';
import { claim1 } from './tokens/claim-1';
import { claim2 } from './tokens/claim-2';
import { claim3 } from './tokens/claim-3';
import { eq4 } from './ratio/eq-4';
import { eq5 } from './ratio/eq-5';
import { eq6 } from './ratio/eq-6';
import { eq7 } from './ratio/eq-7';
import { fig3Only } from './merges/fig-3-only';
import { fourThirds } from './beyond/four-thirds';
import { gluedSearch } from './singletons/glued-search';
import { invariant } from './singletons/invariant';
import { lemma21 } from './matchings/lemma-2.1';
import { lemma22 } from './matchings/lemma-2.2';
import { lemma23 } from './matchings/lemma-2.3';
import { lemma24 } from './singletons/lemma-2.4';
import { lemmaA } from './beyond/lemma-a';
import { lemmaB } from './beyond/lemma-b';
import { lowerBound } from './beyond/lower-bound';
import { matchingMaximum } from './matchings/matching-maximum';
import { monnotToulouse } from './matchings/monnot-toulouse';
import { onePass } from './merges/one-pass';
import { oneSingletonEnd } from './tokens/one-singleton-end';
import { partitionValid } from './problem/partition-valid';
import { referenceRun } from './beyond/reference-run';
import { restriction } from './singletons/restriction';
import { singletonNeighbours } from './singletons/singleton-neighbours';
import { sixVertices } from './tokens/six-vertices';
import { stablePartitionRatios } from './beyond/stable-partitions';
import { swap } from './singletons/swap';
import { theorem1 } from './singletons/theorem-1';
import { theorem2 } from './ratio/theorem-2';
import { thirteenTenths } from './beyond/thirteen-tenths';
import { tightForEveryOptimum } from './beyond/tight-for-every-optimum';
import { tightness } from './ratio/tightness';
import { timeAlgorithmA } from './running-times/time-algorithm-a';
import { timeApprox } from './running-times/time-approx';
import { timeSearch } from './running-times/time-search';
import { timeShortTrades } from './running-times/time-short-trades';
import { tokensConserved } from './tokens/tokens-conserved';
import { trivialRatio } from './problem/trivial-ratio';
import { twoPathPartition } from './problem/two-path-partition';
import { unionDegree } from './tokens/union-degree';
import { weightedBound } from './beyond/weighted-bound';

/** Every claim, grouped by topic: those of the paper in its order, and then our own. */
export const CLAIMS: readonly Claim[] = [
  // The problem, which is to partition a graph into few paths of at most three vertices.
  partitionValid,
  trivialRatio,
  // Steps 1 and 2 of the algorithm build a partition from two matchings.
  matchingMaximum,
  twoPathPartition,
  lemma21,
  lemma22,
  lemma23,
  monnotToulouse,
  // Step 3 removes singletons, one in each iteration.
  invariant,
  singletonNeighbours,
  case1Never,
  case2,
  swap,
  // The search of Step 3, and its result.
  lemma24,
  gluedSearch,
  restriction,
  theorem1,
  // Step 4 turns triples of 2-paths into pairs of 3-paths.
  fig3Only,
  onePass,
  // The analysis compares the output with an optimal partition.
  eq4,
  eq5,
  unionDegree,
  oneSingletonEnd,
  sixVertices,
  tokensConserved,
  claim1,
  claim2,
  claim3,
  // The approximation ratio 13/9 follows, and is reached.
  eq6,
  eq7,
  theorem2,
  tightness,
  tightForEveryOptimum,
  // The running times.
  timeSearch,
  timeAlgorithmA,
  timeApprox,
  // Our solver's runs, and the lower bounds that it reports.
  lowerBound,
  referenceRun,
  weightedBound,
  // Our local searches, which have better ratios.
  fourThirds,
  timeShortTrades,
  thirteenTenths,
  lemmaA,
  lemmaB,
  stablePartitionRatios,
];
