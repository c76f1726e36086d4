import { RATIO } from '../../../properties/claims/ratio/theorem-2';
import { CONTROLS } from '../../../properties/controls/registry';
import { PROOFS } from '../../../properties/case-analysis/registry';
import { showRatio } from '../../../exhaustive/census';
import type { Family } from '../../../exhaustive/graph-enum';
import { knownCount } from '../../../exhaustive/graph-enum/known-counts';
import { INVENTORY } from './inventory';
import type { ClaimResult, Results } from './report';
import type { Settings } from '../settings';

/** How often the full gate must meet the premise of a claim about runs. */
export const PREMISE_MINIMUM = 1000;

/** What is wrong in any run, however narrow or unfinished. */
export function refutations({
  claims,
  proofs,
  controls,
  audits = [],
  findings,
  formal,
}: Results): string[] {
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

/** Where a finished sweep saw another number of graphs than the published one. */
export function miscounts({ census }: Results, families: readonly Family[]): string[] {
  return families.flatMap((family) => {
    const seen =
      census.find((row) => row.class === family.class && row.n === family.order)?.graphs ?? 0;
    const expected = knownCount(family) ?? seen;
    return seen === expected
      ? []
      : [`the sweep saw ${seen} of the ${expected} graphs (${family.class}, n = ${family.order})`];
  });
}

/** Why a finished run that found nothing wrong is still no pass: it did not test what it was to. */
export function omissions(
  results: Results,
  { tiers, claims: named, control, audits: chosen }: Settings,
): string[] {
  const { claims, controls, audits = [], formal } = results;
  const idle = claims.filter(({ status }) => status === 'unexercised').map(({ id }) => id);
  const skipped = [
    ...(tiers.includes('formal') && formal === undefined ? ['the formal tier'] : []),
    ...(named === undefined ? [] : idle.map((id) => `the claim ${id}`)),
    ...(control !== undefined && idle.length > 0 ? [`the control ${control}`] : []),
    ...(chosen ?? [])
      .filter((id) => !audits.some((audit) => audit.id === id))
      .map((id) => `the audit ${id}`),
  ];
  if (skipped.length > 0) return skipped.map((each) => `these settings never exercised ${each}`);
  const isEmpty = idle.length === claims.length && controls.length + audits.length === 0;
  return isEmpty ? ['these settings exercised nothing'] : [];
}

/** Where the full gate, though it found nothing wrong, did not look hard enough. */
export function weaknesses(
  { claims, proofs, controls, audits = [], ratios }: Results,
  auditsDue: readonly string[],
): string[] {
  const reachedRatio = ratios.some(
    ({ source, ratio }) => source === 'search' && ratio === showRatio(RATIO),
  );
  return [
    ...claims.flatMap(shortfalls),
    ...(proofs.length === PROOFS.length ? [] : ['a proof was not run']),
    ...(controls.length === CONTROLS.length ? [] : ['a control was not run']),
    ...auditsDue
      .filter((id) => !audits.some((audit) => audit.id === id))
      .map((id) => `the audit ${id} was not run`),
    ...(reachedRatio ? [] : [`the guided search did not reach ${RATIO}`]),
  ].map((weakness) => `too weak: ${weakness}`);
}

/** Where a full gate reports fewer things of some kind than it is known to have. */
export function losses(results: Results): string[] {
  return Object.entries(INVENTORY).flatMap(([part, due]) => {
    const { length } = results[part as keyof typeof INVENTORY] ?? [];
    return length < due
      ? [`too weak: "${part}" has ${length} entries, of the ${due} required`]
      : [];
  });
}

function shortfalls({ id, exercised, evidence, cases, figures }: ClaimResult): string[] {
  // A theorem does not excuse the gate from testing the code.
  const tested = exercised - (evidence.formal ?? 0) - (evidence.replayed ?? 0);
  const premise = { name: 'its premise', met: tested, minimum: figures ? 1 : PREMISE_MINIMUM };
  return [premise, ...cases]
    .filter(({ met, minimum }) => met < minimum)
    .map(({ name, met, minimum }) => `${id} met ${name} ${met} times, of the ${minimum} required`);
}
