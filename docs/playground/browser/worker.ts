/** The entry point of the worker. It answers each order with one reply. */
import { InputError } from '../../../src/input-error';
import { TASKS, type Tasks } from '../tasks';

export interface Order {
  readonly task: keyof Tasks;
  readonly input: never;
}

export type TaskReply = { readonly result: unknown } | { readonly complaint: string };

async function replyTo({ task, input }: Order): Promise<TaskReply> {
  try {
    return { result: await TASKS[task](input) };
  } catch (error) {
    const isOfInput = error instanceof InputError;
    return {
      complaint: isOfInput ? error.message : `The playground has a fault: ${String(error)}`,
    };
  }
}

addEventListener(
  'message',
  ({ data }: MessageEvent<Order>) => void replyTo(data).then(postMessage),
);
