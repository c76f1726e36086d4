/**
 * This folder reads tables with one edge in each row (edge lists, CSV and TSV), and this file is
 * its entry point. The steps are to find the delimiter (delimiter.ts), split the rows (rows.ts),
 * skip any title and header (heading.ts), choose the two columns that hold the ends (columns.ts),
 * read the edges (row-reader.ts) and compare them with any counts that the file states
 * (stated-counts.ts).
 *
 * Each decision is made from the first 50 rows, and has a flag that overrules it. A row that could
 * be an edge is never skipped without a warning.
 */
import { withGuesses, type Guess, type Reading } from '../../../src/graph/labelled-graph';
import { firstFew, isNumber, lineAt, LineError, quoted, visitEach } from '../lines';
import { wrongCount } from '../numbered-graph';
import type { ReadOptions } from '../options';
import { namedEnds } from './column-names';
import { findHeading } from './heading';
import { RowReader } from './row-reader';
import { commentGuess, rowsFrom, type Row, type Table } from './rows';
import { checkComments, checkNotCounts, countsInHeader } from './stated-counts';

/** `isEdgeList` is true if a flag, the extension or the header says that each row is an edge. */
export function readEdgeTable(
  text: string,
  table: Table,
  options: ReadOptions,
  isEdgeList: boolean,
): Reading {
  const apart = /^\s*% *bip\b/.test(text) ? withSidesApart(table) : undefined;
  const guess = apart && `the two sides are numbered apart, so labels of the second end in "'"`;
  return withGuesses(
    readRows(text, apart ?? table, options, isEdgeList),
    table.guesses.rule,
    table.guesses.comment,
    guess,
    spaceGuess(text, table),
  );
}

function readRows(text: string, table: Table, options: ReadOptions, isEdgeList: boolean): Reading {
  const heading = table.sample.length > 0 ? findHeading(table, options) : undefined;
  if (!heading?.body.length) {
    const remedy = table.doubtful.size > 0 ? '; if names start with "#", give --no-comments' : '';
    throw new LineError(lineAt(text), `the file ends before its first edge${remedy}`);
  }
  const counts = heading.header && countsInHeader(heading.header, table);
  const reader = new RowReader(
    counts ? { ...heading, header: undefined } : heading,
    options,
    { isEdgeList, isSpaced: table.isSpaced && !text.slice(0, 10_000).includes('"') },
    counts?.labels,
  );
  visitEach(
    table.except((u, v) => reader.takePair(u, v)),
    (row) => reader.read(row, table.doubtful.size > 0),
  );
  reader.finish();

  const { listedEdges, dropped } = reader.builder;
  if (counts && listedEdges !== counts.size) {
    throw new LineError(lineAt(text), wrongCount(listedEdges, counts.size, 'edges'));
  }
  if (/^(# Directed|% asym)\b/m.test(text.slice(0, 10_000))) dropped.directions = listedEdges;
  const reading = reader.builder.build();
  const [first] = heading.body;
  const mayBeCounts = options.header === undefined && !heading.header;
  const lostRow = [...table.doubtful.values()].find((row) => isLike(first, row));
  return withGuesses(
    reading,
    ...heading.guesses,
    mayBeCounts && checkNotCounts(first, listedEdges - 1, reading),
    reader.columns.guess,
    reader.closingMark &&
      `removed the "${reader.closingMark}" after each edge (else give --format edgelist)`,
    commentGuess(lostRow?.line),
    checkComments(text, reading, listedEdges),
    !isEdgeList && tupleGuess(first),
    !isEdgeList && arrowGuess(first),
  );
}

/** Whether a row that was skipped as a comment has the same form as an edge of the table. */
function isLike(edge: Row, { fields }: Row): boolean {
  const isAlike =
    fields.length === edge.fields.length &&
    (isNumber(fields[1]) || !isNumber(edge.fields[1] ?? ''));
  return isAlike && !namedEnds(fields);
}

/**
 * Warns of a row such as "(0, 1) (1, 2)". NetworkX writes one edge of a grid in this way, but a
 * person would mean two edges.
 */
function tupleGuess({ fields }: Row): Guess {
  const isInDoubt = fields.length === 2 && /^[[({].*,.*[\])}]$/.test(fields[0]);
  return isInDoubt && `took ${quoted(fields[0])} for a vertex (else give --format pairs)`;
}

/** Warns of a row such as "1->2 5" or "1 -> 2, 5", which is more likely an edge and its weight. */
function arrowGuess({ fields: [first, second] }: Row): Guess {
  const isInDoubt = /^\w+ ?(->|--) ?\w+:?$/.test(first) && isNumber(second ?? '');
  const advice = first.includes(' ') ? 'give --delimiter space' : 'put spaces around the arrow';
  return (
    isInDoubt && `took ${quoted(first)} for a vertex (give --columns 1,2 if so, else ${advice})`
  );
}

/**
 * The KONECT collection numbers each side of a bipartite graph from 1. This returns the table with
 * "'" after each second end, or undefined if no number occurs on both sides.
 */
function withSidesApart(table: Table): Table | undefined {
  const firstSide = new Set<string>();
  for (const { fields } of table) firstSide.add(fields[0]);
  if (firstFew(1, table, ({ fields }) => firstSide.has(fields[1])).length === 0) return undefined;
  const rows = rowsFrom({
    *[Symbol.iterator]() {
      for (const { line, fields } of table) {
        yield { line, fields: fields.map((field, column) => (column === 1 ? `${field}'` : field)) };
      }
    },
  });
  return { ...table, ...rows, except: () => rows };
}

/** Warns of an unusual space, such as a no-break space, that was treated as a plain one. */
function spaceGuess(text: string, { isSpaced }: Table): Guess {
  const space = /[\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/.source;
  const offset = text.search(isSpaced ? space : `${space}(?:(?![^,;|\\s])|(?<![^,;|\\s].))`);
  const code = offset >= 0 && text.charCodeAt(offset).toString(16).toUpperCase().padStart(4, '0');
  return code && `took U+${code} on line ${lineAt(text, offset)} for a plain space`;
}
