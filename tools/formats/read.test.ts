import { Graph } from '../../src/graph/graph';
import { read, readAll } from './formats.fixtures';
import { fromGraph6, toGraph6 } from '../../src/graph/graph6';
import type { Format } from './options';
import { parseGraphs } from './read';
import { SAMPLES } from './samples.fixtures';
import { encodeOrder } from '../../src/graph/six-bits';

const MTX = '%%MatrixMarket matrix';
const graphml = (body: string) =>
  `<graphml>\n<graph edgedefault="directed">\n${body}\n</graph></graphml>`;
const nodeLink = (nodes: string, links: string) => `{"nodes": [${nodes}],\n"links": [${links}]}`;

test('graph6 agrees with the examples of its description', () => {
  const graph = Graph.fromEdges(5, [
    [0, 2],
    [0, 4],
    [1, 3],
    [3, 4],
  ]);
  expect(toGraph6(graph)).toBe('DQc');
  expect(fromGraph6('>>graph6<<DQc\n').edges()).toEqual(graph.edges());
  expect([...Buffer.from(encodeOrder(12345))]).toEqual([126, 66, 63, 120]);
  expect([...Buffer.from(encodeOrder(460175067))]).toEqual([126, 126, 63, 90, 90, 90, 90, 90]);
});

test.each(SAMPLES.map(([name, text, result, warning]) => ({ name, text, result, warning })))(
  '$name',
  async ({ name, text, result, warning }) => {
    const reading = readAll(text, { name });
    if (result instanceof RegExp) return expect(reading).rejects.toThrow(result);
    const { graphs, warnings } = await reading;
    expect(graphs.map(({ graph }) => [graph.order, graph.size])).toEqual([result]);
    expect(graphs[0].labels.filter((label) => /[()[\]{};,|]|:(?! \w)|^-1/.test(label))).toEqual([]);
    if (warning) expect(warnings[0]).toMatch(warning);
  },
);

test('a stream may mix graph6 and sparse6, and warns once', async () => {
  const { graphs, warnings } = await readAll('>>graph6<<?\n@\n:AN\nA_\n:AN\n');
  expect(graphs.map(({ graph }) => `${graph.order},${graph.size}`)).toEqual([
    '0,0',
    '1,0',
    '2,0',
    '2,1',
    '2,0',
  ]);
  expect(warnings).toEqual(['dropped 4 loops']);
});

test('a graph is yielded before the next line is asked for', async () => {
  const events: string[] = [];
  async function* bytes() {
    for (const line of ['@\n', 'A_\r', '\nBw\n']) {
      events.push('sent');
      yield Buffer.from(line);
    }
  }
  for await (const { graph } of parseGraphs({ bytes: bytes(), name: '', warn: () => {} })) {
    events.push(`${graph.order}`);
  }
  expect(events).toEqual(['sent', '1', 'sent', '2', 'sent', '3']);
});

test.each([
  [':Fa@x^', '0-1 0-2 1-2 5-6', ''],
  [':Fa@x^~~', '0-1 0-2 1-2 5-6', ''],
  ['p 3 2\n1 2\n2 3', '1-2 2-3', ''],
  ['graph [ node [ id -1 ] node [ id 02 ] edge [ source -01 target +2 ] ]', '-1-02', ''],
  [
    nodeLink(
      '{"id":"Infinity","x":[-Infinity,\n NaN]},{"id":1}',
      '{"source":"Infinity","target":1}',
    ),
    'Infinity-1',
    '',
  ],
  [nodeLink('{"id":1},{"id":0}', '{"source":{"id":1,"index":0},"target":{"id":0}}'), '1-0', ''],
  [nodeLink('{"name":"a"},{"name":"b"}', '{"source":{"index":0},"target":{"index":1}}'), 'a-b', ''],
  ['p mat 3 2\na 1 2\na 2 3', '1-2 2-3', ''],
  ['p sp 3 2\nn 1 s\na 1 2 9\na 3 3 1', '1-2', 'dropped 1 loop, 2 directions, 2 weights'],
  ['My graph\np edge 2 1\ne 1 2\ne 2 1', '1-2', 'dropped 1 repeated edge'],
  [
    `${MTX} array real general\n3 3\n0\n0\n2.5\n0\n0\n0\n0\n0\n0.0`,
    '1-3',
    'dropped 1 direction, 1 weight',
  ],
  [`${MTX} array integer symmetric\n3 3\n0\n1\n0\n0\n1\n0`, '1-2 2-3', 'dropped 2 weights'],
  [`${MTX} array integer skew-symmetric\n3 3\n0\n1\n0`, '1-3', 'dropped 1 weight'],
  [`${MTX} coordinate complex Hermitian\n2 2 1\n2 1 1 -1e3`, '1-2', 'dropped 1 weight'],
  [
    'Creator "x"\ngraph [ # ]\nedge [ source 1 target 2 value 3 ] node [ id 2 ] node [ id 1 ] directed 1 ]',
    '2-1',
    'dropped 1 direction, 1 weight',
  ],
  [
    graphml(
      '<node id="a"><data><node id="x"/></data><graph><node id="b"/></graph></node><edge source="a" target="b"/>',
    ),
    'a-b',
    'dropped 1 direction',
  ],
  [
    '/* } */ digraph { layout=neato; a:p -> {b 007} [weight=2, label=<<b>}</b>>] }',
    'a-b a-007',
    'dropped 2 directions, 2 weights',
  ],
  [
    nodeLink(
      '{"id":[0, 1]},{"id":12345678901234567890}',
      '{"source":[0,1],"target":12345678901234567890,"weight":NaN}',
    ),
    '[0,1]-12345678901234567890',
    'dropped 1 weight',
  ],
  [nodeLink('{"name":"a"},{"name":"b"}', '{"source":0,"target":1}'), 'a-b', ''],
  [nodeLink('{"name":"a"},{"name":"a"}', '{"source":0,"target":1}'), '0-1', ''],
  [
    nodeLink('{"id":"a"},{"id":"b"}', '{"source":0,"target":1}'),
    'a-b',
    'took the ends of links for node positions (else give --links ids)',
  ],
  [
    nodeLink('{"id":2},{"id":0},{"id":1}', '{"source":0,"target":1}'),
    '0-1',
    'took the ends of links for node ids (else give --links positions)',
  ],
  [
    '{"nodes":[{"key":"a"},{"key":"b"}],"edges":[{"source":"a","target":"b"},{"source":"b","target":"a","undirected":true}]}',
    'a-b',
    'dropped 1 repeated edge, 1 direction',
  ],
])('reads %j', async (text, edges, warning) => {
  expect(await read(text)).toMatchObject({ edges, warning });
});

test('--links settles what the ends of links are', async () => {
  const text = nodeLink('{"id":2},{"id":0},{"id":1}', '{"source":0,"target":1}');
  expect(await read(text, { links: 'positions' })).toMatchObject({ edges: '2-0', warning: '' });
});

test.each([
  [' \n\n', 'the input is empty'],
  ['>>graph6<<\n', 'a header and no graph'],
  ['DQc\nDQ\n', 'line 2: graph6 for 5 vertices has 2 characters after the order, not 1'],
  ['DQ\nDQc\n', 'line 1: graph6 for 5 vertices'],
  ['DQd', 'line 1: the graph6 line is damaged'],
  ['DQc\nDQc\nD Q', 'line 3: " " is not a character of graph6'],
  [':Fa@x^?', 'line 1: the sparse6 line is cut or damaged'],
  [':Fa@x^\n;o', 'line 2: incremental sparse6 is not supported'],
  ['&DI?AO?', 'line 1: digraph6 is not supported'],
  ['p edge 3 2\ne 1 2\n', 'line 2: the file is cut: its header states 2 edges, and it has 1'],
  ['p edge 3 1\ne 1 2\ne 2 3\n', 'line 3: the file is too long'],
  ['p tw 3 1\r\n\r\n0 1\r\n', 'line 3: 0 is not a vertex'],
  ['p cnf 2 1\n1 2 0\n', 'line 1: "p cnf" files are not supported'],
  ['e 1 2\ne 2 3\n', 'line 1: an edge comes before any "p" line'],
  [`${MTX} coordinate pattern general\n2 3 0`, 'line 2: an adjacency matrix is square'],
  [`${MTX} coordinate real general\n2 2 1\n1 2`, 'line 3: the banner calls for 3 numbers'],
  ['*Vertices 2\n*Edges\n1 2', 'this is a Pajek file'],
  ['graph [\nnode [ id 1 ]\nnode [ id 1 ] ]', 'line 3: the node "1" is declared twice'],
  ['graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]', 'line 2: an edge ends at "2"'],
  ['graph [ node [ id 1 ] ]\nnode [ id 2 ]', 'line 2: this node is outside the graph'],
  ['graph [ node [ id 1\nid 2 ] ]', 'line 2: the key "id" appears twice'],
  ['graph [ ]\ngraph [ ]', 'line 2: a second graph'],
  [graphml('<hyperedge/>'), 'line 3: <hyperedge> is not supported'],
  [graphml('<egde/>'), 'line 3: "egde" is not an element'],
  [graphml('<node/>'), 'line 3: <node> has no id'],
  [graphml('</graph><graph>'), 'line 3: a second graph'],
  ['<gexf/>', 'line 1: this XML is "gexf"'],
  [nodeLink('{"id":"a"}', '{"source":"a","target":"b"}'), 'line 2: an edge ends at "b"'],
  [nodeLink('{"name":"a"}', '{"source":0,"target":1}'), 'line 2: "1" is not a position'],
  ['{"nodes":[],"adjacency":[]}', 'line 1: node-link JSON needs'],
  ['{"nodes":[],"links":[]}\n{}', 'line 2: the JSON is cut or malformed'],
  ['graph [ node [ id 1 ] edge [\nsource 7\ntarget 1\n] ]', 'line 2: an edge ends at "7"'],
  ['graph [\nnode [ label "a\n]\nnode [ label "b" ] ]', 'line 2: a string is never closed'],
  [graphml('<node id="a/>\n<node id="b"/>'), 'line 3: the XML is cut or malformed: a quote is'],
  [graphml('<!-- a\n<node id="b"/>'), 'line 3: the XML is cut or malformed: a comment is'],
  [
    graphml('<!-- & -->\n<node id="a&b"/>\n<node id="b;"/>'),
    'line 4: the XML is cut or malformed: a bare',
  ],
])('refuses %j', async (text, reason) => {
  await expect(read(text)).rejects.toThrow(reason);
});

test.each([
  ['a DIMACS order', 'p edge 1000000000000 0', '1,000,000,000,000 vertices'],
  ['a DIMACS size', 'p edge 5 20000001', '20,000,001 edges'],
  ['a matrix', `${MTX} coordinate pattern general\n5000001 5000001 0`, '5,000,001 vertices'],
  ['a sparse6 order', ':~~~~~~~~', '68,719,476,735 vertices'],
  ['a graph6 size', encodeOrder(6336) + '~'.repeat((6336 * 6335) / 12), '20,069,280 edges'],
  ['nested GML', 'graph [ '.repeat(50_000), '101 levels of nesting'],
  ['nested JSON', `{"a":${'['.repeat(50_000)}`, '101 levels of nesting'],
  ['nested XML', `<graphml>${'<a>'.repeat(50_000)}`, '101 levels of nesting'],
  ['nested DOT', `graph ${'{'.repeat(50_000)}`, '101 levels of nesting'],
  ['a METIS order', '5000001 1\n2\n1', '5,000,001 vertices', 'metis'],
  ['nested brackets', '('.repeat(50_000), '101 levels of nesting'],
] as [string, string, string, Format?][])(
  'refuses %s past the limit',
  async (...[, text, count, format]) => {
    await expect(read(text, { format })).rejects.toThrow(
      new RegExp(`^line \\d: ${count} are past the limit`),
    );
  },
);

describe('--labels', () => {
  const key = '<key id="k" for="node" attr.name="name"/>';
  const named = (body: string) => graphml(body).replace('\n', key);
  const edge = '<edge source="1" target="2"/>';

  test.each([
    [
      'name',
      'graph [ node [ id 1 name "A&amp;&#233;" ] node [ id 2 x [ name 0 ] name "B" ] edge [ source 1 target 2 ] ]',
    ],
    [
      'name',
      named(
        `${edge}<node id="1"><data key="k">A&amp;é</data></node><node id="2"><data key="k"><![CDATA[B]]></data></node>`,
      ),
    ],
    [
      'name',
      named(`<node id="1"><data key="k">A&amp;é</data></node><node id="2"/>${edge}`).replace(
        '"name"/>',
        '"name"><default>B</default></key>',
      ),
    ],
    [
      'label',
      graphml(
        `<node id="1"><data><y:NodeLabel>A&amp;é<y:Model/></y:NodeLabel></data></node><node id="2"><data><y:NodeLabel>B</y:NodeLabel></data></node>${edge}`,
      ),
    ],
    [
      'name',
      nodeLink(
        '{"id":1,"name":"A&é"},{"id":2,"attributes":{"name":"B"}}',
        '{"source":1,"target":2}',
      ),
    ],
    ['name', 'graph { node [name=B]; 1 -- 2; 1 [name="A&é"] }'],
    ['label', '1 A&é\n2 B\n#\n1 2'],
  ])('%s names the vertices of %j', async (labels, text) => {
    expect((await read(text)).edges).toBe('1-2');
    expect((await read(text, { labels })).edges).toBe('A&é-B');
  });

  test('a node without the attribute keeps its id, with a warning', async () => {
    expect(
      await read('graph [ node [ id 1 label "a" ] node [ id 2 ] ]', { labels: 'label' }),
    ).toMatchObject({
      labels: ['a', '2'],
      warning: 'kept the id of each node with no "label" (1 in all)',
    });
  });

  test.each([
    ['graph [ node [ id 1 ] ]', 'no node has the attribute "label"'],
    ['graph { 1, 2 [label=a] }', 'the nodes "1" and "2" would both be called "a"'],
    ['graph { 1 [label=2]; 2 }', 'the nodes "1" and "2" would both be called "2"'],
  ])('is refused for %j', async (text, reason) => {
    await expect(read(text, { labels: 'label' })).rejects.toThrow(reason);
  });

  test.each(['1 2', 'A_'])('is not passed over in silence for %j', async (text) => {
    expect((await read(text, { labels: 'label' })).warning).toMatch(/^passed over --labels/);
  });
});

test.each([
  ['7 007', '"007" and "7"'],
  ['+7 7.0', '"+7" and "7.0"'],
  ['100000 1e+05', '"1e+05" and "100000"'],
  ['0.5 .50', '".50" and "0.5"'],
  ['7 ７', '"７" and "7"'],
  ['a a\u200b', '"a\\u{200b}" and "a"'],
  ['from,to\na b,a\u00a0b', '"a\\u{a0}b" and "a b"'],
  ['graph { "a " -- a }', '"a " and "a"'],
  [graphml('<node id="e\u0301"/><node id="é"/>'), '"e\\u{301}" and "é"'],
])('%j has two vertices that look alike', async (text, twins) => {
  const { labels, warning } = await read(text);
  expect([labels.length, warning]).toEqual([2, `took ${twins} for two vertices`]);
});

test('long numbers that differ in their last digit do not look alike', async () => {
  expect((await read('012345678901234567890 12345678901234567891')).warning).toBe('');
});

describe('encodings', () => {
  const legacy = (text: string) => Buffer.from(text, 'latin1');

  test('a legacy code page in a name needs the flag', async () => {
    const bytes = legacy('from,to\nZo\xeb,\x80\n');
    await expect(read(bytes)).rejects.toThrow(/^line 2: .* --encoding windows-1252/);
    expect((await read(bytes, { encoding: 'windows-1252' })).labels).toEqual(['Zoë', '€']);
  });

  test('it needs none in a comment, or where XML declares it', async () => {
    expect((await read(legacy('# Zoë\n1 2\n'))).edges).toBe('1-2');
    const xml = `<?xml version="1.0" encoding="ISO-8859-1"?>${graphml('<node id="Zoë"/>')}`;
    expect((await read(legacy(xml), { chunk: 5 })).labels).toEqual(['Zoë']);
  });

  test.each([
    ['1f8b0800', 'packed with gzip'],
    ['fffe000031000000', '"utf-32le" is not supported'],
    ['3120320a0001', 'line 2: this is binary data'],
  ])('the bytes %s are refused', async (hex, reason) => {
    await expect(read(Buffer.from(hex, 'hex'))).rejects.toThrow(reason);
  });
});
