/**
 * The outcome of one check by `certify`, which tests statements about a claimed partition of a
 * graph into paths, such as that it is valid or optimal. A statement holds, is refuted, or could
 * not be decided.
 */
import type { Defect } from '../../certificates/defect';
import type { Check, CheckId } from './certification';

/** A status and its reason. The offending vertices are numbers here, and get their labels later. */
export interface Outcome extends Defect {
  readonly status: Check['status'];
}

/** The outcome of each statement that was made, in the order of the report. */
export type Outcomes = Partial<Record<CheckId, Outcome>>;

export function holds(reason: string): Outcome {
  return { status: 'holds', reason, offending: [] };
}

export function refuted(reason: string, offending: Defect['offending'] = []): Outcome {
  return { status: 'refuted', reason, offending };
}

export function undecided(reason: string): Outcome {
  return { status: 'undecided', reason, offending: [] };
}

/** Refuted if a checker found a defect. Otherwise the statement holds, for the given reason. */
export function holdsUnless(defect: Defect | undefined, reason: string): Outcome {
  return defect === undefined ? holds(reason) : refuted(defect.reason, defect.offending);
}

/** The outcome of any statement about the partition when the paths do not form one. */
export const NO_PARTITION = undecided('the paths are not a partition');
