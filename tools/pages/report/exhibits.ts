/** The sections that come with drawn witnesses: proofs, findings and controls. */
import type { Report } from '../../runner/report/report';
import type { ControlResult } from '../../runner/evidence';
import { GRADES } from '../../../properties/findings/finding';
import { RUNNING_TIME, type FindingResult } from '../../../properties/findings/registry';
import type { ProofResult } from '../../../properties/case-analysis/registry';
import { markup, type Markup } from '../markup';
import { claimLinks, count, outcome, type Section } from './parts';
import { witnessFigure } from './witness-figure';
import { WHAT_A_CONTROL_IS } from './wording';

export async function proofList(report: Report): Promise<Section | undefined> {
  if (report.proofs.length === 0) return undefined;
  const content = [
    markup`<p class="soft">A program goes through finitely many cases. Why those cover every graph is an argument that it leaves to the reader; the proofs in Coq leave none. Each proof is also run without each of its hypotheses, and must then fail: the card of a hypothesis shows that failure.</p>`,
    await Promise.all(report.proofs.map((proof) => proofEntry(proof, report))),
  ];
  return { id: 'proofs', title: 'The proofs by cases', content };
}

async function proofEntry(proof: ProofResult, { claims }: Report): Promise<Markup> {
  const { claim, label, method, cases, leftToReader, holds, witness, hypotheses } = proof;
  return markup`<article class="proof">${[
    markup`<h3>${claimLinks([claim], claims)} ${outcome(holds, label, 'a case fails')}</h3>`,
    markup`<p>${method} <span class="soft">Cases: ${count(cases)}.</span></p>`,
    markup`<p class="reader"><b>Left to the reader.</b> ${leftToReader}</p>`,
    witness && (await witnessFigure(witness)),
    cards(await Promise.all(hypotheses.map(hypothesisCard))),
  ]}</article>\n`;
}

async function hypothesisCard({
  name,
  needed,
  witness,
}: ProofResult['hypotheses'][number]): Promise<Markup> {
  return markup`<div class="card">${[
    markup`<h4>Hypothesis: ${name} ${outcome(needed, 'needed', 'not needed')}</h4>`,
    witness && (await witnessFigure(witness)),
  ]}</div>`;
}

export async function findingList({ findings }: Report): Promise<Section | undefined> {
  if (findings.length === 0) return undefined;
  const grades = Object.keys(GRADES);
  const meanings = Object.entries(GRADES).map(
    ([grade, meaning]) => markup` <b>${grade}</b>: ${meaning}.`,
  );
  const heaviestFirst = [...findings, RUNNING_TIME].toSorted(
    (a, b) => grades.indexOf(a.grade) - grades.indexOf(b.grade),
  );
  const content = [
    markup`<p class="soft">Steps of the paper that are wrong or loose as written, although the results that they serve stand. Every run checks each witness again. The grades are${meanings}</p>`,
    cards(await Promise.all(heaviestFirst.map(findingCard))),
  ];
  return { id: 'findings', title: 'The findings', content };
}

async function findingCard(finding: FindingResult | typeof RUNNING_TIME): Promise<Markup> {
  const { grade, where, slip, repair } = finding;
  const checked = 'witness' in finding ? finding : undefined;
  return markup`<article class="card">${[
    markup`<h3>${checked?.id ?? 'The running time'} <span class="badge">${grade}</span> ${checked && outcome(checked.confirmed, 'confirmed', 'not confirmed')}</h3>`,
    markup`<p class="soft small">${where}</p><p>${slip}</p><p><b>Repair.</b> ${repair}</p>`,
    checked
      ? await witnessFigure(checked.witness, 'at issue')
      : markup`<p class="soft">This is about growth, so no graph is a witness and no run checks it.</p>`,
  ]}</article>\n`;
}

export async function controlList(report: Report): Promise<Section | undefined> {
  if (report.controls.length === 0) return undefined;
  const missedFirst = report.controls.toSorted((a, b) => Number(a.caught) - Number(b.caught));
  const content = [
    markup`<p class="soft">${WHAT_A_CONTROL_IS} None comes with a witness: the gate’s own search found each of these.</p>`,
    cards(await Promise.all(missedFirst.map((control) => controlCard(control, report)))),
  ];
  return { id: 'controls', title: 'The controls', content };
}

async function controlCard(control: ControlResult, { claims }: Report): Promise<Markup> {
  const { id, kind, description, driver, claim, caught, witness } = control;
  const target = claim !== id && [' · must refute ', claimLinks([claim], claims)];
  return markup`<article class="card">${[
    markup`<h3>${id} ${outcome(caught, 'caught', 'got through')}</h3>`,
    markup`<p class="soft small">${kind}${target} · driver: ${driver}</p><p>${description}</p>`,
    witness && (await witnessFigure(witness)),
  ]}</article>\n`;
}

function cards(parts: readonly Markup[]): Markup {
  return markup`<div class="cards">${parts}</div>`;
}
