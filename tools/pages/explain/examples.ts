/**
 * Defines the built-in examples of `tripath explain`, and example-names.ts gives each a title. Each
 * is a small graph that demonstrates one feature of an algorithm that partitions a graph into few
 * paths of at most three vertices. A k-path has k vertices.
 *
 * The first six are for the algorithm of the paper that this project implements, and "the solver"
 * is our code for it. Its Step 1 finds a maximum matching, Step 2 attaches unmatched vertices to
 * it, Step 3 removes 1-paths, and Step 4 turns three 2-paths into two 3-paths. The last eight each
 * demonstrate one kind of trade, by which our own algorithms then replace a few paths by one path
 * fewer.
 */
import { deadEndChain, pathGraph, savingChain } from '../../../properties/generators/families';
import { graphOfPaths } from '../../../properties/generators/test-graph';
import { tightInstance } from '../../../properties/generators/tight-instance';
import type { LabelledGraph } from '../../../src/graph/labelled-graph';
import type { Graph } from '../../../src/graph/graph';
import { TRADE_EXAMPLES } from '../../../src/trades/examples';
import type { Point } from '../draw/geometry';
import type { ExampleName } from './example-names';

/** A labelled graph that may say where its vertices are drawn. It can be passed to `layOut`. */
export interface PlacedGraph extends LabelledGraph {
  readonly positions?: readonly Point[];
}

/** Reads "a@0,0 b@1,0", which gives the label and the position of each vertex in turn. */
export function placesOf(text: string): { labels: string[]; positions: Point[] } {
  const fields = text.split(' ').map((place) => place.split(/[@,]/));
  return {
    labels: fields.map(([label]) => label),
    positions: fields.map(([, x, y]) => ({ x: Number(x), y: Number(y) })),
  };
}

/** Entry i of `places` is for vertex i, so the entries must follow the graph's own numbering. */
function placed(graph: Graph, places: string): PlacedGraph {
  return { graph, ...placesOf(places) };
}

/** Labels the vertices with their numbers. */
function numbered({ graph }: { readonly graph: Graph }): PlacedGraph {
  return { graph, labels: graph.vertices().map(String) };
}

/**
 * The tight instance, on which the solver returns 13 paths and 9 suffice. The path m1–m2–m3 is
 * drawn down the middle, with an arm of four vertices on each side of each of its vertices.
 */
function tight(): PlacedGraph {
  const arms = [0, 1, 2, 3, 4, 5].flatMap((arm) =>
    [...'abcd'].map((letter, i) => {
      const x = arm % 2 === 0 ? -(i + 1) : i + 1;
      return `${letter}${arm + 1}@${x},${1.25 * Math.floor(arm / 2)}`;
    }),
  );
  return placed(tightInstance().graph, ['m1@0,0', 'm2@0,1.25', ...arms, 'm3@0,2.5'].join(' '));
}

/**
 * The path r–a–b, the 5-cycle b–c–d–e–f (a blossom), and the path c–g–h–t. The search for a maximum
 * matching finds an augmenting path from r to t, which must go the long way round the cycle.
 */
function blossom(): PlacedGraph {
  // The search first matches greedily, in the order of these entries. That gives a–b, c–d, f–e and
  // g–h, and leaves r and t unmatched because they come last.
  const places =
    'a@1,1.8 b@2,1.8 c@2.7,1 d@3.7,1.3 f@2.7,2.6 e@3.7,2.3 g@2.7,0 h@3.7,0 r@0,1.8 t@4.7,0';
  const { labels } = placesOf(places);
  const walks = ['rabcdefb', 'cght'].map((walk) => [...walk].map((label) => labels.indexOf(label)));
  return placed(graphOfPaths(labels.length, walks), places);
}

export const EXAMPLES: Record<ExampleName, () => PlacedGraph> = {
  blossom,
  // The graph is the path v0–w1–u1–w2–u2–w3–u3–u4–v4, with the edges w1–v1, w2–v2 and w3–v3. Step 3
  // swaps edges along that path, so that v0 is no longer a path by itself. This generator and the
  // next number each 3-path u–w–v in the order w, u, v, and put v0 last.
  'saving-path': () =>
    placed(
      savingChain(3).graph,
      'w1@1,0 u1@2,0 v1@1,1 w2@3,0 u2@4,0 v2@3,1 w3@5,0 u3@6,0 v3@5,1 u4@7,0 v4@7,1 v0@0,0',
    ),
  // The graph is the path v0–w1–u1–w2–u2, with the edges w1–v1 and w2–v2. The other five vertices
  // are adjacent only to w1 and w2 (the barrier), which can each share a path with two of them. So
  // every partition has a one-vertex path.
  barrier: () => placed(deadEndChain(2).graph, 'w1@1,0 u1@2,0 v1@1,1 w2@3,0 u2@4,0 v2@3,1 v0@0,0'),
  // Step 4 turns three two-vertex paths into two three-vertex paths.
  merge: () => placed(pathGraph(6).graph, 'v1@0,1 u1@0,0 v2@1,0 u2@2,0 v3@3,0 u3@3,1'),
  // On this path, some ways of breaking ties make the paper's algorithm miss the optimum, which
  // happens on no smaller graph. Our solver's own way gives an optimal partition here.
  path: () => placed(pathGraph(9).graph, 'a@0,0 b@1,0 c@2,0 d@3,0 e@4,0 f@4,1 g@3,1 h@2,1 i@1,1'),
  tight,

  // The trades are made of moves that each leave one vertex loose, that is, on no path.
  // - A release turns two 2-paths into a 3-path and a loose vertex.
  // - A shift puts the loose vertex into a 3-path in place of another, which becomes loose.
  // - A relay turns the loose vertex, a 3-path and a 2-path into a new 2-path, a new 3-path and
  //   another loose vertex.

  // In T1, the loose vertex of a release extends a 2-path to a 3-path.
  'trade-1': () => numbered(TRADE_EXAMPLES.T1),
  // After a release and a shift, the loose vertex extends a 2-path.
  'trade-2': () => numbered(TRADE_EXAMPLES.T2),
  // The loose vertices g and h of two releases turn the 3-path u–p–q into g–q–h and u–p.
  'trade-3': () => numbered(TRADE_EXAMPLES.T3),
  // Two releases are each followed by a shift, and the two loose vertices form a 2-path.
  'trade-4': () => numbered(TRADE_EXAMPLES.T4),
  // This is T2 with a relay between the release and the shift.
  join: () => numbered(TRADE_EXAMPLES.join),
  // This is T4 with a second shift after one of the releases.
  meet: () => numbered(TRADE_EXAMPLES.meet),
  // This is T3 with a shift after one of the releases.
  'meet-at-an-end': () => numbered(TRADE_EXAMPLES['meet-at-end']),
  // Three 2-paths each take one vertex of a 3-path.
  'share-out': () => numbered(TRADE_EXAMPLES['share-out']),
};
