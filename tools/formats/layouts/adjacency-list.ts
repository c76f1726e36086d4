/**
 * This file reads adjacency lists with no punctuation, as the Python library NetworkX writes them.
 * Each row holds a vertex, called its head, and then the neighbours of that vertex. It also reads
 * the multiline form of NetworkX, and tables whose second column holds a whole list.
 *
 * `fit` judges whether a file of unknown format is such a list. The fit is clear if an edge list
 * would be very unlikely to look the same, and a guess is a warning for the user. Lists are closed
 * if every neighbour is also a head, and symmetric if each edge is listed once at each end.
 */
import { withGuesses } from '../../../src/graph/labelled-graph';
import { kindOf } from '../fields';
import { atLine, unlessRefused } from '../lines';
import { checkCount, wholeNumber } from '../numbered-graph';
import { commentGuess, type Row, type Table } from '../table/rows';
import type { FileLayout, PlainText } from './layout';
import { fromNeighbourRows, namesIn, type Lists } from './neighbour-rows';

/** The second of the three comments with which NetworkX opens such a file. */
export const NETWORKX = /^\s*#.*\s+# GMT /;

/** A header such as "node,neighbours", which says that the second column holds lists. */
export const NEIGHBOURS_HEADER = /^.*[,\t]"?(neighbou?rs|adj\w*)"?\n/i;

export const ADJACENCY_LIST: FileLayout<PlainText> = {
  format: 'adjlist',
  description: 'an adjacency list',
  read: ({ table }) => readLists(table, true).reading,
  fit({ text, table }) {
    const inCells = hasListsInCells(table);
    // Each of these three signs shows that the rows are lists.
    const hasListSign = NETWORKX.test(text) || isMultiline(table.sample) || inCells;
    if (!hasListSign && !opensAsLists(table.sample)) return undefined;
    // Read as neighbours, the weights of a valid edge list could exceed the limit on vertices.
    const mayHoldWeights =
      !hasListSign && areAllEqual(table.sample.slice(-3).map(({ fields }) => fields.length));
    const lists = unlessRefused(() => readLists(table, false), mayHoldWeights ? ['vertices'] : []);
    if (!lists) return undefined;
    const { isClosed, isSymmetric } = lists;
    // This warns of a line such as "#cats dogs", which was skipped as a comment but could be a row.
    const comment = commentGuess(
      [...table.doubtful.keys()].find((line) => line > 1 || !hasListSign),
    );
    const reading = withGuesses(lists.reading, comment);
    const guess = 'took each row for a vertex and its neighbours (else give --format edgelist)';
    const cells = table.sample.map(({ fields }) => fields[1] ?? '');
    // A cell such as "John Paul" may be one name.
    const mayBeNames = cells.some((cell) => /^\p{L}{2,} \p{L}{2}/u.test(cell));
    // A quoted field is one name, unless a header says that it is a list.
    const mayBeQuoted = inCells && text.includes('"') && !NEIGHBOURS_HEADER.test(text);
    if (mayBeQuoted && !isSymmetric) return { reading, isClear: false };
    if (hasListSign) {
      return { reading: withGuesses(reading, mayBeNames && guess), isClear: isClosed };
    }
    // The rows of an edge table have one width, except for a title, a header, or a last row that
    // was cut short.
    const widths = Array.from(listsOf(table), ({ fields }) => fields.length);
    if (
      reading.graph.size === 0 ||
      ((widths[0] === 1 || !isClosed) && areAllEqual(widths.slice(1)))
    ) {
      return undefined;
    }
    const mayBeEdges = areAllEqual(widths.slice(0, -1));
    return {
      reading: withGuesses(reading, (mayBeEdges || !isSymmetric) && guess),
      isClear: isSymmetric || (isClosed && !mayBeEdges),
    };
  },
};

/**
 * Whether the first rows could be lists. No head may repeat. If all rows have one width, they could
 * be weighted edges. In that case, whenever u lists v and v has a row, v must list u.
 */
function opensAsLists(sample: readonly Row[]): boolean {
  const lists = new Map(sample.map(({ fields: [head, ...rest] }) => [head, rest]));
  const rows = [...lists];
  if (rows.length < sample.length || rows.some(([, rest]) => rest.at(-1)?.startsWith('{'))) {
    return false;
  }
  if (!areAllEqual(rows.map(([, rest]) => rest.length))) return true;
  return rows.every(
    ([head, rest]) =>
      rest.length > 1 && rest.every((name) => lists.get(name)?.includes(head) ?? true),
  );
}

function areAllEqual(widths: readonly number[]): boolean {
  return new Set(widths).size <= 1;
}

function readLists(table: Table, mayRepeat: boolean): Lists {
  return fromNeighbourRows(() => listsOf(table), { mayRepeat, endMark: '-1' });
}

function* listsOf(table: Table): Generator<Row> {
  if (isMultiline(table.sample)) return yield* joinMultiline(table);
  const inCells = hasListsInCells(table);
  for (const { line, fields } of table) {
    const [head, ...rest] = fields;
    if (line === table.sample[0].line && /^(neighbou?rs|adj\w*)$/i.test(rest.join())) continue;
    const names = inCells ? atLine(line, () => namesInCell(rest.join())) : rest;
    yield { line, fields: [head, ...names.filter(Boolean)] };
  }
}

function namesInCell(cell: string): string[] {
  return namesIn(cell, cell.includes(','));
}

/** Whether the second of two columns holds several vertices at a time, as "1,4,5" does. */
function hasListsInCells({ sample }: Table): boolean {
  const heads = sample.map(({ fields }) => fields[0]);
  const isVertex = (name: string): boolean =>
    heads.includes(name) || kindOf([name, heads[heads.length - 1]]) === 'integer';
  const isList = (cell = ''): boolean => {
    const names = heads.includes(cell) ? [] : (unlessRefused(() => namesInCell(cell)) ?? []);
    return names.length > 1 && names.every(isVertex);
  };
  const isNarrow = sample.every(({ fields }) => fields.length <= 2);
  return isNarrow && sample.some(({ fields }) => isList(fields[1]));
}

/**
 * Whether the rows are in the multiline form, which has a row `vertex degree`, and then a row
 * `neighbour {attributes}` for each edge.
 */
function isMultiline(sample: readonly Row[]): boolean {
  return sample.some(({ fields }) => /^\{(\}$|')/.test(fields[1] ?? ''));
}

function* joinMultiline(table: Table): Generator<Row> {
  const rows = table[Symbol.iterator]();
  for (let next = rows.next(); !next.done; next = rows.next()) {
    const { line, fields } = next.value;
    const degree = atLine(line, () => wholeNumber(fields[1], 'the degree'));
    const names: string[] = [];
    while (names.length < degree && !(next = rows.next()).done) names.push(next.value.fields[0]);
    atLine(line, () => checkCount(names.length, degree, 'neighbours'));
    yield { line, fields: [fields[0], ...names] };
  }
}
