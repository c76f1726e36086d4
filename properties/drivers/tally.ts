/**
 * A *claim* is a mathematical statement with code that checks it, and a *tally* counts how often a
 * claim was really checked. `tripath verify` needs these counts, because a claim whose premise
 * never holds cannot fail. Tallies are plain data, so those of different threads and machines can
 * be added.
 */

/**
 * The ways in which a claim can be checked:
 * - `proved`: in a finite case analysis that covers every graph;
 * - `exhaustive`: in a check of every graph of a class, or of every *run* on a graph, where a run
 *   is one execution of the algorithm with one way of breaking ties;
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

/** How often one claim was checked. */
export interface Tally {
  /** How often its premise held, by kind of evidence. */
  readonly kinds: Record<string, number>;
  /** How often each of its named special cases occurred. */
  readonly cases: Record<string, number>;
  /** How often it could not be decided, by reason. */
  readonly undecided: Record<string, number>;
}

/** Tallies by claim id. */
export type Tallies = Record<string, Tally>;

/** Adds `times` to the count that has this name, in one part of the tally of a claim. */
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
