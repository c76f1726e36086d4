/**
 * This file stores a set of vertices as the bits of one integer. `rest &= rest - 1` drops the first
 * vertex of `rest`, so the loops of this folder visit a set with
 * `for (let rest = set; rest !== 0; rest &= rest - 1)` and `first`.
 */
import type { Vertex } from '../../src/graph/graph';
import { clz32, imul, newArray } from './builtins';

/**
 * Bit v says whether vertex v belongs to the set. A graph here has at most 30 vertices, so every
 * set is a non-negative 32-bit integer.
 */
export type VertexSet = number;

/** A set of vertices for each vertex, such as its neighbours. */
type Relation = readonly VertexSet[];

/** The set that holds one vertex. */
export function only(vertex: Vertex): VertexSet {
  return 1 << vertex;
}

/** The vertices 0 to `order` − 1. */
export function allBelow(order: number): VertexSet {
  return (1 << order) - 1;
}

/** The smallest vertex of a set that is not empty. */
export function first(set: VertexSet): Vertex {
  return 31 - clz32(set & -set);
}

/** Whether a set has two vertices or more. */
export function hasSeveral(set: VertexSet): boolean {
  return (set & (set - 1)) !== 0;
}

/**
 * The number of vertices in a set, by the standard population count. It counts the bits in each
 * group of 2, then 4, then 8 bits. The multiplication adds the four bytes into the highest one.
 */
export function sizeOf(set: VertexSet): number {
  const pairs = set - ((set >> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >> 2) & 0x33333333);
  return imul((nibbles + (nibbles >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24;
}

/** The vertices of a set, ascending. */
export function membersOf(set: VertexSet): Vertex[] {
  const members = newArray(sizeOf(set));
  for (let rest = set, i = 0; rest !== 0; rest &= rest - 1) members[i++] = first(rest);
  return members;
}

/** The union of `sets[v]` over the vertices v of `set`. */
export function unionOver(set: VertexSet, sets: readonly VertexSet[]): VertexSet {
  let union = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) union |= sets[first(rest)];
  return union;
}

/**
 * The vertices that can be reached from `set` in any number of steps, where a step leads from v to
 * the vertices `relation[v]` of one of the `relations`. With a graph's sets of neighbours this
 * gives a union of components, and with permutations it gives a union of orbits.
 */
export function reachableFrom(set: VertexSet, relations: readonly Relation[]): VertexSet {
  let reached = 0;
  let frontier = set;
  while (frontier !== 0) {
    reached |= frontier;
    let next = 0;
    for (const relation of relations) next |= unionOver(frontier, relation);
    frontier = next & ~reached;
  }
  return reached;
}
