/**
 * Builds the report of `tripath verify`, with its verdict, from the evidence (counts and failures)
 * that its jobs gathered while they checked the claims, which are mathematical statements.
 *
 * Every verdict comes from `conclude`: for an ordinary run, for a shard (one part of a divided
 * run), for shards that are joined again, and for a control (a deliberate error that must fail).
 * Stored work may come from another version of tripath, which is recognised by its fingerprint, a
 * hash of the code.
 *
 * These fields of the report say how much the verdict covers:
 * - `scope` is `full` if no flag limited what is checked and this is not one shard of several;
 * - `whole` is true if no job is unfinished and this is not one shard of several;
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

/** How a run differs from one that this version did to the end, without shards. */
export interface RunStatus {
  /** The reasons why some of the work was not done. */
  readonly unfinished?: readonly string[];
  readonly shard?: Shard;
  /** The fingerprint of the version that did the work. */
  readonly doneBy?: string;
  /** The ids of the claims in the stored reports. Another version may lack the newer claims. */
  readonly listedClaims?: readonly string[];
}

/** Builds the report of a run, or of one shard of a run. */
export function conclude(settings: Settings, evidence: Evidence, status: RunStatus = {}): Report {
  const { unfinished = [], shard, doneBy = fingerprint(), listedClaims } = status;
  const isOtherVersion = doneBy !== fingerprint();
  // If another version did the work, this drops the claims that it did not have: those that its
  // reports do not list, and that have no entry in `tallies`, the counts of checks for each claim.
  const claims = suiteFor(settings).claims.filter(
    ({ id }) => !isOtherVersion || id in evidence.tallies || listedClaims?.includes(id),
  );
  const results = resultsOf(claims, evidence);
  const isOneOfSeveral = shard !== undefined && shard.count > 1;
  const scope = isFull(settings) && !isOneOfSeveral ? 'full' : 'partial';
  const finished = unfinished.length === 0;
  const hasAllJobs = finished && !isOneOfSeveral;
  const failures = problems.refutations(results);
  // Sampling stops when a claim is refuted, so low counts are then not a separate problem.
  if (hasAllJobs && failures.length === 0) failures.push(...wrongCounts(settings, results, doneBy));
  const foundNothingWrong = hasAllJobs && failures.length === 0;
  const resumedFrom = evidence.otherCode.toSorted();
  const report = buildReport(results, {
    scope,
    seed: settings.seed,
    command: commandFor(settings, shard),
    notes: [...notesOn(settings, results, hasAllJobs), ...notesOnCode(doneBy, resumedFrom)],
    failures,
    // A run with all its jobs and no failures still gets the verdict `incomplete` if it never
    // tested something that was asked for.
    unfinished: foundNothingWrong ? problems.omissions(results, settings) : unfinished,
  });
  // `verdict-audit.ts` tests the code above. If that test fails, the verdict is set here, because
  // the code above may be the faulty part.
  const verdictAudit = evidence.audits.find(({ id }) => id === VERDICT_AUDIT.id);
  return {
    ...report,
    verdict: verdictAudit?.problems.length ? 'fail' : report.verdict,
    fingerprint: doneBy,
    foreign: isOtherVersion ? true : undefined,
    otherCode: resumedFrom.length > 0 ? resumedFrom : undefined,
    settings,
    whole: hasAllJobs,
    shard: shard && { index: shard.index, count: shard.count, finished, evidence },
  };
}

/**
 * Checks the counts of a run that has all its work:
 * - The number of graphs of each class and order that it examined must be the published number.
 * - The census (totals over those graphs) must equal the totals from an independent program.
 * - If no flag limited the run, it must have tested each claim a minimum number of times, and must
 *   include all the jobs that `requiredOf` lists. `problems.weaknesses` describes each shortfall.
 */
function wrongCounts(settings: Settings, results: Results, doneBy: string): string[] {
  const { control, tieBreaks, sweep } = settings;
  const found = problems.miscounts(results, familiesOf(settings));
  if (control === undefined && found.length === 0) {
    found.push(...censusMismatches(results.census, { tieBreaks, maxDegree: sweep?.maxDegree }));
  }
  if (isFull(settings)) found.push(...problems.weaknesses(results, requiredOf(settings, doneBy)));
  return found;
}

/**
 * The proofs (programs that check a claim on finitely many cases), controls and audits (tests of
 * our own code) that a full run must include. Another version need only have run the jobs of
 * earlier releases. The oldest release, whose fingerprint is `UNRECORDED`, had no audits.
 */
function requiredOf(settings: Settings, doneBy: string): problems.RequiredIds {
  const idsOf = (kind: string): string[] =>
    singleJobs(settings)
      .filter(({ key }) => doneBy === fingerprint() || RELEASED_JOBS.includes(key))
      .flatMap(({ work }) => (work.kind === kind && 'id' in work ? work.id : []));
  const audits = doneBy === UNRECORDED ? [] : idsOf('audit');
  return { proofs: idsOf('proof'), controls: idsOf('control'), audits };
}
