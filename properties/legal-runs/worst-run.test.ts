import { checkedSolution } from '../../src/api/checked';
import { Graph } from '../../src/graph/graph';
import { pathGraph } from '../generators/families';
import { Random } from '../generators/random';
import { tightInstance } from '../generators/tight-instance';
import { partitionOfMatching } from './attachments';
import { LegalRuns } from './explorer';
import { solverThatRepeats } from './run-as-solver';
import { isAmong, type Run } from './run';
import { Predecessors } from './predecessors';
import { TooManyRuns, worstRun } from './worst-run';

/** The output of a run, once the checkers have accepted it with its barriers. */
const outputOf = (graph: Graph, run: Run) =>
  checkedSolution(graph, 'approx', () => solverThatRepeats(run)(graph, () => undefined)).partition;

test.each([
  [Graph.fromEdges(0, []), 0],
  [pathGraph(9).graph, 4],
  [tightInstance().graph, 13],
])('the worst run has the most paths (%#)', (graph, most) => {
  expect(outputOf(graph, worstRun(graph).run).size).toBe(most);
});

test('every output is retraced to a legal run that ends there', () => {
  const random = new Random(1);
  const pairs = Graph.fromEdges(11, [])
    .vertices()
    .flatMap((v, _, all) => all.slice(0, v).map((u) => [u, v] as const));
  let merges = 0;
  for (let i = 0; i < 150; i++) {
    const graph = Graph.fromEdges(11, random.shuffle(pairs).slice(0, 10));
    const predecessors = new Predecessors();
    const legal = new LegalRuns(graph, predecessors);
    for (const output of legal.outputs) {
      const run = predecessors.runTo(output) as Run;
      expect(isAmong(run, partitionOfMatching(11, run.start.matching), legal)).toBe(true);
      expect(legal.table.intern(outputOf(graph, run).paths)).toBe(output);
      merges += run.merges.length;
    }
  }
  expect(merges).toBeGreaterThan(10);
});

test('a graph with too many vertices or runs is refused', () => {
  expect(() => worstRun(pathGraph(31).graph)).toThrow(TooManyRuns);
  expect(() => worstRun(tightInstance().graph, 100)).toThrow(/too many legal runs/);
});
