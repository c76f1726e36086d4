/**
 * This is the public API for testing your own ideas about APPROX, the approximation algorithm that
 * this project implements. `testConjecture` looks for a counterexample to a statement about the
 * outputs of APPROX. `analyseScheme` repeats the proof of its approximation ratio with your own
 * token scheme: rules by which each two-vertex path of an output shares one unit of cost, a token,
 * among the paths of an optimal partition.
 *
 * @module conjecture
 */
export { testConjecture, type ConjectureOptions } from './test-conjecture';
export type { Conjecture, ConjectureCase } from './conjecture';
export type {
  ConjectureCounts,
  ConjectureCoverage,
  ConjectureReport,
  ConjectureWitness,
} from './report';

export { analyseScheme } from './token-scheme';
export type { SchemeAnalysis, SchemeBound, SchemeFault, SchemeNeighbourhood } from './token-scheme';
export { FIG_8, type SchemeEnd, type SchemeRule } from './scheme-rules';
