/** Which theorems the Coq development owes. */
import { CLAIMS } from '../../properties/claims/registry';

/** These speak of our TypeScript or of running times, and so have no theorem. */
export const CLAIMS_WITHOUT_THEOREM: readonly string[] = [
  'time-search',
  'time-algorithm-a',
  'time-approx',
  'reference-run',
];

/** A narrowed run has the replay only if it names this claim. */
export const REPLAY_CLAIM = 'reference-run';

/** The claims whose proofs use the witnesses that the explorer must find too. */
export const WITNESS_CLAIMS: readonly string[] = ['tightness', 'tight-for-every-optimum'];

/** The theorems that are no claim. A narrowed run needs only those that `back` one of its claims. */
const SUPPORTING = [
  {
    name: 'run_and_optimum_exist',
    description: 'Every graph has a run and an optimum.',
    backs: [],
  },
  {
    name: 'no_run_is_stuck',
    description: 'Whatever has been chosen so far, the run can be finished.',
    backs: [],
  },
  { name: 'no_run_is_endless', description: 'Steps 3 and 4 cannot go on for ever.', backs: [] },
  {
    name: 'ratio_is_reached',
    description: 'On 27 vertices, an output has 13 paths against an optimum of 9.',
    backs: [],
  },
  {
    name: 'witnesses_are_tight',
    description: 'The witness for each optimum k is an output with ⌊13k/9⌋ paths.',
    backs: WITNESS_CLAIMS,
  },
  {
    name: 'accepted_run_is_legal',
    description: 'A recorded run that the replay checker accepts is a legal run.',
    backs: [REPLAY_CLAIM],
  },
  {
    name: 'refuted_run_is_illegal',
    description: 'A recorded run against which the replay checker upholds an objection is not.',
    backs: [REPLAY_CLAIM],
  },
];

/** A theorem, with the claim that it proves or else its statement in words. */
export type Owed = { readonly name: string } & (
  { readonly claim: string } | { readonly description: string }
);

/** The name of a claim's theorem. */
export function theoremFor(claim: string): string {
  return claim.replace(/[-.]/g, '_');
}

/** The theorems for these claims or, by default, all. A new claim owes one unless it is exempt. */
export function owedTheorems(claims?: readonly string[]): Owed[] {
  const isChosen = (id: string): boolean => claims?.includes(id) ?? true;
  const ids = CLAIMS.map(({ id }) => id).filter((id) => !CLAIMS_WITHOUT_THEOREM.includes(id));
  const supporting = SUPPORTING.filter(({ backs }) => claims === undefined || backs.some(isChosen));
  return [
    ...ids.filter(isChosen).map((claim) => ({ claim, name: theoremFor(claim) })),
    ...supporting.map(({ name, description }) => ({ name, description })),
  ];
}
