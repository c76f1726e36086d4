/** A user's token rules: their form, and their translation into the form of `src/analysis`. */
import {
  PAPER_TOKEN_RULES as PAPER,
  type End,
  type TokenRule,
} from '../../src/analysis/token-rules';
import { Fraction } from '../../src/graph/fraction';
import { InputError } from '../../src/input-error';
import { ask, showValue, type Misbehaviour } from './ask';

/** All that a rule may ask about one end of a 2-path of Q. */
export interface SchemeEnd {
  /** The optimal path on which it lies. Ends on the same path have the same object. */
  readonly path: { readonly length: number };
  /** Whether every vertex of that path lies on a 2-path of Q. */
  readonly full: boolean;
}

/** One line of a scheme: to which 2-paths u–v it applies, and where their token goes. */
export interface SchemeRule {
  readonly name: string;
  readonly applies: (u: SchemeEnd, v: SchemeEnd) => boolean;
  /** What the optimal path of u receives, such as "2/3", 2 / 3 or 1. */
  readonly toU: string | number;
  /** What the optimal path of v receives. */
  readonly toV: string | number;
}

/** The rules of the paper's Fig. 8, from which to start. */
export const FIG_8: readonly SchemeRule[] = PAPER.map(({ name, applies, toU, toV }) => ({
  name,
  // They read nothing of a path but its length and identity.
  applies: applies as SchemeRule['applies'],
  toU: `${toU}`,
  toV: `${toV}`,
}));

/** With a larger denominator, comparing two sums of three shares could overflow. */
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

/** The neighbourhoods are listed in one numbering, so a rule is not shown the vertices. */
function applies(rule: SchemeRule, place: string, u: End, v: End): boolean {
  const pathOfU = { length: u.path.length };
  const pathOfV = u.path === v.path ? pathOfU : { length: v.path.length };
  try {
    return ask('applies', () =>
      rule.applies({ path: pathOfU, full: u.full }, { path: pathOfV, full: v.full }),
    );
  } catch (error) {
    const { message, cause } = error as Misbehaviour;
    throw new InputError(`${place}.${message}, where ${showEnds(u, v)}`, { cause });
  }
}

/** A number stands for the fraction of which it is the nearest double, so 1 / 3 is exact. */
function shareFrom(share: unknown, place: string): Fraction {
  const isWritten = typeof share === 'string' && /^\d{1,9}(\/\d{1,9})?$/.test(share);
  const [above, below = 1] = isWritten ? share.split('/').map(Number) : [share];
  const value = typeof above === 'number' ? above / Number(below) : NaN;
  for (let parts = 1; parts <= LARGEST_DENOMINATOR && value >= 0 && value < 2 ** 30; parts++) {
    const taken = Math.round(value * parts);
    if (taken / parts === value) return new Fraction(taken, parts);
  }
  throw new InputError(
    `${place} must be a fraction such as "2/3", not negative and with a denominator of at most ` +
      `${LARGEST_DENOMINATOR}; it is ${showValue(share)}`,
  );
}

/** The case of a 2-path u–v, in words. */
export function showEnds(u: End, v: End): string {
  const shown = ({ path, full }: End): string =>
    `an optimal ${path.length}-path that is ${full ? 'full' : 'not full'}`;
  return u.path === v.path
    ? `u and v lie together on ${shown(u)}`
    : `u lies on ${shown(u)}, and v on ${shown(v)}`;
}
