/** Compares Coq's answers with those that are due. */
import { MOVE_KINDS, type ReplayCounts } from '../result';
import type { Corpus, Question } from './corpus';

/** A question with the value of its term. */
export interface Answered extends Question {
  readonly answer: readonly number[];
}

export interface Replayed {
  readonly replay: ReplayCounts;
  readonly faults: readonly string[];
}

export function judgeReplay(
  { explored, faulty }: Omit<Corpus, 'questions'>,
  answered: readonly Answered[],
): Replayed {
  const faults: string[] = [];
  /** The runs that have the answer that is due. It is a fault if others have not, or none has. */
  const asDue = (by: string, due: readonly number[], name: string): Answered[] => {
    const runs = answered.filter((run) => run.by === by);
    const isDue = ({ answer }: Answered): boolean => answer.join() === due.join();
    const wrong = runs.filter((run) => !isDue(run));
    if (runs.length === 0) faults.push(`the replay has no run of ${name}`);
    if (wrong.length > 0) {
      const first = `on ${wrong[0].graph6}, Coq ${describe(wrong[0].answer, due[0])}`;
      faults.push(
        `the replay fails on ${wrong.length} of ${runs.length} runs of ${name}: ${first}`,
      );
    }
    return runs.filter(isDue);
  };
  const explorer = asDue('explorer', [0], 'the explorer');
  const reference = asDue('reference', [0], 'the reference solver');
  const rejected = faulty.map(({ solver, step }) => {
    return { solver, step, runs: asDue(solver, [step, 1], `the faulty solver ${solver}`).length };
  });
  const moves = MOVE_KINDS.map((kind) => {
    const runs = [...explorer, ...reference].filter((run) => run.moves.includes(kind)).length;
    if (runs === 0) faults.push(`the replay is too weak: no accepted run has any ${kind}`);
    return { kind, runs };
  });
  const largestOrder = Math.max(0, ...reference.map(({ order }) => order));
  const replay = {
    explorer: { ...explored, accepted: explorer.length },
    reference: { accepted: reference.length, largestOrder },
    moves,
    rejected,
  };
  return { replay, faults };
}

function describe([rejectedStep]: readonly number[], dueStep: number): string {
  if (rejectedStep === 0) return 'accepts the run';
  if (rejectedStep !== dueStep) return `rejects Step ${rejectedStep}`;
  return `rejects Step ${rejectedStep}, but does not uphold the objection to it`;
}
