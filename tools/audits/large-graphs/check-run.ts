/**
 * Solves one large graph from `cases.ts`, and checks the run by its certificates, the data with
 * which an answer can be verified in linear time.
 *
 * The solver, `approx`, partitions a graph into paths of at most three vertices, and reports each
 * move. Step 1 finds a maximum matching, by augmentations and by shrinking odd cycles (blossoms).
 * Step 2 attaches uncovered (exposed) vertices to its edges. Step 3 makes saves, each of which
 * removes a one-vertex path (a singleton) by exchanging edges along a saving path. Step 4 makes
 * merges, each of which turns three 2-paths into two 3-paths. A barrier is a set of vertices that
 * serves as a certificate.
 *
 * Each graph is built to be large in some way, for example to need 10,000 blossoms. The run is
 * measured too, so that a change to a generator cannot silently make the graph easy.
 */
import { findMerge } from '../../../src/certificates/no-merge';
import { checkDisjointPaths } from '../../../src/certificates/partition';
import { Graph, type Edge } from '../../../src/graph/graph';
import type { Partition } from '../../../src/graph/partition';
import { approx } from '../../../src/solver/approx';
import type { Move } from '../../../src/solver/moves';
import { checkAfterStep } from '../../../properties/claims/certified';
import type { EdgeList } from '../../../properties/generators/large-families';
import { beat, workingOn } from '../../../properties/heartbeat';
import {
  findAugmentableEdge,
  partitionOfMatching,
} from '../../../properties/legal-runs/attachments';
import { replay } from '../../../properties/legal-runs/run';
import { depthOf } from '../../../properties/legal-runs/saving-paths';
import type { AuditLog } from '../log';

/** How many moves of each kind a run makes, and how long the longest ones are. */
type ExtentOfMoves = Record<
  | 'blossoms'
  | 'vertices round one blossom'
  | 'new edges in one augmentation'
  | '3-paths on one saving path'
  | 'saves'
  | 'merges',
  number
>;

/** All the measures of the size of a run. */
type Extent = ExtentOfMoves &
  Record<
    | 'vertices'
    | 'exposed vertices'
    | 'matching edges'
    | 'singletons'
    | 'vertices in a barrier'
    | 'neighbours of one vertex',
    number
  >;

/** A graph to solve, and how large its run must be if it is to test what it was built to test. */
export interface LargeCase {
  readonly name: string;
  readonly graph: EdgeList;
  readonly atLeast: Partial<Extent>;
}

/** Checks the stored graph, the answer, the result of Step 2, and the size of the run. */
export function checkLargeRun(log: AuditLog, { name, graph: listed, atLeast }: LargeCase): void {
  const graph = Graph.fromEdges(listed.order, listed.edges);
  workingOn(graph);
  log.check(isStoredRight(listed, graph), `${name}: the stored graph is not the listed one`);
  const moves: Move[] = [];
  const solution = approx(graph, (move) => moves.push(move));
  beat(); // Reports progress, so that the job is not stopped as stalled.
  const wrong = checkAfterStep(4, graph, solution);
  log.accepted(`${name}: the answer`, wrong);
  if (wrong) return;

  // Step 2 must attach as many vertices as possible: M1, its matching between exposed vertices and
  // the edges from Step 1, must be maximum. Step 3 would repair a Step 2 that stopped early, so
  // this is checked on the moves and not on the answer.
  const { partition, certificate } = solution;
  const { matching } = certificate;
  const attaches = moves.filter((move) => move.kind === 'attach');
  const start = {
    matching,
    attachments: attaches.map(({ edge }) => edge),
    partition: replay(partitionOfMatching(graph.order, matching), attaches),
  };
  log.check(findAugmentableEdge(graph, start) === undefined, `${name}: M1 is not maximum`);

  checkFlawsAtEnd(log, graph, partition, moves);

  const extent: Extent = {
    ...extentOfMoves(moves),
    vertices: graph.order,
    'exposed vertices': graph.order - 2 * matching.length,
    'matching edges': matching.length,
    singletons: partition.singletons.length,
    'vertices in a barrier': certificate.singletonBarrier?.length ?? 0,
    'neighbours of one vertex': largest(graph.vertices().map((v) => graph.neighbours(v).length)),
  };
  // Each save and each merge reduces the number of paths by one.
  const remaining = start.partition.size - extent.saves - extent.merges;
  log.same(`${name}: the number of paths that the moves leave`, remaining, partition.size);
  const ways = Object.entries(atLeast) as [keyof Extent, number][];
  for (const [way, least] of ways) {
    log.check(extent[way] >= least, `${name}: too weak, with ${extent[way]} ${way} of ${least}`);
  }
  log.figures.push(`${name}: ${ways.map(([way]) => `${extent[way]} ${way}`).join(', ')}`);
}

/**
 * The checkers have just accepted the answer. This shows that they read all of the graph: they must
 * reject bad paths at its last vertex, and must find the last merge again once it is undone.
 */
function checkFlawsAtEnd(
  log: AuditLog,
  graph: Graph,
  { twoPaths }: Partition,
  moves: readonly Move[],
): void {
  const last = graph.order - 1;
  const nonNeighbour = graph
    .vertices()
    .findLast((v) => v < last && !graph.neighbours(last).includes(v));
  for (const paths of [[[last], [last]], [[last, nonNeighbour ?? last]]]) {
    log.check(
      checkDisjointPaths(graph, paths) !== undefined,
      `the paths ${paths.join(' ')} are accepted`,
    );
  }
  const six = moves.findLast((move) => move.kind === 'merge')?.sixPath;
  if (six === undefined) return;
  const undone = twoPaths.concat([0, 2, 4].map((i): Edge => [six[i], six[i + 1]]));
  log.check(findMerge(graph, undone) !== undefined, `the merge along ${six} is overlooked`);
}

/** Whether the graph has each listed edge, from both ends, and no other. */
export function isStoredRight({ order, edges }: EdgeList, graph: Graph): boolean {
  if (graph.order !== order) return false;
  // Each edge becomes one number, so that sorting brings the repeats together. A loop stays 0.
  const keys = new Float64Array(edges.length);
  for (let i = 0; i < edges.length; i++) {
    const [u, v] = edges[i];
    if (graph.hasEdge(u, v) !== (u !== v) || graph.hasEdge(v, u) !== (u !== v)) return false;
    if (u !== v) keys[i] = Math.min(u, v) * order + Math.max(u, v);
  }
  keys.sort();
  let distinct = 0;
  for (let i = 0; i < keys.length; i++) if (keys[i] > (i > 0 ? keys[i - 1] : 0)) distinct++;
  let ends = 0;
  for (let u = 0; u < order; u++) {
    const [list, next] = [graph.neighbours(u), (u + 1) % order];
    if (graph.hasEdge(u, next) !== list.includes(next)) return false;
    if (list.some((v, i) => i > 0 && list[i - 1] >= v)) return false;
    ends += list.length;
  }
  return graph.size === distinct && ends === 2 * distinct;
}

function extentOfMoves(moves: readonly Move[]): ExtentOfMoves {
  const blossoms = moves.filter((move) => move.kind === 'blossom');
  const augmentations = moves.filter((move) => move.kind === 'augment');
  const saves = moves.filter((move) => move.kind === 'save');
  return {
    blossoms: blossoms.length,
    'vertices round one blossom': largest(blossoms.map(({ cycle }) => cycle.length)),
    'new edges in one augmentation': largest(augmentations.map(({ edges }) => edges.length)),
    '3-paths on one saving path': largest(saves.map(({ savingPath }) => depthOf(savingPath))),
    saves: saves.length,
    merges: moves.filter((move) => move.kind === 'merge').length,
  };
}

function largest(numbers: readonly number[]): number {
  return numbers.reduce((most, number) => Math.max(most, number), 0);
}
