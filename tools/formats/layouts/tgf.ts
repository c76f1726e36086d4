/**
 * This file reads the Trivial Graph Format (TGF). It has a line `id [label]` for each node, then a
 * line `#`, and then a line `id id [label]` for each edge.
 *
 * `fit` judges whether a file of unknown format is TGF. The fit is clear if an edge list would be
 * very unlikely to look the same. `kindOf` says whether a field is an integer, another number or a
 * word.
 */
import { kindOf, wordsOf } from '../fields';
import { linesOf, refuse, unlessRefused, visitEach } from '../lines';
import { ParsedGraphBuilder, type Names, type ParsedGraph } from '../parsed-graph';
import type { PlainText } from '../table/rows';
import type { Fit, Layout } from './layout';

export const TGF: Layout = { format: 'tgf', name: 'Trivial Graph Format', read, fit };

function read(file: PlainText): ParsedGraph {
  return readTgf(file).parsed;
}

function fit(file: PlainText): Fit | undefined {
  const { text } = file;
  // This captures the first two words of the first line, unless that line is a comment.
  const [, id, label = id] = /^\s*([^\s#%]\S*)(?:[ \t]+(\S+))?/.exec(text) ?? [];
  // This matches the line "#", and captures the first line below it.
  const below = id && text.includes('#') && /\n[ \t]*#[ \t]*(?:\n\s*(.*)|$)/.exec(text);
  if (!below) return undefined;
  // A file with numbers and names above the "#", and only numbers below it, cannot be an edge list.
  // So its errors are reported.
  const isSurelyTgf = kindOf([id]) !== kindOf([label]) && /^\d+\s+\d+\b/.test(below[1] ?? '');
  return isSurelyTgf ? readTgf(file) : unlessRefused(() => readTgf(file));
}

function readTgf({ text: whole, options: { labels } }: PlainText): Required<Fit> {
  const builder = new ParsedGraphBuilder();
  const names: Names = [];
  let inEdges = false;
  let isClear = false;
  visitEach(linesOf(whole), ({ text }) => {
    const [id, ...rest] = wordsOf(text);
    if (id === '#' && rest.length === 0) inEdges = true;
    else if (inEdges) {
      const source = builder.declared(id);
      builder.addEdge(source, builder.declared(rest[0] ?? refuse('an edge needs two ends')));
    } else {
      names[builder.declare(id)] = labels === 'label' ? rest.join(' ') : undefined;
      // A line with two fields of one type could also be an edge, and the "#" an empty comment.
      isClear ||= rest.length === 0 || rest[0] === id || kindOf([id]) !== kindOf([rest[0]]);
    }
  });
  return { parsed: { ...builder.build(), names }, isClear: isClear && builder.listedEdges > 0 };
}
