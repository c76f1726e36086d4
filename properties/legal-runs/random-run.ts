/**
 * This file makes one *legal run* at random: a run of APPROX, the paper's algorithm, in which each
 * choice that the paper leaves open is random. It is used on graphs that have too many runs to
 * follow them all.
 *
 * APPROX partitions a graph into *singletons*, *2-paths* and *3-paths*, which are paths of one, two
 * and three vertices.
 * - Step 1 finds a maximum matching.
 * - Step 2 attaches unmatched vertices to the edges of that matching, which makes 3-paths. A second
 *   matching decides which vertex goes to which edge.
 * - Step 3 removes singletons along *saving paths*. A saving path leads from a singleton through
 *   any number of 3-paths, each from its midpoint to an end, to a 2-path. Its edges are *swapped*:
 *   those in the partition leave it, and the others enter it. For example, the saving path s, w, u,
 *   x turns s, u–w–v and x–y into s–w–v and u–x–y.
 * - Step 4 makes *merges*, each of which cuts a 6-path that consists of three 2-paths into halves.
 *
 * `partition.recut(paths)` returns the partition in which `paths` replace the paths that share a
 * vertex with them.
 */
import { Graph, type Edge, type Vertex } from '../../src/graph/graph';
import type { Matching } from '../../src/graph/matching';
import { inducedSubgraph } from '../../src/graph/operations';
import { isMidpoint, type Partition, type Path } from '../../src/graph/partition';
import { maximumMatching } from '../../src/solver/step-1-matching';
import type { Random } from '../generators/random';
import { attached, partitionOfMatching, partnerOf } from './attachments';
import { halves } from './merges';
import type { Start } from './stages';
import type { Iteration, Run } from './run';
import { swapped } from './saving-paths';

/**
 * A random legal run. If `start` is given, it is taken as the result of Steps 1 and 2. Only the two
 * matchings are found by the solver's code, which is checked separately.
 */
export function randomRun(graph: Graph, random: Random, start = randomStart(graph, random)): Run {
  const saves: Iteration[] = [];
  const merges: Iteration[] = [];
  let partition = start.partition;
  let path: Path | undefined;
  while ((path = randomSavingPath(graph, partition, random))) {
    const paths = swapped(partition, path);
    saves.push({ kind: 'save', savingPath: path, paths });
    partition = partition.recut(paths);
  }
  while ((path = randomSixPath(graph, partition, random))) {
    const paths = halves(path);
    merges.push({ kind: 'merge', sixPath: path, paths });
    partition = partition.recut(paths);
  }
  return { start, saves, merges };
}

/** The solver's maximum matching, found under a random numbering of the vertices. */
function randomMaximumMatching(graph: Graph, random: Random): Matching {
  const shuffled = random.shuffle(graph.vertices());
  const { matching } = maximumMatching(inducedSubgraph(graph, shuffled));
  return matching.map(([u, v]) => [shuffled[u], shuffled[v]]);
}

/**
 * Steps 1 and 2. The second matching is found in the bipartite graph G′, which joins each unmatched
 * vertex to the matching edges that have an end adjacent to it.
 */
function randomStart(graph: Graph, random: Random): Start {
  const matching = randomMaximumMatching(graph, random);
  const matched = partitionOfMatching(graph.order, matching);
  // In G′, each matching edge is represented by its first end.
  const edgesOfGPrime = matched.singletons.flatMap((unmatched) =>
    graph.neighbours(unmatched).map((end): Edge => [unmatched, matched.pathOf(end)[0]]),
  );
  const second = randomMaximumMatching(Graph.fromEdges(graph.order, edgesOfGPrime), random);
  const attachments = second.map(([a, b]): Edge => {
    const [unmatched, firstEnd] = matched.pathOf(a).length === 1 ? [a, b] : [b, a];
    const ends = matched.pathOf(firstEnd).filter((end) => graph.hasEdge(unmatched, end));
    return [unmatched, random.shuffle(ends)[0]];
  });
  const partition = matched.recut(attachments.map((edge) => attached(matched, edge)));
  return { matching, attachments, partition };
}

/**
 * A saving path, or undefined if there is none. The search is depth first, so that the path is
 * seldom a shortest one.
 */
function randomSavingPath(graph: Graph, partition: Partition, random: Random): Path | undefined {
  const entered = new Set<Vertex>();
  const pending = random.shuffle(partition.singletons).map((singleton): Path => [singleton]);
  for (let soFar = pending.pop(); soFar !== undefined; soFar = pending.pop()) {
    const last = soFar[soFar.length - 1];
    const path = partition.pathOf(last);
    if (path.length === 2) return soFar;
    if (entered.has(last)) continue;
    entered.add(last);
    const onwards = isMidpoint(last, path)
      ? [path[0], path[2]]
      : graph.neighbours(last).filter((next) => mayEnter(next, partition.pathOf(next)));
    for (const next of random.shuffle(onwards)) pending.push([...soFar, next]);
  }
  return undefined;
}

/** A saving path may go on to either end of a 2-path, or to the midpoint of a 3-path. */
function mayEnter(vertex: Vertex, path: Path): boolean {
  return path.length === 2 || isMidpoint(vertex, path);
}

/** The six vertices of a merge of Step 4, in order along their path. */
function randomSixPath(graph: Graph, partition: Partition, random: Random): Path | undefined {
  // The 6-path is x′, x, u, v, y, y′, where u–v is the `middle` 2-path.
  for (const middle of random.shuffle(partition.twoPaths)) {
    const isOuterEnd = (x: Vertex): boolean =>
      partition.pathOf(x).length === 2 && !middle.includes(x);
    const [nextToU, nextToV] = middle.map((end) =>
      random.shuffle(graph.neighbours(end).filter(isOuterEnd)),
    );
    for (const x of nextToU) {
      const y = nextToV.find((end) => partition.pathOf(end) !== partition.pathOf(x));
      if (y !== undefined) {
        return [partnerOf(partition, x), x, ...middle, y, partnerOf(partition, y)];
      }
    }
  }
  return undefined;
}
