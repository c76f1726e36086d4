/**
 * Checks the witnesses of tightness: the graphs and outputs with which Coq proves that the ratio
 * 13/9 is reached. If Coq's definition of APPROX allowed more runs than the paper does, such an
 * output might not be a real one. So the explorer, our TypeScript that follows every run that the
 * paper allows, must find each of them too.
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

/** The witness for a larger optimum is a disjoint union of the witnesses up to this optimum. */
const LARGEST_OPTIMUM = 9;

/** A Coq term that lists, for each witness, its number of vertices, its edges and its output. */
const WITNESSES = `map (λ k, let w := witness_for k in
  [[[size w]]; map (λ '(u, v), [u; v]) (joins w); worst w]) (seq 1 ${LARGEST_OPTIMUM})`;

const printedWitness = z.tuple([
  z.tuple([z.tuple([z.number()])]),
  z.array(z.tuple([z.number(), z.number()])),
  z.array(z.array(z.number())),
]);

export const tightWitnesses: Comparison = {
  name: 'the check of the witnesses',
  claims: WITNESS_CLAIMS,
  modules: MODULES,
  seconds: 1,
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

/** Whether the explorer finds a run that starts and ends with these paths, as Coq's runs do. */
export function isOutput(graph: Graph, paths: readonly (readonly number[])[]): boolean {
  if (checkPartition(graph, paths) !== undefined) return false;
  const { table, starts, outputsOfA, outputs } = new LegalRuns(graph);
  return [starts, outputsOfA, outputs].every((stage) => stage.has(table.intern(paths)));
}
