/** Writes random labelled graphs in every form that does not name its format, and reads them back. */
import fc from 'fast-check';
import { Graph } from '../../../src/graph/graph';
import { InputError } from '../../../src/input-error';
import { namedEdges, readAll } from '../formats.fixtures';
import type { LabelledGraph } from '../../../src/graph/labelled-graph';
import type { ReadOptions } from '../options';

interface Parts {
  labels: string[];
  edges: string[][];
  /** Each vertex, then its neighbours. */
  lists: string[][];
  matrix: number[][];
}

interface Form {
  write(parts: Parts): string;
  /** The flags that leave no doubt. */
  options: ReadOptions;
  /** Whether the form has no place for an isolated vertex. */
  isBare?: boolean;
  /** The first number of a form that has no place for labels. */
  from?: number;
  /** Whether some small graphs in this form are as well another graph in another. */
  isOpen?: boolean;
}

const literal = (label: string) => (/^\d+$/.test(label) ? label : `'${label}'`);
const json = JSON.stringify;
const rows = (all: unknown[][], between = ' ') =>
  all.map((row) => `${row.join(between)}\n`).join('');
const tuples = (edges: string[][], more = '') =>
  edges.map((ends) => `(${ends.map(literal).join(', ')}${more})`);
const later = ([head, ...rest]: string[], i: number, lists: string[][]) => [
  head,
  ...rest.filter((name) => lists.findIndex(([other]) => other === name) > i),
];
const pairs = (write: Form['write'], isOpen = false): Form => ({
  write,
  options: { format: 'pairs' },
  isBare: true,
  isOpen,
});
const lists = (write: Form['write'], more?: Partial<Form>): Form => ({
  write,
  options: { format: 'adjlist' },
  ...more,
});
const matrix = (write: Form['write'], from?: number): Form => ({
  write,
  options: { format: 'matrix' },
  from,
});
const table = (write: Form['write']): Form => ({ write, options: {}, isBare: true });

const FORMS: Record<string, Form> = {
  'a Python list': pairs(({ edges }) => `[${tuples(edges).join(', ')}]`, true),
  'a Sage list': pairs(({ edges }) => `[${tuples(edges, ', None').join(',\n ')}]`),
  'a pair a line': pairs(({ edges }) => tuples(edges).join(',\n'), true),
  'JSON pairs': pairs(({ edges }) => json(edges, null, 1), true),
  'JSON records': pairs(({ edges }) => json(edges.map(([source, target]) => ({ target, source })))),
  'V and E': {
    write: ({ labels, edges }) => `V = {${labels}}\nE = {${edges.map((ends) => `{${ends}}`)}}`,
    options: { format: 'pairs' },
  },
  'a dictionary': lists(
    (g) =>
      `{${g.lists.map(([head, ...rest]) => `${literal(head)}: [${rest.map(literal).join(', ')}]`).join(', ')}}`,
  ),
  'a dictionary of dictionaries': lists(
    (g) =>
      `{${g.lists.map(([head, ...rest]) => `${json(head)}: {${rest.map((name) => `${json(name)}: {}`)}}`)}}`,
  ),
  'lists by position': lists((g) => json(g.lists.map((list) => list.slice(1).map(Number))), {
    from: 0,
    isOpen: true,
  }),
  'lists after colons': lists((g) => rows(g.lists.map(([head, ...rest]) => [`${head}:`, ...rest]))),
  'lists after arrows': lists((g) =>
    rows(g.lists.map(([head, ...rest]) => [head, '->', rest.join(', ')])),
  ),
  'bare lists': lists((g) => rows(g.lists), { isOpen: true }),
  'NetworkX lists': lists((g) => `#run.py\n# GMT Sun\n# \n${rows(g.lists.map(later))}`),
  'NetworkX multiline lists': lists((g) =>
    rows(
      g.lists
        .map(later)
        .flatMap(([head, ...rest]) => [[head, rest.length], ...rest.map((name) => [name, '{}'])]),
    ),
  ),
  listg: lists(
    (g) =>
      `\nGraph 1, order ${g.labels.length}.\n${rows(g.lists.map(([head, ...rest]) => [' ', head, ':', `${rest.join(' ')};`]))}`,
    { from: 0 },
  ),
  'a bare matrix': matrix((g) => rows(g.matrix), 0),
  'a nested matrix': matrix((g) => json(g.matrix), 0),
  'a matrix under a header': matrix((g) => rows([g.labels, ...g.matrix], ',')),
  'a labelled matrix': matrix((g) =>
    rows([['', ...g.labels], ...g.matrix.map((row, i) => [g.labels[i], ...row])], ','),
  ),
  'a matrix as R writes it': matrix((g) =>
    rows([
      g.labels.map((label) => json(label)),
      ...g.matrix.map((row, i) => [json(g.labels[i]), ...row]),
    ]),
  ),
  'two rows': {
    write: ({ edges }) => rows([0, 1].map((end) => edges.map((ends) => ends[end]))),
    options: { format: 'tworows' },
    isBare: true,
    isOpen: true,
  },
  METIS: {
    write: (g) =>
      rows([[g.labels.length, g.edges.length], ...g.lists.map((list) => list.slice(1))]),
    options: { format: 'metis' },
    from: 1,
  },
  TGF: {
    write: (g) => rows([...g.labels.map((id) => [id, id]), ['#'], ...g.edges]),
    options: { format: 'tgf' },
  },
  LGL: {
    write: (g) =>
      rows(
        g.lists
          .map(later)
          .flatMap(([head, ...rest]) => [['#', head], ...rest.map((name) => [name, 1.5])]),
      ),
    options: { format: 'lgl' },
    isOpen: true,
  },
  'a table with an index': table(({ edges }) =>
    rows([['', 0, 1], ...edges.map((ends, i) => [i, ...ends])], ','),
  ),
  'a table with ids': table(({ edges }) =>
    rows([['edge_id', 'u', 'v'], ...edges.map((ends, i) => [100 + i, ...ends])], ','),
  ),
  'a table as R writes it': table(({ edges }) =>
    rows([['"ego"', '"alter"'], ...edges.map((ends, i) => [`"${i + 1}"`, ...ends])]),
  ),
  'a Markdown table': table(({ edges }) =>
    rows(
      [['', 'p', 'q', ''], ['', '---', '---', ''], ...edges.map((ends) => ['', ...ends, ''])],
      '|',
    ),
  ),
  'a table with times': table(({ edges }) =>
    rows(
      [
        ['start', 'end', 'node1', 'node2'],
        ...edges.map((ends, i) => [2000 + i, 2001 + i, ...ends]),
      ],
      '\t',
    ),
  ),
};

const NAMES = 'Ann Bob Cyd Dee Zoë Fay 東京 Hal __proto__'.split(' ');
const NAMINGS = [
  (v: number) => `${v}`,
  (v: number) => `${v + 1}`,
  (v: number) => `${70 - 7 * v}`,
  (v: number) => `n${v}`,
  (v: number) => NAMES[v],
];

/** Small graphs are the easiest to mistake. Each of these has a path on three vertices. */
const graphs = fc
  .tuple(
    fc.integer({ min: 4, max: 9 }),
    fc.array(fc.tuple(fc.nat(8), fc.nat(8)), { maxLength: 14 }),
  )
  .map(([order, ends]) =>
    Graph.fromEdges(order, [
      [0, 1],
      [1, 2],
      [1, 3],
      ...ends.map(([u, v]) => [u % order, v % order] as const),
    ]),
  );

function partsOf(graph: Graph, name: (vertex: number) => string): Parts {
  const labels = graph.vertices().map(name);
  return {
    labels,
    edges: namedEdges({ graph, labels }),
    lists: graph.vertices().map((v) => [v, ...graph.neighbours(v)].map(name)),
    matrix: graph.vertices().map((u) => graph.vertices().map((v) => Number(graph.hasEdge(u, v)))),
  };
}

const summary = (labels: readonly string[], edges: string[][]) => [
  labels.toSorted(),
  edges.map((ends) => ends.toSorted().join(' ')).sort(),
];
const summaryOf = (found: LabelledGraph) => summary(found.labels, namedEdges(found));

describe.each(Object.entries(FORMS))('%s', (_, { write, options, isBare, from, isOpen }) => {
  const files = fc.tuple(graphs, fc.constantFrom(...NAMINGS)).map(([graph, naming]) => {
    const parts = partsOf(graph, from === undefined ? naming : (v) => `${from + v}`);
    const labels = isBare ? [...new Set(parts.edges.flat())] : parts.labels;
    return { text: write(parts), meant: summary(labels, parts.edges) };
  });

  test('is read back with its flag, and without it unless a message names that flag', async () => {
    let told = 0;
    const property = fc.asyncProperty(files, async ({ text, meant }) => {
      expect(summaryOf((await readAll(text, options)).graphs[0])).toEqual(meant);
      const {
        graphs: [found],
        warnings: [message = ''],
      } = await readAll(text).catch((error) => ({ graphs: [], warnings: [error.message] }));
      if (isOpen && message.includes(`--format ${options.format}`)) return;
      expect(found ? summaryOf(found) : message).toEqual(meant);
      told++;
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
    expect(told).toBeGreaterThan(20);
  });

  test('meets damage with a graph or an input error that names a line', async () => {
    const rubbish = fc.string({
      unit: fc.constantFrom(...'"\'()[]{}:,;#=|-> \n09a\\'),
      maxLength: 3,
    });
    const property = fc.asyncProperty(
      files,
      fc.nat(200),
      fc.nat(3),
      rubbish,
      fc.boolean(),
      async ({ text }, place, cut, added, hasFlag) => {
        const at = place % text.length;
        const outcome = await readAll(
          text.slice(0, at) + added + text.slice(at + cut),
          hasFlag ? options : {},
        ).then(
          ({ graphs }) => `${graphs.length} graph`,
          (error) => (error instanceof InputError ? error.message : error.stack),
        );
        expect(outcome).toMatch(/^1 graph$|^line \d+: /);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
