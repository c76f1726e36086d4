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
import { Partition } from '../../../src/graph/partition';
import type { Claim } from '../../../properties/claims/claim';
import type { Given } from '../../../properties/claims/facts';
import {
  REAL_IMPLEMENTATION,
  type Implementation,
} from '../../../properties/claims/implementation';
import { CLAIMS } from '../../../properties/claims/registry';
import { ClaimTester } from '../../../properties/drivers/tester';
import type { TestGraph } from '../../../properties/generators/test-graph';
import type { Stage, Stages } from '../../../properties/legal-runs/stages';
import type { AuditLog } from '../log';
import { isReason, TestSituation, SURROUNDINGS, type Surroundings } from './test-situation';
import * as table from './wrong-subjects';

/**
 * Passes one subject to one claim. Returns the reason if the claim is refuted, and otherwise
 * "holds", "vacuous" (the premise was not met) or "undecided".
 */
export function outcomeOf(
  id: string,
  testGraph: TestGraph,
  given: Given,
  stage: Stage,
  subject: Stages[Stage],
): string {
  const tester = new ClaimTester({ claims: CLAIMS.filter((claim) => claim.id === id) });
  tester.begin(testGraph, 1, given);
  tester.observe(stage, subject);
  const { kinds = {}, undecided = {} } = tester.drainInto({}, 'sampled')[id] ?? {};
  const counted = Object.keys(kinds).length > 0 ? 'holds' : 'vacuous';
  const unrefuted =
    Object.keys(undecided).length > 0 && counted === 'vacuous' ? 'undecided' : counted;
  return tester.failures.get(id)?.defect.reason ?? unrefuted;
}

/**
 * Reads a subject from the notation of the table, in which "|" separates its parts. The comment on
 * `WrongSubject` lists the parts for each stage.
 */
function subjectOf(
  stage: Stage,
  text: string,
  situation: TestSituation,
  corruption: table.Corruption = {},
): Stages[Stage] {
  const [a, b, c, d] = text.split('|');
  switch (stage) {
    case 'matching':
      return situation.edges('matching', a);
    case 'start':
      return {
        matching: situation.edges('matching', a),
        attachments: situation.edges('attachments', b),
        partition: situation.partition(c),
      };
    case 'save':
    case 'merge':
      return {
        before: situation.partition(a),
        along: situation.paths(b)[0],
        after: situation.partition(c),
      };
    case 'comparison':
      return { output: situation.partition(a), optimum: situation.partition(b) };
    case 'tokens':
      return new TokenDistribution(
        situation.edges('twoPaths', a),
        situation.partition(b),
        corruption.scheme,
      );
    case 'answer': {
      const { excess = 0, replayed = a, amongLegalRuns } = corruption;
      const certificate = {
        matching: situation.edges('matching', b),
        matchingBarrier: situation.barrier('matchingBarrier', c),
        singletonBarrier: situation.barrier('singletonBarrier', d),
      };
      const lowerBound = provenLowerBound(situation.graph, certificate.singletonBarrier) + excess;
      const solution = { partition: situation.partition(a), lowerBound, certificate };
      return { solution, moves: [], replayed: situation.partition(replayed), amongLegalRuns };
    }
    default:
      return situation.partition(a);
  }
}

function isSmall({ before, after }: Surroundings): boolean {
  return before + after <= 1;
}

/**
 * Whether a row applies in these surroundings. Some flaws vanish in a larger graph, and some checks
 * by design look only at part of a large graph.
 */
function canBeSeen({ only }: table.Corruption, where: Surroundings): boolean {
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
  return SURROUNDINGS.filter((where) => canBeSeen(corruption, where)).map((where) => {
    const situation = new TestSituation(graph, where);
    const given = {
      searchable: isSmall(where),
      implementation: { ...REAL_IMPLEMENTATION, ...corruption.implementation?.(situation) },
      proved:
        corruption.optimum === undefined ? undefined : situation.partition(corruption.optimum),
    };
    const found = outcomeOf(
      id,
      { graph: situation.graph },
      given,
      stage,
      subjectOf(stage, text, situation, corruption),
    );
    log.check(
      isReason(found, reason, where),
      `${id} should say "${reason}" of the ${stage} "${text}" (${where.name}), but says "${found}"`,
    );
    return found;
  });
}

/** Checks that a subject does not count as holding if it is vacuous or cannot be decided. */
export function auditEmptyPasses(log: AuditLog): void {
  for (const [id, stage, graph, text] of table.EMPTY_SUBJECTS) {
    const situation = new TestSituation(graph);
    const found = outcomeOf(
      id,
      { graph: situation.graph },
      {},
      stage,
      subjectOf(stage, text, situation),
    );
    log.same(`${id} on "${text}"`, found, 'vacuous');
  }
  const situation = new TestSituation(table.UNDECIDABLE_GRAPH);
  // With the search switched off and this useless solver, a check cannot learn the optimum.
  const approx: Implementation['approx'] = (graph) => ({
    ...REAL_IMPLEMENTATION.approx(graph),
    partition: new Partition([]),
  });
  const given = { searchable: false, implementation: { ...REAL_IMPLEMENTATION, approx } };
  for (const [id, stage, text] of table.UNDECIDABLE_SUBJECTS) {
    const found = outcomeOf(
      id,
      { graph: situation.graph },
      given,
      stage,
      subjectOf(stage, text, situation),
    );
    log.same(`${id}, with no search and no certificate,`, found, 'undecided');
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
