import fc from 'fast-check';
import { checkPartition } from '../../src/certificates/partition';
import { approx } from '../../src/solver/approx';
import { watch } from '../../src/solver/solver.fixtures';
import { LegalRuns } from '../legal-runs/explorer';
import { depthOf } from '../legal-runs/saving-paths';
import { SAMPLED_FAMILIES } from './sampled-families';
import { pathsOfGrowingLength, nestedBlossoms, savingChain, bottleneck } from './families';
import type { TestGraph } from './test-graph';
import { localSearchWorstCases } from './trade-worst-cases';
import { searchWorstCase } from './worst-case-search';

const movesOn = ({ graph }: TestGraph) => watch((onMove) => approx(graph, onMove)).moves;
const depthsOn = (testGraph: TestGraph) =>
  movesOn(testGraph).flatMap((move) => (move.kind === 'save' ? [depthOf(move.savingPath)] : []));

test.each(Object.entries(SAMPLED_FAMILIES))(
  'what %s plants is a partition of the graph',
  (_, arbitrary) => {
    const testGraphs = fc.sample(arbitrary, { seed: 1, numRuns: 60 });
    expect(new Set(testGraphs.map(({ graph }) => graph.edges().join())).size).toBeGreaterThan(20);
    for (const { graph, start, optimum } of testGraphs) {
      expect(start && checkPartition(graph, start.paths)).toBeUndefined();
      expect(optimum && checkPartition(graph, optimum.paths)).toBeUndefined();
      expect(optimum?.size ?? graph.order / 3).toBe(graph.order / 3);
    }
  },
);

test('each hard family makes the solver do what it is named for', () => {
  expect(depthsOn(savingChain(9))).toEqual([9]);
  expect(depthsOn(bottleneck(4))).toEqual([1, 1, 1, 1]);
  expect(
    movesOn(nestedBlossoms(6)).filter((move) => move.kind === 'blossom' && move.nested).length,
  ).toBeGreaterThanOrEqual(5);
  const lengths = movesOn(pathsOfGrowingLength(54)).map((move) =>
    move.kind === 'augment' ? move.edges.length : 1,
  );
  expect(new Set(lengths).size).toBeGreaterThanOrEqual(6);
});

test('the guided search climbs to 13/9 through legal outputs', () => {
  const records = [];
  for (const { graph, start, optimum } of searchWorstCase(7)) {
    const legal = new LegalRuns(graph);
    expect(legal.outputs.has(legal.table.intern(start.paths))).toBe(true);
    if (records.push(`${start.size}/${optimum.size}`) === 4) break;
  }
  expect(records).toEqual(['4/3', '7/5', '10/7', '13/9']);
});

test('the worst cases of local search hold two partitions of the stated sizes', () => {
  const all = localSearchWorstCases();
  for (const { graph, start, optimum } of all) {
    expect(checkPartition(graph, start.paths)).toBeUndefined();
    expect(checkPartition(graph, optimum.paths)).toBeUndefined();
    expect([start.singletons.length, 3 * optimum.size]).toEqual([0, graph.order]);
  }
  expect(all.map(({ start, optimum }) => `${start.size}/${optimum.size}`).join(' ')).toBe(
    '4/3 4/3 8/6 12/9 9/7 11/8 13/9 18/13 15/11 40/30 87/67 40/30',
  );
});
