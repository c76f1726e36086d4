/**
 * This folder reads tables with one edge in each row (edge lists, CSV and TSV), and this file is
 * its entry point. The table arrives split into rows of fields (rows.ts). The ends of an edge are
 * its two vertices, the `header` is the row of column names, and the `body` is a sample of the
 * first rows below it.
 *
 * The form of the table is guessed from its first 50 rows, and each guess has a flag that overrules
 * it. In a warning, "else give X" means that the flag X gives the other reading.
 */
import { checkCount, isNumber, rowsFrom, type Pair, type Row } from '../fields';
import { OPENING_LENGTH, refuse, some } from '../lines';
import type { ReadOptions } from '../options';
import { withWarnings, type ParsedGraph, type Warning } from '../parsed-graph';
import { chooseEnds } from './columns';
import { skippedEdgeWarning } from './comments';
import { readEdges, type RowPlan } from './edge-rows';
import { findHeading, type Heading } from './heading';
import { firstNameWarning, unusualSpaceWarning } from './name-warnings';
import type { Table } from './rows';
import { checkNotCounts, checkStatedCounts, countsInHeader } from './stated-counts';

/** `isEdgeList` is true if a flag, the extension or the header says that each row is an edge. */
type Options = ReadOptions & { readonly isEdgeList: boolean };

/** What is decided about a table before its edges are read. */
interface Plan extends RowPlan {
  /** The number of edges, if the header states it. */
  readonly statedEdges?: number;
  /** Whether the first edge, such as "5 4", could instead be the numbers of vertices and edges. */
  readonly mayOpenWithCounts: boolean;
  readonly headingWarnings: readonly Warning[];
  readonly columnWarnings: readonly Warning[];
}

/** Reads the graph in `table`, which holds the rows of `text`, with a warning for each doubt. */
export function readEdgeTable(text: string, table: Table, options: Options): ParsedGraph {
  const needsNewLabels = isMarkedBipartite(text) && doSidesShareLabel(table);
  return withWarnings(
    readTable(text, needsNewLabels ? withSecondSideRenamed(table) : table, options),
    needsNewLabels && `the two sides are numbered apart, so labels of the second end in "'"`,
    unusualSpaceWarning(text, table),
  );
}

function readTable(text: string, table: Table, options: Options): ParsedGraph {
  const plan = planOf(text, table, options);
  const builder = readEdges(table, plan, options);
  const { listedEdges } = builder;
  if (plan.statedEdges !== undefined) checkCount(listedEdges, plan.statedEdges, 'edges');
  // The graph is undirected. The directions that it drops are counted for a warning.
  if (isMarkedDirected(text)) builder.dropped.directions = listedEdges;
  const parsed = builder.build();
  const [firstEdge] = plan.body;
  // The two checks compare the graph with counts in the first row or a comment, and may throw.
  return withWarnings(
    parsed,
    ...plan.headingWarnings,
    plan.mayOpenWithCounts && checkNotCounts(firstEdge, listedEdges - 1, parsed),
    ...plan.columnWarnings,
    skippedEdgeWarning(table.commentDoubts, firstEdge),
    checkStatedCounts(text, parsed, listedEdges),
    !options.isEdgeList && firstNameWarning(firstEdge),
    // A line such as "-- --" was removed as a horizontal rule, but could be an edge.
    table.ruleWarning,
    // A line that starts like a comment was read as an edge.
    table.commentDoubts.keptLineWarning,
  );
}

/** Decides where the edges begin, which columns hold their ends, and what to remove from them. */
function planOf(text: string, table: Table, options: Options): Plan {
  const heading = headingAboveEdges(table, options);
  const { body } = heading;
  // A header such as "5 4" states the numbers of vertices and edges, and names no columns. Its
  // `labels` are those of all the numbered vertices, including any that no edge mentions.
  const counts = heading.header && countsInHeader(heading.header, table);
  const header = counts ? undefined : heading.header;
  const hints = { ...options, isSpaceSeparated: table.isSpaceSeparated };
  const { ends, warning: endsWarning } = chooseEnds({ ...heading, header }, hints);
  const suffix = areNamesExact(text, table, options)
    ? undefined
    : punctuationAfterEdges(body, ends);
  const suffixWarning =
    suffix && `removed the "${suffix}" after each edge (else give --format edgelist)`;
  return {
    header,
    body,
    ends,
    suffix,
    statedLabels: counts?.labels,
    statedEdges: counts?.size,
    mayOpenWithCounts: options.header === undefined && !heading.header,
    headingWarnings: heading.warnings,
    columnWarnings: [endsWarning, suffixWarning],
  };
}

/** Finds any title and header. Throws if no edge follows, as in the file "source,target". */
function headingAboveEdges(table: Table, options: Options): Heading {
  const heading = table.sample.length > 0 ? findHeading(table, options) : undefined;
  if (heading && heading.body.length > 0) return heading;
  const mayHaveSkippedEdges = table.commentDoubts.skippedRows.size > 0;
  const remedy = mayHaveSkippedEdges ? '; if names start with "#", give --no-comments' : '';
  refuse(`the file ends before its first edge${remedy}`);
}

/**
 * Whether "2;" must be taken for a name as it stands. This is so if the table has a delimiter or
 * quotes, or if the user gave its columns or its format.
 */
function areNamesExact(text: string, table: Table, { columns, format }: Options): boolean {
  const hasQuotes = text.slice(0, OPENING_LENGTH).includes('"');
  return !table.isSpaceSeparated || hasQuotes || columns !== undefined || format !== undefined;
}

/** The colon, semicolon or comma that follows each edge, such as ";" in "1 -> 2;", if any. */
function punctuationAfterEdges(body: readonly Row[], ends: Pair): string | undefined {
  const [sources, targets] = ends.map((column) => body.map(({ fields }) => fields[column] ?? ''));
  const suffix = /.([:;,])$/.exec(targets[0])?.[1];
  if (!suffix) return undefined;
  const hasSuffix = (name: string): boolean => name.endsWith(suffix);
  // In "a; b;" it belongs to the names. The last row may lack it, as in "1 2," above "2 3".
  if (sources.some(hasSuffix) || !targets.slice(0, -1).every(hasSuffix)) return undefined;
  // If the target is in the third column, the second is probably an arrow, as in "a -> b;".
  if (ends[1] === 2) return suffix;
  // Otherwise what remains must look like a vertex: "2" in "1 2;", or "b" in "a b;" above "b c;".
  const bare = targets.map((name) => name.slice(0, -1));
  return isNumber(bare[0]) || bare.some((name) => sources.includes(name)) ? suffix : undefined;
}

/** The network collections SNAP and KONECT mark a directed graph with these comments. */
function isMarkedDirected(text: string): boolean {
  return /^(# Directed|% asym)\b/m.test(text.slice(0, OPENING_LENGTH));
}

/**
 * KONECT marks a bipartite graph with "% bip". Each side is then a column with its own numbers from
 * 1, so the row "1 1" joins two different vertices.
 */
function isMarkedBipartite(text: string): boolean {
  return /^\s*% *bip\b/.test(text);
}

/** Whether a label occurs in both of the first two columns, as "2" does in "1 2" above "2 3". */
function doSidesShareLabel(table: Table): boolean {
  const firstSide = new Set<string>();
  for (const { fields } of table) firstSide.add(fields[0]);
  return some(table, ({ fields }) => firstSide.has(fields[1]));
}

/** Adds an apostrophe to each label in the second column, so that the row `1 1` becomes `1 1'`. */
function withSecondSideRenamed(table: Table): Table {
  const rows = rowsFrom(function* () {
    for (const { line, fields } of table) {
      yield { line, fields: fields.map((field, column) => (column === 1 ? `${field}'` : field)) };
    }
  });
  // `rowsNotTakenBy` normally passes each row of two plain numbers to a fast reader, and yields the
  // other rows. No such row is left here, so it yields them all.
  return { ...table, ...rows, rowsNotTakenBy: () => rows };
}
