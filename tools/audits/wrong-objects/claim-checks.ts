/**
 * Tests that the checks of the claims can fail. A claim is a mathematical statement about runs of
 * the partitioning algorithm. A subject is what one of its checks looks at, such as a matching, a
 * partition or a move, and a stage is the point in a run at which that subject appears. Each row
 * of `wrong-subjects.ts` gives a subject that one claim must reject. The row may also have a
 * corruption, which is faulty code or data to use with the subject.
 *
 * The subjects go through a `ClaimTester`, the object that applies the checks in real runs. Each
 * subject is written on a small graph, and is then tried in several surroundings: alone, mirrored,
 * and among copies of a correct graph.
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
  tester.begin({ graph }, 1, given);
  tester.observe(stage, subject);
  const failure = tester.failures.get(id);
  if (failure) return failure.defect.reason;
  // `kinds` has an entry only if the subject was counted as evidence for the claim.
  const { kinds = {}, undecided = {} } = tester.drainInto({}, 'sampled')[id] ?? {};
  if (Object.keys(kinds).length > 0) return 'holds';
  return Object.keys(undecided).length > 0 ? 'undecided' : 'vacuous';
}

/**
 * Reads the subject of a row, in which "|" separates the parts. The comment on `SubjectRow` lists
 * the parts for each stage.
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
    case 'start':
      return {
        matching: embedded.edges('matching', parts[0]),
        attachments: embedded.edges('attachments', parts[1]),
        partition: partition(2),
      };
    case 'save':
    case 'merge':
      return { before: partition(0), along: embedded.paths(parts[1])[0], after: partition(2) };
    case 'comparison':
      return { output: partition(0), optimum: partition(1) };
    case 'tokens':
      return new TokenDistribution(embedded.edges('twoPaths', parts[0]), partition(1), scheme);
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
  const { searchable = isSmall(where), implementation, optimum } = corruption;
  const embedded = new EmbeddedGraph(graph, where);
  const given = {
    searchable,
    implementation: { ...REAL_IMPLEMENTATION, ...implementation?.(embedded) },
    proved: optimum === undefined ? undefined : embedded.partition(optimum),
  };
  return outcomeOf(id, embedded.graph, given, stage, subjectOf(row, embedded, corruption));
}

/** Whether the whole graph is small enough for exhaustive search. */
function isSmall({ before, after }: Surroundings): boolean {
  return before + after <= 1;
}

/**
 * Whether a row applies in these surroundings. Some flaws vanish in a larger graph, and some checks
 * by design look only at part of a large graph.
 */
function appliesIn({ only }: table.Corruption, where: Surroundings): boolean {
  if (only === 'alone') return where.before + where.after === 0;
  return only === undefined || isSmall(where) || (only === 'first' && where.before === 0);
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
      isReason(found, reason, where),
      `${id} should say "${reason}" of the ${stage} "${text}" (${where.name}), but says "${found}"`,
    );
    return found;
  });
}

/** Checks that a subject does not count as holding if it is vacuous or cannot be decided. */
export function auditInconclusiveSubjects(log: AuditLog): void {
  for (const row of table.EMPTY_SUBJECTS) {
    const [id, , , text] = row;
    log.same(`${id} on "${text}"`, outcomeOfRow(row, {}), 'vacuous');
  }
  for (const row of table.UNDECIDABLE_SUBJECTS) {
    const found = outcomeOfRow(row, table.NO_TRUE_VALUES);
    log.same(`${row[0]}, with no search and no certificate,`, found, 'undecided');
  }
}

/** Checks that the table has a wrong subject for each check, and none for a check that is gone. */
export function auditEveryCheckIsTried(log: AuditLog, claims: readonly Claim[] = CLAIMS): void {
  const tried = new Set(table.WRONG_SUBJECTS.map(([id, stage]) => `${id} at ${stage}`));
  for (const { id, checks = {} } of claims) {
    for (const check of Object.keys(checks).map((stage) => `${id} at ${stage}`)) {
      log.check(tried.delete(check), `the check of ${check} has no wrong object`);
    }
  }
  for (const check of tried) log.check(false, `the check of ${check} is missing`);
}
