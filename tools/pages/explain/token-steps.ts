/**
 * Explains the counting argument in the paper's proof, for one output Q of its algorithm and one
 * optimal partition Q*. Both partition a graph into paths of one, two or three vertices.
 *
 * Each 2-path u–v of Q has one token, a unit that it divides between the paths of Q* that contain u
 * and v, by the cases of the paper's Fig. 8. The paper's Claims 1 to 3 limit what each path of Q*
 * receives, which bounds the number of 2-paths of Q. An assignment is the division of one token. A
 * `TokenDistribution` has two for each 2-path, called its namings, because either end may be called u.
 */
import { EQ_6 } from '../../../properties/claims/ratio/eq-6';
import { PAPER_TOKEN_RULES, type TokenRule } from '../../../src/analysis/token-rules';
import {
  TokenDistribution,
  shareOf,
  total,
  type TokenAssignment,
  type Namings,
} from '../../../src/analysis/tokens';
import type { Fraction } from '../../../src/graph/fraction';
import type { Partition, Path } from '../../../src/graph/partition';
import { countOf } from '../../../src/printable';
import type { Note } from '../draw/content';
import type { GraphFormatter } from './graph-formatter';
import type { ExplanationStep, StepPicture } from './step';

const CASES: Record<string, string> = {
  'Case 1': 'one end is a singleton of Q*, which takes the whole token',
  'Case 2.1': 'v lies on a 2-path of Q*, which takes the whole token',
  'Case 2.2': 'u lies on a 2-path of Q* and v on a 3-path, and the 2-path takes the whole token',
  'Case 3.1': 'both ends lie on the same 3-path of Q*, which takes the whole token',
  'Case 3.2':
    'the ends lie on different 3-paths of Q*, and every vertex of the one through u lies on a 2-path of Q. That one takes 1/3, and the other 2/3',
  'Case 3.3':
    'the ends lie on different 3-paths of Q*, and the one through u has a vertex on no 2-path of Q. That one takes 2/3, and the other 1/3',
};

/** The shares of tokens that one optimal path receives. */
interface TokensReceived {
  readonly path: Path;
  readonly shares: readonly Fraction[];
  readonly sum: Fraction;
  /** What Claim 1, 2 or 3 allows a path of its length. */
  readonly limit: Fraction;
}

/** These options are used when a failing claim is explained. */
export interface TokenOptions {
  /** Deliberately faulty rules, to be used in place of Fig. 8. */
  readonly scheme?: readonly TokenRule[];
  /** The path on which the claim fails. The ends u and v are chosen so that the failure shows. */
  readonly suspect?: Path;
}

/** A step for each case of Fig. 8 that occurs, then one for the sums. */
export function* tokenSteps(
  format: GraphFormatter,
  output: Partition,
  optimum: Partition,
  { scheme, suspect }: TokenOptions = {},
): Generator<ExplanationStep> {
  const distribution = new TokenDistribution(output.twoPaths, optimum, scheme);
  const assignments = distribution.assignments.map((namings) =>
    suspect ? worseNaming(namings, optimum.pathOf(suspect[0])) : namings[0],
  );
  const names = { paths: '2-paths of Q', highlight: 'in this case' };
  const background = { paths: output.twoPaths, optimum: optimum.paths, names };
  for (const name of new Set(PAPER_TOKEN_RULES.map((rule) => rule.name))) {
    const inCase = assignments.filter(({ rules }) => rules.some((rule) => rule.name === name));
    if (inCase.length > 0) yield caseStep(format, name, inCase, background);
  }
  yield receiptsStep(format, tokensReceived(assignments), assignments.length, background);
}

/**
 * Picks the naming that makes a failure visible: one that does not give out exactly one token, if
 * there is one, and otherwise the one that gives `path` more.
 */
function worseNaming(namings: Namings, path: Path): TokenAssignment {
  const isWhole = ({ rules }: TokenAssignment): boolean =>
    String(total(rules.flatMap(({ toU, toV }) => [toU, toV]))) === '1';
  const [written, exchanged] = namings;
  const isMore = shareOf(exchanged, path).exceeds(shareOf(written, path));
  return namings.find((each) => !isWhole(each)) ?? (isMore ? exchanged : written);
}

/** The optimal paths that get a part of a token. */
function receiversOf(assignment: TokenAssignment): Path[] {
  const paths = [...new Set([assignment.u.path, assignment.v.path])];
  return paths.filter((path) => shareOf(assignment, path).numerator > 0);
}

/** The step for one case of Fig. 8, with the assignments to which that case applies. */
function caseStep(
  format: GraphFormatter,
  name: string,
  assignments: readonly TokenAssignment[],
  background: StepPicture,
): ExplanationStep {
  const inWords = (assignment: TokenAssignment): string => {
    const shares = receiversOf(assignment).map(
      (path) => `${shareOf(assignment, path)} to ${format.path(path)}`,
    );
    return `${format.path(assignment.twoPath)} gives ${shares.join(' and ')}`;
  };
  const changed = assignments[0].rules.find((rule) => !PAPER_TOKEN_RULES.includes(rule));
  const instead =
    changed &&
    `The faulty scheme gives ${changed.toU} to the optimal path of u and ${changed.toV} to that of v instead.`;
  return {
    kind: 'tokens',
    title: `Tokens: ${name}`,
    text: [
      'To count the 2-paths of Q, the proof has each 2-path u–v pass one token to the paths of Q* that contain u and v.',
      `In ${name} of Fig. 8, ${CASES[name]}. ` +
        `This applies to ${assignments.length} of the 2-paths, each written here with u first.`,
      ...(instead ? [instead] : []),
    ],
    items: format.list(assignments, inWords),
    picture: {
      ...background,
      highlight: assignments.map(({ twoPath }) => twoPath),
      notes: assignments.flatMap(shareNotes),
    },
  };
}

/** Labels the 2-path with its shares, each beside the end whose optimal path receives it. */
export function shareNotes(assignment: TokenAssignment): Note[] {
  const {
    twoPath: [u, v],
  } = assignment;
  return receiversOf(assignment).map((path) => ({
    on: path === assignment.u.path ? [u, v] : [v, u],
    text: String(shareOf(assignment, path)),
    atFirstEnd: assignment.u.path !== assignment.v.path,
  }));
}

function tokensReceived(assignments: readonly TokenAssignment[]): TokensReceived[] {
  const sharesByPath = new Map<Path, Fraction[]>();
  for (const assignment of assignments) {
    for (const path of receiversOf(assignment)) {
      sharesByPath.set(path, [...(sharesByPath.get(path) ?? []), shareOf(assignment, path)]);
    }
  }
  return [...sharesByPath].map(([path, shares]) => {
    return { path, shares, sum: total(shares), limit: EQ_6.right[path.length - 1] };
  });
}

/** The step that compares what each optimal path receives with its limit. */
function receiptsStep(
  format: GraphFormatter,
  received: readonly TokensReceived[],
  tokens: number,
  background: StepPicture,
): ExplanationStep {
  const arrived = total(received.map(({ sum }) => sum));
  const excessive = received.filter(({ sum, limit }) => sum.exceeds(limit));
  const atLimit = received.filter(({ sum, limit }) => sum.equals(limit)).length;
  const inWords = ({ path, shares, sum, limit }: TokensReceived): string =>
    `${format.path(path)} receives ${shares.length > 1 ? `${shares.join(' + ')} = ` : ''}${sum}, ` +
    (sum.exceeds(limit) ? `MORE than the ${limit} allowed` : `of at most ${limit}`);
  const account =
    `The 2-paths of Q give out ${countOf(tokens, 'token')}, and Q* receives ${arrived}. By Claims 1 to 3, a singleton, a 2-path and ` +
    `a 3-path of Q* receive at most ${EQ_6.right[0]}, ${EQ_6.right[1]} and ${EQ_6.right[2]}. Here ${atLimit} ` +
    `${atLimit === 1 ? 'is' : 'are'} at the limit, and ${excessive.length} over it. A path that receives nothing is not listed.`;
  return {
    kind: 'receipts',
    title: 'Tokens: what each optimal path receives',
    text: [
      tokens === 0
        ? 'The proof has each 2-path of Q pass one token to Q*. Here Q has no 2-path, so there are no tokens.'
        : account,
    ],
    items: format.list(
      excessive.length > 0 ? [...new Set([...excessive, ...received])] : received,
      inWords,
    ),
    picture: {
      ...background,
      notes: received.map(({ path, sum }) => ({ on: path, text: String(sum), framed: true })),
    },
    refutes: excessive.length > 0 || String(arrived) !== String(tokens),
  };
}
