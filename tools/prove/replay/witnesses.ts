/**
 * Checks the examples with which the proof assistant Coq proves that APPROX, the approximation
 * algorithm that this project implements, can return 13/9 times the fewest possible paths. It never
 * returns more, so that ratio is called *tight*, and the Coq theorem is `witnesses_are_tight`. For
 * each number k, the *witness* is a graph whose optimal partition has k paths, with an output of
 * APPROX that has ⌊13k/9⌋.
 *
 * If Coq's definition of APPROX allowed too many runs, such an output might not be a real one. So
 * the *explorer*, `LegalRuns`, which is our TypeScript that tries every choice that APPROX allows,
 * must find each of these outputs too. That is all that this file checks, since Coq itself proves
 * the numbers of paths.
 */
import { z } from 'zod';
import { LegalRuns } from '../../../properties/legal-runs/explorer';
import { checkPartition } from '../../../src/certificates/partition';
import { toGraph6 } from '../../../src/graph/graph6';
import { Graph } from '../../../src/graph/graph';
import { evaluate } from '../evaluate';
import { WITNESS_CLAIMS } from '../theorems';
import type { Comparison } from './comparison';

const MODULES = ['Statements', 'WitnessStatements'];

/** The largest k that is checked. A witness for a larger k is a disjoint union of these ones. */
const LARGEST_OPTIMUM = 9;

/**
 * A Coq term that gives three things for each witness w: `size w` is its number of vertices, `joins
 * w` its edges, and `worst w` its output. The items of a Coq list must have one type, so each of
 * the three is written as a list of lists of numbers.
 */
const WITNESSES = `map (λ k, let w := witness_for k in
  [[[size w]]; map (λ '(u, v), [u; v]) (joins w); worst w]) (seq 1 ${LARGEST_OPTIMUM})`;

const printedWitness = z.tuple([
  z.tuple([z.tuple([z.number()])]),
  z.array(z.tuple([z.number(), z.number()])),
  z.array(z.array(z.number())),
]);

export const tightWitnesses: Comparison = {
  name: 'the check of the witnesses',
  neededBy: WITNESS_CLAIMS,
  modules: MODULES,
  estimatedSeconds: 1,
  async run({ coq }) {
    const shape = z.array(printedWitness).length(LARGEST_OPTIMUM);
    const witnesses = await evaluate(coq, 'witnesses_printed', MODULES, WITNESSES, shape);
    const faults = witnesses.flatMap(([[[order]], edges, paths]) => {
      const graph = Graph.fromEdges(order, edges);
      if (isOutput(graph, paths)) return [];
      return `witnesses_are_tight uses an output that the explorer does not find, on ${toGraph6(graph)}`;
    });
    const summary = `Our TypeScript finds the ${witnesses.length} runs with which Coq proves that the ratio is tight.`;
    return { faults, summary };
  },
};

/**
 * Whether the explorer finds these paths as the partition after Step 2, after Step 3 and after Step
 * 4, the last step of APPROX. In Coq's runs on the witnesses, Steps 3 and 4 change nothing.
 */
export function isOutput(graph: Graph, paths: readonly (readonly number[])[]): boolean {
  if (checkPartition(graph, paths) !== undefined) return false;
  const { table, starts: afterStep2, outputsOfA: afterStep3, outputs } = new LegalRuns(graph);
  // The explorer has one object for each distinct partition, and `intern` returns that object.
  return [afterStep2, afterStep3, outputs].every((found) => found.has(table.intern(paths)));
}
