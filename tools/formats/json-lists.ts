/**
 * This file reads the lists of a JSON object one item at a time. node-link.ts uses it for a graph
 * of the form `{"nodes": […], "links": […]}`. Unlike `JSON.parse`, it keeps line numbers and all
 * the digits of long numbers, and never holds the whole tree in memory.
 */
import { printParseErrorCode, visit, type JSONVisitor } from 'jsonc-parser';
import { checkLimit } from '../../src/graph/limits';
import { atLine, lineAt, refuse } from './lines';

/** The members of an object, each as its JSON text, so that no number loses a digit. */
export type Members = Map<string, string>;

/**
 * Matches NaN and Infinity, which Python writes although JSON does not allow them. It also captures
 * whole strings, so that these words are not replaced inside a string.
 */
const NOT_FINITE = /("[^"\\\n]*(?:\\.[^"\\\n]*)*")|NaN|-?Infinity/g;

/** No node or edge has this many members, so a larger object is refused before it fills memory. */
const MAX_MEMBERS = 100_000;

/** The depths of the object, its lists, and their items. */
const [ROOT, LIST, ITEM] = [0, 1, 2];

/** A value that has begun and not yet ended. */
interface OpenValue {
  readonly start: number;
  /** The members read so far. They are kept only for the outermost object and the wanted items. */
  readonly members?: Members;
  latestKey: string;
}

type OnItem = (key: string, item: Members) => void;

/**
 * Calls `onItem` for each object in the lists that have these keys. Returns the members of the
 * outermost object.
 */
export function walkLists(source: string, keys: readonly string[], onItem: OnItem): Members {
  const text = /NaN|Infinity/.test(source)
    ? source.replace(NOT_FINITE, (_, string?: string) => string ?? 'null')
    : source;
  const walk = new JsonWalk(text, keys, onItem);
  atLine(
    () => lineAt(text, walk.reached),
    () => visit(text, walk.visitor, { allowTrailingComma: true }),
  );
  return walk.root;
}

/**
 * Returns the members of a piece of JSON text that `walkLists` gave, or undefined if the piece is
 * not an object.
 */
export function membersOf(json: string | undefined): Members | undefined {
  if (!json?.startsWith('{')) return undefined;
  const walk = new JsonWalk(json, [], () => {});
  visit(json, walk.visitor, { allowTrailingComma: true });
  return walk.root;
}

class JsonWalk {
  readonly root: Members = new Map();
  /** The offset of the value that is being read, for the line number of an error. */
  reached = 0;
  private readonly open: OpenValue[] = [];

  readonly visitor: JSONVisitor = {
    onObjectBegin: (offset) => this.begin(offset),
    onArrayBegin: (offset) => this.begin(offset),
    onObjectEnd: (offset) => this.end(offset + 1),
    onArrayEnd: (offset) => this.end(offset + 1),
    onObjectProperty: (key) => {
      this.open[this.open.length - 1].latestKey = key;
    },
    onLiteralValue: (_, offset, length) => {
      this.begin(offset);
      this.end(offset + length);
    },
    onError: (code, offset) => {
      this.reached = Math.min(offset, this.text.trimEnd().length);
      refuse(`the JSON is cut or malformed: ${inWords(printParseErrorCode(code))}`);
    },
  };

  constructor(
    private readonly text: string,
    private readonly keys: readonly string[],
    private readonly onItem: OnItem,
  ) {}

  private begin(start: number): void {
    this.reached = start;
    const members = this.membersFor(this.text[start], this.open.length);
    checkLimit('levels of nesting', this.open.push({ start, members, latestKey: '' }));
  }

  /**
   * Checks the type of a value by its first character. Returns the map for its members, if they are
   * to be kept.
   */
  private membersFor(opener: string, depth: number): Members | undefined {
    if (depth === ROOT) {
      return opener === '{' ? this.root : refuse('node-link JSON must be an object');
    }
    const key = this.open[ROOT].latestKey;
    if (!this.keys.includes(key)) return undefined;
    if (depth === LIST && opener !== '[') refuse(`"${key}" must be a list`);
    if (depth === ITEM && opener !== '{') refuse(`each of the "${key}" must be an object`);
    return depth === ITEM ? new Map() : undefined;
  }

  private end(end: number): void {
    const value = this.open.pop();
    const parent = this.open.at(-1);
    if (!value || !parent) return;
    this.reached = value.start;
    if (parent.members) {
      addMember(parent.members, parent.latestKey, this.text.slice(value.start, end));
    }
    if (value.members) this.onItem(this.open[ROOT].latestKey, value.members);
  }
}

function addMember(members: Members, key: string, value: string): void {
  if (members.has(key)) refuse(`the key ${JSON.stringify(key)} appears twice in one object`);
  if (members.set(key, value).size > MAX_MEMBERS) {
    refuse(`an object has more than ${MAX_MEMBERS} keys`);
  }
}

/** "CloseBraceExpected" becomes "close brace expected". */
function inWords(code: string): string {
  return code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
}
