/**
 * This file holds the *guided search*, which looks for bad outputs of APPROX by simulated
 * annealing. APPROX is the paper's algorithm for partitioning a graph into few paths of at most
 * three vertices, and the paper proves that it returns at most 13/9 times the optimum. The search
 * is given neither that ratio nor the paper's worst case, so it tests the theorem independently.
 *
 * A *singleton*, a *2-path* and a *3-path* have one, two and three vertices. A partition with no
 * singleton is a possible output of APPROX if it meets two conditions:
 * 1. It has as many paths as a maximum matching has edges. APPROX begins with any maximum matching
 *    and attaches the unmatched vertices to its edges. So it can take one edge of each path as the
 *    matching, and then build exactly this partition.
 * 2. It allows no *merge*, which turns three 2-paths that lie in a row, along a path of six
 *    vertices, into two 3-paths. The rest of APPROX only removes singletons and makes merges, so it
 *    then changes nothing.
 *
 * An *obstacle* is a violation of one of these conditions.
 */
import { findMerge } from '../../src/certificates/no-merge';
import { Fraction } from '../../src/graph/fraction';
import type { Vertex } from '../../src/graph/graph';
import type { Path } from '../../src/graph/partition';
import { maximumMatching } from '../../src/solver/step-1-matching';
import { recordCurrentGraph } from '../heartbeat';
import { graphOfPartitions, plantedOptimum } from './bad-outputs';
import { range } from './families';
import { Random } from './random';
import type { PlantedGraph } from './test-graph';

/** The search tries optima of up to this many 3-paths. */
const MAX_THREE_PATHS = 11;
/** With an optimum of k paths, the search gives up on one size of output after STEPS · k² steps. */
const STEPS = 250;
/** A step that adds d obstacles is kept with the probability 1 / WORSENING_ODDS^min(d, 4). */
const WORSENING_ODDS = 200;

/**
 * For k = 1, 2, … this fixes an optimum of k 3-paths, and looks for an output of APPROX with enough
 * paths to exceed the worst ratio so far. The graph has only the edges of the two partitions. It
 * yields each graph that sets a record as a `PlantedGraph`, which holds the graph, its `optimum`,
 * and the output. The output is in the field `start`, because the caller starts a run of APPROX
 * from it, after checking again that APPROX can reach it.
 */
export function* searchWorstCase(seed: number): Generator<PlantedGraph> {
  const random = new Random(seed);
  let record = new Fraction(1);
  for (let k = 1; k <= MAX_THREE_PATHS; k++) {
    // An output with no singleton has at most 3k/2 paths.
    for (let size = k; 2 * size <= 3 * k; size++) {
      if (!new Fraction(size, k).exceeds(record)) continue;
      const found = anneal(k, size, random);
      if (found === undefined) break;
      record = new Fraction(size, k);
      yield found;
    }
  }
}

/**
 * Cuts a list of the vertices into `size` paths, and anneals. Each step exchanges a vertex of some
 * obstacle (see `obstaclesIn`) with any other vertex, until no obstacle is left.
 */
function anneal(k: number, size: number, random: Random): PlantedGraph | undefined {
  // The optimum is 0–1–2, 3–4–5 and so on.
  const optimum = plantedOptimum(k);
  let ordering = random.shuffle(range(3 * k));
  let obstacles: Path[] | undefined;
  for (let step = 0; step < STEPS * k * k; step++) {
    // The inner `pick` chooses an obstacle, and the outer one a vertex of it. On the first step no
    // obstacles are known, so the inner one gives undefined and `a` is any vertex. That step is
    // always kept.
    const a = random.pick(random.pick(obstacles ?? []) ?? ordering) as Vertex;
    const b = random.below(ordering.length);
    const tried = ordering.with(ordering.indexOf(a), b).with(ordering.indexOf(b), a);
    const candidate = graphOfPartitions(optimum, cut(tried, size));
    const obstaclesNow = obstaclesIn(candidate);
    if (obstaclesNow.length === 0) return candidate;
    const added = Math.min(obstaclesNow.length - (obstacles?.length ?? Infinity), 4);
    if (added <= 0 || random.below(WORSENING_ODDS ** added) === 0) {
      [ordering, obstacles] = [tried, obstaclesNow];
    }
  }
  return undefined;
}

/** Cuts the list of vertices into `size` consecutive paths: first 3-paths, and then 2-paths. */
function cut(vertices: readonly Vertex[], size: number): Path[] {
  const threePaths = vertices.length - 2 * size;
  const startOf = (i: number): number => 2 * i + Math.min(i, threePaths);
  return range(size).map((i) => vertices.slice(startOf(i), startOf(i + 1)));
}

/**
 * The obstacles that keep APPROX from returning the proposed `output`, each as a list of vertices.
 * There is one for each edge by which a maximum matching exceeds the number of paths, and one for
 * each merge that is left. After a merge is found, the middle one of its three 2-paths is set
 * aside, so that it is not found again. The outer two can still count in other merges.
 */
function obstaclesIn({ graph, start: output }: PlantedGraph): Path[] {
  // A matching has at most ⌊n/2⌋ edges, so the search for a larger one is often needless.
  const couldBeLarger = output.size < graph.order >> 1;
  // This tells the main thread that the search has not hung, and which graph to report if it does.
  recordCurrentGraph(graph);
  // The surplus edges are arbitrary edges of the matching. What matters is their number.
  const obstacles: Path[] = couldBeLarger ? maximumMatching(graph).matching.slice(output.size) : [];
  let twoPaths = output.twoPaths;
  for (let merge = findMerge(graph, twoPaths); merge; merge = findMerge(graph, twoPaths)) {
    const [before, middle, after] = merge;
    obstacles.push([...before, ...middle, ...after]);
    twoPaths = twoPaths.filter(([u]) => u !== middle[0]);
  }
  return obstacles;
}
