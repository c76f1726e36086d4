/**
 * This folder turns the bytes of a file into graphs with labelled vertices, and this file is its
 * entry point. It decodes the bytes (decode.ts), finds the format (detect.ts) and calls the reader
 * of that format. Text that does not announce its format goes to layouts/, and plain edge lists go
 * on to table/. graph6 and sparse6 have one graph on each line and are streamed. Every other format
 * holds one graph and is read whole.
 *
 * Every graph is made simple, undirected and unweighted. The loops, repeated edges, directions and
 * weights that this drops are counted, and reported in a warning.
 *
 * These rules must stay true:
 * - If an earlier version read a file correctly, later versions must give the same graph.
 * - Bad input throws an `InputError` that names the line and the cause.
 * - Where a reader has to guess, it says so in the one warning for the file, and names the flag
 *   that gives the other reading.
 * - Nothing here uses Node, so the code can also run in a browser.
 */
import { nothingDropped, type Dropped, type LabelledGraph } from '../../src/graph/labelled-graph';
import { checkLimit, counted } from '../../src/graph/limits';
import { InputError } from '../../src/input-error';
import { checkDecoded, decode, wholeText, type ByteChunks, type TextChunks } from './decode';
import { detectFormat, isNodeLink, startsWithGraphPerLine } from './detect';
import { readGraph6Lines } from './graph-lines';
import { endMarkWarning, lookalikeWarnings, withNames } from './labels';
import { firstFew, lineAt, LineError, linesOf, refuse } from './lines';
import { hasTableFlag, type Format, type ReadOptions } from './options';
import { withWarnings, type ParsedGraph, type Warning } from './parsed-graph';
import { checkSize } from './size-check';

export { parseText } from './decode';

type Graphs = Iterable<LabelledGraph> | AsyncIterable<LabelledGraph>;

/** Where graphs come from. */
export interface Source {
  readonly bytes: ByteChunks;
  /** The name of the file, or "" for a stream that has none. */
  readonly name: string;
  /** Called at most once, with a message about what was dropped or guessed. */
  warn(message: string): void;
}

/**
 * The JSON of the program Cytoscape, which wraps each node and edge in an object "data", as in
 * `"elements": {"nodes": [{"data": {`.
 */
const CYTOSCAPE = /(^|"(elements|edges)"\s*:)\s*(\{\s*"nodes"\s*:\s*)?\[\s*\{[^{}]*"data"\s*:\s*\{/;

/** Yields the graphs of a source. It yields at least one, or throws an `InputError`. */
export async function* parseGraphs(
  source: Source,
  options: ReadOptions = {},
): AsyncGenerator<LabelledGraph> {
  const decoded = decode(source.bytes, options.encoding);
  try {
    const { lines, chunks } = await peekLines(decoded);
    if (lines.length === 0) refuse('the input is empty');
    const isStreamed = options.format
      ? hasGraphPerLine(options.format)
      : startsWithGraphPerLine(lines, source.name, options);
    if (isStreamed) yield* streamGraphs(chunks, source, options);
    else yield* await readWhole(chunks, source, options);
  } finally {
    await decoded.return(undefined);
  }
}

/**
 * Reads a file that cannot be streamed. This is a separate function so that the text can be freed
 * before the caller starts to solve the graph.
 */
async function readWhole(input: TextChunks, source: Source, options: ReadOptions): Promise<Graphs> {
  const text = withoutCodeFence(await wholeText(input));
  const format = options.format ?? detectFormat(text, source.name, options);
  if (hasGraphPerLine(format)) return streamGraphs([text], source, options);
  // `checkSize` refuses a huge graph before it is parsed. It guesses the format from the first
  // characters, and could guess wrongly for a table. So it is skipped if the input is known to be a
  // table.
  if (!hasTableFlag(options) && format !== 'csv' && format !== 'tsv') checkSize(text);
  const parsed = await readAs(text, format, options).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    if (format === 'json' && CYTOSCAPE.test(text)) {
      refuse('this is Cytoscape JSON, which is not supported; export it as GraphML');
    }
    // An error that names no line is about the whole file, and is given its last line.
    throw error instanceof LineError ? error : new LineError(lineAt(text), error.message);
  });
  // With --labels, `withNames` replaces the id of each vertex by one of its attributes. `names`
  // holds these values, and is absent if the format has no attributes.
  const { graph, labels, dropped, warnings = [], names } = withNames(parsed, options.labels);
  // This throws if a label contains bytes that could not be decoded.
  checkDecoded(labels, text);
  // `lookalikeWarnings` reports labels that may be mistakes: two spellings of one name, such as "2"
  // and "2.0", or a mark for a missing value, such as "NA".
  const labelWarnings = [...lookalikeWarnings(labels), !names && unusedFlagWarning(options)];
  report(source, dropped, [...warnings, ...labelWarnings]);
  return [{ graph, labels }];
}

/** Text that was copied from Markdown may still stand between its two lines of backticks. */
function withoutCodeFence(text: string): string {
  return /^\s*```/.test(text) ? text.replace(/^[ \t]*```\w*[ \t]*$/gm, '') : text;
}

function hasGraphPerLine(format: Format): format is 'graph6' | 'sparse6' {
  return format === 'graph6' || format === 'sparse6';
}

/** Each reader is loaded when it is needed, since some bring a large library. */
async function readAs(text: string, format: Format, options: ReadOptions): Promise<ParsedGraph> {
  if (format === 'graphml') return (await import('./graphml')).readGraphml(text, options);
  if (format === 'gml') return (await import('./gml')).readGml(text, options);
  if (format === 'dot') return (await import('./dot')).readDot(text, options);
  // Node-link JSON looks like {"nodes": [{"id": 1}], "links": []}. Other JSON, such as [[0, 1]], is
  // read as plain text below.
  if (format === 'json' && isNodeLink(text)) {
    return (await import('./node-link')).readNodeLink(text, options);
  }
  if (format === 'dimacs' || format === 'pace') return (await import('./dimacs')).readDimacs(text);
  if (format === 'mtx') return (await import('./matrix-market')).readMatrixMarket(text);
  const parsed = (await import('./layouts/plain-text')).readPlainText(text, options, format);
  // This warns of a vertex "-1" among whole numbers, since programs often write -1 to end a list.
  return withWarnings(parsed, endMarkWarning(parsed.labels));
}

/** Yields the graphs of a text in graph6 or sparse6, and gives the warning after the last. */
async function* streamGraphs(chunks: TextChunks, source: Source, options: ReadOptions): Graphs {
  const total = nothingDropped();
  let isEmpty = true;
  try {
    for await (const { graph, labels, dropped } of readGraph6Lines(chunks)) {
      total.loops += dropped.loops;
      total.repeats += dropped.repeats;
      isEmpty = false;
      yield { graph, labels };
    }
  } finally {
    report(source, total, [unusedFlagWarning(options)]);
  }
  if (isEmpty) refuse('the input has a header and no graph');
}

function unusedFlagWarning({ labels }: ReadOptions): Warning {
  return labels !== undefined && 'passed over --labels, since this format has no attributes';
}

/** Gives the one warning of a file, if anything was guessed or dropped. */
function report(source: Source, dropped: Dropped, warnings: readonly Warning[]): void {
  const count = (number: number, noun: string): Warning =>
    number > 0 && `${counted(number)} ${noun}${number === 1 ? '' : 's'}`;
  const counts = [
    count(dropped.loops, 'loop'),
    count(dropped.repeats, 'repeated edge'),
    count(dropped.directions, 'direction'),
    count(dropped.weights, 'weight'),
  ].filter(Boolean);
  const parts = [...warnings, counts.length > 0 && `dropped ${counts.join(', ')}`].filter(Boolean);
  if (parts.length > 0) source.warn(parts.join('; '));
}

/** The end of a first line, and a whole second line that is not blank. */
const TWO_LINES = /\n\s*\S.*\n/;

/**
 * One whole line, unless it opens with a word such as `Graphs` or `EDGES`. Such a word may be a
 * title, although it is also valid graph6. Shorter words, such as `Bw` and `DQW`, are common as
 * graph6 and rare as titles.
 */
const ONE_LINE_NOT_A_TITLE = /^(?![A-Z][a-z]{2,}\s|[A-Z]{4,}\s).*\n\s*$/;

/**
 * Returns the first line that is not blank, the second if it has arrived, and the whole text again.
 * The caller uses the lines to decide whether the input is graph6 or sparse6. Chunks are read until
 * the input ends, or one of these things has arrived:
 * - A quote, a comma or a null character, as in `a,b`, which rules out both formats.
 * - Two whole lines. `Graphs` is a title above `0 1`, but a graph above another line of graph6.
 * - One whole line that is unlike a title, such as `Bw`. So a program that sends one graph and
 *   waits for the answer is not kept waiting.
 */
async function peekLines(
  decoded: AsyncGenerator<string>,
): Promise<{ lines: string[]; chunks: TextChunks }> {
  const taken: string[] = [];
  let opening = '';
  for (let next = await decoded.next(); !next.done; next = await decoded.next()) {
    taken.push(next.value);
    opening += opening === '' ? next.value.trimStart() : next.value;
    checkLimit('characters', opening.length);
    // Stopping here avoids a copy of a file that is one long line.
    if (/[\0",]/.test(next.value)) break;
    if (!next.value.includes('\n')) continue;
    if (TWO_LINES.test(opening) || ONE_LINE_NOT_A_TITLE.test(opening)) break;
  }
  const lines = firstFew(2, linesOf(opening)).map(({ text }) => text.trim());
  async function* chunks(): AsyncGenerator<string> {
    yield* taken.splice(0);
    yield* decoded;
  }
  return { lines, chunks: chunks() };
}
