/**
 * Writes a recorded run of APPROX, the approximation algorithm that this project implements, as
 * terms for the checker in `ReplayChecker.v`, which runs in the proof assistant Coq. APPROX
 * partitions a graph's vertices into paths of at most three vertices. A k-path has k vertices, and
 * a singleton is a 1-path.
 *
 * 1. It finds a maximum matching.
 * 2. It attaches unmatched vertices to matched edges. For this it finds a maximum matching, M1, in
 *    the bipartite graph that joins each unmatched vertex to the matched edges next to it.
 * 3. It removes, or *saves*, singletons along *saving paths*. Such a path leads from a singleton
 *    through some 3-paths, each from its midpoint to an end, to a 2-path. Its edges inside and
 *    outside the partition are swapped. For example, the saving path s–b–c–x turns the paths s,
 *    a–b–c and x–y into a–b–s and c–x–y.
 * 4. It *merges* three 2-paths, by joining them into a 6-path and cutting that in the middle.
 *
 * A recording's `start` is the state after Step 2: the first `matching`, the `partition`, and the
 * `attachments`, which give M1 as pairs [unmatched vertex, end of a matched edge]. Its `saves` and
 * `merges` list the *moves*, which are the iterations of Steps 3 and 4.
 *
 * The checker does no search, so this file finds the evidence that it needs. A *certificate* proves
 * that Steps 1 to 3 each went as far as they could. An *objection* proves that a run breaks the
 * rules: it gives a larger matching, or a move that is still possible. Coq checks both, so wrong
 * evidence can make the check fail but can never make it pass.
 */
import { attached, partitionOfMatching } from '../../../properties/legal-runs/attachments';
import { allSixPaths, halves } from '../../../properties/legal-runs/merges';
import { reachedThreePaths } from '../../../properties/legal-runs/saving-paths';
import type { Edge, Vertex } from '../../../src/graph/graph';
import { components } from '../../../src/graph/operations';
import { maximumMatching } from '../../../src/solver/step-1-matching';
import { attach } from '../../../src/solver/step-2-attach';
import { saveSingletons } from '../../../src/solver/step-3-save';
import { graphTerm, toCoq } from '../evaluate';
import { afterStep3, outputOf, type RecordedIteration, type Recording } from './recording';

/** A term whose value is the first step of the run that Coq rejects, or 0 if it accepts the run. */
export function rejectedStepTerm(recording: Recording): string {
  return `rejected_step ${graphAndRun(recording)} (${certificate(recording)})`;
}

/** A term whose value is 1 if Coq upholds our objection to a step; undefined if we have none. */
export function objectionTerm(recording: Recording, step: AlgorithmStep): string | undefined {
  const objection = OBJECTIONS[step](recording);
  return objection && `Nat.b2n (upholds ${graphAndRun(recording)} (${objection}))`;
}

function graphAndRun(recording: Recording): string {
  const { graph, start, saves, merges } = recording;
  const lists = [toCoq(start.matching), secondMatching(recording), toCoq(start.partition.paths)];
  const moves = [saves, merges].map((iterations) => `[${iterations.map(moveTerm).join(';')}]`);
  return `${graphTerm(graph)} (Run ${[...lists, ...moves].join(' ')})`;
}

/** The matching M1 of Step 2, written as Coq writes it: as the 3-paths that it makes. */
function secondMatching({ graph, start }: Recording, attachments = start.attachments): string {
  const matched = partitionOfMatching(graph.order, start.matching);
  return toCoq(attachments.map((edge) => attached(matched, edge)));
}

/** `along` is the saving path or the 6-path, and `after` is the whole partition after the move. */
function moveTerm({ along, after }: RecordedIteration): string {
  return `Move ${toCoq(along)} ${toCoq(after.paths)}`;
}

/**
 * The term for Coq's record `certificate`, which has evidence for three steps:
 *
 * 1. A Tutte–Berge *barrier*, with the components that remain without it. This is a set of vertices
 *    whose removal leaves so many odd components that no matching can be larger.
 * 2. A vertex cover of the bipartite graph that is no larger than M1, so M1 is maximum.
 * 3. The vertices that a saving path can reach: the singletons, and the ends of some 3-paths. Coq
 *    checks that no saving path can go on from them to a vertex outside the set, or to a 2-path.
 */
function certificate(recording: Recording): string {
  const { graph } = recording;
  const { barrier } = maximumMatching(graph);
  const partition = afterStep3(recording);
  const reached = reachedThreePaths(graph, partition, partition.singletons);
  const reachable = [...partition.singletons, ...reached.flatMap(([u, , v]) => [u, v])];
  const fields = [barrier, components(graph, barrier), vertexCover(recording), reachable];
  return `Certificate ${fields.map(toCoq).join(' ')}`;
}

/**
 * A vertex cover of Step 2's bipartite graph that is no larger than the matching M1, as in the
 * proof of König's theorem. The nodes of that graph are the unmatched vertices on one side, and the
 * matched edges on the other.
 *
 * The search follows alternating paths from the unmatched vertices that M1 leaves out. It reaches a
 * matched edge together with the vertex that M1 attaches to it, so `reached` stores only that
 * vertex. Of each pair in M1, the cover takes the matched edge if the pair was reached, and
 * otherwise the unmatched vertex. In the result, one vertex of a matched edge stands for that edge.
 */
function vertexCover({ graph, start: { matching, attachments } }: Recording): Vertex[] {
  const matched = partitionOfMatching(graph.order, matching);
  // For each matched edge, this is the vertex that M1 attaches to it.
  const attachedTo = new Map(attachments.map(([vertex, end]) => [matched.pathOf(end), vertex]));
  const reached = new Set(matched.singletons);
  for (const [unmatched] of attachments) reached.delete(unmatched);
  // Iterating a Set also visits the members that are added meanwhile.
  for (const vertex of reached) {
    for (const neighbour of graph.neighbours(vertex)) {
      const next = attachedTo.get(matched.pathOf(neighbour));
      if (next !== undefined) reached.add(next);
    }
  }
  return attachments.map(([unmatched, onMatchedEdge]) =>
    reached.has(unmatched) ? onMatchedEdge : unmatched,
  );
}

export type AlgorithmStep = 1 | 2 | 3 | 4;

/** For each step, runs the correct code on the recorded state, and objects if that does better. */
const OBJECTIONS: Record<AlgorithmStep, (recording: Recording) => string | undefined> = {
  1({ graph, start }) {
    const { matching } = maximumMatching(graph);
    return matching.length > start.matching.length ? `Larger_M ${toCoq(matching)}` : undefined;
  },
  2(recording) {
    const { graph, start } = recording;
    const attachments: Edge[] = [];
    attach(
      graph,
      start.matching,
      (event) => event.kind === 'attach' && attachments.push(event.edge),
    );
    if (attachments.length <= start.attachments.length) return undefined;
    return `Larger_M1 ${secondMatching(recording, attachments)}`;
  },
  3(recording) {
    const before = afterStep3(recording);
    let remainingMove: RecordedIteration | undefined;
    saveSingletons(recording.graph, before, (event) => {
      if (event.kind !== 'save') return;
      // `recut` returns the partition with the given paths in place of those on the same vertices.
      remainingMove ??= { along: event.savingPath, after: before.recut(event.paths) };
    });
    return remainingMove && `Saving_left (${moveTerm(remainingMove)})`;
  },
  4(recording) {
    const output = outputOf(recording);
    // A faulty merge may lose or repeat a vertex. That is an objection too, and needs no evidence.
    if (output.paths.flat().length !== recording.graph.order) return 'Vertices_miscounted';
    // `allSixPaths` lists the 6-paths along which a merge is possible, and `halves` cuts one.
    const along = allSixPaths(recording.graph, output).at(0);
    return along && `Merge_left (${moveTerm({ along, after: output.recut(halves(along)) })})`;
  },
};
