/**
 * The data that the formal tier, the part of the gate that runs Coq, adds to the report. It holds
 * no timing and no path, so that equal runs give equal bytes.
 */

export interface FormalResult {
  /** The version of Coq that ran, if one did. */
  readonly coq?: string;
  /** The SHA-256 of the statement files that this run read. See `pin.ts`. */
  readonly statementsDigest?: string;
  /** The claims that this run proved, in the order of the registry, and no others. */
  readonly theorems: readonly ProvedClaim[];
  /** The theorems that this run proved and that belong to no claim. */
  readonly supporting: readonly SupportingTheorem[];
  /** Absent if the run was narrowed to claims that need no replay, or ended before it. */
  readonly replay?: ReplayCounts;
  /** One sentence for each further comparison of Coq with our TypeScript that found no fault. */
  readonly comparisons?: readonly string[];
  /** One line for each thing that is wrong. */
  readonly faults: readonly string[];
  /** One line for each reason why the tier could not finish. */
  readonly unfinished: readonly string[];
}

/** A theorem that `coqc` and `coqchk` accepted in this run. */
export interface ProvedTheorem {
  readonly name: string;
  /** As Coq prints it, on one or more lines. */
  readonly statement: string;
  /** Always empty, because a theorem that assumes anything is reported as a fault instead. */
  readonly assumptions: readonly string[];
}

export interface ProvedClaim extends ProvedTheorem {
  /** The id of the claim. */
  readonly claim: string;
  /** Where the theorem says more or less than the claim's words, or says it in other units. */
  readonly note?: string;
}

export interface SupportingTheorem extends ProvedTheorem {
  /** The statement in words. */
  readonly description: string;
}

/** The replay fails unless each of these kinds of move occurs in some run that Coq accepts. */
export const MOVE_KINDS = [
  'augmenting path',
  'blossom',
  'nested blossom',
  'attachment',
  'saving path through one 3-path',
  'saving path through two to four 3-paths',
  'saving path through five or more 3-paths',
  'merge',
] as const;

export type MoveKind = (typeof MOVE_KINDS)[number];

/** The counts of the replay, in which Coq checks recorded runs of our TypeScript move by move. */
export interface ReplayCounts {
  /** The runs of the explorer, which makes every legal choice, on all graphs up to `maxOrder`. */
  readonly explorer: {
    readonly maxOrder: number;
    readonly graphs: number;
    readonly outputs: number;
    readonly accepted: number;
  };
  /** The runs of our own solver on the worst cases and on larger random graphs. */
  readonly reference: { readonly accepted: number; readonly largestOrder: number };
  /** How many of the accepted runs use each kind of move. */
  readonly moves: readonly { readonly kind: MoveKind; readonly runs: number }[];
  /** For each deliberately faulty solver, its wrong step, and the runs that Coq proved illegal. */
  readonly rejected: readonly {
    readonly solver: string;
    readonly step: number;
    readonly runs: number;
  }[];
}
