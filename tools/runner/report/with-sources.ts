/**
 * Adds to a report the material for a reader who has neither tripath nor its source: the citation
 * of the paper that tripath implements, the source of the code that checks each claim (mathematical
 * statement), and the Coq files that state the proved theorems.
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
  /**
   * For the command `tripath check`: the first few of the user's graphs that are small enough to
   * draw.
   */
  readonly given?: readonly GivenGraph[];
}

/**
 * Returns the report with the citation and the sources. If its fingerprint (the hash of the code)
 * shows that another version did the work, only the citation is added.
 */
export function withSources(report: ReportWithSources): ReportWithSources {
  const paper = { citation: CITATION, ...PAPER };
  if (report.fingerprint !== fingerprint()) return { ...report, paper };
  const claims = report.claims.map((claim) => ({ ...claim, checker: checkerOf(claim.id) }));
  const helpers = new Set(claims.flatMap(({ checker }) => checker?.helpers ?? []));
  const statementFiles = report.formal && statementFilesWith(report.formal.statementsDigest);
  return { ...report, claims, paper, helpers: [...helpers].sort().map(sourceFile), statementFiles };
}

/**
 * Returns the Coq files that state the theorems, each after its imports. Returns undefined unless
 * their hash equals `digest`, the hash that the run recorded.
 */
function statementFilesWith(digest?: string): SourceFile[] | undefined {
  if (digest === undefined) return undefined;
  // The pinned files are the Coq files that state the theorems. `digest` is their recorded hash.
  const files = pinnedFiles();
  if (statementsDigest(files) !== digest) return undefined;
  // Starting from the paper's Section 3 puts its statements before those that tripath adds.
  const modules = withImports(files, ['Section3Statements', ...files.keys()]);
  return [...modules]
    .filter((module) => files.has(module))
    .map((module) => sourceFile(`properties/coq/${module}.v`));
}
