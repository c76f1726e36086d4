/**
 * Tells which columns of a table hold the ends. Names that belong together decide. Failing those,
 * the ends are the first two columns that could be ends, unless another pair is more alike.
 */
import type { Guess } from '../../../src/graph/labelled-graph';
import { areDistinct, isNumber, kindOf, LineError, quoted, refuse, visitEach } from '../lines';
import type { ReadOptions } from '../options';
import {
  endPairs,
  isIndexName,
  isMeasureName,
  isNumbering,
  namedEnds,
  type Pair,
} from './column-names';
import type { Heading } from './heading';
import { filled, type Row } from './rows';

/** Columns count from 0; −1 stands for none. */
export interface Columns {
  readonly ends: Pair;
  readonly weight: number;
  /** Gephi's column that says "Directed" or "Undirected". */
  readonly type: number;
  readonly guess?: Guess;
}

type Choice = Pick<Columns, 'ends' | 'guess'>;

export const GIVE_COLUMNS = 'say which columns hold the ends, as in --columns 1,2';

/** How many columns are looked at, where none is named as an end. */
const MOST_COLUMNS = 8;

/** A year, a date or a time of day. */
const TIME = /^(1[5-9]|20)\d\d($|\D)|^\d+[-/:]\d|^\d+\.\d+\.\d/;

const LINK = /^<?[-=]+>?$/;

export function findColumns(heading: Heading, options: ReadOptions): Columns {
  const { header, body } = heading;
  const { ends, guess } = options.columns
    ? givenEnds(options.columns, heading)
    : chooseEnds(heading);
  const names = header?.fields.map((name) => name.toLowerCase()) ?? [];
  const isWeight = (field: string, column: number): boolean =>
    column > Math.max(...ends) && isNumber(field);
  const weight = names.includes('weight')
    ? names.indexOf('weight')
    : body[0].fields.findIndex(isWeight);
  return { ends, weight, type: names.indexOf('type'), guess };
}

function givenEnds(given: readonly [string, string], { header, body }: Heading): Choice {
  const [source, target] = given.map((name) => {
    const column = /^\d+$/.test(name) ? Number(name) - 1 : (header?.fields.indexOf(name) ?? -1);
    if (column < 0) {
      throw new LineError((header ?? body[0]).line, `there is no column ${quoted(name)}`);
    }
    return column;
  });
  return { ends: [source, target] };
}

function chooseEnds(heading: Heading): Choice {
  const { header, body } = heading;
  const [first, second, ...later] = openColumns(heading);
  const plain: Pair = [first, second];
  const pairs = endPairs(header?.fields ?? []);
  const isPeriod = (pair: Pair): boolean => pair.some((column) => holdsTimes(body, column));
  const named = pairs.find((pair) => !isPeriod(pair)) ?? pairs[0];
  if (named) {
    // "from" and "to" may head times, beside ends that are not named.
    const hasRival =
      isPeriod(named) && !isPeriod(plain) && areApart(plain, named) && likeness(body, plain) > 0;
    if (hasRival && likeness(body, plain) === 2) return choice(plain, named);
    return choice(named, hasRival ? plain : pairs.find((other) => areApart(other, named)));
  }
  const isPlain = second === 1 || (second !== undefined && likeness(body, plain) > 0);
  const suggested = header && namedEnds(header.fields);
  const pairsNameWithTime =
    suggested &&
    holdsWords(body, suggested[0]) &&
    !holdsTimes(body, suggested[0]) &&
    holdsTimes(body, suggested[1]);
  if (suggested && !pairsNameWithTime) {
    // Names such as "start" and "end" may as well head times, beside ends that are not named.
    if (!isPlain || !areApart(plain, suggested)) return { ends: suggested };
    const rank = (pair: Pair): number =>
      2 * likeness(body, pair) + Number(holdsWords(body, pair[0]));
    const isTaken =
      suggested.every((column) => later.includes(column)) && rank(suggested) >= rank(plain);
    return isTaken ? choice(suggested, rank(plain) > 1 && plain) : choice(plain, suggested);
  }
  checkRowsAreEdges(body, first ?? 0);
  if (header && !isPlain && isIndexName(header.fields[0]) && filled(header) > 2) {
    if (header.fields[0] === '' && second === 2) return { ends: plain };
    throw new LineError(header.line, `the first column seems to number the rows; ${GIVE_COLUMNS}`);
  }
  if (!isPlain) return { ends: holdsLinks(body, 1) ? [0, 2] : [0, 1] };
  if (later.length > 0) return amongThree(heading, plain, later);
  return choice(
    plain,
    first > 0 &&
      header?.fields[0] !== '' &&
      likeness(body, [0, 1]) >= likeness(body, plain) && [0, 1],
  );
}

/** The columns that could hold an end: not those of row numbers, measures, times or attributes. */
function openColumns({ header, body }: Heading): number[] {
  const columns = [...Array(Math.min(MOST_COLUMNS, Math.max(...body.map(filled)))).keys()];
  const isOpen = (column: number): boolean => {
    const name = header?.fields[column];
    const values = valuesIn(body, column);
    if (values.every((value) => value.startsWith('{')) || holdsLinks(body, column)) return false;
    if (name === undefined) return true;
    if (isIndexName(name)) return !areDistinct(values) && name !== '';
    if (/^(start|end)$/i.test(name)) return !holdsTimes(body, column);
    // With no "target" beside it, a "source" may only say where the row came from.
    if (/^source$/i.test(name) && holdsWords(body, column) && !areDistinct(values)) {
      return columns.some((other) => other !== column && likeness(body, [column, other]) === 2);
    }
    return !isMeasureName(name);
  };
  // If the first column is an end, the second is the other, whatever its name.
  return columns.filter(
    (column) => isOpen(column) || (column === 1 && isOpen(0) && !holdsLinks(body, 1)),
  );
}

/** Weighs the ends against the pairs that they make with the next column. Numbers there pass for weights. */
function amongThree({ header, body }: Heading, ends: Pair, [third, ...more]: number[]): Choice {
  const [source, target] = ends;
  const [rival] = [[target, third] as const, [source, third] as const].sort(
    (one, other) => likeness(body, other) - likeness(body, one),
  );
  const lead = likeness(body, ends) - likeness(body, rival);
  const isPossible = likeness(body, rival) > 0;
  const sources = valuesIn(body, source);
  if (holdsWords(body, third)) {
    if (lead > 0) return choice(ends, isPossible && rival);
    if (lead < 0 && (header || isNumbering(sources))) return choice(rival, ends);
    const { line, fields } = body.find((row) => holdsWords([row], third)) ?? body[0];
    throw new LineError(
      line,
      `${quoted(fields.join(' '))} has more than two names; ${GIVE_COLUMNS}`,
    );
  }
  const couldBeIndex =
    isPossible && source === 0 && body.length > 2 && areDistinct(sources) && !isWalk(body);
  return choice(ends, (lead < 0 || couldBeIndex || (isPossible && more.length > 1)) && rival);
}

/** Whether each edge goes on from the one before, so that no first end need repeat. */
function isWalk(body: readonly Row[]): boolean {
  return body.every(({ fields }, row) => row === 0 || fields[0] === body[row - 1].fields[1]);
}

function choice(ends: Pair, rival: Pair | false | undefined): Choice {
  const numbers = (pair: Pair): string => pair.map((column) => column + 1).join(',');
  return {
    ends,
    guess:
      rival && `took columns ${numbers(ends)} for the ends (else give --columns ${numbers(rival)})`,
  };
}

function areApart(one: Pair, other: Pair): boolean {
  return !one.some((column) => other.includes(column));
}

function valuesIn(body: readonly Row[], column: number): string[] {
  return body.map(({ fields }) => fields[column]).filter(Boolean);
}

function holdsTimes(body: readonly Row[], column: number): boolean {
  return valuesIn(body, column).every((value) => TIME.test(value));
}

/** Whether a column only draws the edges, as in "a -- b", between two others. */
function holdsLinks(body: readonly Row[], column: number): boolean {
  return column === 1 && body.every(({ fields }) => LINK.test(fields[1] ?? '') && fields[2]);
}

function holdsWords(body: readonly Row[], column: number): boolean {
  return kindOf(valuesIn(body, column)) === 'word';
}

/** 2 if two columns share a value, as ends mostly do; 1 if they are of one kind; else 0. */
function likeness(body: readonly Row[], pair: Pair): number {
  const [one, other] = pair.map((column) => valuesIn(body, column));
  if (one.length === 0 || other.length === 0 || kindOf(one) !== kindOf(other)) return 0;
  return one.some((value) => other.includes(value)) ? 2 : 1;
}

/** Refuses what is left of pairs, lists and matrices that their own readers would not take. */
function checkRowsAreEdges(body: readonly Row[], firstColumn: number): void {
  const opens = (field: string): boolean => /(^<|[[({])[^\])}>]*$/.test(field);
  const closes = (field: string): boolean => /^[^[({<]*[\])}>]+[,;.]?$/.test(field);
  const areLinked = holdsLinks(body, 1);
  visitEach(body, ({ fields }) => {
    const [first, second = ''] = fields;
    const row = quoted(fields.join(' '));
    if (LINK.test(second) && (!areLinked || LINK.test(fields[3] ?? ''))) {
      refuse(`${row} has more than two names; ${GIVE_COLUMNS.replace('1,2', '1,3')}`);
    }
    if (/^\{(\}$|')/.test(second)) refuse(`${row} is no edge; for a list, give --format adjlist`);
    if ([first, second].some(opens) && fields.some(closes)) {
      refuse(`${row} has brackets around its names; give --format pairs, or else --columns 1,2`);
    }
  });
  const isBit = (field: string): boolean => /^([01](\.0*)?(e\+0+)?)?$/.test(field);
  const rows = body.filter(({ fields }) => !isNumbering(fields));
  const from = filled(body[0]) > 4 ? 1 : firstColumn;
  const areBits = rows.every(({ fields }) => fields.slice(from).every(isBit));
  if (areBits && rows.length > 2 && filled(body[0]) > from + 2) {
    const cause = `this looks like a matrix; give --format matrix if it is square, or ${GIVE_COLUMNS}`;
    throw new LineError(body[0].line, cause);
  }
}
