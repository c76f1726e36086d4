/**
 * This file reads edges that are written in brackets: pairs such as `(0, 1)`, pairs followed by a
 * weight or attributes, and records such as `{"source": 0, "target": 1}`. Weights are dropped, and
 * counted for a warning.
 *
 * A `Value` is a word, a quoted string or a group, which is a pair of brackets with its content. It
 * may have a key before it. `itemsOf` yields the items of a group one at a time, and `itemArray`
 * returns them all.
 */
import type { Vertex } from '../../../src/graph/graph';
import { isNumber, statedCount } from '../fields';
import { atLine, quoted, refuse, visitEach } from '../lines';
import { ParsedGraphBuilder, withWarnings, type ParsedGraph } from '../parsed-graph';
import { endPairs, namedEnds } from '../table/column-names';
import { itemArray, itemsOf, keysOf, labelOf, type Value } from './bracket-values';

interface PairOptions {
  /** The list of the vertices or their number, if the file gives either. */
  readonly vertices?: Value;
  /**
   * Whether any number of further items may follow the two ends of an edge. The caller sets this
   * for `--format pairs` and `--format edgelist`.
   */
  readonly mayBeUneven?: boolean;
}

/**
 * Reads the items of `edges`. If the vertices are listed, an edge may end only at those. If only
 * their number is given, isolated vertices are added to reach it.
 */
export function readPairs(edges: Value, { vertices, mayBeUneven }: PairOptions = {}): ParsedGraph {
  const builder = new ParsedGraphBuilder();
  // The vertices are a list such as {1, 2, 3}, or else a number as in n = 3.
  const areListed = vertices?.kind === 'group';
  if (areListed) visitEach(itemsOf(vertices), (vertex) => builder.vertex(labelOf(idOf(vertex))));
  // This records whether numbers occur as words, as strings or as both, as with 1 and "1".
  const kindsOfNumbers = new Set<Value['kind']>();
  const vertexOf = (end: Value): Vertex => {
    if (!kindsOfNumbers.has(end.kind) && isNumber(end.text)) kindsOfNumbers.add(end.kind);
    return areListed ? builder.findOrThrow(labelOf(end)) : builder.vertex(labelOf(end));
  };
  /** The number of items that follow the two ends of the first edge. */
  let usualLength: number | undefined;
  visitEach(itemsOf(edges), (item) => {
    const [source, target, ...rest] = endsFirst(item);
    usualLength ??= rest.length;
    // One word or string may follow the ends, as a weight. With more of them, or with items of
    // different lengths, the items could be paths or lists of neighbours.
    const plainItems = rest.filter(({ kind }) => kind !== 'group');
    const isPair = rest.length === usualLength && plainItems.length <= 1;
    // A record names its ends, so it may hold anything else.
    const isRecord = source?.key !== undefined;
    if (!target || !(isPair || isRecord || mayBeUneven)) {
      refuse(`${quoted(item.text)} is not a pair; if each row opens with one, give --format pairs`);
    }
    builder.addEdge(vertexOf(source), vertexOf(target));
    if (rest.some(isWeight)) builder.dropped.weights++;
  });
  if (vertices && !areListed) {
    atLine(vertices.line, () => builder.addIsolatedUpTo(statedCount(vertices.text, 'vertices')));
  }
  const warning =
    kindsOfNumbers.size > 1 && 'took a number in quotes and without them for one vertex';
  return withWarnings(builder.build(), warning);
}

/**
 * Returns the parts of an edge, with its two ends first. The edge may be written as `(0, 1, 2.5)`,
 * as `(0, 1): 2.5`, or as `{"weight": 2.5, "source": 0, "target": 1}`.
 */
function endsFirst(edge: Value): Value[] {
  if (edge.key?.kind === 'group') return [...itemArray(edge.key), { ...edge, key: undefined }];
  const parts = itemArray(edge);
  if (!parts[0]?.key) return parts;
  // These two functions look for keys such as "source" and "target", and then for "u" and "v".
  const keys = keysOf(parts);
  const ends =
    namedEnds(keys) ?? endPairs(keys)[0] ?? refuse('this record has no "source" and "target"');
  return [...ends.map((i) => parts[i]), ...parts.filter((_, i) => !ends.includes(i))];
}

/** A listed vertex may be written as `5`, as `5: {attributes}` or as `{"id": 5}`. */
function idOf(vertex: Value): Value {
  const id = vertex.kind === 'group' && itemArray(vertex).find(({ key }) => key?.text === 'id');
  return vertex.key ?? (id || vertex);
}

/** Whether an item after the ends is `"weight": 2`, a bare number, or `{'weight': 2}`. */
function isWeight({ key, text }: Value): boolean {
  return key ? key.text === 'weight' : isNumber(text) || /["']weight["']/.test(text);
}
