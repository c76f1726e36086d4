/** Runs one task at a time in a worker, so that the page never waits and any task can be ended. */
import { MOST_SECONDS } from '../patience';
import type { Tasks } from '../tasks';
import type { TaskReply } from './worker';

/** The bundled text of worker.ts, which the build puts here. */
declare const WORKER_SOURCE: string;

/** What a task is rejected with when a later one takes its place. */
export class Overtaken extends Error {}

export class Background {
  private readonly url = URL.createObjectURL(
    new Blob([WORKER_SOURCE], { type: 'text/javascript' }),
  );
  private worker?: Worker;
  /** Ends the task in hand, if there is one. */
  private abandon?: (why: Error) => void;

  /** Gives up the task in hand. */
  cancel(): void {
    this.abandon?.(new Overtaken());
  }

  run<Name extends keyof Tasks>(
    task: Name,
    input: Parameters<Tasks[Name]>[0],
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    this.cancel();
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
        `The work was stopped after ${MOST_SECONDS} seconds. Try a smaller graph.`,
      );
      const timer = setTimeout(() => abandon(tooLong), 1000 * MOST_SECONDS);
      worker.onerror = ({ message = 'it cannot start' }) =>
        abandon(new Error(`The solver’s thread has failed: ${message}`));
      worker.onmessage = ({ data }: MessageEvent<TaskReply>) => {
        close();
        if ('complaint' in data) reject(new Error(data.complaint));
        else resolve(data.result as Awaited<ReturnType<Tasks[Name]>>);
      };
      worker.postMessage({ task, input });
    });
  }
}
