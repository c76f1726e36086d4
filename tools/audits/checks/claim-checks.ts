/** Hands the wrong subjects to the claims' checks, by the road that real subjects take. */
import { Ledger } from '../../../src/analysis/tokens';
import { provenLowerBound } from '../../../src/certificates/singletons';
import { Partition } from '../../../src/graph/partition';
import type { Claim } from '../../../properties/claims/claim';
import type { Given } from '../../../properties/claims/facts';
import { PARTS, type Parts } from '../../../properties/claims/parts';
import { CLAIMS } from '../../../properties/claims/registry';
import { Examiner } from '../../../properties/drivers/examiner';
import type { Specimen } from '../../../properties/generators/specimen';
import type { Moment, Moments } from '../../../properties/legal-runs/moments';
import type { AuditLog } from './log';
import { isReason, TestSituation, SURROUNDINGS, type Surroundings } from './scene';
import * as table from './wrong-subjects';

/** What became of one subject: the reason of a refutation, or how it was counted. */
export function outcomeOf(
  id: string,
  specimen: Specimen,
  given: Given,
  moment: Moment,
  subject: Moments[Moment],
): string {
  const examiner = new Examiner({ claims: CLAIMS.filter((claim) => claim.id === id) });
  examiner.begin(specimen, 1, given);
  examiner.observe(moment, subject);
  const { kinds = {}, undecided = {} } = examiner.drainInto({}, 'sampled')[id] ?? {};
  const counted = Object.keys(kinds).length > 0 ? 'holds' : 'vacuous';
  const unrefuted =
    Object.keys(undecided).length > 0 && counted === 'vacuous' ? 'undecided' : counted;
  return examiner.failures.get(id)?.defect.reason ?? unrefuted;
}

function subjectOf(
  moment: Moment,
  text: string,
  scene: TestSituation,
  twist: table.Corruption = {},
): Moments[Moment] {
  const [a, b, c, d] = text.split('|');
  switch (moment) {
    case 'matching':
      return scene.edges('matching', a);
    case 'start':
      return {
        matching: scene.edges('matching', a),
        attachments: scene.edges('attachments', b),
        partition: scene.partition(c),
      };
    case 'save':
    case 'merge':
      return { before: scene.partition(a), along: scene.paths(b)[0], after: scene.partition(c) };
    case 'comparison':
      return { output: scene.partition(a), optimum: scene.partition(b) };
    case 'ledger':
      return new Ledger(scene.edges('twoPaths', a), scene.partition(b), twist.scheme);
    case 'answer': {
      const { excess = 0, replayed = a, amongLegalRuns } = twist;
      const certificate = {
        matching: scene.edges('matching', b),
        matchingBarrier: scene.barrier('matchingBarrier', c),
        singletonBarrier: scene.barrier('singletonBarrier', d),
      };
      const lowerBound = provenLowerBound(scene.graph, certificate.singletonBarrier) + excess;
      const solution = { partition: scene.partition(a), lowerBound, certificate };
      return { solution, moves: [], replayed: scene.partition(replayed), amongLegalRuns };
    }
    default:
      return scene.partition(a);
  }
}

function isSmall({ before, after }: Surroundings): boolean {
  return before + after <= 1;
}

function canBeSeen({ only }: table.Corruption, where: Surroundings): boolean {
  if (only === 'alone') return where.before + where.after === 0;
  return only === undefined || isSmall(where) || (only === 'first' && where.before === 0);
}

/** Checks that one wrong subject is rejected in all surroundings. Returns the reasons given. */
export function rejectSubject(log: AuditLog, row: table.WrongSubject): string[] {
  const [id, moment, graph, text, reason, twist = {}] = row;
  return SURROUNDINGS.filter((where) => canBeSeen(twist, where)).map((where) => {
    const scene = new TestSituation(graph, where);
    const given = {
      searchable: isSmall(where),
      parts: { ...PARTS, ...twist.parts?.(scene) },
      proved: twist.optimum === undefined ? undefined : scene.partition(twist.optimum),
    };
    const found = outcomeOf(
      id,
      { graph: scene.graph },
      given,
      moment,
      subjectOf(moment, text, scene, twist),
    );
    log.check(
      isReason(found, reason, where),
      `${id} should say "${reason}" of the ${moment} "${text}" (${where.name}), but says "${found}"`,
    );
    return found;
  });
}

/** Checks that no subject counts as holding unless it was really judged. */
export function auditEmptyPasses(log: AuditLog): void {
  for (const [id, moment, graph, text] of table.EMPTY_SUBJECTS) {
    const scene = new TestSituation(graph);
    const found = outcomeOf(id, { graph: scene.graph }, {}, moment, subjectOf(moment, text, scene));
    log.same(`${id} on "${text}"`, found, 'vacuous');
  }
  const scene = new TestSituation(table.UNDECIDABLE_GRAPH);
  const approx: Parts['approx'] = (graph) => ({
    ...PARTS.approx(graph),
    partition: new Partition([]),
  });
  const given = { searchable: false, parts: { ...PARTS, approx } };
  for (const [id, moment, text] of table.UNDECIDABLE_SUBJECTS) {
    const found = outcomeOf(
      id,
      { graph: scene.graph },
      given,
      moment,
      subjectOf(moment, text, scene),
    );
    log.same(`${id}, with no search and no certificate,`, found, 'undecided');
  }
}

/** Checks that the table has a wrong subject for each check, and none for a check that is gone. */
export function auditEveryCheckIsTried(log: AuditLog, claims: readonly Claim[] = CLAIMS): void {
  const tried = new Set(table.WRONG_SUBJECTS.map(([id, moment]) => `${id} at ${moment}`));
  for (const { id, checks = {} } of claims) {
    for (const check of Object.keys(checks).map((moment) => `${id} at ${moment}`)) {
      log.check(tried.delete(check), `the check of ${check} has no wrong object`);
    }
  }
  for (const check of tried) log.check(false, `the check of ${check} is missing`);
}
