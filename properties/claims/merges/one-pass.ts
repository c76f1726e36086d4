/**
 * This file states and checks that Step 4 of the paper's algorithm needs to try each 2-path only
 * once.
 *
 * The paper (Chen et al., 2019) partitions the vertices of a graph into few paths of at most three
 * vertices. A k-path has k vertices, and a *singleton* has one. Step 4 makes *merges*, each of
 * which turns three 2-paths into two 3-paths.
 *
 * There are three checks:
 * - `merge` is given one merge, made `along` a path of six vertices.
 * - `outputOfA` is given the output of Steps 1 to 3, which the paper calls Algorithm A, and runs
 *   our Step 4 on it.
 * - `output` is given the partition after Step 4.
 */
import { defect, type Defect } from '../../../src/certificates/defect';
import { checkNoMergeLeft } from '../../../src/certificates/no-merge';
import type { Partition } from '../../../src/graph/partition';
import type { Claim } from '../claim';

export const onePass: Claim = {
  id: 'one-pass',
  where: 'Section 3, Step 4',
  statement: 'Step 4 touches no singleton, and one pass over the 2-paths leaves no merge.',
  why:
    'A merge turns three 2-paths into two 3-paths and makes no 2-path, so three that cannot ' +
    'be merged now never can be.',
  // The argument uses the claim that every merge is made along a path of six vertices.
  uses: ['fig-3-only'],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: {
    'a merge': 1000,
    'a merge beside singletons': 1000,
    'two or more merges in one pass': 100,
    'three 2-paths are left': 1000,
  },
  checks: {
    merge({ before, along, after }, _, recordCase) {
      recordCase(before.singletons.length > 0 ? 'a merge beside singletons' : 'a merge');
      const merged = before.twoPaths.length - after.twoPaths.length;
      if (merged !== 3 || after.size !== before.size - 1) {
        return defect('a merge must turn three 2-paths into two 3-paths', along);
      }
      // The message means that the merge uses a vertex that is on no 2-path.
      for (const vertex of along) {
        if (before.pathOf(vertex).length !== 2) return defect('a merge leaves the 2-paths', along);
      }
      return checkSameSingletons(before, after) ?? 'holds';
    },
    outputOfA(before, { graph, implementation }, recordCase) {
      // `vacuous` means that the claim says nothing about this input.
      if (before.twoPaths.length < 3) return 'vacuous';
      const after = implementation.mergeTwoPaths(graph, before);
      if (after.size <= before.size - 2) recordCase('two or more merges in one pass');
      const wrong = checkSameSingletons(before, after) ?? checkNoMergeLeft(graph, after.twoPaths);
      return wrong ?? 'holds';
    },
    output({ twoPaths }, { graph }, recordCase) {
      if (twoPaths.length < 3) return 'vacuous';
      recordCase('three 2-paths are left');
      return checkNoMergeLeft(graph, twoPaths) ?? 'holds';
    },
  },
};

function checkSameSingletons(before: Partition, after: Partition): Defect | undefined {
  for (const vertex of before.singletons) {
    if (after.pathOf(vertex).length !== 1) return defect('Step 4 touches a singleton', [vertex]);
  }
  if (after.singletons.length <= before.singletons.length) return undefined;
  return defect('Step 4 makes a singleton');
}
