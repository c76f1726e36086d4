/**
 * This file creates the pools of worker threads on which graphs are enumerated and the checks of
 * `tripath verify` run. The library Piscina manages the threads.
 */
import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { workerEntry } from '../src/worker-thread';

/** The number of threads to use when the user gives no `--workers`: one for each core. */
export function defaultWorkers(): number {
  return availableParallelism();
}

type PoolOptions = ConstructorParameters<typeof Piscina>[0];

/**
 * A pool of `workers` threads, each of which runs tasks through the default export of a module.
 * Give the module's path without its extension, so that the call works from source and compiled.
 */
export function createPool<Task, Result>(
  module: string,
  workers: number,
  options: PoolOptions = {},
): Piscina<Task, Result> {
  return new Piscina<Task, Result>({
    minThreads: workers,
    maxThreads: workers,
    ...options,
    ...workerEntry(module),
  });
}
