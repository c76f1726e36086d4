/**
 * The table of wrong inputs for the four checkers of an answer. They check that paths of at most
 * three vertices partition the graph, that a matching is maximum, that the singletons (one-vertex
 * paths) are fewest, and that no merge is left (no three 2-paths can become two 3-paths). A
 * *barrier* is the set of vertices that proves the second or third property.
 *
 * For each reason that a checker can give, a row has an input that it must reject for that reason.
 * Rows for the project's other checkers are in `wrong-subjects.ts`.
 *
 * Graphs and partitions are written as in `test-situation.ts`: "012 3a" is the paths 0–1–2 and
 * 3–10. That file also defines the surroundings, the larger graphs in which a row is placed.
 */
import type { Defect } from '../../../src/certificates/defect';
import { checkMaximumMatching } from '../../../src/certificates/matching';
import { checkNoMergeLeft } from '../../../src/certificates/no-merge';
import { checkPartition } from '../../../src/certificates/partition';
import { checkFewestSingletons } from '../../../src/certificates/singletons';
import type * as tripath from '../../../src/index';
import type { AuditLog } from '../log';
import { isReason, TestSituation, type Surroundings } from './test-situation';

/** The four checkers, with the signatures under which the package exports them. */
export type Checkers = Pick<
  typeof tripath,
  'checkPartition' | 'checkMaximumMatching' | 'checkFewestSingletons' | 'checkNoMergeLeft'
>;

/**
 * The checkers of `src/certificates`. The exported ones check their arguments and then call these.
 */
export const INNER_CHECKERS: Checkers = {
  checkPartition: (graph, { paths }) => checkPartition(graph, paths),
  checkMaximumMatching,
  checkFewestSingletons,
  checkNoMergeLeft: (graph, { twoPaths }) => checkNoMergeLeft(graph, twoPaths),
};

/**
 * One row of the table. `object` lists paths or edges, followed by "|" and a barrier if the checker
 * takes one. `reason` is part of the expected message, or `ACCEPTED` if the object is correct.
 */
export type Certificate = readonly [
  checker: keyof Checkers,
  graph: string,
  object: string,
  reason: string,
];

export const ACCEPTED = 'accepted';
const STAR = '01 02 03';

/**
 * One row for each pass that a checker makes over a graph. These are also tried in a very large
 * one.
 */
// prettier-ignore
/**
 * One row for each pass that a checker makes over a graph. These rows are also tried inside a very
 * large graph.
 */
export const CHIEF_CERTIFICATES: readonly Certificate[] = [
  ['checkPartition', '0123', '013 2', 'a path uses an edge that is not in the graph'],
  ['checkPartition', '0123', '012 2', 'a vertex is used twice'],
  ['checkMaximumMatching', '0123', '12|', 'the matching has size 1, but its barrier allows 2'],
  ['checkFewestSingletons', STAR, '01 2 3|0', 'is 2, but the barrier forces only 1'],
  ['checkNoMergeLeft', '012345', '01 23 45', 'three 2-paths can still be merged'],
];

/** The rows for both the exported checkers and those of `src/certificates`. */
// prettier-ignore
export const CERTIFICATES: readonly Certificate[] = [
  ...CHIEF_CERTIFICATES,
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
  ['checkMaximumMatching', '0120 345', '01 34|', ACCEPTED],
  ['checkMaximumMatching', STAR, '01|', 'the matching has size 1, but its barrier allows 2'],
  ['checkMaximumMatching', '0123', '01 12|', 'a vertex is used twice'],
  ['checkMaximumMatching', '0123', '02 13|', 'a path uses an edge that is not in the graph'],
  ['checkMaximumMatching', '0123', '01 24|', 'a vertex is not in the graph'],
  ['checkMaximumMatching', STAR, '01|00', 'the barrier names a vertex twice'],
  ['checkMaximumMatching', STAR, '01|04', 'a barrier vertex is not in the graph'],
  ['checkFewestSingletons', '01 02 03 04', '102 3 4|0', ACCEPTED],
  ['checkFewestSingletons', '01 2', '01 2|', ACCEPTED],
  ['checkFewestSingletons', '01 02 03 04', '102 3 4|', 'is 2, but the barrier forces only 0'],
  ['checkFewestSingletons', '01 02 03 12', '102 3|0', 'is 1, but the barrier forces only 0'],
  ['checkFewestSingletons', STAR, '102 3|00', 'the barrier names a vertex twice'],
  ['checkFewestSingletons', STAR, '102 3|04', 'a barrier vertex is not in the graph'],
  ['checkNoMergeLeft', '01230', '01 23', ACCEPTED],
  ['checkNoMergeLeft', '01 023 045', '01 23 45', ACCEPTED],
  ['checkNoMergeLeft', '01 23 45 02 03 04 12', '01 23 45', 'three 2-paths can still be merged'],
];

/** Rows for `src/certificates` only, since the exported checkers refuse these arguments earlier. */
// prettier-ignore
export const INNER_CERTIFICATES: readonly Certificate[] = [
  ['checkMaximumMatching', '01', '0|', 'a matching holds only edges'],
  ['checkMaximumMatching', '012', '012|', 'a matching holds only edges'],
  ['checkFewestSingletons', '01 2', '012|', 'is 0, but the barrier forces only 1'],
];

/** Rows for the exported checkers only, which first check that the partition is valid. */
// prettier-ignore
export const OUTER_CERTIFICATES: readonly Certificate[] = [
  ['checkFewestSingletons', '0123', '02 13|', 'a path uses an edge that is not in the graph'],
  ['checkNoMergeLeft', '0123', '02 13', 'a path uses an edge that is not in the graph'],
];

/** Runs the checker of one row, and returns the defect that it finds, if any. */
function judge(
  checkers: Checkers,
  [checker, , object]: Certificate,
  situation: TestSituation,
): Defect | undefined {
  const [paths, barrier] = object.split('|');
  const { graph } = situation;
  if (checker === 'checkMaximumMatching') {
    return checkers[checker](
      graph,
      situation.edges('matching', paths),
      situation.barrier('matchingBarrier', barrier),
    );
  }
  if (checker !== 'checkFewestSingletons') {
    return checkers[checker](graph, situation.partition(paths));
  }
  return checkers[checker](
    graph,
    situation.partition(paths),
    situation.barrier('singletonBarrier', barrier),
  );
}

/**
 * Checks that each row gets its expected reason in these surroundings. Returns the reasons given.
 */
export function judgeCertificates(
  log: AuditLog,
  checkers: Checkers,
  rows: readonly Certificate[],
  where: Surroundings,
): string[] {
  const situations = new Map<string, TestSituation>();
  return rows.map((row) => {
    const [checker, graph, object, reason] = row;
    const situation = situations.get(graph) ?? new TestSituation(graph, where);
    situations.set(graph, situation);
    const found = judge(checkers, row, situation)?.reason ?? ACCEPTED;
    log.check(
      isReason(found, reason, where),
      `${checker} should say "${reason}" of "${object}" in "${graph}" (${where.name}), but says "${found}"`,
    );
    return found;
  });
}
