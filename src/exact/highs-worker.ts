/**
 * The worker thread on which the integer programming solver HiGHS runs. It receives one task at a
 * time from `highs-thread.ts`: a graph, and a partition of it into paths to improve. It sends back
 * each better partition or lower bound, and then how the search ended.
 */
import { parentPort, type MessagePort } from 'node:worker_threads';
import loadHighs from 'highs';
import { solveWithHighs } from './highs-solve';
import type { HighsMessage, HighsTask } from './highs-thread';

/** Matches the errors of WebAssembly when it cannot get memory, or has used up its 2 GB. */
const OUT_OF_MEMORY = /Aborted|bad_alloc|memory|allocation failed/i;

const port = parentPort as MessagePort;
const report = (message: HighsMessage): void => port.postMessage(message);

async function serve(): Promise<void> {
  const ignore = (): void => undefined;
  const highs = await loadHighs({ print: ignore, printErr: ignore });
  port.on('message', (task: HighsTask) => {
    try {
      solveWithHighs(highs, task, report);
      report({ kind: 'done' });
    } catch (error) {
      reportLackOfMemory(error, 'out of memory');
    }
  });
}

function reportLackOfMemory(error: unknown, kind: 'out of memory' | 'cannot start'): void {
  if (!OUT_OF_MEMORY.test(String(error))) throw error;
  report({ kind });
}

serve().catch((error) => reportLackOfMemory(error, 'cannot start'));
