/**
 * This file formats the table of claims in the terminal text of a report. A claim is a mathematical
 * statement that tripath checks, most often from the paper that tripath implements. Each claim has
 * a row under its section of the paper, with marks for the evidence that it holds: a proof, such as
 * one in the proof assistant Coq, and tests. A key below the table explains the marks.
 */
import { escapeInvisible } from '../../src/printable';
import { evidenceInWords, MEANINGS, strongestEvidence } from '../../tools/pages/report/evidence';
import type { Level } from '../../tools/pages/report/evidence';
import { bySection, formatNumber } from '../../tools/pages/report/wording';
import type { ClaimResult, Report } from '../../tools/runner/report/report';
import type { Colours } from './colours';
import { paragraph } from './text-layout';

/**
 * What the column "proof" shows for each kind of proof.
 * - `formal`: Coq checked a proof for every graph.
 * - `proved`: a program checked finitely many cases, which a written argument shows to be enough.
 * - `derived`: a program checked that the claim follows from other claims.
 */
const PROOF_MARKS: Partial<Record<Level, string>> = {
  formal: 'Coq',
  proved: 'cases',
  derived: 'derived',
};

/**
 * What the column "tests" shows for each kind of test.
 * - `exhaustive`: every graph of a class, up to some size, was tested.
 * - `certified`: independent code checked the proof of correctness that comes with each answer.
 * - `sampled`: only some graphs, or some runs of the algorithm, were tested.
 * - `counted`: operations, hence "O", were counted on growing graphs, to test a running time.
 * - `instance`: the particular graphs that the claim names were tested.
 * - `replayed`: Coq confirmed that recorded runs of our solver follow the paper's rules.
 */
const TEST_MARKS = {
  exhaustive: 'E',
  certified: 'C',
  sampled: 'S',
  counted: 'O',
  instance: 'I',
  replayed: 'R',
};

type TestKind = keyof typeof TEST_MARKS;

/** Returns the lines of the table. The `evidence` of a claim counts its checks of each kind. */
export function claimTable(report: Report, colours: Colours): string[] {
  const { claims } = report;
  if (claims.length === 0) return [];
  const kinds = (Object.keys(TEST_MARKS) as TestKind[]).filter((kind) =>
    claims.some(({ evidence }) => kind in evidence),
  );
  // A claim is unexercised if no test met its premise.
  const paints = { holds: colours.green, refuted: colours.red, unexercised: colours.yellow };
  const row = (claim: ClaimResult): string => {
    const { id, status, evidence, exercised } = claim;
    // `exercised` is how often the claim was checked. It includes Coq's proof, which is no test.
    const checks = exercised - (evidence.formal ?? 0);
    const cells = [
      `  ${escapeInvisible(id)}`,
      status === 'refuted' ? 'REFUTED' : status,
      PROOF_MARKS[levelOf(claim, report)] ?? '',
      kinds.map((kind) => (kind in evidence ? TEST_MARKS[kind] : ' ')).join(' '),
      checks > 0 ? formatNumber(checks) : '',
    ];
    return alignedRow(cells, paints[status]);
  };
  const header = colours.dim(alignedRow(['claim', 'verdict', 'proof', 'tests', 'checks']));
  const rows = bySection(claims).flatMap(([title, some]) => [
    colours.bold(title),
    ...some.map(row),
  ]);
  const key = keyToMarks(report, kinds);
  return [header, ...rows, ...(key.length > 0 ? ['', ...key] : [])];
}

/**
 * Returns the strongest kind of evidence for a claim. A proof by Coq is returned even if a test
 * refutes the claim, since the fault is then in the TypeScript code.
 */
function levelOf(claim: ClaimResult, report: Report): Level {
  return claim.evidence.formal ? 'formal' : strongestEvidence(claim, report).level;
}

function alignedRow(cells: readonly string[], paintStatus = (text: string) => text): string {
  const [id, status, proof, tests, checks] = cells;
  const left = `${id.padEnd(27)} ${paintStatus(status.padEnd(11))}`;
  return `${left}  ${proof.padEnd(7)}  ${tests.padEnd(11)}  ${checks.padStart(14)}`.trimEnd();
}

/** Explains each mark that the table uses. */
function keyToMarks(report: Report, kinds: readonly TestKind[]): string[] {
  const levels = report.claims.map((claim) => levelOf(claim, report));
  // This has a phrase for each kind of test, such as "exhaustive to 8". The phrase is the same for
  // all the claims that have that kind, so it does not matter which of them supplies it.
  const phrasesByClaim = report.claims.map((claim) => evidenceInWords(claim, report));
  const phrases: Record<TestKind, string> = Object.assign({}, ...phrasesByClaim);
  const proofs = (Object.entries(PROOF_MARKS) as [Level, string][])
    .filter(([level]) => levels.includes(level))
    .map(([level, mark]) => [mark, MEANINGS[level]]);
  const tests = kinds.map((kind) => [TEST_MARKS[kind], `${phrases[kind]}: ${MEANINGS[kind]}`]);
  return [...proofs, ...tests].flatMap(([mark, text]) => paragraph(text, `  ${mark.padEnd(9)}`));
}
