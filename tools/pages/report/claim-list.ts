/**
 * Writes the section of the HTML report that lists each claim, a mathematical statement that
 * tripath checks. An entry has the claim's theorem in the proof assistant Coq, how often the claim
 * was tested, and the source of its checker, the code that tests it. A second section has the
 * source of the files that the checkers import, called helpers. Most claims are about an algorithm
 * that partitions a graph into short paths. The solver is our implementation of it, and a run is
 * one way in which it can break its ties.
 *
 * The page calls the command `tripath verify` "the gate". "The full gate" is that command with no
 * option that restricts it to some claims or some tests.
 *
 * The CSS class `soft` gives text a paler colour, and `whole` keeps a phrase on one line.
 */
import type { Checker } from '../../runner/report/checker-sources';
import type { ClaimWithSource, ReportWithSources } from '../../runner/report/with-sources';
import type { ClaimResult, Report } from '../../runner/report/report';
import { markup, type Content, type Markup } from '../markup';
import type { CoqLinks } from './coq-links';
import { claimLinks, codeBlock, evidenceBadge, joined, list } from './elements';
import { evidenceInWords, strongestEvidence } from './evidence';
import { bySection, formatNumber } from './wording';

export function claimList(report: ReportWithSources, links: CoqLinks): Content {
  const enforced =
    report.scope === 'full'
      ? 'The gate fails if a case occurs fewer times than its minimum.'
      : 'Only the full gate enforces their minimum counts.';
  return [
    markup`<p class="soft">A test is counted only if the claim’s premise was true in it. The cases are situations that the tests should include. ${enforced}</p>`,
    bySection(report.claims).map(([title, claims]) => [
      markup`<h3 class="group">${title}</h3>`,
      claims.map((claim) => claimEntry(claim, report, links)),
    ]),
  ];
}

function claimEntry(claim: ClaimWithSource, report: Report, links: CoqLinks): Markup {
  // `figures` are lines of text with the numbers that the claim's tests measured.
  const { id, statement, where, uses, figures = [], checker } = claim;
  const theorem = report.formal?.theorems.find((each) => each.claim === id);
  const note = theorem?.note && markup`<p class="note small">${theorem.note}</p>`;
  return markup`<article class="claim" id="claim-${id}"><div>${[
    markup`<h4>${id} ${evidenceBadge(strongestEvidence(claim, report))}</h4>`,
    markup`<p>${statement}</p>`,
    theorem &&
      markup`<div class="theorem">${links.theorem(theorem.name, theorem.statement)}${note}</div>`,
    markup`<p class="soft small">${where}${uses.length > 0 && [' · uses ', claimLinks(uses, report.claims)]}</p>`,
    markup`<div class="small">${list(figures)}</div>`,
  ]}</div>${testCounts(claim, report)}${checker && checkerSource(checker)}</article>\n`;
}

function checkerSource({ path, source, helpers }: Checker): Markup {
  const links = helpers.map((helper) => markup`<a href="#file-${helper}">${helper}</a>`);
  const imports = links.length > 0 && markup`<p>It imports ${joined(links, ', ')}.</p>`;
  return markup`<details class="small"><summary>Checker: <code>${path}</code></summary>${codeBlock(source)}${imports}</details>`;
}

/**
 * A table of how often a claim was checked. It has three groups of rows:
 * - Each kind of evidence has a row. Examples are a proof in Coq, tests of every small graph, and
 *   tests of sampled graphs. The badge beside the claim's id shows the strongest kind.
 * - Each case, a situation that the tests should include, has a row. `met` is how often it
 *   occurred.
 * - A test is undecided if it lacked a value that it needs to tell whether the claim holds. Each
 *   reason, such as "no optimum is known", has a row.
 */
function testCounts(claim: ClaimResult, report: Report): Markup {
  const { exercised, evidence, cases, undecided } = claim;
  // `exercised` is the sum of the counts in `evidence`, where `formal` counts proofs in Coq. A
  // proof meets no cases, so the cases are left out if there is no other evidence.
  const isOnlyProved = exercised === evidence.formal;
  // `evidenceInWords` keeps the order of the keys of `evidence`, so the two lists correspond.
  const words = Object.values(evidenceInWords(claim, report));
  const row = (count: number, what: Content): Markup =>
    markup`<span class="number">${formatNumber(count)}</span><span>${what}</span>`;
  const caseRow = ({ name, met, minimum }: ClaimResult['cases'][number]): Markup => {
    const least = formatNumber(minimum);
    const remark =
      met < minimum ? markup`<b>below the minimum of ${least}</b>` : `minimum ${least}`;
    return row(met, markup`case: ${name} <span class="soft whole">(${remark})</span>`);
  };
  return markup`<div class="counts small">${[
    exercised === 0 && row(0, 'checks'),
    Object.values(evidence).map((count, i) => row(count, words[i])),
    !isOnlyProved && cases.map(caseRow),
    undecided.map(({ reason, count }) => row(count, markup`<i>undecided, where ${reason}</i>`)),
  ]}</div>`;
}

export function helperList({ helpers = [] }: ReportWithSources): Content {
  if (helpers.length === 0) return undefined;
  return [
    markup`<p class="soft">These files do part of the checkers’ work. The report does not include the solver, the searches for an optimum, or the code that lists every run.</p>`,
    helpers.map(
      ({ path, source }) =>
        markup`<details id="file-${path}"><summary><code>${path}</code></summary>${codeBlock(source)}</details>\n`,
    ),
  ];
}
