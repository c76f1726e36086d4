import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLAIMS } from '../../properties/claims/registry';
import { graph, partition } from '../../src/graph/notation.fixtures';
import { compileFaults } from './prove';
import { describeFailure } from './compile';
import { judgeTheorem, locate } from './inspect';
import { readSources, shippedSources } from './sources';
import { CLAIMS_WITHOUT_THEOREM, owedTheorems } from './theorems';
import { isOutput } from './witnesses';

const sources = readSources(shippedSources());

test('every claim but four has a theorem and a statement in the development', () => {
  const owed = owedTheorems();
  expect(owed.filter((theorem) => 'claim' in theorem)).toHaveLength(CLAIMS.length - 4);
  expect(CLAIMS.map(({ id }) => id)).toEqual(expect.arrayContaining([...CLAIMS_WITHOUT_THEOREM]));
  const found = owed.map(({ name }) => locate(sources, name));
  expect(found.filter((fault) => typeof fault === 'string')).toEqual([]);
});

test('a narrowed run owes its claims’ theorems, and those that back them', () => {
  const names = (...claims: string[]) => owedTheorems(claims).map(({ name }) => name);
  expect(names('lemma-2.1', 'time-search')).toEqual(['lemma_2_1']);
  expect(names('tightness')).toEqual(['tightness', 'witnesses_are_tight']);
  expect(names('reference-run')).toEqual(['accepted_run_is_legal', 'refuted_run_is_illegal']);
});

test('the annotated paper shows every line of the statement file', () => {
  const page = readFileSync(join(__dirname, '../../docs/paper/statement.md'), 'utf8').split('\n');
  const lines = sources.get('Statements')?.split('\n') ?? ['no statement file'];
  expect(lines.filter((line) => !page.includes(line) && !line.startsWith('(** * '))).toEqual([]);
});

test.each([
  [{ A: 'Theorem t : s.\nDefinition t_statement := s.' }, 't is not stated'],
  [{ A: 'Lemma t :', B: 'Theorem t :', Statements: 'Definition t_statement' }, 'A.v and B.v'],
  [{ A: 'Theorem t_2 :', Statements: 'Definition t_statement' }, 't is missing'],
])('a theorem is not found in %j', (files, fault) => {
  expect(locate(new Map(Object.entries(files)), 't')).toMatch(fault);
});

test('a lemma that fails is named, with every theorem that is lost', () => {
  const stderr =
    'File "./A.v", line 1, characters 0-1:\nWarning: old.\n' +
    'File "./A.v", line 3, characters 2-5:\nError: Tactic failure:\n\u001b[0m no.\n';
  const failure = describeFailure('A', 'Lemma x :\nLemma y :\n  lia.\nLemma z :', stderr);
  const compiled = { modules: new Set(['C']), failures: new Map([['A', failure]]) };
  const theorems = ['A', 'B', 'C'].map((provedIn) => {
    return { name: `in_${provedIn}`, provedIn, statedIn: 'Statements' };
  });
  expect(compileFaults(compiled, new Map([['B', ['A']]]), theorems)).toEqual([
    'in_A, in_B are not proved: Coq rejects y (A.v, line 3): Tactic failure: [0m no.',
  ]);
});

test.each([
  [{ assumptions: '' }, 'did not make clear (it printed nothing)'],
  [{ assumptions: 'Axioms:\n' }, 'did not make clear'],
  [{ assumptions: 'Closed under the global context\nAxioms:\na : False' }, 'did not make clear'],
  [{ assumptions: 'Axioms:\na\n  : False\nb : True' }, 'a (admitted, or an axiom), b (admitted'],
  [{ statement: 'Anomaly' }, 'no statement that can be read: Anomaly'],
])('a theorem is not proved if Coq answers %j', (answer, fault) => {
  const answers = {
    fits: 't : t_statement',
    statement: '     = 0 < 1\n     : Prop\n',
    assumptions: 'Closed under the global context\n',
    trivial: '',
  };
  expect(judgeTheorem('t', answers)).toEqual({ name: 't', statement: '0 < 1', assumptions: [] });
  expect(judgeTheorem('t', { ...answers, ...answer })).toMatch(fault);
});

test.each([
  ['01 23 456 78', true],
  ['01 23 45 678', false],
  ['01 234 56 78', true],
  ['012 345 678', false],
  ['01 234 56', false],
])('on the 9-path, %s is a start and an output: %s', (paths, expected) => {
  expect(isOutput(graph('012345678'), partition(paths).paths)).toBe(expected);
});
