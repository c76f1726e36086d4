/**
 * Translates the vertex labels in a *submission* to the graph's vertex numbers. A submission is an
 * answer given to `certify`: a claimed partition of the graph into paths, and optionally a
 * *certificate*, the data with which its claims can be checked.
 */
import type { Vertex } from '../../graph/graph';
import type { Path } from '../../graph/partition';
import type { Result } from '../answer';
import type { Label } from '../arguments';
import type { Submission } from './schema';

type ScalarField = 'vertices' | 'edges' | 'algorithm' | 'lowerBound' | 'optimal' | 'ratio';

/** A submitted answer in vertex numbers. It has the right shape, but none of it is checked yet. */
export interface NumberedSubmission extends Pick<Submission, ScalarField> {
  readonly paths: readonly Path[];
  readonly certificate: Result['certificate'];
  /**
   * The label of each vertex number. A label that the graph lacks gets a number past the graph's
   * last vertex, so that the checkers reject it and the report can still name it.
   */
  readonly labels: readonly string[];
}

/** The submission with each label replaced by its index in `graphLabels`. */
export function numberSubmission(
  submission: Submission,
  graphLabels: readonly string[],
): NumberedSubmission {
  const labels = [...graphLabels];
  const byLabel = new Map<string, Vertex>();
  labels.forEach((label, vertex) => byLabel.set(label, vertex));
  const vertexOf = (label: Label): Vertex => {
    const name = String(label);
    if (!byLabel.has(name)) byLabel.set(name, labels.push(name) - 1);
    return byLabel.get(name) as Vertex;
  };

  const { matching, matchingBarrier, singletonBarrier, weights } = submission.certificate ?? {};
  return {
    ...submission,
    paths: submission.paths.map((path) => path.map(vertexOf)),
    certificate: {
      matching: matching?.map(([u, v]) => [vertexOf(u), vertexOf(v)]),
      matchingBarrier: matchingBarrier?.map(vertexOf),
      singletonBarrier: singletonBarrier?.map(vertexOf),
      weights: weights
        ? { ...weights, numerators: weights.numerators.map(([v, k]) => [vertexOf(v), k]) }
        : undefined,
    },
    labels,
  };
}
