/**
 * This claim (a statement with code that checks it) bounds the running time of our own algorithm
 * with the ratio 4/3. That algorithm makes *short trades*, each of which divides the vertices of a
 * few paths into one path fewer. A trade begins with a *release*, which turns two 2-paths into a
 * 3-path and a spare vertex; two releases *clash* if they need the same 2-path. The check counts
 * operations on growing graphs, of n vertices and m edges, each of which comes with a partition
 * `start` to improve.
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
    countsPathLookups: true,
    families: {
      'many releases that need one 2-path': (n) => families.competingForTwoPath(4 * n),
      'many trades through one vertex': (n) => families.competingForNeighbour(4 * n),
      'trades that each need the last': (n) => families.tradesInSequence(4 * n),
    },
    work: ({ graph, start }, { makeShortTrades }) => makeShortTrades(graph, start as Partition),
    check: ({ graph }, result) =>
      checkPartition(graph, result.paths) ?? checkNoShortTradeLeft(graph, result),
  }),
};
