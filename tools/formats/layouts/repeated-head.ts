/**
 * This file checks whether adjacency lists hold two graphs, which would otherwise be read as one.
 * Each row holds a vertex, called its head, and then its neighbours. A second graph could start at
 * the first row whose head already has a row. In the examples, "/" stands for the end of a line.
 *
 * Rows are closed if every neighbour in them is the head of one of them, as in "a b / b a".
 */
import type { Row } from '../fields';
import { firstFew, LineError, SECOND_GRAPH, some } from '../lines';
import type { Warning } from '../parsed-graph';

/** The first row that repeats a head, and the two signs that a second graph starts there. */
interface Repeat {
  readonly line: number;
  /** Whether more blank lines or comments than usual occur between the two rows of the head. */
  readonly isAfterGap: boolean;
  /** Whether the rows above are closed, and so could be a whole graph. */
  readonly isClosedAbove: boolean;
}

/** Throws if a second graph is likely, and returns a warning if it is only possible. */
export function checkRepeatedHead(rows: () => Iterable<Row>, isFileClosed: boolean): Warning {
  const repeat = firstRepeat(rows);
  if (!repeat) return undefined;
  const { line, isAfterGap, isClosedAbove } = repeat;
  // "a b c / a d" has neither sign, and only continues the list of a.
  if (!isAfterGap && !isClosedAbove) return undefined;
  // One sign is enough in "a b c / b a / c a / a d", whose rows cannot be edges.
  if (!couldBeEdges(rows())) throw new LineError(line, SECOND_GRAPH);
  // Edges repeat their first vertex freely, so "a b / b a / a c" gets only the warning. It takes
  // both signs and a closed file, as in "a b / b a / (blank) / a b / b a", to refuse such rows.
  if (isAfterGap && isClosedAbove && isFileClosed) throw new LineError(line, SECOND_GRAPH);
  return `took line ${line} for more of the same graph (if a second starts there, split the file)`;
}

function firstRepeat(rows: () => Iterable<Row>): Repeat | undefined {
  // `rows` omits blank lines and comments, so they show as larger steps in the line numbers.
  const [first, second] = firstFew(2, rows());
  const usualStep = Math.max(1, second.line - first.line);
  const lineOfHead = new Map<string, number>();
  const neighbours = new Set<string>();
  let lineAfterLastGap = 0;
  let previousLine = first.line;
  for (const { line, fields } of rows()) {
    if (line - previousLine > usualStep) lineAfterLastGap = line;
    const earlierLine = lineOfHead.get(fields[0]);
    if (earlierLine !== undefined) {
      const isAfterGap = earlierLine < lineAfterLastGap;
      return { line, isAfterGap, isClosedAbove: areClosed(neighbours, lineOfHead) };
    }
    lineOfHead.set(fields[0], line);
    previousLine = line;
    // -1 often marks the end of a list, as in "1 2 3 -1", and then has no row.
    for (const name of fields.slice(1)) if (name !== '-1') neighbours.add(name);
  }
  return undefined;
}

/** Whether all the neighbours are heads. One often is by chance, so at least two are required. */
function areClosed(neighbours: Set<string>, lineOfHead: Map<string, number>): boolean {
  return neighbours.size > 1 && [...neighbours].every((name) => lineOfHead.has(name));
}

/** Whether every row has exactly two fields, as in "a b / a c". */
function couldBeEdges(rows: Iterable<Row>): boolean {
  const hasOtherWidth = some(rows, ({ fields }) => fields.length !== 2);
  return !hasOtherWidth;
}
