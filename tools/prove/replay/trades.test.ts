import { judgeTrades } from './trades';
import gatherTradeQuestions, { CORRUPTIONS, VERDICTS, type TradeQuestion } from './trades-corpus';

const questions = gatherTradeQuestions(1);
const expectedAnswers = (some: TradeQuestion[]) =>
  some.map(({ expected }) => VERDICTS.indexOf(expected));
const faultsOf = (some: TradeQuestion[]) => judgeTrades(some, expectedAnswers(some)).faults;

test('the corpus has every kind of trade, move and corruption', () => {
  expect(faultsOf(questions)).toEqual([]);
});

test.each(['T3', 'meet', 'relay'])('a corpus whose genuine runs have no %s is a fault', (kind) => {
  const rest = questions.filter(({ kinds, corruption }) => corruption ?? !kinds.includes(kind));
  expect(faultsOf(rest)).toContain(`the replay of trades is too weak: no run has any ${kind}`);
});

test.each(CORRUPTIONS)('a corpus with no record where $name is a fault', ({ name }) => {
  const rest = questions.filter(({ corruption }) => corruption !== name);
  expect(faultsOf(rest)).toEqual([expect.stringContaining(name)]);
});

test('a genuine run that Coq rejects is a fault that names the graph', () => {
  const answers = [VERDICTS.indexOf('trade left'), ...expectedAnswers(questions).slice(1)];
  expect(judgeTrades(questions, answers).faults).toEqual([
    `the replay of trades fails on 1 of ${questions.length} records: of the short trades on ` +
      `${questions[0].graph6}, Coq says "trade left" instead of "accepted"`,
  ]);
});

test('a corrupted record that Coq accepts is a fault', () => {
  const answers = questions.map(() => VERDICTS.indexOf('accepted'));
  expect(judgeTrades(questions, answers).faults).toEqual([
    expect.stringContaining('Coq says "accepted" instead of "illegal trade"'),
  ]);
});
