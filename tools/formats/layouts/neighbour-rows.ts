/**
 * This file builds a graph from adjacency lists, for all the readers whose formats have them. Each
 * row holds a vertex, called its head, and then the neighbours of that vertex. So the row "a b c"
 * gives the edges a-b and a-c.
 *
 * A `Warning` is a message for the user, or false or undefined if there is nothing to say.
 */
import { areDistinct, haveSameType, type Row } from '../fields';
import { refuse, visitEach } from '../lines';
import { ParsedGraphBuilder, withWarnings, type ParsedGraph, type Warning } from '../parsed-graph';
import { checkRepeatedHead } from './repeated-head';

export interface Lists {
  readonly parsed: ParsedGraph;
  /** Whether each neighbour heads a row too. */
  readonly isClosed: boolean;
  /** Whether the graph has an edge, and each edge is listed exactly once at each of its ends. */
  readonly isSymmetric: boolean;
  /**
   * A warning, if no head occurs in any list. The heads could then be the names of edges or
   * columns, and not vertices. It is not attached to `parsed`, because the caller decides whether
   * to give it.
   */
  readonly warning: Warning;
}

interface ListOptions {
  /** Whether a vertex may have more than one row. */
  readonly headsMayRepeat: boolean;
  /**
   * A number that may mark the end of a list, as -1 does in "1 2 3 -1". The number is dropped if it
   * ends every row and is not a head. A single row is not enough, since any row ends in some
   * number.
   */
  readonly endMark?: string;
}

/** In this message, "no list has one" means that no list contains any of the heads. */
const HEADS_WARNING =
  'took the name before each list for a vertex, though no list has one (give --format adjlist if so, or --format edgelist if each row is an edge)';

/** Builds the graph. Each call of `rows` must start a new pass over the same rows. */
export function fromNeighbourRows(rows: () => Iterable<Row>, options: ListOptions): Lists {
  const builder = new ParsedGraphBuilder();
  // The heads are added first, so that the vertices are numbered in the order of their rows.
  const { rowCount, hasEndMarks } = addHeads(builder, rows(), options);
  const headCount = builder.order;
  const { hasRepeatInRow } = addEdges(builder, rows(), hasEndMarks);
  const isClosed = builder.order === headCount;
  const hasRepeatedHead = headCount < rowCount;
  const secondGraphWarning = hasRepeatedHead && checkRepeatedHead(rows, isClosed);
  const { parsed, isSymmetric } =
    hasRepeatedHead || hasRepeatInRow
      ? { parsed: builder.build(), isSymmetric: false }
      : buildWithoutRepeats(builder);
  const warning = areHeadsInDoubt(parsed, headCount) && HEADS_WARNING;
  return { parsed: withWarnings(parsed, secondGraphWarning), isClosed, isSymmetric, warning };
}

/** Adds a vertex for each head, counts the rows, and finds whether they all end in `endMark`. */
function addHeads(
  builder: ParsedGraphBuilder,
  rows: Iterable<Row>,
  { headsMayRepeat, endMark }: ListOptions,
): { rowCount: number; hasEndMarks: boolean } {
  let rowCount = 0;
  let allHaveEndMark = true;
  visitEach(rows, ({ fields }) => {
    const head = fields[0];
    if (head === '') refuse('this list of neighbours has no vertex');
    if (headsMayRepeat) builder.vertex(head);
    else builder.addUnique(head);
    allHaveEndMark &&= fields.at(-1) === endMark && head !== endMark;
    rowCount++;
  });
  return { rowCount, hasEndMarks: allHaveEndMark && rowCount > 1 };
}

/** Joins each head to its neighbours, and finds whether a row has a name twice, as "a b b" has. */
function addEdges(
  builder: ParsedGraphBuilder,
  rows: Iterable<Row>,
  hasEndMarks: boolean,
): { hasRepeatInRow: boolean } {
  let hasRepeatInRow = false;
  visitEach(rows, ({ fields }) => {
    const head = builder.vertex(fields[0]);
    const neighbours = fields.slice(1, hasEndMarks ? -1 : undefined);
    for (const name of neighbours) builder.addEdge(head, builder.vertex(name));
    hasRepeatInRow ||= !areDistinct(fields);
  });
  return { hasRepeatInRow };
}

/**
 * Builds the graph if no head has two rows and no row has a name twice. An edge can then be listed
 * twice only by being listed at both its ends, as in "a b" above "b a". That is usual, so if all
 * edges are listed in this way, `buildIgnoringReverses` does not report them as repeated.
 */
function buildWithoutRepeats(builder: ParsedGraphBuilder): Pick<Lists, 'parsed' | 'isSymmetric'> {
  const parsed = builder.buildIgnoringReverses();
  const { size } = parsed.graph;
  return { parsed, isSymmetric: size > 0 && builder.listedEdges === 2 * size };
}

/**
 * Whether the heads might not be vertices, as in "e1: a b" above "e2: b c". This is so if the graph
 * has an edge and no two heads are adjacent. The heads are the vertices 0 to `headCount` − 1.
 *
 * A single row such as "0: 1 2" is an ordinary star. So a single head is in doubt only if it
 * differs in type (integer, other number or text) from its first neighbour.
 */
function areHeadsInDoubt({ graph, labels }: ParsedGraph, headCount: number): boolean {
  for (let head = 0; head < headCount; head++) {
    // The neighbours are sorted, so the first is the smallest.
    if (graph.neighbours(head)[0] < headCount) return false;
  }
  return graph.size > 0 && (headCount > 1 || !haveSameType(labels[0], labels[1]));
}
