/**
 * This file reads adjacency lists in which a mark separates each vertex, called the head, from its
 * neighbours, called the tail: `v: a b`, `v: a, b`, `v [a, b]` or `v -> a b`. Lists are closed if
 * every neighbour is also a head.
 *
 * `fit` tries a file of unknown format, and returns undefined if it cannot be such lists. Otherwise
 * `isClear` says whether an edge list, which has one edge in each row, would be very unlikely to
 * look the same. If `isClear` is false, the caller normally reads the file as an edge list and
 * suggests this format in a warning.
 *
 * The `commonType` of fields is "integer" if all are integers, "decimal" if all are numbers and
 * some are not integers, and "text" otherwise.
 */
import { areDistinct, checkCount, commonType, isNumber, wordsOf, type Row } from '../fields';
import { COMMENT, fromLines, quoted, refuse, sampleLines, tryRead, type Line } from '../lines';
import { withWarnings, type ParsedGraph } from '../parsed-graph';
import { commentWarning } from '../table/comments';
import * as unmarked from './adjacency-list';
import type { Fit, PlainText } from './layout';
import { namesIn, unquoted } from './list-names';
import { fromNeighbourRows, type Lists } from './neighbour-rows';

/**
 * A head is a quoted name, or a text of at most 201 characters. That limit lets a long line with no
 * mark be rejected quickly. The word before the head in `Vertex 0` is skipped.
 */
const HEAD = /(?:(?:vertex|node) +(?=\w))?("[^"]*"|[^\s"][^"]{0,200}?)/.source;
/** A colon before a space or the line end, as in `v: a`, or the only colon, as in `v:a`. */
const COLON = /:(?=\s|$)|(?<=^[^:]*):(?!.*:)/.source;
/** An arrow, `->` or `→`, but not `-->` or `<->`. */
const ARROW = /(?<![-<])->|→/.source;
/** The empty mark between one word and a list in brackets, as in `v [a, b]`. */
const BEFORE_BRACKETS = /(?<=^[^\s[]+ +)(?=\[.*\]\s*$)/.source;
/** A whole line. It captures the head, the mark and the tail. */
const LIST = new RegExp(`^\\s*${HEAD}\\s*(${COLON}|${ARROW}|${BEFORE_BRACKETS})(.*)$`, 'i');

/** The text of a line, and its three parts. */
type List = Readonly<Record<'text' | 'head' | 'mark' | 'tail', string>>;

/** What the first lines of a file show about the form of its lists. */
interface Opening {
  /** A line above the lists, which may state how many there are. */
  readonly title?: Line;
  readonly lists: readonly List[];
  readonly heads: readonly string[];
  /** Whether a name may contain spaces. */
  readonly mayHoldSpaces: boolean;
  /** Whether a list ends in a semicolon and may take several lines, as in nauty's output. */
  readonly spansLines: boolean;
}

/** Reads a file that must hold adjacency lists, with marks or without. */
export function read(file: PlainText): ParsedGraph {
  const opening = openingOf(file);
  return opening ? readLists(file, opening).parsed : unmarked.read(file);
}

/**
 * The fit is clear in two cases, provided that the lines do not look like a delimited table:
 * - The first lines can only be lists, as "a: b c" can.
 * - They could be something else, as "a:b" could, but the lists of the whole file are closed.
 */
export function fit(file: PlainText): Fit | undefined {
  const opening = file.options.delimiter === undefined && openingOf(file);
  if (!opening) return undefined;
  const { lists, heads } = opening;
  const mayBeTable = isDelimitedTable(opening);
  if (!mayBeTable && isUnambiguous(opening)) {
    const { parsed, warning } = readLists(file, opening);
    // There is a warning if no head occurs as a neighbour, because the heads might then be names of
    // edges, as in "e1: a b". Lines such as "a -> b" need no warning, since each is an edge.
    const areEdges = lists.every(({ mark, tail }) => mark !== ':' && wordsOf(tail).length === 1);
    return { parsed: withWarnings(parsed, !areEdges && warning), isClear: true };
  }
  // In "1 -- 2: 5" and "1 2: 5" the text before the colon is an edge, not a vertex.
  const areHeadsEdges = heads.every((head) => /\s[-<=>]+\s|^\d+\s+\d+$/.test(head));
  if (areHeadsEdges || !areDistinct(heads)) return undefined;
  // Read as neighbours, the weights of a valid edge list could exceed the limit on vertices. So
  // `tryRead` is told to return undefined for that error, as it does for a malformed list.
  const result = tryRead(() => readLists(file, opening), { caughtLimits: ['vertices'] });
  if (!result?.parsed.graph.size) return undefined;
  return { parsed: result.parsed, isClear: result.isClosed && !mayBeTable };
}

function parseList(text: string): List | undefined {
  const match = LIST.exec(text);
  return match ? { text, head: match[1], mark: match[2], tail: match[3] } : undefined;
}

/** Returns undefined if the first lines are not lists. */
function openingOf({ text: whole, options }: PlainText): Opening | undefined {
  const lines = sampleLines(whole, options.comments !== false);
  const results = lines.map(({ text }) => parseList(text));
  // A title is a line that is no list, or a caption such as "Adjacency list:".
  const hasTitle =
    lines.length > 1 &&
    (!results[0] || /^\s*(adj.*|graph|neighbou?rs|edges):\s*$/i.test(lines[0].text));
  const below = results.slice(hasTitle ? 1 : 0);
  const lists = below.filter((list) => list !== undefined);
  // The graph package nauty writes a list as "  0 : 1 2;".
  const spansLines =
    whole.trimEnd().endsWith(';') && lists.every(({ text }) => /^\s*\d+ :/.test(text));
  if (!below[0] || (lists.length < below.length && !spansLines)) return undefined;
  const heads = lists.map(({ head }) => head);
  // A name may contain spaces if a head does. It also may if commas separate the neighbours, unless
  // a space is seen next to a known vertex, as in "a: b c, d" where b is a head.
  const isVertex = (word: string): boolean => heads.includes(word) || isNumber(word);
  const phrases = lists.flatMap(({ tail }) => tail.split(',').map(wordsOf));
  const hasCommas = phrases.length > lists.length;
  const splitsAtSpaces = phrases.some((words) => words.length > 1 && words.some(isVertex));
  const hasSpaceInHead = heads.some((head) => /\s/.test(unquoted(head)));
  const mayHoldSpaces = hasSpaceInHead || (hasCommas && !splitsAtSpaces);
  return { title: hasTitle ? lines[0] : undefined, lists, heads, mayHoldSpaces, spansLines };
}

/**
 * Whether the lines are more likely the rows of a table whose first names contain a mark, as in
 * "Topic: maths,ann". For that, one delimiter must split every tail into equally many fields.
 */
function isDelimitedTable({ lists }: Opening): boolean {
  const heads = lists.map(({ head }) => unquoted(head));
  const tails = lists.map(({ tail }) => tail.replace(/^ +|[\s;]+$/g, ''));
  const names = tails.flatMap((tail) => tail.split(/[\s,;|]+/)).map(unquoted);
  const splitsEvenly = (delimiter: string): boolean => {
    const widths = new Set(tails.map((tail) => tail.split(delimiter).length));
    return widths.size === 1 && tails.every((tail) => tail.indexOf(delimiter) > 0);
  };
  if (![...',;|\t'].some(splitsEvenly)) return false;
  const isHead = (name: string): boolean => heads.includes(name);
  // A repeated head, as "Topic" would be, suggests a table, unless every neighbour is a head.
  if (!areDistinct(heads)) return !names.every(isHead);
  // Lists are suggested by tails that are all numbers ("1,2"), that have a space after a comma ("a,
  // b") as tables seldom do, or that open with a bracket ("[a,b]"). So is a neighbour that is a
  // head.
  const areLists = names.every(isNumber) || tails.every((tail) => /, |^[[({]/.test(tail));
  return !areLists && !names.some(isHead);
}

/**
 * Whether the first lines can only be lists, and not edges with weights or with a mark in a name.
 */
function isUnambiguous({ lists, heads, mayHoldSpaces }: Opening): boolean {
  const rows = tryRead(() => lists.map((list) => neighboursIn(list, mayHoldSpaces)));
  if (!rows) return false;
  const hasColons = lists[0].mark === ':';
  const nonHeads = rows.flat().filter((name) => !heads.includes(name));
  const isWeighted = (row: readonly string[]): boolean => row.length === 2 && isNumber(row[1]);
  // In "1 -> 2 5", the 5 may be a weight. That doubt does not arise if the lists are closed.
  if (!hasColons && nonHeads.length > 0 && rows.every(isWeighted)) return false;
  // In "1: 2 0.5", the number that is not an integer may be a weight.
  if (commonType(nonHeads.filter(isNumber)) === 'decimal') return false;
  // In "a: b 5", the 5 may be a weight, since the vertices are words. That does not apply if all
  // neighbours are numbers, as in "a: 1 2", which may list a bipartite graph.
  const hasWords = commonType(heads) === 'text' && !rows.flat().every(isNumber);
  if (hasWords && nonHeads.some(isNumber)) return false;
  // A plain list has a head of one word, and then an arrow, or a colon and a space. The empty mark
  // is the one before brackets.
  const isPlain = ({ head, mark, tail }: List): boolean =>
    !/[\s,;|]/.test(head) && (mark === ':' ? !/^\S/.test(tail) : mark !== '');
  // If heads repeat, "a -> b c" may be an edge with a label. But "a: b c" and "a -> b" cannot be.
  const mayHaveLabels = !hasColons && !areDistinct(heads) && rows.some((row) => row.length !== 1);
  return lists.every(isPlain) && !mayHaveLabels;
}

/**
 * The neighbours in a line. "v: a -> b" draws a linked list of neighbours, but "v -> a -> b" could
 * be a path, and is refused. A comment such as " # note" is removed.
 */
function neighboursIn({ mark, tail }: List, mayHoldSpaces: boolean): string[] {
  if (mark !== ':' && /->|→/.test(tail)) refuse('several arrows could be a list or a path');
  return namesIn(tail.replace(/->|→/g, ',').replace(/\s#\s.*/, ''), { mayHoldSpaces });
}

/**
 * Turns each line into a row of a head and its neighbours, and builds the graph. It then checks the
 * number of vertices against any title, and warns of each line that may have been misread.
 */
function readLists({ text: whole, options }: PlainText, opening: Opening): Lists {
  const { title, lists: sample, mayHoldSpaces, spansLines } = opening;
  // This is the first line, such as "#a: b", that was skipped as a comment but could be a list.
  let skippedLine: number | undefined;
  // This puts each list on one line. The removed line ends follow the list, so that later lines
  // keep their numbers.
  const joined = spansLines
    ? whole.replace(/ :[^:;]*;/g, (list) => list.replaceAll('\n', ' ') + list.replace(/[^\n]/g, ''))
    : whole;
  const rowOf = (line: number, text: string): Row | undefined => {
    const isComment = options.comments !== false && COMMENT.test(text);
    if (isComment && /^\s*#[^\s#]+ ?(:|->)/.test(text)) skippedLine ??= line;
    if (isComment || line === title?.line) return undefined;
    const list = parseList(text) ?? refuse(`expected "vertex: neighbours", not ${quoted(text)}`);
    return { line, fields: [unquoted(list.head), ...neighboursIn(list, mayHoldSpaces)] };
  };
  // A program called the Edge Addition Planarity Suite writes "N=n" above its lists.
  const isPlanaritySuite = /^N=\d+\s*$/.test(title?.text ?? '');
  // An end mark is a number that is dropped if every list ends in it. It is -1 in any file, except
  // that this program writes 0 when it numbers the vertices from 1. Such a file has no head 0 and
  // no -1.
  const endMark = isPlanaritySuite && !/^\s*0:/m.test(whole) && !whole.includes('-1') ? '0' : '-1';
  const rows = (): Iterable<Row> => fromLines(joined, rowOf);
  const lists = fromNeighbourRows(rows, { headsMayRepeat: true, endMark });
  const { order } = lists.parsed.graph;
  // This is NaN if there is no title, or if the title is not a number.
  const statedOrder = Number(title?.text.slice(isPlanaritySuite ? 'N='.length : 0));
  if (Number.isInteger(statedOrder)) checkCount(order, statedOrder, 'vertices');
  // Lists such as "1: 2 3 0" may come from that program and have lost their title.
  const endInZero = sample.every(({ head, tail }) => head !== '0' && /\b\d+ +0\s*$/.test(tail));
  const zeroWarning = `took 0 for a vertex (if it only ends each list, write N=${order - 1} above the lists)`;
  const parsed = withWarnings(
    lists.parsed,
    title && statedOrder !== order && `took line ${title.line} for a title`,
    endInZero && !isPlanaritySuite && sample.length > 1 && zeroWarning,
    commentWarning(skippedLine),
  );
  return { ...lists, parsed };
}
