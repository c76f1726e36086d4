/**
 * This folder reads tables with one edge in each row (edge lists, CSV and TSV), and this file is
 * its entry point. The steps are to find the delimiter (delimiter.ts), split the rows (rows.ts),
 * skip any title and header (heading.ts), choose the two columns that hold the ends (columns.ts),
 * read the edges (row-reader.ts) and compare them with any counts that the file states
 * (stated-counts.ts).
 *
 * Each decision is made from the first 50 rows, and has a flag that overrules it. A row that could
 * be an edge is never skipped without a warning.
 *
 * A `Guess` is the text of such a warning, or a falsy value if there is none. The `body` is the
 * first rows below the title and header.
 */
import { withGuesses, type Guess, type Reading } from '../../../src/graph/labelled-graph';
import { isNumber } from '../fields';
import { lineAt, quoted, refuse, some } from '../lines';
import { checkCount } from '../numbered-graph';
import type { ReadOptions } from '../options';
import { namedEnds } from './column-names';
import { findColumns, type Columns } from './columns';
import { findHeading, type Heading } from './heading';
import { readRows } from './row-reader';
import { commentGuess, rowsFrom, type Row, type Table } from './rows';
import { checkComments, checkNotCounts, countsInHeader } from './stated-counts';

/** `isEdgeList` is true if a flag, the extension or the header says that each row is an edge. */
export function readEdgeTable(
  text: string,
  source: Table,
  options: ReadOptions,
  isEdgeList: boolean,
): Reading {
  // A file from the KONECT collection of networks opens with "% bip" if the graph is bipartite.
  const apart = /^\s*% *bip\b/.test(text) ? withSidesApart(source) : undefined;
  const table = apart ?? source;
  const heading = table.sample.length > 0 ? findHeading(table, options) : undefined;
  if (!heading?.body.length) {
    const remedy = table.doubtful.size > 0 ? '; if names start with "#", give --no-comments' : '';
    refuse(`the file ends before its first edge${remedy}`);
  }
  const counts = heading.header && countsInHeader(heading.header, table);
  const named = counts ? { ...heading, header: undefined } : heading;
  const columns = findColumns(named, options, { isEdgeList, isSpaced: table.isSpaced });
  const mayHaveMarks = table.isSpaced && !options.columns && !options.format;
  const hasQuotes = text.slice(0, 10_000).includes('"');
  const mark = mayHaveMarks && !hasQuotes ? closingMarkOf(heading, columns) : undefined;
  const builder = readRows(table, { ...named, ...columns, mark, labels: counts?.labels }, options);

  const { listedEdges, dropped } = builder;
  if (counts) checkCount(listedEdges, counts.size, 'edges');
  // The SNAP and KONECT collections mark a directed graph with these comments.
  if (/^(# Directed|% asym)\b/m.test(text.slice(0, 10_000))) dropped.directions = listedEdges;
  const reading = builder.build();
  const [first] = heading.body;
  const mayBeCounts = options.header === undefined && !heading.header;
  // This is a row that was skipped as a comment although it looks like an edge.
  const lostRow = [...table.doubtful.values()].find((row) => isLike(first, row));
  return withGuesses(
    reading,
    ...heading.guesses,
    mayBeCounts && checkNotCounts(first, listedEdges - 1, reading),
    columns.guess,
    mark && `removed the "${mark}" after each edge (else give --format edgelist)`,
    commentGuess(lostRow?.line),
    checkComments(text, reading, listedEdges),
    !isEdgeList && firstNameGuess(first),
    table.guesses.rule,
    table.guesses.comment,
    apart && `the two sides are numbered apart, so labels of the second end in "'"`,
    spaceGuess(text, table),
  );
}

/**
 * Returns the colon, semicolon or comma that follows the second end in every row, except perhaps
 * the last, as in "1 -> 2: 5". The mark could be part of a name. So it is returned only if the
 * second end is in the third column (as after an arrow), is a number, or also occurs as a first
 * end.
 */
function closingMarkOf({ body }: Heading, { ends }: Columns): string | undefined {
  const [sources, targets] = ends.map((column) => body.map(({ fields }) => fields[column] ?? ''));
  const mark = /.([:;,])$/.exec(targets[0])?.[1];
  if (!mark || sources.some((name) => name.endsWith(mark))) return undefined;
  const names = targets.map((name) => name.slice(0, -1));
  const areVertices =
    ends[1] === 2 || isNumber(names[0]) || names.some((name) => sources.includes(name));
  const isInEveryRow = targets.slice(0, -1).every((name) => name.endsWith(mark));
  return areVertices && isInEveryRow ? mark : undefined;
}

/** Whether a row that was skipped as a comment has the same form as an edge of the table. */
function isLike(edge: Row, { fields }: Row): boolean {
  const isAlike =
    fields.length === edge.fields.length &&
    (isNumber(fields[1]) || !isNumber(edge.fields[1] ?? ''));
  return isAlike && !namedEnds(fields);
}

/** Warns of a first name that could be part of another notation. */
function firstNameGuess({ fields: [first, second, ...rest] }: Row): Guess {
  const took = `took ${quoted(first)} for a vertex`;
  // NetworkX writes one edge of a grid as "(0, 1) (1, 2)", but a person would mean two edges.
  const isTuple = rest.length === 0 && /^[[({].*,.*[\])}]$/.test(first);
  if (isTuple) return `${took} (else give --format pairs)`;
  // A bracket that is never closed may be what is left of a list that was cut short.
  if (/^[[({][^\])}]*$/.test(first)) return `${took} (give --columns 1,2 if so)`;
  // "1->2 5" and "1 -> 2, 5" are more likely an edge and its weight.
  const isEdge = /^\w+ ?(->|--) ?\w+:?$/.test(first) && isNumber(second ?? '');
  const advice = first.includes(' ') ? 'give --delimiter space' : 'put spaces around the arrow';
  return isEdge && `${took} (give --columns 1,2 if so, else ${advice})`;
}

/**
 * The KONECT collection numbers each side of a bipartite graph from 1. This returns the table with
 * "'" after each second end, or undefined if no number occurs on both sides.
 */
function withSidesApart(table: Table): Table | undefined {
  const firstSide = new Set<string>();
  for (const { fields } of table) firstSide.add(fields[0]);
  if (!some(table, ({ fields }) => firstSide.has(fields[1]))) return undefined;
  const rows = rowsFrom(function* () {
    for (const { line, fields } of table) {
      yield { line, fields: fields.map((field, column) => (column === 1 ? `${field}'` : field)) };
    }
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
