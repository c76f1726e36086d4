/**
 * Writes the sections of the HTML report about the proof assistant Coq: what Coq checked, and the
 * statement files, which define every term that the theorems use. The theorem of a claim (a
 * statement that tripath also tests) is not here, because claim-list.ts puts it beside the claim.
 * A token is the unit of cost in the paper's proof of its approximation ratio.
 */
import type { ReplayCounts } from '../../prove/result';
import type { ReportWithSources } from '../../runner/report/with-sources';
import { markup, type Content, type Markup } from '../markup';
import type { CoqLinks } from './coq-links';
import { list, table } from './elements';
import { coqInWords, formatNumber } from './wording';

export function coqSection(report: ReportWithSources, links: CoqLinks): Content {
  const { formal, statementFiles } = report;
  if (formal === undefined) return undefined;
  const supporting = formal.supporting.map(
    ({ name, description, statement }) =>
      markup`<article class="proof theorem"><p>${description}</p>${links.theorem(name, statement)}</article>\n`,
  );
  const definitions = statementFiles
    ? markup`Each name in a theorem links to its definition in <a href="#statement-files">the statement files</a>. A name with no link is a variable, or comes from Coq’s standard library.`
    : 'The statement files are not included, because tripath cannot tell that its own copies are the ones that this run read.';
  return [
    list(coqInWords(formal)),
    markup`<p>The theorem of each claim is shown <a href="#claims">beside the claim’s words</a>, as Coq printed it. Coq counts tokens in thirds, so 4 stands for 4/3 tokens. ${definitions}</p>`,
    formal.replay && replayTables(formal.replay),
    supporting.length > 0 &&
      markup`<h3>Supporting theorems</h3><p class="soft">These belong to no claim. They are our own and are not in the paper, except for ratio_is_reached, which restates Fig. 9.</p>${supporting}`,
  ];
}

/**
 * Tabulates the replay, in which Coq checks recorded runs of our TypeScript against the paper's
 * rules. One table counts the accepted runs by the kinds of move (single changes that the algorithm
 * makes) that they use. The other counts the rejected runs of solvers that are faulty on purpose.
 */
function replayTables({ moves, rejected }: ReplayCounts): Markup {
  const moveRows = moves.map(({ kind, runs }) => [kind, formatNumber(runs)]);
  const faultRows = rejected.map(({ solver, step, runs }) => [solver, step, formatNumber(runs)]);
  return markup`<div class="halves">${[
    table(['kind of move', 'accepted runs that use it'], moveRows),
    table(['faulty solver', 'wrong step', 'runs rejected'], faultRows),
  ]}</div>`;
}

/** The section with the full text of the statement files, if the report includes them. */
export function coqFiles(report: ReportWithSources, links: CoqLinks): Content {
  if (report.statementFiles === undefined) return undefined;
  return [
    markup`<p class="soft">These are the files that this run read. They say what the theorems mean, so they are what you must compare with the paper. Theorems 1 and 2 need only the first file.</p>`,
    report.statementFiles.map(
      (file) =>
        markup`<details open=""><summary><code>${file.path}</code></summary>${links.file(file)}</details>\n`,
    ),
  ];
}
