/**
 * Turns the evidence that the jobs gathered into the gate's report, with its verdict. A plain run,
 * a shard, a merge of shards and a control all get their verdicts from `conclude`.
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
import { commandFor, isFull, trialFor, type Settings } from '../runner/settings';

/** How a run differs from a complete, unsharded run of this code. */
export interface RunStatus {
  /** The reasons why some of the work was not done. */
  readonly unfinished?: readonly string[];
  readonly shard?: Shard;
  /** The fingerprint (the hash) of the code that did the work. */
  readonly code?: string;
  /** The ids of the claims that its report lists. Other code is judged on these claims alone. */
  readonly listedClaims?: readonly string[];
}

/** Builds the report of a run of the gate, or of one shard of a run. */
export function conclude(settings: Settings, evidence: Evidence, status: RunStatus = {}): Report {
  const { unfinished = [], shard, code = fingerprint(), listedClaims } = status;
  const isForeign = code !== fingerprint();
  const claims = trialFor(settings).claims.filter(
    ({ id }) => !isForeign || id in evidence.tallies || listedClaims?.includes(id),
  );
  const results = resultsOf(claims, evidence);
  const isPart = shard !== undefined && shard.count > 1;
  const scope = isFull(settings) && !isPart ? 'full' : 'partial';
  const isWhole = unfinished.length === 0 && !isPart;
  const failures = problems.refutations(results);
  // Sampling stops at a refutation, so after one the counts are low for a reason already given.
  if (isWhole && failures.length === 0) failures.push(...wrongCounts(settings, results, code));
  const otherCode = evidence.otherCode.toSorted();
  const report = buildReport(results, {
    scope,
    seed: settings.seed,
    command: commandFor(settings, shard),
    notes: [...notesOn(settings, results, isWhole), ...notesOnCode(code, otherCode)],
    failures,
    unfinished:
      isWhole && failures.length === 0 ? problems.omissions(results, settings) : unfinished,
  });
  // The audit "verdict" tests the code above, so its failure must not depend on that code.
  const verdictAudit = evidence.audits.find(({ id }) => id === VERDICT_AUDIT.id);
  return {
    ...report,
    verdict: verdictAudit?.problems.length ? 'fail' : report.verdict,
    fingerprint: code,
    foreign: isForeign ? true : undefined,
    otherCode: otherCode.length > 0 ? otherCode : undefined,
    settings,
    whole: isWhole,
    shard: shard && {
      index: shard.index,
      count: shard.count,
      finished: unfinished.length === 0,
      evidence,
    },
  };
}

/**
 * Checks the counts of a complete run. The census (the totals of a sweep) must equal that of an
 * independent program, and a full gate must reach every minimum count.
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

/** Other code is required to have run only the released jobs. The oldest release had no audits. */
function requiredOf(settings: Settings, code: string): problems.RequiredIds {
  const idsOf = (kind: string): string[] =>
    singleJobs(settings)
      .filter(({ key }) => code === fingerprint() || RELEASED_JOBS.includes(key))
      .flatMap(({ work }) => (work.kind === kind && 'id' in work ? work.id : []));
  const audits = code === UNRECORDED ? [] : idsOf('audit');
  return { proofs: idsOf('proof'), controls: idsOf('control'), audits };
}
