/**
 * Defines the form of a user's token rules, and translates them into the form that `src/analysis`
 * uses. The rules belong to the proof of the approximation ratio in the paper by Chen and others
 * (2019) whose algorithm this project implements.
 *
 * That proof compares the algorithm's output Q with an optimum. Both are partitions of a graph's
 * vertices into paths, and a k-path has k vertices. Each 2-path u–v of Q has one *token*, a unit of
 * cost. A *rule* says how the token is shared between the paths of the optimum on which u and v
 * lie, and a *scheme* is a list of rules.
 */
import { PAPER_TOKEN_RULES, type End, type TokenRule } from '../../src/analysis/token-rules';
import { Fraction } from '../../src/graph/fraction';
import { InputError } from '../../src/input-error';
import { BOOLEAN, callUserFunction, formatValue, type UserFunctionError } from './user-function';

/** All that a rule may ask about one end of a 2-path of Q. */
export interface SchemeEnd {
  /** The optimal path on which it lies. Ends on the same path have the same object. */
  readonly path: { readonly length: number };
  /** Whether every vertex of that path lies on a 2-path of Q. */
  readonly full: boolean;
}

/** One rule of a scheme: to which 2-paths u–v it applies, and where their token goes. */
export interface SchemeRule {
  readonly name: string;
  readonly applies: (u: SchemeEnd, v: SchemeEnd) => boolean;
  /** What the optimal path of u receives, such as "2/3", 2 / 3 or 1. */
  readonly toU: string | number;
  /** What the optimal path of v receives. */
  readonly toV: string | number;
}

/** The rules of the paper's Fig. 8, as a starting point for your own. */
export const FIG_8: readonly SchemeRule[] = PAPER_TOKEN_RULES.map((rule) => ({
  name: rule.name,
  // The cast is safe, because the paper's rules use only a path's length and its identity.
  applies: rule.applies as SchemeRule['applies'],
  toU: `${rule.toU}`,
  toV: `${rule.toV}`,
}));

/**
 * An optimal path has at most three vertices, so it receives at most three shares. With this limit,
 * their sum has a denominator of at most 1000³. That is far below 2⁵³, where a `Fraction` can no
 * longer be exact and throws.
 */
const LARGEST_DENOMINATOR = 1000;

/** Checks the rules, and makes their shares exact. */
export function tokenRulesFrom(rules: readonly SchemeRule[]): TokenRule[] {
  if (!Array.isArray(rules)) throw new InputError('rules must be a list');
  return Array.from(rules, (rule: SchemeRule | undefined, i) => {
    const place = `rules[${i}]`;
    if (typeof rule?.name !== 'string') throw new InputError(`${place}.name must be a string`);
    if (typeof rule.applies !== 'function') {
      throw new InputError(`${place}.applies must be a function`);
    }
    return {
      name: rule.name,
      applies: (u, v) => applies(rule, place, u, v),
      toU: shareFrom(rule.toU, `${place}.toU`),
      toV: shareFrom(rule.toV, `${place}.toV`),
    };
  });
}

/**
 * Calls a user's rule. `place` names the rule in an error message.
 *
 * The analysis lists every way in which 2-paths of Q can touch an optimal path, but each with only
 * one numbering of the vertices. A rule that depended on vertex numbers would thus not be fully
 * tested. The rule therefore receives each path as an object with only a length.
 */
function applies(rule: SchemeRule, place: string, u: End, v: End): boolean {
  const pathOfU = { length: u.path.length };
  const pathOfV = u.path === v.path ? pathOfU : { length: v.path.length };
  try {
    return callUserFunction('applies', BOOLEAN, () =>
      rule.applies({ path: pathOfU, full: u.full }, { path: pathOfV, full: v.full }),
    );
  } catch (error) {
    const { message, cause } = error as UserFunctionError;
    throw new InputError(`${place}.${message}, where ${describeEnds(u, v)}`, { cause });
  }
}

/**
 * Reads a share. A number is taken as the simplest fraction that rounds to it, so 1 / 3 is exact.
 */
function shareFrom(share: unknown, place: string): Fraction {
  // The pattern matches text such as "2/3" or "1".
  const isFractionText = typeof share === 'string' && /^\d{1,9}(\/\d{1,9})?$/.test(share);
  const [numerator, denominator = 1] = isFractionText ? share.split('/').map(Number) : [share];
  const value = typeof numerator === 'number' ? numerator / Number(denominator) : NaN;
  // The comparisons are false for NaN, and the limit 2³⁰ keeps every numerator exact.
  for (let parts = 1; parts <= LARGEST_DENOMINATOR && value >= 0 && value < 2 ** 30; parts++) {
    const taken = Math.round(value * parts);
    if (taken / parts === value) return new Fraction(taken, parts);
  }
  throw new InputError(
    `${place} must be a fraction such as "2/3", not negative and with a denominator of at most ` +
      `${LARGEST_DENOMINATOR}; it is ${formatValue(share)}`,
  );
}

/** Describes in words where the ends u and v of a 2-path lie. */
export function describeEnds(u: End, v: End): string {
  const shown = ({ path, full }: End): string =>
    `an optimal ${path.length}-path that is ${full ? 'full' : 'not full'}`;
  return u.path === v.path
    ? `u and v lie together on ${shown(u)}`
    : `u lies on ${shown(u)}, and v on ${shown(v)}`;
}
