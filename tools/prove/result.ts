/** What the formal tier reports. It holds no timing and no path, so equal runs give equal bytes. */
export interface FormalResult {
  /** The version of Coq that ran, if one did. */
  readonly coq?: string;
  /** The claims that this run proved, in the order of the registry, and no others. */
  readonly theorems: readonly ProvedClaim[];
  /** The other theorems that it proved: those that keep the claims from being empty. */
  readonly supporting: readonly SupportingTheorem[];
  /** Absent if the run was narrowed to claims that need no replay, or ended before it. */
  readonly replay?: ReplayCounts;
  /** What is wrong, a line each. */
  readonly faults: readonly string[];
  /** Why the tier could not finish, a line each. */
  readonly unfinished: readonly string[];
}

/** A theorem that `coqc` and `coqchk` accepted in this run. */
export interface ProvedTheorem {
  readonly name: string;
  /** As Coq prints it, on one or more lines. */
  readonly statement: string;
  /** What Coq says that it rests on. A theorem with any assumption is a fault, and is not listed. */
  readonly assumptions: readonly string[];
}

export interface ProvedClaim extends ProvedTheorem {
  /** The id of the claim. */
  readonly claim: string;
}

export interface SupportingTheorem extends ProvedTheorem {
  /** The statement in words. */
  readonly description: string;
}

/** The kinds of move that the accepted runs must use between them. */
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

/** What Coq's replay checker made of the runs of our TypeScript. */
export interface ReplayCounts {
  /** Every run that the explorer finds on all graphs up to `maxOrder` vertices. */
  readonly explorer: {
    readonly maxOrder: number;
    readonly graphs: number;
    readonly outputs: number;
    readonly accepted: number;
  };
  /** The reference solver's runs on the worst-case witnesses and on larger seeded graphs. */
  readonly reference: { readonly accepted: number; readonly largestOrder: number };
  /** How many of the accepted runs use each kind of move. */
  readonly moves: readonly { readonly kind: MoveKind; readonly runs: number }[];
  /** How many runs of each faulty solver were rejected at its step, and also proved illegal. */
  readonly rejected: readonly {
    readonly solver: string;
    readonly step: number;
    readonly runs: number;
  }[];
}
