/**
 * This file counts the outcomes of checks cheaply. A *claim* is a mathematical statement with code
 * that checks it, and a *subject* is one thing that it is checked on, such as a partition. An
 * *outcome* is that the subject satisfied a claim's premise, fell under one of the claim's named
 * cases, or could not be decided.
 *
 * A check of all small graphs can have billions of subjects. So the outcomes of a subject are
 * collected as bits of one integer, and only the counter for that integer is incremented. At the
 * end, the counters are turned into *tallies*, the totals for each claim.
 */
import type { Claim, RecordCase } from '../claims/claim';
import { count, type EvidenceKind, type Tallies, type Tally } from './tally';

/** One thing that a check can report of a subject: its premise, a case, or why it is undecided. */
interface Outcome {
  readonly claim: string;
  readonly part: keyof Tally;
  readonly name: string;
}

/** How many subjects had exactly the same outcomes. */
export interface Counter {
  times: number;
}

/** A set of outcomes is one 32-bit integer. */
const MAX_OUTCOMES = 32;

/** The counts for all the checks that are made at one point of the algorithm. */
export class Scorecard {
  private readonly outcomes: Outcome[] = [];
  private readonly counters = new Map<number, Counter>();
  /** The outcomes of the current subject. Bit i stands for `outcomes[i]`. */
  private noted = 0;

  /**
   * Returns a function that records an outcome of this claim, by name, for the current subject.
   * `part` says whether the names are kinds of evidence, cases, or reasons for being undecided.
   */
  noter({ id, cases = {} }: Claim, part: keyof Tally): RecordCase {
    const bits = new Map<string, number>();
    const bitOf = (name: string): number => {
      if (part === 'cases' && !(name in cases)) throw new Error(`${id} declares no case "${name}"`);
      if (this.outcomes.length === MAX_OUTCOMES) throw new Error(`too many cases, at ${id}`);
      const bit = 1 << (this.outcomes.push({ claim: id, part, name }) - 1);
      bits.set(name, bit);
      return bit;
    };
    return (name) => void (this.noted |= bits.get(name) ?? bitOf(name));
  }

  /**
   * Finishes and counts the current subject. The caller can count an equal subject later by
   * incrementing the returned counter.
   */
  close(): Counter {
    let counter = this.counters.get(this.noted);
    if (counter === undefined) this.counters.set(this.noted, (counter = { times: 0 }));
    counter.times++;
    this.noted = 0;
    return counter;
  }

  /**
   * Moves the counts so far into `tallies`. A satisfied premise that was recorded with the empty
   * name is counted under `kind`.
   */
  drainInto(tallies: Tallies, kind: EvidenceKind): void {
    for (const [noted, counter] of this.counters) {
      if (counter.times === 0) continue;
      this.outcomes.forEach(({ claim, part, name }, i) => {
        if (noted & (1 << i)) count(tallies, claim, part, name || kind, counter.times);
      });
      counter.times = 0;
    }
  }
}
