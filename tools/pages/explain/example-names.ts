/** What each example shows. Apart from the graphs, so that `--help` loads none of them. */
export const EXAMPLE_TITLES = {
  blossom: 'An augmenting path round a blossom',
  'saving-path': 'A singleton that is saved',
  barrier: 'A singleton that cannot be saved',
  merge: 'Three 2-paths that merge',
  path: 'A path with a lucky and an unlucky run',
  tight: 'The tight instance: 13 paths against 9',
} as const;

export type ExampleName = keyof typeof EXAMPLE_TITLES;

export const EXAMPLE_NAMES = Object.keys(EXAMPLE_TITLES) as readonly ExampleName[];
