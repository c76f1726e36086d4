/**
 * Explains the counting argument in the paper's proof, for one output Q of its algorithm and one
 * optimal partition Q*. Both partition a graph into paths of one, two or three vertices. A k-path
 * has k vertices, and a singleton has one. The explanation is a list of *steps*, which are sections
 * that the user reads in turn, each with text, a list and a picture.
 *
 * Each 2-path u–v of Q has one *token*, a unit that it divides between the paths of Q* that contain
 * u and v. The paper's Claims 1 to 3 limit what each path of Q* receives, which bounds the number
 * of 2-paths of Q.
 *
 * The paper's Fig. 8 lists the cases of this division. A *rule* is the condition of one case, with
 * the shares `toU` and `toV` that the paths of Q* through u and v then receive. An *assignment*
 * holds one 2-path and the `rules` whose conditions it meets. With the paper's rules there is
 * exactly one, but with deliberately faulty rules there may be none or several. Either end may be
 * called u, so each 2-path has two assignments, called its *namings*.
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

/**
 * The cases of Fig. 8, under the names that they have in `PAPER_TOKEN_RULES`. The cases exclude
 * each other: in all but Case 1, neither u nor v is a singleton of Q*.
 */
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

/**
 * The most that Claims 1 to 3 let an optimal path of one, two and three vertices receive: 1, 2 and
 * 4/3. These are the coefficients on the right side of the paper's Eq. (6).
 */
const LIMITS = EQ_6.right;

/** What all the steps about tokens are built from. */
interface TokenContext {
  readonly format: GraphFormatter;
  /** One assignment for each 2-path of Q. */
  readonly assignments: readonly TokenAssignment[];
  /** The picture of the 2-paths and Q*, to which each step adds its numbers. */
  readonly background: StepPicture;
}

/** These options are used when a failing claim is explained. */
export interface TokenOptions {
  /** Deliberately faulty rules, to be used in place of Fig. 8. */
  readonly scheme?: readonly TokenRule[];
  /** The path on which the claim fails. The ends u and v are chosen so that the failure shows. */
  readonly failingPath?: Path;
}

/** A step for each case of Fig. 8 that occurs, and then one for the totals. */
export function tokenSteps(
  format: GraphFormatter,
  output: Partition,
  optimum: Partition,
  { scheme, failingPath }: TokenOptions = {},
): ExplanationStep[] {
  const distribution = new TokenDistribution(output.twoPaths, optimum, scheme);
  const assignments = distribution.assignments.map((namings) =>
    failingPath ? worseNaming(namings, optimum.pathOf(failingPath[0])) : namings[0],
  );
  const legend = { paths: '2-paths of Q', highlight: 'in this case' };
  const background = { paths: output.twoPaths, optimum: optimum.paths, names: legend };
  const context = { format, assignments, background };
  return [...Object.keys(CASES).flatMap((name) => caseSteps(context, name)), totalsStep(context)];
}

/**
 * Picks the naming that makes a failure visible: one that does not give out exactly one token, if
 * there is one, and otherwise the one that gives `path` more.
 */
function worseNaming(namings: Namings, path: Path): TokenAssignment {
  const givesOneToken = ({ rules }: TokenAssignment): boolean =>
    String(total(rules.flatMap(({ toU, toV }) => [toU, toV]))) === '1';
  // The first naming takes the ends of the 2-path in their stored order, and the second swaps them.
  const [stored, swapped] = namings;
  const isMore = shareOf(swapped, path).exceeds(shareOf(stored, path));
  return namings.find((each) => !givesOneToken(each)) ?? (isMore ? swapped : stored);
}

/** The optimal paths that get a part of one token, each with its part. */
function sharesOf(assignment: TokenAssignment): { path: Path; share: Fraction }[] {
  return [...new Set([assignment.u.path, assignment.v.path])]
    .map((path) => ({ path, share: shareOf(assignment, path) }))
    .filter(({ share }) => share.numerator > 0);
}

/** The step for one case of Fig. 8, or no step if that case applies to no 2-path. */
function caseSteps(context: TokenContext, name: string): ExplanationStep[] {
  const { format, assignments, background } = context;
  const inCase = assignments.filter(({ rules }) => rules.some((rule) => rule.name === name));
  if (inCase.length === 0) return [];
  const text = [
    'To count the 2-paths of Q, the proof has each 2-path u–v pass one token to the paths of Q* that contain u and v.',
    `In ${name} of Fig. 8, ${CASES[name]}. ` +
      `This applies to ${inCase.length} of the 2-paths, each written here with u first.`,
  ];
  const faulty = inCase[0].rules.find((rule) => !PAPER_TOKEN_RULES.includes(rule));
  if (faulty !== undefined) {
    const shares = `${faulty.toU} to the optimal path of u and ${faulty.toV} to that of v`;
    text.push(`The faulty scheme gives ${shares} instead.`);
  }
  const items = format.list(inCase, (assignment) => {
    const parts = sharesOf(assignment).map(({ path, share }) => `${share} to ${format.path(path)}`);
    return `${format.path(assignment.twoPath)} gives ${parts.join(' and ')}`;
  });
  const highlight = inCase.map(({ twoPath }) => twoPath);
  const picture = { ...background, highlight, notes: inCase.flatMap(shareNotes) };
  return [{ kind: 'tokens', title: `Tokens: ${name}`, text, items, picture }];
}

/**
 * Labels the 2-path with its shares, each beside the end whose optimal path receives it. If both
 * ends lie on one optimal path, the only share goes beside the middle.
 */
export function shareNotes(assignment: TokenAssignment): Note[] {
  const { twoPath, u, v } = assignment;
  return sharesOf(assignment).map(({ path, share }) => ({
    // `atFirstEnd` puts the note beside `on[0]`, so the end whose path receives it comes first.
    on: path === u.path ? twoPath : twoPath.toReversed(),
    text: String(share),
    atFirstEnd: u.path !== v.path,
  }));
}

/** The step that compares the total that each optimal path receives with its limit. */
function totalsStep({ format, assignments, background }: TokenContext): ExplanationStep {
  const sharesByPath = new Map<Path, Fraction[]>();
  for (const { path, share } of assignments.flatMap(sharesOf)) {
    sharesByPath.set(path, [...(sharesByPath.get(path) ?? []), share]);
  }
  const receivers = [...sharesByPath].map(([path, shares]) => {
    return { path, shares, sum: total(shares), limit: LIMITS[path.length - 1] };
  });
  const given = assignments.length;
  const received = total(receivers.map(({ sum }) => sum));
  const overLimit = receivers.filter(({ sum, limit }) => sum.exceeds(limit));
  const atLimit = receivers.filter(({ sum, limit }) => sum.equals(limit));
  const summary =
    given === 0
      ? 'The proof has each 2-path of Q pass one token to Q*. Here Q has no 2-path, so there are no tokens.'
      : `The 2-paths of Q give out ${countOf(given, 'token')}, and Q* receives ${received}. By Claims 1 to 3, a singleton, a 2-path and ` +
        `a 3-path of Q* receive at most ${LIMITS[0]}, ${LIMITS[1]} and ${LIMITS[2]}. Here ` +
        `${countOf(atLimit.length, 'is', 'are')} at the limit, and ${overLimit.length} over it. A path that receives nothing is not listed.`;
  const overLimitFirst = [...new Set([...overLimit, ...receivers])];
  const items = format.list(overLimitFirst, ({ path, shares, sum, limit }) => {
    const amount = shares.length > 1 ? `${shares.join(' + ')} = ${sum}` : sum;
    const verdict = sum.exceeds(limit) ? `MORE than the ${limit} allowed` : `of at most ${limit}`;
    return `${format.path(path)} receives ${amount}, ${verdict}`;
  });
  const notes = receivers.map(({ path, sum }) => ({ on: path, text: String(sum), framed: true }));
  return {
    kind: 'token-totals',
    title: 'Tokens: what each optimal path receives',
    text: [summary],
    items,
    picture: { ...background, notes },
    // This is true if the step shows that a claim of the proof fails: a path receives more than its
    // limit, or the total received differs from the number of tokens.
    refutes: overLimit.length > 0 || String(received) !== String(given),
  };
}
