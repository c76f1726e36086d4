/** What every kind of adjacency list comes down to: rows of a vertex, its head, and its neighbours. */
import { declare } from '../declared-graph';
import {
  GraphBuilder,
  listedBothWays,
  type Guess,
  type Reading,
} from '../../../src/graph/labelled-graph';
import { areDistinct, kindOf, quoted, refuse, visitEach } from '../lines';
import type { Row } from '../table/rows';

export interface Lists {
  readonly reading: Reading;
  /** Whether each neighbour heads a row too. */
  readonly isClosed: boolean;
  /** Whether each edge is listed once at each end, and there is one. */
  readonly isSymmetric: boolean;
  /** Set if nothing shows that the heads are vertices, and not the names of edges or columns. */
  readonly doubt: Guess;
}

/** Goes through the rows twice, so that vertices are numbered in the order of their rows. */
export function fromNeighbourRows(
  rows: Iterable<Row>,
  { mayRepeat }: { mayRepeat: boolean },
): Lists {
  const builder = new GraphBuilder();
  let rowCount = 0;
  visitEach(rows, ({ fields: [head] }) => {
    if (head === '') refuse('this list of neighbours has no vertex');
    if (mayRepeat) builder.vertex(head);
    else declare(builder, head);
    rowCount++;
  });
  const heads = builder.order;
  let isSimple = heads === rowCount;
  visitEach(rows, ({ fields }) => {
    const head = builder.vertex(fields[0]);
    for (const name of fields.slice(1)) builder.addEdge(head, builder.vertex(name));
    isSimple &&= areDistinct(fields);
  });
  const reading = builder.build();
  const isSymmetric =
    isSimple && reading.graph.size > 0 && reading.dropped.repeats === reading.graph.size;
  return {
    reading: isSimple ? listedBothWays(reading) : reading,
    isClosed: builder.order === heads,
    isSymmetric,
    doubt:
      areHeadsApart(reading, heads) &&
      'took the name before each list for a vertex, though no list has one (give --format adjlist if so)',
  };
}

/** The heads are the first vertices. One alone may be the centre of a star, if it is like the rest. */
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
  return name.trim().replace(/^(["'])(.*)\1$/, '$2');
}
