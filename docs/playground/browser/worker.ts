/**
 * This is the entry point of the web worker that does the slow work of the playground, the
 * interactive page of the docs. For each request it runs a task of ../tasks.ts, and replies with
 * the result or an error message.
 */
import { InputError } from '../../../src/input-error';
import { TASKS, type Tasks } from '../tasks';

interface TaskRequest {
  readonly task: keyof Tasks;
  /** The task's arguments. They have the type `never`, so that they can be passed to any task. */
  readonly args: never[];
}

export type TaskReply = { readonly result: unknown } | { readonly error: string };

async function replyTo({ task, args }: TaskRequest): Promise<TaskReply> {
  try {
    const run: (...args: never[]) => Promise<unknown> = TASKS[task];
    return { result: await run(...args) };
  } catch (error) {
    if (error instanceof InputError) return { error: error.message };
    return { error: `The playground has a bug: ${String(error)}` };
  }
}

addEventListener('message', async ({ data }) => postMessage(await replyTo(data)));
