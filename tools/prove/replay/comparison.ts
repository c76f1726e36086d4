/**
 * A comparison checks that a definition in Coq and the TypeScript for the same thing agree on some
 * examples. The theorems are about the definitions, so this is what ties them to our code. To add
 * a comparison, export one from a file in this folder and list it in `../tier.ts`.
 */
import type { Coq } from '../coq';
import type { ReplayCounts } from '../result';

export interface Comparison {
  /** The name to use in a message, such as "the replay". */
  readonly name: string;
  /** A run that is narrowed to some claims makes this comparison only if it names one of these. */
  readonly claims: readonly string[];
  /** The Coq modules that are compiled before `run` is called. */
  readonly modules: readonly string[];
  /** Its rough cost on one core, for the progress bar. */
  readonly seconds: number;
  readonly run: (context: ComparisonContext) => Promise<ComparisonResult>;
}

export interface ComparisonContext {
  readonly coq: Coq;
  /**
   * Calls the default export of a module, named by its path without the extension, with the seed.
   * Use it for code that runs a solver: the gate calls it in a thread, and stops it if it loops.
   */
  readonly generate: <Examples>(module: string) => Promise<Examples>;
  /** May be called with each share of the work as it is completed. */
  readonly onProgress: (share: number) => void;
}

export interface ComparisonResult {
  /** One line for each disagreement. It is also a fault if the examples miss a required case. */
  readonly faults: readonly string[];
  /** A sentence that says what agreed. The report shows it only if there is no fault. */
  readonly summary?: string;
  /** Given by the replay of APPROX alone, in place of a summary. */
  readonly replay?: ReplayCounts;
}
