/** Tests that guesses give way to what a file or its user states, and that advice is right. */
import fc from 'fast-check';
import { LIMITS } from '../../src/graph/limits';
import { namedEdges, read, readAll } from './formats.fixtures';

type Options = Parameters<typeof read>[1];

describe.each([
  ['csv', ','],
  ['tsv', '\t'],
] as const)('%s whose labels hold the punctuation of other layouts', (format, delimiter) => {
  const word = fc.constantFrom('ann', 'bob', 'Topic', 'x', '1', '2');
  const mark = fc.constantFrom(': ', ':', '->', ' -> ', '--', ' -- ', '-', ' # ', ...'#[](){}"\',');
  const label = fc
    .oneof(fc.tuple(word, mark, word), fc.tuple(mark, word), fc.tuple(word, mark), fc.tuple(word))
    .map((parts) => parts.join('').trim());
  const edgeLists = fc
    .uniqueArray(label, { minLength: 3, maxLength: 6 })
    .chain((labels) =>
      fc
        .array(fc.shuffledSubarray(labels, { minLength: 2, maxLength: 2 }), { maxLength: 4 })
        .map((more) => [[labels[0], labels[1]], [labels[1], labels[2]], ...more]),
    );
  const unordered = (edges: string[][]) =>
    new Set(edges.map((ends) => JSON.stringify(ends.toSorted())));

  test.each<[string, string[][], Options]>([
    ['its extension', [], { name: `g.${format}` }],
    ['--format', [], { format }],
    ['--delimiter', [], { delimiter }],
    ['a header and its extension', [['source', 'target']], { name: `g.${format}` }],
    ['a header alone', [['source', 'target']], {}],
  ])('is read back, given %s', async (_, header, options) => {
    const property = fc.asyncProperty(edgeLists, fc.boolean(), async (edges, quotesAll) => {
      // Without quotes, "# x" opens a comment.
      const field = (name: string) =>
        quotesAll || name.includes(delimiter) || name.includes('"') || name.startsWith('# ')
          ? `"${name.replaceAll('"', '""')}"`
          : name;
      const text = [...header, ...edges]
        .map((row) => `${row.map(field).join(delimiter)}\n`)
        .join('');
      const { graphs } = await readAll(text, options);
      expect(unordered(namedEdges(graphs[0]))).toEqual(unordered(edges));
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

test.each<[string, string, Options?]>([
  ['Topic: a,ann\nTopic: b,ann', 'Topic: a-ann ann-Topic: b', { name: 'g.csv' }],
  ['Topic: a\tann\nTopic: b\tann', 'Topic: a-ann ann-Topic: b'],
  ['"a: b" "c -> d"\n"c -> d" "e: f"', 'a: b-c -> d c -> d-e: f'],
  ['source target\na: b\nb: c', 'a:-b b:-c'],
  ['0,1\n1,"0,2"\n2,1', '0-1 1-0,2 1-2', { name: 'g.csv' }],
  ['A_\nBw\nA_ Bw', 'A_-Bw', { isolated: true }],
  ['grp,kind,from,to\n1,1,1501,1502\n2,1,1502,1503', '1501-1502 1502-1503'],
  ['x,y,src,dst\na,b,2001,2002\nb,c,2003,2004', '2001-2002 2003-2004'],
  ['0 1 4\n2 0 7\n1 3 0', '0-1 0-2 1-3'],
  ['a,b,cost\n0,1,4\n1,0,7\n4,7,0', '0-1 4-7'],
  ['Dog\n1 2', '1-2', { chunk: 1 }],
  ['Graphs\n\na|b\nb|c', 'a-b b-c'],
  ['[["\\b\\f\\r\\/", "\\ud83d\\ude00"], ["bfr/", "\\d"]]', '\b\f\r/-😀 bfr/-\\d'],
  ['-- -\n- a', '---- --a'],
  ['==,--,2\n+,==,3', '==--- ==-+'],
  ['u  v\n--  --\n1  2', '1-2'],
  ['a,b\na,b\nb,c', 'b-c b-a', { header: true }],
  ['0-1', '0-1'],
  ['0 2 0\n0 0 4\n0 0 0', '0-1 1-2'],
  ['v1 v2 v3\nv1 0 1 0\nv2 1 0 1\nv3 0 1 0', 'v1-v2 v2-v3'],
  ['Graphs\n0-1 0-2 1-3', '0-1 0-2 1-3'],
  ['Graphs\n[(0, 1), (1, 2)]', '0-1 1-2'],
  ['from,to\n-,--', '----'],
  ['from,to,cost\nto,v7,3', 'to-v7'],
  [',w,x,y,z\nA,0,3,0,0\nB,3,0,5,0\nC,0,5,0,4\nD,0,0,4,0', 'A-B B-C C-D'],
  ['1-2\n2-3', '1-2 2-3'],
  ['0-1 2-3 4-5', '0-1 2-3 4-5'],
  ['a-b, b-c, c-d', 'a-b b-c c-d'],
  ['  edges      0-1 0-2', '0-1 0-2'],
  ['Ann - Bob, Bob - "Cy D",\n  "Cy D" - "x-y"', 'Ann-Bob Bob-Cy D Cy D-x-y'],
  ['a -> b: 5\nc -> d: 7', 'a-b c-d'],
  ['1 -- 2: 5\n2 -- 3: 7', '1-2 2-3'],
  ['1 2: 5\n2 3: 7', '1-2 2-3'],
  ['N=3\n1: 2 0\n2: 1 3 0\n3: 2 0', '1-2 2-3'],
  ['0 1 -1\n1 0 2 -1\n2 1 -1', '0-1 1-2'],
  ['1: 2 3\n2: 4\n1: 5', '1-2 1-3 1-5 2-4'],
  ['a -> b\nb -> a\n\na -> c', 'a-b a-c'],
  ['- 1 0\n1 - 1\n0 1 -', '0-1 1-2'],
  [',X1a,b.c,d\n1a,0,2,0\nb-c,2,0,3\nd,0,3,0', '1a-b-c b-c-d'],
  ['%%MatrixMarket matrix coordinate real general\n% 3 3 1\n1 2 0.5', '1-2'],
  ['{"nodes":[{"id":1.0},{"id":20}],"edges":[{"source":1,"target":2e1}]}', '1.0-20'],
  ['{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":0.0,"target":1.0}]}', 'a-b'],
  ['a,b,cost,time\n0,1,4,9\n1,0,7,9\n4,7,0,9', '0-1 4-7'],
  ['(0;3-2;1', '(0-3-2'],
  ['[a b,1\n7,2\ne],1', '[a b-1 1-e] 7-2', { header: false }],
  ['{(0, 0), (0, 1)}\n{(0, 1), (1, 1)}', '(0, 0)-(0, 1) (0, 1)-(1, 1)'],
  ['a: b\n\nb: c\n\nc: a\n\na: d', 'a-b a-c a-d b-c'],
  ['0,-,3\n1,-,4', '0-- --1'],
  ['0,-,3\n3,-,4', '0-3 3-4'],
])('%j has the edges %j', async (...[text, edges, options]) => {
  expect((await read(text, options)).edges).toBe(edges);
});

test.each([
  ['  vertices   2\n', '0 1'],
  ['  vertices   4\n  edges      0-1\n             1-3', '0 1 2 3'],
  ['  vertices   a, b,\n             "c d"\n  edges      a - b', 'a b c d'],
])('the witness %j keeps its isolated vertices', async (text, labels) => {
  expect((await read(text)).labels.join(' ')).toBe(labels);
});

test.each([
  '1: 2 3\n2: 1\n3: 1\n1: 2\n2: 1',
  'a -> b, c\nb -> d\n# next\nx -> a\nb -> c',
  '[(0, 1), (1, 2)]\n[(0, 1), (2, 3)]',
  '[[(0, 1), (1, 2), (2, 3)], [(0, 1), (1, 3), (2, 3)]]',
  'V = {1, 2}\nE = {{1, 2}}\nV = {1, 3}\nE = {{1, 3}}',
  '0 2 3 4\n2 0 5 6\n3 5 0 7\n4 6 7 0\n\n0 2 3 4\n2 0 5 6\n3 5 0 8\n4 6 8 0',
  '0 1 2\n1 0 2\n2 0 1\n\n0 1 3\n1 0 3\n3 0 1',
  '1 Ann\n2 Bob\n#\n1 2\n1 Cy\n2 Di\n#\n1 2',
  '# a\nb\nc\n# a\nd',
  '1: 2\n2: 1\n\n1: 3\n3: 1',
  '{{0, 1}, {1, 2}}\n{{0, 1}, {0, 2}}',
  '{(0, 1), (1, 2)}\n{(0, 1), (0, 2)}',
])('the two graphs in %j are not merged', async (text) => {
  await expect(read(text)).rejects.toThrow(/^line \d+: /);
});

test.each(['1: 2\n2: 3\n\n1: 3\n3: 4', '1: 2\n2: 1\n1: 3\n3: 1'])(
  '%j could be edges or two graphs, and is read with a warning',
  async (text) => {
    expect((await read(text)).warning).toMatch(/took line \d for more of the same graph/);
  },
);

test.each(['0 3 0 2\n3 0 5 0\n0 5 0 4', 'a,b,c,d\n0,3,0,2\n3,0,5,0\n0,5,0,4'])(
  'the matrix %j has lost a row, and is refused',
  async (text) => {
    await expect(read(text)).rejects.toThrow(/as many rows as columns.*may be cut/);
  },
);

test('a closing 0 is a vertex, and the warning says how to make it an end mark', async () => {
  const text = '1: 2 0\n2: 1 0';
  expect((await read(text)).warning).toContain('write N=2 above');
  expect((await read(`N=2\n${text}`)).edges).toBe('1-2');
});

/** The options that a flag such as "--columns 1,3" stands for. */
function optionsOf(flag: string): Options {
  const [name, value] = flag.slice(2).split(' ');
  if (name === 'columns') return { columns: value.split(',') as [string, string] };
  if (name === 'delimiter') return { delimiter: value === 'space' ? ' ' : value[1] };
  return name.startsWith('no-') ? { [name.slice(3)]: false } : { [name]: value ?? true };
}

test.each([
  ['0-1 0-2', '--format dashes', '0-1 0-2'],
  ['0-1 0-2\n1-3 3-4', '--format dashes', '0-1 0-2 1-3 3-4'],
  ['Ann-Bob\nCy-Di', '--format dashes', 'Ann-Bob Cy-Di'],
  ['a pp b\nc pp d', '--columns 1,3', 'a-b c-d'],
  ['knows a b\nknows b c', '--columns 2,3', 'a-b b-c'],
  ['id,p,kind,q\n0,a,7,b\n1,b,7,c', '--columns 2,4', 'a-b b-c'],
  ['kind,from,to\nx,a,b\nx,b,c,late', '--columns 2,3', 'a-b b-c'],
  ['a->b 5\nc->d 5', '--columns 1,2', 'a->b-5 5-c->d'],
  ['1 2:\n3 4:', '--format edgelist', '1-2: 3-4:'],
  ['1 -> 2, 5\n2 -> 3, 7', '--delimiter space', '1-2 2-3'],
  ['1 2;\n2 3;', '--delimiter space', '1-2 2-3'],
  ['a b\n-- ---', '--no-comments', 'a-b ------'],
  ['from,to\n# a,b\nb,c', '--no-comments', '# a-b b-c'],
  ['0 1 4\n2 0 7\n1 3 0', '--format matrix', '0-1 0-2 1-2'],
  ['0 1 2 -1\n1 3 -1\n2 -1', '--format adjlist', '0-1 0-2 1-3'],
  ['G.add_edge(1, 2)\nG.add_edge(2, 3)', '--format pairs', '1-2 2-3'],
  ['a: x, b\nc: y, b', '--format edgelist', 'a: x-b b-c: y'],
  ['Al B,Cy D\nCy D,Ed F', "--delimiter ','", 'Al B-Cy D Cy D-Ed F'],
  ['0 1\n1 2\n3', '--isolated', '0-1 1-2'],
  ['left right\nann bob', '--header', 'ann-bob'],
  ['(0,1)\n(1,2)', '--format pairs', '0-1 1-2', 'g.csv'],
  ['a: b,c\nb: a,c\nc: a,b', '--format adjlist', 'a-b a-c b-c', 'g.csv'],
  [',a,b,c\na,0,2,0\nb,2,0,3\nc,0,3,0', '--format matrix', 'a-b b-c', '', 'csv'],
  ['0,-,3', '--columns 1,3', '0-3'],
  ['0 3 0 2\n3 0 5 0\n0 5 0 4', '--columns 1,2', '0-3 0-5'],
  [',X1a,b.c,d\n1a,0,2,0\nb-c,0,0,3\nd,0,0,0', '--format matrix', '1a-b-c b-c-d'],
  ['{(0, 1), (1, 2)}\n{(0, 1), (0, 2)}', '--format pairs', '(0, 1)-(1, 2) (0, 1)-(0, 2)'],
] as string[][])(
  'the message about %j names %s, which gives %j',
  async (...[text, flag, edges, name, format]) => {
    const first = { name, format } as Options;
    const message = await read(text, first).then(
      ({ warning }) => warning,
      (error) => error.message,
    );
    expect(message).toContain(flag);
    expect((await read(text, { ...first, ...optionsOf(flag) })).edges).toBe(edges);
  },
);

describe('past a limit, every layout names that limit', () => {
  const ids = Array.from({ length: 60 }, (_, i) => i + 1);
  const lines = (line: (id: number) => string) => ids.map(line).join('\n');
  const others = (id: number) => ids.filter((other) => other !== id).join(' ');
  afterEach(() => jest.restoreAllMocks());

  test.each<[string, 'vertices' | 'edges', string]>([
    ['pairs', 'vertices', lines((id) => `(${id}, ${id + 1})`)],
    ['dashes', 'vertices', lines((id) => `${id}-${id + 1}`)],
    ['a matrix', 'edges', lines(() => '1 '.repeat(60))],
    ['a weighted matrix', 'edges', lines(() => '7 '.repeat(60))],
    ['a matrix in brackets', 'edges', lines(() => `[${'1, '.repeat(59)}1]`)],
    ['bare lists', 'edges', lines((id) => `${id} ${others(id)}`)],
    ['marked lists', 'edges', lines((id) => `${id}: ${others(id)}`)],
    ['METIS', 'vertices', `60 1\n${lines((id) => (id < 3 ? `${3 - id}` : ''))}`],
    ['LGL', 'vertices', lines((id) => `# ${id}\n${id + 1}`)],
    ['TGF', 'vertices', `${lines(String)}\n#\n1 2`],
    ['GML', 'vertices', `graph [ ${lines((id) => `node [ id ${id} ]`)} ]`],
  ])('%s', async (_, limit, text) => {
    jest.replaceProperty(LIMITS as Record<string, number>, limit, 50);
    await expect(read(text)).rejects.toThrow(`${limit} are past the limit of 50`);
  });
});
