/**
 * This claim (a statement with code that checks it) bounds the time of one search in Step 3 of the
 * paper's algorithm. A saving path is an alternating path from a singleton to a 2-path, along which
 * Step 3 swaps edges to remove the singleton. The graph has n vertices and m edges. The check
 * counts operations on graphs of growing size, each of which comes with a partition `start` to
 * search in.
 */
import { defect, type Defect } from '../../../src/certificates/defect';
import type { Graph } from '../../../src/graph/graph';
import type { Partition, Path } from '../../../src/graph/partition';
import { deadEndChain, savingChain } from '../../generators/families';
import { canSave, checkSavingPath } from '../../legal-runs/saving-paths';
import type { Claim } from '../claim';
import { byCountingOperations } from '../operation-count';

export const timeSearch: Claim = {
  id: 'time-search',
  where: 'Section 2.3, Lemma 2.4',
  statement: 'One search for a saving path takes O(n + m) operations.',
  why: 'It enters each 3-path once, and reads the neighbours of each vertex at most once.',
  uses: ['lemma-2.4'],
  demonstration: byCountingOperations({
    bound: 'n + m',
    limit: (n, m) => n + m,
    families: {
      'a long saving path': (n) => savingChain(n / 3),
      'a search that fails': (n) => deadEndChain(n / 3),
    },
    work({ graph, start }, { searchIn }) {
      const [found] = searchIn(graph, start as Partition).from((start as Partition).singletons);
      return found;
    },
    check: ({ graph, start }, found) => checkFound(graph, start as Partition, found),
  }),
};

/** Checks that `found` is a saving path or, if nothing was found, that none exists. */
function checkFound(graph: Graph, start: Partition, found?: Path): Defect | undefined {
  if (found !== undefined) return checkSavingPath(graph, start, found);
  if (!canSave(graph, start, start.singletons)) return undefined;
  return defect('the search finds no saving path');
}
