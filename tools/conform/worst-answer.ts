/**
 * Keeps the worst answer of the program under test, for the report of `tripath conform`. An answer
 * is a partition of a graph's vertices into paths, and an optimum is such a partition with the
 * fewest paths. The worst answer is the one with the largest ratio, which is its number of paths
 * divided by the number in an optimum.
 */
import { formatRatio } from '../../exhaustive/census';
import { Facts } from '../../properties/claims/facts';
import type { TestGraph } from '../../properties/generators/test-graph';
import { exactOptimum } from '../../src/api/solve';
import { checkPartition } from '../../src/certificates/partition';
import { toGraph6 } from '../../src/graph/graph6';
import { Fraction } from '../../src/graph/fraction';
import type { Graph } from '../../src/graph/graph';
import type { Partition, Path } from '../../src/graph/partition';
import { SEARCH_TIME } from './judge';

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
   * `planted` is an optimum that came with the graph, and it is checked before it is used.
   */
  async add(
    { graph, optimum: planted }: TestGraph,
    paths: readonly Path[],
  ): Promise<Partition | undefined> {
    const couldBeRecord = (optimumAtLeast: number): boolean =>
      optimumAtLeast > 0 && this.isRecord(graph, new Fraction(paths.length, optimumAtLeast));
    if (!couldBeRecord(Math.ceil(graph.order / 3)) || checkPartition(graph, paths)) {
      return undefined;
    }
    const facts = new Facts(graph, { planted, searchable: false });
    if (!couldBeRecord(facts.lowerBound)) return undefined;
    const { partition: optimum, optimal } = facts.optimum
      ? { partition: facts.optimum, optimal: true }
      : await exactOptimum(graph, this.searchTime);
    if (!optimal) this.ratioBounds.push(new Fraction(paths.length, facts.lowerBound));
    if (!optimal || !couldBeRecord(optimum.size)) return undefined;
    const ratio = formatRatio(new Fraction(paths.length, optimum.size));
    const [graph6, vertices] = [toGraph6(graph), graph.order];
    this.record = { ratio, graph6, vertices, paths, optimum: optimum.paths };
    return optimum;
  }

  private isRecord({ order }: Graph, ratio: Fraction): boolean {
    const { record } = this;
    if (record === undefined) return true;
    const worst = Fraction.parse(record.ratio);
    return ratio.exceeds(worst) || (ratio.equals(worst) && order < record.vertices);
  }
}
