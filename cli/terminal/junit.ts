/**
 * This file writes a report of tripath's checks as JUnit XML, the format in which CI systems
 * display test results. Each of these becomes a test case:
 * - a claim, which is a mathematical statement, most often from the paper that tripath implements;
 * - a proof of a claim by cases that a program checks;
 * - the run of the proof assistant Coq;
 * - a control, which is a deliberate error that the checks must catch;
 * - an audit, which is a test of tripath's own code;
 * - a finding, which is a flaw in the paper's text.
 *
 * One more case stands for the verdict, so a run that did not pass always has a case that did not
 * pass. A witness is a graph on which a check fails.
 *
 * The XML is written with `markup`, which escapes any text. The library junit-report-builder is not
 * used, because it cannot give the reason for a skipped case, and it silently drops the characters
 * that XML forbids.
 */
import type { ProofResult } from '../../properties/case-analysis/registry';
import type { Witness } from '../../properties/drivers/witness';
import type { FindingResult } from '../../properties/findings/registry';
import { lines, markup, type Markup } from '../../tools/pages/markup';
import { evidenceInWords, MEANINGS } from '../../tools/pages/report/evidence';
import { abridged, coqInWords } from '../../tools/pages/report/wording';
import type { FormalResult, ProvedTheorem } from '../../tools/prove/result';
import type { AuditResult } from '../../tools/runner/audit';
import type { ControlResult } from '../../tools/runner/evidence';
import { CITATION, PAPER } from '../../tools/runner/report/citation';
import type { ClaimWithSource, ReportWithSources } from '../../tools/runner/report/with-sources';
import type { Report } from '../../tools/runner/report/report';
import { witnessAsText } from './report-text';

/** Why a test case did not pass. JUnit's `error` is used for work that was not finished. */
interface Problem {
  readonly element: 'failure' | 'error' | 'skipped';
  readonly message: string;
  readonly details?: readonly string[];
}

interface TestCase {
  readonly name: string;
  readonly output: readonly string[];
  readonly problem?: Problem;
}

export function reportAsJunit(report: ReportWithSources): string {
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

/** `scope` is "full" if all the default checks were selected, and otherwise "partial". */
function verdictCase({ verdict, scope, problems, notes }: Report): TestCase {
  const element = verdict === 'fail' ? 'failure' : 'error';
  const message = [verdict, ...problems.slice(0, 1)].join(': ');
  return {
    name: 'verdict',
    output: [`${verdict}, scope ${scope}`, ...notes],
    problem: verdict === 'pass' ? undefined : { element, message, details: problems },
  };
}

/**
 * `exercised` is how often the claim was checked, `checker` is the code that checks it, and
 * `figures` are lines of measurements. Each of the `situations` was `met` some number of times, and
 * must be met `minimum` times in a full run of `tripath verify` (the "full gate"). A check is
 * `undecided` if it lacked a value that it needs, such as an optimal partition.
 */
function claimCase(claim: ClaimWithSource, report: Report): TestCase {
  const { id, status, exercised, cases: situations, undecided, figures = [], checker } = claim;
  const theorem = report.formal?.theorems.find((each) => each.claim === id);
  // These two statuses keep a claim from passing. It is unexercised if no test met its premise.
  const problemByStatus: Partial<Record<typeof status, Problem>> = {
    refuted: failure('refuted', claim.witness),
    unexercised: { element: 'skipped', message: `unexercised: ${MEANINGS.unexercised}` },
  };
  const output = [
    `${claim.statement} (${claim.where})`,
    [`checked ${exercised} times`, ...Object.values(evidenceInWords(claim, report))].join(', '),
    ...situations.map(
      ({ name, met, minimum }) => `${name}: ${met} (the full gate needs ${minimum})`,
    ),
    ...undecided.map(({ reason, count }) => `undecided ${count} times, where ${reason}`),
    ...figures,
    ...(theorem ? theoremLines(theorem) : []),
    ...(checker ? [`Checker: ${checker.path}`, ...checker.source.split('\n')] : []),
  ];
  return { name: id, output, problem: problemByStatus[status] };
}

function theoremLines({ name, statement, note }: ProvedTheorem & { note?: string }): string[] {
  return [`Proved by Coq, as ${name}:`, ...statement.split('\n'), ...(note ? [note] : [])];
}

/** One case for the whole run of Coq, and one for each theorem that belongs to no claim. */
function formalCases(formal: FormalResult): TestCase[] {
  const { faults, unfinished, supporting } = formal;
  const details = [...faults, ...unfinished];
  const element = faults.length > 0 ? 'failure' : 'error';
  const problem: Problem = { element, message: details[0], details };
  return [
    { name: 'coq', output: coqInWords(formal), problem: details.length > 0 ? problem : undefined },
    ...supporting.map((each) => ({
      name: each.name,
      output: [each.description, ...theoremLines(each)],
    })),
  ];
}

function auditCase(audit: AuditResult): TestCase {
  const { id, description, holds, cases: checkCount, problems, figures = [], witness } = audit;
  const details = [...problems, ...(witness ? witnessAsText(witness) : [])];
  return {
    name: id,
    output: [description, `checked ${checkCount} times`, ...figures],
    problem: holds ? undefined : { element: 'failure', message: problems[0] ?? 'fails', details },
  };
}

/** A proof fails if one of its cases fails, or if it still passes without one of its hypotheses. */
function proofCase(proof: ProofResult): TestCase {
  const { claim, method, cases, leftToReader, holds, witness, hypotheses } = proof;
  const unneeded = hypotheses.find(({ needed }) => !needed);
  return {
    name: claim,
    output: [`${method} (${cases} cases)`, `Left to the reader: ${leftToReader}`],
    problem: holds
      ? unneeded && failure(`it still passes without "${unneeded.name}"`)
      : failure('a case fails', witness),
  };
}

function controlCase({ id, kind, description, claim, caught, witness }: ControlResult): TestCase {
  return {
    name: id,
    output: [`${kind}: ${description}`, `The check of ${claim} must catch it.`],
    problem: caught ? undefined : failure('the control was not caught', witness),
  };
}

/** `grade` says how serious the flaw is. */
function findingCase(finding: FindingResult): TestCase {
  const { id, grade, where, slip: flaw, repair, confirmed, witness } = finding;
  return {
    name: id,
    output: [`Grade: ${grade}`, `${where}: ${flaw}`, `Repair: ${repair}`],
    problem: confirmed ? undefined : failure('not confirmed', witness),
  };
}

function failure(what: string, witness?: Witness): Problem {
  const message = witness ? `${what}: ${witness.reason}` : what;
  return { element: 'failure', message, details: witness && witnessAsText(witness) };
}

function totals(cases: readonly TestCase[]): Markup {
  const count = (element: Problem['element']): number =>
    cases.filter(({ problem }) => problem?.element === element).length;
  return markup`tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}"`;
}

/** A report has no timings, but some programs that read JUnit files require `time`. */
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

function testCase(suiteName: string, { name, output, problem }: TestCase): Markup {
  return lines([
    markup`<testcase classname="${suiteName}" name="${name}" time="0">`,
    problem && problemElement(problem),
    markup`<system-out>${lines(output.map(abridged))}</system-out>`,
    markup`</testcase>`,
  ]);
}

function problemElement({ element, message, details = [] }: Problem): Markup {
  return markup`<${element} message="${abridged(message)}">${lines(details.map(abridged))}</${element}>`;
}
