import { certifyGraph } from '../../../src/api/certify';
import { numberSubmission } from '../../../src/api/certify/numbered-submission';
import { parseSubmission } from '../../../src/api/certify/schema';
import { Deadline } from '../../../src/exact/deadline';
import { Graph } from '../../../src/graph/graph';
import { graph as graphOf, paths as pathsOf } from '../../../src/graph/notation.fixtures';
import { checkSizeForCoq } from '.';
import { chooseClaims } from './choose-claims';
import { coqFiles } from './coq-files';

const pathOn = (order: number) =>
  Graph.fromEdges(
    order,
    Array.from({ length: order - 1 }, (_, v) => [v, v + 1]),
  );

async function claimsFor(graph: Graph, answer: object) {
  const labels = graph.vertices().map(String);
  const { checks } = await certifyGraph({ graph, labels }, answer, 10);
  const submission = numberSubmission(parseSubmission(answer), labels);
  return chooseClaims(graph, submission, checks, new Deadline(Infinity));
}

test.each([
  ['012 345', 'is_partition has_fewest_singletons is_within_13_9 is_below_bound is_optimal'],
  ['01 23 45', 'is_partition has_fewest_singletons is_below_bound'],
  ['0 123 45', 'is_partition is_below_bound'],
  ['012 34', undefined],
])('Coq is asked only what is true of %s', async (paths, names) => {
  const claims = await claimsFor(pathOn(6), { paths: pathsOf(paths) });
  const shortNames = claims?.theorems.map((name) => name.replace(/^(answer|no_partition)_/, ''));
  expect(shortNames?.join(' ')).toBe(names);
});

test('weights are found for an asserted bound that the barrier does not prove', async () => {
  // Each of the four legs of two vertices needs a path of its own.
  const spider = graphOf('012 034 056 078');
  const paths = pathsOf('012 34 56 78');
  expect((await claimsFor(spider, { paths }))?.bound).toBe(3);
  const claims = await claimsFor(spider, { paths, optimal: true });
  expect(claims?.bound).toBe(4);
  expect(claims?.theorems).toContain('answer_is_optimal');
});

test.each([499, 500, 501, 1001])('all %i edges are written, in order', (size) => {
  const weights = { denominator: 1, numerators: [] };
  const files = coqFiles(pathOn(size + 1), {
    theorems: [],
    paths: [],
    barrier: [],
    weights,
    bound: 0,
  });
  const text = files.get('GivenStatements') ?? '';
  const valueOf = (name: string) =>
    new RegExp(`Definition ${name} :.*:= (.*)`).exec(text)?.[1] ?? '';
  const written = valueOf('edge_list').replace(/edge_list_\d+/g, valueOf);
  expect(written.match(/\(.*?\)/g)).toEqual(
    Array.from({ length: size }, (_, i) => `(${i + 1}, ${i + 2})`),
  );
  expect(text).toContain(`order := ${size + 1}%N`);
});

test('a graph past either limit is refused, with the limits named', () => {
  const message = 'at most 50,000 vertices and 150,000 edges';
  expect(() => checkSizeForCoq({ order: 50_000, size: 150_000 } as Graph)).not.toThrow();
  expect(() => checkSizeForCoq({ order: 50_001, size: 0 } as Graph)).toThrow(message);
  expect(() => checkSizeForCoq({ order: 600, size: 150_001 } as Graph)).toThrow(message);
});
