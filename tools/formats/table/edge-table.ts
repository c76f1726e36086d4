/**
 * This folder reads tables with one edge in each row (edge lists, CSV and TSV), and this file is
 * its entry point. The steps are to find the delimiter (delimiter.ts), split the rows (rows.ts),
 * skip any title and header (heading.ts), choose the two columns that hold the ends of an edge
 * (columns.ts), read the edges, and compare them with any counts that the file states
 * (stated-counts.ts).
 *
 * Each decision is made from the first 50 rows, and has a flag that overrules it. A row that could
 * be an edge is never skipped without a warning. Weights and directions are dropped, and counted
 * for a warning. In a warning, "else give X" means that the flag X gives the other reading, and
 * "give X if so" means that X confirms this one.
 *
 * - The `header` is the row of column names, and the `body` is the first rows below it.
 * - The `doubtfulComments` of a table are lines such as "#cats dogs", which were skipped as
 *   comments but could be edges.
 * - Its `warnings` are about a line that could be either an edge or a comment, and one that could
 *   be either an edge or a horizontal rule such as "-- --".
 */
import { checkCount, isNumber, rowsFrom, trimmedWidth, type Pair, type Row } from '../fields';
import { lineAt, OPENING_LENGTH, quoted, refuse, some, visitEach } from '../lines';
import type { ReadOptions } from '../options';
import { ParsedGraphBuilder, withWarnings, type ParsedGraph, type Warning } from '../parsed-graph';
import { namedEnds } from './column-names';
import { chooseEnds, columnsAdvice } from './columns';
import { findHeading, isSameRow, type Heading } from './heading';
import { commentWarning, type Table } from './rows';
import { checkNotCounts, checkStatedCounts, countsInHeader } from './stated-counts';

/** What is known of a table before its edges are read. */
interface Plan extends Heading {
  readonly ends: Pair;
  /** The vertices, if the header states their number. */
  readonly labels?: readonly string[];
  /** Punctuation to remove from the second end of each edge. */
  readonly mark?: string;
}

/** `isEdgeList` is true if a flag, the extension or the header says that each row is an edge. */
type Options = ReadOptions & { readonly isEdgeList: boolean };

export function readEdgeTable(text: string, rows: Table, options: Options): ParsedGraph {
  // A file from the KONECT collection of networks opens with "% bip" if the graph is bipartite.
  // Each side then has its own numbers from 1, so the labels must be made distinct.
  const bipartite = /^\s*% *bip\b/.test(text) ? withDistinctSides(rows) : undefined;
  const table = bipartite ?? rows;
  const { isSpaceSeparated, doubtfulComments } = table;
  const heading = table.sample.length > 0 ? findHeading(table, options) : undefined;
  if (!heading?.body.length) {
    const remedy = doubtfulComments.size > 0 ? '; if names start with "#", give --no-comments' : '';
    refuse(`the file ends before its first edge${remedy}`);
  }
  // A header such as "5 4" states the numbers of vertices and edges, and names no columns.
  const counts = heading.header && countsInHeader(heading.header, table);
  const withoutCounts = counts ? { ...heading, header: undefined } : heading;
  const { ends, warning } = chooseEnds(withoutCounts, { ...options, isSpaceSeparated });
  const opening = text.slice(0, OPENING_LENGTH);
  // Punctuation after an edge, as in "1 -> 2;", is looked for only between spaces. Names are taken
  // exactly as they stand if the user gave the columns or the format, or if the file quotes them.
  const areNamesExact = options.columns || options.format || opening.includes('"');
  const mark = isSpaceSeparated && !areNamesExact ? closingMarkOf(heading, ends) : undefined;
  const plan = { ...withoutCounts, ends, mark, labels: counts?.labels };
  const builder = readEdges(table, plan, options);

  const { listedEdges, dropped } = builder;
  if (counts) checkCount(listedEdges, counts.size, 'edges');
  // The SNAP and KONECT collections mark a directed graph with these comments.
  if (/^(# Directed|% asym)\b/m.test(opening)) dropped.directions = listedEdges;
  const parsed = builder.build();
  const [first] = heading.body;
  // A first row such as "5 4" was read as an edge, but could state the numbers of vertices and
  // edges. `checkNotCounts` compares it with the number of edges below it, which is one less than
  // `listedEdges`. If they agree, it may throw or return a warning.
  const mayBeCounts = options.header === undefined && !heading.header;
  // This is a row that was skipped as a comment although it looks like an edge.
  const skippedRow = [...doubtfulComments.values()].find((row) => isLike(first, row));
  return withWarnings(
    parsed,
    ...heading.warnings,
    mayBeCounts && checkNotCounts(first, listedEdges - 1, parsed),
    warning,
    mark && `removed the "${mark}" after each edge (else give --format edgelist)`,
    commentWarning(skippedRow?.line),
    checkStatedCounts(text, parsed, listedEdges),
    !options.isEdgeList && firstNameWarning(first),
    table.warnings.rule,
    table.warnings.comment,
    bipartite && `the two sides are numbered apart, so labels of the second end in "'"`,
    spaceWarning(text, table),
  );
}

function readEdges(table: Table, plan: Plan, options: ReadOptions): ParsedGraphBuilder {
  const { header, body, ends, labels, mark } = plan;
  const builder = new ParsedGraphBuilder(labels);
  // These two columns are -1 if they are absent. The weights are in the column with that name, or
  // else in the first column of numbers after the ends. The program Gephi writes "Directed" or
  // "Undirected" in a column "Type".
  const columnNames = header?.fields.map((name) => name.toLowerCase()) ?? [];
  const weight = columnNames.includes('weight')
    ? columnNames.indexOf('weight')
    : body[0].fields.findIndex((field, column) => column > Math.max(...ends) && isNumber(field));
  const type = columnNames.indexOf('type');
  /** The header or else the first edge, whose width the other rows must share. */
  let model = header;
  const readEdge = (row: Row): void => {
    const { fields } = row;
    if (!options.columns) checkWidth(row, (model ??= row), ends);
    const [source, target] = [fields[ends[0]], fields[ends[1]]];
    const hasMark = mark && target !== mark && target.endsWith(mark);
    builder.addLabelledEdge(source, hasMark ? target.slice(0, -1) : target);
    // With no column of weights, the third field may hold attributes such as {'weight': 2}.
    if (weight >= 0 ? fields[weight] : fields[2]?.includes("'weight':")) builder.dropped.weights++;
    if (type >= 0 && /^directed$/i.test(fields[type] ?? '')) builder.dropped.directions++;
  };

  // Files that were concatenated repeat their header. A header of numbers above numbers is never
  // taken to be repeated, since it could be an edge.
  const areNumbers = [header, body[0]].every((row) => row?.fields.every(isNumber));
  const repeatable = areNumbers ? undefined : header;
  let repeat: Row | undefined;

  // After the first edge, a row of two plain numbers is read by the faster callback below. That is
  // not possible in these cases:
  // - The ends are not the first two columns.
  // - There are weights to count.
  // - The header stated the vertices, so each end must be looked up among them.
  // - The header holds a number, so a row of numbers could be a repeat of it.
  const needsChecks =
    ends.join() !== '0,1' || weight >= 0 || labels || repeatable?.fields.some(isNumber);
  const rows = table.withFastReader((u, v) => {
    const isPlain = !needsChecks && builder.listedEdges > 0 && model?.fields.length === 2;
    // Returning false leaves the row to the loop below. That is also done near the size limits (see
    // `hasRoom`), so that the error names its line.
    if (!isPlain || !builder.hasRoom) return false;
    builder.addEdge(builder.numbered(u), builder.numbered(v));
    return true;
  });
  visitEach(rows, (row) => {
    if (row.line < body[0].line) return;
    const [source, target] = [row.fields[ends[0]], row.fields[ends[1]]];
    if (repeatable && isSameRow(repeatable, row)) repeat ??= row;
    else if (source && target) readEdge(row);
    else if (options.isolated && (source || target)) builder.labelled(source || target);
    else refuseOneEnd(row, table);
  });

  // A row that repeats the header is an edge after all if it names a vertex.
  const names = ends.map((column) => repeat?.fields[column] ?? '');
  const namesVertex = names.some((name) => builder.find(name) !== undefined);
  if (repeat && names.every(Boolean) && namesVertex) readEdge(repeat);
  return builder;
}

function refuseOneEnd({ fields }: Row, { doubtfulComments }: Table): never {
  refuse(
    `an edge needs two ends, and ${quoted(fields.join(' '))} lacks one; ` +
      'the file may be cut, or give --isolated if such a row declares a vertex' +
      (/^\w+-\w+$/.test(fields.join()) ? ', or --format dashes if it is an edge' : '') +
      (doubtfulComments.size > 0 ? ', or --no-comments if a name starts with "#"' : ''),
  );
}

/**
 * Throws if a row has another number of fields than `model`, apart from empty fields at the end.
 * The file is then cut short, or is an adjacency list, or has a name that contains the delimiter.
 */
function checkWidth(row: Row, model: Row, ends: Pair): void {
  const [width, expected] = [row.fields.length, model.fields.length];
  // Each row must reach the last field of the other that is not empty. So "a,b," and "c,d" agree,
  // but "a,b,5" and "c,d" do not.
  if (width === expected || (width >= trimmedWidth(model) && trimmedWidth(row) <= expected)) return;
  const cause = `this row has ${width} fields and line ${model.line} has ${expected}`;
  refuse(`${cause}; the file may be cut; ${columnsAdvice(ends)}`);
}

/**
 * Returns the colon, semicolon or comma that follows the second end in every row, except perhaps
 * the last, as in "1 -> 2: 5". The mark could be part of a name. So it is returned only if the
 * second end is in the third column (as after an arrow), is a number, or also occurs as a first
 * end.
 */
function closingMarkOf({ body }: Heading, ends: Pair): string | undefined {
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

/**
 * Warns of a first name that could be part of another notation. `--columns 1,2` confirms the name,
 * because it says that each row is an edge, and this function is then not called.
 */
function firstNameWarning({ fields: [first, second, ...rest] }: Row): Warning {
  const took = `took ${quoted(first)} for a vertex`;
  // NetworkX writes one edge of a grid as "(0, 1) (1, 2)", but a person would mean two edges.
  const isTuple = rest.length === 0 && /^[[({].*,.*[\])}]$/.test(first);
  if (isTuple) return `${took} (else give --format pairs)`;
  // A bracket that is never closed may be what is left of a list that was cut short.
  if (/^[[({][^\])}]*$/.test(first)) return `${took} (give --columns 1,2 if so)`;
  // "1->2 5" and "1 -> 2, 5" are more likely an edge and its weight.
  const isEdge = /^\w+ ?(->|--) ?\w+:?$/.test(first) && isNumber(second ?? '');
  const advice = first.includes(' ') ? 'give --delimiter space' : 'put spaces around the arrow';
  // The message gives one remedy if the name is a vertex, and `advice` if it is an edge.
  return isEdge && `${took} (give --columns 1,2 if so, else ${advice})`;
}

/**
 * The KONECT collection numbers the two sides of a bipartite graph separately, each from 1. This
 * returns the table with "'" after each second end, or undefined if no number occurs on both sides.
 */
function withDistinctSides(table: Table): Table | undefined {
  const firstSide = new Set<string>();
  for (const { fields } of table) firstSide.add(fields[0]);
  if (!some(table, ({ fields }) => firstSide.has(fields[1]))) return undefined;
  const rows = rowsFrom(function* () {
    for (const { line, fields } of table) {
      yield { line, fields: fields.map((field, column) => (column === 1 ? `${field}'` : field)) };
    }
  });
  return { ...table, ...rows, withFastReader: () => rows };
}

/** Warns of an unusual space, such as a no-break space, that was treated as a plain one. */
function spaceWarning(text: string, { isSpaceSeparated }: Table): Warning {
  const space = /[\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/.source;
  // In a delimited table, only such a space at the end or the start of a field was removed. Both
  // tests follow the space. They say that the character after it, or the one before it, is a
  // delimiter, white space or absent.
  const atFieldEnd = /(?![^,;|\s])/.source;
  const atFieldStart = /(?<![^,;|\s][^])/.source;
  const offset = text.search(isSpaceSeparated ? space : `${space}(${atFieldEnd}|${atFieldStart})`);
  const code = offset >= 0 && text.charCodeAt(offset).toString(16).toUpperCase().padStart(4, '0');
  return code && `took U+${code} on line ${lineAt(text, offset)} for a plain space`;
}
