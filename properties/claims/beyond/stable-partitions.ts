/**
 * This file states and checks how far from optimal a local search can stop. The statement is our
 * own, and is not in the paper that this project implements (Chen et al., 2019).
 *
 * The problem is to partition the vertices of a graph into the fewest paths of at most three
 * vertices. To *recut* paths is to divide their vertices into new paths of at most three vertices.
 * A partition is *t-stable* if no t or fewer of its paths can be recut into fewer. A *singleton* is
 * a path of one vertex, and a 3-path has three.
 *
 * For each t, the check uses a fixed graph that comes with a t-stable partition, called `start`,
 * and with an optimal partition.
 */
import { defect, type Defect } from '../../../src/certificates/defect';
import { SubsetSearch } from '../../../src/exact/subsets';
import type { Graph } from '../../../src/graph/graph';
import { inducedSubgraph } from '../../../src/graph/operations';
import type { Path } from '../../../src/graph/partition';
import { stablePartitions, type StablePartition } from '../../generators/stable-partitions';
import { recordCurrentGraph } from '../../heartbeat';
import type { Claim, DemonstrationResult } from '../claim';
import { checkStartAndOptimum } from '../trade-checks';

export const stablePartitionRatios: Claim = {
  id: 'stable-partitions',
  where: 'Not in the paper: the limits of plain local search',
  statement:
    'A partition is t-stable if no t or fewer of its paths can be recut into fewer. For t = 3, 4, ' +
    '5, 6 and 7 there is a t-stable partition with no singleton whose ratio to the optimum is ' +
    '13/9, 18/13, 15/11, 4/3 and 87/67.',
  // "Each" means each of the five partitions.
  why:
    'Each has a graph of its own, with an optimum of 3-paths only. If some paths can be recut ' +
    'into fewer, then so can a connected set of them, and exhaustive search tries each such set.',
  uses: [],
  // A demonstration is a check that builds its own graphs. `instance` means that they are fixed.
  demonstration: { evidence: 'instance', run: () => demonstrateStable(stablePartitions()) },
};

/** For each t, the stable partition has `paths` paths, and the optimum has `optimalSize`. */
const SIZES = [
  { t: 3, paths: 13, optimalSize: 9 },
  { t: 4, paths: 18, optimalSize: 13 },
  { t: 5, paths: 15, optimalSize: 11 },
  { t: 6, paths: 40, optimalSize: 30 },
  { t: 7, paths: 87, optimalSize: 67 },
];

/** Checks the five instances, which must be in the order of `SIZES`. */
export function demonstrateStable(instances: readonly StablePartition[]): DemonstrationResult {
  // These are lines of text for the report.
  const figures: string[] = [];
  for (const [i, { t, paths, optimalSize }] of SIZES.entries()) {
    const instance = instances[i];
    const { graph } = instance;
    // This tells the watchdog, which stops a check that hangs, what graph to report.
    recordCurrentGraph(graph);
    const wrong = checkStartAndOptimum(instance, paths, optimalSize) ?? checkStable(instance, t);
    if (wrong) return { cases: i + 1, figures, refutation: { graph, defect: wrong } };
    figures.push(`t = ${t}: ${paths} paths against ${optimalSize}, on ${graph.order} vertices`);
  }
  return { cases: SIZES.length, figures };
}

/**
 * Checks that no connected set of at most t paths of `start` can be recut into fewer. Each set is
 * grown, one adjacent path at a time, from its path with the lowest first vertex.
 */
function checkStable({ graph, start }: StablePartition, t: number): Defect | undefined {
  const pathsNextTo = (path: Path): Path[] =>
    path.flatMap((vertex) => graph.neighbours(vertex).map((next) => start.pathOf(next)));
  const adjacent = new Map(start.paths.map((path) => [path, new Set(pathsNextTo(path))]));
  // The key of a set lists the first vertices of its paths. The loop also visits the sets it adds.
  const sets = new Map(start.paths.map((path) => [String(path[0]), [path]]));
  for (const set of sets.values()) {
    const { length } = set;
    if (canRecutIntoFewer(graph, set)) {
      return defect(`${length} paths of the ${t}-stable partition can be recut into fewer`, ...set);
    }
    if (length === t) continue;
    for (const member of set) {
      for (const path of adjacent.get(member) ?? []) {
        if (path[0] < set[0][0] || set.includes(path)) continue;
        const larger = [...set, path].sort((a, b) => a[0] - b[0]);
        sets.set(larger.map(([first]) => first).join(), larger);
      }
    }
  }
  return undefined;
}

/** Whether the vertices of these paths can be divided into fewer paths. */
function canRecutIntoFewer(graph: Graph, paths: readonly Path[]): boolean {
  // This runs for every set, so it uses `concat`, which is faster than `flat`.
  const vertices = ([] as Path).concat(...paths);
  if (vertices.length > 3 * (paths.length - 1)) return false;
  // By default each path costs 1, so the least cost is the fewest paths.
  return new SubsetSearch(inducedSubgraph(graph, vertices)).leastCost() < paths.length;
}
