/** The names that `--format` takes. */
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
] as const;

export type Format = (typeof FORMATS)[number];

/** What a user may say about a file that leaves it open. Each is the flag of the same name. */
export interface ReadOptions {
  readonly format?: Format;
  /** The attribute of a node that gives its label, in place of its id. */
  readonly labels?: string;
  /** Of a file with no byte-order mark. */
  readonly encoding?: string;
  /** What separates the fields of a table. A space stands for any run of white space. */
  readonly delimiter?: string;
  /** Whether the first row of a table is a header. */
  readonly header?: boolean;
  /** The two columns that hold the ends of an edge, by name or by number from 1. */
  readonly columns?: readonly [string, string];
  /** Whether a row with a single name declares a vertex. */
  readonly isolated?: boolean;
  /** False where a row that opens with a comment mark is an edge. */
  readonly comments?: boolean;
  /** How the links of node-link JSON refer to nodes. */
  readonly links?: 'ids' | 'positions';
}
