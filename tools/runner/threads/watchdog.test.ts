import {
  recordProgress,
  connectHeartbeat,
  readCurrentGraph,
  recordCurrentGraph,
} from '../../../properties/heartbeat';
import { pathGraph } from '../../../properties/generators/families';
import { Watchdog } from './watchdog';

beforeEach(() => jest.useFakeTimers({ doNotFake: ['performance'] }));
afterEach(() => jest.useRealTimers());

/** A watchdog over one job, on a clock that the test moves. */
function watching() {
  let used = 0;
  const onStall = jest.fn();
  const heartbeat = new Watchdog(() => used).watch(10, onStall);
  const pass = (wallSeconds: number, processorSeconds: number) => {
    used += processorSeconds;
    jest.advanceTimersByTime(1000 * wallSeconds);
  };
  return { heartbeat, onStall, pass };
}

test('a job that computes in silence stalls, and its graph is known', () => {
  const { heartbeat, onStall, pass } = watching();
  const { graph } = pathGraph(4);
  connectHeartbeat(heartbeat);
  recordCurrentGraph(graph);
  pass(1, 1);
  pass(1, 9);
  expect(onStall).not.toHaveBeenCalled();
  pass(1, 1e5);
  expect(onStall).toHaveBeenCalled();
  expect(readCurrentGraph(heartbeat)).toEqual({ order: 4, graph });
});

test('a job never stalls while it waits its turn, gets no processor, beats, or asks for time', () => {
  const { heartbeat, onStall, pass } = watching();
  pass(1, 1e5);
  connectHeartbeat(heartbeat);
  pass(3600, 1);
  for (let i = 0; i < 5; i++) {
    recordProgress();
    pass(1, 1e5);
  }
  recordCurrentGraph(pathGraph(4).graph, Infinity);
  pass(1, 1e5);
  pass(1, 1e5);
  expect(onStall).not.toHaveBeenCalled();
});
