/** The sections that tie the claims to code: Coq's run, the audits, and the checkers' helpers. */
import type { AuditResult } from '../../runner/audit';
import type { FiledReport } from '../../runner/report/filed-report';
import type { SupportingTheorem } from '../../prove/result';
import type { Report } from '../../runner/report/report';
import { markup, type Markup } from '../markup';
import { abridged } from './abridge';
import { count, list, outcome, table, type Section } from './parts';
import { sourceText } from './source-text';
import { witnessFigure } from './witness-figure';
import { provedInWords, replayInWords, WHAT_AN_AUDIT_IS } from './wording';

export function coqSection({ formal }: Report): Section | undefined {
  if (formal === undefined) return undefined;
  const { supporting, replay } = formal;
  const content = [
    markup`<p>${provedInWords(formal)} ${replayInWords(formal).join(' ')}</p>`,
    markup`<p class="soft">The theorem of each claim stands <a href="#claims">beside its words</a>, as Coq printed it. Its terms are defined in the files properties/coq/*Statements.v. The TypeScript is tested against that model, and is not itself proved.</p>`,
    supporting.map(supportingEntry),
    replay &&
      markup`<div class="halves">${[
        table(
          ['kind of move', 'accepted runs with it'],
          replay.moves.map(({ kind, runs }) => [kind, count(runs)]),
        ),
        table(
          ['faulty solver', 'step', 'runs rejected'],
          replay.rejected.map(({ solver, step, runs }) => [solver, step, count(runs)]),
        ),
      ]}</div>`,
  ];
  return { id: 'coq', title: 'What Coq checked', content };
}

function supportingEntry({ name, description, statement }: SupportingTheorem): Markup {
  return markup`<article class="proof"><h3>${name}</h3><p>${description}</p>${sourceText(statement, 'coq')}</article>\n`;
}

export async function auditList({ audits = [] }: Report): Promise<Section | undefined> {
  if (audits.length === 0) return undefined;
  const failedFirst = audits.toSorted((a, b) => Number(a.holds) - Number(b.holds));
  const content = [
    markup`<p class="soft">${WHAT_AN_AUDIT_IS}</p>`,
    markup`<div class="cards">${await Promise.all(failedFirst.map(auditCard))}</div>`,
  ];
  return { id: 'audits', title: 'The audits', content };
}

async function auditCard(audit: AuditResult): Promise<Markup> {
  const { id, description, holds, cases, problems, figures = [], witness } = audit;
  return markup`<article class="card">${[
    markup`<h3>${id} ${outcome(holds, 'passes', 'fails')}</h3>`,
    markup`<p>${description} <span class="soft">Checks: ${count(cases)}.</span></p>`,
    list(problems.map((problem) => markup`<b>${abridged(problem)}</b>`)),
    markup`<div class="small">${list(figures)}</div>`,
    witness && (await witnessFigure(witness)),
  ]}</article>\n`;
}

export function helperAnchor(path: string): string {
  return `file-${path}`;
}

export function helperList({ helpers = [] }: FiledReport): Section | undefined {
  if (helpers.length === 0) return undefined;
  const content = [
    markup`<p class="soft">Files of checking code that the checkers call. The solver, the exact searches and the explorer of runs are not reproduced here.</p>`,
    helpers.map(
      ({ path, source }) =>
        markup`<details id="${helperAnchor(path)}"><summary><code>${path}</code></summary>${sourceText(source)}</details>\n`,
    ),
  ];
  return { id: 'helpers', title: 'The checkers’ helpers', content };
}
