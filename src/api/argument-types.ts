/**
 * Run-time checks that an argument is a graph, a partition, a matching or a barrier (a list of
 * vertices). They are needed because a JavaScript caller can pass a value of any type. A check that
 * fails throws an `InputError`.
 */
import { Graph } from '../graph/graph';
import { Partition } from '../graph/partition';
import { InputError } from '../input-error';

export function requireGraph(graph: unknown): void {
  if (graph instanceof Graph) return;
  throw new InputError('graph must be a Graph, as from Graph.fromEdges or fromGraph6');
}

export function requirePartition(partition: unknown): void {
  if (!(partition instanceof Partition)) {
    throw new InputError('partition must be a Partition, as from new Partition(paths)');
  }
  requireList('paths', partition.paths, 'a list of vertex numbers', isNumbers);
}

export function requirePairs(matching: unknown): void {
  const isPair = (edge: unknown): boolean => isNumbers(edge) && edge.length === 2;
  requireList('matching', matching, 'a pair of vertex numbers', isPair);
}

export function requireBarrier(barrier: unknown): void {
  requireList('barrier', barrier, 'a vertex number', (vertex) => typeof vertex === 'number');
}

type Predicate = (item: unknown) => boolean;

/** Throws unless `list` is an array of which every item `fits`. `kind` describes such an item. */
function requireList(name: string, list: unknown, kind: string, fits: Predicate): void {
  if (!Array.isArray(list)) throw new InputError(`${name} must be a list`);
  const wrongAt = list.findIndex((item) => !fits(item));
  if (wrongAt >= 0) throw new InputError(`${name}[${wrongAt}] must be ${kind}`);
}

function isNumbers(value: unknown): value is number[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'number');
}
