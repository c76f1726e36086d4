/** Gates another program: the corpus until the first fault, then the search for a small witness. */
import type { Specimen } from '../../properties/generators/specimen';
import { batches } from './batches';
import type { Part } from './corpus';
import { interview, type Fault, type Terms } from './interview';
import { isolate } from './isolate';
import { smallerFault } from './shrink';
import { WorstAnswerSearch } from './worst-answer';

/** A program that is wrong at once is found out on a few graphs, which are quickly searched. */
const FIRST_BATCH = 2000;

/** A fault, and how far it has been narrowed down. */
export interface TracedFault {
  readonly fault: Fault;
  /** Whether it shows when its graph is the program's only input. */
  readonly alone: boolean;
  /** Whether the program is right on that graph less any one vertex or edge. */
  readonly minimal: boolean;
}

/** The state of the work, which can be reported whenever `run` ends, also by throwing. */
export class Conformance {
  /** How many answers were accepted, by the name of the part. */
  readonly accepted: Record<string, number> = {};
  undecided = 0;
  finding?: TracedFault;
  /** Whether every graph was answered without fault. */
  isComplete = false;
  readonly worst = new WorstAnswerSearch();
  private readonly terms: Terms;

  constructor(
    terms: Terms,
    private readonly onProgress?: (accepted: number) => void,
  ) {
    this.terms = { ...terms, onAnswer: (specimen, paths) => this.worst.add(specimen, paths) };
  }

  async run(parts: readonly Part[]): Promise<void> {
    for (const { name, specimens } of parts) {
      for (const batch of batches(specimens, name === parts[0].name ? FIRST_BATCH : undefined)) {
        const { holds, undecided, fault } = await interview(batch, this.terms);
        this.accepted[name] = (this.accepted[name] ?? 0) + holds;
        this.undecided += undecided;
        this.onProgress?.(this.totalAccepted);
        if (fault !== undefined) return this.narrowDown(batch, fault);
      }
    }
    this.isComplete = true;
  }

  get totalAccepted(): number {
    return Object.values(this.accepted).reduce((sum, count) => sum + count, 0);
  }

  private async narrowDown(batch: readonly Specimen[], first: Fault): Promise<void> {
    this.finding = { fault: first, alone: false, minimal: false };
    let fault = await isolate(batch, first, this.terms);
    while (fault !== undefined) {
      this.finding = { fault, alone: true, minimal: false };
      // To shrink a hang would cost a whole wait for each step.
      if (fault.kind === 'timeout') return;
      const next = await smallerFault(fault.suspect, this.terms);
      if (next === 'minimal') this.finding = { fault, alone: true, minimal: true };
      fault = typeof next === 'object' ? next : undefined;
    }
  }
}
