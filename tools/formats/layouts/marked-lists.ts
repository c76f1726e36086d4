/** Adjacency lists with a mark after each vertex: `v: a b`, `v: a, b`, `v [a, b]` or `v -> a b`. */
import { withGuesses } from '../../../src/graph/labelled-graph';
import {
  areDistinct,
  firstFew,
  fromLines,
  isNumber,
  kindOf,
  lineAt,
  LineError,
  linesOf,
  quoted,
  refuse,
  wordsOf,
  type Line,
} from '../lines';
import { wrongCount } from '../numbered-graph';
import { namedEnds } from '../table/column-names';
import { COMMENT } from '../table/delimiter';
import { commentGuess, type Row } from '../table/rows';
import { ADJACENCY_LIST } from './adjacency-list';
import { unlessRefused, type FileLayout, type PlainText } from './layout';
import { fromNeighbourRows, namesIn, unquoted, type Lists } from './neighbour-rows';

/** A colon with no space after it is a mark only where it is the only one, since names hold colons. */
const LIST =
  /^\s*(?:(?:vertex|node) +(?=\w))?(\S.{0,200}?)\s*(:(?=\s|$)|(?<![-<])->|→|(?<=^[^:]*):(?!.*:)|(?<=^[^\s[]+ +)(?=\[.*\]\s*$))(.*)$/i;

/** What the first lines show. */
interface Opening {
  /** A line above the lists, which may state how many there are. */
  readonly title?: Line;
  readonly lists: readonly RegExpExecArray[];
  readonly mayHoldSpaces: boolean;
  /** In nauty's form a semicolon ends each list, which may then take several lines. */
  readonly runsOn: boolean;
  readonly isComment: (text: string) => boolean;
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
    if (isPlain(opening)) {
      const { reading, doubt } = readLists(text, opening);
      // "a -> b" is an edge whatever else the file holds.
      const areEdges = opening.lists.every(
        ([, , mark, rest]) => mark !== ':' && wordsOf(rest).length === 1,
      );
      return { reading: withGuesses(reading, !areEdges && doubt), isClear: true };
    }
    const lists = unlessRefused(() => readLists(text, opening));
    const isPossible = lists && areDistinct(opening.lists.map(([, head]) => head));
    return isPossible ? { reading: lists.reading, isClear: lists.isClosed } : undefined;
  },
};

function openingOf({ text: whole, options }: PlainText): Opening | undefined {
  const isComment = (text: string): boolean => options.comments !== false && COMMENT.test(text);
  const lines = firstFew(50, linesOf(whole), ({ text }) => !isComment(text));
  const matches = lines.map(({ text }) => LIST.exec(text));
  const hasTitle =
    lines.length > 1 &&
    (!matches[0] || /^\s*(adj.*|graph|neighbou?rs|edges):\s*$/i.test(lines[0].text));
  if (hasTitle && namedEnds(lines[0].text.split(/[,;\t]/))) return undefined;
  const below = matches.slice(hasTitle ? 1 : 0);
  const lists = below.filter((match) => match !== null);
  const runsOn = whole.trimEnd().endsWith(';') && lists.every(([line]) => /^\s*\d+ :/.test(line));
  if (!below[0] || (lists.length < below.length && !runsOn)) return undefined;
  const heads = lists.map(([, head]) => head);
  const isVertex = (word: string): boolean => heads.includes(word) || isNumber(word);
  const phrases = lists.flatMap(([, , , rest]) => rest.split(',').map(wordsOf));
  // Commas let a name hold spaces, unless those are seen to stand between vertices.
  const mayHoldSpaces =
    heads.some((head) => /\s/.test(unquoted(head))) ||
    (phrases.length > lists.length &&
      !phrases.some((words) => words.length > 1 && words.some(isVertex)));
  return { title: hasTitle ? lines[0] : undefined, lists, mayHoldSpaces, runsOn, isComment };
}

/** Whether the first lines could be nothing but lists: not names that hold a mark, nor weights. */
function isPlain({ lists, mayHoldSpaces }: Opening): boolean {
  const heads = lists.map(([, head]) => head);
  const rows = unlessRefused(() => lists.map((list) => neighboursIn(list, mayHoldSpaces)));
  const strangers = rows?.flat().filter((name) => !heads.includes(name)) ?? [];
  const isWeighted = (row: readonly string[]): boolean => row.length === 2 && isNumber(row[1]);
  const mayBeWeights =
    (lists[0][2] !== ':' && strangers.length > 0 && rows?.every(isWeighted)) ||
    kindOf(strangers.filter(isNumber)) === 'number' ||
    (kindOf(heads) === 'word' && strangers.some(isNumber) && !rows?.flat().every(isNumber));
  return (
    rows !== undefined &&
    !mayBeWeights &&
    lists.every(
      ([, head, mark, rest]) =>
        !/[\s,;|]/.test(head) && (mark === ':' ? !/^\S/.test(rest) : mark !== ''),
    ) &&
    (areDistinct(heads) || lists[0][2] === ':' || rows.every((row) => row.length === 1))
  );
}

/** After a colon, arrows link the cells of a list. After an arrow they could be a path. */
function neighboursIn([, , mark, rest]: RegExpExecArray, mayHoldSpaces: boolean): string[] {
  if (mark !== ':' && /->|→/.test(rest)) refuse('several arrows could be a list or a path');
  return namesIn(rest.replace(/->|→/g, ',').replace(/\s#\s.*/, ''), mayHoldSpaces);
}

function readLists(whole: string, { title, mayHoldSpaces, runsOn, isComment }: Opening): Lists {
  let doubtful: number | undefined;
  // Joins a list's lines, and moves their line ends after it, so that later lines keep their numbers.
  const joined = runsOn
    ? whole.replace(/ :[^:;]*;/g, (list) => list.replaceAll('\n', ' ') + list.replace(/[^\n]/g, ''))
    : whole;
  const rowOf = (line: number, text: string): Row | undefined => {
    if (isComment(text) && /^\s*#[^\s#]+ ?(:|->)/.test(text)) doubtful ??= line;
    if (line === title?.line || isComment(text)) return undefined;
    const list = LIST.exec(text) ?? refuse(`expected "vertex: neighbours", not ${quoted(text)}`);
    return { line, fields: [unquoted(list[1]), ...neighboursIn(list, mayHoldSpaces)] };
  };
  const lists = fromNeighbourRows(
    { [Symbol.iterator]: () => fromLines(joined, rowOf) },
    { mayRepeat: true },
  );
  const { order } = lists.reading.graph;
  const stated = Number(title?.text);
  if (Number.isInteger(stated) && stated !== order) {
    throw new LineError(lineAt(whole), wrongCount(order, stated, 'vertices'));
  }
  const guess = title && stated !== order && `took line ${title.line} for a title`;
  return { ...lists, reading: withGuesses(lists.reading, guess, commentGuess(doubtful)) };
}
