/**
 * This file parses values in brackets, as Python, Sage, NumPy, JSON and set notation write them,
 * for the readers of graphs such as `[(0, 1), (1, 2)]`. A group is a pair of brackets with its
 * content. It is split into its items only when they are asked for, so no tree of the whole file is
 * ever in memory.
 */
import { checkLimit } from '../../../src/graph/limits';
import { atLine, LineError, quoted } from '../lines';

/**
 * A word, a string or a group in brackets, with any key before it, as in `a: 1` and `dtype=int`.
 */
export interface Value {
  readonly line: number;
  /** The content of a string, or the source text of a word or a group. */
  readonly text: string;
  readonly kind: 'word' | 'string' | 'group';
  readonly key?: Value;
  /** What follows the key. */
  readonly mark?: ':' | '=';
  /** What stands between the brackets of a group. */
  readonly inside: string;
  /** Whether this is a group that `FLAT_GROUP` matches. */
  readonly isFlat?: boolean;
}

/**
 * What an interactive session of Python, Sage or IPython shows before a result, such as
 * `>>> G.edges`, `sage: G.edges()` or `Out[3]:`.
 */
export const PROMPT = /(?:>>>|In \[\d+\]:) .*|sage: \w+\..*|Out\[\d+\]:/.source;
/** A comment anywhere in a line. Its mark, `#`, `//` or `%`, needs a space after it. */
const SPACED_COMMENT = /(?:#|\/\/|%) .*/.source;
/** At the start of a line, a prompt, or a comment whose `#` needs no space after it. */
const COMMENT_LINE_OR_PROMPT = `(?<=^|\\n)(?:#.*|${PROMPT})`;
/** A type such as `<class 'set'>`, which Python prints as part of a `defaultdict`. */
const PYTHON_TYPE = /<class '\w+'>/.source;
/** A backslash before a brace, as in LaTeX's `\{`, or at the end of the text. */
const BACKSLASH = /\\(?=[{}]|$)/.source;
const SKIPPED = [SPACED_COMMENT, COMMENT_LINE_OR_PROMPT, PYTHON_TYPE, BACKSLASH].join('|');
/** A string in double or single quotes, perhaps with a prefix as in Python's `u'a'`. */
const STRING = /[ub]?(?:"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*')/.source;
/** A name or a number with no quotes, such as `a`, `-2.5` or `O'Neill`. */
const WORD = /[^\s()[\]{},;:="'\\][^\s()[\]{},;:=\\]*/.source;
/** An opening bracket, or the start of a call such as `array(`. */
const OPENER = `[([{]|${WORD}\\(`;
/**
 * Matches `SKIPPED`, `STRING`, `OPENER` or `WORD`, each in its own capture, or else one other
 * character or a line end.
 */
const TOKEN = new RegExp(`(${SKIPPED})|(${STRING})|(${OPENER})|(${WORD})|\\S|\\n`, 'g');
/** An atom is a plain word or a string with no comma or escape, such as `0` or `'a'`. */
const ATOM = / *(?:-?\w[\w.]*|"[^"\\\n,]*"|'[^'\\\n,]*') */.source;
const ATOMS = `${ATOM}(?:,${ATOM}){0,10000}`;
/**
 * A flat group holds only atoms, with commas between them, as `(0, 'a')` does. Most of a large file
 * consists of these, so they are matched whole and not token by token.
 */
const FLAT = `\\(${ATOMS}\\)|\\[${ATOMS}\\]|\\{${ATOMS}\\}`;
const FLAT_GROUP = new RegExp(` *(?:${FLAT})`, 'y');
/**
 * A run of flat groups, each perhaps after a key such as "7:". The bounds on repetition here and in
 * `ATOMS` limit the work of one match. Longer input takes several matches or is read token by
 * token.
 */
const FLAT_GROUPS = new RegExp(`(?:[ ,]*(?:\\d+: *)?(?:${FLAT})){1,100}`, 'y');

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** The whole of a text, as a group without brackets. */
export function topLevel(text: string): Value {
  return { line: 1, text, kind: 'group', inside: text };
}

/** The items of a group. Commas, semicolons or just spaces may stand between them. */
export function* itemsOf(group: Value): Generator<Value> {
  if (group.kind !== 'group') {
    const cause = `expected a pair or a list in brackets, not ${quoted(group.text)}`;
    throw new LineError(group.line, cause);
  }
  const scanner = new Scanner(group);
  /** The latest value. It is not yielded yet, since it may be a key or the first word of a name. */
  let last: Value | undefined;
  /** The key and its mark, if they have been read and their value has not. */
  let pending: Required<Pick<Value, 'key' | 'mark'>> | undefined;
  for (let next; (next = scanner.next()) !== undefined;) {
    if (next === ':' || next === '=') {
      if (!last || last.key) throw new LineError(scanner.line, `"${next}" has no key before it`);
      pending = { key: last, mark: next };
      last = undefined;
    } else if (typeof next === 'string') {
      // This is a comma or a semicolon. Directly after a key, it causes the error below.
      if (pending) break;
      if (last) yield last;
      last = undefined;
    } else if (last && scanner.isOneName(last, next)) {
      last = { ...last, text: `${last.text} ${next.text}` };
    } else {
      if (last) yield last;
      last = pending ? Object.assign(next, pending) : next;
      pending = undefined;
    }
  }
  if (pending) {
    throw new LineError(scanner.line, `the key ${quoted(pending.key.text)} has no value`);
  }
  if (last) yield last;
}

/** The items of a group as an array. Use it for one edge or one row, and not for a whole file. */
export function itemArray(group: Value): Value[] {
  if (group.isFlat) {
    return group.inside.split(',').map((atom) => atomValue(atom.trim(), group.line));
  }
  const items: Value[] = [];
  for (const item of itemsOf(group)) {
    items.push(item);
    checkLimit('fields in a row', items.length);
  }
  return items;
}

function atomValue(atom: string, line: number): Value {
  const isString = atom[0] === '"' || atom[0] === "'";
  const text = isString ? atom.slice(1, -1) : atom;
  return { line, text, kind: isString ? 'string' : 'word', inside: '' };
}

export function keysOf(items: readonly Value[]): string[] {
  return items.map(({ key }) => key?.text ?? '');
}

/** The label of a vertex. A tuple can be a vertex, and has the same label however it is spaced. */
export function labelOf({ kind, text }: Value): string {
  return kind === 'group' ? text.replace(/\s*,\s*/g, ', ') : text;
}

/** Reads the values and the punctuation directly inside one group, and keeps count of lines. */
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
    const areWords = first.kind === 'word' && second.kind === 'word';
    return this.hasCommas && areWords && first.line === second.line;
  }

  /** Returns the next value or punctuation mark, or undefined at the end of the group. */
  next(): Value | string | undefined {
    const start = this.offset;
    if (this.text[start] === ',') return this.text[this.offset++];
    if (this.skip(FLAT_GROUP)) {
      const text = this.text.slice(start, this.offset).trimStart();
      return { line: this.line, text, kind: 'group', inside: text.slice(1, -1), isFlat: true };
    }
    const match = this.token();
    if (!match) return undefined;
    const [token, , string, opener, word] = match;
    const { line } = this;
    if (opener) return atLine(line, () => this.group(opener, match.index));
    if (string) return { line, text: unescaped(string), kind: 'string', inside: '' };
    if (/^(\.\.\.|…)$/.test(token)) {
      throw new LineError(line, 'the list is abridged with "..."; print all of it');
    }
    if (word) return { line, text: word, kind: 'word', inside: '' };
    if (/[,;:=]/.test(token)) return token;
    if (/["']/.test(token)) throw new LineError(line, 'a quote is never closed');
    throw new LineError(line, `${quoted(token)} is out of place`);
  }

  /** Moves past a match of a sticky pattern, and returns whether there was one. */
  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  /** Returns the next match of `TOKEN` that is neither a line end nor text to skip. */
  private token(): RegExpExecArray | undefined {
    TOKEN.lastIndex = this.offset;
    for (let match; (match = TOKEN.exec(this.text));) {
      this.offset = TOKEN.lastIndex;
      if (match[0] === '\n') this.line++;
      else if (!match[1]) return match;
    }
    return undefined;
  }

  /** Finds the bracket that closes `opener`, without splitting what lies between them. */
  private group(opener: string, start: number): Value {
    const { line } = this;
    /** The brackets that are not closed yet, from the outermost inwards. */
    const open = [{ opener, line }];
    for (let innermost; (innermost = open.at(-1));) {
      if (this.skip(FLAT_GROUPS)) continue;
      const match = this.token();
      const bracket = innermost.opener.slice(-1);
      if (!match) {
        throw new LineError(innermost.line, `the file is cut: a "${bracket}" is never closed`);
      }
      // The third capture of `TOKEN` is an opening bracket.
      if (match[3]) {
        open.push({ opener: match[3], line: this.line });
        checkLimit('levels of nesting', open.length);
      } else if (match[0] === CLOSERS[bracket]) open.pop();
      else if (/^[)\]}]/.test(match[0])) {
        const cause = `"${match[0]}" does not close the "${bracket}" of line ${innermost.line}`;
        throw new LineError(this.line, cause);
      }
    }
    const text = this.text.slice(start, this.offset);
    const group: Value = { line, text, kind: 'group', inside: text.slice(opener.length, -1) };
    return opener.length > 1 ? unwrapped(group, opener) : group;
  }
}

/**
 * Returns the argument of a call that only wraps one value. That is any call whose one argument is
 * a group, such as `EdgeView([…])`, and any call of NumPy with one argument, such as `np.int64(7)`.
 * An argument `dtype=…` does not count. Any other call is returned unchanged.
 */
function unwrapped(call: Value, opener: string): Value {
  const [first, ...rest] = itemArray(call).filter(({ key }) => key?.text !== 'dtype');
  if (!first || first.key || rest.length > 0) return call;
  return first.kind === 'group' || /^(np|numpy)\./.test(opener) ? first : call;
}

/** After a backslash, each of these stands for the character at the same position of `ESCAPED`. */
const ESCAPE_MARKS = 'abfnrtv0\\/"\'';
const ESCAPED = '\x07\b\f\n\r\t\v\0\\/"\'';

/** An escape such as `\xe9`, `\u00e9`, `\U0001f600` or `\n`. */
const ESCAPE = /\\(?:x\p{AHex}{2}|u\p{AHex}{4}|U00(?:0\p{AHex}|10)\p{AHex}{4}|.)/gsu;

/** The content of a string literal. An unknown escape keeps its backslash, as it does in Python. */
function unescaped(literal: string): string {
  // The two dots match the opening and the closing quote.
  const withoutQuotes = literal.replace(/^[ub]?.|.$/g, '');
  return withoutQuotes.replace(ESCAPE, (escape) => {
    // Only the hexadecimal escapes are this long.
    if (escape.length > 3) return String.fromCodePoint(parseInt(escape.slice(2), 16));
    return ESCAPED[ESCAPE_MARKS.indexOf(escape[1])] ?? escape;
  });
}
