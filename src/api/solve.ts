/**
 * This folder is the public API. `solve` and `solveExactly`, in this file, turn a caller's edges
 * and options into an *answer*: a partition of the graph into paths of at most three vertices (a
 * *3-path partition*), with a lower bound on their number. The subfolder `certify/` checks an
 * answer from any program.
 *
 * Two things must stay true throughout the folder. Every argument of a public function is
 * validated, since a JavaScript caller can pass any value, and a bad one throws an `InputError`
 * that names it. And before an answer is returned, `checked.ts` passes it through checkers that do
 * not trust the solver.
 */
import { Deadline } from '../exact/deadline';
import type { Optimum } from '../exact/optimum';
import type { Graph } from '../graph/graph';
import { InputError } from '../input-error';
import type { Effort } from '../local-search/effort';
import { approx } from '../solver/approx';
import { ALGORITHMS, toAnswer, type Algorithm, type Answer } from './answer';
import { checkChoice, checkOptionNames, effortOf, graphOf, timeLimitOf } from './arguments';
import type { Edges, GraphOptions, TimeOptions } from './arguments';
import { checkedOptimum, checkedSolution, IMPROVERS, isPaperAlgorithm } from './checked';

/**
 * The options of `solve`. `local-search` uses all of them, and `thirteen-tenths` uses `timeLimit`,
 * which is in seconds. There is no time limit by default. `steps` limits the number of random
 * changes that local search tries, and its default grows with the number of vertices.
 */
export interface SolveOptions extends GraphOptions, Effort, TimeOptions {
  /** `approx` by default. */
  readonly algorithm?: Exclude<Algorithm, 'exact'>;
}

/**
 * The options of `solveExactly`. `seed` and `steps` are for the local search with which it starts.
 */
export interface ExactOptions extends GraphOptions, Effort, TimeOptions {}

/** The exact search is asynchronous, so `solve` runs every algorithm but that one. */
const SYNCHRONOUS = ALGORITHMS.filter((name) => name !== 'exact');

/**
 * A checked 3-path partition of the graph with these edges. By default it has at most 13/9 times
 * the fewest possible paths. `four-thirds` and `thirteen-tenths` guarantee 4/3 and 13/10, and
 * `local-search` usually comes far closer to the optimum. At the time limit, the best partition so
 * far is returned, and its `ratio` says what is still guaranteed.
 *
 * @example
 * solve([['a', 'b'], ['b', 'c']], { vertices: ['d'] }).paths.length; // 2
 * @throws InputError for a bad argument.
 */
export function solve(edges: Edges, options: SolveOptions = {}): Answer {
  checkOptionNames(options, ['vertices', 'algorithm', 'seed', 'steps', 'timeLimit']);
  const { algorithm = 'approx' } = options;
  if ((algorithm as Algorithm) === 'exact') throw new InputError('use solveExactly for "exact"');
  checkChoice('algorithm', algorithm, SYNCHRONOUS);
  const effort = effortOf(options);
  const timeLimit = timeLimitOf(options, Infinity);
  const input = graphOf(edges, options);
  // The paper's algorithms are `approx`, from Chen et al. (2019), and two that stop it earlier:
  // `least-singletons` after three of its four steps, and `monnot-toulouse` after two. Every other
  // algorithm improves the solution of `approx`.
  if (isPaperAlgorithm(algorithm)) {
    return toAnswer(input, algorithm, checkedSolution(input.graph, algorithm));
  }
  const deadline = new Deadline(timeLimit);
  const start = checkedSolution(input.graph, 'approx');
  return toAnswer(input, algorithm, IMPROVERS[algorithm](input.graph, start, effort, deadline));
}

/**
 * A 3-path partition with the fewest paths. At the time limit, which is 60 seconds by default, it
 * returns the best partition and bound so far, with `optimal: false`.
 *
 * @throws InputError for a bad argument.
 */
export async function solveExactly(edges: Edges, options: ExactOptions = {}): Promise<Answer> {
  checkOptionNames(options, ['vertices', 'seed', 'steps', 'timeLimit']);
  const effort = effortOf(options);
  const timeLimit = timeLimitOf(options);
  const input = graphOf(edges, options);
  const deadline = new Deadline(timeLimit);
  const start = checkedSolution(input.graph, 'approx');
  return toAnswer(input, 'exact', await checkedOptimum(input.graph, start, effort, deadline));
}

/**
 * An optimal partition, or the best partition and bound found within the time limit. This is for
 * the project's own tools and is not part of the public API, so it does not validate its arguments.
 */
export async function exactOptimum(graph: Graph, timeLimitSeconds: number): Promise<Optimum> {
  const deadline = new Deadline(timeLimitSeconds);
  const { partition, lowerBound } = await checkedOptimum(graph, approx(graph), {}, deadline);
  return { partition, lowerBound, optimal: partition.size === lowerBound };
}
