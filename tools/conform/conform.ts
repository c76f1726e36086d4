/**
 * This folder is the command `tripath conform`. It tests somebody else's program, written in any
 * language, that partitions a graph's vertices into few paths of at most three vertices. This file
 * runs the test from start to end.
 *
 * `graph-sources.ts` lists the graphs. `batch.ts` sends them to the program, and `check-answer.ts`
 * checks each answer. The user may require a ratio, which is an upper limit on the number of paths
 * in an answer divided by the fewest possible. If so, `ratio-search.ts` then derives more graphs
 * from the worst answers. The first failure ends the test, and `shrink.ts` reduces it to a small
 * graph on which the program still fails.
 *
 * Three things must stay true. An answer is checked against facts about the graph, and never
 * against the answer of our own solver. A run that was interrupted, or that left an answer
 * undecided, does not pass. And the same seed and the same answers give the same report, so the
 * limits on the search count graphs and not seconds.
 */
import type { TestGraph } from '../../properties/generators/test-graph';
import { batches, runBatch, type BatchOptions, type ProgramFailure } from './batch';
import type { RatioSearch } from './ratio-search';
import { shrink } from './shrink';
import { WorstAnswerRecord } from './worst-answer';

/** Graphs of one kind, which are made on demand, and how many to send to the program at once. */
export interface GraphSource {
  /** What the report calls these graphs. */
  readonly name: string;
  readonly testGraphs: Iterable<TestGraph>;
  /** About how many vertices and edges in all a batch may have. `batch.ts` has the default. */
  readonly largestBatch?: number;
  /** A smaller size for the first batch, from which the later ones grow. */
  readonly firstBatch?: number;
}

export interface ConformOptions extends BatchOptions {
  /**
   * The search for graphs on which the program exceeds the ratio. It receives each answer, and the
   * graphs that it makes are tried after all the others.
   */
  readonly search?: RatioSearch;
  /** Is called after each batch, with the number of answers accepted so far. */
  readonly onProgress?: (accepted: number) => void;
}

/** One test of a program. Its fields can be reported however `run` ends, even if it throws. */
export class Conformance {
  /** How many answers were accepted, by the name of the source. */
  readonly accepted: Record<string, number> = {};
  /** How many answers could not be checked, because no optimum was found in time. */
  undecided = 0;
  /** The first failure, on the smallest graph to which it has been reduced so far. */
  failure?: ProgramFailure;
  /** Whether every graph was answered with no failure. */
  isComplete = false;
  /** The valid answer that is furthest from optimal so far. */
  readonly worst = new WorstAnswerRecord();
  private readonly options: ConformOptions;

  constructor(options: ConformOptions) {
    this.options = {
      ...options,
      onAnswer: async (testGraph, paths) => {
        // `add` returns the optimum of the graph if this answer is the worst so far.
        const optimum = (await this.worst.add(testGraph, paths)) ?? testGraph.optimum;
        options.search?.add({ ...testGraph, optimum }, paths);
      },
    };
  }

  /** Tries the graphs of each source in turn, and stops at the first failure. */
  async run(sources: readonly GraphSource[]): Promise<void> {
    const { options } = this;
    for (const source of sources.concat(options.search?.source ?? [])) {
      for (const batch of batches(source.testGraphs, source.largestBatch, source.firstBatch)) {
        const { accepted, undecided, failure } = await runBatch(batch, options);
        this.accepted[source.name] = (this.accepted[source.name] ?? 0) + accepted;
        this.undecided += undecided;
        options.onProgress?.(Object.values(this.accepted).reduce((sum, count) => sum + count));
        if (failure === undefined) continue;
        for await (const smaller of shrink(failure, options)) this.failure = smaller;
        return;
      }
    }
    this.isComplete = true;
  }
}
