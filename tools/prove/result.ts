/**
 * Defines the data that the *formal tier* adds to the report of `tripath verify`. That command
 * checks the project's *claims*, which are mathematical statements about its algorithms. The formal
 * tier is the part that has the proof assistant Coq check a theorem for each claim. It includes the
 * *replay*, in which Coq checks that recorded runs of our TypeScript follow Coq's definition of the
 * main algorithm. A *run* is one execution of that algorithm on a graph.
 *
 * The data holds no timing and no file path, so that repeating a command gives the same bytes.
 */

export interface FormalResult {
  /** The version of Coq that ran, if one did. */
  readonly coq?: string;
  /**
   * The SHA-256 of the Coq files that define what the theorems say. It lets a reader check that Coq
   * proved the same statements as the ones that they have read.
   */
  readonly statementsDigest?: string;
  /** The claims that Coq proved, in the order of the list of all claims, and no others. */
  readonly theorems: readonly ProvedClaim[];
  /** The theorems that Coq proved and that belong to no claim. */
  readonly supporting: readonly DescribedTheorem[];
  /**
   * The counts of the replay. They are absent if the replay did not finish, or if the user selected
   * claims and `reference-run` is not among them. That claim says that our solver follows the
   * algorithm.
   */
  readonly replay?: ReplayCounts;
  /** One sentence for each further comparison of Coq with our TypeScript that found no fault. */
  readonly comparisons?: readonly string[];
  /** One line for each thing that is wrong. */
  readonly faults: readonly string[];
  /** One line for each reason why the tier could not finish. */
  readonly unfinished: readonly string[];
}

/** A theorem that Coq's compiler and its separate checker both accepted for this report. */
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
  /**
   * How the theorem differs from the claim's words. It may say more or less, or have both sides of
   * an inequality multiplied by 3 so that the numbers are whole.
   */
  readonly note?: string;
}

/** A theorem that belongs to no claim, and so has a description of its own. */
export interface DescribedTheorem extends ProvedTheorem {
  /** The statement in words. */
  readonly description: string;
}

/**
 * The kinds of move that the algorithm makes. The replay fails unless each kind occurs in some run
 * that Coq accepts. The algorithm partitions the vertices into paths, and a k-path has k vertices.
 *
 * - Step 1 finds a maximum matching, by augmenting paths. A *blossom* is an odd cycle that the
 *   search contracts to one vertex, and a *nested* blossom contains an earlier one.
 * - Step 2 makes *attachments*, each of which joins an unmatched vertex to a matched edge.
 * - Step 3 removes a 1-path by rearranging the paths along a *saving path*, which leads from the
 *   1-path through some 3-paths to a 2-path.
 * - Step 4 makes *merges*, each of which turns three 2-paths into two 3-paths.
 */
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
  /**
   * The runs of the explorer, our code that tries every choice that the algorithm allows, on all
   * graphs of up to `maxOrder` vertices.
   */
  readonly explorer: {
    readonly maxOrder: number;
    readonly graphs: number;
    /** The distinct final partitions, summed over the graphs. */
    readonly outputs: number;
    /** The runs that Coq accepted. Several runs may end in the same output. */
    readonly accepted: number;
  };
  /** The runs of our own solver that Coq accepted, and the most vertices in any of them. */
  readonly reference: { readonly accepted: number; readonly largestOrder: number };
  /** How many of the accepted runs use each kind of move. */
  readonly moves: readonly { readonly kind: MoveKind; readonly runs: number }[];
  /**
   * For each deliberately faulty solver, the number of its wrong step, and how many of its runs Coq
   * proved not to be runs of the algorithm.
   */
  readonly rejected: readonly {
    readonly solver: string;
    readonly step: number;
    readonly runs: number;
  }[];
}
