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
  /** The key of the member that is being read, if the value is an object. */
  latestKey: string;
}

type OnItem = (key: string, item: Members) => void;

/**
 * Calls `onItem` for each object in the lists that have these keys. Returns the members of the
 * outermost object.
 */
export function walkLists(source: string, keys: string[], onItem: OnItem): Members {
  const text = /NaN|Infinity/.test(source)
    ? source.replace(NOT_FINITE, (_, string?: string) => string ?? 'null')
    : source;
  const position = { offset: 0 };
  const currentLine = (): number => lineAt(text, position.offset);
  return atLine(currentLine, () => walk(text, keys, onItem, position));
}

/** Returns the members of a value that `walkLists` gave, or undefined if it is not an object. */
export function membersOf(json: string | undefined): Members | undefined {
  return json?.startsWith('{') ? walk(json, [], () => {}) : undefined;
}

/** `position` is kept at the value that is being read, for the line number of an error. */
function walk(text: string, keys: string[], onItem: OnItem, position = { offset: 0 }): Members {
  const root: Members = new Map();
  /** The values that enclose the current position, from the outermost inwards. */
  const open: OpenValue[] = [];

  /**
   * Checks the type of a value by its first character. Returns the map for its members, if they are
   * to be kept.
   */
  function membersFor(opener: string, depth: number): Members | undefined {
    if (depth === ROOT) return opener === '{' ? root : refuse('node-link JSON must be an object');
    const key = open[ROOT].latestKey;
    if (!keys.includes(key)) return undefined;
    if (depth === LIST && opener !== '[') refuse(`"${key}" must be a list`);
    if (depth === ITEM && opener !== '{') refuse(`each of the "${key}" must be an object`);
    return depth === ITEM ? new Map() : undefined;
  }

  function beginValue(start: number): void {
    position.offset = start;
    open.push({ start, members: membersFor(text[start], open.length), latestKey: '' });
    checkLimit('levels of nesting', open.length);
  }

  function endValue(end: number): void {
    const value = open.pop();
    const parent = open.at(-1);
    if (!value || !parent) return;
    position.offset = value.start;
    if (parent.members) addMember(parent.members, parent.latestKey, text.slice(value.start, end));
    if (value.members) onItem(open[ROOT].latestKey, value.members);
  }

  const visitor: JSONVisitor = {
    onObjectBegin: beginValue,
    onArrayBegin: beginValue,
    onObjectEnd: (offset) => endValue(offset + 1),
    onArrayEnd: (offset) => endValue(offset + 1),
    onObjectProperty: (key) => {
      open[open.length - 1].latestKey = key;
    },
    onLiteralValue: (_, offset, length) => {
      beginValue(offset);
      endValue(offset + length);
    },
    onError: (code, offset) => {
      position.offset = Math.min(offset, text.trimEnd().length);
      refuse(`the JSON is cut or malformed: ${inWords(printParseErrorCode(code))}`);
    },
  };
  visit(text, visitor, { allowTrailingComma: true });
  return root;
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
