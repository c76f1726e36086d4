import { BudgetExceeded } from '../../src/exact/subsets';
import { graph, partition, paths, written } from '../../src/graph/notation.fixtures';
import { edgesOf, type Partition } from '../../src/graph/partition';
import { approx } from '../../src/solver/approx';
import { randomGraphs } from '../../src/solver/solver.fixtures';
import { FAULTY_SOLVERS } from '../controls/faulty-solvers';
import { clique, pathGraph, savingChain } from '../generators/families';
import { Random } from '../generators/random';
import { partitionOfMatching } from './attachments';
import { LegalRuns } from './explorer';
import type { Observer } from './stages';
import { PartitionTable } from './partition-table';
import { randomRun } from './random-run';
import { isAmong, replay, observeRun } from './run';
import { allSavingPaths, canSave } from './saving-paths';
import { observeSolverRun } from './solver-run';

const edgeSet = ({ paths: list }: Partition) =>
  written(
    edgesOf(list)
      .map((edge) => edge.toSorted((a, b) => a - b))
      .sort(),
  );

function recorder() {
  const seen: [string, unknown][] = [];
  const observer: Observer = { observe: (stage, subject) => void seen.push([stage, subject]) };
  return {
    observer,
    at: (stage: string) => seen.filter(([name]) => name === stage).map(([, subject]) => subject),
  };
}

test('a triangle has three outputs, and the path of 9 has a bad one', () => {
  expect([...new LegalRuns(graph('0120')).outputs].map(edgeSet).sort()).toEqual([
    '01 02',
    '01 12',
    '02 12',
  ]);
  expect(new LegalRuns(pathGraph(9).graph).largestOutput).toBe(4);
});

test('the table tells partitions apart exactly by their edges', () => {
  const table = new PartitionTable(7);
  const all = [...new LegalRuns(clique(7).graph, undefined, table).outputs];
  const runs = new LegalRuns(clique(7).graph, undefined, table);
  const partitions = new Set([...all, ...runs.matchings, ...runs.states, ...runs.outputs]);
  expect([table.size, new Set([...partitions].map(edgeSet)).size]).toEqual([
    partitions.size,
    105 + 315,
  ]);
  for (const each of partitions) {
    expect(table.intern(each.paths.map((path) => path.toReversed()).reverse())).toBe(each);
    expect(table.twoPathsOf(each)).toBe(table.intern(partitionOfMatching(7, each.twoPaths).paths));
  }
});

test('the explorer gives up at its budget', () => {
  expect(() => new LegalRuns(clique(10).graph, undefined, undefined, 1000)).toThrow(BudgetExceeded);
});

test('random runs are legal, and between them reach every output', () => {
  const random = new Random(1);
  for (const each of [pathGraph(9).graph, savingChain(2).graph, ...randomGraphs(30, 7)]) {
    const legal = new LegalRuns(each);
    const reached = new Set<Partition>();
    for (let i = 0; i < 3000 && (i < 20 || reached.size < legal.outputs.size); i++) {
      const run = randomRun(each, random);
      expect(isAmong(run, partitionOfMatching(each.order, run.start.matching), legal)).toBe(true);
      reached.add(
        legal.table.intern(replay(run.start.partition, [...run.saves, ...run.merges]).paths),
      );
    }
    expect(reached.size).toBe(legal.outputs.size);
  }
});

test.each([
  ['greedy-matching', '2013'],
  ['no-step-3', '01 02 134 50'],
  ['no-step-4', '012345'],
])('the run of %s is not among the legal ones, and ours is', (id, text) => {
  const { observer, at } = recorder();
  const faulty = FAULTY_SOLVERS.find((control) => control.id === id)?.solver ?? approx;
  for (const solver of [faulty, approx])
    observeSolverRun(graph(text), solver, observer, new LegalRuns(graph(text)));
  expect(at('answer')).toMatchObject([{ amongLegalRuns: false }, { amongLegalRuns: true }]);
});

test('a run is not followed past paths that are no partition', () => {
  const { observer, at } = recorder();
  const start = { matching: [], attachments: [], partition: partition('01 23') };
  const merge = { kind: 'merge', sixPath: [], paths: paths('012 230') } as const;
  const run = { start, saves: [], merges: [merge] };
  expect(observeRun(graph('01230'), run, observer)).toBeUndefined();
  expect([at('partition').length, at('merge'), at('output')]).toEqual([2, [], []]);
});

test('on a large graph only some iterations are shown, and the output is still the right one', () => {
  const { observer, at } = recorder();
  expect(observeSolverRun(pathGraph(6000).graph, approx, observer)?.size).toBe(2000);
  expect(at('merge')).toHaveLength(17);
});

test('reachability agrees with trying every saving path', () => {
  const { graph: chain, start } = savingChain(7);
  const cut = graph(written(chain.edges().filter(([u, v]) => !(u === 10 && v === 12))));
  for (const [each, expected] of [
    [chain, 1],
    [cut, 0],
  ] as const) {
    expect(allSavingPaths(each, start as Partition, 23)).toHaveLength(expected);
    expect(canSave(each, start as Partition, [23])).toBe(expected === 1);
  }
});
