/**
 * Tests the methods that partition a graph into the fewest paths of at most three vertices: the
 * search over vertex subsets, the rule for forests (`forestOptimum`, an exact algorithm for graphs
 * with no cycle), and the step that builds paths around given centres. (The centre of a path is
 * adjacent to its other vertices, the leaves.) Each method is compared with a simple version or a
 * known result. An optimum that is too large would make every approximation ratio look better than
 * it is.
 *
 * `Facts` is the class that supplies the optimum of a graph to the checks of mathematical claims.
 * In a text such as "012 3a", each word is a sequence of vertices, one for each character. In a
 * partition a word is a path. In a graph it is a walk whose edges the graph has, so "0120" is a
 * triangle. Singletons, 2-paths and 3-paths are paths of one, two and three vertices.
 */
import { checkPartition } from '../../../src/certificates/partition';
import { BestKnown } from '../../../src/exact/best-known';
import { forestOptimum, isForest } from '../../../src/exact/forest';
import { starsAround } from '../../../src/exact/stars';
import { COSTS, SubsetSearch } from '../../../src/exact/subsets';
import { edgesOf, type Partition } from '../../../src/graph/partition';
import { Facts } from '../../../properties/claims/facts';
import { pathGraph, range } from '../../../properties/generators/families';
import * as large from '../../../properties/generators/large-families';
import type { Random } from '../../../properties/generators/random';
import type { AuditLog } from '../log';
import { everyPartition, keyOf, simpleComponents, simpleForestOptimum } from './simple-versions';
import { buildGraph, readGraph, readPartition, readPaths } from '../inputs';
import { EmbeddedGraph } from '../wrong-objects/embedded-graph';

/** The parts of the audit `optimum-methods`. */
export const PARTS = [auditSubsets, auditForests, auditStars, auditUnprovedResults];

/** The cost, for each objective, of a partition with a singletons, b 2-paths and c 3-paths. */
const OBJECTIVES: Record<keyof typeof COSTS, (a: number, b: number, c: number) => number> = {
  paths: (a, b, c) => a + b + c,
  singletons: (a) => a,
  longPaths: (_, b, c) => -(b + c),
  matching: (_, b, c) => (c > 0 ? Infinity : -b),
  pathsOfAtMostTwo: (a, b, c) => (c > 0 ? Infinity : a + b),
};

/**
 * Compares the search over subsets, for each objective, with a list of every partition. It uses 80
 * sparse random graphs of 1 to 10 vertices.
 */
function auditSubsets(log: AuditLog, random: Random): void {
  for (const i of range(80)) {
    const order = 1 + (i % 10);
    const graph = buildGraph(large.randomEdges(order, random.below(order + 5), random));
    const name = `on the edges ${graph.edges().join(' ')}`;
    const all = everyPartition(graph);
    const counts = all.map((paths) =>
      [1, 2, 3].map((k) => paths.filter((path) => path.length === k).length),
    );
    for (const objective of Object.keys(COSTS) as (keyof typeof COSTS)[]) {
      const costs = counts.map(([a, b, c]) => OBJECTIVES[objective](a, b, c));
      const least = costs.reduce((a, b) => Math.min(a, b));
      log.same(`the least cost for ${objective} ${name}`, new Facts(graph).least(objective), least);
      if (objective !== 'paths') continue;
      const listed: string[] = [];
      new SubsetSearch(graph).forEachCheapest((paths) => listed.push(keyOf(paths)));
      const optima = all.filter((paths) => paths.length === least);
      log.same(`the list of optima ${name}`, listed.sort(), optima.map(keyOf).sort());
    }
    const isAcyclic = graph.size + simpleComponents(graph).length === order;
    log.same(`whether there is no cycle ${name}`, isForest(graph), isAcyclic);
  }
}

/** Compares the rule for forests, and the search on small forests, with dynamic programming. */
function auditForests(log: AuditLog, random: Random): void {
  // The arguments are the number of vertices, and how far before a vertex its parent may be
  // numbered. The small forests have up to 30 vertices, the limit of the search over subsets.
  const small = range(120).map((i) => large.randomForest(11 + (i % 20), 1 + (i % 7), random));
  const medium = range(30).map((i) => large.randomForest(40 + 15 * i, 1 + 3 * i, random));
  const deep = large.randomForest(3000, 3, random);
  // The broom is a root with two leaves and with 3000 paths of three vertices hanging from it.
  const renumbered = [...medium, deep, large.broom(3000)].map((each) =>
    large.renumberedAtRandom(each, random),
  );
  // The comb is a path with a leaf on each vertex. It has more than 2¹⁶ vertices.
  const comb = large.withLeaves(large.edgeListOf(pathGraph(33_000)));
  for (const listed of [...small, ...renumbered, comb]) {
    const forest = buildGraph(listed);
    const least = simpleForestOptimum(forest);
    const checkOptimum = (method: string, optimum?: Partition): void => {
      const name = `the optimum by ${method}, on a forest of ${forest.order} vertices,`;
      log.accepted(name, checkPartition(forest, optimum?.paths ?? []));
      log.same(`the size of ${name}`, optimum?.size, least);
    };
    checkOptimum('the rule for forests', forestOptimum(forest));
    if (small.includes(listed)) {
      checkOptimum('the search over subsets', new SubsetSearch(forest).cheapest());
    }
    // `Facts` only chooses one of those two methods, so it is not tried on the larger forests.
    if (forest.order <= 100) checkOptimum('the facts', new Facts(forest).optimum);
  }
}

/**
 * Given the centres of an optimum, `starsAround` must assign every other vertex to one of them,
 * even if that means moving a long chain of earlier assignments.
 */
function auditStars(log: AuditLog): void {
  // This graph has one edge, and 1100 more vertices (the padding) that are adjacent to both its
  // ends and have two leaves each. The centres are the padding and one end of the edge. Only that
  // last centre has room for the other end, so code that stops at a round number of neighbours,
  // such as 1024, fails. The arguments 1100 and 0 are how many padding vertices are numbered before
  // the edge and after it.
  const padded = buildGraph(large.withPadding({ order: 2, edges: [[0, 1]] }, 1100, 0));
  // The 2200 leaves are numbered first, and then the padding.
  const centres = [...range(1100).map((i) => 2200 + i), padded.order - 1];
  const stars = starsAround(padded, centres);
  log.same('the number of paths, if only the last centre has room,', stars.length, 1101);
  for (const count of [2, 3, 10, 1500]) {
    // The centres are 0 to `last`. Each has a leaf of its own, and shares one with the next centre.
    const last = count - 1;
    const ownLeaf = (centre: number): number => count + centre;
    const sharedLeaf = (centre: number): number => 2 * count + centre;
    const chain = range(last).map((i) => [ownLeaf(i), i, sharedLeaf(i), i + 1]);
    // The highest vertex is adjacent only to centre 0. When its turn comes, every centre but the
    // last is full, so each shared leaf must move on to the next centre.
    const edges = edgesOf([...chain, [ownLeaf(last), last], [sharedLeaf(last), 0]]);
    const graph = buildGraph({ order: 3 * count, edges });
    const found = starsAround(graph, range(count));
    log.accepted(`the partition around ${count} centres`, checkPartition(graph, found));
    log.same(`the number of paths around ${count} centres`, found.length, count);
  }
}

/**
 * Checks that no result is accepted without proof. A `BestKnown` holds the best partition and lower
 * bound of an exact search, and must refuse an invalid partition, or a bound above the number of
 * paths in its partition. A graph generator may supply a partition as the `planted` optimum, and
 * `Facts` must use it only if a lower bound confirms it.
 */
function auditUnprovedResults(log: AuditLog): void {
  // `EmbeddedGraph` adds copies of a fixed forest to a graph. Here 200 copies are numbered before a
  // triangle and one after it, to detect a test for cycles that reads only the first or the last
  // component. The `name` is only for messages, and is not used here.
  const triangle = new EmbeddedGraph('0120', { name: '', before: 200, after: 1 });
  log.same('whether a triangle among many paths is a forest', isForest(triangle.graph), false);

  // The search on this cycle starts with 5 paths and a lower bound of 2. A new bound is rounded up,
  // unless it is within rounding error of a whole number, and a weaker bound is ignored.
  const cycle = readGraph('0123456780');
  const known = (): BestKnown => new BestKnown(cycle, readPaths('01 23 45 67 8'), 2);
  const checkRounding = (bound: number, expected: number): void => {
    const best = known();
    best.offerBound(bound);
    log.same(`the bound ${bound}, rounded,`, [best.lowerBound, best.isOptimal], [expected, false]);
  };
  checkRounding(3.000001, 3);
  checkRounding(2.999999, 3);
  // The optimum is 3, so this bound is false. `BestKnown` accepts it because it does not exceed 5.
  checkRounding(3.1, 4);
  checkRounding(1, 2);
  log.throws('a bound above a partition', 'beat its bound', () => known().offerBound(6));
  log.throws('an invalid partition', 'went wrong', () => known().offerPaths(readPaths('012 345')));
  log.throws('a cycle, as a forest,', 'has a cycle', () => forestOptimum(cycle));

  // The second partition has too many paths, and the third uses pairs that are not edges.
  // `searchable: false` forbids the search over subsets, so `Facts` has no other source of an
  // optimum.
  const optimality = { '123 456 780': true, '012 34 56 78': false, '013 245 678': false };
  for (const [text, isOptimal] of Object.entries(optimality)) {
    const planted = readPartition(text);
    const { optimum } = new Facts(cycle, { planted, searchable: false });
    log.same(`whether the planted optimum ${text} is believed`, optimum === planted, isOptimal);
  }
  // A triangle with a leaf on each vertex needs 3 paths, but its certified lower bound is 2.
  const sun = new Facts(readGraph('0120 03 14 25'), { searchable: false });
  log.same('an optimum that no bound proves', sun.optimum?.size, undefined);
}
