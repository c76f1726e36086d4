/**
 * Keeps the worst answer of the program under test, for the report of `tripath conform`. An answer
 * is a partition of a graph's vertices into paths of at most three vertices, and an optimum is such
 * a partition with the fewest paths. The worst answer is the one with the largest ratio, which is
 * its number of paths divided by the number in an optimum.
 */
import { formatRatio } from '../../exhaustive/census';
import { Facts } from '../../properties/claims/facts';
import type { TestGraph } from '../../properties/generators/test-graph';
import { checkPartition } from '../../src/certificates/partition';
import { toGraph6 } from '../../src/graph/graph6';
import { Fraction } from '../../src/graph/fraction';
import type { Partition, Path } from '../../src/graph/partition';
import { provedOptimum, SEARCH_TIME } from './check-answer';

/** A program's answer on one graph, with an optimal partition of that graph. */
export interface WorstAnswer {
  /** The paths in the answer divided by those in the optimum, as "P/Q" in lowest terms. */
  readonly ratio: string;
  readonly graph6: string;
  readonly vertices: number;
  readonly paths: readonly Path[];
  readonly optimum: readonly Path[];
  /** How many answers might be worse, on graphs whose optimum was not found in time. */
  readonly unmeasured: number;
}

/** Among equally bad answers, this keeps the first one on the fewest vertices. */
export class WorstAnswerRecord {
  private record?: Omit<WorstAnswer, 'unmeasured'>;
  /** For each answer whose optimum is not known, an upper bound on its ratio. */
  private readonly ratioBounds: Fraction[] = [];

  /** `searchTime` is the time limit for finding one optimum, in seconds. */
  constructor(private readonly searchTime = SEARCH_TIME) {}

  get found(): WorstAnswer | undefined {
    const { record, ratioBounds } = this;
    if (record === undefined) return undefined;
    const ratio = Fraction.parse(record.ratio);
    return { ...record, unmeasured: ratioBounds.filter((each) => each.exceeds(ratio)).length };
  }

  /**
   * Keeps an answer if it is valid and the worst so far, and in that case returns the optimum of
   * its graph. Finding an optimum is slow, so two lower bounds on its size are tried first.
   */
  async add(testGraph: TestGraph, paths: readonly Path[]): Promise<Partition | undefined> {
    const { graph } = testGraph;
    const couldBeWorst = (optimumAtLeast: number): boolean =>
      optimumAtLeast > 0 && this.isWorst(new Fraction(paths.length, optimumAtLeast), graph.order);
    if (!couldBeWorst(Math.ceil(graph.order / 3))) return undefined;
    if (checkPartition(graph, paths) !== undefined) return undefined;
    // `Facts` computes properties of a graph. It has an optimum if one is quick to find, or if it
    // can confirm the one that came with the graph (`planted`). Its exhaustive search has no time
    // limit, so it is turned off, and `provedOptimum`, which has a limit, searches instead.
    const facts = new Facts(graph, { planted: testGraph.optimum, searchable: false });
    if (!couldBeWorst(facts.lowerBound)) return undefined;
    const optimum = facts.optimum ?? (await provedOptimum(graph, this.searchTime));
    if (optimum === undefined) this.ratioBounds.push(new Fraction(paths.length, facts.lowerBound));
    if (optimum === undefined || !couldBeWorst(optimum.size)) return undefined;
    const ratio = formatRatio(new Fraction(paths.length, optimum.size));
    const graph6 = toGraph6(graph);
    this.record = { ratio, graph6, vertices: graph.order, paths, optimum: optimum.paths };
    return optimum;
  }

  private isWorst(ratio: Fraction, vertices: number): boolean {
    if (this.record === undefined) return true;
    const worst = Fraction.parse(this.record.ratio);
    return ratio.exceeds(worst) || (ratio.equals(worst) && vertices < this.record.vertices);
  }
}
