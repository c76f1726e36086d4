/**
 * Solves one large graph from `cases.ts`, and checks the answer in linear time.
 *
 * The solver, `approx`, partitions a graph into paths of one, two or three vertices (singletons,
 * 2-paths and 3-paths), and reports each move:
 * 1. It finds a maximum matching, by augmentations and by shrinking odd cycles (blossoms).
 * 2. It attaches vertices that the matching leaves uncovered (exposed) to its edges.
 * 3. It makes saves. A save removes a singleton by exchanging edges along a saving path, which
 *    leads from the singleton through 3-paths to a 2-path.
 * 4. It makes merges, each of which turns three 2-paths along a 6-path into two 3-paths.
 *
 * The answer has a certificate, which holds the matching and the singleton barrier, a set of
 * vertices that proves that no partition has fewer singletons.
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
  // The depth of a saving path is the number of 3-paths through which it leads.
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
  // This checks what all four steps guarantee, and the log records a problem if there is a defect.
  const defect = checkAfterStep(4, graph, solution);
  log.accepted(`${name}: the answer`, defect);
  if (defect) return;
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
  // `findAugmentableEdge` returns the matching edge at which an augmenting path for M1 ends, if
  // any.
  log.check(step2.findAugmentableEdge(graph, start) === undefined, `${name}: M1 is not maximum`);

  checkCheckersReachEnd(log, run);

  // Each save and each merge reduces the number of paths by one.
  const remaining = start.partition.size - MEASURES.saves(run) - MEASURES.merges(run);
  log.same(`${name}: the number of paths that the moves leave`, remaining, run.partition.size);
  const figures = Object.entries(atLeast).map(([measure, required]) => {
    const reached = MEASURES[measure as Measure](run);
    // The message reads, for example, "too weak, with 90 saves of 100" if 100 are required.
    log.check(reached >= required, `${name}: too weak, with ${reached} ${measure} of ${required}`);
    return `${reached} ${measure}`;
  });
  log.figures.push(`${name}: ${figures.join(', ')}`);
}

/**
 * A checker that read only the start of a large graph would accept a wrong answer. So this gives
 * the checkers faults at the end of the graph. They must reject invalid paths at the last vertex,
 * and must find the last merge again once it is undone.
 */
function checkCheckersReachEnd(log: AuditLog, run: Run): void {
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
