/** What a report needs, beside its results, to be read by someone who has nothing else. */
import { checkerOf, sourceFile, type Checker, type SourceFile } from './checker-sources';
import { CITATION, PAPER } from './citation';
import { fingerprint } from '../fingerprint';
import type { GivenGraph } from './given-graphs';
import type { ClaimResult, Report } from './report';

export interface FiledClaim extends ClaimResult {
  readonly checker?: Checker;
}

/** A report as the commands print and write it. */
export interface FiledReport extends Report {
  readonly paper?: typeof PAPER & { readonly citation: string };
  readonly claims: readonly FiledClaim[];
  /** The files that the checkers name as their helpers. */
  readonly helpers?: readonly SourceFile[];
  /** From `check`: the first few graphs that are small enough to draw. */
  readonly given?: readonly GivenGraph[];
}

/** Adds the citation and the checkers. Shards that other code ran get none of today's source. */
export function filed(report: FiledReport): FiledReport {
  const paper = { citation: CITATION, ...PAPER };
  if (report.fingerprint !== fingerprint()) return { ...report, paper };
  const claims = report.claims.map((claim) => ({ ...claim, checker: checkerOf(claim.id) }));
  const helpers = new Set(claims.flatMap(({ checker }) => checker?.helpers ?? []));
  return { ...report, claims, paper, helpers: [...helpers].sort().map(sourceFile) };
}
