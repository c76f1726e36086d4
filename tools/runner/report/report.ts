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

/** How one claim fared. */
export interface ClaimResult extends Pick<Claim, 'id' | 'where' | 'statement' | 'uses'> {
  readonly status: 'holds' | 'refuted' | 'unexercised';
  /** How often its premise was met and its conclusion checked. */
  readonly exercised: number;
  /** The same, by kind of evidence. `formal` is its theorem, and `replayed` runs that Coq accepted. */
  readonly evidence: Partial<Record<EvidenceKind | 'formal' | 'replayed', number>>;
  /** Its named cases. Only the full gate enforces the minimums. */
  readonly cases: readonly { name: string; met: number; minimum: number }[];
  readonly undecided: readonly { reason: string; count: number }[];
  /** What its demonstration measured. */
  readonly figures?: readonly string[];
  readonly witness?: Witness;
}

/** How many of a user's graphs were examined in each way. */
export interface Checked {
  everyRun: number;
  sampledRuns: number;
  referenceRun: number;
}

/** The result of `verify`, `check` or `merge`. It holds no timing, so equal runs give equal bytes. */
export interface Report {
  readonly formatVersion: typeof FORMAT_VERSION;
  readonly verdict: 'pass' | 'fail' | 'incomplete';
  readonly scope: 'full' | 'partial';
  readonly seed: number;
  /** The version of tripath. */
  readonly version: string;
  /** A hash of the code that did the work; "unrecorded" for shards of the first release. */
  readonly fingerprint: string;
  /** From `merge`: set if that is not the code that made this report. */
  readonly foreign?: true;
  /** The fingerprints of other code, if some of the work was resumed from its checkpoint. */
  readonly otherCode?: readonly string[];
  /** The command that reproduces the report. */
  readonly command: string;
  /** Every reason why the verdict is not `pass`. */
  readonly problems: readonly string[];
  /** What the verdict rests on, and what it does not show. */
  readonly notes: readonly string[];
  readonly claims: readonly ClaimResult[];
  readonly proofs: readonly ProofResult[];
  readonly controls: readonly ControlResult[];
  /** The tests of our own code, if any ran. */
  readonly audits?: readonly AuditResult[];
  readonly findings: readonly FindingResult[];
  readonly census: readonly CensusRow[];
  readonly ratios: readonly WorstRatio[];
  /** What Coq checked in this run, if the formal tier was part of it. */
  readonly formal?: FormalResult;
  /** Where the watchdog ended the run, if it did. */
  readonly stalled?: Stall;
  /** From `verify` and `merge`. */
  readonly settings?: Settings;
  /** From those two: whether all the work that the settings ask for is in this report. */
  readonly whole?: boolean;
  /** From `check`. */
  readonly checked?: Checked;
  /** From one shard: what `merge` needs. */
  readonly shard?: Shard & { readonly finished: boolean; readonly evidence: Evidence };
}

/** The parts of a report that follow from the evidence alone. */
export type Results = Pick<
  Report,
  'claims' | 'proofs' | 'controls' | 'audits' | 'findings' | 'census' | 'ratios' | 'formal'
>;

/** Puts evidence in a fixed order, whatever the order in which it came. */
export function resultsOf(claims: readonly Claim[], evidence: Evidence): Results {
  const byName = (a: string, b: string): number => a.localeCompare(b, 'en');
  // A solver that throws refutes partition-valid, whichever claims are on trial.
  const alsoRefuted = CLAIMS.filter(
    ({ id }) => id in evidence.witnesses && !claims.some((claim) => claim.id === id),
  );
  const audits = evidence.audits.toSorted((a, b) => byName(a.id, b.id));
  return {
    claims: [...alsoRefuted, ...claims].map((claim) => resultOf(claim, evidence)),
    proofs: PROOFS.flatMap(({ claim }) => evidence.proofs.filter((proof) => proof.claim === claim)),
    controls: CONTROLS.flatMap(({ id }) =>
      evidence.controls.filter((control) => control.id === id),
    ),
    audits: audits.length > 0 ? audits : undefined,
    findings: FINDINGS.map(recheck),
    census: evidence.census.toSorted((a, b) => byName(a.class, b.class) || a.n - b.n),
    ratios: evidence.ratios.toSorted((a, b) => byName(a.source, b.source) || a.n - b.n),
    formal: evidence.formal,
  };
}

function resultOf(
  { id, where, statement, uses, cases = {} }: Claim,
  evidence: Evidence,
): ClaimResult {
  const tally = evidence.tallies[id] ?? { kinds: {}, cases: {}, undecided: {} };
  const counts = [
    ...inCoq(id, evidence.formal),
    ...EVIDENCE_KINDS.map((kind) => [kind, tally.kinds[kind]] as const),
  ].filter(([, count]) => count > 0);
  const exercised = counts.reduce((sum, [, count]) => sum + count, 0);
  const witness: Witness | undefined = evidence.witnesses[id];
  return {
    id,
    status: witness ? 'refuted' : exercised > 0 ? 'holds' : 'unexercised',
    exercised,
    where,
    statement,
    uses,
    evidence: Object.fromEntries(counts),
    cases: Object.entries(cases).map(([name, minimum]) => ({
      name,
      met: tally.cases[name] ?? 0,
      minimum,
    })),
    undecided: Object.keys(tally.undecided)
      .sort()
      .map((reason) => ({ reason, count: tally.undecided[reason] })),
    figures: evidence.figures[id],
    witness,
  };
}

function inCoq(id: string, formal?: FormalResult): (readonly [string, number])[] {
  const theorems = formal?.theorems.filter(({ claim }) => claim === id).length ?? 0;
  // After a fault, Coq may have rejected other runs, or its checker may not be proved sound.
  const isReplayed = id === REPLAY_CLAIM && formal?.faults.length === 0;
  const runs = isReplayed ? (formal.replay?.reference.accepted ?? 0) : 0;
  return [
    ['formal', theorems],
    ['replayed', runs],
  ];
}

/** What a report says about the run, beside its results. */
export interface Circumstances extends Pick<Report, 'scope' | 'seed' | 'command' | 'notes'> {
  /** Reasons to fail. They outrank being unfinished: a counterexample stands whatever is left. */
  readonly failures: readonly string[];
  /** Why the work is not all done, if it is not. */
  readonly unfinished: readonly string[];
}

/** Passes the verdict. */
export function buildReport(results: Results, circumstances: Circumstances): Report {
  const { scope, seed, command, notes, failures, unfinished } = circumstances;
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
