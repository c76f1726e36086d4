/**
 * Reads and writes graph6, the nauty package's format for a graph on one line of text. A line holds
 * the *order* (the number of vertices) and then the *body*. The body has one bit for each pair of
 * vertices, in the sequence (0,1), (0,2), (1,2), (0,3), …, which is 1 if the pair is an edge. Each
 * character holds six bits, highest first, and the last is padded with zeros.
 */
import { Graph, type Vertex } from './graph';
import { InputError } from '../input-error';
import { checkLimit } from './limits';
import { bitsAt, encodeOrder, splitOrder, ZERO_CODE } from './six-bits';

const ASCII = new TextDecoder();

/** The graph6 line of a graph, without a line end. */
export function toGraph6(graph: Graph): string {
  const codes = new Uint8Array(Math.ceil(pairsAmong(graph.order) / 6)).fill(ZERO_CODE);
  for (let v = 1; v < graph.order; v++) {
    for (const u of graph.neighbours(v)) {
      if (u > v) break;
      const bit = pairsAmong(v) + u;
      // 32 is the highest of a character's six bits.
      codes[Math.floor(bit / 6)] += 32 >> (bit % 6);
    }
  }
  return encodeOrder(graph.order) + ASCII.decode(codes);
}

/** The graph of a graph6 line, which may open with `>>graph6<<`. */
export function fromGraph6(line: string): Graph {
  const { order, body } = splitOrder(line.trim().replace(/^>>graph6<</, ''), 'graph6');
  checkBody(order, body);
  const ends: Vertex[] = [];
  for (let v = 1, bit = 0; v < order; v++) {
    for (let u = 0; u < v; u++) if (bitsAt(body, bit++, 1)) ends.push(u, v);
  }
  return Graph.fromEnds(order, ends);
}

/**
 * Whether a line has the length that graph6 requires for the order at its start. Text in another
 * format seldom has.
 */
export function hasGraph6Length(line: string): boolean {
  try {
    const { order, body } = splitOrder(line, 'graph6');
    return body.length === Math.ceil(pairsAmong(order) / 6);
  } catch {
    return false;
  }
}

function checkBody(order: number, body: string): void {
  const pairs = pairsAmong(order);
  const length = Math.ceil(pairs / 6);
  if (body.length !== length) {
    throw new InputError(
      `graph6 for ${order} vertices has ${length} characters after the order, not ${body.length}`,
    );
  }
  if (bitsAt(body, pairs, 6 * length - pairs) !== 0) {
    throw new InputError('the graph6 line is damaged: its padding bits are not zero');
  }
  checkLimit('edges', countOnes(body));
}

/** The number of bits that are 1, which is the number of edges. */
function countOnes(body: string): number {
  let ones = 0;
  for (let i = 0; i < body.length; i++) {
    for (let six = body.charCodeAt(i) - ZERO_CODE; six > 0; six >>= 1) ones += six & 1;
  }
  return ones;
}

function pairsAmong(count: number): number {
  return (count * (count - 1)) / 2;
}
