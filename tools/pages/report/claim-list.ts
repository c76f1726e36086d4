/** Every claim, with all the counts behind its standing. */
import type { FiledClaim, FiledReport } from '../../runner/report/filed-report';
import type { ClaimResult, Report } from '../../runner/report/report';
import { markup, type Content, type Markup } from '../markup';
import { helperAnchor } from './own-code';
import { anchorOf, claimLinks, count, joined, list, type Section } from './parts';
import { sourceText } from './source-text';
import { badge, standingOf } from './standing';
import { evidenceInWords } from './wording';

export function claimList(report: FiledReport): Section {
  const enforced =
    report.scope === 'full'
      ? 'The gate fails if one is below its minimum.'
      : 'Only the full gate enforces the minimums.';
  const content = [
    markup`<p class="soft">A check counts only where the premise was met. Named cases are situations that the checks must meet. ${enforced}</p>`,
    report.claims.map((claim) => entry(claim, report)),
  ];
  return { id: 'claims', title: 'The statements', content };
}

function entry(claim: FiledClaim, report: Report): Markup {
  const { id, statement, where, uses, figures = [] } = claim;
  return markup`<article class="claim" id="${anchorOf(id)}"><div>${[
    markup`<h3>${id} ${badge(standingOf(claim, report))}</h3>`,
    markup`<p>${statement}</p>`,
    theorem(id, report),
    markup`<p class="soft small">${where}${uses.length > 0 && [' · uses ', claimLinks(uses, report.claims)]}</p>`,
    markup`<div class="small">${list(figures)}</div>`,
  ]}</div>${counts(claim, report)}${checker(claim)}</article>\n`;
}

function theorem(id: string, { formal }: Report): Content {
  const proved = formal?.theorems.find(({ claim }) => claim === id);
  return proved && sourceText(`Theorem ${proved.name} :\n${proved.statement}`, 'coq');
}

function checker({ checker: file }: FiledClaim): Content {
  if (file === undefined) return undefined;
  const links = file.helpers.map((path) => markup`<a href="#${helperAnchor(path)}">${path}</a>`);
  return markup`<details class="small"><summary>Checker: <code>${file.path}</code></summary>${[
    sourceText(file.source),
    links.length > 0 && markup`<p>Its helpers: ${joined(links, ', ')}</p>`,
  ]}</details>`;
}

function counts(claim: ClaimResult, report: Report): Markup {
  const words = evidenceInWords(claim, report);
  const caseRow = ({ name, met, minimum }: ClaimResult['cases'][number]): Markup => {
    const standard =
      met < minimum
        ? markup`<b>below the minimum of ${count(minimum)}</b>`
        : `minimum ${count(minimum)}`;
    return row(met, markup`case: ${name} <span class="soft whole">(${standard})</span>`);
  };
  return markup`<div class="counts small">${[
    claim.exercised === 0 && row(0, 'checks'),
    Object.values(claim.evidence).map((number, i) => row(number, words[i])),
    // Where only Coq ran, no test was there to meet a case.
    claim.exercised !== claim.evidence.formal && claim.cases.map(caseRow),
    claim.undecided.map(({ reason, count: number }) =>
      row(number, markup`<i>undecided, where ${reason}</i>`),
    ),
  ]}</div>`;
}

function row(number: number, what: Content): Markup {
  return markup`<span class="number">${count(number)}</span><span>${what}</span>`;
}
