/** Algorithms such as a researcher might try: a first partition, and then some kinds of move. */
import type { Graph, Vertex } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';
import { algorithmA } from '../../src/solver/approx';

/** A kind of move: it cuts this many 2-paths and 3-paths again, into one path fewer. */
export type MoveKind = readonly [twoPaths: number, threePaths: number];

export const MERGE: MoveKind = [3, 0];

/** Makes moves of the first kind that applies, until none does. */
export function withMoves(
  kinds: readonly MoveKind[],
  first = (g: Graph) => algorithmA(g).partition,
) {
  return (graph: Graph) => {
    let partition = first(graph);
    for (let i = 0; i < kinds.length; i++) {
      const better = improved(graph, partition, kinds[i]);
      if (better) [partition, i] = [better, -1];
    }
    return partition.paths;
  };
}

/**
 * Breaks up one 2-path, and then puts each uncovered vertex on a new path, which breaks up the
 * paths that it touches. That finds every move of this kind that does not contain a smaller move.
 */
function improved(graph: Graph, partition: Partition, [twos, threes]: MoveKind) {
  if (partition.twoPaths.length < twos) return undefined;
  const isUsed = new Uint8Array(graph.order);
  const [broken, made]: Path[][] = [[], []];
  // By length: how many more paths may be broken up. A singleton never is.
  const room = [0, 0, twos, threes];
  let newTwoPaths = twos - 3;

  function take(v: Vertex, then: () => boolean) {
    const old = partition.pathOf(v);
    const isNew = !broken.includes(old);
    if (isUsed[v] || (isNew && room[old.length] === 0)) return false;
    isUsed[v] = 1;
    if (isNew) room[broken[broken.push(old) - 1].length]--;
    if (then()) return true;
    if (isNew) room[(broken.pop() as Path).length]++;
    isUsed[v] = 0;
    return false;
  }
  const takeNeighbour = (v: Vertex, then: (w: Vertex) => boolean) =>
    graph.neighbours(v).some((w) => take(w, () => then(w)));

  function make(path: Path) {
    if (path.length === 2 && newTwoPaths === 0) return false;
    newTwoPaths -= 3 - path.length;
    made.push(path);
    const open = broken.find((old) => old.some((v) => !isUsed[v]));
    if (open ? cover(open.find((v) => !isUsed[v]) as Vertex) : isComplete()) return true;
    made.pop();
    newTwoPaths += 3 - path.length;
    return false;
  }
  const isComplete = () => broken.length === twos + threes && made.length < broken.length;
  const cover = (v: Vertex): boolean =>
    take(v, () =>
      takeNeighbour(
        v,
        (a) =>
          takeNeighbour(a, (b) => make([v, a, b])) ||
          takeNeighbour(v, (b) => b > a && make([a, v, b])) ||
          make([v, a]),
      ),
    );
  return partition.twoPaths.some(([v]) => cover(v)) ? partition.recut(made) : undefined;
}
