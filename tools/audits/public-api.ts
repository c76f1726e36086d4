import * as answers from './api-checks/answers';
import * as functions from './api-checks/functions';
import * as wrong from './api-checks/wrong-answers';
import * as programme from './checks/programme';
import type { Audit } from '../runner/audit';
import { inParts } from './in-parts';
import { auditArbitraries, auditCheckClaims, auditConjectures } from './subpaths';

/** What users call, called as they call it. */
export const FRONT_DOOR: readonly Audit[] = [
  inParts(
    {
      id: 'solve',
      tier: 'properties',
      seconds: 1.5,
      description:
        'Each algorithm gives its own certified answer from labelled edges, and certify refutes false ones.',
    },
    [
      answers.auditSolve,
      answers.auditEffort,
      answers.auditLargeAnswers,
      wrong.auditCertify,
      wrong.auditExpectations,
      wrong.auditWithholding,
      wrong.auditNeverWorse,
    ],
  ),
  inParts(
    {
      id: 'solve-exactly',
      needsWebAssembly: true,
      tier: 'properties',
      seconds: 1.5,
      description:
        'The integer programme has all its rows, and the exact search finds and proves known optima.',
    },
    [
      programme.auditRows,
      programme.auditLargeProgramme,
      programme.auditHighs,
      programme.auditHardComponents,
      answers.auditSolveExactly,
      wrong.auditExactCertificate,
    ],
  ),
  inParts(
    {
      id: 'entry-points',
      tier: 'properties',
      seconds: 0.4,
      description: 'The package’s steps, checkers and other entry points do what their names say.',
    },
    [
      functions.auditSteps,
      functions.auditCheckers,
      functions.auditGraph6,
      functions.auditRefusals,
      auditArbitraries,
      auditCheckClaims,
      auditConjectures,
    ],
  ),
];
