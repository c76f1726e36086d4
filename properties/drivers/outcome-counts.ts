/**
 * This file counts the outcomes of checks cheaply. A *claim* is a mathematical statement with code
 * that checks it, and a *subject* is one thing that it is checked on, such as a partition of a
 * graph. A check can have these *outcomes*:
 * - The claim's premise held, so the subject is evidence. This is counted under the *kind* of
 *   evidence, such as `exhaustive` or `sampled`.
 * - The subject fell under a *case*, a special situation that the claim names and wants to be
 *   tested.
 * - The check was *undecided*, for a stated reason.
 *
 * A check of all small graphs can have billions of subjects. So the outcomes of a subject are
 * collected as bits of one integer, and only the counter for that integer is incremented. At the
 * end, the counters are turned into *tallies*, the totals for each claim.
 */
import type { Claim } from '../claims/claim';
import { count, type EvidenceKind, type Tallies, type Tally } from './tally';

/** One thing that a check can report of a subject: its premise, a case, or why it is undecided. */
interface Outcome {
  readonly claim: string;
  /** Whether `name` is a kind of evidence, a case, or a reason for being undecided. */
  readonly part: keyof Tally;
  readonly name: string;
}

/** Records an outcome of the subject that is being checked, by its name. */
export type Recorder = (name: string) => void;

/** How many subjects had exactly the same outcomes. */
export interface Counter {
  times: number;
}

/**
 * Stands for the kind of evidence while it is not yet known. Only the code that chose the graphs
 * knows whether they were exhaustive or sampled, and it gives the kind to `moveCountsTo`.
 */
export const DEFAULT_KIND = '';

/** A set of outcomes is one 32-bit integer. */
const MAX_OUTCOMES = 32;

/** The counts for a group of checks that are all made on the same subjects. */
export class OutcomeCounts {
  private readonly outcomes: Outcome[] = [];
  /** The counter of each set of outcomes that has occurred. */
  private readonly counters = new Map<number, Counter>();
  /** The outcomes of the current subject. Bit i stands for `outcomes[i]`. */
  private current = 0;

  /**
   * Makes the function that records a claim's kinds of evidence, its cases, or its reasons for
   * being undecided, as `part` says. An outcome gets its bit when it is first recorded.
   */
  recorderFor({ id, cases = {} }: Claim, part: keyof Tally): Recorder {
    const bits = new Map<string, number>();
    const newBit = (name: string): number => {
      if (part === 'cases' && !(name in cases)) throw new Error(`${id} declares no case "${name}"`);
      if (this.outcomes.length === MAX_OUTCOMES) throw new Error(`too many cases, at ${id}`);
      const bit = 1 << this.outcomes.length;
      this.outcomes.push({ claim: id, part, name });
      bits.set(name, bit);
      return bit;
    };
    return (name) => (this.current |= bits.get(name) ?? newBit(name));
  }

  /**
   * Finishes and counts the current subject. The caller can count an equal subject later by
   * incrementing the returned counter.
   */
  finishSubject(): Counter {
    let counter = this.counters.get(this.current);
    if (counter === undefined) this.counters.set(this.current, (counter = { times: 0 }));
    counter.times++;
    this.current = 0;
    return counter;
  }

  /** Moves the counts so far into `tallies`, with `kind` in place of `DEFAULT_KIND`. */
  moveCountsTo(tallies: Tallies, kind: EvidenceKind): void {
    for (const [bits, counter] of this.counters) {
      if (counter.times === 0) continue;
      this.outcomes.forEach(({ claim, part, name }, i) => {
        if ((bits & (1 << i)) === 0) return;
        count(tallies, claim, part, name === DEFAULT_KIND ? kind : name, counter.times);
      });
      counter.times = 0;
    }
  }
}
