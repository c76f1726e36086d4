/**
 * Compares a graph with the numbers of vertices and edges that its file states, in order to notice
 * a file that was cut short. They may stand in a comment, as in the SNAP and KONECT collections, or
 * in a first row "n m".
 */
import {
  digitsValue,
  numberLabels,
  type Guess,
  type Reading,
} from '../../../src/graph/labelled-graph';
import { atLine, isNumber, lineAt, LineError } from '../lines';
import { statedCount, wrongCount } from '../numbered-graph';
import type { Row, Table } from './rows';

const COUNT = /(\d+(?:,\d{3})*)/.source;

/** The two ways to state the numbers of vertices and of edges: "Nodes: 10" or "n=10", and "10 nodes". */
const PHRASINGS = [
  [
    `\\b(?:nodes|vertices|n|V\\|)\\s*[:= ]\\s*${COUNT}`,
    `\\b(?:edges|links|m|E\\|)\\s*[:= ]\\s*${COUNT}`,
  ],
  [`\\b${COUNT} (?:nodes|vertices)\\b`, `\\b${COUNT} (?:edges|links)\\b`],
].map((counts) => counts.map((count) => new RegExp(count, 'i')));

const FILLERS = /\b(a|(un)?directed|(di)?graph|with|has|and|number|of)\b/gi;

interface Stated {
  readonly order?: number;
  readonly size?: number;
  /** Whether the comment holds nothing but counts, and so certainly describes this file. */
  readonly isCertain: boolean;
}

/** SNAP's "# Nodes: n Edges: m", KONECT's "% m n n" below its first line, and the like. */
function countsInComments(opening: string): Stated | undefined {
  const konect = /^\s*% *(sym|asym|bip)\b.*\s+% *(\d+)(?:[ \t]+(\d+)[ \t]+(\d+))?[ \t]*$/m.exec(
    opening,
  );
  if (konect) {
    const [size, left, right] = konect.slice(2).map(Number);
    return {
      size,
      order: (konect[1] === 'bip' ? left + right : left) || undefined,
      isCertain: true,
    };
  }
  const snap = /^#\s*Nodes:\s*\d+,?\s+Edges:\s*\d+/m.exec(opening);
  const comments: string[] = snap ?? opening.match(/^[ \t]*(#|%|\/\/).*/gm) ?? [];
  const isStated = (count: RegExp): boolean => comments.some((line) => count.test(line));
  const phrasing =
    PHRASINGS.find((counts) => counts.every(isStated)) ??
    PHRASINGS.find((counts) => counts.some(isStated));
  if (!phrasing) return undefined;
  const text = comments.filter((line) => phrasing.some((count) => count.test(line))).join('\n');
  const [order, size] = phrasing.map((count) => Number(count.exec(text)?.[1].replaceAll(',', '')));
  const rest = text.replace(phrasing[0], '').replace(phrasing[1], '');
  const isCertain = !/\w/.test(rest.replace(FILLERS, ''));
  // A single n or m is often the parameter of a generator, and a single count in a sentence could
  // count anything.
  const describesGraph =
    (order > 0 && size >= 0) || (isCertain ? /[a-z]{4}|\|/i : /: *\d+ edges\W*$/).test(text);
  return describesGraph
    ? { order: order || undefined, size: size >= 0 ? size : undefined, isCertain }
    : undefined;
}

/**
 * Throws if a table has fewer `rows` than a comment of nothing but counts states. Returns a warning
 * for any other mismatch.
 */
export function checkComments(text: string, { graph }: Reading, rows?: number): Guess {
  // Lists and matrices may hold each edge twice.
  const listed = rows ?? graph.size;
  const stated = countsInComments(text.slice(0, 10_000));
  if (!stated) return undefined;
  const { order = graph.order, size = listed, isCertain } = stated;
  if (rows !== undefined && rows < size && isCertain) {
    throw new LineError(lineAt(text), wrongCount(listed, size, 'edges'));
  }
  // Some SNAP files count each edge once and list it both ways.
  if (size !== listed && size !== graph.size && 2 * size !== listed) {
    return `a comment states ${size} edges, and the rows hold ${listed}`;
  }
  const remedy =
    rows !== undefined && order > graph.order
      ? ' (give each of the others a row, and --isolated)'
      : '';
  return (
    order !== graph.order &&
    `a comment states ${order} vertices, and the rows name ${graph.order}${remedy}`
  );
}

/** The vertices and the number of edges that a header "n m" states. */
export function countsInHeader(
  header: Row,
  table: Table,
): { labels?: string[]; size: number } | undefined {
  const { fields, line } = header;
  if (
    fields.length !== 2 ||
    fields.map(digitsValue).some(Number.isNaN) ||
    fields.join() === '0,1'
  ) {
    return undefined;
  }
  const [order, size] = atLine(
    () => line,
    () => [statedCount(fields[0], 'vertices'), statedCount(fields[1], 'edges')],
  );
  const areNumbered = table.sample.every((row) => row.line <= line || isNumber(row.fields[0]));
  return {
    labels: areNumbered ? numberLabels(order, usesZero(table, header) ? 0 : 1) : undefined,
    size,
  };
}

function usesZero(table: Table, header: Row): boolean {
  for (const { line, fields } of table) {
    if (line > header.line && (fields[0] === '0' || fields[1] === '0')) return true;
  }
  return false;
}

/**
 * Checks a first row that was read as an edge, but could be the numbers of vertices and edges. It
 * throws if both numbers match the rest, and returns a warning if the match is weaker.
 */
export function checkNotCounts(
  { line, fields }: Row,
  rowsBelow: number,
  { labels }: Reading,
): Guess {
  // A Matrix Market file that has lost its banner opens with "n n m".
  const isSquare = fields.length === 3 && fields[0] === fields[1];
  const [order, size, ...more] = fields.slice(isSquare ? 1 : 0).map(digitsValue);
  if (more.length > 0 || size === 0 || size !== rowsBelow) return undefined;
  if (!isSquare && labels.every((label) => digitsValue(label) <= order || label === fields[1])) {
    throw new LineError(
      line,
      `"${order} ${size}" could be an edge, or the numbers of vertices and edges; give --no-header or --header`,
    );
  }
  return (
    (isSquare || !labels.every(isNumber)) &&
    `took line ${line} for an edge, not for counts (else give --header)`
  );
}
