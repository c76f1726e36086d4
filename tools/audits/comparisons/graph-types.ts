/**
 * Tests the types for fractions, graphs and partitions into paths against simple versions of them.
 * The solver and the code that checks its answers share these types, so a fault in a type could
 * affect both in the same way and go unnoticed. Each function writes its comparisons to a log.
 */
import { Fraction } from '../../../src/graph/fraction';
import { Graph } from '../../../src/graph/graph';
import { exposedVertices } from '../../../src/graph/matching';
import { components, disjointUnion, inducedSubgraph } from '../../../src/graph/operations';
import { edgesOf, Partition, type Path } from '../../../src/graph/partition';
import { range } from '../../../properties/generators/families';
import * as large from '../../../properties/generators/large-families';
import type { Random } from '../../../properties/generators/random';
import type { AuditLog } from '../log';
import { isStoredCorrectly, simpleComponents } from './simple-versions';

/** The parts of the audit `graph-types`. */
export const PARTS = [auditFractions, auditGraphs, auditPartitions];

/** Whether a fraction equals above/below. BigInt keeps the cross-multiplication exact. */
function hasValue({ numerator, denominator }: Fraction, above: number, below: number): boolean {
  return BigInt(numerator) * BigInt(below) === BigInt(above) * BigInt(denominator);
}

/** Checks arithmetic on 200 pairs of small random fractions and 100 pairs of large ones. */
function auditFractions(log: AuditLog, random: Random): void {
  for (const bound of range(300).map((i) => (i < 200 ? 7 : 3_000_000))) {
    const [a, c] = range(2).map(() => random.below(2 * bound) - bound);
    const [b, d] = range(2).map(() => 1 + random.below(bound));
    const [x, y] = [Fraction.parse(`${a}/${b}`), new Fraction(c, d)];
    const isRight =
      hasValue(x.plus(y), a * d + c * b, b * d) &&
      hasValue(x.times(y), a * c, b * d) &&
      x.exceeds(y) === a * d > c * b &&
      x.equals(y) === (a * d === c * b) &&
      x.equals(new Fraction(6 * a, 6 * b));
    log.check(isRight, `arithmetic on ${a}/${b} and ${c}/${d} goes wrong`);
  }
  // These two differ by about 10⁻¹³, which a comparison with a tolerance would miss.
  const [third, nearly] = [new Fraction(1, 3), new Fraction(1e12, 3e12 + 1)];
  log.check(third.exceeds(nearly) && !third.equals(nearly), `1/3 is taken for ${nearly}`);
  log.throws('a fraction that would be rounded', 'not an exact', () => new Fraction(2 ** 53));
}

/**
 * Checks small graphs of every density, given with loops and repeated edges, and one large graph.
 */
function auditGraphs(log: AuditLog, random: Random): void {
  // Every fourth graph may be dense, and the others have at most about two edges for each vertex.
  const small = range(40).map((i) =>
    large.randomEdges(i + 1, random.below(i % 4 ? 2 * i + 1 : i * i + 1), random),
  );
  for (const listed of small) {
    const graph = checkOperations(log, listed, random);
    const pairs = graph.vertices().flatMap((u) => range(graph.order).map((v) => [u, v]));
    const adjacent = pairs.filter(([u, v]) => graph.hasEdge(u, v));
    const inLists = graph.vertices().flatMap((u) => graph.neighbours(u).map((v) => [u, v]));
    log.same(`the neighbour lists of ${graph.order} vertices`, inLists, adjacent);
    const eachOnce = adjacent.filter(([u, v]) => u < v);
    log.same(`the edges of ${graph.order} vertices`, graph.edges(), eachOnce);
  }
  const union = disjointUnion(small.map(({ order, edges }) => Graph.fromEdges(order, edges)));
  const isUnionRight = isStoredCorrectly(large.concatenated(small), union);
  log.check(isUnionRight, 'a disjoint union has other edges than its parts');
  // This graph has more than 2¹⁶ vertices, so its vertex numbers do not fit in 16 bits.
  checkOperations(log, large.randomEdges(70_000, 40_000, random), random);
}

/** Builds the graph, checks its storage, components and an induced subgraph, and returns it. */
function checkOperations(log: AuditLog, listed: large.EdgeList, random: Random): Graph {
  const { order, edges } = listed;
  const graph = Graph.fromEdges(order, edges);
  const name = `a graph of ${order} vertices`;
  log.check(isStoredCorrectly(listed, graph), `${name} is stored wrongly`);
  const removed = range(Math.floor(order / 8)).map(() => random.below(order));
  // A large graph caches its components, and must not return them after vertices are removed.
  for (const without of [[], removed]) {
    const isSame =
      components(graph, without).join(' ') === simpleComponents(graph, without).join(' ');
    log.check(isSame, `${name}, less ${without.length} of them, has other components`);
  }
  // The subgraph drops the first 1/32 of the vertices, and numbers the rest in reverse.
  const first = Math.floor(order / 32);
  const kept = range(order - first).map((i) => order - 1 - i);
  const inside = edges.filter(([u, v]) => u >= first && v >= first);
  const renumbered = inside.map(([u, v]) => [order - 1 - u, order - 1 - v] as const);
  const induced = { order: kept.length, edges: renumbered };
  const subgraph = inducedSubgraph(graph, kept);
  log.check(isStoredCorrectly(induced, subgraph), `${name} has a wrong subgraph`);
  return graph;
}

/** Checks the methods of one partition against results that can be read off its paths. */
function auditPartitions(log: AuditLog): void {
  const paths: Path[] = [[5, 0, 7], [3], [6, 1], [2], [9, 4, 8], [10]];
  const partition = new Partition(paths);
  const sizes = { singletons: 3, twoPaths: 1, threePaths: 2 };
  log.same('the sizes of a partition', [partition.size, partition.sizes], [6, sizes]);
  const indices = range(11).map((v) => paths.indexOf(partition.pathOf(v)));
  log.same('the path of each vertex', indices, [0, 2, 3, 1, 4, 0, 2, 0, 4, 4, 5]);
  log.same('the edges of a partition', edgesOf(paths).join(' '), '5,0 0,7 6,1 9,4 4,8');
  // `recut` adds the given paths, and drops every old path that shares a vertex with them.
  const recut = partition.recut([[1, 2]]);
  log.same('a recut partition', recut.paths.toSorted().join(' '), '1,2 10 3 5,0,7 9,4,8');
  // The exposed vertices are those that a matching does not cover.
  log.same('the exposed vertices', exposedVertices(5, [[3, 1]]), [0, 2, 4]);
}
