/**
 * Gives a table of wrong inputs to the four checkers of an answer. For each reason that a checker
 * can give, a row has an input that it must reject for that reason. The checkers verify that:
 * - paths of at most three vertices partition the graph;
 * - a matching is maximum. The proof is a set of vertices B, the *barrier*. If removing B leaves k
 *   components of odd size, B "allows" a matching of at most (n + |B| − k)/2 edges;
 * - the singletons (one-vertex paths) are fewest. The proof is another barrier B. If removing B
 *   leaves i isolated vertices, B "forces" i − 2|B| singletons, or 0 if that is negative;
 * - no merge is left, that is, no three 2-paths (paths of two vertices) can become two 3-paths.
 *
 * In the table, each word is a path and each digit is a vertex, so "012 3" is the path 0–1–2 and
 * the singleton 3. A graph is written as walks that together have all its edges, so "0120 345" is a
 * triangle and a path. Each row is tried in several *surroundings*: alone, with its vertex numbers
 * and paths reversed, and among copies of a fixed graph. That graph has a stored correct partition,
 * matching and two barriers, which are added to those of the row on each copy.
 */
import type { Defect } from '../../../src/certificates/defect';
import { checkMaximumMatching } from '../../../src/certificates/matching';
import { checkNoMergeLeft } from '../../../src/certificates/no-merge';
import { checkPartition } from '../../../src/certificates/partition';
import { checkFewestSingletons } from '../../../src/certificates/singletons';
import * as tripath from '../../../src/index';
import type { AuditLog } from '../log';
import { EmbeddedGraph, isReason, SURROUNDINGS, type Surroundings } from './embedded-graph';

/** The four checkers, with the signatures under which the package exports them. */
type Checkers = Pick<
  typeof tripath,
  'checkPartition' | 'checkMaximumMatching' | 'checkFewestSingletons' | 'checkNoMergeLeft'
>;

/**
 * The checkers of `src/certificates`. The exported ones check their arguments and then call these.
 */
const INTERNAL_CHECKERS: Checkers = {
  checkPartition: (graph, { paths }) => checkPartition(graph, paths),
  checkMaximumMatching,
  checkFewestSingletons,
  checkNoMergeLeft: (graph, { twoPaths }) => checkNoMergeLeft(graph, twoPaths),
};

/**
 * One row of the table, for the checker with this `name`. `object` lists paths or edges, followed
 * by "|" and the vertices of a barrier if the checker takes one. `reason` is part of the expected
 * message, or `ACCEPTED` if the object is correct.
 */
type Row = readonly [name: keyof Checkers, graph: string, object: string, reason: string];

const ACCEPTED = 'accepted';
const STAR = '01 02 03';

/**
 * One row for each loop in which a checker reads the whole graph or partition. These rows are also
 * tried at the end of a very large graph, to detect a loop that stops early or keeps a vertex in 16
 * bits.
 */
const ROWS_FOR_HUGE_GRAPH: Row[] = [
  ['checkPartition', '0123', '013 2', 'a path uses an edge that is not in the graph'],
  ['checkPartition', '0123', '012 2', 'a vertex is used twice'],
  ['checkMaximumMatching', '0123', '12|', 'the matching has size 1, but its barrier allows 2'],
  // The whole message is "the number of singletons is 2, but the barrier forces only 1".
  ['checkFewestSingletons', STAR, '01 2 3|0', 'is 2, but the barrier forces only 1'],
  ['checkNoMergeLeft', '012345', '01 23 45', 'three 2-paths can still be merged'],
];

/** The rows for both the exported checkers and those of `src/certificates`. */
// prettier-ignore
const COMMON_ROWS: Row[] = [
  ...ROWS_FOR_HUGE_GRAPH,
  // A wrong partition has a path that is too long or invalid, or covers a vertex twice or never.
  ['checkPartition', '0123', '012 3', ACCEPTED],
  ['checkPartition', '0123', '0123', 'a path must have 1 to 3 vertices'],
  ['checkPartition', '0123', '012 4', 'a vertex is not in the graph'],
  ['checkPartition', '0123', '010 3', 'a vertex is used twice'],
  ['checkPartition', '0123', '01 12', 'a vertex is used twice'],
  ['checkPartition', '0123', '012 23', 'a vertex is used twice'],
  ['checkPartition', '0123', '02 1 3', 'a path uses an edge that is not in the graph'],
  ['checkPartition', '0123', '01 3', 'a vertex is on no path'],
  ['checkPartition', '0123', '012', 'a vertex is on no path'],
  ['checkMaximumMatching', STAR, '01|0', ACCEPTED],
  // This graph has two odd components, so the empty barrier allows (6 − 2)/2 edges.
  ['checkMaximumMatching', '0120 345', '01 34|', ACCEPTED],
  // This matching is maximum, but the empty barrier does not prove it.
  ['checkMaximumMatching', STAR, '01|', 'the matching has size 1, but its barrier allows 2'],
  // In these rows the matching or the barrier is malformed.
  ['checkMaximumMatching', '0123', '01 12|', 'a vertex is used twice'],
  ['checkMaximumMatching', '0123', '02 13|', 'a path uses an edge that is not in the graph'],
  ['checkMaximumMatching', '0123', '01 24|', 'a vertex is not in the graph'],
  ['checkMaximumMatching', STAR, '01|00', 'the barrier names a vertex twice'],
  ['checkMaximumMatching', STAR, '01|04', 'a barrier vertex is not in the graph'],
  ['checkFewestSingletons', '01 02 03 04', '102 3 4|0', ACCEPTED],
  ['checkFewestSingletons', '01 2', '01 2|', ACCEPTED],
  // The empty barrier leaves no vertex isolated, so it forces no singleton.
  ['checkFewestSingletons', '01 02 03 04', '102 3 4|', 'is 2, but the barrier forces only 0'],
  // Removing the barrier {0} isolates only the vertex 3, and i − 2|B| = 1 − 2 is negative.
  ['checkFewestSingletons', '01 02 03 12', '102 3|0', 'is 1, but the barrier forces only 0'],
  // In these two rows the barrier is malformed.
  ['checkFewestSingletons', STAR, '102 3|00', 'the barrier names a vertex twice'],
  ['checkFewestSingletons', STAR, '102 3|04', 'a barrier vertex is not in the graph'],
  // No merge exists with only two 2-paths, or if both connecting edges meet the same vertex.
  ['checkNoMergeLeft', '01230', '01 23', ACCEPTED],
  ['checkNoMergeLeft', '01 023 045', '01 23 45', ACCEPTED],
  // The merge along 5–4–0–1–2–3 is missed by a checker that tries only the first neighbours of 0.
  ['checkNoMergeLeft', '01 23 45 02 03 04 12', '01 23 45', 'three 2-paths can still be merged'],
];

/** Rows for `src/certificates` only, since the exported checkers refuse these arguments earlier. */
// prettier-ignore
const INTERNAL_ROWS: Row[] = [
  ['checkMaximumMatching', '01', '0|', 'a matching holds only edges'],
  ['checkMaximumMatching', '012', '012|', 'a matching holds only edges'],
  ['checkFewestSingletons', '01 2', '012|', 'is 0, but the barrier forces only 1'],
];

/** Rows for the exported checkers only, which first check that the partition is valid. */
// prettier-ignore
const EXPORTED_ROWS: Row[] = [
  ['checkFewestSingletons', '0123', '02 13|', 'a path uses an edge that is not in the graph'],
  ['checkNoMergeLeft', '0123', '02 13', 'a path uses an edge that is not in the graph'],
];

/** These surroundings put 6600 copies of a 10-vertex graph, over 2¹⁶ vertices, before the row. */
const VERY_MANY = { name: 'among very many', before: 6600, after: 1 };

/** Tests the checkers of `src/certificates`. Returns the reasons that they gave. */
export function auditWrongCertificates(log: AuditLog): string[] {
  checkRows(log, INTERNAL_CHECKERS, ROWS_FOR_HUGE_GRAPH, VERY_MANY);
  const rows = [...COMMON_ROWS, ...INTERNAL_ROWS];
  return SURROUNDINGS.flatMap((where) => checkRows(log, INTERNAL_CHECKERS, rows, where));
}

/** Tests the checkers that the package exports. */
export function auditExportedCheckers(log: AuditLog): void {
  const rows = [...COMMON_ROWS, ...EXPORTED_ROWS];
  for (const where of SURROUNDINGS) checkRows(log, tripath, rows, where);
}

/**
 * Runs the checker of one row, and returns the defect that it finds, if any. `embedded` extends the
 * row's object to the surrounding copies. "matching", "matchingBarrier" and "singletonBarrier" are
 * the names under which the copied graph's correct matching and barriers are stored.
 */
function runChecker(checkers: Checkers, row: Row, embedded: EmbeddedGraph): Defect | undefined {
  const [name, , object] = row;
  const [paths, barrier] = object.split('|');
  const { graph } = embedded;
  if (name === 'checkMaximumMatching') {
    const matching = embedded.edges('matching', paths);
    return checkers[name](graph, matching, embedded.barrier('matchingBarrier', barrier));
  }
  const partition = embedded.partition(paths);
  if (name !== 'checkFewestSingletons') return checkers[name](graph, partition);
  return checkers[name](graph, partition, embedded.barrier('singletonBarrier', barrier));
}

/**
 * Checks that each row gets its expected reason in these surroundings. Returns the reasons given.
 */
function checkRows(log: AuditLog, checkers: Checkers, rows: Row[], where: Surroundings): string[] {
  // Rows with the same graph share it, because it may be slow to build.
  const graphs = new Map<string, EmbeddedGraph>();
  return rows.map((row) => {
    const [checker, graph, object, reason] = row;
    const embedded = graphs.get(graph) ?? new EmbeddedGraph(graph, where);
    graphs.set(graph, embedded);
    const found = runChecker(checkers, row, embedded)?.reason ?? ACCEPTED;
    log.check(
      // This tests whether `found` contains `reason`. It ignores the numbers in both if there are
      // copies, because those change the counts that a reason states.
      isReason(found, reason, where),
      `${checker} should say "${reason}" of "${object}" in "${graph}" (${where.name}), but says "${found}"`,
    );
    return found;
  });
}
