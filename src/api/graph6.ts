/**
 * The public functions for graph6, a format with one graph on a line. They validate their argument.
 */
import * as graph6 from '../graph/graph6';
import type { Graph } from '../graph/graph';
import { InputError } from '../input-error';
import { requireGraph } from './argument-types';

/**
 * The graph of one line in nauty's graph6 format.
 *
 * @throws InputError if the line is malformed.
 */
export function fromGraph6(line: string): Graph {
  if (typeof line !== 'string') throw new InputError('a graph6 line must be a string');
  return graph6.fromGraph6(line);
}

/** The graph6 line of a graph, without a line end. Its length is about n²/12. */
export function toGraph6(graph: Graph): string {
  requireGraph(graph);
  return graph6.toGraph6(graph);
}
