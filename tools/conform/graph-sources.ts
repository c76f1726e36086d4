/**
 * Chooses the graphs on which `tripath conform` tests somebody else's program for partitioning a
 * graph into few paths of at most three vertices. Each graph is sent under several labellings
 * (numberings of its vertices), because a solver breaks its ties by vertex number.
 *
 * The user may require a ratio, which is an upper limit on the number of paths in an answer divided
 * by the fewest possible. The test then tries to refute the ratio with *worst cases*. A worst case
 * is a graph that comes with an optimal partition, `optimum`, and with a bad partition, `start`,
 * that a known algorithm can return. One such algorithm is APPROX, which this project implements. A
 * worst case is *tight* if no output of APPROX can have more paths, given the size of the optimum.
 */
import fc from 'fast-check';
import { enumerateGraphs, type GraphClass } from '../../exhaustive/graph-enum';
import { Facts } from '../../properties/claims/facts';
import { approxWorstCases } from '../../properties/generators/approx-worst-cases';
import { fromPieces, PIECES, plantedWithNoise } from '../../properties/generators/bad-outputs';
import * as families from '../../properties/generators/families';
import { labelledAlongStart, labellings } from '../../properties/generators/labellings';
import { Random } from '../../properties/generators/random';
import { SAMPLED_FAMILIES } from '../../properties/generators/sampled-families';
import { sideBySide, type TestGraph } from '../../properties/generators/test-graph';
import { tightForOptimum } from '../../properties/generators/tight-for-optimum';
import { tightInstance } from '../../properties/generators/tight-instance';
import { localSearchWorstCases } from '../../properties/generators/trade-worst-cases';
import { Fraction } from '../../src/graph/fraction';
import { DEFAULT_ORDER } from '../runner/defaults';
import type { GraphSource } from './conform';
import { ratioToRefute, type Requirements } from './check-answer';

/**
 * The first batch of graphs that is sent to the program has about this many vertices and edges in
 * all. It is small, so that a program that is wrong at once is reported quickly.
 */
const FIRST_BATCH = 2000;

/** How many graphs are drawn from each family of random graphs. */
const SAMPLES = 100;

/**
 * How many random labellings a graph gets. These are in addition to its original and its reversed
 * numbering. A generated graph gets more labellings than a graph from the list of all small graphs
 * does, because it is hard only under some of them.
 */
const SHUFFLES = { enumerated: 1, generated: 3 };

/** The arguments for `hardGraphs`. The largest gives graphs of up to about 300 vertices. */
const SCALES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 24, 32, 48, 64, 100];

/**
 * A graph of n vertices that may refute the required ratio gets this number divided by n as its
 * number of labellings. A worst case of 33 vertices thus gets 3,000, of which about one in a
 * hundred leads a solver to the bad partition.
 */
const LABELLED_VERTICES = 100_000;
/** No graph gets more labellings than this. */
const MAX_LABELLINGS = 3000;
/**
 * The number of labellings for a main worst case (see `worstCases`) whose bad partition is within
 * the required ratio. Such a graph is still useful. `ratio-search.ts` later takes the graphs on
 * which the program's answers had the highest ratios, and changes them to raise the ratio further.
 */
const FEW_LABELLINGS = 100;

/**
 * The sources of graphs, in the order in which they are tried. `own` holds the user's graphs. Under
 * `--expect optimal`, generated graphs whose optimum is not known are left out.
 */
export function graphSources(
  seed: number,
  requirements: Requirements,
  own: TestGraph[] = [],
): GraphSource[] {
  const { all, trees } = DEFAULT_ORDER;
  const ratio = ratioToRefute(requirements);
  const sources: GraphSource[] = [
    {
      name: `every graph of 1 to ${all} vertices`,
      testGraphs: enumerated('all', 1, seed),
      firstBatch: FIRST_BATCH,
    },
    {
      name: `every tree of ${all + 1} to ${trees} vertices`,
      testGraphs: enumerated('trees', all + 1, seed),
    },
  ];
  if (own.length) sources.push({ name: 'your graphs', testGraphs: ownGraphs(own, seed, ratio) });
  if (ratio) sources.push({ name: 'known worst cases', testGraphs: worstCases(seed, ratio) });
  return [...sources, { name: 'generated families', testGraphs: generated(seed, requirements) }];
}

/** Every graph of the class, from `minOrder` vertices up to the default limit for the class. */
function* enumerated(graphClass: GraphClass, minOrder: number, seed: number): Generator<TestGraph> {
  const random = new Random(seed);
  for (let order = minOrder; order <= DEFAULT_ORDER[graphClass]; order++) {
    for (const graph of enumerateGraphs({ order, class: graphClass })) {
      yield* labellings({ graph }, SHUFFLES.enumerated, random);
    }
  }
}

/**
 * The user's graphs. If a ratio is required, they get about as many labellings each as a worst case
 * with their total number of vertices would get.
 */
function* ownGraphs(own: TestGraph[], seed: number, ratio?: Fraction): Generator<TestGraph> {
  const random = new Random(seed);
  const vertices = own.reduce((sum, { graph }) => sum + graph.order, 0);
  const shuffles = Math.max(SHUFFLES.generated, ratio ? manyLabellings(vertices) : 0);
  for (const testGraph of own) yield* labellings(testGraph, shuffles, random);
}

function manyLabellings(order: number): number {
  return Math.min(MAX_LABELLINGS, Math.floor(LABELLED_VERTICES / order));
}

/**
 * The worst cases, in two groups. The few *main* ones each get at least a hundred labellings. Half
 * of these labellings are uniformly random. The other half, from `labelledAlongStart`, are based on
 * the bad partition. For example, they number the vertices of each of its paths consecutively, so
 * that a solver that always takes the first unused neighbour is likely to build those paths.
 */
function* worstCases(seed: number, ratio: Fraction): Generator<TestGraph> {
  const random = new Random(seed);
  // These are the two smallest tight graphs that exceed 4/3, with 7 paths against 5 and 10 against
  // 7, and the worst cases of algorithms that improve a partition a few paths at a time.
  const mainCases = [...[5, 7].map(tightForOptimum), ...localSearchWorstCases()];
  for (const testGraph of mainCases.sort((a, b) => a.graph.order - b.graph.order)) {
    const { graph, start, optimum } = testGraph;
    const canRefute = new Fraction(start.size, optimum.size).exceeds(ratio);
    const half = Math.floor((canRefute ? manyLabellings(graph.order) : FEW_LABELLINGS) / 2);
    yield* labellings(testGraph, half, random);
    for (let done = 0; done < half; done++) yield labelledAlongStart(testGraph, random);
  }
  // The second group has tight forests of many sizes, and variants of them with vertices deleted or
  // edges added. It has many graphs, so each gets only a few labellings, whatever its ratio.
  for (const testGraph of approxWorstCases(seed)) {
    yield* labellings(testGraph, SHUFFLES.generated, random);
  }
}

/** Hard graphs of fixed shapes, and random graphs, from the smallest to the largest. */
function* generated(seed: number, { expect }: Requirements): Generator<TestGraph> {
  const random = new Random(seed);
  const testGraphs = [
    ...SCALES.flatMap((scale) => hardGraphs(scale, random)),
    // This is the tight graph of 27 vertices, with 13 paths against 9. It is listed here so that it
    // is sent even if no ratio is required, and ten times because it is hard only under some
    // labellings.
    ...families.range(10).map(tightInstance),
    ...Object.values(SAMPLED_FAMILIES).flatMap((family) =>
      fc.sample(family, { seed: random.seed(), numRuns: SAMPLES }),
    ),
  ];
  for (const { graph, optimum } of testGraphs.sort((a, b) => a.graph.order - b.graph.order)) {
    // `Facts` has an optimum if one is quick to compute, or if it can confirm the optimum that came
    // with the graph, which it calls `planted`.
    if (expect === 'optimal' && !new Facts(graph, { planted: optimum }).optimum) continue;
    yield* labellings({ graph, optimum }, SHUFFLES.generated, random);
  }
}

/**
 * One graph from each family that is hard for some step of APPROX. Each has about 3 · `scale`
 * vertices, except for two dense graphs, which are smaller. Step 1 finds a maximum matching, and
 * Step 2 attaches unmatched vertices to it. Step 3 removes singletons, which are paths of one
 * vertex, by a search for a *saving path*: a path from a singleton to a path of two vertices, whose
 * edges are outside and inside the partition in turn.
 */
function hardGraphs(scale: number, random: Random): TestGraph[] {
  const { savingChain, deadEndChain } = families;
  const scaleOver = (divisor: number): number => Math.ceil(scale / divisor);
  // `fromPieces` returns a random graph whose optimum has one path of three vertices for each
  // *piece*. The piece says which of these vertices a bad partition should put on paths of two.
  // These two kinds of piece, in the proportion two to one, give the worst ratio.
  const [pairInside, bothEnds] = PIECES;
  const pieces = families.range(scale + 2).map((i) => (i % 3 === 2 ? bothEnds : pairInside));
  return [
    // Step 1 must contract odd cycles (blossoms), which lie inside one another or have leaves. For
    // the argument k, these graphs have 4k + 2 and 7k vertices.
    families.nestedBlossoms(scaleOver(4 / 3)),
    families.blossomsWithLeaves(scaleOver(2.5)),
    // Step 1 needs augmenting paths of many different lengths.
    families.pathsOfGrowingLength(3 * scale + 4),
    // Many singletons share their neighbours, so each search of Step 3 succeeds for only one. For
    // the argument k, this dense graph has 6k vertices.
    families.bottleneck(scaleOver(4)),
    // These are a plain path, and a dense graph with about twice as many vertices on one side as on
    // the other.
    families.pathGraph(3 * scale),
    families.completeBipartite(scaleOver(4), scaleOver(2) + 1),
    // The search of Step 3 passes `scale` paths, one after another. It then finds a saving path in
    // the first graph, and fails in the second, whose singleton cannot be removed.
    savingChain(scale),
    deadEndChain(scale),
    // A singleton that cannot be removed comes before a singleton that can.
    sideBySide(families.pathGraph(1), savingChain(scale)),
    sideBySide(deadEndChain(scaleOver(2)), savingChain(scaleOver(2))),
    // The last two are random. The optimum is `scale` disjoint paths with random edges added, or
    // has one path for each piece.
    plantedWithNoise(scale, random),
    fromPieces(pieces, random),
  ];
}
