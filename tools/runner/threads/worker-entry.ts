/**
 * The module that every thread of `workers.ts` runs. It loads the module that does the real work,
 * and connects the heartbeat, a counter in shared memory that the task increments as it makes
 * progress. The main thread stops a task whose counter stays unchanged for too long.
 */
import { connectHeartbeat } from '../../../properties/heartbeat';

/** A task, the module whose default export does it, and the memory for its heartbeat. */
export interface Assignment {
  readonly module: string;
  readonly task: unknown;
  readonly heartbeat: SharedArrayBuffer;
}

/** Does one task. The heartbeat starts after the import, so that loading is not timed. */
export default async function work({ module, task, heartbeat }: Assignment): Promise<unknown> {
  const { default: doTask } = (await import(module)) as { default: (task: unknown) => unknown };
  // From now on, the progress that this thread records goes to this counter.
  connectHeartbeat(heartbeat);
  return doTask(task);
}
