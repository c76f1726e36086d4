import type { GraphDriver } from '../../properties/drivers/graph-driver';
import type { Specimen } from '../../properties/generators/specimen';
import { Graph } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';
import { checkGraphs, driverFor, type CheckResult, type CheckSettings } from './check-graphs';

/** A specimen as plain data, which can pass between threads. */
export interface Packed extends Omit<Specimen, 'graph' | 'start' | 'optimum'> {
  readonly order: number;
  readonly ends: Int32Array;
  readonly start?: readonly Path[];
  readonly optimum?: readonly Path[];
}

/** What a worker of `check` is handed. */
export interface CheckTask {
  readonly settings: CheckSettings;
  readonly batch: readonly Packed[];
}

export function pack({ graph, start, optimum, ...rest }: Specimen): Packed {
  const ends = new Int32Array(2 * graph.size);
  let next = 0;
  for (let u = 0; u < graph.order; u++) {
    for (const v of graph.neighbours(u)) if (u < v) [ends[next++], ends[next++]] = [u, v];
  }
  return { ...rest, order: graph.order, ends, start: start?.paths, optimum: optimum?.paths };
}

function unpack({ order, ends, start, optimum, ...rest }: Packed): Specimen {
  return {
    ...rest,
    graph: Graph.fromEnds(order, ends),
    start: start && new Partition(start),
    optimum: optimum && new Partition(optimum),
  };
}

/** A pool serves one check, so its threads keep their drivers. One that throws is dropped. */
let kept: GraphDriver | undefined;

/** Checks one batch of graphs. */
export default async function checkBatch({ settings, batch }: CheckTask): Promise<CheckResult> {
  const driver = kept ?? driverFor(settings);
  kept = undefined;
  const result = await checkGraphs(batch.map(unpack), settings, driver);
  kept = driver;
  return result;
}
