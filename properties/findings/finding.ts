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

export type FindingGrade = keyof typeof GRADES;

export interface Finding {
  readonly id: string;
  readonly grade: FindingGrade;
  /** Its place in the paper. */
  readonly where: string;
  /** What is wrong. */
  readonly slip: string;
  readonly repair: string;
  readonly example: FindingExample;
  /**
   * Evaluates on the example everything that must be true for the flaw and its repair to be as
   * described. Each key says in words what its value tests.
   */
  readonly conditions: (example: FindingExample) => Readonly<Record<string, boolean>>;
}
