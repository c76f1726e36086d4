/**
 * Builds the report of the gate (`tripath verify`, which checks all the mathematical claims), with
 * its verdict, from the evidence that its jobs gathered.
 *
 * Every verdict of the gate comes from `conclude`: for an ordinary run, for a shard (one part of a
 * divided run), for shards that are joined again, and for a control (a deliberate error that must
 * fail). Stored work may come from another version of tripath, which is recognised by its
 * fingerprint, a hash of the code.
 *
 * These fields of the report say how much the verdict covers:
 * - `scope` is `full` if no flag narrowed the gate and this is not one shard of several;
 * - `whole` is true if all the work that the settings ask for is in this report;
 * - `foreign` is true if another version did all the work, and this one only joined the shards;
 * - `otherCode` lists the other versions from whose checkpoints some of the work was resumed.
 */
import type { Shard } from '../../exhaustive/graph-enum';
import { censusMismatches } from '../../exhaustive/independent-census';
import type { Evidence } from '../runner/evidence';
import * as problems from '../runner/report/problems';
import { fingerprint } from '../runner/fingerprint';
import { RELEASED_JOBS, UNRECORDED } from './earlier-releases';
import { familiesOf, singleJobs, VERDICT_AUDIT } from './jobs';
import { notesOn, notesOnCode } from '../runner/report/notes';
import { buildReport, resultsOf, type Report, type Results } from '../runner/report/report';
import { commandFor, isFull, suiteFor, type Settings } from '../runner/settings';

/** How a run differs from a complete, unsharded run of this code. */
export interface RunStatus {
  /** The reasons why some of the work was not done. */
  readonly unfinished?: readonly string[];
  readonly shard?: Shard;
  /** The fingerprint (the hash) of the code that did the work. */
  readonly code?: string;
  /** The ids of the claims in the stored reports. Another version may lack the newer claims. */
  readonly listedClaims?: readonly string[];
}

/** Builds the report of a run of the gate, or of one shard of a run. */
export function conclude(settings: Settings, evidence: Evidence, status: RunStatus = {}): Report {
  const { unfinished = [], shard, code = fingerprint(), listedClaims } = status;
  const isOtherVersion = code !== fingerprint();
  const claims = suiteFor(settings).claims.filter(
    ({ id }) => !isOtherVersion || id in evidence.tallies || listedClaims?.includes(id),
  );
  const results = resultsOf(claims, evidence);
  const isOneOfSeveral = shard !== undefined && shard.count > 1;
  const scope = isFull(settings) && !isOneOfSeveral ? 'full' : 'partial';
  const finished = unfinished.length === 0;
  const isComplete = finished && !isOneOfSeveral;
  const failures = problems.refutations(results);
  // Sampling stops when a claim is refuted, so low counts are then not a separate problem.
  if (isComplete && failures.length === 0) failures.push(...wrongCounts(settings, results, code));
  // A complete run that found nothing wrong is still incomplete if it never tested what was asked.
  const isClean = isComplete && failures.length === 0;
  const otherCode = evidence.otherCode.toSorted();
  const report = buildReport(results, {
    scope,
    seed: settings.seed,
    command: commandFor(settings, shard),
    notes: [...notesOn(settings, results, isComplete), ...notesOnCode(code, otherCode)],
    failures,
    unfinished: isClean ? problems.omissions(results, settings) : unfinished,
  });
  // `verdict-audit.ts` tests the code above, so its failure must not rely on that code to be seen.
  const verdictAudit = evidence.audits.find(({ id }) => id === VERDICT_AUDIT.id);
  return {
    ...report,
    verdict: verdictAudit?.problems.length ? 'fail' : report.verdict,
    fingerprint: code,
    foreign: isOtherVersion ? true : undefined,
    otherCode: otherCode.length > 0 ? otherCode : undefined,
    settings,
    whole: isComplete,
    shard: shard && { index: shard.index, count: shard.count, finished, evidence },
  };
}

/**
 * Checks the counts of a complete run. The census (totals over all graphs of a class and order)
 * must equal the totals from an independent program. If no option narrowed the run, each claim must
 * also have been tested a minimum number of times.
 */
function wrongCounts(settings: Settings, results: Results, code: string): string[] {
  const { control, tieBreaks, sweep } = settings;
  const found = problems.miscounts(results, familiesOf(settings));
  if (control === undefined && found.length === 0) {
    found.push(...censusMismatches(results.census, { tieBreaks, maxDegree: sweep?.maxDegree }));
  }
  if (isFull(settings)) found.push(...problems.weaknesses(results, requiredOf(settings, code)));
  return found;
}

/**
 * The proofs, controls and audits (tests of our own code) that a full run must include. Another
 * version need only have run the jobs of earlier releases, and the oldest release had no audits.
 */
function requiredOf(settings: Settings, code: string): problems.RequiredIds {
  const idsOf = (kind: string): string[] =>
    singleJobs(settings)
      .filter(({ key }) => code === fingerprint() || RELEASED_JOBS.includes(key))
      .flatMap(({ work }) => (work.kind === kind && 'id' in work ? work.id : []));
  const audits = code === UNRECORDED ? [] : idsOf('audit');
  return { proofs: idsOf('proof'), controls: idsOf('control'), audits };
}
