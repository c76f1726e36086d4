/**
 * For each size k of the optimum, a forest on which APPROX can return ⌊13k/9⌋ paths. That is the
 * most that Theorem 2 allows, so the ratio 13/9 is tight for every k and not only for k = 9.
 */
import { Partition, type Path } from '../../src/graph/partition';
import { graphOfPartitions, plantedOptimum } from './bad-outputs';
import { range } from './families';
import { sideBySide, type TestGraph } from './test-graph';

/**
 * A tree on which an output has 4, 7, 10 or 13 paths, against 3, 5, 7 or 9. The output has one
 * 3-path, the spine. The first `branching` vertices of the spine carry two pendant paths of four
 * vertices, and the others one of two. With all three branching, this is Fig. 9.
 */
function spineWithPendantPaths(branching: number): Required<TestGraph> {
  // With this numbering, our own solver returns the bad output.
  const spine = [0, 1, 8 + 6 * branching];
  const bad: Path[] = [spine];
  const best: Path[] = [];
  let unused = 2;
  spine.forEach((m, place) => {
    const [a, b, c, d, e, f, g, h] = range(8).map((offset) => unused + offset);
    if (place < branching) {
      bad.push([a, b], [c, d], [e, f], [g, h]);
      best.push([b, c, d], [a, m, e], [f, g, h]);
    } else {
      bad.push([a, b]);
      best.push([m, a, b]);
    }
    unused += place < branching ? 8 : 2;
  });
  return graphOfPartitions(new Partition(best), bad);
}

/** A forest whose optimum is k ≥ 1 3-paths, with an output of ⌊13k/9⌋ paths as its `start`. */
export function tightForOptimum(k: number): Required<TestGraph> {
  if (k === 1) return graphOfPartitions(plantedOptimum(1), plantedOptimum(1).paths);
  if (k <= 9 && k % 2 === 1) return spineWithPendantPaths((k - 3) / 2);
  const first = k > 9 ? 9 : k - 1;
  return sideBySide(tightForOptimum(first), tightForOptimum(k - first)) as Required<TestGraph>;
}
