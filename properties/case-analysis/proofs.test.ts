import { TokenDistribution } from '../../src/analysis/tokens';
import * as noMerge from '../../src/certificates/no-merge';
import { Fraction } from '../../src/graph/fraction';
import type { Edge } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';
import { EQ_7 } from '../claims/ratio/eq-7';
import { FAULTY_SCHEMES } from '../controls/faulty-schemes';
import { range } from '../generators/families';
import { Random } from '../generators/random';
import { analyseSum, ratioGoal, TERMS } from './arithmetic';
import { neighbourhoods } from './neighbourhoods';
import { PROOFS, runProof } from './registry';
import { analyseNeighbourhoods, NO_MERGE, OPTIMAL } from './token-proofs';

const run = (claim: string) => PROOFS.filter((proof) => proof.claim === claim).map(runProof)[0];

afterEach(() => jest.restoreAllMocks());

test('without "no merge is left", a 3-path receives more than 4/3', () => {
  const { holds, hypotheses } = run('claim-3');
  expect(holds).toBe(true);
  expect(hypotheses).toMatchObject([
    {
      name: NO_MERGE,
      needed: true,
      witness: { reason: expect.stringMatching(/receives .*, more than 4\/3/) },
    },
  ]);
});

test.each(FAULTY_SCHEMES)('the scheme $id breaks the proof', ({ claim, scheme }) => {
  expect(
    analyseNeighbourhoods(claim, [3], [NO_MERGE, OPTIMAL], scheme).counterexample,
  ).toBeDefined();
});

test('a merge test that finds nothing breaks the proofs that assume no merge', () => {
  jest.spyOn(noMerge, 'findMerge').mockReturnValue(undefined);
  expect(['six-vertices', 'claim-3'].map((claim) => run(claim).holds)).toEqual([false, false]);
});

test.each(PROOFS)('the proof of $claim meets the number of cases that is due', (proof) => {
  expect(proof.analyse()).toEqual({ cases: proof.expectedCases() });
});

test('other multipliers, or a better ratio, do not add up', () => {
  const once = TERMS.map(([, premise]) => [new Fraction(1), premise] as const);
  expect(analyseSum(once, EQ_7).counterexample?.defect.reason).toBe(
    'the coefficient of |Q1| comes to 2, but Eq. (7) has 3',
  );
  expect(analyseSum(TERMS, ratioGoal(new Fraction(10, 7))).counterexample?.defect.reason).toMatch(
    '|Q3*| comes to 13/3',
  );
  expect(analyseSum(TERMS, EQ_7)).toEqual({ cases: 6 });
});

test('whatever an optimal path sees in a random pair (Q2, Q*) is among the neighbourhoods', () => {
  /**
   * For each vertex of a path: no 2-path, or the length, fullness and identity of what it leads to.
   */
  const view = (twoPaths: readonly Edge[], optimum: Partition, path: Path) => {
    const ends = new TokenDistribution(twoPaths, optimum).assignments.flat();
    const led = path.map((vertex) => ends.find(({ twoPath }) => twoPath[0] === vertex)?.v);
    return led
      .map(
        (end) =>
          end && [
            end.path.length,
            end.full,
            end.path === path,
            led.findIndex((other) => other?.path === end.path),
          ],
      )
      .join(';');
  };
  const listed = new Set(
    [1, 2, 3].flatMap((vertices) =>
      [...neighbourhoods(vertices)].map(({ twoPaths, optimum }) =>
        view(twoPaths, new Partition(optimum), optimum[0]),
      ),
    ),
  );
  const random = new Random(1);
  const seen = new Set<string>();
  for (let i = 0; i < 1500; i++) {
    const [left, ends] = [range(14), random.shuffle(range(14))];
    const optimum: Path[] = [];
    while (left.length > 0) optimum.push(left.splice(0, 1 + Math.min(2, random.below(4))));
    const twoPaths = range(3 + random.below(5)).map((j): Edge => [ends[2 * j], ends[2 * j + 1]]);
    for (const path of optimum) seen.add(view(twoPaths, new Partition(optimum), path));
  }
  expect([...seen].filter((each) => !listed.has(each))).toEqual([]);
  expect(seen.size).toBeGreaterThan(listed.size * 0.8);
});
