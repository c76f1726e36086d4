import { CLAIMS } from '../../../properties/claims/registry';
import { auditEveryCheckIsTried, rejectSubject } from './claim-checks';
import { AuditLog } from '../log';
import { WRONG_SUBJECTS } from './wrong-subjects';

function problemsOf(audit: (log: AuditLog) => unknown) {
  const log = new AuditLog();
  audit(log);
  return log.problems;
}

test.each(WRONG_SUBJECTS.map((row) => [`${row[0]} at ${row[1]}: ${row[4]}`, row] as const))(
  '%s',
  (_, row) => expect(problemsOf((log) => rejectSubject(log, row))).toEqual([]),
);

test('a subject that is not wrong fails the audit', () => {
  const row = ['partition-valid', 'partition', '012', '012', 'is on no path'] as const;
  expect(problemsOf((log) => rejectSubject(log, row))[0]).toMatch('but says "holds"');
});

test('a check with no wrong object fails the audit, and so does a check that is gone', () => {
  const [first, ...others] = CLAIMS;
  const changed = {
    ...first,
    checks: { partition: first.checks?.partition, state: () => 'holds' as const },
  };
  expect(problemsOf((log) => auditEveryCheckIsTried(log))).toEqual([]);
  expect(problemsOf((log) => auditEveryCheckIsTried(log, [changed, ...others]))).toEqual([
    'the check of partition-valid at state has no wrong object',
    'the check of partition-valid at answer is missing',
  ]);
});
