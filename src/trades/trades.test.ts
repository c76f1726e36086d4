import { checkNoShortTradeLeft } from '../certificates/no-trade';
import { checkPartition } from '../certificates/partition';
import { Graph } from '../graph/graph';
import { graph, partition } from '../graph/notation.fixtures';
import { disjointUnion } from '../graph/operations';
import { edgesOf, Partition, type Path } from '../graph/partition';
import { approx } from '../solver/approx';
import { randomGraphs } from '../solver/solver.fixtures';
import { TRADE_EXAMPLES } from './examples';
import { LongSearch } from './long-trades';
import { boundaryCases, keyOf, longTrades, shortTrades } from './relations.fixtures';
import type { Trade } from './trade';
import { makeAllTrades, makeShortTrades, type TradeOptions } from './trades';

function watchAll(g: Graph, start: Partition, options: TradeOptions = {}) {
  const trades: Trade[] = [];
  return { ...makeAllTrades(g, start, { ...options, onTrade: (t) => trades.push(t) }), trades };
}

/** The paths after a trade, by its record alone. Each path in a `before` must be there. */
function replayed(paths: readonly Path[], trade: Trade) {
  return [...trade.chains.flat(), trade].reduce((current, { before, after }) => {
    const kept = current.filter((path) => !before.some((old) => keyOf([old]) === keyOf([path])));
    if (kept.length !== current.length - before.length) throw new Error('a path is missing');
    return [...kept, ...after];
  }, paths);
}

function copies({ graph: one, start }: { graph: Graph; start: Partition }, count: number) {
  const moved = (i: number) => start.paths.map((path) => path.map((v) => v + i * one.order));
  return {
    graph: disjointUnion(Array<Graph>(count).fill(one)),
    start: new Partition(Array.from({ length: count }, (_, i) => moved(i)).flat()),
  };
}

test.each(Object.entries(TRADE_EXAMPLES))('the example of %s has that trade', (kind, example) => {
  const { trades, partition: result, ratio } = watchAll(example.graph, example.start);
  expect([trades.map((trade) => trade.kind), ratio]).toEqual([[kind], '13/10']);
  expect(keyOf(replayed(example.start.paths, trades[0]))).toBe(keyOf(result.paths));
  const expected = kind === 'T1' ? result : example.start;
  expect(keyOf(approx(example.graph).partition.paths)).toBe(keyOf(expected.paths));
});

test('the search and the checker find a short trade exactly when brute force does', () => {
  const kinds = new Set<string | undefined>();
  const sizes = { seed: 1, rounds: 40, edges: 50, twoPaths: 7, threePaths: 3 };
  for (const { graph: g, start, outcomes } of boundaryCases(shortTrades, sizes)) {
    const trades: Trade[] = [];
    const result = makeShortTrades(g, start, (trade) => trades.push(trade));
    const left = checkNoShortTradeLeft(g, start);
    kinds.add(trades[0]?.kind);
    const isRight =
      outcomes.length === 0
        ? trades.length === 0 && left === undefined
        : outcomes.some(({ kind }) => left?.reason.includes(kind)) &&
          outcomes.some(
            ({ kind, paths }) =>
              kind === trades[0]?.kind && keyOf(paths) === keyOf(replayed(start.paths, trades[0])),
          ) &&
          shortTrades(g, result.paths).next().done;
    if (!isRight) throw new Error(JSON.stringify({ edges: g.edges(), start: start.paths }));
  }
  expect(kinds).toEqual(new Set([undefined, 'T1', 'T2', 'T3', 'T4']));
});

test('one usable release is found among many that clash, wherever it stands', () => {
  // The releases next to 1 need the 2-path 3–4 or 5–6, apart from one. Vertex 0 can join either.
  for (let usable = 0; usable < 24; usable++) {
    const start: Path[] = [
      [0, 1, 2],
      [3, 4],
      [5, 6],
    ];
    const edges: Path[] = [[0, 4]];
    for (let i = 0; i < 24; i++) {
      const [c, g] = [7 + 2 * i, 8 + 2 * i];
      start.push([c, g]);
      edges.push([g, 1], [c, i === usable ? 5 : 3]);
    }
    const g = Graph.fromEdges(55, edgesOf([...start, ...edges]));
    expect(checkNoShortTradeLeft(g, new Partition(start))?.reason).toMatch('T2');
    expect(makeShortTrades(g, new Partition(start)).size).toBe(start.length - 1);
  }
});

function expectAgreement(g: Graph, start: Partition, outcomes = [...longTrades(g, start.paths)]) {
  const [first] = watchAll(g, start).trades;
  const made = first && keyOf(replayed(start.paths, first));
  expect(first ? outcomes.some(({ paths }) => keyOf(paths) === made) : !outcomes.length).toBe(true);
  return first?.kind;
}

test('the search finds a long trade exactly when the transcribed relation allows one', () => {
  const sizes = { seed: 3, rounds: 10, edges: 16, twoPaths: 5, threePaths: 4 };
  const kinds = [...boundaryCases(longTrades, sizes)].map((each) =>
    expectAgreement(each.graph, each.start, each.outcomes),
  );
  expect(kinds).toEqual(expect.arrayContaining([undefined, 'join', 'share-out']));
});

// Random instances seldom need these parts of the search. Each row fails without its part.
test.each([
  ['a join after three further moves', '92 67 5a b80 134', '01 17 39 4b 56 58 7a'],
  ['a first chain of length 2', '2b 19 07 cd 5a6 438', 'b1 95 ca 63 24 75'],
  ['a second chain of length 3', '2f d7 ji b6 h03 498 e51 gca', 'fd 18 2e ie j3 65 4a hc'],
  ['a meet at an end after two moves', '50 1e c2 fg b36 9d7 84a', '01 93 ea f7 68 cd e7'],
  ['a release of a new 2-path', '35 04 2d c1 b89 76a', '50 19 c7 28 a8 49'],
  ['the notes at g', 'li c4 g9 a1 e38 m06 25k fh7 jdb', 'ic 9a lm j3 b6 e2 5f 17'],
  ['the notes next to g', 'bi 76 03 cm k5e gjh l8d 29f a14', 'i7 3c ea m8 4l 6f j2 ge'],
  ['a share-out with few choices', '35 86 41 720', '10 87 17 57 52'],
])('finds a trade that needs %s', (_, paths, edges) => {
  const [g, start] = [graph(`${paths} ${edges}`), partition(paths)];
  expect(expectAgreement(g, start)).toBeDefined();
  class FewNotes extends LongSearch {
    protected override readonly mostNoted = 1;
  }
  expect(makeAllTrades(g, start, {}, { Long: FewNotes }).partition.size).toBeLessThan(start.size);
});

test('on random graphs, each trade saves a path and the singletons stay', () => {
  for (const g of randomGraphs(60, 150)) {
    const start = approx(g).partition;
    const { partition: result, trades } = watchAll(g, start);
    expect(checkPartition(g, result.paths) ?? checkNoShortTradeLeft(g, result)).toBeUndefined();
    expect(keyOf(trades.reduce(replayed, start.paths))).toBe(keyOf(result.paths));
    expect(result.size).toBe(start.size - trades.length);
    expect(new Set(result.singletons)).toEqual(new Set(start.singletons));
  }
});

describe('stopping', () => {
  const { graph: g, start } = copies(TRADE_EXAMPLES['share-out'], 20);

  test('the search ends as soon as the lower bound proves 13/10', () => {
    const { partition: result, ratio } = makeAllTrades(g, start, { lowerBound: 60 });
    expect([start.size, result.size, ratio]).toEqual([80, 78, '13/10']);
    expect(makeAllTrades(g, start).partition.size).toBe(60);
  });

  test('with no steps it is sure only of 4/3, unless the bound proves more', () => {
    expect(makeAllTrades(g, start, { steps: 0, lowerBound: 60 }).ratio).toBe('4/3');
    expect(makeAllTrades(g, start, { steps: 0, lowerBound: 62 }).ratio).toBe('13/10');
  });

  test('after a stop at any poll, it polls no more and leaves no short trade', () => {
    // A meet at the end 9 leaves the 2-path 4–7. Then 4 can be released, and T3 applies at i.
    const paths = '021 36 479 58 ac bd ef ghi jk lm';
    const [small, from] = [graph(`${paths} 19 2a 56 89 cd 7e 4i kl mi`), partition(paths)];
    const sizes = new Set<number>();
    for (let allowed = 0, isStopped = true; isStopped; allowed++) {
      let polls = 0;
      const deadline = {
        get hasPassed() {
          return polls++ >= allowed;
        },
      };
      const { partition: result, ratio } = makeAllTrades(small, from, { deadline });
      isStopped = polls > allowed;
      expect([ratio, polls <= allowed + 1]).toEqual([isStopped ? '4/3' : '13/10', true]);
      expect(checkPartition(small, result.paths)).toBeUndefined();
      expect(checkNoShortTradeLeft(small, result)).toBeUndefined();
      sizes.add(result.size);
    }
    expect(sizes).toEqual(new Set([10, 8]));
  });
});
