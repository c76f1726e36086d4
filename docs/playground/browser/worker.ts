/** The entry point of the playground's worker. It runs a task of tasks.ts for each request. */
import { InputError } from '../../../src/input-error';
import { TASKS, type Tasks } from '../tasks';

export interface TaskRequest {
  readonly task: keyof Tasks;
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
