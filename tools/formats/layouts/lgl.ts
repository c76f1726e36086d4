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
import { GraphBuilder, withGuesses } from '../../../src/graph/labelled-graph';
import { SECOND_GRAPH } from '../declared-graph';
import { isNumber, kindOf, wordsOf } from '../fields';
import { LineError, linesOf, quoted, refuse, unlessRefused, visitEach } from '../lines';
import type { FileLayout, Fit } from './layout';

export const LGL: FileLayout<{ readonly text: string }> = {
  format: 'lgl',
  description: 'LGL',
  read({ text }) {
    const { reading, repeatedHub } = readLgl(text);
    if (repeatedHub) throw new LineError(repeatedHub, SECOND_GRAPH);
    return reading;
  },
  fit({ text }) {
    const [, hub, neighbour] = /^\s*#[ \t]+(\S+)\s*\n\s*(?:#[ \t]+|(?!#))(\S+)/.exec(text) ?? [];
    const isLikely = hub !== undefined && kindOf([hub]) === kindOf([neighbour]);
    const fit = isLikely ? unlessRefused(() => readLgl(text)) : undefined;
    // Loops suggest an edge list in which a comment names the first end of the edges below it.
    if (fit?.reading.dropped.loops !== 0) return undefined;
    const { reading, isClear, repeatedHub } = fit;
    // With a weight on every row, the rows could be edges below comments.
    const mayBeEdges = reading.dropped.weights === reading.graph.size + reading.dropped.repeats;
    const guess = mayBeEdges && 'took the file for LGL (else give --format edgelist)';
    return repeatedHub ? { isClear } : { isClear, reading: withGuesses(reading, guess) };
  },
};

/**
 * Reads the text as LGL. `repeatedHub` is the number of the first line that names a hub again,
 * which means that a second graph starts there.
 */
function readLgl(whole: string): Required<Fit> & { repeatedHub?: number } {
  const builder = new GraphBuilder();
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
  return { reading: builder.build(), isClear, repeatedHub };
}
