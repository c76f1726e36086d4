/**
 * The module that every thread of `workers.ts` runs. It loads the module that does the real work,
 * and connects the heartbeat, the shared memory in which the task shows the watchdog that it is
 * making progress.
 */
import { beatInto } from '../../../properties/heartbeat';

/** A task, the module whose default export does it, and the memory for its heartbeat. */
export interface Assignment {
  readonly module: string;
  readonly task: unknown;
  readonly heartbeat: SharedArrayBuffer;
}

/**
 * The heartbeat starts after the import, so that the time spent loading does not count as silence.
 */
export default async function work({ module, task, heartbeat }: Assignment): Promise<unknown> {
  const { default: doTask } = (await import(module)) as { default: (task: unknown) => unknown };
  beatInto(heartbeat);
  return doTask(task);
}
