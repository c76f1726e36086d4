import { isWorse } from '../../../exhaustive/census';
import type { WorstRatio } from '../../runner/evidence';
import type { FormalResult } from '../../prove/result';
import type { ClaimResult, Report } from '../../runner/report/report';
import { countOf } from '../../../src/printable';
import { count } from './parts';

/** The kinds of evidence for a claim in words, the strongest first. */
export function evidenceInWords({ id, evidence }: ClaimResult, report: Report): string[] {
  const words: Record<string, string> = {
    formal: 'proved by Coq',
    replayed: 'replayed in Coq',
    proved: report.proofs.find(({ claim }) => claim === id)?.label ?? 'proved',
    exhaustive: sweepInWords(report),
    instance: 'every run on its instance',
  };
  return Object.keys(evidence).map((kind) => words[kind] ?? kind);
}

/** The control that stands in for the real thing. A report of `check` has it in its command alone. */
export function controlOf({ command }: Report): string | undefined {
  return /--control[ =](\S+)/.exec(command)?.[1];
}

/** What sort of run this was. */
export function extentOf(report: Report): string {
  const { scope, checked, shard, verdict, settings } = report;
  if (checked !== undefined) {
    const graphs = checked.everyRun + checked.sampledRuns + checked.referenceRun;
    return `A check of ${countOf(graphs, 'given graph')}, not the gate`;
  }
  if (shard !== undefined && shard.count > 1) {
    return `Shard ${shard.index}/${shard.count} of a run, not the whole`;
  }
  if (verdict === 'incomplete') return 'A run that left work undone, which is no pass';
  if (report.foreign) return 'Shards that other code ran, not this code';
  if (report.otherCode) return 'A narrowed run, part of which other code did';
  const isFormalTier = settings?.tiers.join() === 'formal' && settings.claims === undefined;
  if (isFormalTier) return 'The proofs in Coq, without the tests of the gate';
  return scope === 'full' ? 'The full gate' : 'A narrowed run, not the full gate';
}

/** The two results that a reader comes for, each under its name in the paper. */
export function theoremsOf({ claims }: Report): [name: string, claim: ClaimResult][] {
  return claims.flatMap((claim) => {
    const number = /^theorem-(\d)$/.exec(claim.id)?.[1];
    return number === undefined ? [] : [[`Theorem ${number}`, claim]];
  });
}

/** How strongly this run, and no other, establishes a claim: a few words, and then the rest. */
export function strengthOf(claim: ClaimResult, report: Report): [brief: string, rest: string] {
  const { status, evidence } = claim;
  if (status === 'refuted') return ['REFUTED.', 'There is a counterexample below.'];
  if (status === 'unexercised') return ['Unexercised.', 'This run says nothing about it.'];
  const words = evidenceInWords(claim, report);
  const tests = Object.keys(evidence).flatMap((kind, i) => (isProof(kind) ? [] : [words[i]]));
  if (evidence.formal) {
    const ofCode = tests.length > 0 ? ` Tests of our code: ${tests.join(', ')}.` : '';
    return ['Proved by Coq in this run,', `for every graph and every legal run.${ofCode}`];
  }
  const rest = [
    tests.length > 0 && `Tests: ${tests.join(', ')}.`,
    evidence.proved &&
      `It is ${words[0].replace('proved', 'derived')}, which this run did not prove.`,
  ];
  const brief = tests.length > 0 ? 'Holds in every test; not proved' : 'Not proved';
  return [`${brief} in this run.`, rest.filter(Boolean).join(' ')];
}

function isProof(kind: string): boolean {
  return kind === 'formal' || kind === 'proved';
}

/** Where a run without Coq sends the reader. */
export const HOW_TO_PROVE = 'For a proof on every graph, checked by Coq, run "npm run prove".';

export const WHAT_A_CONTROL_IS =
  'A control is a false claim or a faulty program that we put in on purpose. The gate must ' +
  'find a graph that exposes it, which shows that the gate can fail.';

export const WHAT_AN_AUDIT_IS = 'An audit tests our own code, where a claim tests the paper.';

/** What Coq checked besides the theorems of the claims, a sentence each. */
export function replayInWords({ replay }: FormalResult): string[] {
  if (replay === undefined) return [];
  const { explorer, reference, rejected } = replay;
  const illegal = rejected.reduce((sum, { runs }) => sum + runs, 0);
  return [
    `Its replay checker, which is proved sound, accepted ${count(explorer.accepted)} runs, to the ` +
      `${count(explorer.outputs)} outputs on all graphs of up to ${explorer.maxOrder} vertices, and ` +
      `${count(reference.accepted)} runs of our solver, on up to ${reference.largestOrder} vertices.`,
    `It rejected ${count(illegal)} runs of ${countOf(rejected.length, 'faulty solver')}.`,
  ];
}

/** What Coq proved, counted from its own output. */
export function provedInWords({ coq, theorems, supporting }: FormalResult): string {
  if (theorems.length + supporting.length === 0) return 'Coq proved nothing in this run.';
  const more = countOf(supporting.length, 'supporting theorem');
  return `Coq ${coq} proved ${countOf(theorems.length, 'claim')} and ${more}, with no axiom.`;
}

/** "exhaustive to n" is said only of orders that were covered whole, from 1 upwards. */
function sweepInWords({ checked, census, settings, whole }: Report): string {
  if (checked !== undefined) return 'every run';
  if (!whole || settings === undefined) return 'part of a sweep';
  const { sweep, tieBreaks } = settings;
  const reach = [...new Set(census.map((row) => row.class))].map((graphClass) => {
    const orders = census.filter((row) => row.class === graphClass).map(({ n }) => n);
    const [least, most] = [Math.min(...orders), Math.max(...orders)];
    const range =
      least === 1 ? `to ${most}` : least === most ? `at ${most}` : `${least} to ${most}`;
    return graphClass === 'all' ? range : `${graphClass} ${range}`;
  });
  const limits = [
    ...(sweep?.maxDegree === undefined ? [] : [`degree ≤ ${sweep.maxDegree}`]),
    ...(tieBreaks === 'reference' ? ['reference run'] : []),
  ];
  const more = [...reach.slice(1), ...limits];
  return `exhaustive ${reach[0]}${more.length > 0 ? ` (${more.join(', ')})` : ''}`;
}

/** The sources of graphs, as a table of ratios names them. */
export const SOURCE_NAMES: Record<WorstRatio['source'], string> = {
  all: 'sweep of all graphs',
  connected: 'sweep of connected graphs',
  trees: 'sweep of trees',
  sampled: 'sampled',
  search: 'guided search',
  given: 'given graphs',
};

/** A ratio as people write it: "1" rather than "1/1". */
export function plainRatio(ratio: string): string {
  return ratio.replace(/\/1$/, '');
}

/** The worst of some ratios, at the smallest order that shows it. */
export function worstOf(ratios: readonly WorstRatio[]): WorstRatio | undefined {
  return ratios.find((candidate) => !ratios.some(({ ratio }) => isWorse(ratio, candidate.ratio)));
}
