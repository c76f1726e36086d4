/**
 * This package partitions the vertices of a graph into as few paths as it can, each of at most
 * three vertices (the minimum 3-path partition problem). It exports the solver, its steps, and
 * checkers that confirm an answer without trusting the solver.
 *
 * `solve`, `solveExactly` and `certify` take a list of edges under your own labels. Everything else
 * works on a `Graph`, whose vertices are the numbers 0 to n − 1.
 *
 * @module tripath
 */
export { solve, solveExactly, type ExactOptions, type SolveOptions } from './api/solve';
export type { PaperAlgorithm } from './api/checked';
export type { Ratio } from './api/ratio';
export type { Weights } from './certificates/weights';
export type { Effort } from './local-search/effort';
export { ALGORITHMS, type Algorithm, type Answer } from './api/answer';
export type { Edges, GraphOptions, Label, TimeOptions } from './api/arguments';
export { certify, type CertifyOptions } from './api/certify';
export { EXPECTATIONS, type Expectation } from './api/certify/certification';
export type { Certification, Check, CheckId } from './api/certify/certification';
export { InputError } from './input-error';

export { Graph, type Edge, type Vertex } from './graph/graph';
export type { Matching } from './graph/matching';
export { Partition, type Path, type Sizes } from './graph/partition';
export { fromGraph6, toGraph6 } from './api/graph6';

// The solver's four steps. In order, `maximumMatching` finds a matching, `attach` extends its edges
// with unmatched vertices, `saveSingletons` minimises the number of one-vertex paths, and
// `mergeTwoPaths` turns three paths of two vertices into two paths of three.
export { attach, maximumMatching, mergeTwoPaths, saveSingletons } from './api/steps';
// `monnotToulouse` runs the first two steps, `algorithmA` the first three, and `approx` all four.
export { algorithmA, approx, monnotToulouse } from './api/steps';
export type { Solution } from './solver/approx';
export type { MaximumMatching } from './solver/step-1-matching';
export type { FewestSingletons } from './solver/step-3-save';

export {
  checkFewestSingletons,
  checkMaximumMatching,
  checkNoMergeLeft,
  checkPartition,
  provenLowerBound,
} from './api/checkers';
export type { Defect } from './certificates/defect';
