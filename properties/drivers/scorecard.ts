/**
 * Counts the outcomes of checks cheaply. A *subject* is one thing that the claims are checked on,
 * such as a partition. An *outcome* is that it met a claim's premise, fell under one of the claim's
 * named cases, or could not be decided. A long sweep has billions of subjects, so the outcomes of a
 * subject are collected as bits of one integer, and only the counter for that integer is
 * incremented. The counters are turned into totals for each claim at the end.
 */
import type { Claim, Meet } from '../claims/claim';
import { count, type EvidenceKind, type Tallies, type Tally } from './tally';

/** One thing that a check can report of a subject: its premise, a case, or why it is undecided. */
interface Noted {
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

/** The counts for all the checks of one moment. */
export class Scorecard {
  private readonly outcomes: Noted[] = [];
  private readonly counters = new Map<number, Counter>();
  /** The outcomes of the current subject. Bit i stands for `outcomes[i]`. */
  private noted = 0;

  /** Returns a function that records an outcome of this claim, by name, for the current subject. */
  noter({ id, cases = {} }: Claim, part: keyof Tally): Meet {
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

  /** Counts the current subject. Incrementing the returned counter counts an equal subject. */
  close(): Counter {
    let counter = this.counters.get(this.noted);
    if (counter === undefined) this.counters.set(this.noted, (counter = { times: 0 }));
    counter.times++;
    this.noted = 0;
    return counter;
  }

  /**
   * Moves the counts so far into `tallies`. A met premise counts as this kind, unless it names its
   * own.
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
