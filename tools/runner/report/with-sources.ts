/**
 * Adds to a report what a reader needs who has neither tripath nor its source: the citation of the
 * paper, the source of the code that checks each claim, and the Coq files that say what the
 * theorems mean.
 *
 * The sources are read from the files beside `dist/`. In a clone, build first, as `npm run verify`
 * does, or they may be newer than the code that ran.
 */
import { pinnedFiles, statementsDigest } from '../../prove/pin';
import { withImports } from '../../prove/sources';
import { checkerOf, sourceFile, type Checker, type SourceFile } from './checker-sources';
import { CITATION, PAPER } from './citation';
import { fingerprint } from '../fingerprint';
import type { GivenGraph } from './given-graphs';
import type { ClaimResult, Report } from './report';

export interface ClaimWithSource extends ClaimResult {
  readonly checker?: Checker;
}

/** A report as the commands print and write it. */
export interface ReportWithSources extends Report {
  readonly paper?: typeof PAPER & { readonly citation: string };
  readonly claims: readonly ClaimWithSource[];
  /** The files of checking code that the checkers import. */
  readonly helpers?: readonly SourceFile[];
  /** If Coq ran: the files that state its theorems, and the files that those import. */
  readonly statementFiles?: readonly SourceFile[];
  /** From `check`: the first few graphs that are small enough to draw. */
  readonly given?: readonly GivenGraph[];
}

/** If another version of the code did the work, our sources do not describe it and are left out. */
export function withSources(report: ReportWithSources): ReportWithSources {
  const paper = { citation: CITATION, ...PAPER };
  if (report.fingerprint !== fingerprint()) return { ...report, paper };
  const claims = report.claims.map((claim) => ({ ...claim, checker: checkerOf(claim.id) }));
  const helpers = new Set(claims.flatMap(({ checker }) => checker?.helpers ?? []));
  const statementFiles = report.formal && statementFilesWith(report.formal.statementsDigest);
  return { ...report, claims, paper, helpers: [...helpers].sort().map(sourceFile), statementFiles };
}

/**
 * Our Coq statement files, each after its imports, if they have the digest that the run recorded.
 */
function statementFilesWith(digest?: string): SourceFile[] | undefined {
  if (digest === undefined) return undefined;
  const files = pinnedFiles();
  if (statementsDigest(files) !== digest) return undefined;
  // Starting from Section 3 puts the paper's statements before our own.
  const modules = withImports(files, ['Section3Statements', ...files.keys()]);
  return [...modules].map((module) => sourceFile(`properties/coq/${module}.v`));
}
