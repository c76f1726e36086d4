/**
 * Reads a stream in which each line is one graph, in graph6 or sparse6. These are the formats of
 * the nauty programs, which allow the two to be mixed.
 */
import { InputError } from '../../src/input-error';
import { fromGraph6 } from '../../src/graph/graph6';
import { nothingDropped, numberLabels, type Reading } from '../../src/graph/labelled-graph';
import { checkLimit } from '../../src/graph/limits';
import { atLine } from './lines';
import { readSparse6 } from './sparse6';

/** Yields each graph as soon as its line is whole, and holds no more than that line. */
export async function* readGraphLines(
  pieces: AsyncIterable<string> | Iterable<string>,
): AsyncGenerator<Reading> {
  const splitter = new LineSplitter();
  for await (const piece of pieces) yield* splitter.graphsIn(piece);
  yield* splitter.graphsIn('\n');
}

class LineSplitter {
  private line = 1;
  private unfinished = '';
  private readonly reached = (): number => this.line;

  /** The graphs whose lines end in this piece of the text. */
  *graphsIn(piece: string): Generator<Reading> {
    atLine(this.reached, () => checkLimit('characters', this.unfinished.length + piece.length));
    let start = 0;
    for (let end; (end = piece.indexOf('\n', start)) >= 0; start = end + 1) {
      const text = this.unfinished + piece.slice(start, end);
      const code = text.trim().replace(/^>>(graph6|sparse6)<</, '');
      this.unfinished = '';
      if (code !== '') yield atLine(this.reached, () => readLine(code));
      this.line++;
    }
    this.unfinished += piece.slice(start);
  }
}

function readLine(code: string): Reading {
  if (code.startsWith(':')) return readSparse6(code);
  if (/^(;|&|>>digraph6<<)/.test(code)) {
    const format = code.startsWith(';') ? 'incremental sparse6' : 'digraph6';
    throw new InputError(`${format} is not supported; convert it to graph6 or sparse6`);
  }
  const graph = fromGraph6(code);
  return { graph, labels: numberLabels(graph.order, 0), dropped: nothingDropped() };
}
