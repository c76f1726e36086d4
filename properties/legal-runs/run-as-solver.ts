/**
 * This file turns a recorded run of APPROX, the paper's algorithm, into a solver function that
 * repeats the run. The command `tripath explain` can then display any run as it displays the real
 * solver's.
 *
 * A run consists of its `start`, which is a maximum matching with further vertices attached to its
 * edges (Steps 1 and 2), its `saves`, which each remove a singleton (Step 3), and its `merges`,
 * which each turn three 2-paths into two 3-paths (Step 4).
 */
import { algorithmA } from '../../src/solver/approx';
import { saveSingletons } from '../../src/solver/step-3-save';
import { mergeTwoPaths } from '../../src/solver/step-4-merge';
import { attached, partitionOfMatching } from './attachments';
import { replay, type Run } from './run';
import type { Solver } from './solver-run';

/**
 * A solver that reports each change that the given run makes to `onMove`. If the run is unfinished,
 * the real solver's Steps 3 and 4 finish it.
 *
 * A solver also returns a lower bound on the optimal number of paths, and a *certificate*, with
 * which its answer can be checked. The certificate holds the matching of Step 1 and two sets of
 * vertices. The bound and the sets are valid for any run on the graph, so they are taken from the
 * real solver's Steps 1 to 3 (`algorithmA`). Only the matching is replaced.
 */
export function solverThatRepeats({ start, saves, merges }: Run): Solver {
  return (graph, onMove) => {
    const { matching, attachments } = start;
    const matched = partitionOfMatching(graph.order, matching);
    for (const edge of attachments) {
      // `attached` gives the 3-path that `edge` makes of an unmatched vertex and a matching edge.
      onMove({ kind: 'attach', edge, paths: [attached(matched, edge)] });
    }
    for (const save of saves) onMove(save);
    const afterStep3 = saveSingletons(graph, replay(start.partition, saves), onMove).partition;
    for (const merge of merges) onMove(merge);
    const partition = mergeTwoPaths(graph, replay(afterStep3, merges), onMove);
    const { lowerBound, certificate } = algorithmA(graph);
    return { partition, lowerBound, certificate: { ...certificate, matching } };
  };
}
