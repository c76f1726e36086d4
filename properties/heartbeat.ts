/**
 * A heartbeat lets a worker thread tell the main thread that it is making progress, and on which
 * graph. A thread in an endless loop can send no message, so the heartbeat is kept in shared
 * memory. The watchdog in `tools/runner/threads` reads it, and stops a job whose heartbeat has
 * stopped.
 *
 * The memory holds 32-bit cells: a count of beats, the seconds that the job may take between two
 * beats, the numbers of vertices and edges of the current graph, and then the ends of its edges.
 */
import { Graph } from '../src/graph/graph';

/** The index of each cell, in the order given above. The ends of the edges begin at `ENDS`. */
const [BEATS, SECONDS, ORDER, SIZE, ENDS] = [0, 1, 2, 3, 4];
/** For a graph with more vertices or edges than this, only those two numbers are recorded. */
const MAX_RECORDED = 2000;

/** The size of the shared memory of one heartbeat. */
export const HEARTBEAT_BYTES = Int32Array.BYTES_PER_ELEMENT * (ENDS + 2 * MAX_RECORDED);

/** The cells of this thread's own heartbeat. */
let cells: Int32Array = new Int32Array(new ArrayBuffer(HEARTBEAT_BYTES));

/** Makes this thread's heartbeat go to `memory`. Until this is called, nobody can read it. */
export function connectHeartbeat(memory: SharedArrayBuffer): void {
  cells = new Int32Array(memory);
  recordProgress();
}

/** Records that the work has made progress. */
export function recordProgress(): void {
  cells[BEATS]++;
}

/**
 * Records the graph that this thread is working on. `seconds` asks the watchdog to allow that long
 * between beats, for work that is known to be slow.
 */
export function recordCurrentGraph(graph: Graph, seconds = 0): void {
  cells[ORDER] = graph.order;
  cells[SIZE] = graph.size;
  let next = ENDS;
  for (let u = 0; u < graph.order && fitsInMemory(graph.order, graph.size); u++) {
    for (const v of graph.neighbours(u)) {
      if (u < v) [cells[next++], cells[next++]] = [u, v];
    }
  }
  // A cell holds at most 2³¹ − 1.
  cells[SECONDS] = Math.min(Math.ceil(seconds), 2 ** 31 - 1);
  recordProgress();
}

/** Reads another thread's heartbeat. `beats` is 0 until its job has started. */
export function readHeartbeat(memory: SharedArrayBuffer): { beats: number; seconds: number } {
  const otherCells = new Int32Array(memory);
  return { beats: Atomics.load(otherCells, BEATS), seconds: Atomics.load(otherCells, SECONDS) };
}

/** The number of vertices (0 if there was no graph), and the graph itself if it was recorded. */
export interface CurrentGraph {
  readonly order: number;
  readonly graph?: Graph;
}

/** The graph on which another thread was working. */
export function readCurrentGraph(memory: SharedArrayBuffer): CurrentGraph {
  const otherCells = new Int32Array(memory);
  const [order, size] = [otherCells[ORDER], otherCells[SIZE]];
  if (order === 0 || !fitsInMemory(order, size)) return { order };
  return { order, graph: Graph.fromEnds(order, otherCells.subarray(ENDS, ENDS + 2 * size)) };
}

function fitsInMemory(order: number, size: number): boolean {
  return order <= MAX_RECORDED && size <= MAX_RECORDED;
}
