/**
 * This is the worker of `tripath check`, the command that tests mathematical claims on a user's
 * graphs. It checks one batch of graphs on a thread of the pool. Objects lose their classes when
 * they pass between threads, so the graphs are sent in a packed form.
 */
import type { GraphDriver } from '../../properties/drivers/graph-driver';
import type { TestGraph } from '../../properties/generators/test-graph';
import { Graph } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';
import { checkGraphs, driverFor, type CheckResult, type CheckSettings } from './check-graphs';

/** A test graph (a graph, perhaps with a starting partition and an optimum) as plain data. */
export interface Packed extends Omit<TestGraph, 'graph' | 'start' | 'optimum'> {
  readonly order: number;
  /** The two ends of each edge, one edge after another. */
  readonly ends: Int32Array;
  readonly start?: readonly Path[];
  readonly optimum?: readonly Path[];
}

/** The task that a thread receives. */
export interface CheckTask {
  readonly settings: CheckSettings;
  readonly batch: readonly Packed[];
}

export function pack({ graph, start, optimum, ...rest }: TestGraph): Packed {
  const ends = new Int32Array(2 * graph.size);
  let next = 0;
  for (let u = 0; u < graph.order; u++) {
    for (const v of graph.neighbours(u)) if (u < v) [ends[next++], ends[next++]] = [u, v];
  }
  return { ...rest, order: graph.order, ends, start: start?.paths, optimum: optimum?.paths };
}

function unpack({ order, ends, start, optimum, ...rest }: Packed): TestGraph {
  return {
    ...rest,
    graph: Graph.fromEnds(order, ends),
    start: start && new Partition(start),
    optimum: optimum && new Partition(optimum),
  };
}

/**
 * The driver of the previous batch. A driver tests the claims on one graph after another, and
 * counts how often each claim was tested. A pool serves one check with fixed settings, so a thread
 * can reuse its driver, whose caches make it quicker.
 *
 * A batch that throws leaves its counts in the driver, so the driver is stored only after success.
 */
let lastDriver: GraphDriver | undefined;

/** Checks one batch of graphs. */
export default async function checkBatch({ settings, batch }: CheckTask): Promise<CheckResult> {
  const driver = lastDriver ?? driverFor(settings);
  lastDriver = undefined;
  const result = await checkGraphs(batch.map(unpack), settings, driver);
  lastDriver = driver;
  return result;
}
