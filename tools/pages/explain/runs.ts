/** The runs that a story can be asked to tell. */
import { Facts } from '../../../properties/claims/facts';
import { asStart, findAugmentableEdge } from '../../../properties/legal-runs/attachments';
import { solverFollowing } from '../../../properties/legal-runs/following';
import type { Solver } from '../../../properties/legal-runs/solver-run';
import { worstRun } from '../../../properties/legal-runs/worst-run';
import { checkPartition } from '../../../src/certificates/partition';
import type { Graph } from '../../../src/graph/graph';
import type { Partition } from '../../../src/graph/partition';
import { countOf } from '../../../src/printable';
import { approx } from '../../../src/solver/approx';

/** The runs that can be asked for by name. */
export type RunName = 'reference' | 'worst';

/** One run of APPROX, as a solver that makes it. */
export interface ChosenRun {
  readonly solver: Solver;
  /** Paragraphs that say which run this is. */
  readonly preface: readonly string[];
}

export const REFERENCE_RUN: ChosenRun = { solver: approx, preface: [] };

export const OPEN_CHOICES =
  'The paper leaves choices open, such as which maximum matching to take, and a legal run is any way of making them.';

/** Throws `TooManyRuns` for a graph that is too large to explore. */
export function chooseWorstRun(graph: Graph, mostMoves?: number): ChosenRun {
  const { run, outputSizes } = worstRun(graph, mostMoves);
  const most = outputSizes.reduce((a, b) => Math.max(a, b));
  const worst = outputSizes.filter((size) => size === most).length;
  const spread =
    worst === outputSizes.length
      ? `Every one ends with ${countOf(most, 'path')}, so this run is as bad as any.`
      : `Of their ${outputSizes.length} different outputs, ${worst} ${worst === 1 ? 'has' : 'have'} ` +
        `${most} paths, and none has more. The reference solver gets ${approx(graph).partition.size}.`;
  const preface = `This is the worst legal run. ${OPEN_CHOICES} All were followed. ${spread}`;
  return { solver: solverFollowing(run), preface: [preface] };
}

/** Why Steps 1 and 2 cannot leave this partition, if they cannot. */
export function whyIllegalStart(graph: Graph, partition: Partition): string | undefined {
  const defect = checkPartition(graph, partition.paths);
  if (defect !== undefined) return `it is no partition of the graph: ${defect.reason}`;
  const start = asStart(partition);
  const { matchingNumber } = new Facts(graph);
  if (start.matching.length !== matchingNumber) {
    return `it has ${countOf(start.matching.length, 'path')} of two or three vertices, but a maximum matching has ${matchingNumber}`;
  }
  return findAugmentableEdge(graph, start) && 'Step 2 would attach one more vertex';
}

/** The run from a legal start. */
export function chooseRunFrom(partition: Partition): ChosenRun {
  return {
    solver: solverFollowing({ start: asStart(partition), saves: [], merges: [] }),
    preface: [
      'In this run, Steps 1 and 2 arrive at the given start. The reference solver makes the later choices.',
    ],
  };
}
