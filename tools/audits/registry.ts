import type { Audit } from '../runner/audit';
import { enumerator } from './enumerator';
import { FRONT_DOOR } from './public-api';
import { LARGE_GRAPH_AUDITS } from './large-graphs';
import { SECOND_OPINIONS } from './second-opinions';
import { certificateCheckers, claimChecks } from './wrong-objects';

/** Every audit but that of the verdict. */
export const AUDITS: readonly Audit[] = [
  ...LARGE_GRAPH_AUDITS,
  ...FRONT_DOOR,
  claimChecks,
  certificateCheckers,
  ...SECOND_OPINIONS,
  enumerator,
];
