/**
 * Writes the four sections of the HTML report that present each result in a box, called a card.
 *
 * - A proof by cases proves a claim (a statement that tripath checks) by trying finitely many
 *   cases.
 * - A finding is a flaw in the text of the paper that tripath implements.
 * - A control is a deliberate error that the tests must detect.
 * - An audit is a test of our own code.
 *
 * A card draws its witness, the graph that shows a failure.
 */
import type { ProofResult } from '../../../properties/case-analysis/registry';
import type { Witness } from '../../../properties/drivers/witness';
import { withRunningTimeFinding } from '../../../properties/findings/registry';
import type { Report } from '../../runner/report/report';
import { markup, type Content, type Markup } from '../markup';
import { claimLinks, list, outcomeBadge } from './elements';
import { witnessFigure } from './graph-figures';
import { abridged, formatNumber, WHAT_A_CONTROL_IS, WHAT_AN_AUDIT_IS } from './wording';

async function card(heading: Markup, body: Content, witness?: Witness): Promise<Markup> {
  return markup`<article class="card">${heading}${body}${witness && (await witnessFigure(witness))}</article>\n`;
}

/** Lays out cards in two columns, under an introduction. */
async function cardGrid(intro: Content, cards: readonly Promise<Markup>[]): Promise<Markup> {
  return markup`<p class="soft">${intro}</p><div class="cards">${await Promise.all(cards)}</div>`;
}

export async function proofList(report: Report): Promise<Content> {
  if (report.proofs.length === 0) return undefined;
  return [
    markup`<p class="soft">In each of these proofs, a program checks finitely many cases. You must check the argument that those cases cover every graph; the proofs in Coq need no such argument. Each proof is also run without each of its hypotheses, and must then fail. The cards show those failures.</p>`,
    await Promise.all(report.proofs.map((proof) => proofEntry(proof, report))),
  ];
}

async function proofEntry(proof: ProofResult, { claims }: Report): Promise<Markup> {
  // `label` names the kind of proof, such as "proved by cases".
  const { claim, label, method, cases, leftToReader, holds, witness } = proof;
  const hypotheses = proof.hypotheses.map(({ name, needed, witness: failure }) => {
    const heading = markup`<h4>Hypothesis: ${name} ${outcomeBadge(needed, 'needed', 'not needed')}</h4>`;
    return card(heading, undefined, failure);
  });
  return markup`<article class="proof">${[
    markup`<h3>${claimLinks([claim], claims)} ${outcomeBadge(holds, label, 'a case fails')}</h3>`,
    markup`<p>${method} <span class="soft">Cases: ${formatNumber(cases)}.</span></p>`,
    markup`<p class="note"><b>Left to the reader.</b> ${leftToReader}</p>`,
    witness && (await witnessFigure(witness)),
    markup`<div class="cards">${await Promise.all(hypotheses)}</div>`,
  ]}</article>\n`;
}

/** The findings, with the most serious first. */
export async function findingList({ findings }: Report): Promise<Content> {
  if (findings.length === 0) return undefined;
  const cards = withRunningTimeFinding(findings).map(async (finding) => {
    // `grade` says how serious the flaw is: `gap`, `minor` or `wording`.
    const { id, grade, where, slip: mistake, repair } = finding;
    // The finding about the running time is the only one with no witness.
    const checked = 'witness' in finding ? finding : undefined;
    const outcome = checked && outcomeBadge(checked.confirmed, 'confirmed', 'not confirmed');
    const heading = markup`<h3 id="finding-${id}">${id} <span class="badge">${grade}</span> ${outcome}</h3>`;
    const text = markup`<p class="soft small">${where}</p><p>${mistake}</p><p><b>Repair.</b> ${repair}</p>`;
    // The second argument of `witnessFigure` is the legend's name for the highlighted path.
    const example = checked
      ? await witnessFigure(checked.witness, 'path in question')
      : markup`<p class="soft">No single graph can show this, so no run checks it.</p>`;
    return card(heading, [text, example]);
  });
  const intro =
    'Each flaw is shown on a small graph, which every run checks again. The vertices have the ' +
    'paper’s names where it gives any. A label such as w1=w3 marks one vertex that has two names. ' +
    'Under each picture are the conditions that were checked.';
  return cardGrid(intro, cards);
}

/** The controls, with any that were missed first. */
export async function controlList({ controls, claims }: Report): Promise<Content> {
  if (controls.length === 0) return undefined;
  const sorted = controls.toSorted((a, b) => Number(a.caught) - Number(b.caught));
  const cards = sorted.map(({ id, kind, description, driver, claim, caught, witness }) => {
    // `claim` is the claim that must fail. If the control is itself a false claim, the ids are
    // equal and the heading has already named it.
    const target = claim !== id && [' · must be caught by ', claimLinks([claim], claims)];
    const heading = markup`<h3>${id} ${outcomeBadge(caught, 'caught', 'not caught')}</h3>`;
    const body = markup`<p class="soft small">${kind}${target} · kind of test: ${driver}</p><p>${description}</p>`;
    return card(heading, body, witness);
  });
  const intro = `${WHAT_A_CONTROL_IS} The graphs below were found during this run.`;
  return cardGrid(intro, cards);
}

/** The audits, with any that failed first. */
export async function auditList({ audits = [] }: Report): Promise<Content> {
  if (audits.length === 0) return undefined;
  const sorted = audits.toSorted((a, b) => Number(a.holds) - Number(b.holds));
  const cards = sorted.map(({ id, description, holds, cases, problems, figures = [], witness }) => {
    const body = [
      markup`<p>${description} <span class="soft">Checks: ${formatNumber(cases)}.</span></p>`,
      list(problems.map((problem) => markup`<b>${abridged(problem)}</b>`)),
      // `figures` are lines of text with the numbers that the audit measured.
      markup`<div class="small">${list(figures)}</div>`,
    ];
    return card(markup`<h3>${id} ${outcomeBadge(holds, 'passes', 'fails')}</h3>`, body, witness);
  });
  return cardGrid(WHAT_AN_AUDIT_IS, cards);
}
