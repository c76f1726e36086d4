/** If Coq allowed more runs than the paper, tightness would be cheap. So the explorer checks it. */
import { z } from 'zod';
import { LegalRuns } from '../../properties/legal-runs/explorer';
import { checkPartition } from '../../src/certificates/partition';
import { toGraph6 } from '../../src/graph/graph6';
import { Graph } from '../../src/graph/graph';
import type { Coq } from './coq';
import { evaluate, NoValue } from './evaluate';

export const WITNESS_MODULES = ['Statements', 'WitnessStatements'];

/** The witness for a larger optimum is a disjoint union of these. */
const LARGEST_OPTIMUM = 9;

const WITNESSES = `map (λ k, let w := witness_for k in
  [[[size w]]; map (λ '(u, v), [u; v]) (joins w); worst w]) (seq 1 ${LARGEST_OPTIMUM})`;

const printedWitness = z.tuple([
  z.tuple([z.tuple([z.number()])]),
  z.array(z.tuple([z.number(), z.number()])),
  z.array(z.array(z.number())),
]);

/** Has Coq print the witnesses that its proofs use, and returns the faults found in them. */
export async function checkWitnesses(coq: Coq): Promise<string[]> {
  const printed = await evaluate(coq, 'witnesses_printed', WITNESS_MODULES, WITNESSES);
  const witnesses = z.array(printedWitness).length(LARGEST_OPTIMUM).safeParse(printed).data;
  if (witnesses === undefined) throw new NoValue('the witnesses are not graphs with outputs');
  return witnesses.flatMap(([[[order]], edges, paths]) => {
    const graph = Graph.fromEdges(order, edges);
    if (isOutput(graph, paths)) return [];
    return `witnesses_are_tight uses an output that the explorer does not find, on ${toGraph6(graph)}`;
  });
}

/** Whether the explorer finds a run that starts and ends with these paths, as Coq's runs do. */
export function isOutput(graph: Graph, paths: readonly (readonly number[])[]): boolean {
  if (checkPartition(graph, paths) !== undefined) return false;
  const { table, starts, outputsOfA, outputs } = new LegalRuns(graph);
  return [starts, outputsOfA, outputs].every((stage) => stage.has(table.intern(paths)));
}
