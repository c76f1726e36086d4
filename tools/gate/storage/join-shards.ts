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

/** A message names no more missing shards than this. */
const MOST_NAMED = 20;

/**
 * Joins the reports of shards into the report that one unsharded run gives. `emptyFiles` are what
 * a shell leaves of shards that were killed before they reported.
 */
export function joinShards(
  shards: readonly NamedShard[],
  emptyFiles: readonly string[] = [],
): Report {
  const unfinished = emptyFiles.map((file) => `${file} is empty: its shard has not finished`);
  const [first] = shards;
  if (first === undefined) {
    const report = conclude({ ...fullGate(DEFAULT_SEED), tiers: [] }, noEvidence(), { unfinished });
    return { ...report, command: 'tripath merge', settings: undefined };
  }
  const {
    settings,
    version,
    fingerprint: code,
    shard: { count },
  } = first.report;
  const evidence = noEvidence();
  const fileOf = new Map<number, string>();
  for (const { file, report } of shards) {
    const { index, finished } = report.shard;
    if (runOf(report) !== runOf(first.report)) {
      throw new InputError(
        `${file} is from ${runOf(report)}, but ${first.file} is from ${runOf(first.report)}` +
          (report.fingerprint === code
            ? ''
            : '; run every shard again with one code, from its checkpoint if it has one'),
      );
    }
    if (fileOf.has(index)) {
      throw new InputError(
        `shard ${index}/${count} is repeated: in ${fileOf.get(index)} and in ${file}`,
      );
    }
    fileOf.set(index, file);
    if (!finished) unfinished.push(`shard ${index}/${count} is unfinished`);
    addEvidence(evidence, report.shard.evidence);
  }
  for (const { file, report } of shards) {
    const fault = contradictionIn(report.shard.evidence, settings) ?? unfoundedIn(report);
    if (fault !== undefined) throw new InputError(`${file}: ${fault}`);
  }
  const missing = Array.from({ length: count }, (_, i) => i).filter((index) => !fileOf.has(index));
  if (missing.length > 0) {
    const named =
      missing.slice(0, MOST_NAMED).join(', ') + (missing.length > MOST_NAMED ? ', …' : '');
    unfinished.push(`missing ${missing.length} of ${count} shards: ${named}`);
  }
  const listedClaims = shards.flatMap(({ report }) => report.claims.map(({ id }) => id));
  return { ...conclude(settings, evidence, { unfinished, code, listedClaims }), version };
}

function runOf({ settings, version, fingerprint, shard }: ShardReport): string {
  return `"${commandFor(settings)}" in ${shard.count} shards, version ${version}, code ${fingerprint}`;
}

/** The merged report comes from the evidence alone, so a shard may say nothing else. */
function unfoundedIn(report: ShardReport): string | undefined {
  const { settings, shard, verdict, fingerprint: code } = report;
  const listedClaims = report.claims.map(({ id }) => id);
  const due = conclude(settings, shard.evidence, { shard, code, listedClaims });
  const figuresOf = (each: ShardReport | Report): Record<string, unknown> => {
    const { seed, command, census, ratios, proofs, controls, audits, formal } = each;
    const claims = each.claims
      .filter(({ status, exercised }) => status !== 'unexercised' || exercised > 0)
      .map(({ id, status, exercised, evidence }) => ({ id, status, exercised, evidence }));
    return JSON.parse(
      JSON.stringify({ seed, command, claims, census, ratios, proofs, controls, audits, formal }),
    );
  };
  const [said, found] = [figuresOf(report), figuresOf(due)];
  const part = Object.keys({ ...said, ...found }).find(
    (key) => !isDeepStrictEqual(said[key], found[key]),
  );
  if (part !== undefined) return `its evidence does not bear out its "${part}"`;
  const complains =
    verdict !== 'pass' ||
    report.problems.length > 0 ||
    report.findings.some(({ confirmed }) => !confirmed);
  if (!complains || !shard.finished || due.verdict !== 'pass') return undefined;
  return `it reports a problem ("${report.problems[0] ?? verdict}") that its evidence does not bear out`;
}
