/**
 * Lists the reasons why a run of checks does not pass. Each function reads the results of a run and
 * describes the problems of one kind. The descriptions become the `problems` of the report.
 *
 * The gate is `tripath verify`, and it is full if no flag leaves anything out. Its results cover:
 * - claims, which are mathematical statements. A claim is "exercised", or has "met its premise",
 *   each time that it is checked on an input to which it applies. A witness is a graph on which it
 *   failed.
 * - proofs by cases. Each is a program that checks every case. It is run again with one hypothesis
 *   removed at a time, and must then fail, to show that the hypothesis is really used.
 * - controls, which are deliberate errors. One that "got through" was not detected.
 * - audits, which are tests of our own code.
 * - findings, which are mistakes in the text of the paper that tripath implements. A finding is
 *   "confirmed" if its example still shows the mistake.
 * - the guided search. The paper's algorithm partitions a graph into paths, and the search looks
 *   for a graph with the highest ratio of the algorithm's number of paths to the fewest possible.
 * - the formal tier, in which Coq checks proofs, and also replays recorded runs of our solver.
 */
import { RATIO } from '../../../properties/claims/ratio/theorem-2';
import { formatRatio } from '../../../exhaustive/census';
import type { Family } from '../../../exhaustive/graph-enum';
import { knownCount } from '../../../exhaustive/graph-enum/known-counts';
import type { ClaimResult, Results } from './report';
import type { Settings } from '../settings';

/** The full gate must check a claim this many times on inputs that satisfy its premise. */
const PREMISE_MINIMUM = 1000;

/** Everything that was found to be wrong. This fails any run, even a narrowed or unfinished one. */
export function refutations(results: Results): string[] {
  const { claims, proofs, controls, audits = [], findings, formal } = results;
  return [
    ...claims.flatMap(({ id, witness }) =>
      witness ? [`${id} is refuted: ${witness.reason}`] : [],
    ),
    ...proofs.filter(({ holds }) => !holds).map(({ claim }) => `the proof of ${claim} fails`),
    ...proofs.flatMap(({ claim, hypotheses }) =>
      hypotheses
        .filter(({ needed }) => !needed)
        .map(({ name }) => `the proof of ${claim} still passes without "${name}"`),
    ),
    ...controls.filter(({ caught }) => !caught).map(({ id }) => `the control ${id} got through`),
    ...audits
      .filter(({ holds }) => !holds)
      .map(({ id, problems }) => `the audit ${id} fails: ${problems[0]}`),
    ...(formal?.faults ?? []),
    ...findings
      .filter(({ confirmed }) => !confirmed)
      .map(({ id }) => `the finding ${id} is not confirmed`),
  ];
}

/**
 * A sweep examines every graph of a family (a class and an order), and the census counts them. This
 * compares each count with the published number of such graphs, where one is known.
 */
export function miscounts({ census }: Results, families: readonly Family[]): string[] {
  return families.flatMap((family) => {
    const { class: graphClass, order } = family;
    const seen = census.find((row) => row.class === graphClass && row.n === order)?.graphs ?? 0;
    const expected = knownCount(family) ?? seen;
    if (seen === expected) return [];
    return `the sweep saw ${seen} of the ${expected} graphs (${graphClass}, n = ${order})`;
  });
}

/**
 * What the settings asked for and the run never tested. A finished run that found nothing wrong is
 * `incomplete` if there is any such thing, or if it tested nothing at all.
 */
export function omissions(results: Results, settings: Settings): string[] {
  const { claims, controls, audits = [], formal } = results;
  const { tiers, claims: namedClaims, control, audits: namedAudits = [] } = settings;
  const untested = claims.filter(({ status }) => status === 'unexercised').map(({ id }) => id);
  const skipped: string[] = [];
  if (tiers.includes('formal') && formal === undefined) skipped.push('the formal tier');
  if (namedClaims !== undefined) skipped.push(...untested.map((id) => `the claim ${id}`));
  // With `control`, the only claim of the run is the one that the control must make fail.
  if (control !== undefined && untested.length > 0) skipped.push(`the control ${control}`);
  skipped.push(...notRun(namedAudits, audits).map((id) => `the audit ${id}`));
  if (skipped.length > 0) return skipped.map((each) => `these settings never exercised ${each}`);
  const isEmpty = untested.length === claims.length && controls.length + audits.length === 0;
  return isEmpty ? ['these settings exercised nothing'] : [];
}

/** The ids for which there is no result. */
function notRun(ids: readonly string[], results: readonly { id: string }[]): string[] {
  return ids.filter((id) => !results.some((result) => result.id === id));
}

/** The ids of the proofs, controls and audits that a full gate must have run. */
export type RequiredIds = Record<'proofs' | 'controls' | 'audits', readonly string[]>;

/** The ways in which a full gate that found nothing wrong tested too little to pass. */
export function weaknesses(results: Results, required: RequiredIds): string[] {
  const { claims, proofs, controls, audits = [], ratios } = results;
  const found = claims.flatMap(countsBelowMinimum);
  const ranProofs = required.proofs.every((id) => proofs.some(({ claim }) => claim === id));
  if (!ranProofs) found.push('a proof was not run');
  if (notRun(required.controls, controls).length > 0) found.push('a control was not run');
  for (const id of notRun(required.audits, audits)) found.push(`the audit ${id} was not run`);
  // The guided search must reach RATIO, the algorithm's proved worst case of 13/9.
  const searched = ratios.filter(({ source }) => source === 'search').map(({ ratio }) => ratio);
  if (!searched.includes(formatRatio(RATIO))) {
    found.push(`the guided search did not reach ${RATIO}`);
  }
  return found.map((weakness) => `too weak: ${weakness}`);
}

/**
 * Reports the premise of a claim if it was met too rarely. It does the same for the claim's
 * `cases`, which are special situations that the tests must reach, such as a bound that is met
 * exactly.
 *
 * A claim that supplies its own few test graphs need meet its premise only once. Such a claim is
 * recognised by having `figures`, its measurements on those graphs.
 */
function countsBelowMinimum({ id, exercised, evidence, cases, figures }: ClaimResult): string[] {
  // The minimum is for tests that our own code makes, so the theorems that Coq proved (`formal`)
  // and the runs that it accepted (`replayed`) do not count.
  const tested = exercised - (evidence.formal ?? 0) - (evidence.replayed ?? 0);
  const premise = { name: 'its premise', met: tested, minimum: figures ? 1 : PREMISE_MINIMUM };
  return [premise, ...cases]
    .filter(({ met, minimum }) => met < minimum)
    .map(({ name, met, minimum }) => `${id} met ${name} ${met} times, of the ${minimum} required`);
}
