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
  // A singleton is saved when it becomes part of a longer path. A blossom is an odd cycle.
  approx: {
    path: 'A path with a lucky and an unlucky run',
    'saving-path': 'A singleton that is saved',
    barrier: 'A singleton that cannot be saved',
    merge: 'Three 2-paths that merge',
    tight: 'The tight instance: 13 paths against 9',
    blossom: 'Aside: a blossom in the search for a matching',
  },
  // A release turns two 2-paths into a 3-path and a spare vertex. A shift or a relay puts the spare
  // vertex on a path and leaves another one spare. In the end a spare vertex joins a 2-path, or two
  // of them meet on one new path. To share out a 3-path is to give its vertices to three 2-paths.
  'four-thirds': {
    'trade-1': 'T1: release and join',
    'trade-2': 'T2: release, shift and join',
    'trade-3': 'T3: two releases meet at an end',
    'trade-4': 'T4: two shifted vertices meet',
  },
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
