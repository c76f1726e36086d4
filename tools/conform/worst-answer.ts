/** Keeps the answer that is furthest from optimal. */
import { showRatio } from '../../exhaustive/census';
import { Facts } from '../../properties/claims/facts';
import type { Specimen } from '../../properties/generators/specimen';
import { exactOptimum } from '../../src/api/solve';
import { checkPartition } from '../../src/certificates/partition';
import { toGraph6 } from '../../src/graph/graph6';
import { Fraction } from '../../src/graph/fraction';
import type { Graph } from '../../src/graph/graph';
import type { Path } from '../../src/graph/partition';
import { SEARCH_TIME } from './judge';

/** A program's answer on one graph, beside an optimum. */
export interface WorstAnswer {
  /** |Q|/|Q*|, as "P/Q" in lowest terms. */
  readonly ratio: string;
  readonly graph6: string;
  readonly vertices: number;
  readonly paths: readonly Path[];
  readonly optimum: readonly Path[];
  /** How many answers might be worse, on graphs whose optimum was not found in time. */
  readonly unmeasured: number;
}

/** Of equally bad answers it keeps the first on the fewest vertices. */
export class WorstAnswerSearch {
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

  /** The optimum is looked for only if the bounds on it leave room for a record. */
  async add({ graph, optimum: planted }: Specimen, paths: readonly Path[]): Promise<void> {
    const couldBeRecord = (least: number): boolean =>
      least > 0 && this.isRecord(graph, new Fraction(paths.length, least));
    if (!couldBeRecord(Math.ceil(graph.order / 3)) || checkPartition(graph, paths)) return;
    const facts = new Facts(graph, { planted, searchable: false });
    if (!couldBeRecord(facts.lowerBound)) return;
    const { partition: optimum, optimal } = facts.optimum
      ? { partition: facts.optimum, optimal: true }
      : await exactOptimum(graph, this.searchTime);
    if (!optimal) this.ceilings.push(new Fraction(paths.length, facts.lowerBound));
    else if (couldBeRecord(optimum.size)) {
      const ratio = showRatio(new Fraction(paths.length, optimum.size));
      const [graph6, vertices] = [toGraph6(graph), graph.order];
      this.record = { ratio, graph6, vertices, paths, optimum: optimum.paths };
    }
  }

  private isRecord({ order }: Graph, ratio: Fraction): boolean {
    const { record } = this;
    if (record === undefined) return true;
    const worst = Fraction.parse(record.ratio);
    return ratio.exceeds(worst) || (ratio.equals(worst) && order < record.vertices);
  }
}
