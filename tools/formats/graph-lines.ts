/**
 * This file reads a stream in which each line is one graph, in graph6 or sparse6. These are the
 * formats of the nauty graph programs, which allow the two to be mixed. In both, each character
 * carries six bits. graph6 encodes the adjacency matrix, and sparse6 a list of edges.
 */
import type { Vertex } from '../../src/graph/graph';
import { fromGraph6 } from '../../src/graph/graph6';
import { nothingDropped, numberLabels } from '../../src/graph/labelled-graph';
import { checkLimit } from '../../src/graph/limits';
import { bitsAt, splitOrder } from '../../src/graph/six-bits';
import type { TextChunks } from './decode';
import { atLine, refuse } from './lines';
import { ParsedGraphBuilder, type ParsedGraph } from './parsed-graph';

/** Yields each graph as soon as its line is whole, and holds no more than that line. */
export async function* readGraph6Lines(chunks: TextChunks): AsyncGenerator<ParsedGraph> {
  let line = 1;
  /** The start of a line whose end has not arrived yet. */
  let unfinished = '';
  function* graphsEndingIn(chunk: string): Generator<ParsedGraph> {
    atLine(line, () => checkLimit('characters', unfinished.length + chunk.length));
    const texts = chunk.split('\n');
    texts[0] = unfinished + texts[0];
    unfinished = texts.pop() ?? '';
    for (const text of texts) {
      const code = text.trim().replace(/^>>(graph6|sparse6)<</, '');
      if (code !== '') yield atLine(line, () => readLine(code));
      line++;
    }
  }
  for await (const chunk of chunks) yield* graphsEndingIn(chunk);
  yield* graphsEndingIn('\n');
}

function readLine(code: string): ParsedGraph {
  if (code.startsWith(':')) return readSparse6(code);
  if (/^(;|&|>>digraph6<<)/.test(code)) {
    const format = code.startsWith(';') ? 'incremental sparse6' : 'digraph6';
    refuse(`${format} is not supported; convert it to graph6 or sparse6`);
  }
  const graph = fromGraph6(code);
  // Unlike sparse6, graph6 cannot hold a loop or a repeated edge, so nothing is dropped.
  return { graph, labels: numberLabels(graph.order, 0), dropped: nothingDropped() };
}

/**
 * Reads a line of sparse6, which is ":", the number of vertices, and then entries of one bit and
 * one vertex number. The bit is added to the current vertex. If the number is then larger than the
 * current vertex, it becomes the current vertex. Otherwise an edge joins the two. The line is
 * padded with 1-bits to a whole character.
 */
function readSparse6(code: string): ParsedGraph {
  const { order, body } = splitOrder(code.slice(1), 'sparse6');
  // This is the number of bits of the largest vertex number.
  const width = order > 1 ? 32 - Math.clz32(order - 1) : 0;
  const builder = new ParsedGraphBuilder();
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
  return builder.buildNumberedFrom(0, order);
}

/** The format states no count of edges, so bad padding is the only sign of a cut line. */
function checkPadding(body: string, start: number): void {
  // The first bit is skipped, because it may be 0. Programs write that where padding of only 1-bits
  // would be read as one more entry, which joins the last vertex to itself. Some programs also
  // add whole characters of padding.
  for (let bit = start + 1; bit < 6 * body.length; bit++) {
    if (bitsAt(body, bit, 1) === 1) continue;
    refuse('the sparse6 line is cut or damaged: it does not end in padding');
  }
}
