/**
 * This file checks the *claims*, the statements of the paper and our own, exhaustively on one small
 * graph. It follows every *legal run*, which is the paper's algorithm with any way of making the
 * choices that the paper leaves open, and compares every output Q with every optimal partition Q*.
 * It passes all of these to the *tester*, the object that runs the checks and counts the results.
 *
 * The paper's analysis gives each 2-path of Q a *token*, a unit of cost, and shares the tokens
 * among the paths of Q*. The result depends only on Q* and on the set Q2 of the 2-paths of Q, and
 * not on the graph. The same pair (Q2, Q*) occurs on many small graphs, so each pair is checked
 * once. Where it recurs, only the counter of its outcome is incremented.
 */
import { BudgetExceeded, COSTS, SubsetSearch } from '../../src/exact/subsets';
import type { Graph } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';
import { QUICK_ORDER } from '../claims/facts';
import { LegalRuns } from '../legal-runs/explorer';
import { PartitionTable } from '../legal-runs/partition-table';
import type { TestGraph } from '../generators/test-graph';
import { checkCalmParts, checkEveryTradeStart, checkTradeStarts } from './beyond-paper';
import type { ClaimTester } from './tester';
import type { Counter } from './outcome-counts';

/** All legal runs and all optima of one graph. */
export interface Explored {
  readonly runs: LegalRuns;
  /** Every optimal partition, if a claim or the caller needs them; otherwise empty. */
  readonly optima: readonly Partition[];
}

/** Graphs of up to this order have so few partitions between them that they share one table. */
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
   * For each Q2, the counters of the pairs (Q2, Q*) that have been checked, by the number of Q*.
   */
  private counters = new Map<Partition, (Counter | undefined)[]>();
  /** How many pairs (Q2, Q*) have a counter. */
  private pairCount = 0;

  /**
   * With a `budget`, a graph that needs more moves or pairs throws `BudgetExceeded`. With
   * `listOptima`, all optima are listed even if no claim needs them.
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
    if (budget !== undefined && graph.order > QUICK_ORDER) requireAffordableSearches(graph, budget);
    const needsPairs = tester.checksAt('pairs');
    const found = tester.needsOptima || needsPairs || listOptima ? this.allOptima(graph) : [];
    const optima = found.map((paths) => this.table.intern(paths));
    // The table keeps the order and direction of paths with which it first saw a partition, which
    // may have been on another graph. Some checks depend on that order, so the tester gets the
    // optimum as it was found on this graph.
    const proved = found.length > 0 ? new Partition(found[0]) : undefined;
    tester.begin(testGraph, seed, { searchable: true, proved });
    const runs = new LegalRuns(graph, tester, this.table, budget);
    const output = tester.observeSolver(runs);
    // The next lines check our own theorems. `beyond-paper.ts` describes them.
    const maxStarts = budget === undefined ? Infinity : budget / MOVES_PER_TRADE_START;
    if (!checkEveryTradeStart(tester, maxStarts)) {
      checkTradeStarts(tester, [output, testGraph.start]);
    }
    checkCalmParts(tester);
    if (tester.needsOptima) this.compare([...runs.outputs], optima);
    // The stage `pairs` is for a user's own statement about an output and an optimum.
    if (needsPairs) tester.observe('pairs', { outputs: [...runs.outputs], optima, areAll: true });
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

  /**
   * Checks the claims that depend only on the numbers of paths once for each combination of those
   * numbers, and the claims about tokens once for each pair (Q2, Q*).
   */
  private compare(outputs: readonly Partition[], optima: readonly Partition[]): void {
    const optimaBySizes = oneOfEachSizes(optima);
    for (const output of oneOfEachSizes(outputs)) {
      for (const optimum of optimaBySizes) this.tester.observe('comparison', { output, optimum });
    }
    const distinctTwoPaths = new Set(outputs.map((output) => this.table.twoPathsOf(output)));
    if (distinctTwoPaths.size * optima.length > (this.options.budget ?? Infinity)) {
      throw new BudgetExceeded();
    }
    const numbers = optima.map((optimum) => this.numberOf(optimum));
    for (const twoPaths of distinctTwoPaths) this.assignTokens(twoPaths, optima, numbers);
  }

  private numberOf(optimum: Partition): number {
    const { numbers } = this;
    // If the optimum is new, it is added, and its number is the last one.
    return numbers.get(optimum) ?? numbers.set(optimum, numbers.size).size - 1;
  }

  /**
   * Checks the tokens of one Q2 against each optimum. `numbers[i]` is the number of `optima[i]`.
   */
  private assignTokens(
    twoPaths: Partition,
    optima: readonly Partition[],
    numbers: readonly number[],
  ): void {
    const counters = this.counters.get(twoPaths) ?? [];
    this.counters.set(twoPaths, counters);
    for (let i = 0; i < optima.length; i++) {
      const known = counters[numbers[i]];
      if (known !== undefined) known.times++;
      else {
        counters[numbers[i]] = this.tester.observeTokens(twoPaths.twoPaths, optima[i]);
        this.pairCount++;
      }
    }
  }
}

/**
 * The tester finds true values, such as the optimum, by exhaustive searches that have no budget.
 * This runs each search first with a tenth of `budget`, and throws `BudgetExceeded` if one needs
 * more.
 */
function requireAffordableSearches(graph: Graph, budget: number): void {
  for (const costs of Object.values(COSTS)) new SubsetSearch(graph, costs, budget / 10).leastCost();
}

/**
 * One partition for each combination of the numbers of singletons and of 2-paths that occurs. These
 * two numbers determine the number of 3-paths.
 */
function oneOfEachSizes(partitions: readonly Partition[]): Partition[] {
  const kept: Partition[] = [];
  const isSeen: boolean[][] = [];
  for (const partition of partitions) {
    const bySingletons = (isSeen[partition.twoPaths.length] ??= []);
    if (!bySingletons[partition.singletons.length]) kept.push(partition);
    bySingletons[partition.singletons.length] = true;
  }
  return kept;
}
