/**
 * Defines the report of the commands `verify`, `check` and `merge`, and builds it from the evidence
 * that their jobs gathered. These types are the public JSON format, so a field may be added but
 * never renamed or removed.
 *
 * A claim is a mathematical statement with code that tests it, and most claims come from the paper
 * that tripath implements. `verify`, also called the gate, checks the claims on graphs that it
 * generates, and `check` on a user's graphs. A run of `verify` can be divided into parts, called
 * shards, which `merge` joins. A witness is a graph on which a check failed.
 */
import type { Claim } from '../../../properties/claims/claim';
import { CLAIMS } from '../../../properties/claims/registry';
import { CONTROLS } from '../../../properties/controls/registry';
import { EVIDENCE_KINDS, type EvidenceKind } from '../../../properties/drivers/tally';
import type { Witness } from '../../../properties/drivers/witness';
import { FINDINGS, recheck, type FindingResult } from '../../../properties/findings/registry';
import { PROOFS, type ProofResult } from '../../../properties/case-analysis/registry';
import { VERSION } from '../../../src/api/version';
import type { CensusRow } from '../../../exhaustive/census';
import type { Shard } from '../../../exhaustive/graph-enum';
import type { AuditResult } from '../audit';
import type { ControlResult, Evidence, WorstRatio } from '../evidence';
import { fingerprint } from '../fingerprint';
import type { FormalResult } from '../../prove/result';
import { REPLAY_CLAIM } from '../../prove/theorems';
import type { Settings } from '../settings';
import type { Stall } from '../threads/stall';

/** The version of the report's JSON, and of the checkpoint's. */
export const FORMAT_VERSION = 1;

/** The outcome for one claim. */
export interface ClaimResult extends Pick<Claim, 'id' | 'where' | 'statement' | 'uses'> {
  /** A claim is `unexercised` if no input satisfied its premise. */
  readonly status: 'holds' | 'refuted' | 'unexercised';
  /** How often its premise was met and its conclusion checked. */
  readonly exercised: number;
  /**
   * `exercised`, divided by kind of evidence. `formal` counts theorems proved in Coq, and
   * `replayed` counts recorded runs of our solver that Coq accepted.
   */
  readonly evidence: Partial<Record<EvidenceKind | 'formal' | 'replayed', number>>;
  /**
   * How often the tests met each special situation that the claim names, and how often they must.
   * The minimums are enforced only if no flag limits `verify`.
   */
  readonly cases: readonly { name: string; met: number; minimum: number }[];
  /** How often a check could not be decided, for each reason. */
  readonly undecided: readonly { reason: string; count: number }[];
  /** Its measurements, as lines of text, if it is a claim that supplies its own test graphs. */
  readonly figures?: readonly string[];
  readonly witness?: Witness;
}

/**
 * How many of a user's graphs were examined with every way of breaking the algorithm's ties, with a
 * sample of the ways, and with only our solver's way.
 */
export interface Checked {
  everyRun: number;
  sampledRuns: number;
  referenceRun: number;
}

/** The parts of a report that follow from the evidence alone. */
export interface Results {
  readonly claims: readonly ClaimResult[];
  /** The proofs that our TypeScript does by going through finitely many cases. */
  readonly proofs: readonly ProofResult[];
  /** The deliberately false claims and faulty code that the gate had to catch. */
  readonly controls: readonly ControlResult[];
  /** The tests of our own code, if any ran. */
  readonly audits?: readonly AuditResult[];
  /** The flaws in the paper's text, each checked again on its example. */
  readonly findings: readonly FindingResult[];
  /**
   * A row for each set of graphs that were all examined, such as the trees of 9 vertices. It has
   * their number, and sums over them, such as the sum of their optima.
   */
  readonly census: readonly CensusRow[];
  /** The worst ratios of the number of paths returned to the fewest possible. */
  readonly ratios: readonly WorstRatio[];
  /** What Coq checked, if the run included the formal tier (the proofs in Coq). */
  readonly formal?: FormalResult;
}

/**
 * The result of `verify`, `check` or `merge`. It holds no timing, so equal runs give equal bytes.
 */
export interface Report extends Results {
  readonly formatVersion: typeof FORMAT_VERSION;
  readonly verdict: 'pass' | 'fail' | 'incomplete';
  /** This is `full` only if nothing of the default gate was left out, by a flag or by sharding. */
  readonly scope: 'full' | 'partial';
  readonly seed: number;
  /** The version of tripath. */
  readonly version: string;
  /** A hash of the code that did the work, or "unrecorded" for old shards that have none. */
  readonly fingerprint: string;
  /**
   * Set by `merge` if the shards were run by another version of tripath than the one that merges.
   */
  readonly foreign?: true;
  /** The fingerprints of other versions, if some of the work was resumed from their checkpoint. */
  readonly otherCode?: readonly string[];
  /** The command that reproduces the report. */
  readonly command: string;
  /** Every reason why the verdict is not `pass`. */
  readonly problems: readonly string[];
  /** Which evidence supports the verdict, and what it does not establish. */
  readonly notes: readonly string[];
  /** The job that was stopped because it made no progress, if there was one. */
  readonly stalled?: Stall;
  /** Present in the reports of `verify` and `merge`. */
  readonly settings?: Settings;
  /**
   * Whether all the work that `settings` asks for is here. One shard or a stopped run lacks some.
   */
  readonly whole?: boolean;
  /** Present in the reports of `check`. */
  readonly checked?: Checked;
  /** Present in the report of a shard (one part of a run). It holds what `merge` needs. */
  readonly shard?: Shard & { readonly finished: boolean; readonly evidence: Evidence };
}

/**
 * Builds the results for these claims, in an order that does not depend on the order of the jobs.
 */
export function resultsOf(claims: readonly Claim[], evidence: Evidence): Results {
  const byName = (a: string, b: string): number => a.localeCompare(b, 'en');
  // A solver that throws refutes the claim partition-valid, even if it was not selected.
  const alsoRefuted = CLAIMS.filter(
    ({ id }) => id in evidence.witnesses && !claims.some((claim) => claim.id === id),
  );
  const audits = evidence.audits.toSorted((a, b) => byName(a.id, b.id));
  return {
    claims: [...alsoRefuted, ...claims].map((claim) => resultOf(claim, evidence)),
    proofs: PROOFS.flatMap(({ claim }) => evidence.proofs.filter((proof) => proof.claim === claim)),
    controls: CONTROLS.flatMap(({ id }) => evidence.controls.filter((each) => each.id === id)),
    audits: audits.length > 0 ? audits : undefined,
    findings: FINDINGS.map(recheck),
    census: evidence.census.toSorted((a, b) => byName(a.class, b.class) || a.n - b.n),
    ratios: evidence.ratios.toSorted((a, b) => byName(a.source, b.source) || a.n - b.n),
    formal: evidence.formal,
  };
}

function resultOf(claim: Claim, evidence: Evidence): ClaimResult {
  const { id, where, statement, uses, cases = {} } = claim;
  const tally = evidence.tallies[id] ?? { kinds: {}, cases: {}, undecided: {} };
  const tested = EVIDENCE_KINDS.map((kind) => [kind, tally.kinds[kind]] as const);
  const fromCoq = Object.entries(countsFromCoq(id, evidence.formal));
  const counts = [...fromCoq, ...tested].filter(([, count]) => count > 0);
  const exercised = counts.reduce((sum, [, count]) => sum + count, 0);
  const witness: Witness | undefined = evidence.witnesses[id];
  const reasons = Object.keys(tally.undecided).sort();
  return {
    id,
    status: witness ? 'refuted' : exercised > 0 ? 'holds' : 'unexercised',
    exercised,
    where,
    statement,
    uses,
    evidence: Object.fromEntries(counts),
    cases: Object.entries(cases).map(([name, minimum]) => {
      return { name, met: tally.cases[name] ?? 0, minimum };
    }),
    undecided: reasons.map((reason) => ({ reason, count: tally.undecided[reason] })),
    figures: evidence.figures[id],
    witness,
  };
}

function countsFromCoq(id: string, formal?: FormalResult): ClaimResult['evidence'] {
  const theorems = formal?.theorems.filter(({ claim }) => claim === id).length ?? 0;
  // Replayed runs count only if the formal tier found nothing wrong. Otherwise Coq may have
  // rejected other runs, or the proof that its checker is sound may have failed.
  const isReplayed = id === REPLAY_CLAIM && formal?.faults.length === 0;
  const runs = isReplayed ? (formal.replay?.reference.accepted ?? 0) : 0;
  return { formal: theorems, replayed: runs };
}

/** What a report says about the run, beside its results. */
export interface RunSummary extends Pick<Report, 'scope' | 'seed' | 'command' | 'notes'> {
  /** The reasons to fail. A counterexample is valid even if work is left, so these come first. */
  readonly failures: readonly string[];
  /** Why the work is not all done, if it is not. */
  readonly unfinished: readonly string[];
}

/** Decides the verdict, and assembles the report. */
export function buildReport(results: Results, summary: RunSummary): Report {
  const { scope, seed, command, notes, failures, unfinished } = summary;
  const verdict = failures.length > 0 ? 'fail' : unfinished.length > 0 ? 'incomplete' : 'pass';
  const problems = [...failures, ...unfinished];
  return {
    formatVersion: FORMAT_VERSION,
    verdict,
    scope,
    seed,
    version: VERSION,
    fingerprint: fingerprint(),
    command,
    problems,
    notes,
    ...results,
  };
}
