/**
 * Lets the playground, the interactive page of the docs, run one task of ../tasks.ts at a time in a
 * web worker, so that the page stays responsive. A running task cannot be interrupted, so it is
 * cancelled by terminating the worker, and the next task starts a new one.
 */
import { SECONDS_PER_TASK } from '../limits';
import type { Tasks } from '../tasks';
import type { TaskReply } from './worker';

/** The bundled text of worker.ts, which the build puts here. */
declare const WORKER_SOURCE: string;

/** A task is rejected with this error when a newer task replaces it. */
export class TaskCancelled extends Error {}

const WORKER_URL = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
const TOO_SLOW = `The work was stopped after ${SECONDS_PER_TASK} seconds. Try a smaller graph.`;

/** The worker that finished the last task, unless it has been given a new one. */
let idleWorker: Worker | undefined;
/** Rejects the latest task. It does nothing if that task has ended. */
let cancelLatest: (() => void) | undefined;

/** Cancels the running task, if there is one, and runs this one. */
export async function runTask<Name extends keyof Tasks>(
  task: Name,
  ...args: Parameters<Tasks[Name]>
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  cancelLatest?.();
  const worker = idleWorker ?? new Worker(WORKER_URL);
  idleWorker = undefined;
  // Only the first of these four events has an effect, because a promise is settled only once.
  const reply = await new Promise<TaskReply>((resolve, reject) => {
    cancelLatest = () => reject(new TaskCancelled());
    setTimeout(() => reject(new Error(TOO_SLOW)), 1000 * SECONDS_PER_TASK);
    worker.onerror = ({ message = 'it cannot start' }) =>
      reject(new Error(`The solver’s thread has failed: ${message}`));
    worker.onmessage = ({ data }) => resolve(data);
    worker.postMessage({ task, args });
  }).catch((error: unknown) => {
    worker.terminate();
    throw error;
  });
  idleWorker = worker;
  if ('error' in reply) throw new Error(reply.error);
  return reply.result as Awaited<ReturnType<Tasks[Name]>>;
}
