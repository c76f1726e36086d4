/**
 * This file reads the format of Large Graph Layout (LGL), as the library igraph writes it. A line
 * `# vertex` names a vertex, here called a hub, and each following line `neighbour [weight]` is an
 * edge at that hub. Such a file can resemble an edge list with comments.
 *
 * `fit` tries a file of unknown format, and returns undefined if it cannot be LGL. Otherwise
 * `isClear` says whether an edge list, which has one edge in each row, would be very unlikely to
 * look the same. If `isClear` is false, the caller normally reads the file as an edge list and
 * suggests this format in a warning.
 *
 * `haveSameType` says whether two fields are both integers, both other numbers, or both text. The
 * vertices of one graph usually have the same type.
 */
import type { Vertex } from '../../../src/graph/graph';
import { haveSameType, isNumber, wordsOf } from '../fields';
import { LineError, linesOf, quoted, refuse, SECOND_GRAPH, tryRead, visitEach } from '../lines';
import { ParsedGraphBuilder, withWarnings, type ParsedGraph } from '../parsed-graph';
import type { Fit, PlainText } from './layout';

/** Captures the first two names of a text such as "# a\nb" or "# a\n# b". */
const OPENING = /^\s*#[ \t]+(\S+)\s*\n\s*(?:#[ \t]+|(?!#))(\S+)/;

export function read({ text }: PlainText): ParsedGraph {
  const { parsed, repeatedHub } = readLgl(text);
  if (repeatedHub) throw new LineError(repeatedHub, SECOND_GRAPH);
  return parsed;
}

export function fit({ text }: PlainText): Fit | undefined {
  const [, first, second] = OPENING.exec(text) ?? [];
  // If the types differ, as in "# edges" above "1 2", the first line is only a comment.
  if (first === undefined || !haveSameType(first, second)) return undefined;
  const result = tryRead(() => readLgl(text));
  // "# 1" above "1 2" is a comment above an edge. Read as LGL, it would be a loop at 1 with the
  // weight 2. So a file with a loop is not taken for LGL.
  if (!result || result.parsed.dropped.loops > 0) return undefined;
  const { parsed, isClear, repeatedHub } = result;
  // A repeated hub means that the file holds a second graph, which is an error. This fit has no
  // `parsed` graph, so a caller that chooses it calls `read`, which throws that error.
  if (repeatedHub) return { isClear };
  // Each line with a neighbour gave one of the `size` edges of the graph, or repeated one.
  const neighbourLines = parsed.graph.size + parsed.dropped.repeats;
  // With a weight on every such line, the lines could be edges below comments.
  const areAllWeighted = parsed.dropped.weights === neighbourLines;
  const warning = areAllWeighted && 'took the file for LGL (else give --format edgelist)';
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
  /** Whether each line with a neighbour has two fields of one type, as an edge would. */
  let allHaveTwoAlikeFields = true;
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
    allHaveTwoAlikeFields &&= second !== undefined && haveSameType(first, second);
  });
  // The words of comments would seldom recur in the file, but the names of vertices do. If no name
  // occurred twice, each hub and each edge would have added one vertex. Two hubs are required,
  // since a single "#" line may be an ordinary comment.
  const hubsShareName = hubs.size > 1 && builder.order < hubs.size + builder.listedEdges;
  // The file is clearly no edge list if some line is unlike an edge, and a name or a hub recurs.
  const isClear = !allHaveTwoAlikeFields && (hubsShareName || repeatedHub !== undefined);
  return { parsed: builder.build(), isClear, repeatedHub };
}
