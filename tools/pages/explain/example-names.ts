/**
 * Lists the names and titles of the built-in example graphs of `tripath explain`. The graphs are in
 * examples.ts, so that printing `--help` does not have to load them.
 *
 * The algorithms partition a graph into few paths of one vertex (singletons), two (2-paths) or
 * three (3-paths). The titles name the changes that they make, which docs/paper/steps.md and
 * docs/paper/beyond.md describe in full.
 */

/**
 * The algorithms that can be explained. `approx` is the paper's algorithm. The other two follow it
 * with trades, each of which replaces a few paths by one path fewer, and are named after their
 * worst ratio to the optimum.
 */
export const EXPLAINED_ALGORITHMS = ['approx', 'four-thirds', 'thirteen-tenths'] as const;

export type ExplainedAlgorithm = (typeof EXPLAINED_ALGORITHMS)[number];

/** The titles of the examples, grouped by the algorithm that each is meant to show. */
export const EXAMPLE_TITLES = {
  // These show the paper's algorithm. A run is one way of breaking its ties.
  approx: {
    // On this graph, some runs (the lucky ones) return fewer paths than others.
    path: 'A path with a lucky and an unlucky run',
    // A singleton is saved when edges are swapped so that it becomes part of a longer path.
    'saving-path': 'A singleton that is saved',
    // A barrier is a set of vertices which proves that no partition has fewer singletons.
    barrier: 'A singleton that cannot be saved',
    // A merge turns three 2-paths into two 3-paths.
    merge: 'Three 2-paths that merge',
    // The algorithm returns 13 paths and the optimum has 9. This is its worst possible ratio.
    tight: 'The tight instance: 13 paths against 9',
    // The algorithm begins with a maximum matching. A blossom is an odd cycle that the search for
    // it contracts. An aside is optional reading.
    blossom: 'Aside: a blossom in the search for a matching',
  },
  // Most trades begin with one or two sequences of moves. Each move leaves one vertex loose, that
  // is, on no path. A sequence starts with a release, and g is the vertex that is loose so far.
  // - A release turns a–b and c–d into a–b–c, and leaves d loose.
  // - A shift turns u–p–q into g–p–q, and leaves u loose.
  // - A relay turns u–p–q and x–e into g–q and u–p–x, and leaves e loose.
  // The trade then puts the loose vertex g, or the two loose vertices g and h, on a path.
  // - To join is to turn the 2-path v–w into g–v–w.
  // - To meet is to form the 2-path g–h.
  // - To meet at an end is to turn the 3-path u–p–q into g–q–h and u–p.
  // T1 to T4 are the names of this algorithm's four trades. Their sequences have one or two moves.
  // In the title of T3, it is the loose vertices of the two releases that meet.
  'four-thirds': {
    'trade-1': 'T1: release and join',
    'trade-2': 'T2: release, shift and join',
    'trade-3': 'T3: two releases meet at an end',
    'trade-4': 'T4: two shifted vertices meet',
  },
  // This algorithm also allows sequences of up to four moves. To share out takes no moves: three
  // 2-paths each take one vertex of a 3-path.
  'thirteen-tenths': {
    join: 'Join, after a release, a relay and a shift',
    meet: 'Meet',
    'meet-at-an-end': 'Meet at an end',
    'share-out': 'Share out',
  },
} as const;

export type ExampleName = {
  [Algorithm in ExplainedAlgorithm]: keyof (typeof EXAMPLE_TITLES)[Algorithm];
}[ExplainedAlgorithm];

export const EXAMPLE_NAMES = Object.values(EXAMPLE_TITLES).flatMap(Object.keys) as ExampleName[];

/** The algorithm under which the example is listed, or `approx` if there is no such example. */
export function defaultAlgorithm(example = ''): ExplainedAlgorithm {
  return EXPLAINED_ALGORITHMS.find((name) => example in EXAMPLE_TITLES[name]) ?? 'approx';
}
