/**
 * Has the proof assistant Coq compute a term (an expression) whose value is made of numbers and
 * lists, and parses the value that Coq prints.
 */
import type { z } from 'zod';
import type { Graph } from '../../src/graph/graph';
import { inOneLine, type Coq } from './coq';
import { LIBRARY } from './sources';

/** Numbers and lists of them, to any depth. */
export type Nested = number | readonly Nested[];

/** Writes a value in Coq's notation, such as `[[0;1];[2]]`. */
export function toCoq(value: Nested): string {
  return JSON.stringify(value).replaceAll(',', ';');
}

/** Writes a graph as a term for `graph_of`, which takes the number of vertices and the edges. */
export function graphTerm(graph: Graph): string {
  const edges = graph.edges().map(([u, v]) => `(${u},${v})`);
  return `(graph_of ${graph.order} [${edges.join(';')}])`;
}

/** Coq failed to compute a term, or printed a value that does not have the expected shape. */
export class EvaluationError extends Error {}

/**
 * Computes a term in a new module `name` that imports `modules`, which must have been compiled. The
 * computation uses Coq's virtual machine, and Coq's separate checker, `coqchk`, does not repeat it.
 */
export async function evaluate<Value>(
  coq: Coq,
  name: string,
  modules: readonly string[],
  term: string,
  shape: z.ZodType<Value>,
): Promise<Value> {
  const script = [
    `From ${LIBRARY} Require Import ${modules.join(' ')}.`,
    'Set Printing Depth 1000000.',
    `Redirect "${name}" Eval vm_compute in ${term}.`,
  ];
  const { succeeded, stderr } = await coq.compile(name, script.join('\n'));
  if (!succeeded) throw new EvaluationError(inOneLine(stderr));
  const printed = coq.redirected(name);
  try {
    // Coq prints "= VALUE : TYPE", and separates the items of a list with semicolons.
    const [, value = ''] = /^\s*= ([\d\s;[\]]+):/.exec(printed) ?? [];
    return shape.parse(JSON.parse(value.replaceAll(';', ',')));
  } catch {
    throw new EvaluationError(`the value is not of the expected shape: ${inOneLine(printed)}`);
  }
}
