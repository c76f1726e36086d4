import { elementsOf } from '../markup.fixtures';
import { CoqLinks } from './coq-links';

const FILES = Object.entries({
  Base: [
    'Notation "x ∈ l" := (In x l).',
    'Record graph := { vertices : list nat;',
    '                  edges : list nat }.',
    '(* Definition count is not defined here, and graph is not used. *)',
    'Definition count G := length (vertices G).',
    'Inductive answer :=',
    '  | Yes (n : nat).',
    'Definition move := 1.',
  ],
  Other: ['Definition move := 2.', 'Definition other_statement := move = 2.'],
  Main: ['Require Import Base.', 'Section S.', '  Definition main_statement := move = 1.'],
}).map(([module, lines]) => ({ path: `coq/${module}.v`, source: lines.join('\n') }));

const links = new CoqLinks(FILES);

function linksIn({ source }: { source: string }) {
  return elementsOf(source)
    .filter(({ name }) => name === 'a')
    .map(({ text, attributes }) => `${text} ${attributes.href.replace('#coq-', '')}`);
}

test('definitions, fields, constructors, symbols and qualified names get links', () => {
  expect(linksIn(links.theorem('main', '∀ G : graph, x ∈ edges G → Yes (Base.count G)'))).toEqual([
    'main Main-3',
    'graph Base-2',
    '∈ Base-1',
    'edges Base-3',
    'Yes Base-7',
    'Base.count Base-5',
  ]);
});

test('a name that two files define links to the one that the theorem uses', () => {
  expect(linksIn(links.theorem('main', 'move = 1'))).toContain('move Base-8');
  expect(linksIn(links.theorem('other', 'move = 2'))).toContain('move Other-1');
});

test('a variable gets no link, even if a definition has its name', () => {
  const statement = '∀ (G edges : nat), let move := count G in let n := move in edges = n';
  expect(linksIn(links.theorem('main', statement))).toEqual(['main Main-3', 'count Base-5']);
});

test('a file keeps its text, and its comments get no links', () => {
  expect(elementsOf(links.file(FILES[0]).source)[0].text).toBe(`${FILES[0].source}\n`);
  expect(linksIn(links.file(FILES[0]))).toEqual(['vertices Base-2']);
});

test('without the files, a theorem is shown with no links', () => {
  expect(linksIn(new CoqLinks().theorem('main', 'move = 1'))).toEqual([]);
});
