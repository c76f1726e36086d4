/**
 * Writes the sentences that the three forms of a report share: the HTML page, the terminal text and
 * the JUnit file. Everything here returns plain text, which the caller must escape. A sentence must
 * never say more than the given report shows. In particular, it says "proved" only if the proof was
 * among the reported checks.
 *
 * - The paper's algorithm partitions a graph into few paths of at most three vertices. An
 *   *algorithm run* is one way in which it can break its ties on one graph. The printed text
 *   shortens this to "runs" in `coqInWords`, as do the fields that `graphCount` adds up.
 * - Everywhere else, a *run* is the execution of the checks that a report describes.
 * - A claim is a mathematical statement, from the paper that tripath implements or of our own. It
 *   is unexercised if no test had its premise true.
 * - The gate (`tripath verify`) checks all claims on graphs that it generates. `tripath check`
 *   checks them on a user's graphs, and only its reports have the field `checked`.
 * - A tier is one kind of check. In the tier `formal`, the proof assistant Coq checks our proofs.
 * - A shard is one part of a divided run.
 * - A control is a deliberate error that the tests must detect.
 */
import { isWorse } from '../../../exhaustive/census';
import { PROOFS } from '../../../properties/case-analysis/registry';
import { CLAIMS } from '../../../properties/claims/registry';
import { CONTROLS } from '../../../properties/controls/registry';
import { countOf } from '../../../src/printable';
import type { FormalResult } from '../../prove/result';
import type { WorstRatio } from '../../runner/evidence';
import type { Checked, ClaimResult, Report } from '../../runner/report/report';
import { evidenceInWords } from './evidence';

export const HOW_TO_PROVE = 'To have Coq check the proofs, run "tripath verify --tier formal".';

export const WHAT_A_CONTROL_IS =
  'A control is a false claim or a faulty program that we added on purpose. The tests must ' +
  'find a graph on which it fails, which shows that they can detect an error.';

export const WHAT_AN_AUDIT_IS = 'An audit is a test of tripath’s own code.';

/** Where the graphs behind a worst ratio came from. A sweep tries every graph of a class. */
export const SOURCE_NAMES: Record<WorstRatio['source'], string> = {
  all: 'sweep of all graphs',
  connected: 'sweep of connected graphs',
  trees: 'sweep of trees',
  sampled: 'sampled graphs',
  search: 'guided search',
  given: 'given graphs',
};

const OWN_CLAIMS = 'Our own claims, which are not in the paper';

/**
 * A claim goes under the first title whose pattern matches its field `where`, such as "Section 2.3,
 * Case 1". A claim from "Sections 2 and 3, throughout" belongs to the definition of the problem,
 * and so to Section 1. The second pattern also accepts "Sections 1 and 2.2". The last pattern
 * matches everything.
 */
const GROUPS: readonly [pattern: RegExp, title: string][] = [
  [/^Section 1$|^Section.*throughout/, 'Section 1: the problem'],
  [/^Section[^,]*2\.[12]/, 'Sections 2.1 and 2.2: the two matchings'],
  [/^Section 2\.3/, 'Section 2.3: saving singletons'],
  [/^Section 2\.4/, 'Section 2.4: the fewest singletons'],
  [/^Section 3/, 'Section 3: merges, tokens and the ratio'],
  [/^/, OWN_CLAIMS],
];

/** A text of more characters than this would crowd out the rest of a report. */
const LONGEST_TEXT = 1500;

/** Shortens a very long text, such as the edges of a large graph. Only the JSON keeps it whole. */
export function abridged(text: string): string {
  if (text.length <= LONGEST_TEXT) return text;
  return `${text.slice(0, LONGEST_TEXT)}… (cut short: see report.json)`;
}

/** Writes a number with commas between the thousands, whatever the user's locale. */
export function formatNumber(value: number): string {
  return value.toLocaleString('en-US');
}

/** Writes the ratio "1/1" as "1". */
export function plainRatio(ratio: string): string {
  return ratio.replace(/\/1$/, '');
}

/**
 * The first of the largest ratios of the algorithm's number of paths to the optimum. A report lists
 * ratios by their number of vertices.
 */
export function worstOf(ratios: readonly WorstRatio[]): WorstRatio | undefined {
  return ratios.find((candidate) => !ratios.some(({ ratio }) => isWorse(ratio, candidate.ratio)));
}

function groupOf({ where }: { where: string }): string | undefined {
  return GROUPS.find(([pattern]) => pattern.test(where))?.[1];
}

/** Whether a claim is our own, and so must not be presented as the paper's. */
export function isOurs(claim: ClaimResult): boolean {
  return groupOf(claim) === OWN_CLAIMS;
}

/** Groups the claims by the section of the paper, with our own last. No group is empty. */
export function bySection<T extends { where: string }>(claims: readonly T[]): [string, T[]][] {
  return GROUPS.flatMap(([, title]) => {
    const members = claims.filter((claim) => groupOf(claim) === title);
    return members.length > 0 ? [[title, members]] : [];
  });
}

/**
 * The id of the control (a deliberate error) that the run used, if any. It is read from the option
 * `--control` in the command, since `tripath check` records it only there.
 */
export function controlOf({ command }: Report): string | undefined {
  return /--control[ =](\S+)/.exec(command)?.[1];
}

/** Says what kind of run this was, and whether a deliberate error was put into it. */
export function scopeInWords(report: Report): string {
  const control = controlOf(report);
  const warning = ` It checked the control ${control}, a deliberate error, so it is meant to fail.`;
  return `${kindOfRun(report)}.${control === undefined ? '' : warning}`;
}

/**
 * How many graphs the user gave. The three fields count the graphs on which the algorithm was
 * checked with every way of breaking its ties, with a sample of the ways, and with only our
 * solver's way.
 */
export function graphCount({ everyRun, sampledRuns, referenceRun }: Checked): number {
  return everyRun + sampledRuns + referenceRun;
}

function kindOfRun(report: Report): string {
  const { scope, checked, shard, verdict, settings } = report;
  if (checked !== undefined) {
    return `A check of ${countOf(graphCount(checked), 'given graph')}, not the full gate`;
  }
  if (shard !== undefined && shard.count > 1) {
    return `Shard ${shard.index}/${shard.count}, which is only one part of a run`;
  }
  if (verdict === 'incomplete') return 'The run did not finish its work, so it is not a pass';
  // `foreign` is set if another version of tripath ran the shards that this version merged.
  if (report.foreign) return 'These shards were run by another version of the code';
  // `otherCode` is set if the run resumed work that another version had saved.
  if (report.otherCode) return 'Part of this run was done by another version of the code';
  const isFormalTier = settings?.tiers.join() === 'formal' && settings.claims === undefined;
  if (isFormalTier) return 'Only the proofs in Coq were checked, and the tests did not run';
  return scope === 'full' ? 'The full gate ran' : 'Only a part of the gate ran';
}

/** Counts the claims by their status, as in "40 hold, 1 refuted". */
export function tallyInWords({ claims }: Report): string {
  const counts = ['holds', 'refuted', 'unexercised'].flatMap((status) => {
    const count = claims.filter((claim) => claim.status === status).length;
    return count === 0 ? [] : countOf(count, status, status === 'holds' ? 'hold' : status);
  });
  return counts.join(', ');
}

/** What a summary says about one of the paper's two theorems. */
export interface TheoremSummary {
  readonly name: string;
  readonly claim: ClaimResult;
  /** How strongly this run establishes the theorem, in a few words. */
  readonly outcome: string;
  readonly details: string;
  /** For Theorem 1 only: says that the paper's proof has a gap. */
  readonly gap?: string;
}

/**
 * The summaries of the paper's theorems that were part of the run. Theorem 1 says that the
 * algorithm leaves the fewest one-vertex paths, and Theorem 2 that it is within 13/9 of the
 * optimum.
 */
export function mainTheorems(report: Report): TheoremSummary[] {
  return report.claims.flatMap((claim) => {
    const number = /^theorem-(\d)$/.exec(claim.id)?.[1];
    if (number === undefined) return [];
    const repair = claim.evidence.formal
      ? 'Coq checked a different proof.'
      : 'We have a different proof in Coq, which this run did not check.';
    const gap = number === '1' ? `The published proof has a gap. ${repair}` : undefined;
    const [outcome, details] = outcomeOf(claim, report);
    return [{ name: `Theorem ${number}`, claim, outcome, details, gap }];
  });
}

function outcomeOf(claim: ClaimResult, report: Report): [outcome: string, details: string] {
  const { status } = claim;
  if (status === 'refuted') return ['REFUTED.', 'This report has a counterexample.'];
  if (status === 'unexercised') return ['Unexercised.', 'This run says nothing about it.'];
  // Each field describes one kind of evidence. `formal` is a proof in Coq, and `proved` is a proof
  // that our TypeScript checks. The others are tests, such as "exhaustive to 8" and "sampled".
  const { formal, proved, ...ofTests } = evidenceInWords(claim, report);
  const tests = Object.values(ofTests).join(', ');
  if (formal) {
    const ofCode = tests && ` Tests of our code: ${tests}.`;
    return ['Proved by Coq in this run,', `for every graph and however ties are broken.${ofCode}`];
  }
  // Of the two theorems, only Theorem 2 can have `proved`, and its text is "proved from Eqs. 4–6".
  // That proof assumes the equations, so the sentence is "It is derived from Eqs. 4–6, which this
  // run did not prove."
  const details = [
    tests && `Tests: ${tests}.`,
    proved && `It is ${proved.replace('proved', 'derived')}, which this run did not prove.`,
  ];
  const outcome = tests ? 'Holds in every test; not proved' : 'Not proved';
  return [`${outcome} in this run.`, details.filter(Boolean).join(' ')];
}

/** Says that some claims of the run are ours, or returns `undefined` if none is. */
export function ownClaimsInWords({ claims }: Report): string | undefined {
  const ours = claims.filter(isOurs);
  if (ours.length === 0) return undefined;
  const proved = ours.filter(({ evidence }) => evidence.formal).length;
  const hasRatio = ours.some(({ id }) => id === 'thirteen-tenths');
  return (
    `This report has ${countOf(ours.length, 'claim')} of our own` +
    `${hasRatio ? ', including the ratio 13/10 for an algorithm of ours' : ''}. Our claims are not ` +
    `in the paper and are not peer reviewed. Coq proved ${proved || 'none'} of them in this run.`
  );
}

/** Says how many theorems Coq proved. A supporting theorem is one that belongs to no claim. */
export function provedInWords({ coq, theorems, supporting }: FormalResult): string {
  if (theorems.length + supporting.length === 0) return 'Coq proved nothing in this run.';
  const more = countOf(supporting.length, 'supporting theorem');
  return `Coq ${coq} proved ${countOf(theorems.length, 'claim')} and ${more}, with no axiom.`;
}

/** Everything that Coq checked, a few sentences for each kind of check. */
export function coqInWords(formal: FormalResult): string[] {
  const { statementsDigest: digest, replay, comparisons = [] } = formal;
  const sentences = [provedInWords(formal)];
  if (digest) sentences.push(`The SHA-256 digest of the Coq statement files is ${digest}.`);
  if (replay) {
    // Coq checked three groups of recorded algorithm runs:
    // - `explorer` counts those from our search of all ways to break ties on small graphs. Together
    //   they produce every partition that the algorithm can return there, and `outputs` is the
    //   number of these partitions.
    // - `reference` counts those of our own solver, which breaks ties in one fixed way.
    // - `rejected` counts those of each solver that we made faulty on purpose.
    const { explorer, reference, rejected } = replay;
    const illegal = rejected.reduce((sum, { runs }) => sum + runs, 0);
    sentences.push(
      `Coq checked recorded runs of our TypeScript move by move. It accepted ` +
        `${formatNumber(explorer.accepted)} runs that reach the ${formatNumber(explorer.outputs)} ` +
        `outputs on all graphs of up to ${explorer.maxOrder} vertices, and ` +
        `${formatNumber(reference.accepted)} runs of our solver on up to ${reference.largestOrder} ` +
        `vertices. It rejected ${formatNumber(illegal)} runs of ` +
        `${countOf(rejected.length, 'deliberately faulty solver')}.`,
    );
  }
  return [...sentences, ...comparisons];
}

/**
 * Introduces the findings, which are the flaws that we found in the paper's text. A report lists
 * only those that have an example graph. The last sentence is about the one finding that has none,
 * `RUNNING_TIME` in `properties/findings`.
 */
export function findingsInWords({ findings }: Report): string {
  const confirmed = findings.filter((finding) => finding.confirmed).length;
  return (
    'These steps of the paper are wrong or imprecise as written, but none makes a result false. ' +
    `This run confirmed ${confirmed} of the ${findings.length} that have an example graph. ` +
    'One more is about the running time, which no single graph can show.'
  );
}

/** What this run left out, followed by what no run can check. */
export function notChecked(report: Report): string[] {
  const { claims, proofs, controls, formal, checked } = report;
  const idsOf = (some: readonly ClaimResult[]): string => some.map(({ id }) => id).join(', ');
  // This gives "all 40 claims" or "3 of the 40 claims", or false if none was left out.
  const leftOut = (ran: number, all: number, what: string): string | false =>
    ran < all && `${ran === 0 ? 'all' : `${all - ran} of the`} ${all} ${what}`;
  const claimsRun = CLAIMS.filter(({ id }) => claims.some((claim) => claim.id === id));
  const skipped = [
    leftOut(claimsRun.length, CLAIMS.length, 'claims'),
    !formal && 'the proofs in Coq',
    leftOut(proofs.length, PROOFS.length, 'proofs by cases'),
    leftOut(controls.length, CONTROLS.length, 'controls'),
  ].filter(Boolean);
  const unexercised = claims.filter(({ status }) => status === 'unexercised');
  // A case is undecided if its check lacked a value that it needs. The reason is a clause such as
  // "no optimum is known".
  const reasons = new Set(claims.flatMap(({ undecided }) => undecided.map(({ reason }) => reason)));
  const undecidedCases = [...reasons].map((reason) => {
    const some = claims.filter(({ undecided }) => undecided.some((each) => each.reason === reason));
    // The gate expects some undecided cases. The user of `check` needs to know the claims.
    const affected = checked ? idsOf(some) : countOf(some.length, 'claim');
    return `Where ${reason}, a case is undecided and is not counted. This affects ${affected}.`;
  });
  return [
    skipped.length > 0 && `This run left out ${skipped.join('; ')}.`,
    unexercised.length > 0 && `These claims were never tested: ${idsOf(unexercised)}.`,
    ...undecidedCases,
    'The running times are not proved. The full gate only counts our solver’s operations on ' +
      'growing graphs, and does not check the faster matching algorithm that the paper cites.',
    'No program can check that our statements, in words or in Coq, say what the paper says. ' +
      'Only you, the reader, can compare them with the paper.',
    // The claim `tightness` says that on some graph, the tight instance, the algorithm can return
    // 13/9 times the fewest paths. The paper draws such a graph as its Fig. 9.
    claims.some(({ id }) => id === 'tightness') &&
      'Our tight instance is a reconstruction of Fig. 9 from the counts in its caption. ' +
        'It has not been compared with the published figure.',
  ].filter((sentence) => sentence !== false);
}
