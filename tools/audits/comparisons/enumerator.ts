/**
 * Tests the enumerator, which must list each graph of a family (a class of graphs with a given
 * number of vertices) exactly once, up to isomorphism. It can list a family whole, or in disjoint
 * parts called shards.
 *
 * Graphs that differ in an invariant are not isomorphic. So if the enumerator lists the published
 * number of graphs, and all their invariants differ, then none is repeated and none is missing.
 */
import { countGraphs, enumerateGraphs, type Family } from '../../../exhaustive/graph-enum';
import { knownCount } from '../../../exhaustive/graph-enum/known-counts';
import { range } from '../../../properties/generators/families';
import { recordProgress } from '../../../properties/heartbeat';
import type { AuditLog } from '../log';
import { simpleComponents } from './simple-versions';
import type { Graph, Vertex } from '../../../src/graph/graph';
import { DEFAULT_SWEEPS } from '../../runner/defaults';
import { familiesIn } from '../../runner/sweep-jobs';

/** Classes and degree bounds are compared with a filter over all graphs up to this order. */
const FILTERED_ORDER = 7;
const SHARDS = 3;
/**
 * The most graphs in a family that is listed both whole and in shards. A larger family is listed
 * only in shards. The limit is just above the 1044 graphs of 7 vertices.
 */
const MAX_LISTED_TWICE = 1100;

/** Checks every family that `tripath verify` uses by default, and subfamilies of the small ones. */
export function auditEnumerator(log: AuditLog): void {
  for (const family of DEFAULT_SWEEPS.flatMap(familiesIn)) {
    const graphs = auditFamily(log, family, knownCount(family));
    if (family.class === 'all' && family.order <= FILTERED_ORDER) auditSubfamilies(log, graphs);
  }
}

/** Checks that the family has `expected` graphs, all different, and returns them. */
function auditFamily(log: AuditLog, family: Family, expected: number | undefined): Graph[] {
  recordProgress(); // Reports progress, so that the job is not stopped as stalled.
  const name = JSON.stringify(family);
  const graphs = range(SHARDS).flatMap((index) => [
    ...enumerateGraphs({ ...family, shard: { index, count: SHARDS } }),
  ]);
  log.same(`the number of graphs in the shards of ${name}`, graphs.length, expected);
  const different = new Set(graphs.map(invariantOf)).size;
  log.same(`the number of different graphs in ${name}`, different, expected);
  const allBelong = graphs.every((graph) => belongsTo(family, graph));
  log.check(allBelong, `${name} lists a graph that is not of the family`);
  if (graphs.length > MAX_LISTED_TWICE) return graphs;

  const whole = [...enumerateGraphs(family)].map(labellingOf).sort();
  const inShards = graphs.map(labellingOf).sort();
  log.check(whole.join() === inShards.join(), `${name} lists other graphs than its shards do`);
  log.same(`the number of graphs counted in ${name}`, countGraphs(family), expected);
  return graphs;
}

/** Checks classes and degree bounds against a filter over `all`, the graphs of one order. */
function auditSubfamilies(log: AuditLog, all: readonly Graph[]): void {
  const { order } = all[0];
  for (const graphClass of ['all', 'connected', 'trees'] as const) {
    // A bound of `order` excludes no graph, so it tests the class alone.
    for (const maxDegree of graphClass === 'all' ? [2, 3, 4] : [3, order]) {
      const family = { class: graphClass, order, maxDegree };
      auditFamily(log, family, all.filter((graph) => belongsTo(family, graph)).length);
    }
  }
}

function belongsTo({ order, class: graphClass, maxDegree = order }: Family, graph: Graph): boolean {
  return (
    graph.order === order &&
    graph.vertices().every((vertex) => graph.neighbours(vertex).length <= maxDegree) &&
    (graphClass === 'all' || simpleComponents(graph).length === 1) &&
    (graphClass !== 'trees' || graph.size === order - 1)
  );
}

/**
 * Identifies a graph of up to 16 vertices with its numbering: one character holds each row of bits.
 */
function labellingOf(graph: Graph): string {
  const rowOf = (u: number): number => graph.neighbours(u).reduce((row, v) => row | (1 << v), 0);
  return String.fromCharCode(...graph.vertices().map(rowOf));
}

/**
 * A number that isomorphic graphs share, and that differs between any two graphs of a family here.
 *
 * It is computed by colour refinement: in each round, every vertex gets a new colour, which is a
 * hash of its own colour and those of its neighbours. That is enough to tell trees apart. Any other
 * graph is refined once for each vertex, with that vertex starting in a colour of its own.
 */
function invariantOf(graph: Graph): number {
  const { order, size } = graph;
  const edges = graph.edges();
  const [colours, received] = [new Array<number>(order), new Array<number>(order)];
  const refine = (marked: Vertex | undefined, rounds: number): number => {
    for (let v = 0; v < order; v++) colours[v] = v === marked ? 1 : 2;
    for (let round = 0; round < rounds; round++) {
      // A vertex's own colour is halved, so that it does not count like that of a neighbour.
      for (let v = 0; v < order; v++) received[v] = colours[v] >> 1;
      for (const edge of edges) {
        received[edge[0]] += colours[edge[1]];
        received[edge[1]] += colours[edge[0]];
      }
      for (let v = 0; v < order; v++) colours[v] = hash(received[v]);
    }
    // Two sums hold more bits than one, which makes a chance collision unlikely. The factor 2²²
    // keeps the result below 2⁴⁸, so the sum of one result for each of up to 8 vertices is exact.
    const sum = colours.reduce((soFar, colour) => soFar + colour, 0);
    const sumOfHashes = colours.reduce((soFar, colour) => soFar + hash(colour), 0);
    return hash(sum) * 2 ** 22 + sumOfHashes;
  };
  // The only graphs here with more than 8 vertices are trees. In n/2 rounds, every vertex has
  // affected the colour of a middle vertex of a longest path of the tree.
  if (size < order && order > 8) return refine(undefined, order >> 1);
  // Three rounds were found by trial. Too few would make the audit fail, and never pass wrongly.
  return graph.vertices().reduce((sum, marked) => sum + refine(marked, 3), 0);
}

/** Hashes a number to 25 bits. The multipliers are arbitrary odd numbers that mix bits well. */
function hash(value: number): number {
  const once = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
  return Math.imul(once ^ (once >>> 13), 0x297a2d39) >>> 7;
}
