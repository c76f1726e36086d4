/**
 * The report of `tripath check` draws the first few of the user's graphs, each with its partition
 * into paths. This file picks those graphs out of the input as it is read, and solves them. The
 * default solver, `approx`, is the 13/9-approximation algorithm that tripath implements.
 */
import type { LabelledTestGraph } from '../../../properties/generators/test-graph';
import type { Edge, Graph } from '../../../src/graph/graph';
import type { Path } from '../../../src/graph/partition';
import { approx } from '../../../src/solver/approx';
import type { Solver } from '../../../properties/legal-runs/solver-run';

/** One graph of the input, with the solver's partition of it. Vertex i is called `labels[i]`. */
export interface GivenGraph {
  /** Its place in the input, from 1. */
  readonly position: number;
  readonly labels: readonly string[];
  readonly edges: readonly Edge[];
  /** Absent if the solver threw, which the claim `partition-valid` reports. */
  readonly paths?: readonly Path[];
}

/** How many graphs of one input a report draws, at most. */
export const MAX_SHOWN = 6;

/** Keeps the first few graphs that are small enough to draw, out of a stream of any length. */
export class GivenGraphs {
  private readonly kept = new Map<number, LabelledTestGraph>();

  constructor(private readonly isDrawable: (graph: Graph) => boolean) {}

  /** Yields every graph of the stream unchanged, and keeps the ones to be drawn. */
  async *recording(testGraphs: AsyncIterable<LabelledTestGraph>): AsyncIterable<LabelledTestGraph> {
    let position = 0;
    for await (const testGraph of testGraphs) {
      position++;
      const isWanted = this.kept.size < MAX_SHOWN && this.isDrawable(testGraph.graph);
      if (isWanted) this.kept.set(position, testGraph);
      yield testGraph;
    }
  }

  /**
   * Solves the kept graphs. No timeout applies, so call this only after the check has finished on
   * them.
   */
  solved(solver: Solver = approx): GivenGraph[] {
    return [...this.kept].map(([position, { graph, labels = graph.vertices().map(String) }]) => {
      const given = { position, labels, edges: graph.edges() };
      try {
        return { ...given, paths: solver(graph, () => {}).partition.paths };
      } catch {
        return given;
      }
    });
  }
}
