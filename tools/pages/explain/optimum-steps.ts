/**
 * Builds the steps of an explanation that compare the algorithm's partition into paths, Q, with an
 * optimal partition Q*. One step presents Q*. Another evaluates the paper's Eqs. (4) to (7), from
 * which |Q| / |Q*| ≤ 13/9 follows. They are linear in |Q1|, |Q2| and |Q3|, the numbers of paths of
 * Q with one, two and three vertices, and in the same numbers for Q*.
 */
import { EQ_4 } from '../../../properties/claims/ratio/eq-4';
import { EQ_5 } from '../../../properties/claims/ratio/eq-5';
import { EQ_6 } from '../../../properties/claims/ratio/eq-6';
import { EQ_7 } from '../../../properties/claims/ratio/eq-7';
import {
  checkInequality,
  valueOf,
  type Coefficients,
  type Inequality,
} from '../../../properties/claims/inequalities';
import { RATIO } from '../../../properties/claims/ratio/theorem-2';
import type { Optimum } from '../../../src/exact/optimum';
import { Fraction } from '../../../src/graph/fraction';
import type { Partition, Sizes } from '../../../src/graph/partition';
import { countOf } from '../../../src/printable';
import type { GraphFormatter } from './graph-formatter';
import type { ExplanationStep } from './step';

const INEQUALITIES = [EQ_4, EQ_5, EQ_6, EQ_7];

export function optimumStep(
  format: GraphFormatter,
  output: Partition,
  optimum: Partition,
): ExplanationStep {
  const excess = output.size - optimum.size;
  const standing = excess === 0 ? 'so Q is optimal too' : `${excess} fewer than Q`;
  return {
    kind: 'optimum',
    title: 'An optimum Q*',
    text: [
      `An exact search, which is not part of the algorithm, proves that an optimal partition Q* has ${countOf(optimum.size, 'path')}, ${standing}.`,
    ],
    items: format.pathsBySize(optimum, '*'),
    picture: { paths: output.paths, optimum: optimum.paths },
  };
}

/** The step that replaces the comparison if the search could not prove a partition optimal. */
export function noOptimumStep(
  output: Partition,
  { lowerBound, partition }: Optimum,
): ExplanationStep {
  return {
    kind: 'no-optimum',
    title: 'Not finished: no optimum was proved',
    text: [
      `The exact search reached its limit of time or size. The optimum has between ${lowerBound} and ` +
        `${partition.size} paths. The steps that compare Q with an optimum are left out.`,
    ],
    picture: { paths: output.paths, singletons: output.singletons },
  };
}

/** The ratio |Q| / |Q*|, which is taken to be 1 on the empty graph. */
export function ratioOf(output: Partition, optimum: Partition): Fraction {
  return optimum.size === 0 ? new Fraction(1) : new Fraction(output.size, optimum.size);
}

export function inequalitiesStep(output: Partition, optimum: Partition): ExplanationStep {
  const ratio = ratioOf(output, optimum);
  const refutes =
    ratio.exceeds(RATIO) ||
    INEQUALITIES.some((each) => checkInequality(each, output.sizes, optimum.sizes) !== undefined);
  const standing = ratio.equals(RATIO)
    ? 'exactly the bound'
    : `${ratio.exceeds(RATIO) ? 'ABOVE' : 'within'} the bound`;
  return {
    kind: 'inequalities',
    title: 'Eqs. (4) to (7), and the ratio',
    text: [
      'Eq. (4) compares the singletons, Eq. (5) counts the vertices twice, and Eq. (6) adds up ' +
        'the tokens. Twice the first, plus the other two, is Eq. (7). It gives Theorem 2, that the ratio |Q| / |Q*| is at most 13/9.',
      `Here |Q| = ${output.size} and |Q*| = ${optimum.size}: a ratio of ${ratio}, ${standing} of ${RATIO}.`,
    ],
    items: INEQUALITIES.map((each) => inWords(each, output.sizes, optimum.sizes)),
    picture: { paths: output.paths, optimum: optimum.paths },
    refutes,
  };
}

/**
 * Writes three lines: whether the inequality holds, its formula, and this graph's numbers in it.
 */
function inWords(inequality: Inequality, output: Sizes, optimum: Sizes): string {
  const { name, left, right } = inequality;
  const [leftValue, rightValue] = [valueOf(left, output), valueOf(right, optimum)];
  const stated = inequality === EQ_5 ? '=' : '≤';
  const found = leftValue.equals(rightValue) ? '=' : leftValue.exceeds(rightValue) ? '>' : '<';
  const symbols = `${sum(left, ['|Q1|', '|Q2|', '|Q3|'])} ${stated} ${sum(right, ['|Q1*|', '|Q2*|', '|Q3*|'])}`;
  const numbers = `${sum(left, countsOf(output))} ${stated} ${sum(right, countsOf(optimum))}`;
  const verdict = found === '=' || (found === '<' && stated === '≤') ? 'holds' : 'FAILS';
  return [`${name} ${verdict}: ${leftValue} ${found} ${rightValue}`, symbols, numbers].join('\n');
}

function countsOf({ singletons, twoPaths, threePaths }: Sizes): number[] {
  return [singletons, twoPaths, threePaths];
}

/** Writes a weighted sum such as "2·a + b", leaving out the terms whose coefficient is 0. */
function sum(coefficients: Coefficients, terms: readonly (string | number)[]): string {
  return coefficients
    .map(String)
    .flatMap((times, i) => (times === '0' ? [] : times === '1' ? terms[i] : `${times}·${terms[i]}`))
    .join(' + ');
}
