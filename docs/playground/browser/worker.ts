/**
 * This is the entry point of the web worker that does the slow work of the playground, the
 * interactive page of the docs. For each request it runs a task of ../tasks.ts, and replies with
 * the result or an error message.
 */
import { InputError } from '../../../src/input-error';
import { TASKS, type Tasks } from '../tasks';

export interface TaskRequest {
  readonly task: keyof Tasks;
  /** The task's argument. Its type is `never` so that it can be passed to any of the tasks. */
  readonly input: never;
}

export type TaskReply = { readonly result: unknown } | { readonly error: string };

async function replyTo({ task, input }: TaskRequest): Promise<TaskReply> {
  try {
    return { result: await TASKS[task](input) };
  } catch (error) {
    if (error instanceof InputError) return { error: error.message };
    return { error: `The playground has a bug: ${String(error)}` };
  }
}

addEventListener(
  'message',
  ({ data }: MessageEvent<TaskRequest>) => void replyTo(data).then(postMessage),
);
