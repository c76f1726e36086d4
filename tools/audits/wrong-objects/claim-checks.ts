/**
 * Tests that the checks of the claims can fail. A claim is a mathematical statement about runs of
 * an algorithm that partitions a graph's vertices into few paths of at most three vertices. A
 * *subject* is what one of its checks looks at, such as a matching, a partition or a move, and a
 * *stage* is the point in a run at which that subject appears.
 *
 * Each row of the table in `wrong-subjects.ts` has a claim, a stage, a graph, a subject, and a part
 * of the reason with which the claim must reject the subject. In a graph or subject, each word is a
 * path, each character is a vertex, and "|" separates the parts of a subject. For example:
 *
 *     ['partition-valid', 'partition', '012', '01', 'a vertex is on no path']
 *     ['invariant', 'save', '012', '01 2|21|0 12', 'removes 0 singletons']
 *
 * Both graphs are the path 0–1–2. The first subject is a partition that has only the path 0–1. The
 * second is a move along the edge 2–1, from the partition {0–1, 2} to {0, 1–2}. A row may end with
 * options, whose type `Corruption` documents each of them. Some supply faulty code or data, and
 * others limit how the row is tried.
 *
 * Each row is tried in several *surroundings*: alone, mirrored (with its vertex numbers and its
 * paths reversed), and with copies of a fixed graph added. The copies that are `before` the row's
 * graph have lower vertex numbers, and those `after` it have higher ones. An `EmbeddedGraph` builds
 * that whole graph, and extends the subject with a correct one on each copy.
 */
import { TokenDistribution } from '../../../src/analysis/tokens';
import { provenLowerBound } from '../../../src/certificates/singletons';
import type { Graph } from '../../../src/graph/graph';
import type { Partition } from '../../../src/graph/partition';
import type { Claim } from '../../../properties/claims/claim';
import type { FactsOptions } from '../../../properties/claims/facts';
import { REAL_IMPLEMENTATION } from '../../../properties/claims/implementation';
import { CLAIMS } from '../../../properties/claims/registry';
import { ClaimTester } from '../../../properties/drivers/tester';
import type { Stage, Stages } from '../../../properties/legal-runs/stages';
import type { AuditLog } from '../log';
import { ALONE, EmbeddedGraph, isReason, SURROUNDINGS, type Surroundings } from './embedded-graph';
import * as table from './wrong-subjects';

/** The seed for any random choices that a check makes. */
const SEED = 1;

/**
 * Passes one subject to one claim through a `ClaimTester`, as a real run does. `given` is what the
 * check is told about the graph. Returns the reason if the claim is refuted, and otherwise "holds",
 * "undecided" or "vacuous" (the premise was not met).
 */
export function outcomeOf(
  id: string,
  graph: Graph,
  given: FactsOptions,
  stage: Stage,
  subject: Stages[Stage],
): string {
  const tester = new ClaimTester({ claims: CLAIMS.filter((claim) => claim.id === id) });
  tester.begin({ graph }, SEED, given);
  tester.observe(stage, subject);
  const failure = tester.failures.get(id);
  if (failure) return failure.defect.reason;
  const { anyHeld, anyUndecided } = checksMadeBy(tester, id);
  if (anyHeld) return 'holds';
  return anyUndecided ? 'undecided' : 'vacuous';
}

/** Whether any check of the claim `id` held, and whether any could not be decided. */
function checksMadeBy(
  tester: ClaimTester,
  id: string,
): Record<'anyHeld' | 'anyUndecided', boolean> {
  // A tester gives out its counts only under a label for the source of the graphs. Any will do.
  const countsByClaim = tester.moveCountsTo({}, 'sampled');
  const { kinds: held = {}, undecided = {} } = countsByClaim[id] ?? {};
  return { anyHeld: Object.keys(held).length > 0, anyUndecided: Object.keys(undecided).length > 0 };
}

/**
 * Builds the subject of a row on the whole graph. The cases below show what each part of its text
 * is. The copied graph has stored correct edges and vertices under names such as "matching", and
 * the first argument of `edges` and `barrier` says which of them to add on each copy.
 */
function subjectOf(
  [, stage, , text]: table.SubjectRow,
  embedded: EmbeddedGraph,
  options: table.Corruption,
): Stages[Stage] {
  const parts = text.split('|');
  const partition = (i: number): Partition => embedded.partition(parts[i]);
  const { scheme, excess = 0, replayed = parts[0], amongLegalRuns } = options;
  switch (stage) {
    case 'matching':
      return embedded.edges('matching', parts[0]);
    // The first partition of a run, with the matching and the further edges that it is made of.
    case 'start':
      return {
        matching: embedded.edges('matching', parts[0]),
        attachments: embedded.edges('attachments', parts[1]),
        partition: partition(2),
      };
    // A move, which changes a partition along a path. A save removes a one-vertex path, and a merge
    // turns three 2-paths into two 3-paths.
    case 'save':
    case 'merge':
      return { before: partition(0), along: embedded.paths(parts[1])[0], after: partition(2) };
    case 'comparison':
      return { output: partition(0), optimum: partition(1) };
    // The 2-paths of an output, whose cost is divided among the paths of an optimum. `scheme`
    // replaces the rules for dividing it.
    case 'tokens':
      return new TokenDistribution(embedded.edges('twoPaths', parts[0]), partition(1), scheme);
    // What the solver returns. A barrier is a set of vertices, written as one word. The first
    // proves that the matching is maximum. The second proves that no partition has fewer one-vertex
    // paths, and gives a lower bound on the number of paths. `excess` makes that bound wrong.
    case 'answer': {
      const certificate = {
        matching: embedded.edges('matching', parts[1]),
        matchingBarrier: embedded.barrier('matchingBarrier', parts[2]),
        singletonBarrier: embedded.barrier('singletonBarrier', parts[3]),
      };
      const lowerBound = provenLowerBound(embedded.graph, certificate.singletonBarrier) + excess;
      const solution = { partition: partition(0), lowerBound, certificate };
      // In a real run, `replayed` is the partition to which the solver's moves lead, and
      // `amongLegalRuns` says whether the algorithm allows those moves. The check takes both as
      // given, so no moves are needed here.
      return { solution, moves: [], replayed: embedded.partition(replayed), amongLegalRuns };
    }
    default:
      return partition(0);
  }
}

/** The outcome of the check that a row names, on the row's subject in these surroundings. */
function outcomeOfRow(row: table.SubjectRow, options: table.Corruption, where = ALONE): string {
  const [id, stage, graph] = row;
  // `searchable` allows exhaustive search, `implementation` gives faulty functions to use in place
  // of the real ones, and `optimum` is a partition that the check is told is optimal.
  const { searchable = isSmall(where), implementation, optimum } = options;
  const embedded = new EmbeddedGraph(graph, where);
  const given = {
    searchable,
    implementation: { ...REAL_IMPLEMENTATION, ...implementation?.(embedded) },
    knownOptimum: optimum === undefined ? undefined : embedded.partition(optimum),
  };
  return outcomeOf(id, embedded.graph, given, stage, subjectOf(row, embedded, options));
}

/** Whether the whole graph is small enough for exhaustive search. */
function isSmall({ before, after }: Surroundings): boolean {
  return before + after <= 1;
}

/**
 * Whether a row applies in these surroundings. `only` may limit it to:
 * - `alone`, for a subject that is no longer wrong once correct components are added;
 * - `small`, for a check that needs exhaustive search;
 * - `first`, for a check that reads all of a small graph but only the start of a large one.
 */
function appliesIn({ only }: table.Corruption, where: Surroundings): boolean {
  if (only === 'alone') return where.before + where.after === 0;
  if (only === 'first') return isSmall(where) || where.before === 0;
  return only === 'small' ? isSmall(where) : true;
}

/** Checks that every wrong subject is rejected. Returns the reasons that the claims gave. */
export function auditWrongSubjects(log: AuditLog): string[] {
  return table.WRONG_SUBJECTS.flatMap((row) => rejectSubject(log, row));
}

/** Checks that one wrong subject is rejected in all surroundings. Returns the reasons given. */
export function rejectSubject(log: AuditLog, row: table.WrongSubject): string[] {
  const [id, stage, graph, text, reason, options = {}] = row;
  return SURROUNDINGS.filter((where) => appliesIn(options, where)).map((where) => {
    const found = outcomeOfRow([id, stage, graph, text], options, where);
    log.check(
      // This tests whether `found` contains `reason`. It ignores the numbers in both if there are
      // copies, because those change the counts that a reason states.
      isReason(found, reason, where),
      `${id} should say "${reason}" of the ${stage} "${text}" (${where.name}), but says "${found}"`,
    );
    return found;
  });
}

/** Checks that a subject does not count as holding if it is vacuous or cannot be decided. */
export function auditInconclusiveSubjects(log: AuditLog): void {
  for (const row of table.VACUOUS_SUBJECTS) {
    const [id, , , text] = row;
    log.same(`${id} on "${text}"`, outcomeOfRow(row, {}), 'vacuous');
  }
  for (const row of table.UNDECIDABLE_SUBJECTS) {
    const found = outcomeOfRow(row, table.NO_SEARCH_OR_CERTIFICATE);
    log.same(`${row[0]}, with no search and no certificate,`, found, 'undecided');
  }
}

/**
 * Checks that the table has a wrong subject (a "wrong object" in the message) for each check, and
 * none for a check that is gone.
 */
export function auditEveryCheckIsTried(log: AuditLog, claims: readonly Claim[] = CLAIMS): void {
  const tried = new Set(table.WRONG_SUBJECTS.map(([id, stage]) => `${id} at ${stage}`));
  for (const { id, checks = {} } of claims) {
    for (const check of Object.keys(checks).map((stage) => `${id} at ${stage}`)) {
      log.check(tried.delete(check), `the check of ${check} has no wrong object`);
    }
  }
  for (const check of tried) log.check(false, `the check of ${check} is missing`);
}
