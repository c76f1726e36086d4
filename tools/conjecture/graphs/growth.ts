/** Adds edges to a forest in such a way that its bad output stays an output. */
import { clique } from '../../../properties/generators/families';
import type { Random } from '../../../properties/generators/random';
import type { Specimen } from '../../../properties/generators/specimen';
import { findMerge } from '../../../src/certificates/no-merge';
import { Graph, type Edge, type Vertex } from '../../../src/graph/graph';
import { components } from '../../../src/graph/operations';
import { maximumMatching } from '../../../src/solver/step-1-matching';

/** Its `start` is an output with no singleton, and its `optimum` has only 3-paths. */
export type Planted = Required<Specimen>;

/** What the added edges must respect. */
export interface Shape {
  readonly maxDegree: number;
  readonly isBipartite: boolean;
}

/** Each edge that is tried costs a matching, so a larger forest is only joined up. */
const LARGEST_FILLED = 30;

/**
 * The forest as it becomes a tree, loses its leaves, reaches a least degree of 3, and takes every
 * edge that it can: each stage as far as the shape and the output allow.
 */
export function* grown(forest: Planted, shape: Shape, random: Random): Generator<Planted> {
  let { graph } = forest;
  const degree = (vertex: Vertex): number => graph.neighbours(vertex).length;
  if (graph.vertices().some((vertex) => degree(vertex) > shape.maxDegree)) return;
  const isFilled = graph.order <= LARGEST_FILLED;
  let parts = components(graph);
  if (!isFilled && parts.length === 1) return;

  // An edge that is refused once would be refused later too.
  const untried = new Set(random.shuffle(clique(graph.order).graph.edges()));
  const add = (isWanted: (edge: Edge) => boolean): Planted => {
    for (const edge of untried) {
      if (!isWanted(edge)) continue;
      untried.delete(edge);
      if (graph.hasEdge(...edge) || edge.some((end) => degree(end) >= shape.maxDegree)) continue;
      const larger = Graph.fromEdges(graph.order, [...graph.edges(), edge]);
      if (isStillOutput(forest, larger)) [graph, parts] = [larger, components(larger)];
    }
    return { ...forest, graph };
  };

  yield add(([u, v]) => !parts.some((part) => part.includes(u) && part.includes(v)));
  const sides = sidesOf(graph);
  for (const least of isFilled ? [2, 3, Infinity] : []) {
    const fits = ([u, v]: Edge): boolean => !shape.isBipartite || sides[u] !== sides[v];
    yield add((edge) => fits(edge) && edge.some((end) => degree(end) < least));
  }
}

/** The drivers check this again. The optimum needs no check: no partition has fewer than n/3 paths. */
function isStillOutput({ start }: Planted, graph: Graph): boolean {
  if (findMerge(graph, start.twoPaths) !== undefined) return false;
  return start.size === graph.order >> 1 || maximumMatching(graph).matching.length === start.size;
}

/** For each vertex of a forest, on which of two sides it lies. */
function sidesOf(forest: Graph): boolean[] {
  const sides: boolean[] = [];
  const place = (vertex: Vertex, side: boolean): void => {
    if (vertex in sides) return;
    sides[vertex] = side;
    for (const next of forest.neighbours(vertex)) place(next, !side);
  };
  for (const vertex of forest.vertices()) place(vertex, true);
  return sides;
}
