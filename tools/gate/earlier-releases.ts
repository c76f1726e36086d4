/**
 * Records what is needed to read the files that earlier releases of `tripath verify` wrote. These
 * are checkpoints, from which an interrupted run resumes, and the reports of shards, the parts of a
 * run that is divided among processes. Adding a new job to `verify` requires no change here until
 * it is released.
 */

/** Stands in for the fingerprint (the hash of the code) in the oldest files, which record none. */
export const UNRECORDED = 'unrecorded';

/**
 * The jobs that earlier releases had, except those that go through every graph of a class. Each row
 * is a kind of job (`jobs.ts` explains the kinds), followed by the names of the jobs of that kind.
 *
 * These jobs are assigned to the shards in this order, and any newer job after them. An old job
 * therefore stays in its old shard, where a stored checkpoint expects it. When a release is made,
 * append the jobs that it adds. Never remove or reorder an entry.
 */
// prettier-ignore
const RELEASED: readonly (readonly [kind: string, ...names: string[]])[] = [
  ['search', 'for the worst case'],
  ['sample', 'sparse', 'dense', 'lopsided', 'forests', 'blossoms', 'longSavingPaths', 'planted',
    'badOutputs', 'unions', 'relabellings'],
  ['control', 'ratio-1', 'ratio-4/3', 'ratio-7/5', 'ratio-below-13/9', 'claim-1-strict',
    'claim-2-strict', 'claim-3-strict', 'start-has-fewest', 'short-paths-suffice',
    'greedy-matching', 'no-blossoms', 'greedy-attachments', 'no-step-3', 'step-3-depth-1',
    'step-3-depth-2', 'step-3-depth-4', 'step-3-one-end', 'step-3-gives-up', 'no-step-4',
    'step-4-first-neighbour', 'step-4-same-path', 'case-3.2-exchanged', 'case-3.1-half'],
  ['proof', 'fig-3-only', 'six-vertices', 'tokens-conserved', 'claim-1', 'claim-2', 'claim-3',
    'eq-7', 'theorem-2'],
  ['demonstration', 'tightness', 'time-search', 'time-algorithm-a', 'time-approx',
    'tight-for-every-optimum'],
  ['audit', 'many-vertices', 'long-paths', 'high-degrees', 'many-rounds', 'many-moves',
    'shuffled-labels', 'solve', 'solve-exactly', 'entry-points', 'claim-checks',
    'certificate-checkers', 'graph-types', 'optimum-methods', 'proof-checks', 'drivers',
    'enumerator', 'verdict'],
];

/** The keys of those jobs, in the same order. A job's key is its kind followed by its name. */
export const RELEASED_JOBS: readonly string[] = RELEASED.flatMap(([kind, ...names]) =>
  names.map((name) => `${kind} ${name}`),
);
