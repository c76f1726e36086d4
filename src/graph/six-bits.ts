/**
 * The encoding that graph6 and sparse6, two formats for a graph on one line of text, share. Each
 * character from "?" to "~" holds six bits, and a line starts with the order of the graph (its
 * number of vertices).
 */
import { InputError } from '../input-error';
import { checkLimit } from './limits';

/** The code of "?", which stands for six zeros. */
export const ZERO_CODE = 63;

/**
 * An order up to the first of these is written as one character, and one up to the second as "~"
 * and three characters. A larger order is written as "~~" and six characters.
 */
const LARGEST_SHORT_ORDER = 62;
const LARGEST_MEDIUM_ORDER = 258_047;

/** Reads `count` bits of the text, from bit `start` on, as a number with its highest bit first. */
export function bitsAt(text: string, start: number, count: number): number {
  let value = 0;
  for (let bit = start; bit < start + count; bit++) {
    const six = text.charCodeAt(Math.floor(bit / 6)) - ZERO_CODE;
    value = 2 * value + ((six >> (5 - (bit % 6))) & 1);
  }
  return value;
}

/** Splits a line into the number of vertices and the characters that hold the edges. */
export function splitOrder(line: string, format: string): { order: number; body: string } {
  const stray = /[^?-~]/.exec(line);
  if (stray) throw new InputError(`${JSON.stringify(stray[0])} is not a character of ${format}`);
  const [marks, length] = line.startsWith('~~') ? [2, 6] : line.startsWith('~') ? [1, 3] : [0, 1];
  if (line.length < marks + length) {
    throw new InputError(`the ${format} line ends within its number of vertices`);
  }
  const order = bitsAt(line, 6 * marks, 6 * length);
  checkLimit('vertices', order);
  return { order, body: line.slice(marks + length) };
}

/** The characters that state a number of vertices. */
export function encodeOrder(order: number): string {
  const digits = (...places: number[]): string =>
    String.fromCharCode(
      ...places.map((place) => ZERO_CODE + (Math.floor(order / 64 ** place) % 64)),
    );
  if (order <= LARGEST_SHORT_ORDER) return digits(0);
  return order <= LARGEST_MEDIUM_ORDER ? `~${digits(2, 1, 0)}` : `~~${digits(5, 4, 3, 2, 1, 0)}`;
}
