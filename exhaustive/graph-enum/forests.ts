/**
 * This file numbers the forests of rooted trees, up to isomorphism, so that any one of them can be
 * built from its number, or *rank*, without the others. `tree-listing.ts` uses it to list trees. A
 * forest is written as an array `parents`, which gives the parent of each vertex. Every root gets
 * the parent 0, so a forest that is written from vertex 1 on makes a tree with the root 0.
 *
 * A forest is a multiset of rooted trees, its *branches*, and a rooted tree is a root above a
 * smaller forest. Forests are grouped by *shape*, which says how many branches have each size.
 * Within a shape, a number in mixed radix picks one multiset of branches for each size.
 */
import type { Vertex } from '../../src/graph/graph';
import { floor } from './builtins';

/**
 * All rooted trees of `size` vertices, of which there are `kinds`. A *kind* is the index of one of
 * them. `parents` gives the parent of each vertex, for one tree after another.
 */
interface Branches {
  size: number;
  kinds: number;
  parents: Uint8Array;
}

/** The rooted trees that may serve as branches, grouped by size, with the largest first. */
type Catalogue = readonly Branches[];

/** `copies` branches of one size, which can be chosen in `choices` ways. */
interface Group {
  branches: Branches;
  copies: number;
  choices: number;
}

/** The forests of one shape. Their ranks are at least `start` and below `end`. */
interface Shape {
  groups: Group[];
  start: number;
  end: number;
}

/** The forests on `order` vertices that have at most `maxBranches` branches from `catalogue`. */
export class Forests {
  readonly count: number = 0;
  private readonly shapes: Shape[] = [];

  constructor(catalogue: Catalogue, order: number, maxBranches: number) {
    for (const groups of shapesOf(catalogue, order, maxBranches)) {
      const start = this.count;
      this.count += groups.reduce((product, group) => product * group.choices, 1);
      this.shapes.push({ groups, start, end: this.count });
    }
  }

  /** Writes forest number `rank` from vertex `next` on, with each branch hanging from vertex 0. */
  write(rank: number, parents: Uint8Array, next: Vertex): void {
    const { groups, start } = this.shapeAt(rank);
    let digits = rank - start;
    for (const group of groups) {
      const higherDigits = floor(digits / group.choices);
      writeGroup(group, digits - higherDigits * group.choices, parents, next);
      next += group.copies * group.branches.size;
      digits = higherDigits;
    }
  }

  /** The shape of forest number `rank`, by binary search. */
  private shapeAt(rank: number): Shape {
    let low = 0;
    let high = this.shapes.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.shapes[middle].end <= rank) low = middle + 1;
      else high = middle;
    }
    return this.shapes[low];
  }
}

/**
 * The rooted trees of each size up to `largest` in which no vertex has more than `maxChildren`
 * children.
 */
export function catalogueOfBranches(largest: number, maxChildren: number): Catalogue {
  const catalogue: Branches[] = [];
  for (let size = 1; size <= largest; size++) {
    const forests = new Forests(catalogue, size - 1, maxChildren);
    const parents = new Uint8Array(forests.count * size);
    for (let kind = 0; kind < forests.count; kind++) {
      forests.write(kind, parents.subarray(kind * size), 1);
    }
    catalogue.unshift({ size, kinds: forests.count, parents });
  }
  return catalogue;
}

/** Every way to make up `order` vertices from at most `most` branches, by their sizes alone. */
function* shapesOf(catalogue: Catalogue, order: number, most: number): Generator<Group[]> {
  if (order === 0 && most >= 0) yield [];
  for (const [i, branches] of catalogue.entries()) {
    for (let copies = 1; copies <= most && copies * branches.size <= order; copies++) {
      const group = { branches, copies, choices: countMultisets(branches.kinds, copies) };
      const remaining = order - copies * branches.size;
      for (const rest of shapesOf(catalogue.slice(i + 1), remaining, most - copies)) {
        yield [group, ...rest];
      }
    }
  }
}

/** Writes multiset number `rank` of a group's branches, from vertex `root` on. */
function writeGroup(group: Group, rank: number, parents: Uint8Array, root: Vertex): void {
  const { size, kinds, parents: stored } = group.branches;
  for (let copies = group.copies; copies > 0; copies--, root += size) {
    const kind = greatestKind(kinds, copies, rank);
    rank -= countMultisets(kind, copies);
    parents[root] = 0;
    for (let v = 1; v < size; v++) parents[root + v] = root + stored[kind * size + v];
  }
}

/** The number of ways to take `length` things of `kinds` kinds, with repeats and without order. */
function countMultisets(kinds: number, length: number): number {
  let count = 1;
  for (let i = 1; i <= length; i++) count = (count * (kinds + i - 1)) / i;
  return count;
}

/**
 * The greatest kind in multiset number `rank`, when the multisets of `length` things are ordered by
 * their greatest kind. After one thing of that kind is removed, the rest has the number `rank -
 * countMultisets(kind, length)` among the multisets of `length` − 1 things.
 */
function greatestKind(kinds: number, length: number, rank: number): number {
  if (length === 1) return rank;
  let low = 0;
  let high = kinds - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (countMultisets(middle, length) <= rank) low = middle;
    else high = middle - 1;
  }
  return low;
}
