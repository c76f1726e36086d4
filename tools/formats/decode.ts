/**
 * This file decodes the bytes of an input file into text. It is the only file that deals with
 * encodings and line ends. UTF-8 and UTF-16 are recognised with or without a byte-order mark, and
 * an XML declaration is honoured. Any other encoding needs the flag `--encoding`.
 */
import { checkLimit } from '../../src/graph/limits';
import { lineAt, LineError, quoted, refuse } from './lines';

/** What a decoder puts in place of bytes that its encoding does not have. */
const UNDECODED = '\ufffd';

/** Bytes that arrive in parts. */
export type ByteChunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** A text that arrives in parts. */
export type TextChunks = AsyncIterable<string> | Iterable<string>;

type Decoder = InstanceType<typeof TextDecoder>;

/** Each byte-order mark in hexadecimal, with its encoding. */
const BYTE_ORDER_MARKS: readonly [string, string][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** The first bytes of each kind of compressed file, in hexadecimal. */
const COMPRESSED_FILES: readonly [RegExp, string][] = [
  [/^1f8b/, 'gzip'],
  [/^425a683.314159/, 'bzip2'],
  [/^fd377a585a/, 'xz'],
  [/^28b52ffd/, 'zstd'],
  [/^504b0304/, 'zip (or a spreadsheet, which can be saved as CSV)'],
];

/** Enough bytes for a byte-order mark or an XML declaration. */
const OPENING_BYTES = 200;

/**
 * The control characters that text does not contain. Text may contain tabs and line ends (\x09 to
 * \x0d), the end-of-file character of DOS (\x1a), the escape character of terminals (\x1b), and the
 * field separators of ASCII (\x1c to \x1f).
 */
// eslint-disable-next-line no-control-regex
const CONTROL_CHARACTER = /[\0-\x08\x0e-\x19]/;

const [LINE_FEED, RETURN] = [10, 13];

/** The text of a stream, chunk by chunk as it arrives, with "\n" for every line end. */
export async function* decode(chunks: ByteChunks, encoding?: string): AsyncGenerator<string> {
  let decoder: Decoder | undefined;
  let afterReturn = false;
  for await (const chunk of withWholeOpening(chunks)) {
    decoder ??= decoderFor(chunk.subarray(0, OPENING_BYTES), encoding);
    const text = decoder.decode(chunk, { stream: true });
    // A "\r\n" that is split between two chunks must count as one line end.
    yield normalised(afterReturn && text.startsWith('\n') ? text.slice(1) : text);
    if (text !== '') afterReturn = text.endsWith('\r');
  }
  if (decoder) yield decoder.decode();
}

/**
 * Joins chunks into one text. Throws if it is too long, or has the control bytes of binary data.
 */
export async function wholeText(chunks: TextChunks): Promise<string> {
  const kept: string[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    checkLimit('characters', length + chunk.length);
    kept.push(chunk);
    const control = chunk.search(CONTROL_CHARACTER);
    if (control >= 0) {
      throw new LineError(lineAt(kept.join(''), length + control), 'this is binary data, not text');
    }
    length += chunk.length;
  }
  return kept.join('');
}

/** Decodes a whole file that is not a graph, and throws if any of its bytes cannot be decoded. */
export async function parseText(bytes: AsyncIterable<Uint8Array>): Promise<string> {
  const text = await wholeText(decode(bytes));
  if (text.includes(UNDECODED)) {
    throw wrongEncoding(text, text.indexOf(UNDECODED), 'save the file as UTF-8');
  }
  return text;
}

/**
 * Bytes that could not be decoded are harmless in a comment. In the label of a vertex they are an
 * error, because two different names could become equal.
 */
export function checkDecoded(labels: readonly string[], text: string): void {
  const garbled = text.includes(UNDECODED) && labels.find((label) => label.includes(UNDECODED));
  if (!garbled) return;
  const offset = text.indexOf(text.includes(garbled) ? garbled : UNDECODED);
  throw wrongEncoding(text, offset, 'name the right one, as in --encoding windows-1252');
}

/** The error for bytes at this offset that could not be decoded. `remedy` says what to do. */
function wrongEncoding(text: string, offset: number, remedy: string): LineError {
  // The message quotes the line from at most 20 characters before the offset.
  const start = Math.max(offset - 20, text.lastIndexOf('\n', offset) + 1);
  const excerpt = quoted(/^.*/.exec(text.slice(start))?.[0] ?? '');
  const cause = `${excerpt} has bytes that are not valid in the encoding assumed`;
  return new LineError(lineAt(text, offset), `${cause}; ${remedy}`);
}

/**
 * Joins the first chunks until there are enough bytes to find the encoding. It never waits beyond
 * the first line end, so that a stream of short lines is not delayed.
 */
async function* withWholeOpening(chunks: ByteChunks): AsyncGenerator<Uint8Array> {
  /** The bytes so far. This is undefined once they have been yielded. */
  let opening: Uint8Array | undefined = new Uint8Array();
  for await (const chunk of chunks) {
    if (opening === undefined) {
      yield chunk;
      continue;
    }
    opening = opening.length === 0 ? chunk : Uint8Array.from([...opening, ...chunk]);
    // A line end in the first byte does not count, since it takes two bytes to recognise UTF-16.
    const hasLine = opening.includes(LINE_FEED, 1) || opening.includes(RETURN, 1);
    if (opening.length < OPENING_BYTES && !hasLine) continue;
    yield opening;
    opening = undefined;
  }
  if (opening) yield opening;
}

function decoderFor(opening: Uint8Array, given?: string): Decoder {
  const hex = Array.from(opening, (byte) => byte.toString(16).padStart(2, '0')).join('');
  const compressed = COMPRESSED_FILES.find(([signature]) => signature.test(hex));
  if (compressed) refuse(`the file is packed with ${compressed[1]}; unpack it first`);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => hex.startsWith(mark));
  const encoding = marked?.[1] ?? given ?? unmarkedEncoding(opening);
  try {
    return new TextDecoder(encoding);
  } catch {
    refuse(`the encoding ${quoted(encoding)} is not supported; save the file as UTF-8`);
  }
}

/**
 * Finds the encoding of a file with no byte-order mark. In UTF-16, an ASCII character has one zero
 * byte.
 */
function unmarkedEncoding(opening: Uint8Array): string {
  if (opening[0] !== 0 && opening[1] === 0) return 'utf-16le';
  if (opening[0] === 0 && opening[1] > 0) return 'utf-16be';
  // This matches a declaration such as <?xml version="1.0" encoding="ISO-8859-1"?>.
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(String.fromCharCode(...opening));
  // A declaration that can be read a byte at a time is not in UTF-16, whatever it says.
  return declared && !/^utf-?16/i.test(declared[1]) ? declared[1] : 'utf-8';
}

/**
 * Converts line ends to "\n". It also removes the byte-order marks that remain inside concatenated
 * files, and the end-of-file character of DOS.
 */
function normalised(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/\r\n?/g, '\n').replace(/[\ufeff\x1a]/g, '');
}
