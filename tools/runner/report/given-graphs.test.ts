import { pathGraph } from '../../../properties/generators/families';
import { GivenGraphs, MAX_SHOWN } from './given-graphs';

async function keptOf(orders: number[]) {
  const graphs = new GivenGraphs(({ order }) => order < 10);
  async function* stream() {
    yield* orders.map(pathGraph);
  }
  const passed = [];
  for await (const { graph } of graphs.recording(stream())) passed.push(graph.order);
  expect(passed).toEqual(orders);
  return graphs;
}

test('the first few small graphs are kept, each with its place and its partition', async () => {
  const given = (await keptOf([20, 3, 30, 1, 2, 4, 5, 6, 7])).solved();
  expect(given.map(({ position }) => position)).toEqual([2, 4, 5, 6, 7, 8]);
  expect(given).toHaveLength(MAX_SHOWN);
  expect(given[0]).toMatchObject({ labels: ['0', '1', '2'], paths: [{ length: 3 }] });
});

test('a solver that throws leaves the graph without a partition', async () => {
  const broken = () => {
    throw new Error('broken');
  };
  expect((await keptOf([2])).solved(broken)).toEqual([
    { position: 1, labels: ['0', '1'], edges: [[0, 1]] },
  ]);
});
