/**
 * Records runs of APPROX, the approximation algorithm that this project implements, so that the
 * proof assistant Coq can check them. A `Recording` corresponds to the record `run` of
 * `ReplayChecker.v`. APPROX partitions the vertices into paths of at most three vertices (a k-path
 * has k), in four steps:
 *
 * 1. It finds a maximum matching.
 * 2. It *attaches* unmatched vertices to matched edges by a second matching, which gives the
 *    starting partition.
 * 3. It repeatedly removes, or *saves*, a 1-path, by rearranging the paths along a *saving path*.
 *    This leads from the 1-path through some 3-paths to a 2-path.
 * 4. It repeatedly *merges* three 2-paths that lie along a 6-path into two 3-paths.
 *
 * A run comes either from a solver, or from the *explorer*, which tries every choice that these
 * steps allow.
 */
import { recordCurrentGraph } from '../../../properties/heartbeat';
import { partitionOfMatching } from '../../../properties/legal-runs/attachments';
import { LegalRuns } from '../../../properties/legal-runs/explorer';
import type { Observer, Start, Transition } from '../../../properties/legal-runs/stages';
import { depthOf } from '../../../properties/legal-runs/saving-paths';
import type { Solver } from '../../../properties/legal-runs/solver-run';
import type { Graph } from '../../../src/graph/graph';
import type { Partition } from '../../../src/graph/partition';
import type { Move } from '../../../src/solver/moves';
import type { MoveKind } from '../result';

/** An iteration of Step 3 or 4: the path that it follows, and the partition that it leaves. */
export type RecordedIteration = Pick<Transition, 'along' | 'after'>;

export interface Recording {
  readonly graph: Graph;
  readonly start: Start;
  readonly saves: readonly RecordedIteration[];
  readonly merges: readonly RecordedIteration[];
  /** All the moves that a solver reported. They are used only to count the kinds of move. */
  readonly searchMoves?: readonly Move[];
}

/** The partition after Step 3. */
export function afterStep3({ start, saves }: Pick<Recording, 'start' | 'saves'>): Partition {
  return saves.at(-1)?.after ?? start.partition;
}

/** The partition after Step 4, which is the output of APPROX. */
export function outputOf(recording: Recording): Partition {
  return recording.merges.at(-1)?.after ?? afterStep3(recording);
}

/**
 * Runs a solver and records the moves that it reports. The last partition in the recording is the
 * solver's own answer, so Coq rejects the run if the moves do not lead to that answer.
 */
export function recordSolver(graph: Graph, solver: Solver): Recording {
  recordCurrentGraph(graph); // If the solver loops, the main thread can then name this graph.
  const moves: Move[] = [];
  const { certificate, partition: answer } = solver(graph, (move) => moves.push(move));
  const { matching } = certificate;
  const attaches = moves.filter((move) => move.kind === 'attach');
  const iterations = moves.filter((move) => move.kind === 'save' || move.kind === 'merge');
  const matched = partitionOfMatching(graph.order, matching);
  // `recut` returns the partition in which the given paths replace those that they overlap.
  const partitions = [matched.recut(attaches.flatMap(({ paths }) => paths))];
  iterations.forEach(({ paths }, i) => partitions.push(partitions[i].recut(paths)));
  partitions[iterations.length] = answer;
  const saves: RecordedIteration[] = [];
  const merges: RecordedIteration[] = [];
  iterations.forEach((move, i) => {
    if (move.kind === 'save') saves.push({ along: move.savingPath, after: partitions[i + 1] });
    else merges.push({ along: move.sixPath, after: partitions[i + 1] });
  });
  const attachments = attaches.map(({ edge }) => edge);
  const start = { matching, attachments, partition: partitions[0] };
  return { graph, start, saves, merges, searchMoves: moves };
}

/** Every run that the explorer finds, and the distinct final partitions that it lists. */
export function recordExplorer(graph: Graph): { runs: Recording[]; outputs: Set<Partition> } {
  recordCurrentGraph(graph);
  const starts: Start[] = [];
  const transitions = { save: [] as Transition[], merge: [] as Transition[] };
  // The explorer calls `observe` with each starting partition and each iteration that it finds.
  const observer: Observer = {
    observe(stage: string, subject: unknown) {
      if (stage === 'start') starts.push(subject as Start);
      if (stage === 'save' || stage === 'merge') transitions[stage].push(subject as Transition);
    },
  };
  const { outputs } = new LegalRuns(graph, observer);
  const runs: Recording[] = [];
  for (const start of starts) {
    for (const saves of sequencesFrom(start.partition, transitions.save)) {
      const endings = sequencesFrom(afterStep3({ start, saves }), transitions.merge);
      for (const merges of endings) runs.push({ graph, start, saves, merges });
    }
  }
  return { runs, outputs };
}

/**
 * Every sequence of these transitions that leads from a partition to a partition with no further
 * transition.
 */
function sequencesFrom(partition: Partition, transitions: readonly Transition[]): Transition[][] {
  const next = transitions.filter(({ before }) => before === partition);
  if (next.length === 0) return [[]];
  return next.flatMap((first) =>
    sequencesFrom(first.after, transitions).map((rest) => [first, ...rest]),
  );
}

/** The kinds of move that a run uses. */
export function movesIn({ start, saves, merges, searchMoves = [] }: Recording): MoveKind[] {
  const kinds = new Set<MoveKind>();
  // These moves belong to the search for the matching in Step 1, which enlarges it along augmenting
  // paths and contracts odd cycles, called blossoms.
  for (const move of searchMoves) {
    if (move.kind === 'augment' && move.edges.length > 1) kinds.add('augmenting path');
    if (move.kind === 'blossom') kinds.add(move.nested ? 'nested blossom' : 'blossom');
  }
  if (start.attachments.length > 0) kinds.add('attachment');
  // The depth of a saving path is the number of 3-paths that it passes.
  for (const depth of saves.map(({ along }) => depthOf(along))) {
    if (depth === 1) kinds.add('saving path through one 3-path');
    if (depth >= 2 && depth <= 4) kinds.add('saving path through two to four 3-paths');
    if (depth >= 5) kinds.add('saving path through five or more 3-paths');
  }
  if (merges.length > 0) kinds.add('merge');
  return [...kinds];
}
