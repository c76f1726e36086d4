/**
 * These limits on time and size keep the playground responsive, even on a phone. The playground is
 * the web page on which a user edits a graph and steps through a run of the algorithm.
 */
import { InputError } from '../../src/input-error';
import { countOf } from '../../src/printable';
import { isDrawable, MAX_EDGES, MAX_VERTICES } from '../../tools/pages/draw/limits';

/**
 * The time limit of the search for a partition into the fewest paths. The algorithm
 * `thirteen-tenths` searches for ways to improve a partition, and its slowest search has the same
 * limit.
 */
export const SECONDS_PER_SEARCH = 10;

/** The page ends any task of its web worker that takes longer than this. */
export const SECONDS_PER_TASK = 60;

/**
 * The worst run is the way of breaking ties that gives the most paths. The search for it may try
 * this many moves, where a move is one change that the algorithm could make to its partition.
 * `tripath explain` allows more, which takes more memory.
 */
export const MAX_MOVES = 300_000;

/** No coordinate of a vertex exceeds this many pixels, because a very long edge is slow to draw. */
export const LARGEST_COORDINATE = 20_000;

/**
 * The limit on the labels' total length. The picture of every step contains the labels, and so does
 * the URL.
 */
const MAX_CHARACTERS = 20_000;

export const SIZE_LIMIT =
  `The playground takes at most ${MAX_VERTICES} vertices and ${MAX_EDGES} edges. ` +
  'The commands “tripath solve” and “tripath explain” take far larger graphs.';

/**
 * Throws an `InputError` unless the playground can show a graph with these labels and `size` edges.
 */
export function checkSize(labels: readonly string[], size: number): void {
  if (!isDrawable({ order: labels.length, size })) {
    const counts = `${countOf(labels.length, 'vertex', 'vertices')} and ${countOf(size, 'edge')}`;
    throw new InputError(`A graph of ${counts} is too large. ${SIZE_LIMIT}`);
  }
  if (labels.join('').length > MAX_CHARACTERS) {
    const limit = `together they may have ${MAX_CHARACTERS} characters`;
    throw new InputError(`The labels are too long: ${limit}.`);
  }
}
