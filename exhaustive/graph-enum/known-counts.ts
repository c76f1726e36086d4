/**
 * This file holds the published numbers of graphs, connected graphs and trees, up to isomorphism.
 * `tripath verify` compares its own counts with them, and `tripath enumerate` uses them to estimate
 * its time.
 */
import type { Family, GraphClass } from './family';

/**
 * Entry n − 1 is the number of graphs on n vertices, from the On-Line Encyclopedia of Integer
 * Sequences (OEIS). The lists stop at 30 vertices, or where a JavaScript number would not be exact.
 */
const PUBLISHED: Record<GraphClass, readonly number[]> = {
  // OEIS A000088
  all: [
    1, 2, 4, 11, 34, 156, 1044, 12346, 274668, 12005168, 1018997864, 165091172592, 50502031367952,
  ],
  // OEIS A001349
  connected: [
    1, 1, 2, 6, 21, 112, 853, 11117, 261080, 11716571, 1006700565, 164059830476, 50335907869219,
  ],
  // OEIS A000055
  trees: [
    1, 1, 1, 2, 3, 6, 11, 23, 47, 106, 235, 551, 1301, 3159, 7741, 19320, 48629, 123867, 317955,
    823065, 2144505, 5623756, 14828074, 39299897, 104636890, 279793450, 751065460, 2023443032,
    5469566585, 14830871802,
  ],
};

/**
 * The published size of a family of graphs. The code that lists graphs never reads it. It is
 * undefined beyond the table, if a degree bound excludes some graphs, or if the family is only one
 * *shard*, or share, of several.
 */
export function knownCount(family: Family): number | undefined {
  const { order, class: graphClass = 'all', maxDegree = Infinity, shard } = family;
  if (maxDegree < order - 1 || (shard !== undefined && shard.count > 1)) return undefined;
  return PUBLISHED[graphClass][order - 1];
}
