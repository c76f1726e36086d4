/** The amortised analysis on one pair (Q, Q*): where each token goes, and what arrives. */
import { EQ_6 } from '../../../properties/claims/ratio/eq-6';
import { PAPER_TOKEN_RULES, type TokenRule } from '../../../src/analysis/token-rules';
import {
  Ledger,
  shareOf,
  total,
  type TokenAssignment,
  type Namings,
} from '../../../src/analysis/tokens';
import type { Fraction } from '../../../src/graph/fraction';
import type { Partition, Path } from '../../../src/graph/partition';
import { countOf } from '../../../src/printable';
import type { Note, PictureContent } from '../draw/content';
import type { Narrator } from './narrator';
import { step, type StoryStep } from './step';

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

/** What one optimal path gets, and from how many tokens. */
interface TokensReceived {
  readonly path: Path;
  readonly shares: readonly Fraction[];
  readonly sum: Fraction;
  /** What Claim 1, 2 or 3 allows a path of its length. */
  readonly limit: Fraction;
}

/** What a witness changes in the handing out of tokens. */
export interface TokenOptions {
  /** In place of Fig. 8. */
  readonly scheme?: readonly TokenRule[];
  /** A path at fault. The ends of each 2-path are named so that the fault shows. */
  readonly suspect?: Path;
}

/** A step for each case of Fig. 8 that occurs, then one for the sums. */
export function* tokenSteps(
  say: Narrator,
  output: Partition,
  optimum: Partition,
  { scheme, suspect }: TokenOptions = {},
): Generator<StoryStep> {
  const ledger = new Ledger(output.twoPaths, optimum, scheme);
  const handouts = ledger.handouts.map((namings) =>
    suspect ? worseNaming(namings, optimum.pathOf(suspect[0])) : namings[0],
  );
  const names = { paths: '2-paths of Q', highlight: 'in this case' };
  const stage = { paths: output.twoPaths, optimum: optimum.paths, names };
  for (const name of new Set(PAPER_TOKEN_RULES.map((rule) => rule.name))) {
    const inCase = handouts.filter(({ rules }) => rules.some((rule) => rule.name === name));
    if (inCase.length > 0) yield caseStep(say, name, inCase, stage);
  }
  yield receiptsStep(say, tokensReceived(handouts), handouts.length, stage);
}

/** The naming that does not give out exactly one token, or else the one that gives `path` more. */
function worseNaming(namings: Namings, path: Path): TokenAssignment {
  const isWhole = ({ rules }: TokenAssignment): boolean =>
    String(total(rules.flatMap(({ toU, toV }) => [toU, toV]))) === '1';
  const [written, exchanged] = namings;
  const isMore = shareOf(exchanged, path).exceeds(shareOf(written, path));
  return namings.find((each) => !isWhole(each)) ?? (isMore ? exchanged : written);
}

/** The optimal paths that get a part of a token. */
function receiversOf(handout: TokenAssignment): Path[] {
  const paths = [...new Set([handout.u.path, handout.v.path])];
  return paths.filter((path) => shareOf(handout, path).numerator > 0);
}

function caseStep(
  say: Narrator,
  name: string,
  handouts: readonly TokenAssignment[],
  stage: Omit<PictureContent, 'title'>,
): StoryStep {
  const inWords = (handout: TokenAssignment): string => {
    const gifts = receiversOf(handout).map(
      (path) => `${shareOf(handout, path)} to ${say.path(path)}`,
    );
    return `${say.path(handout.twoPath)} gives ${gifts.join(' and ')}`;
  };
  const changed = handouts[0].rules.find((rule) => !PAPER_TOKEN_RULES.includes(rule));
  const instead =
    changed &&
    `The faulty scheme gives ${changed.toU} to the optimal path of u and ${changed.toV} to that of v instead.`;
  return step({
    kind: 'tokens',
    title: `Tokens: ${name}`,
    text: [
      `In ${name} of Fig. 8, for a 2-path u–v of Q, ${CASES[name]}. ` +
        `This applies to ${handouts.length} of the 2-paths, each written here with u first.`,
      ...(instead ? [instead] : []),
    ],
    items: say.some(handouts, inWords),
    scene: {
      ...stage,
      highlight: handouts.map(({ twoPath }) => twoPath),
      notes: handouts.flatMap(notesOn),
    },
  });
}

/** Each share stands beside the end whose optimal path gets it. */
function notesOn(handout: TokenAssignment): Note[] {
  const {
    twoPath: [u, v],
  } = handout;
  return receiversOf(handout).map((path) => ({
    on: path === handout.u.path ? [u, v] : [v, u],
    text: String(shareOf(handout, path)),
    atFirstEnd: handout.u.path !== handout.v.path,
  }));
}

function tokensReceived(handouts: readonly TokenAssignment[]): TokensReceived[] {
  const sharesByPath = new Map<Path, Fraction[]>();
  for (const handout of handouts) {
    for (const path of receiversOf(handout)) {
      sharesByPath.set(path, [...(sharesByPath.get(path) ?? []), shareOf(handout, path)]);
    }
  }
  return [...sharesByPath].map(([path, shares]) => {
    return { path, shares, sum: total(shares), limit: EQ_6.right[path.length - 1] };
  });
}

function receiptsStep(
  say: Narrator,
  received: readonly TokensReceived[],
  tokens: number,
  stage: Omit<PictureContent, 'title'>,
): StoryStep {
  const arrived = total(received.map(({ sum }) => sum));
  const excessive = received.filter(({ sum, limit }) => sum.exceeds(limit));
  const atLimit = received.filter(({ sum, limit }) => sum.equals(limit)).length;
  const inWords = ({ path, shares, sum, limit }: TokensReceived): string =>
    `${say.path(path)} receives ${shares.length > 1 ? `${shares.join(' + ')} = ` : ''}${sum}, ` +
    (sum.exceeds(limit) ? `MORE than the ${limit} allowed` : `of at most ${limit}`);
  const account =
    `Q hands out ${countOf(tokens, 'token')}, and Q* receives ${arrived}. Claims 1 to 3 allow its ` +
    `1-paths, 2-paths and 3-paths at most ${EQ_6.right.join(', ')}. Here ${atLimit} ` +
    `${atLimit === 1 ? 'is' : 'are'} at the limit, and ${excessive.length} over it. A path that no token reaches is not listed.`;
  return step({
    kind: 'receipts',
    title: 'Tokens: what each optimal path receives',
    text: [
      tokens === 0
        ? 'Each 2-path of Q has one token to give to Q*. Q has no 2-path, so there are none.'
        : account,
    ],
    items: say.some(
      excessive.length > 0 ? [...new Set([...excessive, ...received])] : received,
      inWords,
    ),
    scene: {
      ...stage,
      notes: received.map(({ path, sum }) => ({ on: path, text: String(sum), framed: true })),
    },
    refutes: excessive.length > 0 || String(arrived) !== String(tokens),
  });
}
