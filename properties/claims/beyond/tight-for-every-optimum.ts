/**
 * This file states and checks that APPROX can return ⌊13k/9⌋ paths where k would suffice, for every
 * k.
 *
 * APPROX, the algorithm of the paper (Chen et al., 2019), partitions the vertices of a graph into
 * few paths of at most three vertices. A *singleton* has one vertex, a 2-path two, and a 3-path
 * three. The *optimum* is the fewest paths possible, and the paper's Theorem 2 says that APPROX
 * returns at most 13/9 times as many. The statement is about the maximum over all runs on all
 * graphs whose optimum is k.
 *
 * For each k, the check builds a graph that comes with an optimal partition and a partition
 * `start`. It confirms that APPROX can return `start`, and that `start` has ⌊13k/9⌋ paths.
 */
import { defect, type Defect } from '../../../src/certificates/defect';
import { checkMaximumMatching } from '../../../src/certificates/matching';
import { checkNoMergeLeft } from '../../../src/certificates/no-merge';
import { checkPartition } from '../../../src/certificates/partition';
import type { PlantedGraph } from '../../generators/test-graph';
import { tightForOptimum } from '../../generators/tight-for-optimum';
import { splitIntoMatchingAndAttachments } from '../../legal-runs/attachments';
import { LegalRuns } from '../../legal-runs/explorer';
import type { Claim, DemonstrationResult } from '../claim';

export const tightForEveryOptimum: Claim = {
  id: 'tight-for-every-optimum',
  where: 'Not in the paper: it extends Fig. 9',
  statement:
    'For every k, the largest output of APPROX on a graph whose optimum is k has exactly ' +
    '⌊13k/9⌋ paths.',
  // The matching of a tree is the maximum matching that APPROX chooses in its first step.
  why:
    'Theorem 2 allows no more. Trees of 3, 9, 15, 21 and 27 vertices reach the bound for k = 1, ' +
    '3, 5, 7 and 9, and their disjoint unions reach it for every other k. Each tree has one ' +
    'vertex more than its matching covers, so the matching of a union is maximum too.',
  uses: ['theorem-2', 'tightness'],
  // A demonstration is a check that builds its own graphs. `instance` means that they are fixed.
  demonstration: { evidence: 'instance', run: () => demonstrateEveryOptimum(tightForOptimum) },
};

/**
 * A graph with an optimal partition, and with a partition `start` that APPROX can return. Here
 * `start` is an output. It has that name because other checks begin a run from it.
 */
type Example = PlantedGraph;

/**
 * The largest k that is checked. The rounding in ⌊13k/9⌋ has period 9, so this is three periods.
 */
const LARGEST_OPTIMUM = 27;
/** Up to this k, the check also follows every run of APPROX that the paper allows. */
const LARGEST_EXPLORED = 9;

/** Checks the graph that `exampleFor` offers for each k up to 27. */
export function demonstrateEveryOptimum(exampleFor: (k: number) => Example): DemonstrationResult {
  const sizes: number[] = [];
  for (let k = 1; k <= LARGEST_OPTIMUM; k++) {
    const example = exampleFor(k);
    const { graph, start } = example;
    const wrong = checkOptimum(example, k) ?? checkIsOutput(example) ?? checkIsLargest(example, k);
    if (wrong) return { cases: k, figures: [], refutation: { graph, defect: wrong } };
    sizes.push(start.size);
  }
  const reportLines = [`outputs for k = 1 to ${sizes.length}: ${sizes.join(', ')} paths`];
  return { cases: sizes.length, figures: reportLines };
}

/** Checks that `optimum` has k paths on 3k vertices, which no partition can improve on. */
function checkOptimum({ graph, optimum }: Example, k: number): Defect | undefined {
  if (graph.order === 3 * k && optimum.size === k) return checkPartition(graph, optimum.paths);
  return defect(`the optimum is not ${k} 3-paths`, ...optimum.paths);
}

/**
 * Checks that APPROX can return `start`, by going through its four steps:
 * 1. Step 1 finds a maximum matching. One edge from each path of `start` must form one.
 * 2. Step 2 attaches as many uncovered vertices as it can to the edges of that matching. No more is
 *    possible if `start` has no singleton.
 * 3. Step 3 removes singletons, and so has nothing to do.
 * 4. Step 4 must find no three 2-paths to turn into two 3-paths.
 */
function checkIsOutput({ graph, start }: Example): Defect | undefined {
  if (start.singletons.length > 0) return defect('the output has a singleton', start.singletons);
  // `checkMaximumMatching` takes a set of vertices whose removal leaves enough odd components to
  // prove the matching maximum. The empty set suffices, because the matching misses at most one
  // vertex in each component.
  return (
    checkPartition(graph, start.paths) ??
    checkMaximumMatching(graph, splitIntoMatchingAndAttachments(start).matching, []) ??
    checkNoMergeLeft(graph, start.twoPaths)
  );
}

/** Checks that `start` has ⌊13k/9⌋ paths and, for small k, that the largest output has too. */
function checkIsLargest({ graph, start }: Example, k: number): Defect | undefined {
  const bound = Math.floor((13 * k) / 9);
  const largest = k <= LARGEST_EXPLORED ? new LegalRuns(graph).largestOutput : start.size;
  const other = [start.size, largest].find((size) => size !== bound);
  if (other === undefined) return undefined;
  return defect(`against an optimum of ${k}, the output has ${other} paths and not ${bound}`);
}
