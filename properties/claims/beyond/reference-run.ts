/**
 * This file states and checks that our solver, the *reference solver*, follows the algorithm whose
 * pseudocode is in Figs. 2 and 4 of the paper (Chen et al., 2019).
 *
 * That algorithm partitions a graph into short paths. A *legal run* is the algorithm with any way
 * of making the choices that the paper leaves open, and the *explorer* is the code that lists all
 * legal runs on a small graph. A *move* is one change to the partition, and the solver reports each
 * move that it makes. Replaying those moves must give its answer.
 *
 * The check is given the solver's `solution`, the partition `replayed` from its moves, and whether
 * the explorer found the run, which is undefined if the graph was not explored.
 */
import { defect } from '../../../src/certificates/defect';
import type { Path } from '../../../src/graph/partition';
import type { Claim } from '../claim';

export const referenceRun: Claim = {
  id: 'reference-run',
  where: 'Not in the paper: it ties the solver to Figs. 2 and 4',
  statement:
    'The reference solver’s run is one of the legal runs, and its answer is where its moves lead.',
  why: 'The solver only settles choices that the paper leaves open.',
  uses: ['matching-maximum', 'swap', 'one-pass'],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { 'found by the explorer': 1000 },
  checks: {
    answer({ solution, replayed, amongLegalRuns }, _, recordCase) {
      const { partition } = solution;
      const missing = replayed.paths.find((path) => !isSamePath(path, partition.pathOf(path[0])));
      if (missing) return defect('the moves lead to a path that is not in the answer', missing);
      if (amongLegalRuns === false) return defect('the explorer does not find this run');
      if (amongLegalRuns) recordCase('found by the explorer');
      return 'holds';
    },
  },
};

function isSamePath(path: Path, other: Path | undefined): boolean {
  return path.length === other?.length && path.every((vertex, i) => vertex === other[i]);
}
