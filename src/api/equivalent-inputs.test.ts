/** Two ways of giving or storing the same graph must lead to the same results. */
import * as api from '..';
import { Graph, LARGE_FROM } from '../graph/graph';
import { components, inducedSubgraph } from '../graph/operations';
import { corpus, mixedGraph } from './corpus.fixtures';

afterEach(() => jest.restoreAllMocks());

const ALGORITHMS = api.ALGORITHMS.filter((name) => name !== 'exact');

/** The result of every function that reads a graph, as plain data. */
async function resultsOn(order: number, edges: api.Edge[]) {
  const graph = Graph.fromEdges(order, edges);
  const vertices = graph.vertices();
  const some = vertices.filter((v) => v % 3 === 0);
  const answers = ALGORITHMS.map((algorithm) =>
    api.solve(edges, { vertices, algorithm, steps: 5000 }),
  );
  const unmerged = api.algorithmA(graph).partition;
  const { partition, certificate } = api.approx(graph);
  const results = {
    graph: [
      graph.size,
      graph.edges(),
      api.toGraph6(graph),
      vertices.map((v) => graph.neighbours(v)),
    ],
    adjacency: vertices.slice(0, 70).map((u) => vertices.filter((v) => graph.hasEdge(u, v))),
    parts: [
      components(graph),
      components(graph, some),
      components(graph),
      inducedSubgraph(graph, some).edges(),
    ],
    checks: [
      api.checkNoMergeLeft(graph, unmerged),
      api.checkFewestSingletons(graph, partition, some),
      api.checkMaximumMatching(graph, certificate.matching, some),
      api.checkPartition(graph, new api.Partition([some.slice(0, 3)])),
      api.provenLowerBound(graph, some),
    ],
    answers,
    certified: await Promise.all(answers.map((answer) => api.certify(edges, answer, { vertices }))),
    exact: order < 150 && (await api.solveExactly(edges, { vertices, steps: 0 })),
  };
  return { isPacked: graph['packed'] !== undefined, text: JSON.stringify(results) };
}

test.each(corpus())(
  '%s gives the same results when it is stored as a large graph',
  async (_, graph) => {
    const small = await resultsOn(graph.order, graph.edges());
    jest.replaceProperty(LARGE_FROM, 'packedLists', 0);
    jest.replaceProperty(LARGE_FROM, 'cachedComponents', 0);
    // Loops, repeats and the order of the edges must not matter either.
    const loops = graph.vertices().map((v): api.Edge => [v, v]);
    const reversed = graph.edges().map(([u, v]): api.Edge => [v, u]);
    const large = await resultsOn(graph.order, [...reversed.reverse(), ...loops, ...graph.edges()]);
    expect([small.isPacked, large.isPacked]).toEqual([false, true]);
    expect(large.text).toBe(small.text);
  },
);

describe.each([
  ['an iterator that can be read once', <T>(items: T[]) => items.values()],
  [
    'a generator',
    function* <T>(items: T[]) {
      yield* items;
    },
  ],
  ['a set', <T>(items: T[]) => new Set(items)],
  ['a frozen array', <T>(items: T[]) => Object.freeze(items.map((item) => Object.freeze(item)))],
])('%s gives the same result as an array', (_, wrap) => {
  const graph = mixedGraph(2);
  const [edges, vertices] = [graph.edges(), graph.vertices().reverse()];

  test('in Graph.fromEdges', () => {
    expect(Graph.fromEdges(graph.order, wrap(edges)).edges()).toEqual(edges);
  });

  test.each(ALGORITHMS)('in solve, with %s', (algorithm) => {
    const options = { algorithm, steps: 1000 };
    expect(api.solve(wrap(edges), { ...options, vertices: wrap(vertices) })).toEqual(
      api.solve(edges, { ...options, vertices }),
    );
  });

  test('in solveExactly and certify', async () => {
    const answer = await api.solveExactly(edges, { vertices, steps: 0 });
    expect(await api.solveExactly(wrap(edges), { vertices: wrap(vertices), steps: 0 })).toEqual(
      answer,
    );
    const certification = await api.certify(wrap(edges), answer, { vertices: wrap(vertices) });
    expect(certification).toEqual(await api.certify(edges, answer, { vertices }));
    expect(certification.verdict).toBe('pass');
  });
});
