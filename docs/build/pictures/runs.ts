/** What the reference solver and the exact search say about the graph of a picture. */
import type { Subject } from '../../../tools/pages/explain/examples';
import { checkPartition } from '../../../src/certificates/partition';
import { SubsetSearch } from '../../../src/exact/subsets';
import { Partition } from '../../../src/graph/partition';
import { approx } from '../../../src/solver/approx';
import type { Move } from '../../../src/solver/moves';
import { pathsOf } from './figure';

export function movesOf({ graph }: Subject): Move[] {
  const moves: Move[] = [];
  approx(graph, (move) => moves.push(move));
  return moves;
}

export function firstMove<Kind extends Move['kind']>(
  moves: readonly Move[],
  kind: Kind,
): Move & { kind: Kind } {
  const found = moves.find((move): move is Move & { kind: Kind } => move.kind === kind);
  if (found === undefined) throw new Error(`the run of a picture makes no ${kind} move`);
  return found;
}

/** One optimum among several, chosen for what it shows and confirmed by exhaustive search. */
export function chosenOptimum(subject: Subject, text: string): Partition {
  const { graph } = subject;
  const paths = pathsOf(subject, text);
  const isValid = checkPartition(graph, paths) === undefined;
  if (isValid && paths.length === new SubsetSearch(graph).leastCost()) return new Partition(paths);
  throw new Error(`${text} is not an optimal partition`);
}
