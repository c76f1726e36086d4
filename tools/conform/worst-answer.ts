/** Keeps the answer of the program under test that is furthest from optimal, for the report. */
import { showRatio } from '../../exhaustive/census';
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
  /** For each answer whose optimum is not known, the most that its ratio can be. */
  private readonly ceilings: Fraction[] = [];

  constructor(private readonly searchTime = SEARCH_TIME) {}

  get found(): WorstAnswer | undefined {
    const { record, ceilings } = this;
    if (record === undefined) return undefined;
    const ratio = Fraction.parse(record.ratio);
    return { ...record, unmeasured: ceilings.filter((each) => each.exceeds(ratio)).length };
  }

  /**
   * Notes an answer. It looks for an optimum only if the lower bounds allow the answer to be the
   * worst so far, and returns that optimum if it is.
   */
  async add(
    { graph, optimum: planted }: TestGraph,
    paths: readonly Path[],
  ): Promise<Partition | undefined> {
    const couldBeRecord = (least: number): boolean =>
      least > 0 && this.isRecord(graph, new Fraction(paths.length, least));
    if (!couldBeRecord(Math.ceil(graph.order / 3)) || checkPartition(graph, paths)) {
      return undefined;
    }
    const facts = new Facts(graph, { planted, searchable: false });
    if (!couldBeRecord(facts.lowerBound)) return undefined;
    const { partition: optimum, optimal } = facts.optimum
      ? { partition: facts.optimum, optimal: true }
      : await exactOptimum(graph, this.searchTime);
    if (!optimal) this.ceilings.push(new Fraction(paths.length, facts.lowerBound));
    if (!optimal || !couldBeRecord(optimum.size)) return undefined;
    const ratio = showRatio(new Fraction(paths.length, optimum.size));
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
