import { read, readAll } from './formats.fixtures';

const names = (count: number, stem: string) => Array.from({ length: count }, (_, i) => stem + i);

test.each([
  ['a, b -- c, d', 'a-c a-d b-c b-d'],
  ['a -- {b {c}} -- d', 'a-b a-c b-d c-d'],
  ['subgraph s {a} subgraph s {b} -- c', 'a-c b-c'],
  ['{subgraph s {a}} subgraph s {b} -- c', 'b-c'],
  ['{} -- a; a -- {b -- c}', 'a-b a-c b-c'],
  ['a:p:n -- "b" + "c":s -- <d>', 'a-bc bc-d'],
  ['"a\\"\\\nb" -- "c\\\\"', 'a"b-c\\\\'],
  ['constructor -- __proto__ -- "%1" -- -1.5', 'constructor-__proto__ __proto__-%1 %1--1.5'],
  ['objects=1; edges=2; a [name=b]; a -- b [tail=c, head=d]', 'a-b'],
  ['a /* -- x */ -- // y\n b # z\n', 'a-b'],
])('graph { %j } has the edges %s', async (body, edges) => {
  expect(await read(`graph { ${body} };`)).toMatchObject({ edges, warning: '' });
});

test('a default weight holds within its subgraph', async () => {
  const { warning } = await read('graph { {edge [weight=2] a -- b {b -- c}} c -- d }');
  expect(warning).toBe('dropped 2 weights');
});

test('a long chain needs no deep stack', async () => {
  const { graphs } = await readAll(`graph { ${names(20_000, 'a').join(' -- ')} }`);
  expect([graphs[0].graph.order, graphs[0].graph.size]).toEqual([20_000, 19_999]);
});

const [left, right] = [names(1000, 'a'), names(1000, 'b')];

test.each([
  ['subgraphs', `{${left.join(' ')}} -- {${right.join(' ')}}`],
  ['comma lists', `${left.join()} -- ${right.join()}`],
  [
    'subgraphs that are opened again',
    `subgraph s {${left.join()}} subgraph t {${right.join()}} subgraph s {} -- subgraph t {}`,
  ],
])('edges are counted before %s are expanded', async (_, body) => {
  await expect(read(`graph {\n${body} }`)).rejects.toThrow(
    'line 2: 1,000,000 edges of DOT are past the limit',
  );
});

test('a node counts once in a subgraph, however often it is named', async () => {
  const { edges } = await read(`graph { {${'a '.repeat(1000)}} -- {${'b '.repeat(1000)}} }`);
  expect(edges).toBe('a-b');
});

test.each([
  ['graph { a }\ngraph { b }', 'line 2: a second graph'],
  ['graph { a }\nb -- c }', 'line 2: "b" follows the end of the graph'],
  ['graph {\n1a -- b }', 'line 2: the number "1" runs into the next word'],
  ['graph {\na -> b }', 'line 2: a graph joins nodes with "--"'],
  ['digraph {\na -- b }', 'line 2: a digraph joins nodes with "->"'],
  ['graph {\na -- ;\nb }', 'line 2: the DOT is cut or malformed at ";"'],
  ['graph {\na -- "b\nc }', 'line 2: the DOT is cut or malformed'],
  ['graph {\n{ a }', 'line 2: the DOT is cut'],
])('refuses %j', async (text, reason) => {
  await expect(read(text)).rejects.toThrow(reason);
});
