/**
 * Turns a run of APPROX, given as its choices, into a solver that reports those moves. `explain`
 * uses it to display a run that the explorer found, in the same way as the run of the real solver.
 */
import { algorithmA } from '../../src/solver/approx';
import { saveSingletons } from '../../src/solver/step-3-save';
import { mergeTwoPaths } from '../../src/solver/step-4-merge';
import { attached, partitionOfMatching } from './attachments';
import { replay, type Run } from './run';
import type { Solver } from './solver-run';

/**
 * A solver that makes the choices of a run, and those of the reference solver from where that run
 * stops. The barriers are the reference solver's: they depend only on the graph, so they certify
 * any run.
 */
export function solverFollowing({ start, saves, merges }: Run): Solver {
  return (graph, onMove) => {
    const { matching, attachments } = start;
    const matched = partitionOfMatching(graph.order, matching);
    for (const edge of attachments) {
      onMove({ kind: 'attach', edge, paths: [attached(matched, edge)] });
    }
    for (const { along, paths } of saves) onMove({ kind: 'save', savingPath: along, paths });
    const outputOfA = saveSingletons(graph, replay(start.partition, saves), onMove).partition;
    for (const { along, paths } of merges) onMove({ kind: 'merge', sixPath: along, paths });
    const partition = mergeTwoPaths(graph, replay(outputOfA, merges), onMove);
    const { lowerBound, certificate } = algorithmA(graph);
    return { partition, lowerBound, certificate: { ...certificate, matching } };
  };
}
