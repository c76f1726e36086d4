/** A seeded source of random numbers, so that a run of local search can be repeated exactly. */

/**
 * Marsaglia's 32-bit xorshift generator, whose numbers depend only on the seed. Local search draws
 * several in each of millions of steps, so speed matters more here than statistical quality.
 */
export class Xorshift {
  private state: number;

  constructor(seed: number) {
    // The multiplier, a prime near 2³² divided by the golden ratio, is common in hash functions. It
    // gives nearby seeds very different states. A state of 0 would never change.
    this.state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  /** A whole number from 0 to `bound` − 1. */
  below(bound: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * bound);
  }
}
