/**
 * Your own conjecture or token scheme, put to the machinery that tests the paper.
 *
 * @module conjecture
 */
export { testConjecture, type ConjectureOptions } from './test-conjecture';
export type { Conjecture, ConjectureCase } from './conjecture';
export type { ConjectureCounts } from './counts';
export type { ConjectureCoverage, ConjectureReport, ConjectureWitness } from './report';

export { analyseScheme } from './token-scheme';
export type { SchemeAnalysis, SchemeBound, SchemeFault, SchemeNeighbourhood } from './token-scheme';
export { FIG_8, type SchemeEnd, type SchemeRule } from './scheme-rules';
