import type { Graph, Vertex } from '../../../src/graph/graph';

/**
 * A number that isomorphic graphs share, and that tells apart all the graphs of the default sweep.
 *
 * It is colour refinement: in each round a vertex takes a new colour, made of its own and those of
 * its neighbours. That tells trees apart. Other graphs are refined once for each vertex, which
 * alone starts with another colour.
 */
export function invariantOf(graph: Graph): number {
  const { order, size } = graph;
  const ends = graph.edges();
  const [colours, received] = [new Array<number>(order), new Array<number>(order)];
  const refine = (marked: Vertex | undefined, rounds: number): number => {
    for (let v = 0; v < order; v++) colours[v] = v === marked ? 1 : 2;
    for (let round = 0; round < rounds; round++) {
      for (let v = 0; v < order; v++) received[v] = colours[v] >> 1;
      for (const edge of ends) {
        received[edge[0]] += colours[edge[1]];
        received[edge[1]] += colours[edge[0]];
      }
      for (let v = 0; v < order; v++) colours[v] = scrambled(received[v]);
    }
    // Two sums hold more bits than one, which makes a chance collision unlikely.
    const sum = colours.reduce((soFar, colour) => soFar + colour, 0);
    return (
      scrambled(sum) * 2 ** 22 + colours.reduce((soFar, colour) => soFar + scrambled(colour), 0)
    );
  };
  if (size < order && order > 8) return refine(undefined, order >> 1);
  return graph.vertices().reduce((sum, marked) => sum + refine(marked, 3), 0);
}

/** Spreads a number over 25 bits. */
function scrambled(value: number): number {
  const once = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
  return Math.imul(once ^ (once >>> 13), 0x297a2d39) >>> 7;
}
