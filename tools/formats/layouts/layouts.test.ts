import { read } from '../formats.fixtures';
import type { Format } from '../options';

test.each([
  ['(0, 1)', '0-1'],
  ["EdgeView([('a', 'b'), ('b', \"c's\")])", "a-b b-c's"],
  ['>>> G.edges\n[(np.int64(0), np.int64(1))]', '0-1'],
  ['Out[3]: [(0, 1, {}), (1, 2, {})]', '0-1 1-2'],
  ['edges = {frozenset({0, 1}),  # first\n frozenset({1, 2})}', '0-1 1-2'],
  ['array([[0, 1],\n       [1, 2]], dtype=int32)', '0-1 1-2'],
  ['[[0 1]\n [1 2]]', '0-1 1-2'],
  ['[((0,0), (0, 1)), ((0, 1), (0, 0,0))]', '(0, 0)-(0, 1) (0, 1)-(0, 0, 0)'],
  ['Edges:\n(New York, Rome)\n(Rome, Oslo)', 'New York-Rome Rome-Oslo'],
  ['{0,1} {1,2} {2,3}', '0-1 1-2 2-3'],
  ['E = \\{\\{1,2\\},\\{2,3\\}\\}', '1-2 2-3'],
  ['["\\u00e9", "\\x41\\""]', 'é-A"'],
  ['[{"to": "b", "from": "a"}, {"from": "b", "to": "c"}]', 'a-b b-c'],
  ['{"source": {"0": "a", "1": "b"}, "target": {"0": "b", "1": "c"}}', 'a-b b-c'],
  ['{"0": {"source": 5, "target": 6}}', '5-6'],
  ["{'start': ['end'], 'end': ['start']}", 'start-end'],
  ["{'E': [('A', 1)], 'A': [('E', 1)]}", 'E-A'],
  ["defaultdict(<class 'set'>, {0: {1}, 1: set()})", '0-1'],
  ["{'a': {'a': 0, 'b': 0, 'c': 1}, 'b': {'a': 0, 'b': 0, 'c': 0}}", 'a-c'],
  ['[[1, 2], [0], [0]]', '0-1 0-2'],
  ['[[2, 3], [1], [1]]', '1-2 1-3'],
  ['a: b, c\nb: a c\nc: a b', 'a-b a-c b-c'],
  ['Rome: New York, Oslo', 'Rome-New York Rome-Oslo'],
  ['```python\n[(0, 1)]\n```\n', '0-1'],
  ["graph = {\n  'a': ['b'],  # one edge\n  'b': ['a'],\n}", 'a-b'],
  ['a -> b\na -> c', 'a-b a-c'],
  ['Vertex 0: 1 -> 2\nVertex 1: 0\nVertex 2: 0', '0-1 0-2'],
  ['New York: Rome, Oslo\nRome: New York\nOslo: New York', 'New York-Rome New York-Oslo'],
  ['node,neighbors\n0,"[1, 2]"\n1,[0]\n2,[0]', '0-1 0-2'],
  ['Graph 1, order 3.\n  0 : 1\n  2;\n  1 : 0;\n  2 : 0;', '0-1 0-2'],
  ['Graph 1, order 3.\n010\n101\n010', '0-1 1-2'],
  ['Graph 1, order 3.\n3 2\n0 1  1 2', '0-1 1-2'],
  [',a,b,c\nb,1,,1\na,,1,\nc,,1,', 'a-b b-c'],
  ['"","V1","V2","V3"\n"a",0,1,0\n"b",1,0,1\n"c",0,1,0', 'a-b b-c'],
  ['from,a,b\nto,b,c', 'a-b b-c'],
  ['% weighted\n3 1 10 2\n1 1\n1 1 3\n1 1 2', '2-3'],
  ['3 1\n\n3\n2', '2-3'],
  ['1\n2\n3\n#\n1 2', '1-2'],
  ['{"graph": {"edges": [[0, 1], [1, 2]]}}', '0-1 1-2'],
  ['{"adj": {"0": [1], "1": [0, 2], "2": [1]}}', '0-1 1-2'],
  ['{"arcs": [[0, 1], [1, 2]]}', '0-1 1-2'],
  ['E = [5 6; 6 7; 7 8];', '5-6 6-7 7-8'],
  ['[0 1 0;1 0 1;0 1 0]', '0-1 1-2'],
  ['a -- b\nb -- c', 'a-b b-c'],
  ['0 <-> 1\n1 <-> 2', '0-1 1-2'],
  ['{0: [1, 2]}', '0-1 0-2'],
  ['a -> b\nc -> d', 'a-b c-d'],
  ['# m = 3\n1 2\n2 3', '1-2 2-3'],
  ['origin,arrival,start,end\nJFK,LAX,08:00,11:00\nLAX,SFO,12:00,13:00', 'JFK-LAX LAX-SFO'],
  ['source,target\nAlien: Covenant,Scott', 'Alien: Covenant-Scott'],
])('reads %j with no warning', async (text, edges) => {
  expect(await read(text)).toMatchObject({ edges, warning: '' });
});

test.each([
  ['V = {1, 2, 3}\nE = {{1, 2}}', '1 2 3'],
  ['{"n": 3, "edges": [[0, 1]]}', '0 1 2'],
  ['n = 3\nedges = [(1, 3)]', '1 3 2'],
  ["{'nodes': [{'id': 5}, {'id': 6}], 'links': []}", '5 6'],
  ['# a\nb\nc\n# b\nc\n# d', 'a b c d'],
])('%j keeps its isolated vertices', async (text, labels) => {
  expect((await read(text)).labels.join(' ')).toBe(labels);
});

test.each([
  ['{(0, 1): 2.5}', 'dropped 1 weight'],
  ["[(0, 1, {'weight': 2}), (1, 2, {'colour': 2})]", 'dropped 1 weight'],
  ['3 1 1\n\n3 9\n2 9', 'dropped 1 weight'],
  ['0 2 0\n2 0 inf\n0 inf 0', 'dropped 1 weight'],
  ["[('1', 2), (1, 3)]", 'took a number in quotes and without them for one vertex'],
  ['a: #b\n#b: a', 'took a word on line 2 for a comment (else give --no-comments)'],
  ['0 1 0\n0 0 1\n0 0 0', 'though it is not symmetric'],
])('%j is read with the warning: %s', async (text, warning) => {
  expect((await read(text)).warning).toContain(warning);
});

test.each<[string, string, Format, string]>([
  ['1 2 3\n2 1 3\n3 1 2', '1-2 1-3 2-3', 'edgelist', '1-2 1-3'],
  ['4 4\n2 4\n1 3\n2 4\n1 3', '1-2 1-4 2-3 3-4', 'edgelist', '4-2 1-3'],
  ['0 1 2\n1 2 3', '0-1 1-2', 'tworows', '0-1 1-2 2-3'],
  ['# 1\n2 5\n3 6\n# 2\n3 7', '2-5 3-6 3-7', 'lgl', '1-2 1-3 2-3'],
  ['1 7\n2 8\n#\n1 2', '1-7 1-2 2-8', 'tgf', '1-2'],
  ['[[1, 3], [0, 2], [1, 3], [0, 2]]', '1-3 0-2', 'adjlist', '0-1 0-3 1-2 2-3'],
  ['1 2 0\n2 3 0\n0 0 4', '1-2 2-3', 'matrix', '0-1'],
])('%j has two readings, and the warning names the other', async (text, edges, format, other) => {
  expect(await read(text)).toMatchObject({
    edges,
    warning: expect.stringContaining(`--format ${format}`),
  });
  expect(
    (await read(text, { format, header: format === 'edgelist' ? false : undefined })).edges,
  ).toBe(other);
});

test('the name of a file decides between two readings', async () => {
  expect((await read('1 7\n2 8\n#\n1 2', { name: 'g.tgf' })).edges).toBe('1-2');
  await expect(read('3 2\n2\n1 3', { name: 'g.graph' })).rejects.toThrow('line 3: the file is cut');
});

test.each<[string, string | RegExp, Format?]>([
  ['[(0, 1),\n(1, 2), (2', 'line 2: the file is cut: a "(" is never closed'],
  ['[(0, 1),\n(1, 2],\n(2, 3)]', 'line 2: "]" does not close the "(" of line 2'],
  ['[(0, 1),\n...]', 'line 2: the list is abridged'],
  ["[('a', 'b'),\n('c, d)]", 'line 2: a quote is never closed'],
  ['{{1,2},\n{2,3,4}}', 'line 2: "{2,3,4}" is not a pair'],
  ['{1-2, 2-3}', 'line 1: expected a pair or a list in brackets'],
  ['V = {1, 2}\nE = {{1, 3}}', 'line 2: an edge ends at "3"'],
  ['{"n": 2, "edges": [[0, 5]]}', 'line 1: the edges do not keep to the 2 numbered vertices'],
  ['{"columns": ["u", "v"], "data": [[0, 1]]}', 'line 1: expected a neighbour'],
  ['{"name": "tripath"}', 'line 1: expected a pair or a list in brackets'],
  ['[[0, 0, 0, 0], [1, 2, 3, 4]]', /is not a pair.* --format tworows/],
  ['0 1\n1 2\n2', /^line 3: .* may be cut.* --format adjlist/],
  ['0 2\n1 {}', /^line 2: .* --format adjlist/],
  ['0 2\n1 {}', 'line 1: the file is cut', 'adjlist'],
  ['a: b(4)', 'line 1: "b(4)" is not a plain name', 'adjlist'],
  ['a -> b -> c', 'line 1: several arrows', 'adjlist'],
  ['3\n0: 1\n1: 0', 'line 3: the file is cut: its header states 3 vertices'],
  ['Graph 1, order 3.\n  0 : 1;\n  1 : 0;', 'line 3: the file is cut'],
  ['Graph 1, order 1.\n  0 : ;\nGraph 2, order 1.\n  0 : ;', 'line 3: a second graph'],
  ['0 1 0 1\n1 0 1 0', 'line 1: an adjacency matrix has as many rows as columns', 'matrix'],
  [',a,b,c\na,0,1,0\nb,1,0,?\nc,0,1,0', 'line 3: an adjacency matrix has'],
  ['1 a\n2 b\n#\n1 3', 'line 4: an edge ends at "3"'],
  ['3 1\n2\n3', 'line 3: an edge is listed at only one of its ends', 'metis'],
  ['2 1\n1\n2', 'line 2: METIS allows no loop', 'metis'],
  ['2 1 1\n2\n1 5', 'line 2: a weight is missing', 'metis'],
  ['2 1\n2\n1\n1', 'line 4: the file is too long', 'metis'],
])('refuses %j', async (...[text, reason, format]) => {
  await expect(read(text, { format })).rejects.toThrow(reason);
});

test('a list of neighbours may be long', async () => {
  const leaves = Array.from({ length: 100_001 }, (_, i) => i + 1).join(' ');
  expect((await read(`0 ${leaves}`, { format: 'adjlist' })).labels).toHaveLength(100_002);
});

test.each([
  ['Mary,John Paul\nJohn,Mary\nPaul,Mary', '--format edgelist'],
  ['# day1\nAnn 1\nBob 2\n# day2\nAnn 2', '--format edgelist'],
  ['1 -> 2 5\n2 -> 3 7', 'dropped 2 weights'],
  ['e1: 1 2\ne2: 2 3', '--format adjlist'],
  ['{"files": ["a.js"], "keywords": ["x", "y"]}', '--format adjlist'],
  ['# |V|=5 |E|=2\n1 2\n2 3', 'a comment states 5 vertices'],
  ['# Nodes: 50\n1 2\n2 3', 'a comment states 50 vertices'],
  ['# Petersen graph: 15 edges\n1 2\n2 3', 'a comment states 15 edges'],
  ['# 5 vertices, 6 edges\n[(1, 2), (2, 3)]', 'a comment states 6 edges'],
  ['# 5 vertices, 6 edges\n1: 2\n2: 1 3\n3: 2', 'a comment states 6 edges'],
  ['0,1,2\n1,2,0.5\n2,3,0.5', '--header'],
])('%j is not borne out by the whole file, so the warning has %j', async (text, words) => {
  expect((await read(text)).warning).toContain(words);
});

test.each([
  [
    'person,partner,from,to\nAnn,Bob,2001,2005\nBob,Cy,2002,2007',
    'Ann-Bob Bob-Cy',
    '--columns 3,4',
  ],
  ['u,v,from,to\na,b,2001,2005\nc,d,2002,2007', 'a-b c-d', '--columns 3,4'],
])('%j is read as %s, and the other reading is named', async (text, edges, flag) => {
  expect(await read(text)).toMatchObject({ edges, warning: expect.stringContaining(flag) });
});

test.each([
  ['G.add_edge(1, 2)\nG.add_edge(2, 3)', 'has brackets around its names'],
  ['edge(1,2).\nedge(2,3).', 'has brackets around its names'],
  ['{ab, bc, cd}', 'expected a pair'],
  ['a -- b -- c\nc -- d -- e', 'more than two names'],
])('%j is refused with %j', async (text, words) => {
  await expect(read(text)).rejects.toThrow(words);
});
