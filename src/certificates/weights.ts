/**
 * Checks a lower bound on the number of paths in any partition of a graph into paths of at most
 * three vertices. The proof of the bound is a weight for each vertex.
 *
 * Give each vertex v any weight y(v), which may be negative. The *excess* of v is y(v), plus the
 * two largest positive weights among its neighbours, minus 1, or 0 if that is negative. The
 * *centre* of a path is a vertex that is adjacent to all its other vertices, so a path weighs at
 * most 1 plus the excess of its centre. The paths of a partition have different centres. Adding up
 * over the paths in one component shows that the component needs at least Σ (y(v) − excess(v))
 * paths.
 */
import type { Graph, Vertex } from '../graph/graph';
import { components } from '../graph/operations';
import { defect, isVertex, type Defect } from './defect';

/**
 * A listed vertex weighs its numerator over `denominator`. Every other vertex weighs 1/3, the
 * weight that proves the simple bound n/3 when all n vertices have it. `Name` is the type that
 * identifies a vertex: its number here, and its label in the public API.
 */
export interface Weights<Name = Vertex> {
  readonly denominator: number;
  readonly numerators: readonly (readonly [vertex: Name, numerator: number])[];
}

/** Checks that the weights are well formed, and that they prove `lowerBound`, in linear time. */
export function checkWeightedBound(
  graph: Graph,
  weights: Weights,
  lowerBound: number,
): Defect | undefined {
  const malformed = checkWeights(graph, weights);
  if (malformed !== undefined) return malformed;
  const proven = weightedBound(graph, weights);
  if (lowerBound <= proven) return undefined;
  return defect(`the lower bound is ${lowerBound}, but the weights prove only ${proven}`);
}

/**
 * Checks that the weights give each vertex one exact value. Numbers of size 2⁵³ or more are
 * rejected, because they may have been rounded.
 */
export function checkWeights(graph: Graph, weights: Weights): Defect | undefined {
  if (!Number.isSafeInteger(weights.denominator) || weights.denominator < 1) {
    return defect('the denominator is not a positive whole number below 2^53');
  }
  const isListed = new Uint8Array(graph.order);
  for (const [vertex, numerator] of weights.numerators) {
    if (!isVertex(graph, vertex)) return defect('a weighted vertex is not in the graph', [vertex]);
    if (isListed[vertex]) return defect('a vertex has two weights', [vertex]);
    if (!Number.isSafeInteger(numerator)) {
      return defect('a numerator is not a whole number between -2^53 and 2^53', [vertex]);
    }
    isListed[vertex] = 1;
  }
  return undefined;
}

/** The lower bound on the number of paths that well-formed weights prove. */
export function weightedBound(graph: Graph, weights: Weights): number {
  return Number(weightedBounds(graph, weights).reduce((sum, bound) => sum + bound, 0n));
}

/**
 * For each of `components(graph)`, the number of paths that it needs: ⌈Σ (y(v) − excess(v))⌉.
 *
 * Weights are counted in units of 1/(3 · denominator), so that 1/3 is a whole number of units too.
 * The arithmetic is on `bigint`, which neither rounds nor overflows.
 */
export function weightedBounds(graph: Graph, { denominator, numerators }: Weights): bigint[] {
  const one = 3n * BigInt(denominator);
  const weightOf = new Array<bigint>(graph.order).fill(one / 3n);
  for (const [vertex, numerator] of numerators) weightOf[vertex] = 3n * BigInt(numerator);

  const excessOf = (vertex: Vertex): bigint => {
    let [largest, second] = [0n, 0n];
    for (const neighbour of graph.neighbours(vertex)) {
      const weight = weightOf[neighbour];
      if (weight > largest) [largest, second] = [weight, largest];
      else if (weight > second) second = weight;
    }
    const excess = weightOf[vertex] + largest + second - one;
    return excess > 0n ? excess : 0n;
  };

  return components(graph).map((component) => {
    const sum = component.reduce((total, v) => total + weightOf[v] - excessOf(v), 0n);
    // Division rounds towards zero, so only a positive remainder needs rounding up.
    return sum / one + (sum % one > 0n ? 1n : 0n);
  });
}
