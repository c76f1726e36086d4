/**
 * Tests your own conjecture about APPROX, or your own token scheme, with the code that tests the
 * paper.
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
