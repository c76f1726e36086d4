import { graph, partition } from '../../../src/graph/notation.fixtures';
import { approx } from '../../../src/solver/approx';
import { MOVE_KINDS } from '../result';
import gatherCorpus from './corpus';
import { outputOf, recordExplorer, recordSolver } from './recording';
import { objectionTerm } from './terms';
import { judgeReplay, type Answered } from './replay';

const corpus = gatherCorpus(1);
const stepOf = new Map(corpus.faulty.map(({ solver, step }) => [solver, step]));
const asExpected: Answered[] = corpus.questions.map((question) => {
  const step = stepOf.get(question.by);
  return { ...question, answer: step === undefined ? [0] : [step, 1] };
});

test('the corpus has every output to 6 vertices, every kind of move, and a fault in each step', () => {
  const { replay, faults } = judgeReplay(corpus, asExpected);
  expect(faults).toEqual([]);
  expect(replay.explorer).toEqual({ maxOrder: 6, graphs: 208, outputs: 1559, accepted: 3851 });
  expect(replay.moves.map(({ kind }) => kind)).toEqual(MOVE_KINDS);
  expect(new Set(replay.rejected.map(({ step }) => step))).toEqual(new Set([1, 2, 3, 4]));
});

test.each([
  [
    'explorer',
    [3],
    /^the replay fails on 1 of 3851 runs of the explorer: on @, Coq rejects Step 3$/,
  ],
  ['reference', [1], /runs of the reference solver: on \S+, Coq rejects Step 1$/],
  ['no-step-3', [0, 0], /faulty solver no-step-3: on \S+, Coq accepts the run$/],
  ['no-step-3', [2, 1], /Coq rejects Step 2$/],
  ['no-step-3', [3, 0], /does not uphold the objection/],
])('it is a fault if Coq answers a run of %s with %j', (by, answer, fault) => {
  const wrong = asExpected.find((run) => run.by === by);
  const answered = asExpected.map((run) => (run === wrong ? { ...run, answer } : run));
  expect(judgeReplay(corpus, answered).faults).toEqual([expect.stringMatching(fault)]);
});

test('it is a fault if a kind of move or a faulty solver does not occur', () => {
  const fewer = asExpected.filter(
    ({ by, moves }) =>
      by !== 'no-step-4' && (by !== 'reference' || !moves.includes('nested blossom')),
  );
  expect(judgeReplay(corpus, fewer).faults).toEqual([
    'the replay has no run of the faulty solver no-step-4',
    'the replay is too weak: no accepted run has any nested blossom',
  ]);
});

test('the explorer’s runs on a 6-cycle are its two matchings, each with three merges', () => {
  expect(recordExplorer(graph('0123450')).runs.map(({ merges }) => merges.length)).toEqual([
    1, 1, 1, 1, 1, 1,
  ]);
});

test('a solver’s recorded run ends with its answer, wherever its moves lead', () => {
  const answer = partition('0 1 2 3 4 5');
  const recording = recordSolver(graph('012345'), (given, onMove) => ({
    ...approx(given, onMove),
    partition: answer,
  }));
  expect(outputOf(recording)).toBe(answer);
});

test.each([1, 2, 3, 4] as const)('there is no objection to Step %i of a legal run', (step) => {
  expect(objectionTerm(recordSolver(graph('012 34 51 03 6789ab'), approx), step)).toBeUndefined();
});
