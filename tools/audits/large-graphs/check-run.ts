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
import type { Edge, Graph } from '../../../src/graph/graph';
import { approx, type Solution } from '../../../src/solver/approx';
import type { Move } from '../../../src/solver/moves';
import { checkAfterStep } from '../../../properties/claims/check-solution';
import { range } from '../../../properties/generators/families';
import type { EdgeList } from '../../../properties/generators/large-families';
import { recordProgress } from '../../../properties/heartbeat';
import * as step2 from '../../../properties/legal-runs/attachments';
import { replay } from '../../../properties/legal-runs/run';
import { depthOf } from '../../../properties/legal-runs/saving-paths';
import { buildGraph } from '../inputs';
import type { AuditLog } from '../log';
import { isStoredCorrectly } from '../comparisons/simple-versions';

/** The solver's answer on a graph, and the moves that it reported. */
interface Run extends Solution {
  readonly graph: Graph;
  readonly moves: readonly Move[];
}

/** The ways in which a run can be large. The names appear in the report. */
const MEASURES = {
  vertices: ({ graph }) => graph.order,
  'neighbours of one vertex': ({ graph }) =>
    largest(graph.vertices().map((v) => graph.neighbours(v).length)),
  'exposed vertices': ({ graph, certificate }) => graph.order - 2 * certificate.matching.length,
  'matching edges': ({ certificate }) => certificate.matching.length,
  singletons: ({ partition }) => partition.singletons.length,
  'vertices in a barrier': ({ certificate }) => certificate.singletonBarrier?.length ?? 0,
  blossoms: (run) => movesOf(run, 'blossom').length,
  'vertices round one blossom': (run) =>
    largest(movesOf(run, 'blossom').map(({ cycle }) => cycle.length)),
  'new edges in one augmentation': (run) =>
    largest(movesOf(run, 'augment').map(({ edges }) => edges.length)),
  '3-paths on one saving path': (run) =>
    largest(movesOf(run, 'save').map(({ savingPath }) => depthOf(savingPath))),
  saves: (run) => movesOf(run, 'save').length,
  merges: (run) => movesOf(run, 'merge').length,
} satisfies Record<string, (run: Run) => number>;

type Measure = keyof typeof MEASURES;

/** A graph to solve, and how large its run must be if it is to test what it was built to test. */
export interface LargeCase {
  readonly name: string;
  readonly graph: EdgeList;
  readonly atLeast: Partial<Record<Measure, number>>;
}

/** Checks the stored graph, the answer, the result of Step 2, and the size of the run. */
export function checkLargeRun(log: AuditLog, { name, graph: listed, atLeast }: LargeCase): void {
  const graph = buildGraph(listed);
  log.check(isStoredCorrectly(listed, graph), `${name}: the stored graph is not the listed one`);
  const moves: Move[] = [];
  const solution = approx(graph, (move) => moves.push(move));
  recordProgress(); // Reports progress, so that the job is not stopped as stalled.
  const wrong = checkAfterStep(4, graph, solution);
  log.accepted(`${name}: the answer`, wrong);
  if (wrong) return;
  const run = { ...solution, graph, moves };

  // Step 2 must attach as many vertices as possible: M1, its matching between exposed vertices and
  // the edges from Step 1, must be maximum. Step 3 would repair a Step 2 that stopped early, so
  // this is checked on the moves and not on the answer.
  const { matching } = solution.certificate;
  const attaches = movesOf(run, 'attach');
  const start = {
    matching,
    attachments: attaches.map(({ edge }) => edge),
    partition: replay(step2.partitionOfMatching(graph.order, matching), attaches),
  };
  log.check(step2.findAugmentableEdge(graph, start) === undefined, `${name}: M1 is not maximum`);

  checkFlawsAtEnd(log, run);

  // Each save and each merge reduces the number of paths by one.
  const remaining = start.partition.size - MEASURES.saves(run) - MEASURES.merges(run);
  log.same(`${name}: the number of paths that the moves leave`, remaining, run.partition.size);
  const figures = Object.entries(atLeast).map(([measure, least]) => {
    const reached = MEASURES[measure as Measure](run);
    log.check(reached >= least, `${name}: too weak, with ${reached} ${measure} of ${least}`);
    return `${reached} ${measure}`;
  });
  log.figures.push(`${name}: ${figures.join(', ')}`);
}

/**
 * The checkers have just accepted the answer. This shows that they read all of the graph: they must
 * reject bad paths at its last vertex, and must find the last merge again once it is undone.
 */
function checkFlawsAtEnd(log: AuditLog, run: Run): void {
  const { graph, partition } = run;
  const last = graph.order - 1;
  const nonNeighbour = range(last).findLast((v) => !graph.neighbours(last).includes(v));
  const usedTwice = [[last], [last]];
  const alongNonEdge = [[last, nonNeighbour ?? last]];
  for (const paths of [usedTwice, alongNonEdge]) {
    const isRejected = checkDisjointPaths(graph, paths) !== undefined;
    log.check(isRejected, `the paths ${paths.join(' ')} are accepted`);
  }
  const six = movesOf(run, 'merge').at(-1)?.sixPath;
  if (six === undefined) return;
  const undone = partition.twoPaths.concat([0, 2, 4].map((i): Edge => [six[i], six[i + 1]]));
  log.check(findMerge(graph, undone) !== undefined, `the merge along ${six} is overlooked`);
}

function movesOf<Kind extends Move['kind']>(run: Run, kind: Kind): (Move & { kind: Kind })[] {
  return run.moves.filter((move): move is Move & { kind: Kind } => move.kind === kind);
}

/** The largest number, or 0. There may be too many numbers to spread into `Math.max`. */
function largest(numbers: readonly number[]): number {
  return numbers.reduce((most, number) => Math.max(most, number), 0);
}
