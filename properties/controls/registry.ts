/**
 * This file lists all controls. A *control* is a false statement or a piece of faulty code that
 * `tripath verify` must catch on every run, to prove that its checks can fail.
 */
import type { Control } from './control';
import { FALSE_CLAIMS } from './false-claims';
import { FAULTY_SCHEMES } from './faulty-schemes';
import { FAULTY_SOLVERS } from './faulty-solvers';
import { FAULTY_TRADES } from './faulty-trades';

/** Every control. */
export const CONTROLS: readonly Control[] = [
  // Statements that are slightly stronger than true ones.
  ...FALSE_CLAIMS,
  // The paper's algorithm, with a mistake in one step.
  ...FAULTY_SOLVERS,
  // The *scheme* of counting rules in the paper's proof, with one rule changed.
  ...FAULTY_SCHEMES,
  // Our local searches, each without one of its *trades*. A trade is a way to improve a partition.
  ...FAULTY_TRADES,
];
