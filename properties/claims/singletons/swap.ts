/**
 * This file states and checks what one iteration of Step 3 does to the partition.
 *
 * The paper (Chen et al., 2019) partitions the vertices of a graph into few paths of at most three
 * vertices. A k-path has k vertices, a *singleton* has one, and the *midpoint* of a 3-path is its
 * middle vertex. Step 3 of the paper's algorithm removes a singleton by swapping the edges of a
 * *saving path*. That path leads from the singleton to a 2-path, and its edges are outside and
 * inside the partition in turn. Its *depth* is the number of 3-paths that it passes.
 *
 * In each of those 3-paths, the vertex before the midpoint on the saving path replaces one end. The
 * last end to be replaced joins the 2-path. For example, take the singleton s, the 3-path u–w–v and
 * the 2-path x–y. Swapping along s–w–u–x, of depth 1, gives the 3-paths s–w–v and u–x–y. The
 * statement counts only the 3-paths that contain a vertex of the saving path.
 *
 * The check's name, `save`, makes it run on each iteration, which *saves* one singleton. It is
 * given the saving path `along`, and the partitions `before` and `after` the swap.
 */
import { defect } from '../../../src/certificates/defect';
import type { Edge } from '../../../src/graph/graph';
import { edgesOf, type Partition, type Path } from '../../../src/graph/partition';
import { checkSavingPath } from '../../legal-runs/saving-paths';
import type { Claim } from '../claim';

export const swap: Claim = {
  id: 'swap',
  where: 'Section 2.3, Subcases 2.1 and 2.2',
  statement:
    'A saving path through i 3-paths has 2i + 1 edges, and swapping its edges leaves i + 1 ' +
    '3-paths.',
  why:
    'Each midpoint trades one of its ends for the vertex before it, and the last end that is ' +
    'let go joins the 2-path.',
  uses: ['partition-valid'],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: {
    'depth 1': 1000,
    'depth 2': 1000,
    'depth 3': 100,
    'depth 4': 10,
    'depth 5': 10,
    'depth 6 or more': 10,
  },
  checks: {
    save({ before, along, after }, { graph }, recordCase) {
      const illegal = checkSavingPath(graph, before, along);
      if (illegal) return illegal;
      const i = threePathsAlong(along, before);
      const left = threePathsAlong(along, after);
      if (i > 0) recordCase(i < 6 ? `depth ${i}` : 'depth 6 or more');
      if (along.length - 1 !== 2 * i + 1 || left !== i + 1) {
        return defect(`a path through ${i} 3-paths leaves ${left}`, along);
      }

      // Each edge of the saving path must leave the partition if it was in it, and enter it
      // otherwise. No other edge may change. `key` numbers an edge regardless of its direction.
      const key = ([u, v]: Edge): number => Math.min(u, v) * graph.order + Math.max(u, v);
      const expected = new Set(edgesOf(before.paths).map(key));
      for (const edge of edgesOf([along])) {
        if (!expected.delete(key(edge))) expected.add(key(edge));
      }
      const edges = edgesOf(after.paths);
      const areAllExpected = edges.every((edge) => expected.has(key(edge)));
      if (areAllExpected && edges.length === expected.size) return 'holds';
      return defect('the new edges are not the old ones, swapped along the path', along);
    },
  },
};

/** How many different 3-paths of the partition contain a vertex of `along`. */
function threePathsAlong(along: Path, partition: Partition): number {
  const paths = along.map((vertex) => partition.pathOf(vertex));
  return new Set(paths.filter((path) => path.length === 3)).size;
}
