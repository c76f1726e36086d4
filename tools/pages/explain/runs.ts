/**
 * Chooses and records the run of APPROX, the paper's algorithm for partitioning a graph into paths,
 * that is to be explained. The paper leaves some choices open, and a legal run is any way of making
 * them. The reference run is the one that our own solver makes. A start is the partition after Step
 * 1, which finds a maximum matching, and Step 2, which attaches as many unmatched vertices to it as
 * possible. Steps 3 and 4 then improve the start, a few paths at a time. A move is an event that
 * the solver reports, such as one change to its partition.
 */
import { splitIntoMatchingAndAttachments } from '../../../properties/legal-runs/attachments';
import { solverThatRepeats } from '../../../properties/legal-runs/run-as-solver';
import type { Solver } from '../../../properties/legal-runs/solver-run';
import { worstRun } from '../../../properties/legal-runs/worst-run';
import type { Graph } from '../../../src/graph/graph';
import type { LabelledGraph } from '../../../src/graph/labelled-graph';
import type { Partition } from '../../../src/graph/partition';
import { countOf } from '../../../src/printable';
import { approx, type Solution } from '../../../src/solver/approx';
import type { Move } from '../../../src/solver/moves';
import { GraphFormatter } from './graph-formatter';

/** The runs that can be asked for by name. */
export type RunName = 'reference' | 'worst';

/** One run of APPROX, given as a solver that makes exactly that run. */
export interface ChosenRun {
  readonly solver: Solver;
  /** Paragraphs that say which run this is. */
  readonly preface: readonly string[];
}

/** What a solver did on one graph. The steps of an explanation are built from this. */
export interface RecordedRun {
  readonly format: GraphFormatter;
  readonly solution: Solution;
  readonly moves: readonly Move[];
  /** It is false if the solver may have broken the paper's rules. */
  readonly isLegal: boolean;
}

export type MoveOf<Kind> = Extract<Move, { kind: Kind }>;

export const REFERENCE_RUN: ChosenRun = { solver: approx, preface: [] };

export const OPEN_CHOICES =
  'The paper leaves choices open, such as which maximum matching to take, and a legal run is any way of making them.';

/** Runs a solver. The run is marked as legal, so the caller must check it or clear that mark. */
export function recordRun(subject: LabelledGraph, solver: Solver): RecordedRun {
  const moves: Move[] = [];
  const solution = solver(subject.graph, (move) => moves.push(move));
  return { format: new GraphFormatter(subject), solution, moves, isLegal: true };
}

/**
 * Finds a legal run whose output has the most paths. It prefers the reference run in a tie, so that
 * asking for the worst run does not needlessly hide the moves that an example demonstrates. It
 * throws `TooManyRuns` if the graph is too large, or if trying all runs takes more than `maxMoves`
 * moves in total.
 */
export function chooseWorstRun(graph: Graph, maxMoves?: number): ChosenRun {
  const { run, outputSizes } = worstRun(graph, maxMoves);
  const most = outputSizes.reduce((a, b) => Math.max(a, b));
  const worstCount = outputSizes.filter((size) => size === most).length;
  const reference = approx(graph).partition.size;
  const comparison =
    worstCount === outputSizes.length
      ? `They all end with ${countOf(most, 'path')}, so this is our solver’s own run.`
      : `Of their ${outputSizes.length} different outputs, ${worstCount} ${worstCount === 1 ? 'has' : 'have'} ` +
        `${most} paths, and none has more. Our solver’s own run gives ${reference}.`;
  return {
    solver: reference === most ? approx : solverThatRepeats(run),
    preface: [`This is a worst legal run. ${OPEN_CHOICES} We tried them all. ${comparison}`],
  };
}

/** The run in which Steps 1 and 2 produce this partition. The caller must check that they can. */
export function chooseRunFrom(partition: Partition): ChosenRun {
  const start = splitIntoMatchingAndAttachments(partition);
  const description =
    'In this run, Steps 1 and 2 produce the partition given by --start. Our solver makes the later choices.';
  // `saves` and `merges` prescribe the first iterations of Steps 3 and 4. None is prescribed here,
  // so our solver chooses them all.
  return { solver: solverThatRepeats({ start, saves: [], merges: [] }), preface: [description] };
}
