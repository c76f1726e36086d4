/**
 * This file states and checks a lower bound that is proved by a weight for each vertex.
 *
 * The problem is to partition the vertices of a graph into the fewest paths of at most three
 * vertices. The *centre* of a path is a vertex that is adjacent to all its other vertices. Give
 * each vertex v a weight y(v). Let a and b be the two largest weights among the neighbours of v,
 * with 0 in place of one that is negative or missing. Then excess(v) = max(0, y(v) + a + b − 1),
 * and the bound is the sum of y(v) − excess(v), rounded up in each component.
 *
 * The check is given our solver's answer, whose own lower bound comes from a *barrier*: a set of
 * vertices whose deletion isolates so many others that some of those must be paths of one vertex.
 * The check tries computed and random weights, and fails if `checkWeightedBound` accepts any of
 * them as proof of a bound above the optimum.
 */
import { defect } from '../../../src/certificates/defect';
import { checkWeights, type Weights } from '../../../src/certificates/weights';
import { Deadline } from '../../../src/exact/deadline';
import type { Graph } from '../../../src/graph/graph';
import { Random } from '../../generators/random';
import { NO_OPTIMUM, type Claim } from '../claim';

export const weightedBound: Claim = {
  id: 'weighted-bound',
  where: 'Not in the paper: it strengthens the lower bound',
  statement:
    'Give each vertex any weight y(v). Its excess is y(v), plus the two largest positive weights ' +
    'among its neighbours, minus 1, or 0 if that is negative. Then a component needs at least ' +
    '⌈Σ (y(v) − excess(v))⌉ paths.',
  why:
    'A path weighs at most 1 plus the excess of its centre, and the paths of a partition have ' +
    'different centres.',
  uses: [],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { 'computed weights beat the barrier': 1000, 'changed weights meet the optimum': 1000 },
  checks: {
    // `implementation` holds the functions under test, so that a test of this check can replace
    // them with faulty ones.
    answer({ solution }, { graph, optimum, implementation, seed }, recordCase) {
      if (optimum === undefined) return NO_OPTIMUM;
      // The empty set is a barrier too, so it serves if the answer has none.
      const barrier = solution.certificate.singletonBarrier ?? [];
      const noDeadline = new Deadline(Infinity);
      // `findWeights` starts from weights that prove the same bound as the barrier. It looks for
      // weights that prove a higher one, up to the size of `optimum`.
      const computed = implementation.findWeights(graph, optimum, barrier, noDeadline).weights;
      const malformed = checkWeights(graph, computed);
      if (malformed) return malformed;
      const random = new Random(seed + graph.size);
      // Wholly random weights seldom prove much. A small change to the computed weights tests
      // a bound near the optimum.
      const changed = withRandomWeights(graph, computed, 1, random);
      const arbitrary = withRandomWeights(graph, computed, graph.order, random);
      const proves = (weights: Weights, bound: number): boolean =>
        implementation.checkWeightedBound(graph, weights, bound) === undefined;
      if ([computed, changed, arbitrary].some((weights) => proves(weights, optimum.size + 1))) {
        return defect(`the checker accepts a bound above the optimum of ${optimum.size}`);
      }
      if (proves(computed, solution.lowerBound + 1)) {
        recordCase('computed weights beat the barrier');
      }
      if (proves(changed, optimum.size)) recordCase('changed weights meet the optimum');
      return 'holds';
    },
  },
};

/** The same weights, except that `count` random vertices get a random one from −2 to 2. */
function withRandomWeights(graph: Graph, weights: Weights, count: number, random: Random): Weights {
  const { denominator } = weights;
  const numerators = new Map(weights.numerators);
  for (const vertex of random.shuffle(graph.vertices()).slice(0, count)) {
    numerators.set(vertex, random.below(4 * denominator + 1) - 2 * denominator);
  }
  return { denominator, numerators: [...numerators] };
}
