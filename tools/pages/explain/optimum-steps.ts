/**
 * Builds the steps of an explanation that compare the algorithm's partition into paths, Q, with an
 * optimal partition Q*. The first presents Q*. The others follow the paper's proof that |Q| / |Q*|
 * ≤ 13/9, which has two parts.
 *
 * - In its counting argument (token-steps.ts), each two-vertex path of Q divides one unit, called a
 *   token, among the paths of Q*.
 * - Its Eqs. (4) to (7) are linear in |Q1|, |Q2| and |Q3|, the numbers of paths of Q with one, two
 *   and three vertices, and in the same numbers for Q*.
 *
 * Our own algorithms improve Q by trades, each of which replaces a few paths by one path fewer.
 * They guarantee a ratio of 4/3 or 13/10, whose proof is not explained.
 */
import { checkInequality, valueOf, type Inequality } from '../../../properties/claims/inequalities';
import { EQ_4 } from '../../../properties/claims/ratio/eq-4';
import { EQ_5 } from '../../../properties/claims/ratio/eq-5';
import { EQ_6 } from '../../../properties/claims/ratio/eq-6';
import { EQ_7 } from '../../../properties/claims/ratio/eq-7';
import { RATIO } from '../../../properties/claims/ratio/theorem-2';
import type { Optimum } from '../../../src/exact/optimum';
import { Fraction } from '../../../src/graph/fraction';
import type { Partition, Sizes } from '../../../src/graph/partition';
import { countOf } from '../../../src/printable';
import type { Traded } from '../../../src/trades/trades';
import type { RecordedRun } from './runs';
import type { ExplanationStep } from './step';
import { tokenSteps, type TokenOptions } from './token-steps';

const INEQUALITIES = [EQ_4, EQ_5, EQ_6, EQ_7];

/**
 * Compares Q with `best`, the result of the search for an optimum. Q is the output of the run or,
 * if the option `traded` is given, the result of the trades.
 */
export function optimumSteps(
  { format, solution }: RecordedRun,
  best: Optimum,
  options: TokenOptions & { readonly traded?: Traded },
): ExplanationStep[] {
  const output = (options.traded ?? solution).partition;
  if (!best.optimal) return [noOptimumStep(output, best)];
  const optimum = best.partition;
  const excess = output.size - optimum.size;
  const difference = excess === 0 ? 'so Q is optimal too' : `${excess} fewer than Q`;
  const found = `An exact search, which is not part of the algorithm, proves that an optimal partition Q* has ${countOf(optimum.size, 'path')}, ${difference}.`;
  const items = format.pathsBySize(optimum, '*');
  const picture = { paths: output.paths, optimum: optimum.paths };
  const proof = options.traded
    ? [tradedRatioStep(options.traded, optimum)]
    : [...tokenSteps(format, output, optimum, options), inequalitiesStep(output, optimum)];
  return [{ kind: 'optimum', title: 'An optimum Q*', text: [found], items, picture }, ...proof];
}

/** The step that replaces the comparison if the search could not prove a partition optimal. */
function noOptimumStep({ paths, singletons }: Partition, best: Optimum): ExplanationStep {
  const text = [
    `The exact search reached its limit of time or size. The optimum has between ${best.lowerBound} and ` +
      `${best.partition.size} paths. The steps that compare Q with an optimum are left out.`,
  ];
  const picture = { paths, singletons };
  return { kind: 'no-optimum', title: 'Not finished: no optimum was proved', text, picture };
}

/** The ratio |Q| / |Q*|, which is taken to be 1 on the empty graph. */
export function ratioOf(output: Partition, optimum: Partition): Fraction {
  return optimum.size === 0 ? new Fraction(1) : new Fraction(output.size, optimum.size);
}

/** The step that compares the answer with the ratio that the trades guarantee. */
export function tradedRatioStep({ partition, ratio }: Traded, optimum: Partition): ExplanationStep {
  const found = ratioOf(partition, optimum);
  const refutes = found.exceeds(Fraction.parse(ratio));
  const comparison = `Here |Q| = ${partition.size} and |Q*| = ${optimum.size}: a ratio of ${found}, ${refutes ? 'ABOVE' : 'within'} the bound of the ${ratio} theorem.`;
  const picture = { paths: partition.paths, optimum: optimum.paths };
  return { kind: 'inequalities', title: 'The ratio', text: [comparison], picture, refutes };
}

export function inequalitiesStep(output: Partition, optimum: Partition): ExplanationStep {
  const ratio = ratioOf(output, optimum);
  const relation = { '<': 'within', '=': 'exactly', '>': 'ABOVE' }[signBetween(ratio, RATIO)];
  const defects = INEQUALITIES.map((each) => checkInequality(each, output.sizes, optimum.sizes));
  return {
    kind: 'inequalities',
    title: 'Eqs. (4) to (7), and the ratio',
    // Eq. (5) counts the vertices once by the paths of Q and once by those of Q*.
    text: [
      'Eq. (4) compares the singletons, Eq. (5) counts the vertices twice, and Eq. (6) adds up ' +
        'the tokens. Twice the first, plus the other two, is Eq. (7). It gives Theorem 2, that the ratio |Q| / |Q*| is at most 13/9.',
      `Here |Q| = ${output.size} and |Q*| = ${optimum.size}: a ratio of ${ratio}, ${relation} the bound of ${RATIO}.`,
    ],
    items: INEQUALITIES.map((each) => inWords(each, output.sizes, optimum.sizes)),
    picture: { paths: output.paths, optimum: optimum.paths },
    refutes: ratio.exceeds(RATIO) || defects.some((defect) => defect !== undefined),
  };
}

/** Writes three lines: whether the inequality holds, its formula, and this graph's numbers. */
function inWords(inequality: Inequality, output: Sizes, optimum: Sizes): string {
  const { name, left, right } = inequality;
  const [leftValue, rightValue] = [valueOf(left, output), valueOf(right, optimum)];
  // The paper states Eq. (5) as an equation.
  const stated = inequality === EQ_5 ? '=' : '≤';
  const found = signBetween(leftValue, rightValue);
  const verdict = found === '=' || (found === '<' && stated === '≤') ? 'holds' : 'FAILS';
  const symbols = `${sum(left, ['|Q1|', '|Q2|', '|Q3|'])} ${stated} ${sum(right, ['|Q1*|', '|Q2*|', '|Q3*|'])}`;
  const numbers = `${sum(left, countsOf(output))} ${stated} ${sum(right, countsOf(optimum))}`;
  return [`${name} ${verdict}: ${leftValue} ${found} ${rightValue}`, symbols, numbers].join('\n');
}

function signBetween(left: Fraction, right: Fraction): '<' | '=' | '>' {
  if (left.equals(right)) return '=';
  return left.exceeds(right) ? '>' : '<';
}

function countsOf({ singletons, twoPaths, threePaths }: Sizes): number[] {
  return [singletons, twoPaths, threePaths];
}

/** Writes a weighted sum such as "2·a + b", leaving out the terms whose coefficient is 0. */
function sum(coefficients: readonly Fraction[], terms: readonly (string | number)[]): string {
  const products = coefficients.map(String).flatMap((times, i) => {
    if (times === '0') return [];
    return times === '1' ? terms[i] : `${times}·${terms[i]}`;
  });
  return products.join(' + ');
}
