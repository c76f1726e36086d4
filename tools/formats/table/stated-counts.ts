/**
 * This file compares a graph with the numbers of vertices (`order`) and edges (`size`) that its
 * file states, in order to notice a file that was cut short. The numbers may stand in a comment, as
 * in the public network collections SNAP and KONECT, or in a first row "n m". A `Warning` is a
 * message, or else `false` or undefined, which both mean that there is none.
 */
import { digitsValue, numberLabels } from '../../../src/graph/labelled-graph';
import { checkCount, isNumber, statedCount, type Row } from '../fields';
import { atLine, LineError, OPENING_LENGTH, some } from '../lines';
import type { ParsedGraph, Warning } from '../parsed-graph';
import type { Table } from './rows';

/** A number such as `78` or `1,000`. */
const COUNT = /(\d+(?:,\d{3})*)/.source;

/**
 * The two ways to state the numbers of vertices and of edges. The name may come first, as in
 * "Nodes: 10", "n=10" or "|V|=10", or the number may, as in "10 nodes".
 */
const PHRASINGS = [
  [
    `\\b(?:nodes|vertices|n|V\\|)\\s*[:= ]\\s*${COUNT}`,
    `\\b(?:edges|links|m|E\\|)\\s*[:= ]\\s*${COUNT}`,
  ],
  [`\\b${COUNT} (?:nodes|vertices)\\b`, `\\b${COUNT} (?:edges|links)\\b`],
].map((counts) => counts.map((count) => new RegExp(count, 'i')));

/** Words that may surround the counts in a comment that says nothing else. */
const FILLERS = /\b(a|(un)?directed|(di)?graph|with|has|and|number|of)\b/gi;

/**
 * The two comments that open a KONECT file, such as "% bip unweighted" and "% 8 3 4". The numbers
 * are those of the edges and of the vertices on each side. Only a "bip" graph has two sides.
 */
const KONECT = /^\s*% *(sym|asym|bip)\b.*\s+% *(\d+)(?:[ \t]+(\d+)[ \t]+(\d+))?[ \t]*$/m;

interface Stated {
  readonly order?: number;
  readonly size?: number;
  /** Whether the comment holds nothing but counts, and so certainly describes this file. */
  readonly isCertain: boolean;
}

/**
 * Finds the counts in comments. A line such as SNAP's "# Nodes: 5 Edges: 4" overrules all others.
 */
function countsInComments(opening: string): Stated | undefined {
  const konect = KONECT.exec(opening);
  if (konect) {
    const [size, left, right] = konect.slice(2).map(Number);
    const order = konect[1] === 'bip' ? left + right : left;
    return { size, order: order || undefined, isCertain: true };
  }
  const snap = /^#\s*Nodes:\s*\d+,?\s+Edges:\s*\d+/m.exec(opening);
  const comments: string[] = snap ?? opening.match(/^[ \t]*(#|%|\/\/).*/gm) ?? [];
  const isStated = (count: RegExp): boolean => comments.some((line) => count.test(line));
  const phrasing =
    PHRASINGS.find((counts) => counts.every(isStated)) ??
    PHRASINGS.find((counts) => counts.some(isStated));
  if (!phrasing) return undefined;
  const text = comments.filter((line) => phrasing.some((count) => count.test(line))).join('\n');
  // A count that is not stated is NaN.
  const [order, size] = phrasing.map((count) => Number(count.exec(text)?.[1].replaceAll(',', '')));
  const rest = text.replace(phrasing[0], '').replace(phrasing[1], '');
  const isCertain = !/\w/.test(rest.replace(FILLERS, ''));
  // Two counts, as in "# n=5 m=4", are always used. A single n or m is often the parameter of a
  // generator, and a single count in a sentence could count anything. So one count is used only in
  // the two cases below.
  const hasBoth = order > 0 && size >= 0;
  // "# Nodes: 5" and "# |V|=5" hold nothing but a count. A word of four letters, or the bar, shows
  // that it is not a bare n or m.
  const isNamedInFull = isCertain && /[a-z]{4}|\|/i.test(text);
  // In "# Petersen graph: 15 edges" the count follows a title, whose words make `isCertain` false.
  const endsTitle = !isCertain && /: *\d+ edges\W*$/.test(text);
  if (!hasBoth && !isNamedInFull && !endsTitle) return undefined;
  return { order: order || undefined, size: size >= 0 ? size : undefined, isCertain };
}

/**
 * Compares the graph with the counts in comments. `rows` is the number of edges listed, if the file
 * is a table with one edge in each row. Throws if `rows` is below the count in a comment that holds
 * only counts, and returns a warning for any other mismatch.
 */
export function checkStatedCounts(text: string, { graph }: ParsedGraph, rows?: number): Warning {
  // Lists and matrices may hold each edge twice. They give no `rows`, so distinct edges are
  // counted.
  const listed = rows ?? graph.size;
  const stated = countsInComments(text.slice(0, OPENING_LENGTH));
  if (!stated) return undefined;
  const { order = graph.order, size = listed, isCertain } = stated;
  if (rows !== undefined && rows < size && isCertain) checkCount(rows, size, 'edges');
  // Some SNAP files count each edge once and list it both ways.
  if (size !== listed && size !== graph.size && 2 * size !== listed) {
    return `a comment states ${size} edges, and the rows hold ${listed}`;
  }
  if (order === graph.order) return undefined;
  // The missing vertices may be isolated. A table can declare each of them in a row with one name,
  // if the user gives --isolated.
  const mayBeIsolated = rows !== undefined && order > graph.order;
  const remedy = mayBeIsolated ? ' (give each of the others a row, and --isolated)' : '';
  return `a comment states ${order} vertices, and the rows name ${graph.order}${remedy}`;
}

type Counts = { readonly size: number; readonly labels?: string[] };

/**
 * Returns the number of edges that a header "n m" states, or undefined for any other header. If the
 * vertices are numbered, it also returns their labels, which start from 0 or from 1.
 */
export function countsInHeader({ fields, line }: Row, table: Table): Counts | undefined {
  const areCounts = fields.length === 2 && !fields.map(digitsValue).some(Number.isNaN);
  // The library pandas writes the header 0,1 for columns that have no names.
  if (!areCounts || fields.join() === '0,1') return undefined;
  const order = atLine(line, () => statedCount(fields[0], 'vertices'));
  const size = atLine(line, () => statedCount(fields[1], 'edges'));
  // The sample is the first rows of the table.
  const hasWordAsVertex = table.sample.some((row) => row.line > line && !isNumber(row.fields[0]));
  if (hasWordAsVertex) return { size };
  const usesZero = some(table, (row) => row.line > line && row.fields.slice(0, 2).includes('0'));
  return { labels: numberLabels(order, usesZero ? 0 : 1), size };
}

/**
 * Checks a first row that was read as an edge, but could be the counts "n m" or "n n m". `below` is
 * the number of edges below that row, and nothing is reported unless it equals m. If it does, the
 * first of these items that applies decides:
 * - The row "n n m" gives a warning.
 * - If the vertices are numbers up to n, this throws, since both readings are valid.
 * - If some vertex is a word, this returns a warning.
 * - For any other numbers nothing is reported, since n cannot be their count.
 */
export function checkNotCounts(first: Row, below: number, { labels }: ParsedGraph): Warning {
  const { line, fields } = first;
  // The format Matrix Market lists the m entries of an n by n matrix. Without its first line,
  // "%%MatrixMarket …", such a file opens with "n n m".
  const isSquare = fields.length === 3 && fields[0] === fields[1];
  const [order, size, ...more] = fields.slice(isSquare ? 1 : 0).map(digitsValue);
  if (more.length > 0 || size === 0 || size !== below) return undefined;
  // The number m may exceed n, but became a vertex when the row was read as an edge.
  if (!isSquare && labels.every((label) => digitsValue(label) <= order || label === fields[1])) {
    const cause = `"${order} ${size}" could be an edge, or the numbers of vertices and edges`;
    throw new LineError(line, `${cause}; give --no-header or --header`);
  }
  const isInDoubt = isSquare || !labels.every(isNumber);
  return isInDoubt && `took line ${line} for an edge, not for counts (else give --header)`;
}
