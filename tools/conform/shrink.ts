/**
 * Turns a failure on a batch of graphs into a failure on one small graph. The program under test is
 * somebody else's solver, which gets a whole batch each time it is started. A failure is a wrong
 * answer, a crash, unreadable output or a timeout. This file first finds a graph on which the
 * program fails when that graph is its only input, and then deletes vertices and edges for as long
 * as the program still fails.
 */
import { canShrinkFully, smallerGraphs } from '../../properties/generators/smaller-graphs';
import type { TestGraph } from '../../properties/generators/test-graph';
import { batches, runBatch, type BatchOptions, type ProgramFailure as Failure } from './batch';

/** Yields the failure after each step, so that an interrupted run can report the latest one. */
export async function* shrink(first: Failure, options: BatchOptions): AsyncGenerator<Failure> {
  yield first;
  let failure = await isolate(first, options);
  while (failure !== undefined) {
    yield failure;
    // A timeout is not shrunk, because each step would cost a whole wait.
    if (failure.minimal || failure.kind === 'timeout') return;
    failure = await shrinkOnce(failure, options);
  }
}

/**
 * Returns a failure on some smaller graph. If the program is right on all of them, it returns the
 * same failure, marked as minimal. The result is undefined if neither could be established, for
 * example because a smaller graph timed out.
 */
async function shrinkOnce(current: Failure, options: BatchOptions): Promise<Failure | undefined> {
  // `canShrinkFully` is false for a large graph. `smallerGraphs` then deletes only large groups of
  // vertices or edges, which cannot show that the graph is minimal.
  let minimal = canShrinkFully(current.testGraph.graph);
  // With `true`, the first candidates lack many vertices or edges, which saves starts of the
  // program.
  for (const candidates of batches(smallerGraphs(current.testGraph, true))) {
    // A program is not required to handle the graph with no vertices.
    const batch = candidates.filter(({ graph }) => graph.order > 0);
    if (batch.length === 0) continue;
    const { failure, undecided } = await runBatch(batch, options);
    if (failure?.kind === 'timeout') return undefined;
    if (failure !== undefined) return isolate(failure, options);
    // An answer that could not be checked in time may have been wrong.
    if (undecided > 0) minimal = false;
  }
  return minimal ? { ...current, minimal } : undefined;
}

/**
 * Looks for a failure with one graph of the batch as the only input. It tries `failure.testGraph`,
 * the graph whose answer was wrong or missing, and then bisects the batch. There may be no such
 * failure if the program is random or keeps state between graphs.
 */
async function isolate(failure: Failure, options: BatchOptions): Promise<Failure | undefined> {
  if (failure.batch.length === 1) return failure;
  const isTimeout = failure.kind === 'timeout';
  const failureOn = async (testGraph: TestGraph): Promise<Failure | undefined> => {
    const again = (await runBatch([testGraph], options)).failure;
    // A timeout makes the verdict `incomplete`, so it must not replace a definite failure.
    return isTimeout || again?.kind !== 'timeout' ? again : undefined;
  };
  // Each half that hangs costs a whole wait, so bisection waits a tenth as long, but at least 2
  // seconds. That may select the wrong graph, so the selected graph gets the full timeout.
  const shorterWait = Math.min(options.timeout, Math.max(2, options.timeout / 10));
  const bisecting = isTimeout ? { ...options, timeout: shorterWait } : options;
  return (await failureOn(failure.testGraph)) ?? failureOn(await bisect(failure.batch, bisecting));
}

/** Halves the batch down to one graph. If the first half passes, the second is assumed to fail. */
async function bisect(batch: readonly TestGraph[], options: BatchOptions): Promise<TestGraph> {
  if (batch.length === 1) return batch[0];
  const firstHalf = batch.slice(0, Math.floor(batch.length / 2));
  const { failure } = await runBatch(firstHalf, options);
  return bisect(failure ? firstHalf : batch.slice(firstHalf.length), options);
}
