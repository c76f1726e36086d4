/**
 * Tests that the checks of the claims can fail. A claim is a mathematical statement about runs of
 * the partitioning algorithm. A *subject* is what one of its checks looks at, such as a matching, a
 * partition or a move, and a *stage* is the point in a run at which that subject appears.
 *
 * Each row of the table in `wrong-subjects.ts` has a claim, a stage, a graph, a subject, and a part
 * of the reason with which the claim must reject the subject. In this example the graph is the path
 * 0–1–2, and the subject is a partition that has only the path 0–1:
 *
 *     ['partition-valid', 'partition', '012', '01', 'a vertex is on no path']
 *
 * A row may end with a *corruption*, which is faulty code or data to use with the subject. The
 * subjects go through a `ClaimTester`, as they do in real runs.
 *
 * Each row is tried in several *surroundings*: alone, mirrored (with its vertex numbers and its
 * paths reversed), and with copies of a fixed graph added as further components. The copies that
 * are `before` the row's graph have lower vertex numbers, and those `after` it have higher ones. An
 * `EmbeddedGraph` builds that whole graph, and extends the subject with a correct one on each copy.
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
 * Passes one subject to one claim. `given` is what the check is told about the graph. Returns the
 * reason if the claim is refuted, and otherwise "holds", "undecided" or "vacuous" (the premise was
 * not met).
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
  // This moves the counts of the tester into a new record, by claim. `kinds` counts the checks that
  // held, under a label for how their subjects were found. Only whether it is empty matters here,
  // so the label "sampled" is arbitrary.
  const { kinds = {}, undecided = {} } = tester.moveCountsTo({}, 'sampled')[id] ?? {};
  if (Object.keys(kinds).length > 0) return 'holds';
  return Object.keys(undecided).length > 0 ? 'undecided' : 'vacuous';
}

/**
 * Builds the subject of a row on the whole graph. In its text, "|" separates the parts, and the
 * cases below show what each part is. The first argument of `edges` and `barrier` names the correct
 * edges or vertices to add on each copy.
 */
function subjectOf(
  [, stage, , text]: table.SubjectRow,
  embedded: EmbeddedGraph,
  corruption: table.Corruption,
): Stages[Stage] {
  const parts = text.split('|');
  const partition = (i: number): Partition => embedded.partition(parts[i]);
  const { scheme, excess = 0, replayed = parts[0], amongLegalRuns } = corruption;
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
    // What the solver returns. The barriers are sets of vertices that certify it, and `excess` is
    // added to its lower bound. `replayed` is the partition to which the reported moves lead, and
    // `amongLegalRuns` says whether the algorithm allows those moves.
    case 'answer': {
      const certificate = {
        matching: embedded.edges('matching', parts[1]),
        matchingBarrier: embedded.barrier('matchingBarrier', parts[2]),
        singletonBarrier: embedded.barrier('singletonBarrier', parts[3]),
      };
      const lowerBound = provenLowerBound(embedded.graph, certificate.singletonBarrier) + excess;
      const solution = { partition: partition(0), lowerBound, certificate };
      return { solution, moves: [], replayed: embedded.partition(replayed), amongLegalRuns };
    }
    default:
      return partition(0);
  }
}

/** The outcome of the check that a row names, on the row's subject in these surroundings. */
function outcomeOfRow(row: table.SubjectRow, corruption: table.Corruption, where = ALONE): string {
  const [id, stage, graph] = row;
  // `searchable` allows exhaustive search, and `optimum` is a partition to be taken as optimal.
  const { searchable = isSmall(where), implementation, optimum } = corruption;
  const embedded = new EmbeddedGraph(graph, where);
  const given = {
    searchable,
    implementation: { ...REAL_IMPLEMENTATION, ...implementation?.(embedded) },
    knownOptimum: optimum === undefined ? undefined : embedded.partition(optimum),
  };
  return outcomeOf(id, embedded.graph, given, stage, subjectOf(row, embedded, corruption));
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
  const [id, stage, graph, text, reason, corruption = {}] = row;
  return SURROUNDINGS.filter((where) => appliesIn(corruption, where)).map((where) => {
    const found = outcomeOfRow([id, stage, graph, text], corruption, where);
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
