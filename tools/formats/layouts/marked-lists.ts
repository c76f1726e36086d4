/**
 * This file reads adjacency lists in which a mark separates each vertex, called the head, from its
 * neighbours: `v: a b`, `v: a, b`, `v [a, b]` or `v -> a b`.
 *
 * `fit` judges whether a file of unknown format has such lists. The fit is clear if a table with
 * one edge in each row would be very unlikely to look the same. A guess is a warning for the user.
 * Lists are closed if every neighbour is also a head.
 */
import { withGuesses } from '../../../src/graph/labelled-graph';
import { areDistinct, isNumber, kindOf, wordsOf } from '../fields';
import {
  COMMENT,
  fromLines,
  quoted,
  refuse,
  sampleLines,
  unlessRefused,
  type Line,
} from '../lines';
import { checkCount } from '../numbered-graph';
import { commentGuess, type Row } from '../table/rows';
import { ADJACENCY_LIST } from './adjacency-list';
import type { FileLayout, PlainText } from './layout';
import { fromNeighbourRows, namesIn, unquoted, type Lists } from './neighbour-rows';

/**
 * Splits a line into its head, its mark and the rest. A mark inside quotes is part of a name. So is
 * a colon with no space after it, unless it is the only colon in the line.
 */
const LIST =
  /^\s*(?:(?:vertex|node) +(?=\w))?("[^"]*"|[^\s"][^"]{0,200}?)\s*(:(?=\s|$)|(?<![-<])->|→|(?<=^[^:]*):(?!.*:)|(?<=^[^\s[]+ +)(?=\[.*\]\s*$))(.*)$/i;

/** What the first 50 lines show about the form of the lists. */
interface Opening {
  /** A line above the lists, which may state how many there are. */
  readonly title?: Line;
  /** The match of `LIST` for each line. */
  readonly lists: readonly RegExpExecArray[];
  /** Whether a name may contain spaces. */
  readonly mayHoldSpaces: boolean;
  /** Whether a list ends in a semicolon and may take several lines, as in nauty's output. */
  readonly spansLines: boolean;
  readonly hasComments: boolean;
}

export const MARKED_LISTS: FileLayout<PlainText> = {
  format: 'adjlist',
  description: 'an adjacency list',
  read(file) {
    const opening = openingOf(file);
    return opening ? readLists(file.text, opening).reading : ADJACENCY_LIST.read(file);
  },
  fit(file) {
    const { text, options } = file;
    const opening = options.delimiter === undefined ? openingOf(file) : undefined;
    if (!opening) return undefined;
    const mayBeTable = isDelimitedTable(opening);
    if (!mayBeTable && isUnambiguous(opening)) {
      const { reading, guess } = readLists(text, opening);
      // "a -> b" is an edge whatever else the file holds.
      const areEdges = opening.lists.every(
        ([, , mark, rest]) => mark !== ':' && wordsOf(rest).length === 1,
      );
      return { reading: withGuesses(reading, !areEdges && guess), isClear: true };
    }
    // In "1 -- 2: 5" and "1 2: 5" the text before the colon is an edge, not a vertex.
    const heads = opening.lists.map(([, head]) => head);
    if (!areDistinct(heads) || heads.every((head) => /\s[-<=>]+\s|^\d+\s+\d+$/.test(head))) {
      return undefined;
    }
    const lists = unlessRefused(() => readLists(text, opening), ['vertices']);
    if (!lists?.reading.graph.size) return undefined;
    return { reading: lists.reading, isClear: lists.isClosed && !mayBeTable };
  },
};

function openingOf({ text: whole, options }: PlainText): Opening | undefined {
  const hasComments = options.comments !== false;
  const lines = sampleLines(whole, hasComments);
  const matches = lines.map(({ text }) => LIST.exec(text));
  const hasTitle =
    lines.length > 1 &&
    (!matches[0] || /^\s*(adj.*|graph|neighbou?rs|edges):\s*$/i.test(lines[0].text));
  const below = matches.slice(hasTitle ? 1 : 0);
  const lists = below.filter((match) => match !== null);
  const spansLines =
    whole.trimEnd().endsWith(';') && lists.every(([line]) => /^\s*\d+ :/.test(line));
  if (!below[0] || (lists.length < below.length && !spansLines)) return undefined;
  const heads = lists.map(([, head]) => head);
  const isVertex = (word: string): boolean => heads.includes(word) || isNumber(word);
  const phrases = lists.flatMap(([, , , rest]) => rest.split(',').map(wordsOf));
  // If commas separate the neighbours, a name may contain spaces, unless a space is seen between
  // two vertices.
  const mayHoldSpaces =
    heads.some((head) => /\s/.test(unquoted(head))) ||
    (phrases.length > lists.length &&
      !phrases.some((words) => words.length > 1 && words.some(isVertex)));
  return { title: hasTitle ? lines[0] : undefined, lists, mayHoldSpaces, spansLines, hasComments };
}

/**
 * Whether the lines are more likely the rows of a table whose first names contain a mark, as in
 * "Topic: maths,ann". For that, one delimiter must split every line into equally many fields. If
 * the heads are distinct, the lines are still lists if the neighbours are all numbers, are written
 * with ", " or in brackets, or include a head. If a head repeats, the lines are lists only if every
 * neighbour is a head.
 */
function isDelimitedTable({ lists }: Opening): boolean {
  const heads = lists.map(([, head]) => unquoted(head));
  const tails = lists.map(([, , , rest]) => rest.replace(/^ +|[\s;]+$/g, ''));
  const names = tails.flatMap((tail) => tail.split(/[\s,;|]+/)).map(unquoted);
  const splitsEvenly = (mark: string): boolean =>
    tails.every(
      (tail) => tail.indexOf(mark) > 0 && tail.split(mark).length === tails[0].split(mark).length,
    );
  const areLists = names.every(isNumber) || tails.every((tail) => /, |^[[({]/.test(tail));
  const isHead = (name: string): boolean => heads.includes(name);
  const couldBeLists = areDistinct(heads) ? areLists || names.some(isHead) : names.every(isHead);
  return [...',;|\t'].some(splitsEvenly) && !couldBeLists;
}

/**
 * Whether the first lines can only be lists, and not edges with weights or with a mark in a name.
 */
function isUnambiguous({ lists, mayHoldSpaces }: Opening): boolean {
  const heads = lists.map(([, head]) => head);
  const rows = unlessRefused(() => lists.map((list) => neighboursIn(list, mayHoldSpaces)));
  if (!rows) return false;
  const nonHeads = rows.flat().filter((name) => !heads.includes(name));
  const isWeighted = (row: readonly string[]): boolean => row.length === 2 && isNumber(row[1]);
  const mayBeWeights =
    (lists[0][2] !== ':' && nonHeads.length > 0 && rows.every(isWeighted)) ||
    kindOf(nonHeads.filter(isNumber)) === 'number' ||
    (kindOf(heads) === 'word' && nonHeads.some(isNumber) && !rows.flat().every(isNumber));
  const isPlain = ([, head, mark, rest]: RegExpExecArray): boolean =>
    !/[\s,;|]/.test(head) && (mark === ':' ? !/^\S/.test(rest) : mark !== '');
  const mayRepeat = lists[0][2] === ':' || rows.every((row) => row.length === 1);
  return !mayBeWeights && lists.every(isPlain) && (areDistinct(heads) || mayRepeat);
}

/**
 * The neighbours in a line. "v: a -> b" draws a linked list of neighbours, but "v -> a -> b" could
 * be a path, and is refused.
 */
function neighboursIn([, , mark, rest]: RegExpExecArray, mayHoldSpaces: boolean): string[] {
  if (mark !== ':' && /->|→/.test(rest)) refuse('several arrows could be a list or a path');
  return namesIn(rest.replace(/->|→/g, ',').replace(/\s#\s.*/, ''), mayHoldSpaces);
}

function readLists(whole: string, opening: Opening): Lists {
  const { title, lists: first, mayHoldSpaces, spansLines, hasComments } = opening;
  // This is the first line, such as "#a: b", that was skipped as a comment but could be a list.
  let doubtful: number | undefined;
  // This puts each list on one line. The removed line ends follow the list, so that later lines
  // keep their numbers.
  const joined = spansLines
    ? whole.replace(/ :[^:;]*;/g, (list) => list.replaceAll('\n', ' ') + list.replace(/[^\n]/g, ''))
    : whole;
  const rowOf = (line: number, text: string): Row | undefined => {
    const isComment = hasComments && COMMENT.test(text);
    if (isComment && /^\s*#[^\s#]+ ?(:|->)/.test(text)) doubtful ??= line;
    if (isComment || line === title?.line) return undefined;
    const list = LIST.exec(text) ?? refuse(`expected "vertex: neighbours", not ${quoted(text)}`);
    return { line, fields: [unquoted(list[1]), ...neighboursIn(list, mayHoldSpaces)] };
  };
  // The Edge Addition Planarity Suite writes "N=n" first. It ends each list with -1, or with 0 if
  // it numbers the vertices from 1.
  const isPlanarity = /^N=\d+\s*$/.test(title?.text ?? '');
  const endMark = isPlanarity && !/^\s*0:/m.test(whole) && !whole.includes('-1') ? '0' : '-1';
  const lists = fromNeighbourRows(() => fromLines(joined, rowOf), { mayRepeat: true, endMark });
  const { order } = lists.reading.graph;
  const stated = Number(title?.text.slice(isPlanarity ? 2 : 0));
  if (Number.isInteger(stated)) checkCount(order, stated, 'vertices');
  const endsInZero = first.every(([, head, , rest]) => head !== '0' && /\b\d+ +0\s*$/.test(rest));
  const zero = `took 0 for a vertex (if it only ends each list, write N=${order - 1} above the lists)`;
  const reading = withGuesses(
    lists.reading,
    title && stated !== order && `took line ${title.line} for a title`,
    endsInZero && !isPlanarity && first.length > 1 && zero,
    commentGuess(doubtful),
  );
  return { ...lists, reading };
}
