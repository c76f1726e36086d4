/**
 * This file reads the format of Large Graph Layout (LGL), as the library igraph writes it. A line
 * `# vertex` names a vertex, here called a hub, and each following line `neighbour [weight]` is an
 * edge at that hub.
 *
 * `fit` judges whether a file of unknown format is LGL. The fit is clear if an edge list with
 * comments would be very unlikely to look the same. `kindOf` says whether a field is an integer,
 * another number or a word.
 */
import type { Vertex } from '../../../src/graph/graph';
import { isNumber, kindOf, wordsOf } from '../fields';
import { LineError, linesOf, quoted, refuse, unlessRefused, visitEach } from '../lines';
import { ParsedGraphBuilder, SECOND_GRAPH, withWarnings, type ParsedGraph } from '../parsed-graph';
import type { PlainText } from '../table/rows';
import type { Fit, Layout } from './layout';

export const LGL: Layout = { format: 'lgl', name: 'LGL', read, fit };

/** Captures the first two names of a text such as "# a\nb" or "# a\n# b". */
const OPENING = /^\s*#[ \t]+(\S+)\s*\n\s*(?:#[ \t]+|(?!#))(\S+)/;

function read({ text }: PlainText): ParsedGraph {
  const { parsed, repeatedHub } = readLgl(text);
  if (repeatedHub) throw new LineError(repeatedHub, SECOND_GRAPH);
  return parsed;
}

function fit({ text }: PlainText): Fit | undefined {
  const [, first, second] = OPENING.exec(text) ?? [];
  if (first === undefined || kindOf([first]) !== kindOf([second])) return undefined;
  const result = unlessRefused(() => readLgl(text));
  // Loops suggest an edge list in which a comment names the first end of the edges below it.
  if (!result || result.parsed.dropped.loops > 0) return undefined;
  const { parsed, isClear, repeatedHub } = result;
  // If this fit is chosen, the caller then calls `read`, which reports the second graph.
  if (repeatedHub) return { isClear };
  // With a weight on every row, the rows could be edges below comments.
  const mayBeEdges = parsed.dropped.weights === parsed.graph.size + parsed.dropped.repeats;
  const warning = mayBeEdges && 'took the file for LGL (else give --format edgelist)';
  return { isClear, parsed: withWarnings(parsed, warning) };
}

/**
 * Reads the text as LGL. `repeatedHub` is the number of the first line that names a hub again,
 * which means that a second graph starts there.
 */
function readLgl(whole: string): Required<Fit> & { repeatedHub?: number } {
  const builder = new ParsedGraphBuilder();
  const hubs = new Set<Vertex>();
  let hub: Vertex | undefined;
  let repeatedHub: number | undefined;
  let couldBeEdges = true;
  visitEach(linesOf(whole), ({ line, text }) => {
    const [first, second, ...rest] = wordsOf(text);
    const isWellFormed = first === '#' ? second !== undefined : isNumber(second ?? '0');
    if (!isWellFormed || rest.length > 0) {
      refuse(`expected "# vertex" or "neighbour [weight]", not ${quoted(text)}`);
    }
    if (first === '#') {
      hub = builder.vertex(second);
      if (hubs.has(hub)) repeatedHub ??= line;
      hubs.add(hub);
      return;
    }
    if (hub === undefined) refuse('a neighbour comes before any "# vertex"');
    builder.addEdge(hub, builder.vertex(first));
    if (second !== undefined) builder.dropped.weights++;
    couldBeEdges &&= second !== undefined && kindOf([first]) === kindOf([second]);
  });
  // If no name occurred twice, each hub and each edge would have added one vertex.
  const nameRecurs = hubs.size > 1 && builder.order < hubs.size + builder.listedEdges;
  const isClear = !couldBeEdges && (nameRecurs || repeatedHub !== undefined);
  return { parsed: builder.build(), isClear, repeatedHub };
}
