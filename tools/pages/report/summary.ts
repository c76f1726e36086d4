/**
 * Writes the summary at the top of the HTML report. A reader must be able to print and keep it
 * without the rest of the report. The summary of a passing run must fit on two printed pages, which
 * `report-page.e2e.ts` tests.
 *
 * On a screen, counterexamples come straight after the verdict. In print, the styles move them and
 * the user's graphs to the end of the summary, so that they cannot push it off those two pages.
 *
 * - The verdict says whether the run of the checks passed. The page calls the full set of checks
 *   "the gate".
 * - A claim is a mathematical statement that tripath checks.
 * - A finding is a flaw in the text of the paper that tripath implements. Its grade says how
 *   serious it is, from `gap` (a proof needs a new argument) down to `wording`.
 * - A control is a deliberate error that the tests must catch, and an audit is a test of our code.
 * - The report's field `formal` says what the proof assistant Coq proved, if it was run.
 */
import { GRADES } from '../../../properties/findings/finding';
import { withRunningTimeFinding } from '../../../properties/findings/registry';
import { countOf } from '../../../src/printable';
import { CITATION, PAPER } from '../../runner/report/citation';
import type { ReportWithSources } from '../../runner/report/with-sources';
import type { ClaimResult, Report } from '../../runner/report/report';
import { markup, type Content, type Markup } from '../markup';
import { claimLinks, evidenceBadge, fieldList, list, section } from './elements';
import { MEANINGS, strongestEvidence } from './evidence';
import { givenGraphs, witnessFigure } from './graph-figures';
import * as wording from './wording';

/**
 * When and from what source the page was written. The report's JSON file leaves these out, so that
 * equal runs give equal files.
 */
export interface Origin {
  readonly date?: string;
  /** The git commit of tripath, if it ran from a clone. */
  readonly commit?: string;
}

/** The signs tell the verdicts apart without colour. */
const VERDICT_SIGNS = { pass: '✓', fail: '✕', incomplete: '…' };

/** The verdict. The pass of a partial run must not look like the pass of all the checks. */
export function headline({ verdict, scope }: Report): string {
  return verdict === 'pass' && scope !== 'full' ? 'PASS (partial)' : verdict.toUpperCase();
}

export async function summary(report: ReportWithSources, origin: Origin): Promise<Markup> {
  const whyNoPass = report.verdict === 'fail' ? 'Why it fails' : 'Why it is not finished';
  return markup`<div id="summary">${[
    banner(report, origin),
    await counterexamples(report),
    section('problems', whyNoPass, list(report.problems.map(wording.abridged))),
    markup`<p id="paper"><b>The paper.</b> ${CITATION} <a href="https://doi.org/${PAPER.doi}">doi:${PAPER.doi}</a></p>`,
    theoremCards(report),
    await givenGraphs(report),
    section('basis', 'What the verdict rests on', verdictBasis(report)),
    section('not-checked', 'What was not checked', list(wording.notChecked(report))),
    section('overview', 'The claims, and the strongest evidence for each', claimOverview(report)),
    section('flaws', 'Flaws in the paper’s text', findingOverview(report)),
    section('reproduce', 'To reproduce this report', reproduction(report, origin)),
  ]}</div>`;
}

function banner(report: Report, { date }: Origin): Markup {
  const { verdict, scope, claims, formal } = report;
  const tally = `Claims: ${wording.tallyInWords(report)}.`;
  return markup`<header class="verdict ${verdict} ${scope}">${[
    markup`<p class="soft">tripath: a check of the 13/9-approximation for minimum 3-path partition${date && ` · ${date}`}</p>`,
    markup`<h1>${VERDICT_SIGNS[verdict]} ${headline(report)}</h1>`,
    markup`<p>${wording.scopeInWords(report)} ${claims.length > 0 && tally} ${formal && wording.provedInWords(formal)}</p>`,
  ]}</header>`;
}

/**
 * A section for each claim that has a witness, a graph on which it fails. The smallest graph comes
 * first, since it is the easiest to follow.
 */
async function counterexamples({ claims }: Report): Promise<Content> {
  const refuted = claims
    .flatMap(({ witness, ...claim }) => (witness ? [{ ...claim, witness }] : []))
    .sort((a, b) => a.witness.vertices - b.witness.vertices);
  const sections = refuted.map(async ({ id, statement, where, witness }) => {
    const heading = markup`<h2>Counterexample to ${claimLinks([id], claims)}</h2>`;
    return markup`<section class="counterexample">${heading}<p>${statement} <span class="soft">(${where})</span></p>${await witnessFigure(witness)}</section>`;
  });
  return Promise.all(sections);
}

/** A box for each of the paper's two theorems, saying how well this run establishes it. */
function theoremCards(report: Report): Markup {
  // Only one finding has the grade `gap`, and it is about the proof of Theorem 1. The summary of
  // that theorem has a field, also named `gap`, with a sentence that says so. Its card ends with
  // that sentence and this link to the finding.
  const gapId = report.findings.find(({ grade }) => grade === 'gap')?.id;
  const link = gapId && markup`See the finding <a href="#finding-${gapId}">${gapId}</a>.`;
  const cards = wording.mainTheorems(report).map(({ name, claim, outcome, details, gap }) => {
    return markup`<div class="card">${[
      markup`<h3><a href="#claim-${claim.id}">${name}</a></h3><p>${claim.statement}</p>`,
      markup`<p><b>${outcome}</b> ${details}</p>`,
      gap && markup`<p class="note">${gap} ${link}</p>`,
    ]}</div>`;
  });
  const ownClaims = wording.ownClaimsInWords(report);
  return markup`<section id="theorems"><div class="cards">${cards}</div>${[
    ownClaims && markup`<p><b>Beyond the paper.</b> ${ownClaims}</p>`,
    report.formal === undefined && markup`<p>${wording.HOW_TO_PROVE}</p>`,
    markup`<p class="soft small">APPROX is the paper’s algorithm, and Algorithm A is its first three steps. Q is its partition, Q* is an optimal one, and a singleton is a path of one vertex. A claim is a statement that tripath checks, and the gate is the whole set of its tests.</p>`,
  ]}</section>`;
}

/**
 * Lists what the verdict rests on: notes on the run, the worst ratio, the controls and the audits.
 */
function verdictBasis({ notes, formal, ratios, controls, audits = [] }: Report): Content {
  const worst = wording.worstOf(ratios);
  const caught = controls.filter((control) => control.caught).length;
  const passed = audits.filter((audit) => audit.holds).length;
  const items = [
    ...notes,
    formal?.theorems.some(({ note }) => note) &&
      'Where a Coq theorem says more or less than its claim, a note under the theorem says so.',
    worst &&
      markup`The worst ratio |Q| / |Q*| in the tests was ${wording.plainRatio(worst.ratio)}.`,
    controls.length > 0 &&
      markup`The tests caught <a href="#controls">${caught} of ${controls.length} controls</a>, which are errors that we added on purpose.`,
    audits.length > 0 &&
      markup`<a href="#audits">${passed} of ${audits.length} audits</a> passed. ${wording.WHAT_AN_AUDIT_IS}`,
  ];
  return list(items.filter(Boolean));
}

/** Lists every claim with a sign for its evidence, and then explains the signs that occur. */
function claimOverview(report: Report): Content {
  const entry = (claim: ClaimResult): Markup =>
    markup`<a href="#claim-${claim.id}">${evidenceBadge({ ...strongestEvidence(claim, report), words: claim.id })}</a> `;
  const groups = wording
    .bySection(report.claims)
    .map(([title, claims]) => markup`<h3>${title}</h3><p>${claims.map(entry)}</p>`);
  const all = report.claims.map((claim) => strongestEvidence(claim, report));
  const key = Object.entries(MEANINGS).flatMap(([level, meaning]) => {
    const atLevel = all.filter((each) => each.level === level);
    if (atLevel.length === 0) return [];
    return markup`${evidenceBadge(atLevel[0])} ${countOf(atLevel.length, 'claim')}: ${meaning}.`;
  });
  return groups.length > 0 && [groups, list(key)];
}

function findingOverview(report: Report): Content {
  const entries = withRunningTimeFinding(report.findings).map(
    ({ id, grade, where, slip: mistake }) =>
      markup`<a href="#finding-${id}">${id}</a> <span class="badge">${grade}</span> ${where}. ${grade !== 'wording' && mistake}`,
  );
  const grades = Object.entries(GRADES).map(([grade, meaning]) => `${grade} (${meaning})`);
  const intro = markup`<p>${wording.findingsInWords(report)} The grades are: ${grades.join('; ')}.</p>`;
  return report.findings.length > 0 && [intro, list(entries)];
}

function reproduction(report: Report, { commit }: Origin): Markup {
  const { command, seed, version, fingerprint, formal } = report;
  const digest = formal?.statementsDigest;
  return fieldList({
    Command: markup`<code>${wording.abridged(command)}</code>`,
    Program: `tripath ${version}, with seed ${seed}`,
    Commit: commit && markup`<code>${commit}</code>`,
    Fingerprint: markup`<code>${fingerprint}</code>, a hash of the code that ran`,
    Statements: digest && markup`<code>${digest}</code>, the SHA-256 digest of the Coq statements`,
    Results: 'The same results are in report.json and junit.xml, beside this file.',
  });
}
