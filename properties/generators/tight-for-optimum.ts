/**
 * APPROX is the paper's algorithm for partitioning a graph into few paths of at most three
 * vertices. By the paper's Theorem 2, it returns at most 13/9 times the optimal number k of paths.
 * The paper has an example that reaches this bound for k = 9. This file builds, for every k, a
 * forest on which APPROX can return ⌊13k/9⌋ paths.
 */
import { Partition, type Path } from '../../src/graph/partition';
import { graphOfPartitions, plantedOptimum } from './bad-outputs';
import { range } from './families';
import { sideBySide, type TestGraph } from './test-graph';

/**
 * A tree on which APPROX can return 4, 7, 10 or 13 paths where 3, 5, 7 or 9 suffice, for
 * `branching` from 0 to 3. The output has one 3-path, the *spine*. The first `branching` vertices
 * of the spine each carry two pendant paths of four vertices. The other vertices of the spine each
 * carry one pendant path of two vertices. With `branching` = 3, this is the paper's example (Fig.
 * 9).
 */
function spineWithPendantPaths(branching: number): Required<TestGraph> {
  // With this numbering, our own solver returns the bad output.
  const spine = [0, 1, 8 + 6 * branching];
  const bad: Path[] = [spine];
  const best: Path[] = [];
  let nextVertex = 2;
  spine.forEach((m, place) => {
    const [a, b, c, d, e, f, g, h] = range(8).map((offset) => nextVertex + offset);
    if (place < branching) {
      bad.push([a, b], [c, d], [e, f], [g, h]);
      best.push([b, c, d], [a, m, e], [f, g, h]);
    } else {
      bad.push([a, b]);
      best.push([m, a, b]);
    }
    nextVertex += place < branching ? 8 : 2;
  });
  return graphOfPartitions(new Partition(best), bad);
}

/**
 * A forest whose optimum consists of k 3-paths, for k ≥ 1. Its `start` is an output of APPROX with
 * ⌊13k/9⌋ paths.
 */
export function tightForOptimum(k: number): Required<TestGraph> {
  if (k === 1) return graphOfPartitions(plantedOptimum(1), plantedOptimum(1).paths);
  if (k <= 9 && k % 2 === 1) return spineWithPendantPaths((k - 3) / 2);
  const first = k > 9 ? 9 : k - 1;
  return sideBySide(tightForOptimum(first), tightForOptimum(k - first)) as Required<TestGraph>;
}
