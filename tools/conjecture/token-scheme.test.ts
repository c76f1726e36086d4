import { analyseSum, ratioGoal, TERMS } from '../../properties/case-analysis/arithmetic';
import { inequality } from '../../properties/claims/inequalities';
import { total, TokenDistribution } from '../../src/analysis/tokens';
import { findMerge } from '../../src/certificates/no-merge';
import { fromGraph6 } from '../../src/graph/graph6';
import { Fraction } from '../../src/graph/fraction';
import { Partition } from '../../src/graph/partition';
import { InputError } from '../../src/input-error';
import { analyseScheme, FIG_8, type SchemeRule } from '.';

const changed = (name: string, change: object) =>
  FIG_8.map((rule) => (rule.name === name ? { ...rule, ...change } : rule));
const everywhere = (toU: number | string, toV: number | string): SchemeRule[] => [
  { name: 'all', applies: () => true, toU, toV },
];

function figures(rules: readonly SchemeRule[]) {
  const { bounds = [], ratio } = analyseScheme(rules);
  return [...bounds.map(({ most }) => most), ratio];
}

test('Fig. 8 gives 1, 2, 4/3 and 13/9, each on a neighbourhood that attains it', () => {
  expect(figures(FIG_8)).toEqual(['1', '2', '4/3', '13/9']);
  for (const { vertices, most, neighbourhood } of analyseScheme(FIG_8).bounds ?? []) {
    const { graph6, optimum, twoPaths } = neighbourhood;
    const shares = new TokenDistribution(twoPaths, new Partition(optimum)).largestShares(
      optimum[0],
    );
    expect([optimum[0].length, `${total(shares)}`]).toEqual([vertices, most]);
    expect(findMerge(fromGraph6(graph6), twoPaths)).toBeUndefined();
  }
});

test.each([
  ['halves everywhere', everywhere('1/2', 0.5), ['1/2', '1', '3/2', '3/2']],
  ['all to u', everywhere(1, 0), ['1', '2', '3', '2']],
  ['Case 3.2 exchanged', changed('Case 3.2', { toU: 2 / 3, toV: 1 / 3 }), ['1', '2', '2', '5/3']],
])('%s is worse, by the sum that gives Eq. (7) and by no less', (_, rules, expected) => {
  const [one, two, three, ratio = ''] = figures(rules);
  expect([one, two, three, ratio]).toEqual(expected);
  const bounds = inequality('bounds', '0 1 0', `${one} ${two} ${three}`);
  const follows = (goal: Fraction) =>
    !analyseSum(TERMS.with(2, [new Fraction(1), bounds]), ratioGoal(goal)).counterexample;
  const exact = Fraction.parse(ratio);
  expect([follows(exact), follows(exact.plus(new Fraction(-1, 1000)))]).toEqual([true, false]);
});

test.each([
  [
    'lost',
    [],
    FIG_8.filter(({ name }) => name !== 'Case 3.3'),
    /no rule .* 3-path that is not full/,
  ],
  ['lost', ['Case 3.1'], changed('Case 3.1', { toU: '1/2' }), /gives 1\/2 of a token .* together/],
  ['surplus', ['Case 2.2'], changed('Case 2.2', { toV: '1/3' }), /gives 4\/3/],
  ['overlap', ['Case 2.1', 'all'], [...FIG_8, ...everywhere(0, 0)], /Case 2.1 and all overlap/],
])('a fault of the kind %s names its rules %j and its case', (kind, names, rules, reason) => {
  const { verdict, fault, ratio } = analyseScheme(rules);
  expect([verdict, fault?.kind, fault?.rules, ratio]).toEqual(['fail', kind, names, undefined]);
  expect(fault?.reason).toMatch(reason);
  const sorted = fault?.neighbourhood.twoPaths.map((twoPath) => twoPath.toSorted());
  expect(sorted).toContainEqual(fault?.twoPath.toSorted());
});

test('a rule sees no vertex, since the cases come in one numbering only', () => {
  const seen = new Set<string>();
  const applies = (u: object) => seen.add(JSON.stringify(u)).size > 0;
  analyseScheme([{ name: 'all', applies, toU: 1, toV: 0 }]);
  expect(seen.size).toBe(5);
  expect(seen).toContain('{"path":{"length":3},"full":false}');
});

test.each([
  ['rules must be a list', undefined],
  ['rules[0].name must be a string', [null]],
  ['rules[0].applies must be a function', [{ name: 'x' }]],
  ...['1/0', '-1', 'half', '', -0.5, Math.PI / 4, NaN, undefined].map((share) => [
    'rules[0].toV must be a fraction',
    everywhere(1, share as string),
  ]),
  [
    'rules[0].applies returned 1, not true or false, where u lies',
    changed('Case 1', { applies: () => 1 }),
  ],
  ['rules[0].applies threw SyntaxError', changed('Case 1', { applies: () => JSON.parse('') })],
])('%s', (message, rules) => {
  expect(() => analyseScheme(rules as SchemeRule[])).toThrow(InputError);
  expect(() => analyseScheme(rules as SchemeRule[])).toThrow(message as string);
});
