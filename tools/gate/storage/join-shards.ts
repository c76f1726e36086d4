/**
 * Implements `tripath merge`. A run of `tripath verify`, which checks mathematical claims, can be
 * divided into parts, called shards. The JSON report of each shard carries the evidence (counts and
 * failures) that it gathered. This file checks that the given shards belong to one run, adds up
 * their evidence, and calls `conclude` to build the report of the whole run from the sum.
 *
 * A fingerprint is a hash of the code that did the work. A checkpoint is a file from which an
 * interrupted shard can resume.
 */
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../../src/input-error';
import { addEvidence, noEvidence } from '../../runner/evidence';
import { conclude } from '../conclude';
import { contradictionIn } from './contradictions';
import { DEFAULT_SEED } from '../../runner/defaults';
import type { Report } from '../../runner/report/report';
import { commandFor, fullGate } from '../../runner/settings';
import type { ShardReport } from './stored';

/** A shard's report, and the name by which errors refer to it. */
export interface NamedShard {
  readonly file: string;
  readonly report: ShardReport;
}

/** A message lists at most this many missing shards. */
const MAX_LISTED_SHARDS = 20;

/**
 * Returns the report that the same run would give without shards. `emptyFiles` names report files
 * that are empty, as the shell leaves them when a shard is killed. They make the run incomplete.
 */
export function joinShards(shards: readonly NamedShard[], emptyFiles: string[] = []): Report {
  const unfinished = emptyFiles.map((file) => `${file} is empty: its shard has not finished`);
  const [first] = shards;
  if (first === undefined) {
    // No shard can be read, so the settings are unknown. This builds an empty, incomplete report
    // from the default settings (`fullGate`) with no groups of checks (`tiers`) selected, and then
    // removes those settings.
    const report = conclude({ ...fullGate(DEFAULT_SEED), tiers: [] }, noEvidence(), { unfinished });
    return { ...report, command: 'tripath merge', settings: undefined };
  }
  const { settings, version, fingerprint } = first.report;
  const { count } = first.report.shard;
  const evidence = noEvidence();
  const fileOf = new Map<number, string>();
  for (const { file, report } of shards) {
    const { index, finished } = report.shard;
    requireSameRun({ file, report }, first);
    if (fileOf.has(index)) {
      const places = `in ${fileOf.get(index)} and in ${file}`;
      throw new InputError(`shard ${index}/${count} is repeated: ${places}`);
    }
    fileOf.set(index, file);
    if (!finished) unfinished.push(`shard ${index}/${count} is unfinished`);
    addEvidence(evidence, report.shard.evidence);
  }
  for (const { file, report } of shards) {
    const problem = contradictionIn(report.shard.evidence, settings) ?? mismatchIn(report);
    if (problem !== undefined) throw new InputError(`${file}: ${problem}`);
  }
  const missing = Array.from({ length: count }, (_, i) => i).filter((index) => !fileOf.has(index));
  if (missing.length > 0) {
    const listed = missing.slice(0, MAX_LISTED_SHARDS).join(', ');
    const ellipsis = missing.length > MAX_LISTED_SHARDS ? ', …' : '';
    unfinished.push(`missing ${missing.length} of ${count} shards: ${listed}${ellipsis}`);
  }
  // The shards may come from a version other than the one that is now merging them. The report must
  // then list only the claims of their version. The evidence does not show all of those, since it
  // has no entry for a claim that was never tested.
  const listedClaims = shards.flatMap(({ report }) => report.claims.map(({ id }) => id));
  return {
    ...conclude(settings, evidence, { unfinished, doneBy: fingerprint, listedClaims }),
    version,
  };
}

function requireSameRun({ file, report }: NamedShard, first: NamedShard): void {
  const [run, firstRun] = [runOf(report), runOf(first.report)];
  if (run === firstRun) return;
  const problem = `${file} is from ${run}, but ${first.file} is from ${firstRun}`;
  if (report.fingerprint === first.report.fingerprint) throw new InputError(problem);
  throw new InputError(
    `${problem}; run every shard again with the same version of tripath, from its checkpoint if it has one`,
  );
}

/** Describes the run to which a shard belongs. Shards can be merged only if this is the same. */
function runOf({ settings, version, fingerprint, shard }: ShardReport): string {
  return `"${commandFor(settings)}" in ${shard.count} shards, version ${version}, code ${fingerprint}`;
}

/**
 * Rebuilds a shard's report from its evidence, and describes the first difference from the stored
 * report, if there is one. The results of the merged report come from the evidence alone, so a
 * failure that appeared only in the rest of a shard's report would be lost.
 */
function mismatchIn(report: ShardReport): string | undefined {
  const { settings, shard, verdict, fingerprint } = report;
  const listedClaims = report.claims.map(({ id }) => id);
  const rebuilt = conclude(settings, shard.evidence, { shard, doneBy: fingerprint, listedClaims });
  const comparedFields = (each: ShardReport | Report): Record<string, unknown> => {
    // The fields from `census` to `formal` are sections of the report, each with one kind of
    // result.
    const { seed, command, census, ratios, proofs, controls, audits, formal } = each;
    // `exercised` is how often a claim was tested, and the claim's own `evidence` divides that
    // count by kind of test. Claims that were never tested are left out, since versions differ in
    // which they list. An entry whose status and count disagree is kept, so that it shows as a
    // difference.
    const claims = each.claims
      .filter(({ status, exercised }) => status !== 'unexercised' || exercised > 0)
      .map(({ id, status, exercised, evidence }) => ({ id, status, exercised, evidence }));
    const fields = { seed, command, claims, census, ratios, proofs, controls, audits, formal };
    // The round trip drops undefined fields, which a stored report cannot have.
    return JSON.parse(JSON.stringify(fields));
  };
  const [stored, found] = [comparedFields(report), comparedFields(rebuilt)];
  const names = Object.keys({ ...stored, ...found });
  const part = names.find((name) => !isDeepStrictEqual(stored[name], found[name]));
  if (part !== undefined) return `its evidence does not bear out its "${part}"`;
  // Finally, a finished shard whose evidence gives a pass must not report a problem. That includes
  // a finding (a known mistake in the paper's text) that its example no longer confirms.
  if (!shard.finished || rebuilt.verdict !== 'pass') return undefined;
  const allConfirmed = report.findings.every(({ confirmed }) => confirmed);
  if (verdict === 'pass' && report.problems.length === 0 && allConfirmed) return undefined;
  return `it reports a problem ("${report.problems[0] ?? verdict}") that its evidence does not bear out`;
}
