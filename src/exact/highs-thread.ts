/**
 * Runs the integer programming solver HiGHS on a worker thread, to search for a partition of a
 * graph into the fewest paths of at most three vertices. HiGHS blocks its thread while it works,
 * and on a large model it seldom checks its own time limit. So the only way to keep a deadline is
 * to end the thread. A separate thread also lets the process go on if HiGHS runs out of memory.
 */
import { on } from 'node:events';
import { join } from 'node:path';
import { MessageChannel, type Worker } from 'node:worker_threads';
import type { Edge } from '../graph/graph';
import type { Path } from '../graph/partition';
import { startWorker } from '../worker-thread';
import type { Deadline } from './deadline';

/** A graph, and a partition of it to start from. */
export interface HighsTask {
  readonly order: number;
  readonly edges: readonly Edge[];
  readonly start: readonly Path[];
}

/** A partition that HiGHS found, or its floating-point bound on the optimum. Neither is checked. */
export type Improvement =
  | { readonly kind: 'paths'; readonly paths: readonly Path[] }
  | { readonly kind: 'bound'; readonly bound: number };

/** What the thread sends: any number of improvements, and then how the search ended. */
export type HighsMessage =
  Improvement | { readonly kind: 'done' | 'out of memory' | 'cannot start' };

/**
 * A thread takes longer to start than most tasks take, so it is kept this long for the next task.
 */
const IDLE_MILLISECONDS = 1000;

/** These errors only end the search early. What it has found so far is still used. */
const EARLY_ENDS = ['ABORT_ERR', 'ERR_WORKER_OUT_OF_MEMORY'];

/** The address space in which a thread is sure to start and to load HiGHS's code. */
const THREAD_BYTES = 2 ** 29;

/** The idle threads, each with the timer that will end it. */
const idle = new Map<Worker, NodeJS.Timeout>();

/**
 * The deadlines of the searches for which HiGHS could not start. One search may call `runHighs`
 * many times, always with the same `Deadline` object. After a failure to start, its later calls
 * return at once.
 */
const failedToStart = new WeakSet<Deadline>();

/**
 * Yields each improvement until HiGHS is done, runs out of memory or reaches the deadline. It
 * yields nothing if HiGHS cannot start.
 */
export async function* runHighs(task: HighsTask, deadline: Deadline): AsyncGenerator<Improvement> {
  if (failedToStart.has(deadline)) return;
  const worker = takeWorker();
  if (worker === undefined) return void failedToStart.add(deadline);
  const stop = new AbortController();
  const cancelTimer = deadline.whenPassed(() => stop.abort());
  let isReusable = false;
  try {
    worker.postMessage(task);
    // The loop ends if the thread exits. It throws at the deadline, or if the thread fails.
    const options = { signal: stop.signal, close: ['exit'] };
    const messages: AsyncIterable<HighsMessage[]> = on(worker, 'message', options);
    for await (const [message] of messages) {
      isReusable = message.kind === 'done';
      if (message.kind === 'cannot start') failedToStart.add(deadline);
      if (message.kind !== 'paths' && message.kind !== 'bound') return;
      yield message;
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    if (code === 'ERR_WORKER_INIT_FAILED') failedToStart.add(deadline);
    else if (!EARLY_ENDS.includes(code)) {
      throw new Error(`HiGHS failed: ${message}`, { cause: error });
    }
  } finally {
    cancelTimer();
    if (isReusable) keepIdle(worker);
    else await discard(worker);
  }
}

/** Returns an idle thread or a new one, or undefined if the system does not allow one. */
function takeWorker(): Worker | undefined {
  // This loop takes only the first idle thread, if there is one.
  for (const [worker, timer] of idle) {
    clearTimeout(timer);
    idle.delete(worker);
    worker.ref();
    return worker;
  }
  if (!hasRoomForThread()) return undefined;
  try {
    return startWorker(join(__dirname, 'highs-worker'));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ERR_WORKER_INIT_FAILED' || code === 'ERR_ACCESS_DENIED') return undefined;
    throw error;
  }
}

/**
 * If a starting thread cannot get memory, V8 aborts the whole process. So this first tries to
 * reserve that much address space. It never writes to the buffer, so no real memory is used.
 */
function hasRoomForThread(): boolean {
  let room: ArrayBuffer;
  try {
    room = new ArrayBuffer(THREAD_BYTES);
  } catch {
    return false;
  }
  // Transferring the buffer to a closed port frees it now, without waiting for garbage collection.
  const { port1: port } = new MessageChannel();
  port.close();
  port.postMessage(undefined, [room]);
  return true;
}

/** Keeps a thread for the next task. It does not keep the process alive meanwhile. */
function keepIdle(worker: Worker): void {
  worker.unref();
  const retire = (): void => {
    idle.delete(worker);
    void discard(worker);
  };
  idle.set(worker, setTimeout(retire, IDLE_MILLISECONDS).unref());
}

/** Ends a thread. An error that it raises while ending is ignored, as its work is not needed. */
async function discard(worker: Worker): Promise<void> {
  await worker.on('error', () => undefined).terminate();
}
