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

export class WorkerClient {
  private readonly url = URL.createObjectURL(
    new Blob([WORKER_SOURCE], { type: 'text/javascript' }),
  );
  private worker?: Worker;
  /** Rejects the running task, and terminates its worker. It is undefined while no task runs. */
  private abandon?: (why: Error) => void;

  /** Cancels the running task, if there is one, and starts this one. */
  run<Name extends keyof Tasks>(
    task: Name,
    input: Parameters<Tasks[Name]>[0],
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    this.abandon?.(new TaskCancelled());
    const worker = (this.worker ??= new Worker(this.url));
    return new Promise((resolve, reject) => {
      const close = (): void => {
        clearTimeout(timer);
        this.abandon = undefined;
        worker.onmessage = worker.onerror = null;
      };
      const abandon = (this.abandon = (why): void => {
        close();
        worker.terminate();
        this.worker = undefined;
        reject(why);
      });
      const tooLong = new Error(
        `The work was stopped after ${SECONDS_PER_TASK} seconds. Try a smaller graph.`,
      );
      const timer = setTimeout(() => abandon(tooLong), 1000 * SECONDS_PER_TASK);
      worker.onerror = ({ message = 'it cannot start' }) =>
        abandon(new Error(`The solver’s thread has failed: ${message}`));
      worker.onmessage = ({ data }: MessageEvent<TaskReply>) => {
        close();
        if ('error' in data) reject(new Error(data.error));
        else resolve(data.result as Awaited<ReturnType<Tasks[Name]>>);
      };
      worker.postMessage({ task, input });
    });
  }
}
