/**
 * This file builds the *tight instance*, the worst case of APPROX, the paper's algorithm for
 * partitioning a graph into few paths of at most three vertices. It is a tree of 27 vertices on
 * which APPROX can return 13 paths where 9 suffice, so the proven ratio of 13/9 cannot be improved.
 */
import { Partition, type Path } from '../../src/graph/partition';
import { graphOfPaths, type TestGraph } from './test-graph';

/**
 * The tree of the paper's Fig. 9, rebuilt from the counts in its caption: a path m1–m2–m3, and on
 * each mi two pendant paths mi–a–b–c–d. `start` is the bad output, m1–m2–m3 with every a–b and c–d.
 * `optimum` has every b–c–d, and each mi between its two vertices a.
 *
 * Numbering m1 and m2 first and m3 last makes our own solver return the bad output.
 */
export function tightInstance(): Required<TestGraph> {
  const spine = [0, 1, 26];
  const bad: Path[] = [spine];
  const best: Path[] = [];
  for (let arm = 0; arm < 6; arm++) {
    const [a, b, c, d] = [0, 1, 2, 3].map((offset) => 2 + 4 * arm + offset);
    bad.push([a, b], [c, d]);
    best.push([b, c, d]);
    if (arm % 2 === 0) best.push([a, spine[arm / 2], a + 4]);
  }
  const graph = graphOfPaths(27, [...bad, ...best]);
  return { graph, start: new Partition(bad), optimum: new Partition(best) };
}
