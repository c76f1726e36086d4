/**
 * Lists the theorems that `tripath verify` requires the proof assistant Coq to prove. A *claim* is
 * one of the mathematical statements that this command checks, and `CLAIMS` lists them all. Each
 * claim, except those in `CLAIMS_WITHOUT_THEOREM`, needs a theorem named after its id, so adding a
 * claim needs no change here. The command is *narrowed* if the user chose only some claims.
 *
 * The strings here are printed in the report. They describe theorems about APPROX, the algorithm
 * that this project implements, which partitions a graph's vertices into few paths of at most three
 * vertices. A k-path has k vertices, a singleton is a 1-path, and an optimum has the fewest paths.
 * An optimum *of* k has k paths. A partition is *within* r if it has at most r times as many paths
 * as an optimum.
 *
 * - Step 1 of APPROX finds a maximum matching. Step 2 finds another one, M1, in the bipartite graph
 *   G′ between the unmatched vertices and the edges of the first. Step 3 removes singletons. These
 *   three steps are called *Algorithm A*.
 * - Step 4 makes *merges*, each of which turns three 2-paths into two 3-paths.
 * - A *run* is APPROX with one way of breaking its ties. The *replay checker* is a Coq program that
 *   checks whether a recorded run of our TypeScript is *legal*, that is, follows those steps.
 * - A *trade* replaces a few paths by one path fewer. The *short* trades improve the output of
 *   APPROX to within 4/3, and the *long* trades, which change more paths, to within 13/10.
 * - A partition is *t-stable* if no t or fewer of its paths can be replaced by fewer paths.
 */
import { CLAIMS } from '../../properties/claims/registry';

/** These claims are about our TypeScript, running times or a computed table, and have no theorem. */
export const CLAIMS_WITHOUT_THEOREM: readonly string[] = CLAIMS.map(({ id }) => id).filter(
  (id) => id.startsWith('time-') || id === 'reference-run' || id === 'stable-partitions',
);

/**
 * The claim that our solver's runs are legal. A narrowed command has Coq check recorded runs only
 * if the user chose this claim.
 */
export const REPLAY_CLAIM = 'reference-run';

/**
 * The claims whose proofs use the *witnesses* of `WitnessStatements.v`. The witness for a number k
 * is a graph whose optimum has k paths, together with an output of APPROX that has ⌊13k/9⌋.
 */
export const WITNESS_CLAIMS: readonly string[] = ['tightness', 'tight-for-every-optimum'];

/** A token is the unit of cost that is counted in the proof of the approximation ratio. */
const IN_THIRDS = 'Coq counts tokens in thirds, so 3 stands for one token and 4 for 4/3 tokens.';
const TIMES_THREE = 'Both sides are multiplied by 3, so that all the numbers are whole.';
const ANY_ORDER =
  'The theorem says more: it covers a search in any order, and so every breadth-first search.';

/** For some claims, how the theorem differs from the claim's words. The report shows the note. */
const NOTES: Readonly<Record<string, string>> = {
  // A certificate is data that proves a matching maximum. For Step 1 it is a set of vertices that
  // attains the Tutte–Berge bound, and for Step 2 the result of a failed search for an augmenting
  // path.
  'matching-maximum':
    'The theorem says something else. In Coq, Steps 1 and 2 take maximum matchings by definition. ' +
    'It proves that the two certificates of a maximum are sound, and that M1 is maximum in G′. ' +
    'That our solver finds such matchings is tested, and is not proved.',
  'lemma-2.4': ANY_ORDER,
  'glued-search': ANY_ORDER,
  'lower-bound':
    'The theorem says less: it proves that the bound is valid. ' +
    'That our solver reports this bound is tested, and is not proved.',
  // For this bound each vertex has a weight, and a path weighs the sum over its vertices. The
  // centre of a path is a vertex that is adjacent to all its other vertices. The excess of a vertex
  // is the most by which a path with that centre can weigh more than 1. Each component of the graph
  // then needs at least as many paths as its total weight minus its total excess.
  'weighted-bound':
    'The theorem says more: it holds for any numbers that are at least the excesses, and for any ' +
    'division into parts that no edge joins. A part whose sum is negative counts as 0.',
  'tokens-conserved': IN_THIRDS,
  'claim-1': IN_THIRDS,
  'claim-2': IN_THIRDS,
  'claim-3': IN_THIRDS,
  tightness: IN_THIRDS,
  'eq-6': TIMES_THREE,
  'eq-7': TIMES_THREE,
};

/** The required theorems that belong to no claim, each with its statement in words. */
const SUPPORTING: Readonly<Record<string, string>> = {
  run_and_optimum_exist: 'Every graph has a run and an optimum.',
  no_run_is_stuck: 'Whatever has been chosen so far, the run can be finished.',
  no_run_is_endless: 'Steps 3 and 4 cannot go on for ever.',
  ratio_is_reached: 'On 27 vertices, an output has 13 paths against an optimum of 9.',
  // Here "the witness" means its output, on a graph whose optimum has k paths.
  witnesses_are_tight: 'The witness for each optimum k is an output with ⌊13k/9⌋ paths.',
  accepted_run_is_legal: 'A recorded run that the replay checker accepts is a legal run.',
  // A run is not legal if the checker confirms our evidence (the objection) that one of its steps
  // is wrong. The string continues the sentence above it.
  refuted_run_is_illegal:
    'A recorded run against which the replay checker upholds an objection is not.',
  outputs_of_A:
    'The outputs of Algorithm A are exactly the partitions that have the fewest singletons and ' +
    'as many 2-paths and 3-paths as a maximum matching has edges.',
  theorem_2_for_any_partition:
    'Any partition with the fewest singletons and no merge left is within 13/9, whoever made it.',
  answer_checker_is_sound:
    'What the checker of "certify --formal" accepts is true of the user’s graph and answer.',
  four_thirds_from_step_1: 'APPROX and then the short trades, until none is left, is within 4/3.',
  // The long trades stop early if a lower bound on the optimum already proves the ratio 13/10.
  thirteen_tenths_from_step_1:
    'The long trades after that, until none is left or a lower bound shows it, are within 13/10.',
  stopped_within_four_thirds: 'A run that is stopped between two long trades is within 4/3.',
  trade_saves: 'Each trade saves one path and keeps the number of singletons.',
  trades_end: 'The trades cannot go on for ever.',
  // The two algorithms are APPROX followed by the short trades, and that followed by the long ones.
  trade_runs_exist:
    'The trades can always be finished, and every graph has a run of both algorithms.',
  trade_ratios_are_reached:
    'The short trades can end with 4 paths against 3, and the long trades with 9 against 7.',
  accepted_trades_are_legal:
    'Recorded trades that the replay checker accepts are legal, and its search finds a trade ' +
    'exactly when one is left.',
  eleven_suffice: 'An 11-stable partition with the fewest singletons is within 13/10.',
  six_fifths: 'A 2^r-stable partition is within 6/5 + 12/r.',
  // Lemmas A and B are two steps in the proof of `six_fifths`.
  stable_partitions_exist:
    'The premises of the two theorems on stable partitions, and of Lemmas A and B, can be met.',
};

/** A narrowed command requires a supporting theorem only if it names one of these claims. */
const NEEDED_BY: Readonly<Record<string, readonly string[]>> = {
  theorem_2_for_any_partition: ['theorem-2'],
  witnesses_are_tight: WITNESS_CLAIMS,
  accepted_run_is_legal: [REPLAY_CLAIM],
  refuted_run_is_illegal: [REPLAY_CLAIM],
  four_thirds_from_step_1: ['four-thirds'],
  thirteen_tenths_from_step_1: ['thirteen-tenths'],
  accepted_trades_are_legal: ['four-thirds', 'thirteen-tenths'],
};

/** A theorem, with either the claim that it proves or its statement in words. */
export type RequiredTheorem =
  | { readonly name: string; readonly claim: string; readonly note?: string }
  | { readonly name: string; readonly description: string };

/** The name of a claim's theorem. */
export function theoremFor(claim: string): string {
  return claim.replace(/[-.]/g, '_');
}

/** The theorems that are required for these claims or, by default, all the theorems. */
export function requiredTheorems(claims?: readonly string[]): RequiredTheorem[] {
  const isChosen = (id: string): boolean => claims?.includes(id) ?? true;
  const ofClaims = CLAIMS.map(({ id }) => id)
    .filter((id) => isChosen(id) && !CLAIMS_WITHOUT_THEOREM.includes(id))
    .map((claim) => ({ claim, name: theoremFor(claim), note: NOTES[claim] }));
  const supporting = Object.entries(SUPPORTING)
    .filter(([name]) => claims === undefined || NEEDED_BY[name]?.some(isChosen))
    .map(([name, description]) => ({ name, description }));
  return [...ofClaims, ...supporting];
}
