/**
 * This file builds a graph from adjacency lists, for all the readers whose formats have them. Each
 * row holds a vertex, called its head, and then the neighbours of that vertex. The file also
 * has `namesIn`, with which those readers split the text of a list into names beforehand.
 *
 * A `Warning` is a message for the user, or false or undefined if there is nothing to say.
 */
import { areDistinct, haveSameType, type Row } from '../fields';
import { firstFew, LineError, quoted, refuse, SECOND_GRAPH, some, visitEach } from '../lines';
import { ParsedGraphBuilder, withWarnings, type ParsedGraph, type Warning } from '../parsed-graph';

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

/** The warning that the heads were taken for vertices, although no list contains a head. */
const HEADS_WARNING =
  'took the name before each list for a vertex, though no list has one (give --format adjlist if so, or --format edgelist if each row is an edge)';

/**
 * Builds the graph. It calls `rows` more than once, because it adds all heads before any neighbour,
 * so that vertices are numbered in the order of their rows.
 */
export function fromNeighbourRows(rows: () => Iterable<Row>, options: ListOptions): Lists {
  const { headsMayRepeat, endMark } = options;
  const builder = new ParsedGraphBuilder();
  let rowCount = 0;
  let allHaveEndMark = true;
  visitEach(rows(), ({ fields }) => {
    if (fields[0] === '') refuse('this list of neighbours has no vertex');
    if (headsMayRepeat) builder.vertex(fields[0]);
    else builder.addUnique(fields[0]);
    allHaveEndMark &&= fields.at(-1) === endMark && fields[0] !== endMark;
    rowCount++;
  });
  const headCount = builder.order;
  // This stays true if no head has two rows and no row names a vertex twice.
  let hasNoRepeats = headCount === rowCount;
  visitEach(rows(), ({ fields }) => {
    const head = builder.vertex(fields[0]);
    const neighbours = fields.slice(1, allHaveEndMark && rowCount > 1 ? -1 : undefined);
    for (const name of neighbours) builder.addEdge(head, builder.vertex(name));
    hasNoRepeats &&= areDistinct(fields);
  });
  const isClosed = builder.order === headCount;
  const repeatWarning = headCount < rowCount && checkRepeatedHead(rows, isClosed);
  // Lists usually hold each edge at both its ends, and `buildIgnoringReverses` does not report
  // these as repeated edges. It is used only if no edge can be repeated in another way.
  const parsed = hasNoRepeats ? builder.buildIgnoringReverses() : builder.build();
  const { size } = parsed.graph;
  const isSymmetric = hasNoRepeats && size > 0 && builder.listedEdges === 2 * size;
  const warning = areHeadsInDoubt(parsed, headCount) && HEADS_WARNING;
  return { parsed: withWarnings(parsed, repeatWarning), isClosed, isSymmetric, warning };
}

/**
 * Checks whether the file holds the lists of two graphs, which would otherwise be read as one. Two
 * signs suggest that a second graph starts at the first repeated head:
 * - An extra blank line or a comment separates the two rows of that head.
 * - The rows above are complete, which means that every neighbour in them has a row. A single
 *   neighbour often has a row by chance, so at least two neighbours are required.
 *
 * There are three results. In the examples, "/" stands for the end of a line.
 * - With neither sign, as in "a b c / a d", this returns undefined.
 * - With either sign, as in "a b c / b a / c a / a d", this normally throws.
 * - But if all rows have one neighbour, as in "a b / b a / a c", they could be edges, whose heads
 *   repeat freely. This then returns a warning. It throws only if both signs hold and every
 *   neighbour in the whole file has a row (`isClosed`).
 */
function checkRepeatedHead(rows: () => Iterable<Row>, isClosed: boolean): Warning {
  const areEdges = !some(rows(), ({ fields }) => fields.length !== 2);
  const [first, second] = firstFew(2, rows());
  const lineOfHead = new Map<string, number>();
  const neighbours = new Set<string>();
  // `rows` omits blank lines and comments, so they show as gaps in the line numbers. A block of
  // rows starts after a gap that is larger than the one between the first two rows.
  let blockStart = 0;
  let previousLine = first.line;
  for (const { line, fields } of rows()) {
    if (line - previousLine > Math.max(1, second.line - first.line)) blockStart = line;
    const earlier = lineOfHead.get(fields[0]);
    if (earlier !== undefined) {
      const isAfterGap = earlier < blockStart;
      const isComplete = neighbours.size > 1 && !some(neighbours, (name) => !lineOfHead.has(name));
      if (!isAfterGap && !isComplete) return undefined;
      const isSurelySecondGraph = !areEdges || (isAfterGap && isComplete && isClosed);
      if (isSurelySecondGraph) throw new LineError(line, SECOND_GRAPH);
      return `took line ${line} for more of the same graph (if a second starts there, split the file)`;
    }
    lineOfHead.set(fields[0], line);
    previousLine = line;
    // -1 is skipped in every format, because it is the usual end mark and would then have no row.
    for (const name of fields.slice(1)) if (name !== '-1') neighbours.add(name);
  }
  return undefined;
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

/** A quoted name, or a run of characters with no space, comma, semicolon or bar. */
const NAME = /"[^"]*"|'[^']*'|[^\s,;|]+/g;
/** The same, except that spaces may follow the first character, as in `New York`. */
const NAME_WITH_SPACES = /"[^"]*"|'[^']*'|[^\s,;|][^,;|]*/g;

/** Text that opens with a bracket, "=", ":" or "->". */
const PUNCTUATION_FIRST = /^([()[\]{}=:]|->)/.source;
/**
 * Unquoted text with a bracket or "=", as in `b(4)` and `w=2`, or with a colon that ends a word.
 */
const PUNCTUATION_LATER = /^[^"'].*([()[\]{}=]|:\s|:$)/.source;
/** Text that holds more than the name of a vertex. */
const NOT_A_NAME = new RegExp(`${PUNCTUATION_FIRST}|${PUNCTUATION_LATER}`);

/** The names in a piece of text such as `a b`, `a, b` or `['a', 'b']`. */
export function namesIn(list: string, { mayHoldSpaces }: { mayHoldSpaces: boolean }): string[] {
  const withoutBrackets = list.trim().replace(/^[[({](.*)[\])}]$/, '$1');
  const names: string[] = withoutBrackets.match(mayHoldSpaces ? NAME_WITH_SPACES : NAME) ?? [];
  const bad = names.find((name) => NOT_A_NAME.test(name));
  if (bad) refuse(`${quoted(bad)} is not a plain name; a list of neighbours can hold nothing else`);
  return names.map(unquoted);
}

/** Trims a name, and removes a pair of double or single quotes around it. */
export function unquoted(name: string): string {
  const trimmed = name.trim();
  return trimmed[0] === '"' || trimmed[0] === "'" ? trimmed.replace(/^(.)(.*)\1$/, '$2') : trimmed;
}
