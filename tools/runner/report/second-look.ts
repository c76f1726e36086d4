import type { Report } from './report';

/**
 * Overrules a pass that the report itself belies. If the code that passes verdicts always said
 * "pass", every control would get through, and that code would pass this too. So this function
 * shares nothing with it.
 */
export function withSecondLook(report: Report): Report {
  const { verdict, problems, claims, proofs, controls, audits = [], findings } = report;
  const isClean =
    problems.length === 0 &&
    claims.every(({ status, witness }) => status !== 'refuted' && witness === undefined) &&
    proofs.every(({ holds }) => holds) &&
    audits.every((audit) => audit.holds && audit.problems.length === 0) &&
    controls.every(({ caught }) => caught) &&
    findings.every(({ confirmed }) => confirmed);
  if (isClean || verdict !== 'pass') return report;
  const problem =
    'the verdict was "pass" against the evidence, so the code that passes it is wrong';
  return { ...report, verdict: 'fail', problems: [...problems, problem] };
}
