/**
 * This folder describes the *legal runs* of APPROX, and this file, the *explorer*, follows them
 * all.
 *
 * APPROX is the paper's algorithm for partitioning a graph into few paths of at most three
 * vertices. Step 1 finds a maximum matching. Step 2 attaches unmatched vertices to its edges, by a
 * second matching. Step 3 removes singletons, each along an alternating path called a *saving
 * path*. Step 4 makes *merges*, each of which takes a path of six vertices through three 2-paths,
 * and cuts it in the middle into two 3-paths.
 *
 * The paper leaves choices open in every step, and a legal run is APPROX with any way of making
 * them. The theorems are about all legal runs, while our solver makes only one. Two things must
 * stay true of the explorer. It lists the choices from the paper's definitions, and shares no code
 * with the solver, so that a mistake in one cannot hide in the other. And it leaves out no choice.
 *
 * There are far too many runs to follow one at a time, because the same iterations can be made in
 * many orders. But what can happen next depends only on the step and the present partition. So the
 * runs are the paths through a directed graph whose nodes are partitions and whose arcs are
 * iterations. It has no cycle, since an iteration of Step 3 removes a singleton and a merge removes
 * a path. The explorer searches it depth first, from each result of Steps 1 and 2, and expands each
 * node once. `PartitionTable` keeps one object for each partition, so an ordinary `Set` can tell
 * whether a node has been seen.
 *
 * The explorer passes each matching, each result of Step 2, each node and each arc to an
 * *observer*, which checks the paper's statements on it. No statement is about a whole run, so this
 * checks them on every legal run. A partition is passed before the arc that leads to it, so its
 * validity is checked before anything relies on it. The explorer keeps no runs. An observer that
 * records a predecessor of each partition can rebuild one when a failure has to be displayed.
 */
import { BudgetExceeded, COSTS, SubsetSearch } from '../../src/exact/subsets';
import type { Graph } from '../../src/graph/graph';
import type { Partition } from '../../src/graph/partition';
import { allAttachments, attached } from './attachments';
import { allSixPaths, halves } from './merges';
import type { Observer } from './stages';
import { PartitionTable } from './partition-table';
import { allSavingPaths, swapped } from './saving-paths';

/**
 * The partitions of all legal runs on one graph, grouped by step. The graph may have at most 30
 * vertices, because `SubsetSearch` stores a set of vertices in one 32-bit integer.
 */
export class LegalRuns {
  /** The distinct partitions after Step 1, with the matching edges as 2-paths. */
  readonly matchings = new Set<Partition>();
  /** The distinct partitions after Step 2, from which Step 3 starts. */
  readonly starts = new Set<Partition>();
  /** The partitions before, between and after the iterations of Step 3. */
  readonly states = new Set<Partition>();
  /** The partitions that end Step 3. The paper calls Steps 1 to 3 Algorithm A. */
  readonly outputsOfA = new Set<Partition>();
  /** The partitions that a merge of Step 4 has made. */
  readonly merged = new Set<Partition>();
  /** The partitions with no merge left, which are the outputs of APPROX. */
  readonly outputs = new Set<Partition>();

  /**
   * The constructor does the whole exploration. It throws `BudgetExceeded` after more than `budget`
   * *moves*. A move is a merge, or one step of the search for attachments or for saving paths. The
   * search for matchings has a separate limit of `budget` sets of vertices. Graphs of the same
   * order may share one `table`.
   */
  constructor(
    private readonly graph: Graph,
    private readonly observer?: Observer,
    readonly table = new PartitionTable(graph.order),
    private budget = Infinity,
  ) {
    // With these costs, the cheapest partitions are the maximum matchings, so this is Step 1.
    new SubsetSearch(graph, COSTS.matching, budget).forEachCheapest((paths) =>
      this.step2(table.intern(paths)),
    );
  }

  /** The number of paths in the worst output. */
  get largestOutput(): number {
    let largest = 0;
    for (const output of this.outputs) largest = Math.max(largest, output.size);
    return largest;
  }

  /** Counts one move against the budget, and throws if none is left. */
  private readonly spend = (): void => {
    if (--this.budget < 0) throw new BudgetExceeded();
  };

  /** Follows every way to attach the unmatched vertices to one maximum matching. */
  private step2(matched: Partition): void {
    const matching = matched.twoPaths;
    this.matchings.add(matched);
    this.observer?.observe('matching', matching);
    for (const attachments of allAttachments(this.graph, matched, this.spend)) {
      const threePaths = attachments.map((edge) => attached(matched, edge));
      // `recut` puts the new paths in place of the paths that share a vertex with them.
      const partition = this.table.recut(matched, threePaths);
      this.starts.add(partition);
      this.step3(partition);
      this.observer?.observe('start', { matching, attachments, partition });
    }
  }

  /** Follows every saving path of every singleton, and goes on to Step 4 if there is none. */
  private step3(before: Partition): void {
    if (this.states.has(before)) return;
    this.states.add(before);
    // The checks at `partition` are for the partitions of all steps, and those at `state` are only
    // for the partitions of Step 3.
    this.observer?.observe('partition', before);
    this.observer?.observe('state', before);
    let ended = true;
    for (const singleton of before.singletons) {
      for (const along of allSavingPaths(this.graph, before, singleton, this.spend)) {
        ended = false;
        const after = this.table.recut(before, swapped(before, along));
        this.step3(after);
        this.observer?.observe('save', { before, along, after });
      }
    }
    if (!ended) return;
    this.outputsOfA.add(before);
    this.observer?.observe('outputOfA', before);
    this.step4(before);
  }

  /** Follows every merge, and records an output if there is none. */
  private step4(before: Partition): void {
    const sixPaths = allSixPaths(this.graph, before);
    for (const along of sixPaths) {
      this.spend();
      const after = this.table.recut(before, halves(along));
      if (!this.merged.has(after)) {
        this.merged.add(after);
        this.observer?.observe('partition', after);
        this.step4(after);
      }
      this.observer?.observe('merge', { before, along, after });
    }
    if (sixPaths.length > 0) return;
    this.outputs.add(before);
    this.observer?.observe('output', before);
  }
}
