/**
 * Reads the format of Large Graph Layout (LGL), as igraph writes it. A line `# vertex` names a hub,
 * and each following line `neighbour [weight]` is an edge at that hub.
 */
import type { Vertex } from '../../../src/graph/graph';
import { GraphBuilder, withGuesses } from '../../../src/graph/labelled-graph';
import {
  isNumber,
  kindOf,
  linesOf,
  quoted,
  refuse,
  visitEach,
  wordsOf,
  unlessRefused,
} from '../lines';
import type { Fit, FileLayout } from './layout';

export const LGL: FileLayout<{ readonly text: string }> = {
  format: 'lgl',
  description: 'LGL',
  read: ({ text }) => readLgl(text).reading,
  fit({ text }) {
    const [, hub, neighbour] = /^\s*#[ \t]+(\S+)\s*\n\s*([^#\s]\S*|#[ \t]+\S+)/.exec(text) ?? [];
    const isLikely =
      hub !== undefined && kindOf([hub]) === kindOf([neighbour.replace(/^#\s+/, '')]);
    const fit = isLikely ? unlessRefused(() => readLgl(text)) : undefined;
    // Loops suggest an edge list in which a comment names the first end of the edges below it.
    if (fit?.reading.dropped.loops !== 0) return undefined;
    // With a weight on every row, the rows could be edges below comments.
    const { dropped, graph } = fit.reading;
    const mayBeEdges = dropped.weights === graph.size + dropped.repeats;
    const guess = mayBeEdges && 'took the file for LGL (else give --format edgelist)';
    return { ...fit, reading: withGuesses(fit.reading, guess) };
  },
};

function readLgl(whole: string): Required<Fit> {
  const builder = new GraphBuilder();
  let hub: Vertex | undefined;
  let hubs = 0;
  let couldBeEdges = true;
  visitEach(linesOf(whole), ({ text }) => {
    const [first, second, ...rest] = wordsOf(text);
    const isWellFormed = first === '#' ? second !== undefined : isNumber(second ?? '0');
    if (!isWellFormed || rest.length > 0) {
      refuse(`expected "# vertex" or "neighbour [weight]", not ${quoted(text)}`);
    }
    if (first === '#') {
      hub = builder.vertex(second);
      hubs++;
      return;
    }
    builder.addEdge(
      hub ?? refuse('a neighbour comes before any "# vertex"'),
      builder.vertex(first),
    );
    if (second !== undefined) builder.dropped.weights++;
    couldBeEdges &&= second !== undefined && kindOf([first]) === kindOf([second]);
  });
  const reading = builder.build();
  const hubRecurs = reading.graph.order < hubs + builder.listedEdges;
  return { reading, isClear: !couldBeEdges && hubs > 1 && hubRecurs };
}
