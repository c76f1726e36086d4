/**
 * Builds a graph from adjacency lists, for all the layouts that have them. Each row holds a vertex,
 * called its head, and then the neighbours of that vertex.
 */
import { declare, SECOND_GRAPH } from '../declared-graph';
import {
  GraphBuilder,
  listedBothWays,
  type Guess,
  type Reading,
} from '../../../src/graph/labelled-graph';
import { areDistinct, firstFew, kindOf, LineError, quoted, refuse, visitEach } from '../lines';
import type { Row } from '../table/rows';

export interface Lists {
  readonly reading: Reading;
  /** Whether each neighbour heads a row too. */
  readonly isClosed: boolean;
  /** Whether the graph has an edge, and each edge is listed exactly once at each of its ends. */
  readonly isSymmetric: boolean;
  /**
   * A warning, if no neighbour is a head. The heads could then be the names of edges or columns.
   */
  readonly guess: Guess;
}

interface ListOptions {
  /** Whether a vertex may have more than one row. */
  readonly mayRepeat: boolean;
  /** A number that marks the end of a list, if every row ends in it and it has no row itself. */
  readonly endMark?: string;
}

/** Goes through the rows twice, so that vertices are numbered in the order of their rows. */
export function fromNeighbourRows(rows: Iterable<Row>, { mayRepeat, endMark }: ListOptions): Lists {
  const builder = new GraphBuilder();
  let rowCount = 0;
  let areMarked = true;
  visitEach(rows, ({ fields }) => {
    if (fields[0] === '') refuse('this list of neighbours has no vertex');
    if (mayRepeat) builder.vertex(fields[0]);
    else declare(builder, fields[0]);
    areMarked &&= fields.at(-1) === endMark && fields[0] !== endMark;
    rowCount++;
  });
  const heads = builder.order;
  let isSimple = heads === rowCount;
  if (!isSimple) checkOneGraph(rows);
  visitEach(rows, ({ fields }) => {
    const head = builder.vertex(fields[0]);
    const neighbours = fields.slice(1, areMarked && rowCount > 1 ? -1 : undefined);
    for (const name of neighbours) builder.addEdge(head, builder.vertex(name));
    isSimple &&= areDistinct(fields);
  });
  const reading = builder.build();
  const isSymmetric =
    isSimple && reading.graph.size > 0 && reading.dropped.repeats === reading.graph.size;
  return {
    reading: isSimple ? listedBothWays(reading) : reading,
    isClosed: builder.order === heads,
    isSymmetric,
    guess:
      areHeadsApart(reading, heads) &&
      'took the name before each list for a vertex, though no list has one (give --format adjlist if so, or --format edgelist if each row is an edge)',
  };
}

/**
 * Refuses two sets of lists in one file, which would otherwise be merged. A second set is taken to
 * start at the first repeated head, if a blank line or a comment separates it from its earlier row,
 * or if the rows above are complete, in that every neighbour in them has a row. Rows that all have
 * exactly one neighbour are edges, whose heads repeat freely.
 */
function checkOneGraph(rows: Iterable<Row>): void {
  if (firstFew(1, rows, ({ fields }) => fields.length !== 2).length === 0) return;
  const lineOfHead = new Map<string, number>();
  const neighbours = new Set<string>();
  let [previousLine, blockStart] = [0, 0];
  for (const {
    line,
    fields: [head, ...rest],
  } of rows) {
    if (line > previousLine + 1 && lineOfHead.size > 1) blockStart = line;
    const earlier = lineOfHead.get(head);
    if (earlier !== undefined) {
      const isComplete =
        neighbours.size > 1 && [...neighbours].every((name) => lineOfHead.has(name));
      if (earlier < blockStart || isComplete) throw new LineError(line, SECOND_GRAPH);
      return;
    }
    lineOfHead.set(head, (previousLine = line));
    for (const name of rest) if (name !== '-1') neighbours.add(name);
  }
}

/**
 * Whether no two heads are adjacent. The heads are the vertices 0 to `heads` − 1. A single head is
 * accepted as the centre of a star if its label has the same type as that of its neighbour.
 */
function areHeadsApart({ graph, labels }: Reading, heads: number): boolean {
  for (let head = 0; head < heads; head++) if (graph.neighbours(head)[0] < heads) return false;
  return graph.size > 0 && (heads > 1 || kindOf([labels[0]]) !== kindOf([labels[1]]));
}

/** The names in a piece of text such as `a b`, `a, b` or `['a', 'b']`. */
export function namesIn(list: string, mayHoldSpaces: boolean): string[] {
  const inside = list.trim().replace(/^[[({](.*)[\])}]$/, '$1');
  const name = mayHoldSpaces ? /"[^"]*"|'[^']*'|[^\s,;|][^,;|]*/g : /"[^"]*"|'[^']*'|[^\s,;|]+/g;
  return (inside.match(name) ?? []).map((found) =>
    /^[^"'].*([()[\]{}=]|:\s|:$)|^([()[\]{}=:]|->)/.test(found)
      ? refuse(`${quoted(found)} is not a plain name; a list of neighbours can hold nothing else`)
      : unquoted(found),
  );
}

export function unquoted(name: string): string {
  const trimmed = name.trim();
  return trimmed[0] === '"' || trimmed[0] === "'" ? trimmed.replace(/^(.)(.*)\1$/, '$2') : trimmed;
}
