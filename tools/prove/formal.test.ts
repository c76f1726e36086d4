import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { graph, partition } from '../../src/graph/notation.fixtures';
import { compileFaults, describeFailure } from './compile';
import { judgeTheorem } from './confirm';
import { declaredNames, locate } from './declarations';
import { checkPin, pinnedFiles, statementsDigest } from './pin';
import { isOutput } from './replay/witnesses';
import { readSources, shippedSources, withImports, withoutComments } from './sources';
import { requiredTheorems } from './theorems';

const sources = readSources(shippedSources());

test('every required theorem has a proof and a statement in the development', () => {
  const found = requiredTheorems().map(({ name }) => locate(sources, name));
  expect(found.filter((fault) => typeof fault === 'string')).toEqual([]);
});

test('every statement in the development is required, so that none goes unproved', () => {
  const names = [...pinnedFiles().values()].flatMap(declaredNames);
  const required = requiredTheorems().map(({ name }) => `${name}_statement`);
  expect(names.filter((name) => name.endsWith('_statement')).sort()).toEqual(required.sort());
});

test('the statement files match their pinned digest', () => {
  expect(checkPin(shippedSources(), statementsDigest(sources))).toBeUndefined();
});

describe('the digest of the statements', () => {
  const FILES = {
    Statements: 'From Tripath Require\n  Import Terms.\nDefinition s := f 13 "a (* b *)  c".\n',
    Terms: 'Require Tripath.Deep. Load More. Definition f := g.',
    Deep: 'Definition g := 1.',
    More: 'Definition h := 2.',
    Proofs: 'Require Import Statements. Theorem t : s.',
  };
  const digestOf = (files: Record<string, string>) =>
    statementsDigest(new Map(Object.entries(files)));
  const changes = (module: keyof typeof FILES, before: string, after: string) => {
    expect(FILES[module]).toContain(before);
    return (
      digestOf({ ...FILES, [module]: FILES[module].replaceAll(before, after) }) !== digestOf(FILES)
    );
  };

  test.each([
    ['Statements', '\n', '\r\n'],
    ['Statements', ' := ', '\n\t:= '],
    [
      'Statements',
      'Definition',
      '(** A (* nested *) comment, "*)" and\nRequire Proofs. *)\nDefinition',
    ],
    ['Proofs', 'Theorem', 'Lemma'],
  ] as const)('stays the same if in %s, %j becomes %j', (module, before, after) => {
    expect(changes(module, before, after)).toBe(false);
  });

  test.each([
    ['Statements', '13', '14'],
    ['Statements', '13', '1(* *)3'],
    ['Statements', '(* b *)', '(* d *)'],
    ['Statements', '  c', ' c'],
    ['Statements', 'c".', 'c". (* "(*" *) Definition t := 0. (* "*)" *)'],
    ['Statements', 'c".', 'c". (* never closed'],
    ['Terms', ':= g', ':= h'],
    ['Deep', '1', '0'],
    ['More', '2', '0'],
  ] as const)('changes if in %s, %j becomes %j', (module, before, after) => {
    expect(changes(module, before, after)).toBe(true);
  });

  test('changes if a statement file is added', () => {
    expect(digestOf({ ...FILES, MoreStatements: '' })).not.toBe(digestOf(FILES));
  });
});

test('modules are listed after their imports', () => {
  const files = { A: 'Require B C.', B: '', C: 'Require B D.', D: '', E: 'Require A.' };
  expect([...withImports(new Map(Object.entries(files)), ['A'])]).toEqual(['B', 'D', 'C', 'A']);
});

test('removing comments keeps the line numbers', () => {
  expect(withoutComments('a(* b\n(* c *)\n*)d "(*" e')).toBe('a \n\nd "(*" e');
});

test('a narrowed run requires its claims’ theorems, and those that they need', () => {
  const names = (...claims: string[]) => requiredTheorems(claims).map(({ name }) => name);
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
  [{ A: '(*\nTheorem t : *)', Statements: 'Definition t_statement' }, 't is missing'],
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
  expect(
    compileFaults(
      compiled,
      new Map([
        ['A', ''],
        ['B', 'Require A.'],
      ]),
      theorems,
    ),
  ).toEqual(['in_A, in_B are not proved: Coq rejects y (A.v, line 3): Tactic failure: [0m no.']);
});

test.each([
  [{ assumptions: '' }, 'did not make clear (it printed nothing)'],
  [{ assumptions: 'Axioms:\n' }, 'did not make clear'],
  [{ assumptions: 'Closed under the global context\nAxioms:\na : False' }, 'did not make clear'],
  [{ assumptions: 'Axioms:\na\n  : False\nb : True' }, 'a (admitted, or an axiom), b (admitted'],
  [{ trivial: '' }, 'says nothing'],
  [{ statement: 'Anomaly' }, 'no statement that can be read: Anomaly'],
])('a theorem is not proved if Coq answers %j', (answer, fault) => {
  const answers = {
    statement: '     = 0 < 1\n     : Prop\n',
    assumptions: 'Closed under the global context\n',
    trivial: '     = false\n     : bool\n',
  };
  expect(judgeTheorem('t', answers)).toEqual({
    name: 't',
    statement: '0 < 1',
    assumptions: [],
  });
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
