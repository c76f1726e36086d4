/**
 * sparse6, from nauty: ":", the order, then steps of one bit and one vertex number. The bit moves
 * the current vertex on by one. A larger number becomes the current vertex; any other is joined
 * to it. Ones pad the line to a whole character.
 */
import type { Vertex } from '../../src/graph/graph';
import { InputError } from '../../src/input-error';
import { GraphBuilder, numberLabels, type Reading } from '../../src/graph/labelled-graph';
import { bitsAt, splitOrder } from '../../src/graph/six-bits';

/** The graph of a sparse6 line, which may open with `>>sparse6<<`. */
export function readSparse6(line: string): Reading {
  const code = line.replace(/^>>sparse6<</, '');
  if (!code.startsWith(':')) throw new InputError('a sparse6 line must start with ":"');
  const { order, body } = splitOrder(code.slice(1), 'sparse6');
  const width = order > 1 ? 32 - Math.clz32(order - 1) : 0;
  const builder = new GraphBuilder();
  let current: Vertex = 0;
  let bit = 0;
  for (; bit + 1 + width <= 6 * body.length; bit += 1 + width) {
    current += bitsAt(body, bit, 1);
    const other = bitsAt(body, bit + 1, width);
    if (current >= order || other >= order) break;
    if (other > current) current = other;
    else builder.addEdge(other, current);
  }
  checkPadding(body, bit);
  return builder.build(numberLabels(order, 0));
}

/** The format states no count of edges, so bad padding is the only sign of a cut line. */
function checkPadding(body: string, start: number): void {
  // Writers make the first bit zero where a one would spell a loop, and some add whole characters.
  let isPadding = true;
  for (let bit = start + 1; bit < 6 * body.length; bit++) isPadding &&= bitsAt(body, bit, 1) === 1;
  if (!isPadding) {
    throw new InputError('the sparse6 line is cut or damaged: it does not end in padding');
  }
}
