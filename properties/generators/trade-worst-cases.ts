/**
 * The worst known cases of the algorithms in `src/trades`. A trade replaces a few paths of a
 * partition by fewer paths; `docs/paper/beyond.md` defines each kind.
 *
 * In each graph, `start` is a partition with no singleton that some set of trades cannot improve,
 * and `optimum` has only 3-paths. The graph has the edges of these two partitions and no others.
 */
import { Partition, type Path } from '../../src/graph/partition';
import { grownAround, plantedOptimum } from './bad-outputs';
import { range } from './families';
import type { Specimen } from './specimen';

/**
 * A tree of 9 vertices with 4 paths against 3: a 3-path with a 2-path hanging on each vertex. No two
 * 2-paths are adjacent, so no trade of the 4/3 algorithm applies. Sharing out the 3-path does.
 */
export function tightForFourThirds(): Required<Specimen> {
  const middle = range(3);
  const twoPaths = middle.map((i) => [3 + 2 * i, 4 + 2 * i]);
  const optimum = new Partition(middle.map((i) => [i, ...twoPaths[i]]));
  return grownAround(optimum, [middle, ...twoPaths]);
}

/**
 * A ring of `gadgets` pieces of 9 vertices, each with 4 paths against 3. Every trade that improves
 * it uses a relay, so without the relay the 13/10 algorithm would stop at 4/3.
 *
 * In a piece the optimum is a–b–c, g–q–v and u–p–x. The start is a–b, c–g, u–p–q, and a 2-path from
 * x to the v of the next piece.
 */
export function relayRing(gadgets: number): Required<Specimen> {
  const start = range(gadgets).flatMap((i): Path[] => {
    const [a, b, c, g, q, v, u, p, x] = range(9).map((offset) => 9 * i + offset);
    const nextV = (v + 9) % (9 * gadgets);
    return [
      [a, b],
      [c, g],
      [u, p, q],
      [x, nextV],
    ];
  });
  return grownAround(plantedOptimum(3 * gadgets), start);
}

/**
 * A graph of 21 vertices with 9 paths against 7, which no trade of the 13/10 algorithm improves.
 *
 * The start has three 3-paths, whose midpoints 0, 1 and 2 form an optimal path. Each of their six
 * ends is the midpoint of another optimal path. The start pairs the ends of those in a ring.
 */
export function nineSevenths(): Required<Specimen> {
  const threePaths = range(3).map((i) => [3 + 2 * i, i, 4 + 2 * i]);
  const outer = range(6).map((i) => [9 + 2 * i, 3 + i, 10 + 2 * i]);
  const twoPaths = outer.map((path, i) => [path[2], outer[(i + 1) % 6][0]]);
  return grownAround(new Partition([range(3), ...outer]), [...threePaths, ...twoPaths]);
}
