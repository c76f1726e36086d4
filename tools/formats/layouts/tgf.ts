/**
 * This file reads the Trivial Graph Format (TGF). It has a line `id [label]` for each node, then a
 * line `#`, and then a line `id id [label]` for each edge.
 *
 * `fit` tries a file of unknown format, and returns undefined if it cannot be TGF. Otherwise
 * `isClear` says whether an edge list, which has one edge in each row, would be very unlikely to
 * look the same. If `isClear` is false, the caller normally reads the file as an edge list and
 * suggests this format in a warning.
 *
 * `haveSameType` says whether two fields are both integers, both other numbers, or both text.
 */
import { haveSameType, wordsOf } from '../fields';
import { linesOf, refuse, tryRead, visitEach } from '../lines';
import { ParsedGraphBuilder, type Names, type ParsedGraph } from '../parsed-graph';
import type { Fit, PlainText } from './layout';

export function read(file: PlainText): ParsedGraph {
  return readTgf(file).parsed;
}

export function fit(file: PlainText): Fit | undefined {
  const { text } = file;
  // This captures the first two words of the first line, unless that line is a comment.
  const [, id, label = id] = /^\s*([^\s#%]\S*)(?:[ \t]+(\S+))?/.exec(text) ?? [];
  // This matches the line "#", and captures the first line below it.
  const below = id && text.includes('#') && /\n[ \t]*#[ \t]*(?:\n\s*(.*)|$)/.exec(text);
  if (!below) return undefined;
  // The file is surely TGF if its first two words differ in type, as in "1 Ann", and the line below
  // the "#" opens with two integers. Its errors are then reported.
  const isSurelyTgf = !haveSameType(id, label) && /^\d+\s+\d+\b/.test(below[1] ?? '');
  return isSurelyTgf ? readTgf(file) : tryRead(() => readTgf(file));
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
      const source = builder.findOrThrow(id);
      builder.addEdge(source, builder.findOrThrow(rest[0] ?? refuse('an edge needs two ends')));
    } else {
      // The labels are kept only if the user asks, with "--labels label", that they replace the
      // ids.
      names[builder.addUnique(id)] = labels === 'label' ? rest.join(' ') : undefined;
      // The lines "1", "1 1" and "1 Ann" show that this is TGF. A line "1 2" does not, since it
      // could be an edge, and the "#" an empty comment.
      isClear ||= rest.length === 0 || rest[0] === id || !haveSameType(id, rest[0]);
    }
  });
  return { parsed: { ...builder.build(), names }, isClear: isClear && builder.listedEdges > 0 };
}
