/** Compares our reading of DOT with that of Graphviz itself, on random files. */
import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import { namedEdges, readAll } from './formats.fixtures';

const id = fc.constantFrom(
  ...[
    'a',
    'b',
    'c',
    'd',
    'E',
    '_f',
    'é',
    '東',
    '1',
    '01',
    '-2',
    '.5',
    '3.',
    'constructor',
    'nodes',
  ],
  ...['"a"', '"1"', '"x y"', '"q\\"r"', '"s\\\\"', '"t\\\nu"', '"node"', '"} -- {"', '"a" + "b"'],
);
const port = fc.constantFrom('', '', '', ':p', ':n', ':"p":sw');
const gap = fc.constantFrom(' ', ' ', ';', '\n', ';\n', ' /* } */ ', ' // {\n', '\n# 1 "x"\n');
const attributes = fc.constantFrom('', '', ' [color=red]', ' [a="]"; b=<<i>}</i>>,][c=1]', ' []');
const node = fc.tuple(id, port).map((parts) => parts.join(''));
const nodes = fc.array(node, { minLength: 1, maxLength: 3 }).map((list) => list.join(', '));
const setting = fc.constantFrom('rank=same', 'NODE [shape=box]', 'edge [weight=2]', 'graph [k=v]');

function body(operator: string, depth: number): fc.Arbitrary<string> {
  const opener = fc.constantFrom('', 'subgraph ', 'subgraph s ', 'SubGraph "t" ', 'subgraph t ');
  const subgraph = () => fc.tuple(opener, body(operator, depth - 1)).map((parts) => parts.join(''));
  const end = depth > 0 ? fc.oneof(node, nodes, subgraph()) : fc.oneof(node, nodes);
  const chain = fc
    .tuple(fc.array(end, { minLength: 1, maxLength: 3 }), attributes)
    .map(([ends, list]) => ends.join(` ${operator} `) + list);
  const statement = fc.tuple(fc.oneof(chain, chain, chain, setting), gap);
  return fc.array(statement, { maxLength: 3 }).map((all) => `{ ${all.flat().join('')} }`);
}

const files = fc.oneof(
  ...[
    ['graph', '--'],
    ['strict Graph "g" ', '--'],
    ['digraph G ', '->'],
  ].map(([header, operator]) => body(operator, 2).map((statements) => header + statements)),
);

interface Rendered {
  _subgraph_cnt: number;
  objects?: { name: string }[];
  edges?: { tail: number; head: number }[];
}

const simple = (edges: string[][]) =>
  [
    ...new Set(edges.filter(([u, v]) => u !== v).map((ends) => JSON.stringify(ends.toSorted()))),
  ].sort();

test('Graphviz finds the same nodes, in the same order, and the same edges', async () => {
  const graphviz = await instance();
  let edgesSeen = 0;
  const property = fc.asyncProperty(files, async (text) => {
    // The engine nop2 places nothing.
    const json = graphviz.renderString(text, {
      format: 'dot_json',
      engine: 'nop2',
      graphAttributes: { splines: 'none' },
    });
    const { _subgraph_cnt: subgraphs, objects = [], edges = [] }: Rendered = JSON.parse(json);
    const [ours] = (await readAll(text)).graphs;
    expect(ours.labels).toEqual(objects.slice(subgraphs).map(({ name }) => name));
    expect(simple(namedEdges(ours))).toEqual(
      simple(edges.map(({ tail, head }) => [objects[tail].name, objects[head].name])),
    );
    edgesSeen += ours.graph.size;
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
  expect(edgesSeen).toBeGreaterThan(2000);
}, 300_000);

test.each([
  'a -> b',
  'a --',
  'a [b]',
  'a;;',
  'node',
  '{ a',
  'a -- "b',
  'a:b:c:d',
  'a = ',
  'a, -- b',
])(
  'Graphviz refuses graph { %s } too',
  async (statement) => {
    const text = `graph { ${statement} }`;
    expect((await instance()).render(text, { engine: 'nop2' }).status).toBe('failure');
    await expect(readAll(text)).rejects.toThrow(/^line 1: /);
  },
  300_000,
);
