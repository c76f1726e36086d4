/** Bytes in, graphs out: decodes a file, tells its format and hands it to that format's reader. */
import { InputError } from '../../src/input-error';
import { decode, UNDECODED, wholeText, wrongEncoding, type Chunks } from './decode';
import { detectFormat, isNodeLink, opensGraphLines } from './detect';
import { readGraphLines } from './graph-lines';
import {
  nothingDropped,
  withGuesses,
  type Dropped,
  type LabelledGraph,
  type Reading,
} from '../../src/graph/labelled-graph';
import { checkLimit, counted } from '../../src/graph/limits';
import { doubtfulLabels } from './lookalikes';
import type { Format, ReadOptions } from './options';

/** Where graphs come from. */
export interface Source {
  readonly bytes: Chunks;
  /** The name of the file, or "" for a stream that has none. */
  readonly name: string;
  /** Hears, at most once, what was dropped or guessed. */
  warn(message: string): void;
}

const DROPPED: readonly [keyof Dropped, string][] = [
  ['loops', 'loop'],
  ['repeats', 'repeated edge'],
  ['directions', 'direction'],
  ['weights', 'weight'],
];

/** The graphs of a source, of which there is at least one. */
export async function* parseGraphs(
  source: Source,
  options: ReadOptions = {},
): AsyncGenerator<LabelledGraph> {
  const decoded = decode(source.bytes, options.encoding);
  try {
    const { firstLine, pieces } = await peekFirstLine(decoded);
    if (firstLine === '') throw new InputError('the input is empty');
    const isStreamed = options.format
      ? isOneALine(options.format)
      : opensGraphLines(firstLine, source.name);
    yield* isStreamed
      ? streamGraphs(pieces, source, options)
      : await readWhole(pieces, source, options);
  } finally {
    await decoded.return(undefined);
  }
}

/** Returns before a graph is handed on, so that the text is not in memory while that is solved. */
async function readWhole(
  pieces: AsyncIterable<string>,
  source: Source,
  options: ReadOptions,
): Promise<LabelledGraph[] | AsyncIterable<LabelledGraph>> {
  const text = withoutFence(await wholeText(pieces));
  const format = options.format ?? detectFormat(text, source.name);
  if (isOneALine(format)) return streamGraphs([text], source, options);
  return [checked(await readDocument(text, format, options), text, source, options)];
}

/** Text that was copied from Markdown may still stand between its two lines of backticks. */
function withoutFence(text: string): string {
  return /^\s*```/.test(text) ? text.replace(/^[ \t]*```\w*[ \t]*$/gm, '') : text;
}

/** The graphs in a string. This needs nothing of Node, so a web page can call it. */
export function parseGraphText(
  text: string,
  { name = '', warn }: Pick<Source, 'warn'> & { readonly name?: string },
  options: Omit<ReadOptions, 'encoding'> = {},
): AsyncGenerator<LabelledGraph> {
  return parseGraphs(
    { bytes: [new TextEncoder().encode(text)], name, warn },
    { ...options, encoding: 'utf-8' },
  );
}

/** The text of a file that is not a graph, decoded in the same way. */
export async function parseText(bytes: AsyncIterable<Uint8Array>): Promise<string> {
  const text = await wholeText(decode(bytes));
  if (text.includes(UNDECODED)) {
    throw wrongEncoding(text, text.indexOf(UNDECODED), 'save the file as UTF-8');
  }
  return text;
}

function isOneALine(format: Format): format is 'graph6' | 'sparse6' {
  return format === 'graph6' || format === 'sparse6';
}

/** Each reader is loaded when it is needed, since some bring a large library. */
async function readDocument(
  text: string,
  format: Exclude<Format, 'graph6' | 'sparse6'>,
  options: ReadOptions,
): Promise<Reading> {
  if (format === 'graphml') return (await import('./graphml')).readGraphml(text, options);
  if (format === 'gml') return (await import('./gml')).readGml(text, options);
  if (format === 'dot') return (await import('./dot')).readDot(text, options);
  if (format === 'json' && isNodeLink(text)) {
    return (await import('./node-link')).readNodeLink(text, options);
  }
  if (format === 'dimacs' || format === 'pace') return (await import('./dimacs')).readDimacs(text);
  if (format === 'mtx') return (await import('./matrix-market')).readMatrixMarket(text);
  return (await import('./layouts/plain-text')).readPlainText(text, options, format);
}

/** Bytes that could not be decoded do no harm in a comment, but two names could merge. */
function checked(
  reading: Reading,
  text: string,
  source: Source,
  options: ReadOptions,
): LabelledGraph {
  const { graph, labels, dropped, isNamed } = reading;
  const garbled = text.includes(UNDECODED)
    ? labels.find((label) => label.includes(UNDECODED))
    : undefined;
  if (garbled !== undefined) {
    const offset = text.indexOf(text.includes(garbled) ? garbled : UNDECODED);
    throw wrongEncoding(text, offset, 'name the right one, as in --encoding windows-1252');
  }
  report(
    source,
    dropped,
    withGuesses(reading, ...doubtfulLabels(labels), !isNamed && unusedLabels(options)).guess,
  );
  return { graph, labels };
}

async function* streamGraphs(
  pieces: AsyncIterable<string> | string[],
  source: Source,
  options: ReadOptions,
): AsyncGenerator<LabelledGraph> {
  const total = nothingDropped();
  let isEmpty = true;
  try {
    for await (const { graph, labels, dropped } of readGraphLines(pieces)) {
      total.loops += dropped.loops;
      total.repeats += dropped.repeats;
      isEmpty = false;
      yield { graph, labels };
    }
  } finally {
    report(source, total, unusedLabels(options));
  }
  if (isEmpty) throw new InputError('the input has a header and no graph');
}

function unusedLabels({ labels }: ReadOptions): string | undefined {
  return labels === undefined
    ? undefined
    : 'passed over --labels, since this format has no attributes';
}

function report(source: Source, dropped: Dropped, guess?: string): void {
  const counts = DROPPED.filter(([key]) => dropped[key] > 0).map(
    ([key, noun]) => `${counted(dropped[key])} ${noun}${dropped[key] === 1 ? '' : 's'}`,
  );
  const parts = [guess, counts.length > 0 && `dropped ${counts.join(', ')}`].filter(Boolean);
  if (parts.length > 0) source.warn(parts.join('; '));
}

/** Reads to the end of the first line that is not blank, and gives all the text back. */
async function peekFirstLine(
  decoded: AsyncGenerator<string>,
): Promise<{ firstLine: string; pieces: AsyncIterable<string> }> {
  const taken: string[] = [];
  let length = 0;
  let line = '';
  for (let next = await decoded.next(); !next.done; next = await decoded.next()) {
    checkLimit('characters', (length += next.value.length));
    taken.push(next.value);
    const [start, ...rest] = (line === '' ? next.value.trimStart() : next.value).split('\n', 2);
    line += start;
    // The last two never occur in graph6, and spare a copy of a file that is one long line.
    if (rest.length > 0 || start.includes('\0') || start.includes('"')) break;
  }
  async function* pieces(): AsyncGenerator<string> {
    yield* taken.splice(0);
    yield* decoded;
  }
  return { firstLine: line.trim(), pieces: pieces() };
}
