/**
 * Checks the run that a solver really makes. The solver reports each move, the run is rebuilt from
 * the moves, and an *observer* checks the claims at each point of it. Where the explorer has found
 * all the runs that the paper allows, the solver's run must also be one of them.
 */
import type { Edge, Graph } from '../../src/graph/graph';
import type { Partition } from '../../src/graph/partition';
import type { Solution } from '../../src/solver/approx';
import type { Move, OnMove } from '../../src/solver/moves';
import { partitionOfMatching } from './attachments';
import type { LegalRuns } from './explorer';
import type { Observer } from './moments';
import { isAmong, replay, showRun, type Recut } from './run';

/** Our own APPROX, which is called the reference solver, or a faulty one in its place. */
export type Solver = (graph: Graph, onMove: OnMove) => Solution;

/**
 * Runs a solver, rebuilds its run from the moves that it reports, and shows that and its answer to
 * an observer. Returns the output, or undefined if some step left no valid partition.
 */
export function showSolverRun(
  graph: Graph,
  solver: Solver,
  observer: Observer,
  legal?: LegalRuns,
): Partition | undefined {
  const moves: Move[] = [];
  const solution = solver(graph, (move) => moves.push(move));
  const attachments: Edge[] = [];
  const attaches: Pick<Recut, 'paths'>[] = [];
  const saves: Recut[] = [];
  const merges: Recut[] = [];
  for (const move of moves) {
    if (move.kind === 'save') saves.push({ along: move.savingPath, paths: move.paths });
    if (move.kind === 'merge') merges.push({ along: move.sixPath, paths: move.paths });
    if (move.kind !== 'attach') continue;
    attachments.push(move.edge);
    attaches.push(move);
  }
  const { matching } = solution.certificate;
  const matched = partitionOfMatching(graph.order, matching);
  const start = { matching, attachments, partition: replay(matched, attaches) };
  const run = { start, saves, merges };

  const replayed = showRun(graph, run, observer);
  if (replayed === undefined) return undefined;
  const amongLegalRuns = legal && isAmong(run, matched, legal);
  observer.observe('answer', { solution, moves, replayed, amongLegalRuns });
  return replayed;
}
