/**
 * Writes a recorded run of APPROX, the approximation algorithm that this project implements, as
 * terms for the checker in `ReplayChecker.v`, which runs in the proof assistant Coq. APPROX
 * partitions a graph's vertices into paths of at most three vertices. Step 1 finds a maximum
 * matching. Step 2 attaches unmatched vertices to its edges by a second matching, M1. Step 3
 * removes singletons (paths of one vertex) along alternating paths, called saving paths. Step 4
 * merges three paths of two vertices into two paths of three.
 *
 * The checker does no search, so this file finds the evidence that it needs. A *certificate* proves
 * that Steps 1 to 3 each went as far as they could. An *objection* proves that a run breaks the
 * rules: it gives a larger matching, or a move that is still possible. Coq checks both, so wrong
 * evidence can make the check fail but can never make it pass.
 */
import { partitionOfMatching } from '../../../properties/legal-runs/attachments';
import { allSixPaths, halves } from '../../../properties/legal-runs/merges';
import { reachedThreePaths } from '../../../properties/legal-runs/saving-paths';
import type { Edge, Vertex } from '../../../src/graph/graph';
import { components } from '../../../src/graph/operations';
import { maximumMatching } from '../../../src/solver/step-1-matching';
import { attach } from '../../../src/solver/step-2-attach';
import { saveSingletons } from '../../../src/solver/step-3-save';
import { graphTerm, toCoq } from '../evaluate';
import {
  outputOf,
  outputOfA,
  secondMatching,
  type RecordedIteration,
  type Recording,
} from './recording';

/** A term whose value is the first step of the run that Coq rejects, or 0 if it accepts the run. */
export function rejectedStepTerm(recording: Recording): string {
  return `rejected_step ${graphAndRun(recording)} (${certificate(recording)})`;
}

/** A term whose value is 1 if Coq upholds our objection to a step; undefined if we have none. */
export function objectionTerm(recording: Recording, step: AlgorithmStep): string | undefined {
  const objection = OBJECTIONS[step](recording);
  return objection && `Nat.b2n (upholds ${graphAndRun(recording)} (${objection}))`;
}

function graphAndRun({ graph, start, saves, merges }: Recording): string {
  const lists = [start.matching, secondMatching(graph, start), start.partition.paths].map(toCoq);
  const moves = [saves, merges].map((iterations) => `[${iterations.map(move).join(';')}]`);
  return `${graphTerm(graph)} (Run ${[...lists, ...moves].join(' ')})`;
}

function move({ along, after }: RecordedIteration): string {
  return `Move ${toCoq(along)} ${toCoq(after.paths)}`;
}

/**
 * The term for Coq's record `certificate`. For Step 1 it has a Tutte–Berge barrier and the
 * components that remain without the barrier. For Step 2 it has a vertex cover. For Step 3 it has
 * the singletons and the ends of the three-vertex paths that alternating paths reach from them.
 */
function certificate(recording: Recording): string {
  const { graph } = recording;
  const { barrier } = maximumMatching(graph);
  const saved = outputOfA(recording);
  const reached = reachedThreePaths(graph, saved, saved.singletons);
  const closedSet = [...saved.singletons, ...reached.flatMap(([u, , v]) => [u, v])];
  const fields = [barrier, components(graph, barrier), vertexCover(recording), closedSet];
  return `Certificate ${fields.map(toCoq).join(' ')}`;
}

/**
 * A vertex cover of Step 2's bipartite graph that is no larger than the matching M1, as in the proof
 * of König's theorem. Each edge of M1 joins an unmatched vertex to an edge of the first matching.
 * Search along alternating paths from the unmatched vertices that M1 leaves out. Of each edge of
 * M1, take the end in the first matching if the search reaches it, and otherwise the other end.
 */
function vertexCover({ graph, start: { matching, attachments } }: Recording): Vertex[] {
  const matched = partitionOfMatching(graph.order, matching);
  const attachedTo = new Map(
    attachments.map(([unmatched, end]) => [matched.pathOf(end), unmatched]),
  );
  const reached = new Set(matched.singletons);
  for (const [unmatched] of attachments) reached.delete(unmatched);
  for (const vertex of reached) {
    for (const neighbour of graph.neighbours(vertex)) {
      reached.add(attachedTo.get(matched.pathOf(neighbour)) ?? vertex);
    }
  }
  return attachments.map(([unmatched, end]) => (reached.has(unmatched) ? end : unmatched));
}

export type AlgorithmStep = 1 | 2 | 3 | 4;

/** For each step, runs the correct code on the recorded state, and objects if that does better. */
const OBJECTIONS: Record<AlgorithmStep, (recording: Recording) => string | undefined> = {
  1({ graph, start }) {
    const { matching } = maximumMatching(graph);
    return matching.length > start.matching.length ? `Larger_M ${toCoq(matching)}` : undefined;
  },
  2({ graph, start: { matching, attachments: chosen } }) {
    const attachments: Edge[] = [];
    attach(graph, matching, (made) => made.kind === 'attach' && attachments.push(made.edge));
    if (attachments.length <= chosen.length) return undefined;
    return `Larger_M1 ${toCoq(secondMatching(graph, { matching, attachments }))}`;
  },
  3(recording) {
    const before = outputOfA(recording);
    let remainingMove: RecordedIteration | undefined;
    saveSingletons(recording.graph, before, (made) => {
      if (made.kind !== 'save') return;
      remainingMove ??= { along: made.savingPath, after: before.recut(made.paths) };
    });
    return remainingMove && `Saving_left (${move(remainingMove)})`;
  },
  4(recording) {
    const output = outputOf(recording);
    if (output.paths.flat().length !== recording.graph.order) return 'Vertices_miscounted';
    const along = allSixPaths(recording.graph, output).at(0);
    return along && `Merge_left (${move({ along, after: output.recut(halves(along)) })})`;
  },
};
