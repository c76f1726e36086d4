/** The limits on time and size that keep the playground responsive, even on a phone. */
import { InputError } from '../../src/input-error';
import { countOf } from '../../src/printable';
import { isDrawable, MOST_EDGES, MOST_VERTICES } from '../../tools/pages/draw/limits';

/** How long the search for an optimum may take, and also the search for long trades. */
export const SECONDS_PER_SEARCH = 10;

/** The page ends any task of the worker that takes longer than this. */
export const SECONDS_PER_TASK = 60;

/** How many moves the search for the worst run may try. `explain` allows more, but they need memory. */
export const MOST_MOVES = 300_000;

/** No coordinate of a vertex exceeds this many pixels, because a very long edge is slow to draw. */
export const LARGEST_COORDINATE = 20_000;

/** The total length of the labels is limited because every step repeats them, as does the address. */
const MOST_CHARACTERS = 20_000;

export const SIZE_LIMIT =
  `The playground takes at most ${MOST_VERTICES} vertices and ${MOST_EDGES} edges. ` +
  'The commands “tripath solve” and “tripath explain” take far larger graphs.';

/** Throws an `InputError` unless the playground can show a graph with these labels and `size` edges. */
export function checkSize(labels: readonly string[], size: number): void {
  if (!isDrawable({ order: labels.length, size })) {
    const counts = `${countOf(labels.length, 'vertex', 'vertices')} and ${countOf(size, 'edge')}`;
    throw new InputError(`A graph of ${counts} is too large. ${SIZE_LIMIT}`);
  }
  if (labels.join('').length > MOST_CHARACTERS) {
    throw new InputError(
      `The labels are too long: together they may have ${MOST_CHARACTERS} characters.`,
    );
  }
}
