/**
 * This is the public API for testing your own ideas about APPROX, the approximation algorithm that
 * this project implements. APPROX partitions a graph's vertices into paths of at most three
 * vertices, and tries to use few paths.
 *
 * - `testConjecture` looks for a counterexample to a statement about the outputs of APPROX.
 * - `analyseScheme` returns the approximation ratio that your own *token scheme* proves. An output
 *   on n vertices, with q1 paths of one vertex and q2 of two, has (n + 2·q1 + q2) / 3 paths. No
 *   partition has a smaller q1, so only q2 needs a bound, and each two-vertex path gets a weight of
 *   1, called a token. A scheme is a list of rules that share each token among the paths of an
 *   optimal partition. If such a path of one, two or three vertices receives at most t1, t2 or t3,
 *   the ratio is max(3 + t1, 2 + t2, 3 + t3) / 3. A rule looks at the two ends of the two-vertex
 *   path (`SchemeEnd`). The analysis tries every arrangement of paths around one optimal path
 *   (`SchemeNeighbourhood`).
 * - `FIG_8` is the scheme of the published proof, which gives 13/9. It is Figure 8 of the paper by
 *   Chen and others (2019).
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
