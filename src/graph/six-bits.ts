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
 * The three ways to write an order: a prefix, and then `length` characters of six bits. The first
 * of those characters must not be "~" (63), or it would be read as part of a longer prefix. So the
 * largest orders are 63 − 1 and 63 · 64² − 1.
 */
const SHORT = { prefix: '', length: 1, largestOrder: 62 };
const MEDIUM = { prefix: '~', length: 3, largestOrder: 258_047 };
const LONG = { prefix: '~~', length: 6 };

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
  // This finds a character outside the range from "?" to "~", such as a digit or a space.
  const stray = /[^?-~]/.exec(line);
  if (stray) throw new InputError(`${JSON.stringify(stray[0])} is not a character of ${format}`);
  const { prefix, length } = [LONG, MEDIUM].find((form) => line.startsWith(form.prefix)) ?? SHORT;
  if (line.length < prefix.length + length) {
    throw new InputError(`the ${format} line ends within its number of vertices`);
  }
  const order = bitsAt(line, 6 * prefix.length, 6 * length);
  checkLimit('vertices', order);
  return { order, body: line.slice(prefix.length + length) };
}

/** The characters that state a number of vertices. */
export function encodeOrder(order: number): string {
  const { prefix, length } = [SHORT, MEDIUM].find((form) => order <= form.largestOrder) ?? LONG;
  let text = prefix;
  for (let place = length - 1; place >= 0; place--) {
    text += String.fromCharCode(ZERO_CODE + (Math.floor(order / 64 ** place) % 64));
  }
  return text;
}
