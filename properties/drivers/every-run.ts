import { BudgetExceeded, COSTS, SubsetSearch } from '../../src/exact/subsets';
import type { Graph } from '../../src/graph/graph';
import type { Partition } from '../../src/graph/partition';
import { QUICK_ORDER } from '../claims/facts';
import { LegalRuns } from '../legal-runs/explorer';
import { PartitionTable } from '../legal-runs/partition-table';
import type { Specimen } from '../generators/specimen';
import { showCalmParts, showEveryTradeStart, showTradeStarts } from './beyond-paper';
import type { Examiner } from './examiner';
import type { Counter } from './scorecard';

/** All that can happen on one graph. */
export interface Explored {
  readonly runs: LegalRuns;
  /** Every optimal partition, if a claim on trial or the caller asked for them. */
  readonly optima: readonly Partition[];
}

/** Graphs of up to this order have so few partitions between them that they share one table. */
const SHARED_ORDER = 10;
/** The table and the counters are dropped once they hold this many entries together. */
const MAX_REMEMBERED = 1_500_000;
/** Making the trades from one partition costs about as much as this many moves of the explorer. */
const MOVES_PER_TRADE_START = 30;

/**
 * Puts the claims to every legal run on a graph, against every optimum.
 *
 * The tokens depend on the pair (Q2, Q*) alone, and the same pairs recur from graph to graph. Each
 * is checked once, and its counter counts it again wherever it recurs.
 */
export class EveryRun {
  private table = new PartitionTable(0);
  /** A number for each optimum met, and for each Q2 its counters by those numbers. */
  private numbers = new Map<Partition, number>();
  private counters = new Map<Partition, (Counter | undefined)[]>();
  private remembered = 0;

  /** With a `budget`, a graph that needs more moves or pairs throws `BudgetExceeded`. */
  constructor(
    readonly examiner: Examiner,
    private readonly options: { readonly budget?: number; readonly listOptima?: boolean } = {},
  ) {}

  examine(specimen: Specimen, seed: number): Explored {
    const { examiner } = this;
    const { graph } = specimen;
    const { budget, listOptima } = this.options;
    this.prepareFor(graph.order);
    if (budget !== undefined && graph.order > QUICK_ORDER) rehearse(graph, budget);
    const { needsOptima, needsPairs } = examiner;
    const optima = needsOptima || needsPairs || listOptima ? this.allOptima(graph) : [];
    examiner.begin(specimen, seed, { searchable: true, proved: optima[0] });
    const runs = new LegalRuns(graph, examiner, this.table, budget);
    const output = examiner.observeSolver(runs);
    const mostStarts = budget === undefined ? Infinity : budget / MOVES_PER_TRADE_START;
    if (!showEveryTradeStart(examiner, mostStarts))
      showTradeStarts(examiner, [output, specimen.start]);
    showCalmParts(examiner);
    if (needsOptima) this.compare([...runs.outputs], optima);
    if (needsPairs) examiner.observe('pairs', { outputs: [...runs.outputs], optima, areAll: true });
    return { runs, optima };
  }

  private prepareFor(order: number): void {
    const isFull = this.table.size + this.remembered > MAX_REMEMBERED;
    if (order === this.table.order && order <= SHARED_ORDER && !isFull) return;
    this.table = new PartitionTable(order);
    this.numbers = new Map();
    this.counters = new Map();
    this.remembered = 0;
  }

  private allOptima(graph: Graph): Partition[] {
    const { budget = Infinity } = this.options;
    const optima: Partition[] = [];
    new SubsetSearch(graph, COSTS.paths, budget).forEachCheapest((paths) => {
      if (optima.push(this.table.intern(paths)) > budget) throw new BudgetExceeded();
    });
    return optima;
  }

  private compare(outputs: readonly Partition[], optima: readonly Partition[]): void {
    const optimaBySizes = oneOfEachSizes(optima);
    for (const output of oneOfEachSizes(outputs)) {
      for (const optimum of optimaBySizes) this.examiner.observe('comparison', { output, optimum });
    }
    const distinctTwoPaths = new Set(outputs.map((output) => this.table.twoPathsOf(output)));
    if (distinctTwoPaths.size * optima.length > (this.options.budget ?? Infinity)) {
      throw new BudgetExceeded();
    }
    const numbers = optima.map((optimum) => this.numberOf(optimum));
    for (const twoPaths of distinctTwoPaths) this.handOutTokens(twoPaths, optima, numbers);
  }

  private numberOf(optimum: Partition): number {
    const { numbers } = this;
    return numbers.get(optimum) ?? numbers.set(optimum, numbers.size).size - 1;
  }

  private handOutTokens(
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
        counters[numbers[i]] = this.examiner.observeTokens(twoPaths.twoPaths, optima[i]);
        this.remembered++;
      }
    }
  }
}

/** The facts search without a budget, so this first finds out whether they can afford to. */
function rehearse(graph: Graph, budget: number): void {
  for (const costs of Object.values(COSTS)) new SubsetSearch(graph, costs, budget / 10).leastCost();
}

/** One partition for each (|Q1|, |Q2|, |Q3|) that occurs. With n fixed, two of the three decide. */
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
