import { Random } from '../../properties/generators/random';
import { auditBoundaries } from './checks/boundaries';
import * as checkers from './checks/checkers';
import * as claims from './checks/claim-checks';
import { AuditLog } from './checks/log';
import { SURROUNDINGS } from './checks/scene';
import * as certificates from './checks/wrong-certificates';
import { auditDemonstrations } from './checks/wrong-demonstrations';
import { WRONG_SUBJECTS } from './checks/wrong-subjects';
import type { Audit } from '../runner/audit';
import { auditEveryClauseFired } from './clauses';

export const claimChecks: Audit = {
  id: 'claim-checks',
  description:
    'Every clause of every claim’s check rejects a wrong object, and each bound is exactly the paper’s.',
  tier: 'controls',
  seconds: 0.6,
  run() {
    const log = new AuditLog();
    const reasons = WRONG_SUBJECTS.flatMap((row) => claims.rejectSubject(log, row));
    reasons.push(...auditDemonstrations(log));
    claims.auditEveryCheckIsTried(log);
    auditEveryClauseFired(log, 'properties/claims', reasons);
    claims.auditEmptyPasses(log);
    auditBoundaries(log);
    return log;
  },
};

/** More vertices come before the wrong object than 16 bits can count. */
const VERY_MANY = { name: 'among very many', before: 6600, after: 1 };

export const certificateCheckers: Audit = {
  id: 'certificate-checkers',
  description:
    'Every clause of every certificate checker rejects a wrong object, however well it is hidden.',
  tier: 'controls',
  seconds: 0.5,
  run(seed) {
    const log = new AuditLog();
    const { INNER_CHECKERS, judgeCertificates } = certificates;
    const rows = [...certificates.CERTIFICATES, ...certificates.INNER_CERTIFICATES];
    const reasons = SURROUNDINGS.flatMap((where) =>
      judgeCertificates(log, INNER_CHECKERS, rows, where),
    );
    auditEveryClauseFired(log, 'src/certificates', reasons);
    judgeCertificates(log, INNER_CHECKERS, certificates.CHIEF_CERTIFICATES, VERY_MANY);
    checkers.auditOddValues(log);
    checkers.auditHighDegrees(log);
    checkers.compareWithDefinitions(log, new Random(seed));
    return log;
  },
};
