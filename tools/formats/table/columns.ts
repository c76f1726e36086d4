/**
 * This file chooses the two columns of a table that hold the ends (the vertices) of each edge. It
 * sees the `header`, which is the row of column names if there is one, and the `body`, which is the
 * first rows below it. Columns are numbered from 0 here, and from 1 in messages.
 *
 * - A candidate is a column that could hold an end, as `candidateColumns` decides.
 * - The default pair is the first two candidates. It is usable if it is the first two columns of
 *   the table, or two columns that are alike.
 * - Two columns are alike if both hold integers, both hold other numbers, or both hold text.
 * - A rival is a second plausible choice. If there is one, a warning names it.
 *
 * `endPairs` finds the usual pairs of names, such as "source" and "target", or "start_id" and
 * "end_id". `namedEnds` also accepts looser pairs, such as "source" and "to", or a bare "start" and
 * "end". `isNumbering` tests whether values count up from 0 or 1.
 */
import { areDistinct, commonType, isNumber, trimmedWidth, type Pair, type Row } from '../fields';
import { LineError, quoted, refuse, visitEach } from '../lines';
import type { ReadOptions } from '../options';
import type { Warning } from '../parsed-graph';
import { endPairs, isIndexName, isMeasureName, isNumbering, namedEnds } from './column-names';
import type { Heading } from './heading';

export interface Choice {
  readonly ends: Pair;
  readonly warning?: Warning;
}

/** The advice to give `--columns`, with these two columns as its example. */
export function columnsAdvice([source, target]: Pair = [0, 1]): string {
  return `if each row is one edge, say which columns hold its ends, as in --columns ${source + 1},${target + 1}`;
}

/** How many columns are looked at, where none is named as an end. */
const MAX_COLUMNS = 8;

/** A year such as 2001, a date such as 3/4/2001 or 3.4.2001, or a time of day such as 08:00. */
const TIME = /^(1[5-9]|20)\d\d($|\D)|^\d+[-/:]\d|^\d+\.\d+\.\d/;

/** A field that draws an edge, such as "--" or "->". */
const ARROW = /^<?[-=]+>?$/;

/**
 * A field such as `edge(1` or `<a`, with a bracket that it does not close. "<" counts only at the
 * start, since it may be part of an arrow.
 */
const OPENS_BRACKET = /(^<|[[({])[^\])}>]*$/;

/**
 * A field such as `2).` or `b>`, which opens no bracket and ends by closing one. ">" counts only
 * after a letter or a digit, so that "->" does not match.
 */
const CLOSES_BRACKET = /^[^[({<]*([\])}]+|\w>)[,;.]?$/;

interface Hints extends Pick<ReadOptions, 'columns'> {
  /** Whether a flag, the extension or the header says that each row is an edge. */
  readonly isEdgeList: boolean;
  /** Whether white space separates the fields. */
  readonly isSpaceSeparated: boolean;
}

/**
 * Chooses the ends by the first of these rules that applies:
 * 1. `--columns` gives them.
 * 2. The header names them, as "source,target" does.
 * 3. A known edge list with two columns has no other choice.
 * 4. Rows that are clearly not edges are refused, by `checkRowsAreEdges`.
 * 5. A table is refused if its header opens with a name for row numbers, such as "id", it has three
 *    or more columns, and the default pair is not usable. But if that name is empty, as in the
 *    header ",p,q", and the next two columns are candidates, they are the ends.
 * 6. If every row has a dash in the second column and a number in the third, as "ann,-,3" has, the
 *    ends are the first and third columns if these share a value, and otherwise the first two.
 * 7. If the default pair is not usable, they are the first two columns, apart from an arrow.
 * 8. If there is a third candidate, `amongThree` decides.
 * 9. Otherwise they are the default pair.
 */
export function chooseEnds(heading: Heading, hints: Hints): Choice {
  if (hints.columns) return givenEnds(hints.columns, heading);
  const { header, body } = heading;
  const [first, second, ...later] = candidateColumns(heading);
  const defaultPair: Pair = [first, second];
  const isDefaultUsable = second === 1 || (second !== undefined && areAlike(body, defaultPair));
  const named =
    byUsualNames(heading, defaultPair) ??
    byOtherNames(heading, isDefaultUsable && defaultPair, later);
  if (named) return named;

  // A table that is known to be an edge list and has two columns leaves no choice. But its rows may
  // be pairs such as "(1,2)", which --format pairs would read without the brackets.
  if (hints.isEdgeList && body.every((row) => trimmedWidth(row) <= 2)) {
    const warning = 'took the brackets for parts of names (else give --format pairs)';
    return { ends: [0, 1], warning: body.every(isInBrackets) && warning };
  }
  checkRowsAreEdges(body, first ?? 0);
  // A header such as "id,p,q" has row numbers first, and no two usable columns after them.
  if (header && !isDefaultUsable && isIndexName(header.fields[0]) && trimmedWidth(header) > 2) {
    // Under ",p,q" the first column certainly numbers the rows, so p and q need not be alike.
    if (header.fields[0] === '' && second === 2) return { ends: defaultPair };
    const advice = columnsAdvice(likeliestEnds(body, 1));
    throw new LineError(header.line, `the first column seems to number the rows; ${advice}`);
  }
  // In "0,-,3" the dash may draw an edge from 0 to 3. It may also be a vertex, for example a
  // placeholder for a missing name, and the 3 is then a weight.
  const mayBeName = ({ fields }: Row): boolean => /^[-=]+$/.test(fields[1]) && isNumber(fields[2]);
  if (!hints.isSpaceSeparated && body.every(mayBeName)) {
    return shareValue(body, [0, 2]) ? choice([0, 2], [0, 1]) : choice([0, 1], [0, 2]);
  }
  // With no better pair, the ends are the first two columns, or those beside the arrow in "a -> 1".
  if (!isDefaultUsable) return { ends: holdsArrows(body, 1) ? [0, 2] : [0, 1] };
  // In "a b c" or "1 2 3" the third column could hold an end too.
  if (later.length > 0) return amongThree(heading, defaultPair, later);
  // Under "id,p,q" the first column was passed over for its name, but could still hold an end.
  const skipsNamedColumn = first > 0 && header?.fields[0] !== '';
  const hasRival = skipsNamedColumn && likeness(body, [0, 1]) >= likeness(body, defaultPair);
  return choice(defaultPair, hasRival && [0, 1]);
}

/** Finds the columns that `--columns` gives by name or by number. */
function givenEnds(given: readonly [string, string], { header, body }: Heading): Choice {
  const [source, target] = given.map((name) => {
    const column = /^\d+$/.test(name) ? Number(name) - 1 : (header?.fields.indexOf(name) ?? -1);
    if (column >= 0) return column;
    throw new LineError((header ?? body[0]).line, `there is no column ${quoted(name)}`);
  });
  return { ends: [source, target] };
}

/** Chooses by names that are a usual pair, such as "source" and "target", if the header has any. */
function byUsualNames({ header, body }: Heading, defaultPair: Pair): Choice | undefined {
  const pairs = endPairs(header?.fields ?? []);
  const hasTimes = (pair: Pair): boolean => pair.some((column) => holdsTimes(body, column));
  // Columns named "from" and "to", or "start_id" and "end_id", may hold a period of time. Any other
  // pair of names for ends always denotes the ends.
  const isPeriod = (pair: Pair): boolean =>
    /from|start/i.test(header?.fields[pair[0]] ?? '') && hasTimes(pair);
  const named = pairs.find((pair) => !isPeriod(pair)) ?? pairs[0];
  if (!named) return undefined;
  // Under "a,b,from,to", the row "ann,bob,2001,2005" has a period in the named columns. So the
  // default pair may be the ends, if it is two other columns that hold no times.
  const mayBeDefault = isPeriod(named) && !hasTimes(defaultPair) && areDisjoint(defaultPair, named);
  const otherNamed = pairs.find((other) => areDisjoint(other, named));
  if (!mayBeDefault || !areAlike(body, defaultPair)) return choice(named, otherNamed);
  // The default pair is chosen if its columns share a value, as ends usually do. Numbers, such as
  // two measurements, can do so by chance, so for them the named columns must also share none.
  const prefersDefault =
    shareValue(body, defaultPair) && (holdsWords(body, defaultPair[0]) || !shareValue(body, named));
  return prefersDefault ? choice(defaultPair, named) : choice(named, defaultPair);
}

/**
 * Chooses by names that suggest ends although they are not a usual pair, as "source" and "to" or
 * "start" and "end" do. `defaultPair` is false if that pair cannot be the ends, and `later` holds
 * the columns after it that could hold an end.
 */
function byOtherNames(
  { header, body }: Heading,
  defaultPair: Pair | false,
  later: number[],
): Choice | undefined {
  const named = header && namedEnds(header.fields);
  if (!named) return undefined;
  // In a table with "origin" above airports and "end" above times, the two do not belong together.
  const holdsNames = holdsWords(body, named[0]) && !holdsTimes(body, named[0]);
  if (holdsNames && holdsTimes(body, named[1])) return undefined;
  if (!defaultPair || !areDisjoint(defaultPair, named)) return { ends: named };
  // The pairs are ranked by likeness, and a tie goes to words rather than numbers.
  const rank = (pair: Pair): number => 2 * likeness(body, pair) + Number(holdsWords(body, pair[0]));
  const prefersNamed =
    named.every((column) => later.includes(column)) && rank(named) >= rank(defaultPair);
  if (!prefersNamed) return choice(defaultPair, named);
  return choice(named, areAlike(body, defaultPair) && defaultPair);
}

/**
 * Returns the columns that could hold an end. These are left out:
 * - a column of attributes such as {'weight': 2}, or of arrows such as "->";
 * - a column of row numbers, which has an empty name, or distinct values and a name such as "id";
 * - a column whose name is that of a measure, such as "weight" or "date";
 * - a column "start" or "end" that holds times;
 * - a column "source" whose words repeat and occur in no other column.
 *
 * But if column 0 is a candidate, then so is column 1, unless it holds arrows.
 */
function candidateColumns({ header, body }: Heading): number[] {
  const columns = [...Array(Math.min(MAX_COLUMNS, Math.max(...body.map(trimmedWidth)))).keys()];
  const isCandidate = (column: number): boolean => {
    const name = header?.fields[column];
    const values = valuesIn(body, column);
    // Attributes look like {'weight': 2}. In the first two columns, a name could open with "{" too.
    const attributes = column > 1 ? /^\{/ : /^\{['"}]/;
    if (values.every((value) => attributes.test(value)) || holdsArrows(body, column)) return false;
    if (name === undefined) return true;
    if (isIndexName(name)) return !areDistinct(values) && name !== '';
    if (/^(start|end)$/i.test(name)) return !holdsTimes(body, column);
    // With no "target" beside it, a "source" may only say where the row came from.
    if (/^source$/i.test(name) && holdsWords(body, column) && !areDistinct(values)) {
      return columns.some((other) => other !== column && shareValue(body, [column, other]));
    }
    return !isMeasureName(name);
  };
  const isSecondForced = isCandidate(0) && !holdsArrows(body, 1);
  return columns.filter((column) => isCandidate(column) || (column === 1 && isSecondForced));
}

/**
 * Chooses the ends when there is a third candidate, or throws. The rival is that column with
 * whichever column of the default pair is more like it. The two pairs are compared by `likeness`.
 * In the examples, "/" stands for the end of a line.
 *
 * If the third column holds words, it cannot be weights, so the choice needs evidence:
 * - In "a b likes / b c knows" the default pair is more alike, and is chosen.
 * - In "1 a b / 2 b c" the rival is more alike. It is chosen if the table has a header, or if the
 *   first candidate counts up as row numbers do.
 * - Otherwise, as in "a b c / d e f", the table is refused.
 *
 * If the third column holds numbers, they are taken for weights, and the default pair is always
 * chosen. A warning names the rival if that is more alike, as in "100 0 1 / 101 1 2". It also does
 * so if the rival's columns are alike, and the table is wide or may have row numbers.
 */
function amongThree({ header, body }: Heading, ends: Pair, [third, ...more]: number[]): Choice {
  const [source, target] = ends;
  const prefersSource = likeness(body, [source, third]) > likeness(body, [target, third]);
  const rival: Pair = [prefersSource ? source : target, third];
  const isDefaultMoreAlike = likeness(body, ends) > likeness(body, rival);
  const isRivalMoreAlike = likeness(body, rival) > likeness(body, ends);
  const isRivalAlike = areAlike(body, rival);
  const sources = valuesIn(body, source);
  if (holdsWords(body, third)) {
    if (isDefaultMoreAlike) return choice(ends, isRivalAlike && rival);
    if (isRivalMoreAlike && (header || isNumbering(sources))) return choice(rival, ends);
    const { line, fields } = body.find((row) => holdsWords([row], third)) ?? body[0];
    // With rows of several widths, as in "a likes b c", any two columns would lose some edges.
    const haveOneWidth = body.every((row) => trimmedWidth(row) === trimmedWidth(body[0]));
    const advice = haveOneWidth
      ? columnsAdvice(likeliestEnds(body, source))
      : 'write one edge in each row';
    throw new LineError(line, `${quoted(fields.join(' '))} has more than two names; ${advice}`);
  }
  if (isRivalMoreAlike) return choice(ends, rival);
  // A first column whose values are all different may number the rows.
  const couldBeIndex = source === 0 && body.length > 2 && areDistinct(sources) && !isWalk(body);
  // With five or more candidate columns, the table holds more than two ends and two numbers about
  // the edge, so the ends might not be the first two.
  const isWide = more.length > 1;
  return choice(ends, isRivalAlike && (couldBeIndex || isWide) && rival);
}

/**
 * The two of three columns, from `first` on, that are most alike. Ties go to the pair with the most
 * different values, because a column such as the kind of an edge has few.
 */
function likeliestEnds(body: readonly Row[], first: number): Pair {
  const pairs: Pair[] = [
    [first, first + 1],
    [first, first + 2],
    [first + 1, first + 2],
  ];
  const variety = (pair: Pair): number =>
    new Set(pair.flatMap((column) => valuesIn(body, column))).size;
  return pairs.sort((a, b) => likeness(body, b) - likeness(body, a) || variety(b) - variety(a))[0];
}

/**
 * Whether each edge starts where the previous one ended. The first ends are then all different
 * without being row numbers.
 */
function isWalk(body: readonly Row[]): boolean {
  return body.every(({ fields }, row) => row === 0 || fields[0] === body[row - 1].fields[1]);
}

/** The choice of `ends`, with a warning that names `rival` if there is one. */
function choice(ends: Pair, rival: Pair | false | undefined): Choice {
  const numbers = (pair: Pair): string => pair.map((column) => column + 1).join(',');
  if (!rival) return { ends };
  const warning = `took columns ${numbers(ends)} for the ends (else give --columns ${numbers(rival)})`;
  return { ends, warning };
}

function areDisjoint(one: Pair, other: Pair): boolean {
  return !one.some((column) => other.includes(column));
}

function valuesIn(body: readonly Row[], column: number): string[] {
  return body.map(({ fields }) => fields[column]).filter(Boolean);
}

function holdsTimes(body: readonly Row[], column: number): boolean {
  return valuesIn(body, column).every((value) => TIME.test(value));
}

/** Whether a column only draws the edges, as in "a -- b", between two others. */
function holdsArrows(body: readonly Row[], column: number): boolean {
  return column === 1 && body.every(hasArrow);
}

/**
 * Whether a row reads as "a -- b". A row such as "++ -- 3" does not, since its first field shows
 * that the vertices are named by strings of signs.
 */
function hasArrow({ fields: [first, link = '', last] }: Row): boolean {
  return ARROW.test(link) && Boolean(last) && !/^[-+=]+$/.test(first);
}

function holdsWords(body: readonly Row[], column: number): boolean {
  return commonType(valuesIn(body, column)) === 'text';
}

/** Whether two columns hold the same type of value: integers, other numbers or words. */
function areAlike(body: readonly Row[], pair: Pair): boolean {
  const [one, other] = pair.map((column) => valuesIn(body, column));
  return one.length > 0 && other.length > 0 && commonType(one) === commonType(other);
}

/** Whether two columns are alike and have a value in common, as the ends of edges usually do. */
function shareValue(body: readonly Row[], pair: Pair): boolean {
  const [one, other] = pair.map((column) => valuesIn(body, column));
  return areAlike(body, pair) && one.some((value) => other.includes(value));
}

/** This is 2 if two columns share a value, 1 if they are only alike, and otherwise 0. */
function likeness(body: readonly Row[], pair: Pair): number {
  return Number(areAlike(body, pair)) + Number(shareValue(body, pair));
}

/** Whether a bracket opens in one of the first two fields and closes later, as in `edge(1,2).` */
function isInBrackets({ fields }: Row): boolean {
  const closesFrom = (column: number): boolean =>
    fields.slice(column).some((field) => CLOSES_BRACKET.test(field));
  return [0, 1].some((column) => OPENS_BRACKET.test(fields[column] ?? '') && closesFrom(column));
}

/**
 * Refuses rows that look like pairs, paths, lists or a matrix that no other reader accepted.
 * `firstColumn` is the first candidate, or 0 if there is none.
 */
function checkRowsAreEdges(body: readonly Row[], firstColumn: number): void {
  const allHaveArrows = holdsArrows(body, 1);
  const areInBrackets = 2 * body.filter(isInBrackets).length > body.length;
  visitEach(body, (current) => {
    const { fields } = current;
    const row = quoted(fields.join(' '));
    if (hasArrow(current) && (!allHaveArrows || ARROW.test(fields[3] ?? ''))) {
      refuse(`${row} has more than two names; write one edge in each row`);
    }
    // A row such as "7 {}" belongs to the multiline adjacency lists of the library NetworkX.
    if (/^\{(\}$|')/.test(fields[1] ?? '')) {
      refuse(`${row} is no edge; for a list, give --format adjlist`);
    }
    if (areInBrackets && isInBrackets(current)) {
      const advice = /[\])}][,;]?$/.test(fields.join('')) ? 'give --format pairs' : 'remove them';
      const otherwise = 'give --columns 1,2 if they are part of the names';
      refuse(`${row} has brackets around its names; ${advice}, or ${otherwise}`);
    }
  });
  // Three or more rows that hold only zeros and ones in three or more columns are probably a
  // matrix. A field may be empty or spelled as 1.0e+00.
  const isBit = (field: string): boolean => /^([01](\.0*)?(e\+0+)?)?$/.test(field);
  // A row such as "0 1 2 3" is left out, since it may be the header of the matrix.
  const rows = body.filter(({ fields }) => !isNumbering(fields));
  // Up to four fields may be an edge with a weight and a time, as in "7 0 1 1". In a wider row the
  // first field is not tested, since it may be the label of a row of the matrix.
  const width = trimmedWidth(body[0]);
  const firstEntry = width > 4 ? 1 : firstColumn;
  const areBits = rows.every(({ fields }) => fields.slice(firstEntry).every(isBit));
  if (areBits && rows.length >= 3 && width - firstEntry >= 3) {
    const cause = `this looks like a matrix; give --format matrix if its rows and columns are the same vertices; ${columnsAdvice()}`;
    throw new LineError(body[0].line, cause);
  }
}
