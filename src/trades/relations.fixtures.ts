/**
 * The Coq relations `trade` and `improves`, transcribed with no regard for speed. Each function
 * lists every partition that one trade can lead to.
 */
import { Graph, type Edge, type Vertex } from '../graph/graph';
import { edgesOf, Partition, type Path } from '../graph/partition';

type Paths = readonly Path[];
export type Outcome = { kind: string; paths: Paths };

/** Each path with `length` vertices, in both directions, with the other paths. */
function* take(paths: Paths, length: number): Generator<[Path, Paths]> {
  for (const path of paths.filter((each) => each.length === length)) {
    const rest = paths.filter((other) => other !== path);
    yield [path, rest];
    yield [path.toReversed(), rest];
  }
}

function* releases(G: Graph, Q: Paths): Generator<[Vertex, Path, Paths]> {
  for (const [[a, b], others] of take(Q, 2)) {
    for (const [[c, g], rest] of take(others, 2)) if (G.hasEdge(b, c)) yield [g, [a, b, c], rest];
  }
}

/**
 * A release, and a shift of a short trade. It gives the new paths apart from the untouched ones.
 */
function* shiftedOut(G: Graph, Q: Paths): Generator<[Vertex, Paths, Paths]> {
  for (const [g, made, others] of releases(G, Q)) {
    for (const [[u, p, q], rest] of take(others, 3)) {
      if (G.hasEdge(g, p)) yield [u, [made, [g, p, q]], rest];
      if (G.hasEdge(g, q)) yield [u, [made, [p, q, g]], rest];
    }
  }
}

export function* shortTrades(G: Graph, Q: Paths): Generator<Outcome> {
  for (const [g, made, R] of releases(G, Q)) {
    for (const [[v, w], rest] of take(R, 2)) {
      if (G.hasEdge(g, v)) yield { kind: 'T1', paths: [made, [g, v, w], ...rest] };
    }
    for (const [h, alsoMade, S] of releases(G, R)) {
      for (const [[u, p, q], rest] of take(S, 3)) {
        if (!G.hasEdge(g, q) || !G.hasEdge(q, h)) continue;
        yield { kind: 'T3', paths: [made, alsoMade, [g, q, h], [u, p], ...rest] };
      }
    }
  }
  for (const [u, made, R] of shiftedOut(G, Q)) {
    for (const [[v, w], rest] of take(R, 2)) {
      if (G.hasEdge(u, v)) yield { kind: 'T2', paths: [...made, [u, v, w], ...rest] };
    }
    for (const [v, alsoMade, rest] of shiftedOut(G, R)) {
      if (G.hasEdge(u, v)) yield { kind: 'T4', paths: [...made, ...alsoMade, [u, v], ...rest] };
    }
  }
}

function permutations(items: Path): Path[] {
  if (items.length === 0) return [[]];
  return items.flatMap((x) => permutations(items.filter((y) => y !== x)).map((p) => [x, ...p]));
}
const ORDERS_OF_FOUR = permutations([0, 1, 2, 3]);

/** A text that is the same for two lists of paths exactly when Coq's ≅ relates them. */
export function keyOf(paths: Paths) {
  const turned = paths.map((path) => (path[0] > path[path.length - 1] ? path.toReversed() : path));
  return turned.map(String).sort().join(' ');
}

/** Every (g, R) with `loosens G Q k g R`, once each. */
function loosens(G: Graph, Q: Paths, k: number): [Vertex, Paths][] {
  const found = new Map<string, [Vertex, Paths]>();
  const add = (g: Vertex, R: Paths) => found.set(keyOf(R), [g, R]);
  for (const [g, made, rest] of releases(G, Q)) add(g, [made, ...rest]);
  if (k === 0) return [...found.values()];
  for (const [g, R] of [...found.values()]) {
    for (const [[u, p, q], others] of take(R, 3)) {
      for (const [[x, e], rest] of G.hasEdge(g, q) ? take(others, 2) : []) {
        if (G.hasEdge(p, x)) add(e, [[g, q], [u, p, x], ...rest]);
      }
    }
  }
  // What k − 1 moves give is given by k as well, through the same constructors.
  for (const [g, R] of loosens(G, Q, k - 1)) {
    for (const old of R.filter((path) => path.length === 3)) {
      const four = [g, ...old];
      for (const [u, x, y, z] of ORDERS_OF_FOUR) {
        if (u === 0 || !G.hasEdge(four[x], four[y]) || !G.hasEdge(four[y], four[z])) continue;
        add(four[u], [[four[x], four[y], four[z]], ...R.filter((path) => path !== old)]);
      }
    }
  }
  return [...found.values()];
}

export function* longTrades(G: Graph, Q: Paths): Generator<Outcome> {
  for (const [g, R] of loosens(G, Q, 3)) {
    for (const [[v, w], rest] of take(R, 2)) {
      if (G.hasEdge(g, v)) yield { kind: 'join', paths: [[g, v, w], ...rest] };
    }
  }
  for (const [[u, p, q], R] of take(Q, 3)) {
    const nextTo = (v: Vertex, paths: Paths) =>
      [...take(paths, 2)].filter(([[a]]) => G.hasEdge(v, a));
    for (const [a, S] of nextTo(u, R)) {
      for (const [b, T] of nextTo(p, S)) {
        for (const [c, rest] of nextTo(q, T)) {
          yield { kind: 'share-out', paths: [[u, ...a], [p, ...b], [q, ...c], ...rest] };
        }
      }
    }
  }
  for (const [g, R] of loosens(G, Q, 2)) {
    for (const [h, S] of loosens(G, R, 3)) {
      if (G.hasEdge(g, h)) yield { kind: 'meet', paths: [[g, h], ...S] };
    }
    for (const [h, S] of loosens(G, R, 2)) {
      for (const [[u, p, q], rest] of take(S, 3)) {
        if (!G.hasEdge(g, q) || !G.hasEdge(q, h)) continue;
        yield { kind: 'meet-at-end', paths: [[g, q, h], [u, p], ...rest] };
      }
    }
  }
}

/**
 * Seeded instances at the boundary between having a trade and having none. Edges are added one at a
 * time to some 2-paths and 3-paths, and an edge that allows a trade is taken out again. So the
 * graphs fill up with releases that clash, and every trade that appears needs the newest edge.
 */
export function* boundaryCases(
  trades: typeof shortTrades,
  { seed, rounds, edges, twoPaths, threePaths }: Record<string, number>,
) {
  let state = seed;
  const below = (bound: number) => (state = (state * 48271) % 2147483647) % bound;
  for (let round = 0; round < rounds; round++) {
    const lengths = [
      ...Array<number>(3 + below(twoPaths - 2)).fill(2),
      ...Array<number>(1 + below(threePaths)).fill(3),
    ];
    const order = lengths.reduce((a, b) => a + b);
    const unused = Array.from({ length: order }, (_, v) => v);
    const pick = () => unused.splice(below(unused.length), 1)[0];
    const start = new Partition(lengths.map((length) => Array.from({ length }, pick)));
    const whites = start.twoPaths.flat();
    const kept = edgesOf(start.paths);
    for (let i = 0; i < edges; i++) {
      // The first few edges join 2-paths, so that there are releases.
      const end = () => (i <= round % 5 ? whites[below(whites.length)] : below(order));
      const edge: Edge = [end(), end()];
      const graph = Graph.fromEdges(order, [...kept, edge]);
      const outcomes = [...trades(graph, start.paths)];
      yield { graph, start, outcomes };
      if (outcomes.length === 0) kept.push(edge);
    }
  }
}
