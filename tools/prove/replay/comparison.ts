/**
 * Defines a *comparison*, which checks that a definition in the proof assistant Coq and the
 * TypeScript for the same thing agree on some examples. Our theorems are about the Coq definitions,
 * so the comparisons are the evidence that they also apply to our code. To add a comparison, export
 * one from a file in this folder and list it in `../tier.ts`.
 */
import type { Coq } from '../coq';
import type { ReplayCounts } from '../result';

export interface Comparison {
  /** The name to use in a message, such as "the replay". */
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
   * Calls the default export of a module, named by its path without the extension, with the random
   * seed that the user gave to `tripath verify`. Use it for code that runs a solver: that command
   * runs the module in a thread, and stops the thread if it loops.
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
  /** The counts that the comparison in `replay.ts` returns in place of a summary. */
  readonly replay?: ReplayCounts;
}
