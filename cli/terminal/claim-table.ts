/** The claims of a report by section of the paper, a row each, with a key to the evidence. */
import type { ClaimResult, Report } from '../../tools/runner/report/report';
import { escapeInvisible } from '../../src/printable';
import { count } from '../../tools/pages/report/parts';
import { evidenceInWords } from '../../tools/pages/report/wording';
import type { Colours } from './colours';
import { paragraph } from './table';

/** A claim goes under the first title whose pattern its `where` fits. */
const GROUPS: readonly [RegExp, string][] = [
  [/^Section 1$|throughout/, 'Section 1: the problem'],
  [/^[^,]*2\.[12]/, 'Sections 2.1 and 2.2: the two matchings'],
  [/^Section 2\.3/, 'Section 2.3: saving singletons'],
  [/^Section 2\.4/, 'Section 2.4: the fewest singletons'],
  [/^Section 3/, 'Section 3: merges, tokens and the ratio'],
  [/^/, 'Not in the paper'],
];

/** The letter of each kind of test, and what it means. */
const TESTS: Record<string, [letter: string, meaning: string]> = {
  exhaustive: ['E', 'on each of those graphs'],
  certified: ['C', 'an independent checker accepted each certificate'],
  sampled: ['S', 'on some graphs or some runs only'],
  counted: ['O', 'operations on growing graphs, which proves no bound'],
  instance: ['I', 'on the graphs that the claim names'],
  replayed: ['R', 'Coq accepted the solver’s recorded runs as legal'],
};

const PROOFS = {
  Coq: 'for every graph and every legal run, checked by Coq in this run',
  cases: 'a program went through finitely many cases that cover every graph',
  derived: 'from other claims, and only as sure as they are',
};

function proofOf(claim: ClaimResult, report: Report): keyof typeof PROOFS | undefined {
  if (claim.evidence.formal) return 'Coq';
  if (!claim.evidence.proved || claim.status === 'refuted') return undefined;
  return evidenceInWords(claim, report)[0].startsWith('proved from') ? 'derived' : 'cases';
}

export function claimTable(report: Report, colours: Colours): string[] {
  const { claims } = report;
  if (claims.length === 0) return [];
  const kinds = Object.keys(TESTS).filter((kind) => claims.some((each) => kind in each.evidence));
  const paints = { holds: colours.green, refuted: colours.red, unexercised: colours.yellow };
  const line = (cells: readonly string[], paint = (text: string) => text): string => {
    const [id, status, proof, tests, checks] = cells;
    const left = `${id.padEnd(27)} ${paint(status.padEnd(11))}`;
    return `${left}  ${proof.padEnd(7)}  ${tests.padEnd(11)}  ${checks.padStart(14)}`.trimEnd();
  };
  const row = (claim: ClaimResult): string => {
    const { id, status, evidence, exercised } = claim;
    const checks = exercised - (evidence.formal ?? 0);
    const cells = [
      `  ${escapeInvisible(id)}`,
      status === 'refuted' ? 'REFUTED' : status,
      proofOf(claim, report) ?? '',
      kinds.map((kind) => (kind in evidence ? TESTS[kind][0] : ' ')).join(' '),
      checks > 0 ? count(checks) : '',
    ];
    return line(cells, paints[status]);
  };
  const groups = GROUPS.flatMap((group) => {
    const own = claims.filter(({ where }) => GROUPS.find(([fits]) => fits.test(where)) === group);
    return own.length > 0 ? [colours.bold(group[1]), ...own.map(row)] : [];
  });
  const header = colours.dim(line(['claim', 'verdict', 'proof', 'tests', 'checks']));
  const legend = key(report, kinds);
  return [header, ...groups, ...(legend.length > 0 ? ['', ...legend] : [])];
}

/** Each mark that the table uses, once. */
function key(report: Report, kinds: readonly string[]): string[] {
  const { claims } = report;
  const words = new Map(
    claims.flatMap((claim) => {
      const inWords = evidenceInWords(claim, report);
      return Object.keys(claim.evidence).map((kind, i) => [kind, inWords[i]] as const);
    }),
  );
  const proofs = Object.entries(PROOFS).filter(([mark]) =>
    claims.some((claim) => proofOf(claim, report) === mark),
  );
  const tests = kinds.map((kind) => [TESTS[kind][0], `${words.get(kind)}: ${TESTS[kind][1]}`]);
  return [...proofs, ...tests].flatMap(([mark, meaning]) =>
    paragraph(meaning, `  ${mark.padEnd(9)}`),
  );
}
