/**
 * Run-time checks that an argument is a graph, a partition, a matching or a barrier (a list of
 * vertices). They are needed because a JavaScript caller can pass a value of any type. A check that
 * fails throws an `InputError`.
 */
import type { Defect } from '../certificates/defect';
import { Graph } from '../graph/graph';
import { Partition } from '../graph/partition';
import { InputError } from '../input-error';

export function requireGraph(graph: unknown): void {
  if (graph instanceof Graph) return;
  throw new InputError('graph must be a Graph, as from Graph.fromEdges or fromGraph6');
}

export function requirePartition(partition: unknown): void {
  if (partition instanceof Partition) return requirePaths(partition.paths);
  throw new InputError('partition must be a Partition, as from new Partition(paths)');
}

function requirePaths(paths: unknown): void {
  requireList('paths', paths, 'a list of vertex numbers', isNumbers);
}

export function requirePairs(matching: unknown): void {
  const isPair = (edge: unknown): boolean => isNumbers(edge) && edge.length === 2;
  requireList('matching', matching, 'a pair of vertex numbers', isPair);
}

export function requireBarrier(barrier: unknown): void {
  requireList('barrier', barrier, 'a vertex number', (vertex) => typeof vertex === 'number');
}

/** Throws an `InputError` if a checker found a defect in the argument called `name`. */
export function throwIfDefect(name: string, found: Defect | undefined): void {
  if (found === undefined) return;
  throw new InputError(`${name}: ${found.reason}: ${JSON.stringify(found.offending[0])}`);
}

function requireList(
  name: string,
  list: unknown,
  kind: string,
  fits: (item: unknown) => boolean,
): void {
  if (!Array.isArray(list)) throw new InputError(`${name} must be a list`);
  const wrongAt = list.findIndex((item) => !fits(item));
  if (wrongAt >= 0) throw new InputError(`${name}[${wrongAt}] must be ${kind}`);
}

function isNumbers(value: unknown): value is number[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'number');
}
