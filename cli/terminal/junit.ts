/** A report as JUnit XML. One case stands for the verdict, so nothing but a pass looks green. */
import type { AuditResult } from '../../tools/runner/audit';
import { CITATION, PAPER } from '../../tools/runner/report/citation';
import type { FiledClaim, FiledReport } from '../../tools/runner/report/filed-report';
import type { FormalResult, ProvedTheorem } from '../../tools/prove/result';
import type { ClaimResult, Report } from '../../tools/runner/report/report';
import type { ControlResult } from '../../tools/runner/evidence';
import type { Witness } from '../../properties/drivers/witness';
import type { FindingResult } from '../../properties/findings/registry';
import type { ProofResult } from '../../properties/case-analysis/registry';
import { lines, markup, type Markup } from '../../tools/pages/markup';
import { abridged } from '../../tools/pages/report/abridge';
import { witnessAsText } from './report-text';
import { evidenceInWords, provedInWords, replayInWords } from '../../tools/pages/report/wording';

/** Why a case did not pass. */
interface Setback {
  readonly element: 'failure' | 'error' | 'skipped';
  readonly message: string;
  readonly details?: readonly string[];
}

interface TestCase {
  readonly name: string;
  readonly output: readonly string[];
  readonly setback?: Setback;
}

export function reportAsJunit(report: FiledReport): string {
  const suites: [string, TestCase[]][] = [
    ['verdict', [verdictCase(report)]],
    ['claims', report.claims.map((claim) => claimCase(claim, report))],
    ['formal', report.formal ? formalCases(report.formal) : []],
    ['proofs', report.proofs.map(proofCase)],
    ['controls', report.controls.map(controlCase)],
    ['audits', report.audits?.map(auditCase) ?? []],
    ['findings', report.findings.map(findingCase)],
  ];
  return lines([
    markup`<?xml version="1.0" encoding="UTF-8"?>`,
    markup`<testsuites name="tripath" ${totals(suites.flatMap(([, cases]) => cases))}>`,
    ...suites.map(([name, cases]) => cases.length > 0 && suite(`tripath.${name}`, cases, report)),
    markup`</testsuites>\n`,
  ]).source;
}

function verdictCase({ verdict, scope, problems, notes }: Report): TestCase {
  const element = verdict === 'fail' ? 'failure' : 'error';
  const message = [verdict, ...problems.slice(0, 1)].join(': ');
  return {
    name: 'verdict',
    output: [`${verdict}, scope ${scope}`, ...notes],
    setback: verdict === 'pass' ? undefined : { element, message, details: problems },
  };
}

function claimCase(claim: FiledClaim, report: Report): TestCase {
  const {
    id,
    status,
    statement,
    where,
    exercised,
    cases,
    undecided,
    figures = [],
    witness,
    checker,
  } = claim;
  const theorem = report.formal?.theorems.find((each) => each.claim === id);
  const setbacks: Record<ClaimResult['status'], Setback | undefined> = {
    holds: undefined,
    refuted: failure('refuted', witness),
    unexercised: { element: 'skipped', message: 'unexercised: this run says nothing about it' },
  };
  const output = [
    `${statement} (${where})`,
    [`checked ${exercised} times`, ...evidenceInWords(claim, report)].join(', '),
    ...cases.map(({ name, met, minimum }) => `${name}: ${met} (the full gate needs ${minimum})`),
    ...undecided.map(({ reason, count }) => `undecided ${count} times, where ${reason}`),
    ...figures,
    ...(theorem ? theoremLines(theorem) : []),
    ...(checker ? [`Checker: ${checker.path}`, ...checker.source.split('\n')] : []),
  ];
  return { name: id, output, setback: setbacks[status] };
}

function theoremLines({ name, statement }: ProvedTheorem): string[] {
  return [`Proved by Coq, as ${name}:`, ...statement.split('\n')];
}

/** One case for the tier, which holds its faults, and one for each theorem that is no claim. */
function formalCases(formal: FormalResult): TestCase[] {
  const { faults, unfinished, supporting } = formal;
  const details = [...faults, ...unfinished];
  const element = faults.length > 0 ? 'failure' : 'error';
  return [
    {
      name: 'coq',
      output: [provedInWords(formal), ...replayInWords(formal)],
      setback: details.length > 0 ? { element, message: details[0], details } : undefined,
    },
    ...supporting.map((each) => ({
      name: each.name,
      output: [each.description, ...theoremLines(each)],
    })),
  ];
}

function auditCase(audit: AuditResult): TestCase {
  const { id, description, holds, cases, problems, figures = [], witness } = audit;
  const details = [...problems, ...(witness ? witnessAsText(witness) : [])];
  return {
    name: id,
    output: [description, `checked ${cases} times`, ...figures],
    setback: holds ? undefined : { element: 'failure', message: problems[0] ?? 'fails', details },
  };
}

function proofCase({
  claim,
  method,
  cases,
  leftToReader,
  holds,
  witness,
  hypotheses,
}: ProofResult): TestCase {
  const idle = hypotheses.find(({ needed }) => !needed);
  return {
    name: claim,
    output: [`${method} (${cases} cases)`, `Left to the reader: ${leftToReader}`],
    setback: holds
      ? idle && failure(`it still passes without "${idle.name}"`)
      : failure('a case fails', witness),
  };
}

function controlCase({ id, kind, description, claim, caught, witness }: ControlResult): TestCase {
  return {
    name: id,
    output: [`${kind}: ${description}`, `It must refute ${claim}.`],
    setback: caught ? undefined : failure('the control got through', witness),
  };
}

function findingCase(finding: FindingResult): TestCase {
  const { id, grade, where, slip, repair, confirmed, witness } = finding;
  return {
    name: id,
    output: [`Grade: ${grade}`, `${where}: ${slip}`, `Repair: ${repair}`],
    setback: confirmed ? undefined : failure('not confirmed', witness),
  };
}

function failure(what: string, witness?: Witness): Setback {
  const message = witness ? `${what}: ${witness.reason}` : what;
  return { element: 'failure', message, details: witness && witnessAsText(witness) };
}

function totals(cases: readonly TestCase[]): Markup {
  const count = (element: Setback['element']): number =>
    cases.filter(({ setback }) => setback?.element === element).length;
  return markup`tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}"`;
}

/** A report holds no timing, but some readers insist on the attribute. */
function suite(name: string, cases: readonly TestCase[], report: Report): Markup {
  const { version, fingerprint, seed, scope, command } = report;
  const facts = { paper: CITATION, doi: PAPER.doi, version, fingerprint, seed, scope, command };
  const properties = Object.entries(facts).map(
    ([key, value]) => markup`<property name="${key}" value="${abridged(String(value))}"/>`,
  );
  return lines([
    markup`<testsuite name="${name}" ${totals(cases)} time="0">`,
    markup`<properties>${properties}</properties>`,
    ...cases.map((each) => testCase(name, each)),
    markup`</testsuite>`,
  ]);
}

function testCase(suiteName: string, { name, output, setback }: TestCase): Markup {
  return lines([
    markup`<testcase classname="${suiteName}" name="${name}" time="0">`,
    setback && setbackElement(setback),
    markup`<system-out>${lines(output.map(abridged))}</system-out>`,
    markup`</testcase>`,
  ]);
}

function setbackElement({ element, message, details = [] }: Setback): Markup {
  return markup`<${element} message="${abridged(message)}">${lines(details.map(abridged))}</${element}>`;
}
