/**
 * The types of a *finding*: a step in the paper's text that is wrong as written, although the
 * result that it leads to is true. `registry.ts` lists and checks the findings.
 */
import type { Graph } from '../../src/graph/graph';
import type { Partition, Path } from '../../src/graph/partition';

/** The objects on which a step of the paper goes wrong. */
export interface Exhibit {
  readonly graph: Graph;
  /** The algorithm's partition, which the paper calls Q. */
  readonly partition: Partition;
  /** The optimal partition Q*, if the step uses one. */
  readonly optimum?: Partition;
  /** The walk or path at issue. */
  readonly walk: Path;
}

/** How serious a finding is, from the most serious to the least. */
export const GRADES = {
  gap: 'a proof needs a new argument',
  minor: 'a sentence or two put it right',
  wording: 'the meaning is plain, and the words are loose',
} as const;

export type FindingGrade = keyof typeof GRADES;

/** One finding. `where` is its place in the paper, and `slip` describes the mistake. */
export interface Finding {
  readonly id: string;
  readonly grade: FindingGrade;
  readonly where: string;
  readonly slip: string;
  readonly repair: string;
  readonly exhibit: Exhibit;
  /** What has to be true of the exhibit for the slip, and the repair, to be as described. */
  readonly conditions: (exhibit: Exhibit) => Readonly<Record<string, boolean>>;
}
