/**
 * Lets a thread show another that its work moves on, and on which graph. A thread that loops for
 * ever sends no message, so it keeps this up to date in shared memory, for the gate's watchdog.
 */
import { Graph, type Edge } from '../src/graph/graph';

const [BEATS, PATIENCE, ORDER, SIZE, ENDS] = [0, 1, 2, 3, 4];
/** A graph with more vertices or edges than this is described, and not kept. */
const LARGEST_KEPT = 2000;

/** The memory that one heartbeat takes. */
export const HEARTBEAT_BYTES = Int32Array.BYTES_PER_ELEMENT * (ENDS + 2 * LARGEST_KEPT);

let cells: Int32Array = new Int32Array(new ArrayBuffer(HEARTBEAT_BYTES));

/** From now on, this thread's heartbeat goes to `memory`. */
export function beatInto(memory: SharedArrayBuffer): void {
  cells = new Int32Array(memory);
  beat();
}

/** Notes that the work has moved on. */
export function beat(): void {
  cells[BEATS]++;
}

/** Notes the graph in hand, and the most seconds that one step on it can fairly take, if many. */
export function workingOn(graph: Graph, seconds = 0): void {
  [cells[ORDER], cells[SIZE]] = [graph.order, graph.size];
  let next = ENDS;
  for (let u = 0; u < graph.order && isKept(graph.order, graph.size); u++) {
    for (const v of graph.neighbours(u)) {
      if (u < v) [cells[next++], cells[next++]] = [u, v];
    }
  }
  cells[PATIENCE] = Math.min(Math.ceil(seconds), 2 ** 31 - 1);
  beat();
}

/** What another thread's heartbeat shows. `beats` is 0 until it has begun. */
export function pulseOf(memory: SharedArrayBuffer): { beats: number; seconds: number } {
  const theirs = new Int32Array(memory);
  return { beats: Atomics.load(theirs, BEATS), seconds: Atomics.load(theirs, PATIENCE) };
}

/** A graph's order, 0 if there was no graph, and the graph itself if it was kept. */
export interface CurrentGraph {
  readonly order: number;
  readonly graph?: Graph;
}

/** The graph on which another thread was working. */
export function currentGraphOf(memory: SharedArrayBuffer): CurrentGraph {
  const theirs = new Int32Array(memory);
  const [order, size] = [theirs[ORDER], theirs[SIZE]];
  if (order === 0 || !isKept(order, size)) return { order };
  const edge = (i: number): Edge => [theirs[ENDS + 2 * i], theirs[ENDS + 2 * i + 1]];
  const edges = Array.from({ length: size }, (_, i) => edge(i));
  return { order, graph: Graph.fromEdges(order, edges) };
}

function isKept(order: number, size: number): boolean {
  return order <= LARGEST_KEPT && size <= LARGEST_KEPT;
}
