/**
 * This claim (a statement with code that checks it) is about Step 4 of the paper's algorithm, which
 * makes *merges*: each turns three 2-paths into two 3-paths. The `merge` check is given one merge,
 * made `along` a path of six vertices. The `outputOfA` check is given the partition before Step 4
 * and runs our Step 4 on it. The `output` check is given the partition after Step 4.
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
  uses: ['fig-3-only'],
  // The least number of times that a full `tripath verify` must record each case with `recordCase`.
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
      for (const vertex of along) {
        if (before.pathOf(vertex).length !== 2) return defect('a merge leaves the 2-paths', along);
      }
      return checkSameSingletons(before, after) ?? 'holds';
    },
    outputOfA(before, { graph, implementation }, recordCase) {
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
