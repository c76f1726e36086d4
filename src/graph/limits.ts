/** The largest input that tripath accepts, and the check that refuses anything larger. */
import { InputError } from '../input-error';

/**
 * A graph at these limits takes about 1.8 GB of heap together with a solver's arrays, which fits
 * the default heap of Node on a machine with 8 GB of memory.
 */
export const LIMITS = {
  vertices: 5_000_000,
  /** Edges are counted as the file lists them, including loops and repeats. */
  edges: 20_000_000,
  /** This applies to a whole file, or to one line of the formats graph6 and sparse6. */
  characters: 500_000_000,
  /** This applies to brackets, braces and XML elements in an input file. */
  'levels of nesting': 100,
  /** This applies to a row of a table, and to one list in brackets. */
  'fields in a row': 5_000_000,
  /** DOT, Graphviz's format, has lower limits, since its parser holds the whole syntax tree. */
  'characters of DOT': 20_000_000,
  'words of DOT': 4_000_000,
  'edges of DOT': 500_000,
} as const;

export type Limit = keyof typeof LIMITS;

/** The input is larger than one of the limits allows. */
export class LimitError extends InputError {
  constructor(
    readonly limit: Limit,
    count: number,
  ) {
    super(`${counted(count)} ${limit} are past the limit of ${counted(LIMITS[limit])}`);
  }
}

/** Throws if a count is past its limit. Call it before allocating memory for that count. */
export function checkLimit(limit: Limit, count: number): void {
  if (count > LIMITS[limit]) throw new LimitError(limit, count);
}

/** Formats a count with commas, as in 5,000,000. */
export function counted(count: number): string {
  return count.toLocaleString('en-US');
}
