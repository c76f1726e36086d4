/**
 * The graph enumerator grows graphs one vertex at a time, so they form a search tree. It adds only
 * a vertex that has the least degree in the new graph. A parent *accepts* only some of the
 * candidates for the neighbours of that vertex, so that no two graphs in the tree are isomorphic.
 *
 * This file estimates how many of the wanted graphs, the *family*, descend from a given graph. The
 * estimates serve to divide the work evenly among threads and among *shards*, the shares that
 * separate processes list. Whatever the estimates are, each graph is listed once.
 *
 * The method is stratified sampling. A *stratum* holds the graphs of one order and one least
 * degree, which have similar numbers of descendants. A small sample of each stratum is extended by
 * a vertex, the children are sampled again, and so on up to the full order. The samples are evenly
 * spaced and not random, so every machine gets the same figures and therefore the same shards.
 */
import { candidatesFor, SINGLE_VERTEX } from './candidates';
import type { CheckedFamily } from './family';
import { Parent } from './parent';
import { type AdjacencyRows, withVertex } from './rows';
import { sizeOf, type VertexSet } from './vertex-set';

/** Entry [order][least degree] is the estimate, or Infinity if the sample had no such graph. */
type SubtreeSizes = readonly (readonly number[])[];

/** A graph of the sample, and how many graphs of its stratum it stands for. */
interface Sampled {
  rows: AdjacencyRows;
  weight: number;
}

/**
 * A child, given by its parent and the neighbours of its new vertex. Its adjacency rows are built
 * only if it is sampled.
 */
interface Child {
  parent: Sampled;
  neighbours: VertexSet;
}

/**
 * The size of the sample for one order. It is divided among the strata in proportion to their
 * sizes.
 */
const SAMPLE_SIZE = 150;

/** The latest result is kept, because every shard of a family asks for the same estimates. */
let latest: { key: string; sizes: SubtreeSizes } | undefined;

/** How many graphs of the family descend from a graph, by its order and least degree. */
export function subtreeSizes(family: CheckedFamily): SubtreeSizes {
  const key = `${family.order} ${family.class} ${family.maxDegree}`;
  if (latest?.key !== key) {
    const root = { rows: SINGLE_VERTEX, weight: 1 };
    // The empty list is the entry for order 0.
    latest = { key, sizes: [[], ...sizesFrom(family, 1, [[root]])] };
  }
  return latest.sizes;
}

/** The estimates for `order` and each later order, from a sample for each least degree. */
function sizesFrom(family: CheckedFamily, order: number, samples: Sampled[][]): number[][] {
  if (order === family.order) return [samples.map(() => 1)];
  // The three levels are the stratum, a sampled graph in it, and a child of that graph.
  const childLists = samples.map((sample) => sample.map((parent) => childrenOf(family, parent)));
  const later = sizesFrom(family, order + 1, resample(childLists, order + 1));
  // `later[0]` has the estimates for the children, by the degree of their new vertex. Every stratum
  // that has a child is sampled, so none of the estimates used here is Infinity.
  const below = (children: Child[]): number =>
    sum(children, (child) => later[0][sizeOf(child.neighbours)]);
  const sizes = childLists.map((stratum) =>
    stratum.length === 0 ? Infinity : sum(stratum, below) / stratum.length,
  );
  return [sizes, ...later];
}

function childrenOf(family: CheckedFamily, sampled: Sampled): Child[] {
  const parent = new Parent(sampled.rows);
  return candidatesFor(family, parent)
    .filter((neighbours) => parent.accepts(neighbours))
    .map((neighbours) => ({ parent: sampled, neighbours }));
}

/** Samples each stratum of the children. A child's least degree is that of its new vertex. */
function resample(childLists: Child[][][], order: number): Sampled[][] {
  const strata = Array.from({ length: order }, (): Child[] => []);
  for (const children of childLists.flat()) {
    for (const child of children) strata[sizeOf(child.neighbours)].push(child);
  }
  const total = sum(strata, weightOf);
  return strata.map((stratum) =>
    evenlySpaced(stratum, Math.ceil((SAMPLE_SIZE * weightOf(stratum)) / total)),
  );
}

/**
 * Divides the cumulative weight of the children into at most `count` equal intervals, and takes the
 * child at the middle of each. It stands for its whole interval, whose length is its new `weight`.
 */
function evenlySpaced(children: Child[], count: number): Sampled[] {
  const weight = weightOf(children) / Math.min(count, children.length);
  const sample: Sampled[] = [];
  let passed = 0;
  for (const { parent, neighbours } of children) {
    passed += parent.weight;
    while (passed > (sample.length + 0.5) * weight) {
      sample.push({ rows: withVertex(parent.rows, neighbours), weight });
    }
  }
  return sample;
}

/** How many graphs these children stand for. Each stands for as many as its parent does. */
function weightOf(children: Child[]): number {
  return sum(children, (child) => child.parent.weight);
}

function sum<Item>(items: Item[], valueOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + valueOf(item), 0);
}
