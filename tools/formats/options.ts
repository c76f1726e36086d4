/**
 * This file defines the options that say how to read a graph file. They are set by the command
 * line, and by the playground, a web page that runs tripath in the browser.
 */

/**
 * The names that `--format` takes. These are the less familiar ones:
 * - "pace" is the variant of DIMACS that the PACE programming contest uses.
 * - "pairs" is `[(0, 1), (1, 2)]`, and "dashes" is `0-1 1-2`.
 * - "tworows" has the first end of each edge in one row, and the second end below it.
 * - "lgl" has a line `# vertex` above the neighbours of that vertex.
 */
export const FORMATS = [
  'graph6',
  'sparse6',
  'edgelist',
  'csv',
  'tsv',
  'dimacs',
  'pace',
  'mtx',
  'json',
  'graphml',
  'gml',
  'dot',
  'metis',
  'pairs',
  'adjlist',
  'matrix',
  'tworows',
  'tgf',
  'lgl',
  'dashes',
] as const;

export type Format = (typeof FORMATS)[number];

/** Each option corresponds to the command-line flag of the same name. */
export interface ReadOptions {
  readonly format?: Format;
  /** The attribute of a node that gives its label, in place of its id. */
  readonly labels?: string;
  /** The encoding of the file. A byte-order mark overrules it. */
  readonly encoding?: string;
  /** What separates the fields of a table. A space stands for any run of white space. */
  readonly delimiter?: string;
  /** Whether the first row of a table is a header. */
  readonly header?: boolean;
  /** The two columns that hold the ends of an edge, by name or by number from 1. */
  readonly columns?: readonly [string, string];
  /** Whether a row with a single name declares a vertex. */
  readonly isolated?: boolean;
  /**
   * Whether to skip rows that look like comments or like a table's horizontal rules, which is the
   * default. If false, such rows are edges.
   */
  readonly comments?: boolean;
  /**
   * For JSON with a list of "nodes" and a list of "links", whether a link refers to a node by its
   * id or by its index in the list.
   */
  readonly links?: 'ids' | 'positions';
}

/**
 * Whether the user gave a flag that says that the file is a table with one edge in each row.
 * `header` does not say so, since a file of another form may have a header too. `isolated: false`
 * is the default, and so says nothing.
 */
export function hasTableFlag({ delimiter, columns, isolated }: ReadOptions): boolean {
  return delimiter !== undefined || columns !== undefined || isolated === true;
}
