/** The first screen of the page: the verdict, what it rests on, and what was not checked. */
import { CITATION, PAPER } from '../../runner/report/citation';
import type { Report } from '../../runner/report/report';
import { CLAIMS } from '../../../properties/claims/registry';
import { CONTROLS } from '../../../properties/controls/registry';
import { byGrade } from '../../../properties/findings/registry';
import { PROOFS } from '../../../properties/case-analysis/registry';
import { countOf } from '../../../src/printable';
import { markup, type Content, type Markup } from '../markup';
import { abridged } from './abridge';
import { anchorOf, claimLinks, list, type Section } from './parts';
import { badge, LOOKS, standingOf } from './standing';
import { witnessFigure } from './witness-figure';
import { controlOf, extentOf, HOW_TO_PROVE, strengthOf, theoremsOf } from './wording';

const SIGNS = { pass: '✓', fail: '✕', incomplete: '…' };

/** A narrowed pass must not look like the pass of the whole gate. */
export function headline({ verdict, scope }: Report): string {
  return verdict === 'pass' && scope !== 'full' ? 'PASS (partial)' : verdict.toUpperCase();
}

export function banner(report: Report): Markup {
  const { verdict, scope, claims, command, seed, version, fingerprint } = report;
  const control = controlOf(report);
  const tally = (['refuted', 'holds', 'unexercised'] as const)
    .map((status) => [claims.filter((claim) => claim.status === status).length, status] as const)
    .filter(([number]) => number > 0)
    .map(([number, status]) => `${number} ${status === 'holds' ? 'held' : status}`);
  return markup`<header class="verdict ${verdict} ${scope}">${[
    markup`<p class="soft">tripath: the 13/9-approximation of minimum 3-path partition, checked</p>`,
    markup`<h1>${SIGNS[verdict]} ${headline(report)}</h1>`,
    markup`<p>${extentOf(report)}. ${claims.length > 0 && `Of ${countOf(claims.length, 'statement')}: ${tally.join(', ')}.`}</p>`,
    control &&
      markup`<p><b>This is a drill.</b> The control ${control} stands in for the real thing, and is meant to fail.</p>`,
    markup`<p class="soft"><code>${abridged(command)}</code> · seed ${seed} · version ${version} · fingerprint ${fingerprint}</p>`,
  ]}</header>`;
}

/** The two theorems, and how strongly this run establishes each. */
export function theorems(report: Report): Content {
  const entries = theoremsOf(report).map(([name, claim]) => {
    const [brief, rest] = strengthOf(claim, report);
    return markup`<div class="card"><h3><a href="#${anchorOf(claim.id)}">${name}</a></h3><p>${claim.statement}</p><p><b>${brief}</b> ${rest}</p></div>`;
  });
  const pointer = report.formal === undefined && markup`<p class="soft">${HOW_TO_PROVE}</p>`;
  return markup`<section id="theorems"><div class="cards">${entries}</div>${pointer}</section>`;
}

/** Names the paper. The DOI is a link, which a reader offline can still copy. */
export function citation(): Markup {
  return markup`<p id="paper"><b>The paper.</b> ${CITATION} <a href="https://doi.org/${PAPER.doi}">doi:${PAPER.doi}</a></p>`;
}

/** The smallest first, since it is the easiest to follow. */
export async function counterexamples({ claims }: Report): Promise<Content> {
  const refuted = claims
    .flatMap(({ witness, ...claim }) => (witness ? [{ ...claim, witness }] : []))
    .sort((a, b) => a.witness.vertices - b.witness.vertices);
  const cards = refuted.map(async ({ id, statement, where, witness }) => {
    return markup`<section class="counterexample">${[
      markup`<h2>Counterexample to ${claimLinks([id], claims)}</h2>`,
      markup`<p>${statement} <span class="soft">(${where})</span></p>`,
      await witnessFigure(witness),
    ]}</section>`;
  });
  return Promise.all(cards);
}

export function problems({ problems: all, verdict }: Report): Content {
  const title = verdict === 'fail' ? 'Why it fails' : 'Why it is not finished';
  return (
    all.length > 0 &&
    markup`<section id="problems"><h2>${title}</h2>${list(all.map(abridged))}</section>`
  );
}

export function basis(report: Report): Section {
  const content = markup`<div class="halves">${[
    markup`<div>${list(report.notes)}${gaps(report)}</div>`,
    markup`<div class="tally">${[gradeRows(report), selfTests(report)]}</div>`,
  ]}</div>`;
  return { id: 'basis', title: 'What the verdict rests on', content };
}

/** How many claims have each standing as their strongest. It is also the key to the badges. */
function gradeRows(report: Report): Markup[] {
  const grades = Object.keys(LOOKS);
  const standings = report.claims
    .map((claim) => standingOf(claim, report))
    .sort((a, b) => grades.indexOf(a.grade) - grades.indexOf(b.grade));
  return [...new Set(standings.map(({ words }) => words))].map((words) => {
    const alike = standings.filter((standing) => standing.words === words);
    return tallyRow(alike.length, badge(alike[0]), LOOKS[alike[0].grade].meaning);
  });
}

function selfTests({ controls, audits = [], findings }: Report): Content {
  const caught = controls.filter((control) => control.caught).length;
  const confirmed = findings.filter((finding) => finding.confirmed).length;
  const grades = byGrade(findings).map(([grade, names]) => `${names.length} ${grade}`);
  return [
    controls.length > 0 &&
      tallyRow(
        caught,
        markup`<a href="#controls">of ${controls.length} controls caught</a>`,
        'faults put in on purpose, which show that the gate can fail',
      ),
    audits.length > 0 &&
      tallyRow(
        audits.filter(({ holds }) => holds).length,
        markup`<a href="#audits">of ${audits.length} audits passed</a>`,
        'tests of our own code',
      ),
    findings.length > 0 &&
      tallyRow(
        confirmed,
        markup`<a href="#findings">of ${findings.length} witnesses of findings confirmed</a>`,
        `none refutes a result; with the one that can have no witness: ${grades.join(', ')}`,
      ),
  ];
}

function tallyRow(number: number, name: Markup, meaning: string): Markup {
  return markup`<b>${number}</b><div>${name} <span class="soft">${meaning}</span></div>`;
}

function undecidedCases(claims: Report['claims']): string[] {
  const reasons = claims.flatMap(({ undecided }) => undecided.map(({ reason }) => reason));
  return [...new Set(reasons)].map((reason) => {
    const affected = countOf(reasons.filter((each) => each === reason).length, 'statement');
    return `Cases where ${reason}, for ${affected}. They are listed as undecided, and do not count as checked.`;
  });
}

/** What the project can check and this run did not. */
function gaps({ claims, proofs, controls, formal }: Report): Content {
  const absent = CLAIMS.filter(({ id }) => !claims.some((claim) => claim.id === id));
  const unexercised = claims.filter(({ status }) => status === 'unexercised').map(({ id }) => id);

  const notRun = (ran: number, all: number, what: string): Content =>
    ran < all && `Not run: ${ran === 0 ? 'all' : `${all - ran} of the`} ${all} ${what}.`;
  const items = [
    notRun(CLAIMS.length - absent.length, CLAIMS.length, 'statements'),
    formal === undefined && 'Not run: the proofs in Coq.',
    notRun(proofs.length, PROOFS.length, 'proofs by cases'),
    notRun(controls.length, CONTROLS.length, 'controls'),
    unexercised.length > 0 && markup`Unexercised: ${claimLinks(unexercised, claims)}.`,
    ...undecidedCases(claims),
  ].filter((item) => item !== false);
  return items.length > 0 && markup`<h3>What was not checked</h3>${list(items)}`;
}
