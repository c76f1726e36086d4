/**
 * This file states and checks the running time of one search for a saving path.
 *
 * The paper (Chen et al., 2019) partitions the vertices of a graph into few paths of at most three
 * vertices. A k-path has k vertices, and a *singleton* has one. Step 3 of the paper's algorithm
 * removes a singleton by swapping the edges of a *saving path*. That path leads from the singleton
 * through 3-paths to a 2-path, and its edges are outside and inside the partition in turn.
 *
 * The graph has n vertices and m edges. The check, which is listed as a `demonstration` because it
 * builds its own graphs, runs the code on graphs of growing size. It counts operations, such as
 * reading a neighbour, and requires the count to stay within a constant multiple of `limit`. Each
 * graph comes with a partition, `start`, in which to search.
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
    // Each generator takes the number of 3-paths that the search must pass, so n/3 gives about n
    // vertices.
    families: {
      'a long saving path': (n) => savingChain(n / 3),
      'a search that fails': (n) => deadEndChain(n / 3),
    },
    // This is the run that is counted. Its second argument holds the code under test. The search
    // yields saving paths one at a time, and the statement is about finding the first.
    work({ graph, start }, { searchIn }) {
      const partition = start as Partition;
      const [found] = searchIn(graph, partition).from(partition.singletons);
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
