import * as drivers from './checks/drivers';
import * as types from './checks/graph-types';
import * as methods from './checks/optimum-methods';
import { auditTokens } from './checks/tokens';
import { auditProofs } from './checks/wrong-proofs';
import type { Audit } from '../runner/audit';
import { inParts } from './in-parts';

/** The code that the claims rely on, compared with a second, plainer version of each piece. */
export const SECOND_OPINIONS: readonly Audit[] = [
  inParts(
    {
      id: 'graph-types',
      tier: 'controls',
      seconds: 0.4,
      description:
        'Graphs, components, partitions and fractions agree with plain versions of them.',
    },
    [types.auditFractions, types.auditGraphs, types.auditPartitions],
  ),
  inParts(
    {
      id: 'optimum-methods',
      tier: 'controls',
      seconds: 0.4,
      description: 'The methods for the optimum agree with each other, and with plain ones.',
    },
    [methods.auditSubsets, methods.auditForests, methods.auditStars, methods.auditTrust],
  ),
  inParts(
    {
      id: 'proof-checks',
      tier: 'proofs',
      seconds: 0.1,
      description: 'The tokens go as Fig. 8 says, and a proof with a gap or a false step fails.',
    },
    [auditTokens, auditProofs],
  ),
  inParts(
    {
      id: 'drivers',
      tier: 'controls',
      seconds: 0.1,
      description: 'The claims are shown each moment of a run, and each output with each optimum.',
    },
    [drivers.auditEveryPair, drivers.auditEveryMoment, drivers.auditFalseAccounts],
  ),
];
