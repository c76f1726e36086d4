import { CLAIMS } from '../../properties/claims/registry';
import { didYouMean } from './did-you-mean';

const ids = CLAIMS.map(({ id }) => id);

test.each([
  ['theorm-1', '"theorem-1"'],
  ['Lemma 2.1', '"lemma-2.1"'],
  ['lemma_2_4', '"lemma-2.4"'],
  ['swpa', '"swap"'],
  ['monnot', '"monnot-toulouse"'],
  ['theorem-3', '"theorem-1" or "theorem-2"'],
])('%s is taken for %s', (typed, guess) => {
  expect(didYouMean(typed, ids)).toBe(` (did you mean ${guess}?)`);
});

test.each(['', 'x', 'hamiltonian', 'lemma'])('%j gets no guess', (typed) => {
  expect(didYouMean(typed, ids)).toBe('');
});
