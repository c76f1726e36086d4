/** Exact arithmetic on fractions, for comparisons that must not depend on rounding. */

/**
 * An exact rational number, in lowest terms with a positive denominator. A sum or product too large
 * to hold exactly throws a RangeError.
 */
export class Fraction {
  readonly numerator: number;
  readonly denominator: number;

  /** Throws rather than round: both arguments must be integers that a number holds exactly. */
  constructor(numerator: number, denominator = 1) {
    if (!Number.isSafeInteger(numerator) || !Number.isSafeInteger(denominator) || denominator < 1) {
      throw new RangeError(`${numerator}/${denominator} is not an exact fraction`);
    }
    const divisor = greatestCommonDivisor(Math.abs(numerator), denominator);
    this.numerator = numerator / divisor + 0; // Adding 0 turns −0 into 0.
    this.denominator = denominator / divisor;
  }

  /** Reads "13/9" or "2". */
  static parse(text: string): Fraction {
    const [numerator, denominator = 1] = text.split('/').map(Number);
    return new Fraction(numerator, denominator);
  }

  plus(other: Fraction): Fraction {
    if (this.numerator === 0) return other;
    if (other.numerator === 0) return this;
    return new Fraction(
      exactProduct(this.numerator, other.denominator) +
        exactProduct(other.numerator, this.denominator),
      this.denominator * other.denominator,
    );
  }

  times(other: Fraction): Fraction {
    return new Fraction(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  exceeds(other: Fraction): boolean {
    const left = this.numerator * other.denominator;
    const right = other.numerator * this.denominator;
    // Rounding never reverses an order, but from 2⁵³ on it can make two different products equal.
    if (left !== right || Number.isSafeInteger(left)) return left > right;
    return (
      BigInt(this.numerator) * BigInt(other.denominator) >
      BigInt(other.numerator) * BigInt(this.denominator)
    );
  }

  equals(other: Fraction): boolean {
    return this.numerator === other.numerator && this.denominator === other.denominator;
  }

  /** "4/3", or "2" for a whole number. */
  toString(): string {
    return this.denominator === 1 ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }
}

/**
 * Multiplies, and throws if the product would be rounded. Checking only the sum in `plus` is not
 * enough: two rounded products of opposite signs could add up to a small number that looks exact.
 */
function exactProduct(a: number, b: number): number {
  if (Number.isSafeInteger(a * b)) return a * b;
  throw new RangeError(`${a} × ${b} is too large for an exact fraction`);
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}
