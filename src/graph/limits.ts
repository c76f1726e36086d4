import { InputError } from '../input-error';

/** The most that one graph may hold. A graph at these limits fits Node's heap beside a solver. */
export const LIMITS = {
  vertices: 5_000_000,
  /** As listed, with loops and repeats. */
  edges: 20_000_000,
  /** Of a file, or of one line where each line is a graph. */
  characters: 500_000_000,
  'levels of nesting': 100,
  /** Of a table, or in one pair of brackets that is read as a row. */
  'fields in a row': 5_000_000,
  /** The parser of DOT holds the syntax tree of the whole file. */
  'characters of DOT': 20_000_000,
  'words of DOT': 4_000_000,
  'edges of DOT': 500_000,
} as const;

/** Refuses a count that is past its limit. Call it before allocating for that count. */
export function checkLimit(what: keyof typeof LIMITS, count: number): void {
  if (count > LIMITS[what]) {
    throw new InputError(
      `${counted(count)} ${what} are past the limit of ${counted(LIMITS[what])}`,
    );
  }
}

/** A count with its thousands set apart. */
export function counted(count: number): string {
  return count.toLocaleString('en-US');
}
