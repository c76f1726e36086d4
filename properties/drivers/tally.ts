/**
 * A *tally* counts how often a claim was really checked. The gate needs these counts, because a
 * claim whose premise is never met cannot fail. Tallies are plain data, so threads and shards can
 * add them.
 */
/**
 * How a case came to be checked:
 * - `proved`: as part of a finite case analysis that covers every graph;
 * - `exhaustive`: as part of every graph of a class, or every run on a graph;
 * - `certified`: by a certificate that an independent checker accepted;
 * - `sampled`: on a generated graph, or in one run of many;
 * - `counted`: by counting operations;
 * - `instance`: on the particular graphs that the statement is about.
 */
export const EVIDENCE_KINDS = [
  'proved',
  'exhaustive',
  'certified',
  'sampled',
  'counted',
  'instance',
] as const;

export type EvidenceKind = (typeof EVIDENCE_KINDS)[number];

/** A count for each name. */
export type Counts = Record<string, number>;

/** How often one claim was checked. */
export interface Tally {
  /** How often its premise was met, by kind of evidence. */
  readonly kinds: Counts;
  /** How often each of its named cases was met. */
  readonly cases: Counts;
  /** How often it could not be decided, by reason. */
  readonly undecided: Counts;
}

/** Tallies by claim id. */
export type Tallies = Record<string, Tally>;

/** Adds to one count of one claim. */
export function count(
  tallies: Tallies,
  claim: string,
  part: keyof Tally,
  name: string,
  times: number,
): void {
  const counts = (tallies[claim] ??= { kinds: {}, cases: {}, undecided: {} })[part];
  counts[name] = (counts[name] ?? 0) + times;
}

/** Adds all of `more` to `tallies`. */
export function addTallies(tallies: Tallies, more: Tallies): void {
  for (const [claim, tally] of Object.entries(more)) {
    for (const part of ['kinds', 'cases', 'undecided'] as const) {
      for (const [name, times] of Object.entries(tally[part])) {
        count(tallies, claim, part, name, times);
      }
    }
  }
}
