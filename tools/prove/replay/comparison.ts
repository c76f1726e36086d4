/**
 * Defines a *comparison*, which checks that a definition in the proof assistant Coq and the
 * TypeScript for the same thing agree on some examples. Our theorems are about the Coq definitions,
 * so the comparisons are the evidence that they also apply to our code. To add a comparison, export
 * one from a file in this folder and list it in `../tier.ts`.
 */
import type { Coq } from '../coq';
import type { ReplayCounts } from '../result';

export interface Comparison {
  /** The name of the comparison in a message, as a noun phrase with its article. */
  readonly name: string;
  /**
   * The ids of the claims (the statements that `tripath verify` checks) that depend on this
   * comparison. A run for only some claims makes the comparison only if it includes one of these.
   */
  readonly neededBy: readonly string[];
  /** The Coq modules that are compiled before `run` is called. */
  readonly modules: readonly string[];
  /** Its rough cost on one core, for the progress bar. */
  readonly estimatedSeconds: number;
  readonly run: (context: ComparisonContext) => Promise<ComparisonResult>;
}

export interface ComparisonContext {
  readonly coq: Coq;
  /**
   * Returns the examples to compare, by calling the default export of a JavaScript module with the
   * random seed. `module` is its absolute path, without the extension. Use this for code that runs
   * a solver, because `tripath verify` makes the call in a thread that it can stop if the solver
   * loops.
   */
  readonly generate: <Examples>(module: string) => Promise<Examples>;
  /** May be called after each part of the work, with the fraction of the whole that the part is. */
  readonly onProgress: (share: number) => void;
}

export interface ComparisonResult {
  /** One line for each disagreement. It is also a fault if the examples miss a required case. */
  readonly faults: readonly string[];
  /** A sentence that says what agreed. The report shows it only if there is no fault. */
  readonly summary?: string;
  /**
   * Only `replay.ts`, in which Coq checks recorded runs of our algorithm, returns this, in place of
   * a summary. It counts the runs that Coq accepted and rejected.
   */
  readonly replay?: ReplayCounts;
}
