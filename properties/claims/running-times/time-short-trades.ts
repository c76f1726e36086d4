/**
 * This file states and checks the running time of our own algorithm, which returns at most 4/3
 * times the optimal number of paths.
 *
 * The problem is to partition a graph with n vertices and m edges into the fewest paths of at most
 * three vertices. A k-path has k vertices. The algorithm improves a partition by *short trades*,
 * each of which replaces a few paths by one path fewer on the same vertices. A *pass* visits a list
 * of paths once each, and makes the trades that it finds there.
 *
 * A trade begins with a *release*, which turns two 2-paths into a 3-path and a spare vertex. The
 * simplest trade then joins the spare vertex to a third 2-path. Others make two releases, and place
 * both spare vertices together. Two releases *clash* if they need the same 2-path. Trying all pairs
 * of releases would take quadratic time, so for each vertex the search stores at most seven
 * releases whose spare vertex is adjacent to it. It does not store a release if one of its 2-paths
 * is already in three of those stored for that vertex. The rest of a trade uses at most two
 * 2-paths, which therefore rule out at most six of the seven.
 *
 * The statement gives two bounds for the whole search:
 * - O(nm) holds on every graph, because a pass takes O(n + m) and there are at most n/3 trades:
 *   each lowers the number of 2-paths by three, and there are at most n/2 of those. The check
 *   measures neither this bound nor a single pass.
 * - O(n + m) is claimed only for the three `families` of test graphs below, on which a careless
 *   search would take quadratic time. In the third, each trade is made possible by the previous
 *   one. This is the bound that the check tests.
 *
 * The check, which is listed as a `demonstration` because it builds its own graphs, runs the code
 * on graphs of growing size. It counts operations, such as reading a neighbour, and requires the
 * count to stay within a constant multiple of `limit`. Each graph comes with a partition, `start`,
 * to improve.
 */
import { checkNoShortTradeLeft } from '../../../src/certificates/no-trade';
import { checkPartition } from '../../../src/certificates/partition';
import type { Partition } from '../../../src/graph/partition';
import * as families from '../../generators/trade-families';
import type { Claim } from '../claim';
import { byCountingOperations } from '../operation-count';

export const timeShortTrades: Claim = {
  id: 'time-short-trades',
  where: 'Not in the paper: the cost of the 4/3 algorithm',
  statement:
    'A pass of the short trades takes O(n + m) operations, so they take O(nm) in all. They take ' +
    'O(n + m) in all where many trades need one vertex or one 2-path, or each needs the last.',
  why:
    'Seven releases for each vertex are enough to avoid any clash. There are at most n/3 trades, ' +
    'and after a pass over all 2-paths the next ones visit only what has changed.',
  uses: ['four-thirds'],
  demonstration: byCountingOperations({
    bound: 'n + m',
    limit: (n, m) => n + m,
    // Most of this search's work is asking which path a vertex is on, so that is counted too.
    countsPathLookups: true,
    // Each generator takes a number of vertices. The graphs are four times as large as those for
    // the other running times, which makes a small quadratic term easier to detect.
    families: {
      'many releases that need one 2-path': (n) => families.competingForTwoPath(4 * n),
      'many trades through one vertex': (n) => families.competingForNeighbour(4 * n),
      'trades that each need the last': (n) => families.tradesInSequence(4 * n),
    },
    // The second argument holds the code under test, so that a test can pass a faulty version.
    work: ({ graph, start }, { makeShortTrades }) => makeShortTrades(graph, start as Partition),
    check: ({ graph }, result) =>
      checkPartition(graph, result.paths) ?? checkNoShortTradeLeft(graph, result),
  }),
};
