/**
 * This file states and checks that the first steps of the paper's algorithm leave at most 3/2 times
 * as many paths as an optimal partition has.
 *
 * The paper (Chen et al., 2019) partitions the vertices of a graph into few paths of at most three
 * vertices. A k-path has k vertices, and a *singleton* has one. Step 1 finds a maximum matching M*,
 * Step 2 attaches uncovered vertices to its edges, and Step 3 removes singletons. The three steps
 * together are Algorithm A.
 *
 * The `start` check is given the result of Step 2, and the `save` check is given one iteration of
 * Step 3, which removes ("saves") one singleton: the partitions `before` and `after` it, and the
 * path `along` which it changes edges.
 */
import { defect } from '../../../src/certificates/defect';
import { isForest } from '../../../src/exact/forest';
import { Fraction } from '../../../src/graph/fraction';
import type { Graph } from '../../../src/graph/graph';
import type { Claim } from '../claim';
import { withinRatio } from '../shared-checks';

const THREE_HALVES = new Fraction(3, 2);

export const monnotToulouse: Claim = {
  id: 'monnot-toulouse',
  where: 'Sections 1 and 2.2',
  statement:
    'Steps 1 and 2 are within 3/2 of the optimum, and reach 3/2 on the path of 6 vertices. ' +
    'Algorithm A is never worse than its start.',
  why:
    'The bound is Monnot and Toulouse’s (2007), which the paper cites without proof. On the ' +
    '6-vertex path, M* leaves three 2-paths where two 3-paths suffice. Each iteration of Step ' +
    '3 removes a path.',
  // The argument relies on the claims with these ids: that Step 2 leaves |M*| paths of 2 or 3
  // vertices, and that each iteration of Step 3 keeps that number and removes a singleton.
  uses: ['lemma-2.3', 'invariant'],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { '3/2 on the path of 6 vertices': 1 },
  checks: {
    start({ partition }, facts, recordCase) {
      if (isPathOfSix(facts.graph) && partition.size === 3 && facts.optimum?.size === 2) {
        recordCase('3/2 on the path of 6 vertices');
      }
      return withinRatio(partition, THREE_HALVES, facts);
    },
    // Each iteration removes a path, but it is enough here to check that it adds none.
    save: ({ before, along, after }) =>
      after.size <= before.size ? 'holds' : defect('an iteration of Step 3 adds a path', along),
  },
};

function isPathOfSix(graph: Graph): boolean {
  if (graph.order !== 6 || graph.size !== 5 || !isForest(graph)) return false;
  return graph.vertices().every((vertex) => graph.neighbours(vertex).length <= 2);
}
