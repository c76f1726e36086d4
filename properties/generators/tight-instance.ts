/**
 * This file builds the *tight instance*, the worst case of APPROX, the paper's algorithm for
 * partitioning a graph into few paths of at most three vertices. It is a tree of 27 vertices on
 * which APPROX can return 13 paths where 9 suffice, so the proven ratio of 13/9 cannot be improved.
 * The file also builds three smaller trees of the same kind. Each is a `PlantedGraph`: a graph
 * together with an optimal partition and the bad output.
 */
import { Partition, type Path } from '../../src/graph/partition';
import { graphOfPartitions } from './bad-outputs';
import { range } from './families';
import type { PlantedGraph } from './test-graph';

/**
 * The tree of the paper's Fig. 9, rebuilt from the counts in its caption: a 3-path with two pendant
 * paths of four vertices on each of its vertices.
 */
export function tightInstance(): PlantedGraph {
  return spineWithPendantPaths(3);
}

/**
 * A tree on which APPROX can return 4, 7, 10 or 13 paths where 3, 5, 7 or 9 suffice, for
 * `branching` from 0 to 3. The result has that output in its field `start`, from which a test
 * starts the algorithm. The output's only 3-path is called the *spine*. The first `branching`
 * vertices m of the spine each carry two pendant paths, m–a–b–c–d and m–e–f–g–h. The other vertices
 * of the spine each carry one pendant path m–a–b.
 */
export function spineWithPendantPaths(branching: number): PlantedGraph {
  const order = 9 + 6 * branching;
  // Numbering two vertices of the spine first and one last makes our solver return the bad output.
  const spine = [0, 1, order - 1];
  const output: Path[] = [spine];
  const optimum: Path[] = [];
  let nextVertex = 2;
  spine.forEach((m, position) => {
    const [a, b, c, d, e, f, g, h] = range(8).map((offset) => nextVertex + offset);
    if (position < branching) {
      output.push([a, b], [c, d], [e, f], [g, h]);
      optimum.push([b, c, d], [a, m, e], [f, g, h]);
    } else {
      output.push([a, b]);
      optimum.push([m, a, b]);
    }
    nextVertex += position < branching ? 8 : 2;
  });
  return graphOfPartitions(new Partition(optimum), output);
}
