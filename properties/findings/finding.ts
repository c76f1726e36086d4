/**
 * This file defines a *finding*: a step in the paper's text that is wrong as written, although the
 * result that it leads to is true. `registry.ts` lists and checks the findings.
 */
import type { Graph } from '../../src/graph/graph';
import type { Partition, Path } from '../../src/graph/partition';

/** A graph, partitions and a walk on which a step of the paper goes wrong. */
export interface FindingExample {
  readonly graph: Graph;
  /** The name of each vertex, as in the paper. "w1=w3" is one vertex that has two names there. */
  readonly labels: readonly string[];
  /** The algorithm's partition, which the paper calls Q. */
  readonly partition: Partition;
  /** The optimal partition Q*, if the step uses one. */
  readonly optimum?: Partition;
  /** The walk or path that the step is about. */
  readonly walk: Path;
}

/** How serious a finding is, from the most serious to the least. */
export const GRADES = {
  gap: 'a proof needs a new argument',
  minor: 'one or two sentences correct it',
  wording: 'the meaning is clear, but the words are imprecise',
} as const;

/** A mistake in the paper's text, with its repair and an example that shows it. */
export interface Finding {
  readonly id: string;
  readonly grade: keyof typeof GRADES;
  /** Its place in the paper. */
  readonly where: string;
  /** The mistake, in words. Reports store it under this name. */
  readonly slip: string;
  /** How to correct the text. */
  readonly repair: string;
  readonly example: FindingExample;
  /**
   * Evaluates on the example everything that must be true for the flaw and its repair to be as
   * described. Each key says in words what its value tests.
   */
  readonly conditions: (example: FindingExample) => Readonly<Record<string, boolean>>;
}
