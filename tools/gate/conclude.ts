import type { Shard } from '../../exhaustive/graph-enum';
import { censusMismatches } from '../../exhaustive/independent-census';
import type { Evidence } from '../runner/evidence';
import { losses, miscounts, omissions, refutations, weaknesses } from '../runner/report/faults';
import { fingerprint } from '../runner/fingerprint';
import { LATER_CLAIMS, UNRECORDED } from './first-release';
import { auditsOf, familiesOf } from './jobs';
import { notesOn, notesOnCode } from '../runner/report/notes';
import { buildReport, resultsOf, type Report } from '../runner/report/report';
import { commandFor, isFull, trialFor, type Settings } from '../runner/settings';

/** How a run came about, where it is not a whole and unbroken one by this code. */
export interface RunStatus {
  /** Why the work is not all done. */
  readonly unfinished?: readonly string[];
  readonly shard?: Shard;
  /** The fingerprint of the code that did it. */
  readonly code?: string;
}

/** The report of the gate, or of one shard of it, from all the evidence that was gathered. */
export function conclude(
  settings: Settings,
  evidence: Evidence,
  { unfinished = [], shard, code = fingerprint() }: RunStatus = {},
): Report {
  // The first release is held to the claims that it had. It had no audits.
  const isFirstRelease = code === UNRECORDED;
  const claims = trialFor(settings).claims.filter(
    ({ id }) => !(isFirstRelease && LATER_CLAIMS.includes(id)),
  );
  const results = resultsOf(claims, evidence);
  const isPart = shard !== undefined && shard.count > 1;
  const scope = isFull(settings) && !isPart ? 'full' : 'partial';
  const isWhole = unfinished.length === 0 && !isPart;
  const faults = refutations(results);
  // Sampling stops at a refutation, so counts that fall short after one would only be noise.
  if (isWhole && faults.length === 0) {
    faults.push(...miscounts(results, familiesOf(settings)));
    const { control, tieBreaks, sweep } = settings;
    if (control === undefined && faults.length === 0) {
      faults.push(...censusMismatches(results.census, { tieBreaks, maxDegree: sweep?.maxDegree }));
    }
    const audits = isFirstRelease ? [] : auditsOf(settings).map(({ id }) => id);
    if (scope === 'full') faults.push(...weaknesses(results, audits));
    if (scope === 'full' && !isFirstRelease) faults.push(...losses(results));
  }
  const otherCode = evidence.otherCode.toSorted();
  const report = buildReport(results, {
    scope,
    seed: settings.seed,
    command: commandFor(settings, shard),
    notes: [...notesOn(settings, results, isWhole), ...notesOnCode(code, otherCode)],
    faults,
    unfinished: isWhole && faults.length === 0 ? omissions(results, settings) : unfinished,
  });
  return {
    ...report,
    fingerprint: code,
    foreign: code === fingerprint() ? undefined : true,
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
