/**
 * This file checks a solution of APPROX by its *certificates*: extra data with which an answer can
 * be verified in linear time. This works on graphs that are too large for exhaustive search.
 *
 * APPROX, the algorithm of the paper (Chen et al., 2019), partitions the vertices of a graph into
 * few paths of at most three vertices. A k-path has k vertices, and a *singleton* has one. Step 1
 * finds a maximum matching, Step 2 extends it to a partition, Step 3 removes singletons, and Step 4
 * turns 2-paths into 3-paths. A solution also has a lower bound on the number of paths of any
 * partition. A *barrier* is a set of vertices that proves that a matching is maximum, or that no
 * partition has fewer singletons.
 */
import { defect, type Defect } from '../../src/certificates/defect';
import { checkMaximumMatching } from '../../src/certificates/matching';
import { checkNoMergeLeft } from '../../src/certificates/no-merge';
import { checkPartition } from '../../src/certificates/partition';
import { checkFewestSingletons, provenLowerBound } from '../../src/certificates/singletons';
import type { Graph } from '../../src/graph/graph';
import type { Solution } from '../../src/solver/approx';

/**
 * Checks what APPROX guarantees after the given step: a valid partition, a maximum matching and a
 * certified lower bound; from Step 3 on, the fewest singletons; and after Step 4, no *merge* left,
 * that is, no three 2-paths whose vertices can be divided into two 3-paths.
 */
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
