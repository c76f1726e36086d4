/**
 * This file parses DOT, the language of Graphviz, into a syntax tree for dot.ts. It uses the LR
 * parser of the Viz.js project, which does not recurse and so accepts very long statements.
 */
import { dot } from '@viz-js/lang-dot';
import { checkLimit } from '../../src/graph/limits';
import { lineAt, LineError, quoted, SECOND_GRAPH } from './lines';

type Parser = ReturnType<typeof dot>['language']['parser'];

/**
 * A node of the tree. Its `name` is that of its rule in the grammar, and it covers the text between
 * the offsets `from` and `to`.
 */
export type Syntax = ReturnType<Parser['parse']>['topNode'];

/**
 * The parser has a method `configure` that its package leaves out of its types. Unless it is made
 * strict, the parser skips over syntax errors.
 */
const parser = dot().language.parser as Parser & { configure(settings: { strict: true }): Parser };

/**
 * The parser looks up keywords in a plain object, which inherits these two keys, so it would treat
 * them as keywords. They are replaced by as many letters x before parsing.
 */
const INHERITED_KEYS = /constructor|__proto__/gi;

/**
 * Returns the tree of the text up to its first syntax error, and that error. The caller reads the
 * tree before it throws the error, so that an error on an earlier line is reported first.
 */
export function parseDot(text: string): { root: Syntax; syntaxError?: LineError } {
  checkLimit('characters of DOT', text.length);
  checkLimit('words of DOT', countWords(text));
  const masked = text.replace(INHERITED_KEYS, (word) => 'x'.repeat(word.length));
  try {
    return { root: parser.configure({ strict: true }).parse(masked).topNode };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    // The parser's message ends with the offset of the error.
    const offset = Number(/\d+$/.exec(error.message)?.[0] ?? text.length);
    const root = parser.parse(masked.slice(0, offset)).topNode;
    const isClosed = root.getChild('Body')?.getChild('}') != null;
    return { root, syntaxError: syntaxErrorAt(text, offset, isClosed) };
  }
}

/** Counts words and opening brackets. This bounds the size of the tree, which is held in memory. */
function countWords(text: string): number {
  // This matches a quoted string, a bare name or number, or an opening bracket.
  const word = /"[^"\\\n]*"|[\w.\u0080-\uffff]+|[{[<]/g;
  let count = 0;
  while (word.test(text)) count++;
  return count;
}

/**
 * Returns the error for a parse that stopped at `offset`. `isClosed` says whether the closing brace
 * of the graph was read. There is no error if only spaces and semicolons follow that brace.
 */
function syntaxErrorAt(text: string, offset: number, isClosed: boolean): LineError | undefined {
  const start = offset + text.slice(offset).search(isClosed ? /[^\s;]|$/ : /\S|$/);
  const rest = /^\S*/.exec(text.slice(start))?.[0] ?? '';
  if (start === text.length) {
    return isClosed ? undefined : new LineError(lineAt(text), 'the DOT is cut: it is never closed');
  }
  const line = lineAt(text, start);
  if (!isClosed) return new LineError(line, `the DOT is cut or malformed at ${quoted(rest)}`);
  const isGraph = /^(strict|(di)?graph)\b/i.test(rest);
  const cause = isGraph ? SECOND_GRAPH : `${quoted(rest)} follows the end of the graph`;
  return new LineError(line, cause);
}

/** The children of a node of the tree, without comments and the nodes that mark a syntax error. */
export function* partsOf(parent: Syntax | null): Generator<Syntax> {
  for (let part = parent?.firstChild; part; part = part.nextSibling) {
    if (!part.type.isSkipped && !part.type.isError) yield part;
  }
}

/** The text of an identifier, which may be bare, quoted, joined with "+" or in angle brackets. */
export function identifier(text: string, id: Syntax | null | undefined): string {
  if (!id) return '';
  const source = text.slice(id.from, id.to);
  if (id.name === 'ConcatString') {
    return Array.from(partsOf(id), (part) => identifier(text, part)).join('');
  }
  if (id.name === 'String') return source.slice(1, -1).replace(/\\[^]/g, unescaped);
  if (id.name === 'HTMLString') return source.slice(1, -1);
  // Graphviz splits a name such as 1a in two, which changes the graph.
  if (id.name === 'Number' && /[\w.\u0080-\uffff]/.test(text.charAt(id.to))) {
    const cause = `the number ${quoted(source)} runs into the next word`;
    throw new LineError(lineAt(text, id.from), `${cause}; put the whole name in quotes`);
  }
  return source;
}

/** In a DOT string, a backslash escapes a quote and removes a line end. Any other is kept. */
function unescaped(escape: string): string {
  if (escape === '\\"') return '"';
  return escape === '\\\n' ? '' : escape;
}
