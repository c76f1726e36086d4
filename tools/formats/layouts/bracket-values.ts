/**
 * Values in brackets, as Python, Sage, NumPy, JSON and set notation write them. A group is split
 * into its items only when they are asked for, so no tree of the whole file is ever in memory.
 */
import { checkLimit } from '../../../src/graph/limits';
import { atLine, LineError, quoted, refuse } from '../lines';

/** A word, a string or a group in brackets, with the key or the name that stands before it. */
export interface Value {
  readonly line: number;
  /** A string's content, and the source of anything else. */
  readonly text: string;
  readonly kind: 'word' | 'string' | 'group';
  readonly key?: Value;
  /** What follows the key. */
  readonly mark?: ':' | '=';
  /** What stands between the brackets of a group. */
  readonly inside: string;
}

/** What an interactive session of Python, Sage or IPython shows before a result. */
export const PROMPT = /(?:>>>|In \[\d+\]:) .*|sage: \w+\..*|Out\[\d+\]:/.source;
/** Comments, the class that a `defaultdict` prints and the backslashes of LaTeX say nothing. */
const SKIPPED = `(?:#|//|%) .*|(?<=^|\\n)(?:#.*|${PROMPT})|<class '\\w+'>|\\\\(?=[{}]|$)`;
const STRING = /[ub]?(?:"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*')/.source;
const WORD = /[^\s()[\]{},;:="'\\][^\s()[\]{},;:=\\]*/.source;
/** A bracket, with the name of the function if it opens a call. */
const OPENER = `[([{]|${WORD}\\(`;
const TOKEN = new RegExp(`(${SKIPPED})|(${STRING})|(${OPENER})|(${WORD})|\\S|\\n`, 'g');
const CLOSERS = new Map(['()', '[]', '{}'].map((pair) => [pair[0], pair[1]]));

/** The whole of a text, as a group without brackets. */
export function topLevel(text: string): Value {
  return { line: 1, text, kind: 'group', inside: text };
}

/** The items of a group. Commas, semicolons or just spaces may stand between them. */
export function* itemsOf(group: Value): Generator<Value> {
  if (group.kind !== 'group') {
    throw new LineError(
      group.line,
      `expected a pair or a list in brackets, not ${quoted(group.text)}`,
    );
  }
  const scanner = new Scanner(group);
  /** Held back, since it may turn out to be a key or the first word of a name. */
  let last: Value | undefined;
  let key: Pick<Value, 'key' | 'mark'> | undefined;
  for (let next; (next = scanner.next()) !== undefined;) {
    if (next === ':' || next === '=') {
      if (!last || last.key) throw new LineError(scanner.line, `"${next}" has no key before it`);
      key = { key: last, mark: next };
      last = undefined;
    } else if (typeof next === 'string') {
      if (key) break;
      if (last) yield last;
      last = undefined;
    } else if (last && scanner.isOneName(last, next)) {
      last = { ...last, text: `${last.text} ${next.text}` };
    } else {
      if (last) yield last;
      last = key ? { ...next, ...key } : next;
      key = undefined;
    }
  }
  if (key) throw new LineError(scanner.line, `the key ${quoted(key.key?.text ?? '')} has no value`);
  if (last) yield last;
}

/** The items of a group that is one row, and so is held whole. */
export function listOf(group: Value): Value[] {
  const items: Value[] = [];
  for (const item of itemsOf(group)) checkLimit('fields in a row', items.push(item));
  return items;
}

export function keysOf(items: readonly Value[]): string[] {
  return items.map(({ key }) => key?.text ?? '');
}

/** A tuple can be a vertex. Its label is the same however it is spaced. */
export function labelOf({ kind, text }: Value): string {
  return kind === 'group' ? text.replace(/\s*,\s*/g, ', ') : text;
}

class Scanner {
  line: number;
  private offset = 0;
  private readonly text: string;
  private readonly hasCommas: boolean;

  constructor(group: Value) {
    this.line = group.line;
    this.text = group.inside;
    this.hasCommas = group.inside.includes(',');
  }

  /** Where commas separate items, the words between them make one name, as in (New York, Rome). */
  isOneName(first: Value, second: Value): boolean {
    return (
      this.hasCommas &&
      first.kind === 'word' &&
      second.kind === 'word' &&
      first.line === second.line
    );
  }

  /** The next value, or the punctuation before it. */
  next(): Value | string | undefined {
    const match = this.token();
    if (!match) return undefined;
    const [token, , string, opener, word] = match;
    const { line } = this;
    if (opener) {
      return atLine(
        () => this.line,
        () => this.group(opener, match.index),
      );
    }
    if (string) return { line, text: unescaped(string), kind: 'string', inside: '' };
    if (/^(\.\.\.|…)$/.test(token)) {
      throw new LineError(line, 'the list is abridged with "..."; print all of it');
    }
    if (word) return { line, text: word, kind: 'word', inside: '' };
    if (/[,;:=]/.test(token)) return token;
    throw new LineError(
      line,
      /["']/.test(token) ? 'a quote is never closed' : `${quoted(token)} is out of place`,
    );
  }

  private token(): RegExpExecArray | undefined {
    TOKEN.lastIndex = this.offset;
    for (let match; (match = TOKEN.exec(this.text));) {
      this.offset = TOKEN.lastIndex;
      if (match[0] === '\n') this.line++;
      else if (!match[1]) return match;
    }
    return undefined;
  }

  private group(opener: string, start: number): Value {
    const { line, offset: from } = this;
    const open = [{ opener, line }];
    for (let innermost; (innermost = open.at(-1));) {
      const match = this.token();
      const bracket = innermost.opener.slice(-1);
      if (!match) {
        throw new LineError(innermost.line, `the file is cut: a "${bracket}" is never closed`);
      }
      if (match[3]) {
        checkLimit('levels of nesting', open.push({ opener: match[3], line: this.line }));
      } else if (match[0] === CLOSERS.get(bracket)) open.pop();
      else if (/^[)\]}]/.test(match[0])) {
        refuse(`"${match[0]}" does not close the "${bracket}" of line ${innermost.line}`);
      }
    }
    const [text, inside] = [
      this.text.slice(start, this.offset),
      this.text.slice(from, this.offset - 1),
    ];
    const group: Value = { line, text, kind: 'group', inside };
    return opener.length > 1 ? unwrapped(group, opener) : group;
  }
}

/** A call such as `EdgeView([…])`, `array([…], dtype=int32)` or `np.int64(7)` stands for its argument. */
function unwrapped(call: Value, opener: string): Value {
  const [first, ...rest] = listOf(call).filter(({ key }) => key?.text !== 'dtype');
  const isWrapper =
    first &&
    rest.length === 0 &&
    !first.key &&
    (first.kind === 'group' || /^(np|numpy)\./.test(opener));
  return isWrapper ? first : call;
}

function unescaped(string: string): string {
  const escape = /\\(?:x(\p{AHex}{2})|u(\p{AHex}{4})|U(000\p{AHex}{5})|(.))/gu;
  return string
    .replace(/^[ub]?.|.$/g, '')
    .replace(escape, (_, ...[x, u, long, mark]: (string | undefined)[]) =>
      mark === undefined
        ? String.fromCodePoint(parseInt(x ?? u ?? long ?? '', 16))
        : ({ n: '\n', t: '\t' }[mark] ?? mark),
    );
}
