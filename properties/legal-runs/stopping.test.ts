/** A search with a budget must give the whole result or throw, wherever the budget runs out. */
import { BudgetExceeded, COSTS, SubsetSearch } from '../../src/exact/subsets';
import { graph, written } from '../../src/graph/notation.fixtures';
import { LegalRuns } from './explorer';
import { PartitionTable } from './partition-table';
import { TooManyRuns, worstRun } from './worst-run';

const GRAPHS = [
  ['a path', graph('012345678')],
  ['a star beside a path and a vertex', graph('01 02 03 04 56789a b')],
  ['a saving path beside a triangle', graph('01 12 23 34 15 6786')],
  // Only here does the explorer need a larger budget than its search for matchings.
  ['a graph with many merges', graph('0314 0425 0513 23 15')],
] as const;

/** Raises the budget from 0 until `search` finishes. Returns that budget and the result. */
function leastBudget<Result>(search: (budget: number) => Result, stop: new () => Error) {
  for (let budget = 0; ; budget++) {
    try {
      return { budget, result: search(budget) };
    } catch (error) {
      if (!(error instanceof stop)) throw error;
    }
  }
}

const summary = (runs: LegalRuns) =>
  [runs.matchings, runs.starts, runs.states, runs.outputsOfA, runs.outputs].map((partitions) =>
    [...partitions].map(({ paths }) => written(paths)),
  );

describe.each(GRAPHS)('on %s', (_, given) => {
  test('the explorer gives all runs or none, and a stop does not spoil its shared table', () => {
    const table = new PartitionTable(given.order);
    const { budget, result } = leastBudget((most) => {
      let moves = 0;
      const observer = {
        observe: (stage: string) => void (moves += Number(stage === 'merge' || stage === 'save')),
      };
      try {
        return new LegalRuns(given, observer, table, most);
      } finally {
        expect(moves).toBeLessThanOrEqual(most);
      }
    }, BudgetExceeded);
    expect(budget).toBeGreaterThan(5);
    const fresh = summary(new LegalRuns(given));
    expect(summary(result)).toEqual(fresh);
    expect(summary(new LegalRuns(given, undefined, table))).toEqual(fresh);
  });

  test('the worst run is never one of a part of the runs', () => {
    const { result } = leastBudget((most) => worstRun(given, most), TooManyRuns);
    expect(result.outputSizes).toEqual(worstRun(given).outputSizes);
  });

  test.each(Object.entries(COSTS))(
    'the search over subsets for %s is exact or stops',
    (_, costs) => {
      const search = (most: number) => new SubsetSearch(given, costs, most).leastCost();
      const { budget, result } = leastBudget(search, BudgetExceeded);
      expect(budget).toBeGreaterThan(0);
      expect(result).toBe(search(Infinity));
    },
  );
});
