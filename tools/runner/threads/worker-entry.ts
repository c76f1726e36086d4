import { beatInto } from '../../../properties/heartbeat';

/** A task, the module whose default export does it, and the memory for its heartbeat. */
export interface Assignment {
  readonly module: string;
  readonly task: unknown;
  readonly heartbeat: SharedArrayBuffer;
}

/** What each thread of the pool runs. */
export default async function work({ module, task, heartbeat }: Assignment): Promise<unknown> {
  const { default: doTask } = (await import(module)) as { default: (task: unknown) => unknown };
  beatInto(heartbeat);
  return doTask(task);
}
