/**
 * Checks a solution by its certificates alone, for graphs that are too large for exhaustive search.
 * A *barrier* is a set of vertices that proves a matching maximum, or the number of singletons
 * least.
 */
import { defect, type Defect } from '../../src/certificates/defect';
import { checkMaximumMatching } from '../../src/certificates/matching';
import { checkNoMergeLeft } from '../../src/certificates/no-merge';
import { checkPartition } from '../../src/certificates/partition';
import { checkFewestSingletons, provenLowerBound } from '../../src/certificates/singletons';
import type { Graph } from '../../src/graph/graph';
import type { Solution } from '../../src/solver/approx';

/** Checks, in linear time, all that is promised of a solution after so many steps of APPROX. */
export function checkAfterStep(
  step: 2 | 3 | 4,
  graph: Graph,
  solution: Solution,
): Defect | undefined {
  const { partition, certificate } = solution;
  const barrier = certificate.singletonBarrier ?? [];
  const wrong =
    checkPartition(graph, partition.paths) ??
    checkMaximumMatching(graph, certificate.matching, certificate.matchingBarrier) ??
    (step >= 3 ? checkFewestSingletons(graph, partition, barrier) : undefined) ??
    (step >= 4 ? checkNoMergeLeft(graph, partition.twoPaths) : undefined);
  if (wrong) return wrong;
  const proven = provenLowerBound(graph, barrier);
  if (solution.lowerBound === proven) return undefined;
  return defect(`a bound of ${solution.lowerBound} is given, but ${proven} is certified`);
}
