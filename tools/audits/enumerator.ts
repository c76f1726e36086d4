import { countGraphs, enumerateGraphs, type Family } from '../../exhaustive/graph-enum';
import { knownCount } from '../../exhaustive/graph-enum/known-counts';
import { range } from '../../properties/generators/families';
import { beat } from '../../properties/heartbeat';
import { invariantOf } from './checks/invariant';
import { AuditLog } from './checks/log';
import { plainComponents } from './checks/plain';
import type { Graph } from '../../src/graph/graph';
import { DEFAULT_SWEEPS } from '../runner/defaults';
import type { Audit } from '../runner/audit';

/** Classes and degree bounds are compared with a filter over all graphs up to this order. */
const FILTERED_ORDER = 7;
const SHARDS = 3;
/** A larger family is listed only in shards, as the sweep lists it. */
const MOST_LISTED_TWICE = 1100;

/** Graphs that differ in an invariant are not isomorphic, so the right number of them is all. */
export const enumerator: Audit = {
  id: 'enumerator',
  description:
    'The enumerator lists the published number of graphs, no two of them isomorphic, ' +
    'whole or in shards.',
  tier: 'controls',
  seconds: 0.4,
  run() {
    const log = new AuditLog();
    for (const { class: graphClass, maxOrder } of DEFAULT_SWEEPS) {
      for (let order = 1; order <= maxOrder; order++) {
        const family = { class: graphClass, order };
        const graphs = auditFamily(log, family, knownCount(family));
        if (graphClass === 'all' && order <= FILTERED_ORDER) auditSubfamilies(log, graphs);
      }
    }
    return log;
  },
};

function auditFamily(log: AuditLog, family: Family, expected: number | undefined): Graph[] {
  beat();
  const name = JSON.stringify(family);
  const graphs = range(SHARDS).flatMap((index) => [
    ...enumerateGraphs({ ...family, shard: { index, count: SHARDS } }),
  ]);
  log.same(`the number of graphs in the shards of ${name}`, graphs.length, expected);
  log.same(
    `the number of different graphs in ${name}`,
    new Set(graphs.map(invariantOf)).size,
    expected,
  );
  log.check(
    graphs.every((graph) => belongsTo(family, graph)),
    `${name} lists a graph that is not of the family`,
  );
  if (graphs.length > MOST_LISTED_TWICE) return graphs;

  const [whole, inShards] = [[...enumerateGraphs(family)], graphs].map((list) =>
    list.map(labellingOf).sort(),
  );
  log.check(whole.join() === inShards.join(), `${name} lists other graphs than its shards do`);
  log.same(`the number of graphs counted in ${name}`, countGraphs(family), expected);
  return graphs;
}

function auditSubfamilies(log: AuditLog, all: readonly Graph[]): void {
  const { order } = all[0];
  for (const graphClass of ['all', 'connected', 'trees'] as const) {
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
    (graphClass === 'all' || plainComponents(graph).length === 1) &&
    (graphClass !== 'trees' || graph.size === order - 1)
  );
}

/** A character for each vertex, which holds its neighbours as bits. For up to 16 vertices. */
function labellingOf(graph: Graph): string {
  const rowOf = (u: number): number => graph.neighbours(u).reduce((row, v) => row | (1 << v), 0);
  return String.fromCharCode(...graph.vertices().map(rowOf));
}
