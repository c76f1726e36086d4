/**
 * This file supplies the random choices of generators and tests. It is seeded, so runs can be
 * repeated.
 */
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Random choices that depend on the seed alone. */
export class Random {
  private readonly generator: ReturnType<typeof xoroshiro128plus>;

  constructor(seed: number) {
    this.generator = xoroshiro128plus(seed);
    // Consecutive seeds give similar first numbers, so skip far ahead in the sequence.
    this.generator.jump();
  }

  /** A whole number from 0 to `bound` − 1. */
  below(bound: number): number {
    return uniformInt(this.generator, 0, bound - 1);
  }

  /** A seed for another generator. */
  seed(): number {
    return this.below(2 ** 31);
  }

  /** One of the items, or undefined if there are none. */
  pick<Item>(items: readonly Item[]): Item | undefined {
    return items.length === 0 ? undefined : items[this.below(items.length)];
  }

  /** The items in a random order. */
  shuffle<Item>(items: readonly Item[]): Item[] {
    const shuffled = [...items];
    for (let i = shuffled.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      [shuffled[i], shuffled[j]] = [shuffled[j], shuffled[i]];
    }
    return shuffled;
  }
}
