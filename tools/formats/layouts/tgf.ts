/**
 * This file reads the Trivial Graph Format (TGF). It has a line `id [label]` for each node, then a
 * line `#`, and then a line `id id [label]` for each edge.
 *
 * `fit` judges whether a file of unknown format is TGF. The fit is clear if an edge list would be
 * very unlikely to look the same. `kindOf` says whether a field is an integer, another number or a
 * word.
 */
import { GraphBuilder } from '../../../src/graph/labelled-graph';
import { declare, declared, type Names } from '../declared-graph';
import { kindOf, wordsOf } from '../fields';
import { linesOf, refuse, unlessRefused, visitEach } from '../lines';
import type { ReadOptions } from '../options';
import type { FileLayout, Fit } from './layout';

export const TGF: FileLayout<{ readonly text: string; readonly options: ReadOptions }> = {
  format: 'tgf',
  description: 'Trivial Graph Format',
  read: ({ text, options }) => readTgf(text, options).reading,
  fit({ text, options }) {
    const [id, label = id] = /^\s*([^\s#%]\S*)(?:[ \t]+(\S+))?/.exec(text)?.slice(1) ?? [];
    // This matches the line "#", and captures the first line below it.
    const below = id && text.includes('#') && /\n[ \t]*#[ \t]*(?:\n\s*(.*)|$)/.exec(text);
    if (!below) return undefined;
    // A file with numbers and names above the "#", and only numbers below it, cannot be an edge
    // list. So its errors are reported.
    const isSurelyTgf = kindOf([id]) !== kindOf([label]) && /^\d+\s+\d+\b/.test(below[1] ?? '');
    return isSurelyTgf ? readTgf(text, options) : unlessRefused(() => readTgf(text, options));
  },
};

function readTgf(whole: string, { labels }: ReadOptions): Required<Fit> {
  const builder = new GraphBuilder();
  const names: Names = [];
  let inEdges = false;
  let isClear = false;
  visitEach(linesOf(whole), ({ text }) => {
    const [id, ...rest] = wordsOf(text);
    if (id === '#' && rest.length === 0) inEdges = true;
    else if (inEdges) {
      const source = declared(builder, id);
      builder.addEdge(source, declared(builder, rest[0] ?? refuse('an edge needs two ends')));
    } else {
      names[declare(builder, id)] = labels === 'label' ? rest.join(' ') : undefined;
      // A line with two fields of one type could also be an edge, and the "#" an empty comment.
      isClear ||= rest.length === 0 || rest[0] === id || kindOf([id]) !== kindOf([rest[0]]);
    }
  });
  return { reading: { ...builder.build(), names }, isClear: isClear && builder.listedEdges > 0 };
}
