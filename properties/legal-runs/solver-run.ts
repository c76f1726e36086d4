/**
 * This file checks a solver's intermediate steps as well as its answer.
 *
 * The solver implements APPROX, the paper's algorithm for partitioning a graph into paths of at
 * most three vertices. It starts from a maximum matching (Step 1), and reports each later change to
 * its partition as a *move*:
 * - `attach` joins an unmatched vertex to a matching edge, which makes a 3-path (Step 2);
 * - `save` removes a singleton, by changing the paths along an alternating path (Step 3);
 * - `merge` turns three 2-paths into two 3-paths (Step 4).
 *
 * The partitions that the solver went through are rebuilt from these moves. Each is passed to an
 * *observer*, an object that checks the paper's statements about that step and records any failure.
 */
import type { Graph } from '../../src/graph/graph';
import type { Partition } from '../../src/graph/partition';
import type { Solution } from '../../src/solver/approx';
import type { Move, OnMove } from '../../src/solver/moves';
import { partitionOfMatching } from './attachments';
import type { LegalRuns } from './explorer';
import type { Observer } from './stages';
import { isAmong, replay, observeRun } from './run';

/**
 * An implementation of APPROX, which calls `onMove` for each move. It is either the real one, or
 * one with a deliberate fault that the checks must detect.
 */
export type Solver = (graph: Graph, onMove: OnMove) => Solution;

/**
 * Runs a solver, and passes each stage of its run and then its answer to `observer`. Returns the
 * partition to which the moves lead, or undefined if some step left an invalid partition.
 *
 * The paper leaves some choices open, so it allows many runs on one graph. If the caller has
 * computed them all and gives them as `legal`, the observer is also told whether the solver's run
 * is one of them.
 */
export function observeSolverRun(
  graph: Graph,
  solver: Solver,
  observer: Observer,
  legal?: LegalRuns,
): Partition | undefined {
  const moves: Move[] = [];
  const solution = solver(graph, (move) => moves.push(move));
  const attachMoves = moves.filter((move) => move.kind === 'attach');
  const saves = moves.filter((move) => move.kind === 'save');
  const merges = moves.filter((move) => move.kind === 'merge');
  const attachments = attachMoves.map(({ edge }) => edge);
  // Rebuild the partition after Step 1 from the matching in the answer, and apply Step 2 to it.
  const { matching } = solution.certificate;
  const matched = partitionOfMatching(graph.order, matching);
  const start = { matching, attachments, partition: replay(matched, attachMoves) };
  const run = { start, saves, merges };

  // This applies Steps 3 and 4, and calls the observer at each stage.
  const replayed = observeRun(graph, run, observer);
  if (replayed === undefined) return undefined;
  const amongLegalRuns = legal && isAmong(run, matched, legal);
  observer.observe('answer', { solution, moves, replayed, amongLegalRuns });
  return replayed;
}
