import type { Control } from './control';
import { FALSE_CLAIMS } from './false-claims';
import { FAULTY_SCHEMES } from './faulty-schemes';
import { FAULTY_SOLVERS } from './faulty-solvers';
import { FAULTY_TRADES } from './faulty-trades';

/** Every control: a false claim or a piece of faulty code that the gate must catch on every run. */
export const CONTROLS: readonly Control[] = [
  ...FALSE_CLAIMS,
  ...FAULTY_SOLVERS,
  ...FAULTY_SCHEMES,
  ...FAULTY_TRADES,
];
