import { EventEmitter } from 'node:events';
import { Worker } from 'node:worker_threads';
import { solveExactly } from '../api/solve';
import { disjointUnion } from '../graph/operations';
import { gapChain } from './graphs.fixtures';

jest.mock('node:worker_threads', () => ({
  ...jest.requireActual('node:worker_threads'),
  Worker: jest.fn(),
}));

const edges = disjointUnion([gapChain(3), gapChain(4)]).edges();
const failure = (code: string) => Object.assign(new Error(code), { code });

function refusing(code: string): never {
  throw failure(code);
}

/** A thread that answers its task with this event. */
function emitting(event: string, value: unknown) {
  const thread = new EventEmitter();
  const postMessage = () => setImmediate(() => thread.emit(event, value));
  return Object.assign(thread, { postMessage, terminate: async () => 1 });
}

function startThreadsBy(start: () => unknown) {
  jest
    .mocked(Worker)
    .mockReset()
    .mockImplementation(start as never);
}

test.each([
  ['the system refuses a thread', () => refusing('ERR_WORKER_INIT_FAILED')],
  ['threads are forbidden', () => refusing('ERR_ACCESS_DENIED')],
  ['the thread dies as it starts', () => emitting('error', failure('ERR_WORKER_INIT_FAILED'))],
  ['WebAssembly gets no memory', () => emitting('message', { kind: 'cannot start' })],
])('if %s, the search tries once and keeps what it has', async (_, start) => {
  startThreadsBy(start);
  const answer = await solveExactly(edges);
  expect(answer).toMatchObject({ paths: { length: 35 }, lowerBound: 28, optimal: false });
  expect(Worker).toHaveBeenCalledTimes(1);
});

test('any other failure of the thread is an error', async () => {
  startThreadsBy(() => emitting('error', failure('MODULE_NOT_FOUND')));
  await expect(solveExactly(edges)).rejects.toThrow('HiGHS failed: MODULE_NOT_FOUND');
});
