/**
 * This file checks the *claims*, the statements of the paper and our own, exhaustively on one small
 * graph. The paper's algorithm partitions a graph into few paths of at most three vertices, by a
 * sequence of small changes called *moves*. A *legal run* is that algorithm with any way of making
 * the choices that the paper leaves open.
 *
 * This file follows every legal run, and compares every output Q with every optimal partition Q*.
 * It passes all of these to the *tester*, the object that runs the checks and counts the results.
 * Each check is registered under a *stage*, a name for the kind of data that it takes.
 * `tester.observe(stage, data)` runs the checks of that stage, and `tester.checksAt(stage)` says
 * whether there are any.
 *
 * The paper's analysis gives each 2-path (path of two vertices) of Q a *token*, a unit of cost, and
 * shares the tokens among the paths of Q*. The result depends only on Q* and on the set Q2 of the
 * 2-paths of Q, and not on the graph. The same pair (Q2, Q*) occurs on many small graphs, so each
 * pair is checked once. The tester returns a `Counter` of how often the checks have given those
 * results. Where the pair recurs, adding 1 to that counter records the same results again, for the
 * tester's totals.
 */
import { BudgetExceeded, COSTS, SubsetSearch } from '../../src/exact/subsets';
import type { Graph } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';
import { QUICK_ORDER } from '../claims/facts';
import { LegalRuns } from '../legal-runs/explorer';
import { PartitionTable } from '../legal-runs/partition-table';
import type { TestGraph } from '../generators/test-graph';
import { checkCalmParts, checkEveryTradeStart } from './beyond-paper';
import type { ClaimTester } from './tester';
import type { Counter } from './outcome-counts';

/** All legal runs and all optima of one graph. */
export interface Explored {
  readonly runs: LegalRuns;
  /** Every optimal partition, if a claim or the caller needs them; otherwise empty. */
  readonly optima: readonly Partition[];
}

/**
 * Consecutive graphs with the same number of vertices share one table of partitions, if that number
 * is at most this. Such small graphs have few different partitions between them.
 */
const SHARED_ORDER = 10;
/** The table and the counters are dropped once they hold this many entries together. */
const MAX_REMEMBERED = 1_500_000;
/**
 * Our own algorithms improve a starting partition by *trades*, which each save a path. Checking
 * them on one start costs about as much as this many moves in the search of all runs.
 */
const MOVES_PER_TRADE_START = 30;

/** Checks the claims on every legal run of each graph that it is given, against every optimum. */
export class EveryRun {
  /** Holds one shared object for each different partition, so that maps can use them as keys. */
  private table = new PartitionTable(0);
  /** Gives each optimum that has been seen a number. */
  private numbers = new Map<Partition, number>();
  /**
   * For each Q2, the counters of the pairs (Q2, Q*) that have been checked, by the number of Q*. Q2
   * is stored as the partition that has its 2-paths, and has every other vertex as a singleton.
   */
  private counters = new Map<Partition, (Counter | undefined)[]>();
  /** How many pairs (Q2, Q*) have a counter. */
  private pairCount = 0;

  /**
   * A `budget` limits each of several counts on one graph: the moves tried, the steps of a search
   * over sets of vertices, the optima, and the pairs (Q2, Q*). A graph that exceeds it throws
   * `BudgetExceeded`. With `listOptima`, all optima are listed even if no claim needs them.
   */
  constructor(
    readonly tester: ClaimTester,
    private readonly options: { readonly budget?: number; readonly listOptima?: boolean } = {},
  ) {}

  /** Runs all checks on one graph. Failures are recorded in the tester. */
  examine(testGraph: TestGraph, seed: number): Explored {
    const { tester } = this;
    const { graph } = testGraph;
    const { budget, listOptima } = this.options;
    this.prepareFor(graph.order);
    // Up to `QUICK_ORDER` vertices, an exhaustive search is quick on every graph.
    if (budget !== undefined && graph.order > QUICK_ORDER) requireAffordableSearches(graph, budget);
    // The stage `pairs` has nothing to do with (Q2, Q*). Its checks are a user's own statements
    // about whole outputs and optima.
    const hasUserChecks = tester.checksAt('pairs');
    const found = tester.needsOptima || hasUserChecks || listOptima ? this.allOptima(graph) : [];
    const optima = found.map((paths) => this.table.intern(paths));
    // The table keeps the order and direction of paths with which it first saw a partition, which
    // may have been on another graph. Some checks depend on that order, so the tester gets the
    // optimum as it was found on this graph.
    const knownOptimum = found.length > 0 ? new Partition(found[0]) : undefined;
    // This tells the tester that it may use exhaustive search, and that `knownOptimum` is optimal.
    tester.begin(testGraph, seed, { searchable: true, knownOptimum });
    // This constructor follows every legal run, and passes each step of it to the tester.
    const runs = new LegalRuns(graph, tester, this.table, budget);
    // The solver is our implementation of the algorithm, which makes just one run. This checks that
    // run, including that it is among `runs`, and gives its final partition.
    const output = tester.observeSolver(runs);
    // Check our own algorithms from every starting partition. If there are too many, use only the
    // solver's output and the partition that came with the graph.
    const maxStarts = budget === undefined ? Infinity : budget / MOVES_PER_TRADE_START;
    checkEveryTradeStart(tester, maxStarts, [output, testGraph.start]);
    // Check our lemmas about *calm* sets of paths. In such a set, no two paths can be replaced by
    // one, and no two with at most five vertices in total can be replaced by two that have more
    // edges within the paths of Q*.
    checkCalmParts(tester);
    const outputs = [...runs.outputs];
    if (tester.needsOptima) {
      this.compareSizes(outputs, optima);
      this.compareTokens(outputs, optima);
    }
    // The lists are complete: they hold every output and every optimum, and not a sample.
    if (hasUserChecks) tester.observe('pairs', { outputs, optima, listsAreComplete: true });
    return { runs, optima };
  }

  /** Starts a new table and forgets the checked pairs, unless the next graph can share them. */
  private prepareFor(order: number): void {
    const isFull = this.table.size + this.pairCount > MAX_REMEMBERED;
    if (order === this.table.order && order <= SHARED_ORDER && !isFull) return;
    this.table = new PartitionTable(order);
    this.numbers = new Map();
    this.counters = new Map();
    this.pairCount = 0;
  }

  private allOptima(graph: Graph): Path[][] {
    const { budget = Infinity } = this.options;
    const optima: Path[][] = [];
    new SubsetSearch(graph, COSTS.paths, budget).forEachCheapest((paths) => {
      if (optima.push([...paths]) > budget) throw new BudgetExceeded();
    });
    return optima;
  }

  /** Checks the claims about the numbers of paths, once for each combination of those numbers. */
  private compareSizes(outputs: readonly Partition[], optima: readonly Partition[]): void {
    const optimaByCounts = onePerPathCounts(optima);
    for (const output of onePerPathCounts(outputs)) {
      for (const optimum of optimaByCounts) this.tester.observe('comparison', { output, optimum });
    }
  }

  /** Checks the claims about tokens on each new pair (Q2, Q*), and counts the other pairs. */
  private compareTokens(outputs: readonly Partition[], optima: readonly Partition[]): void {
    const { budget = Infinity } = this.options;
    const distinctQ2 = new Set(outputs.map((output) => this.table.twoPathsOf(output)));
    if (distinctQ2.size * optima.length > budget) throw new BudgetExceeded();
    const numbers = optima.map((optimum) => this.numberOf(optimum));
    for (const q2 of distinctQ2) {
      const counters = this.counters.get(q2) ?? [];
      this.counters.set(q2, counters);
      for (let i = 0; i < optima.length; i++) {
        const known = counters[numbers[i]];
        if (known !== undefined) known.times++;
        else {
          counters[numbers[i]] = this.tester.observeTokens(q2.twoPaths, optima[i]);
          this.pairCount++;
        }
      }
    }
  }

  private numberOf(optimum: Partition): number {
    if (!this.numbers.has(optimum)) this.numbers.set(optimum, this.numbers.size);
    return this.numbers.get(optimum) as number;
  }
}

/**
 * The tester finds true values, such as the optimum, by exhaustive searches that have no budget.
 * This runs each search first with a tenth of `budget`, and throws `BudgetExceeded` if one needs
 * more. The fraction affects only which graphs are refused as too costly.
 */
function requireAffordableSearches(graph: Graph, budget: number): void {
  for (const costs of Object.values(COSTS)) new SubsetSearch(graph, costs, budget / 10).leastCost();
}

/**
 * One partition for each combination of the numbers of singletons and of 2-paths that occurs. These
 * two numbers determine the number of 3-paths.
 */
function onePerPathCounts(partitions: readonly Partition[]): Partition[] {
  const kept: Partition[] = [];
  const isSeen: boolean[][] = [];
  for (const partition of partitions) {
    const bySingletons = (isSeen[partition.twoPaths.length] ??= []);
    if (!bySingletons[partition.singletons.length]) kept.push(partition);
    bySingletons[partition.singletons.length] = true;
  }
  return kept;
}
