import { Graph } from '../../src/graph/graph';
import { suiteOf } from '../controls/control';
import { CONTROLS } from '../controls/registry';
import { ClaimTester } from './tester';
import { GraphDriver } from './graph-driver';
import { listsOf, shrunkWitness, smallerWitness, withLabels } from './witness';

/** A stray edge and a lone vertex, then a path of six that Step 4 has to recut. */
const labels = ['x', 'y', 'alone', 'a', 'b', 'c', 'd', 'e', 'f'];
const edges = [[0, 1], ...[3, 4, 5, 6, 7].map((v) => [v, v + 1])] as [number, number][];
const graph = Graph.fromEdges(labels.length, edges);

function witnessAgainstNoStep4(named?: string[]) {
  const suite = suiteOf(CONTROLS.filter(({ id }) => id === 'no-step-4')[0]);
  const driver = new GraphDriver(new ClaimTester(suite), 1);
  const testGraph = { graph, labels: named };
  driver.sample(testGraph);
  return shrunkWitness([...driver.tester.failures.values()][0], suite);
}

test('labels survive shrinking, and change no other field', () => {
  const { labels: kept, labelled, ...numbered } = witnessAgainstNoStep4(labels);
  expect(kept).toEqual(['a', 'b', 'c', 'd', 'e', 'f']);
  expect(labelled?.edges.map((edge) => edge.join(''))).toEqual(['ab', 'bc', 'cd', 'de', 'ef']);
  expect(labelled?.offending.flat().sort()).toEqual(kept);
  expect(numbered).toEqual(witnessAgainstNoStep4());
});

test('a number that is no vertex gets no label', () => {
  const witness = { ...witnessAgainstNoStep4(labels), offending: [[0, -1, 6]] };
  expect(listsOf(witness).offending).toEqual([['a', '(no vertex: -1)', '(no vertex: 6)']]);
});

test('witnesses that differ only in labels are ordered', () => {
  const [a, b] = ['abcdef', 'uvwxyz'].map((each) => withLabels(witnessAgainstNoStep4(), [...each]));
  expect([smallerWitness(a, b), smallerWitness(b, a)]).toEqual([a, a]);
});
