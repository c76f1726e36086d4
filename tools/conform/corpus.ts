/**
 * Chooses the graphs on which `tripath conform` tests a program. Each graph is sent under several
 * labellings (numberings of its vertices), because a solver breaks its ties by vertex number.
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
import { FULL_BATCH } from './batch';
import type { GraphSource } from './conform';
import { ratioToRefute, type Requirements } from './judge';

/** The first batches are small, so that a program that is wrong at once is reported quickly. */
const FIRST_BATCH = 2000;

/** How many graphs are drawn from each of the fast-check arbitraries. */
const SAMPLES = 100;

/** How many random labellings a graph gets. A generated one is hard only under some tie-breaks. */
const SHUFFLES = { enumerated: 1, generated: 3 };

/** The sizes at which each hard family is built. The largest gives about 300 vertices. */
const SCALES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 24, 32, 48, 64, 100];

/**
 * A worst case whose bad partition exceeds the required ratio gets this many labellings, divided by
 * its order. That is 3,000 for 33 vertices, where about one in a hundred shows the bad partition.
 */
const LABELLED_VERTICES = 100_000;
/** No graph gets more labellings than this. */
const MOST_LABELLINGS = 3000;
/** The other worst cases get this many, to give the search good graphs to start from. */
const FEW_LABELLINGS = 100;

/**
 * The sources of graphs, in the order in which they are tried. Under `--expect optimal`, generated
 * graphs whose optimum is not known are left out.
 */
export function corpus(
  seed: number,
  requirements: Requirements,
  own: readonly TestGraph[] = [],
): GraphSource[] {
  const { all, trees } = DEFAULT_ORDER;
  const ratio = ratioToRefute(requirements);
  const sources: (GraphSource | false | undefined)[] = [
    {
      name: `every graph of 1 to ${all} vertices`,
      testGraphs: enumerated('all', 1, seed),
      batchSizes: [FIRST_BATCH, FULL_BATCH],
    },
    {
      name: `every tree of ${all + 1} to ${trees} vertices`,
      testGraphs: enumerated('trees', all + 1, seed),
    },
    own.length > 0 && { name: 'your graphs', testGraphs: ownGraphs(own, seed, ratio) },
    ratio && { name: 'known worst cases', testGraphs: worstCases(seed, ratio) },
    { name: 'generated families', testGraphs: generated(seed, requirements) },
  ];
  return sources.flatMap((source) => source || []);
}

function* enumerated(graphClass: GraphClass, least: number, seed: number): Generator<TestGraph> {
  const random = new Random(seed);
  for (let order = least; order <= DEFAULT_ORDER[graphClass]; order++) {
    for (const graph of enumerateGraphs({ order, class: graphClass })) {
      yield* labellings({ graph }, SHUFFLES.enumerated, random);
    }
  }
}

/**
 * If a ratio is to be refuted, the user's graphs share as many labellings as one worst case gets.
 */
function* ownGraphs(
  own: readonly TestGraph[],
  seed: number,
  ratio?: Fraction,
): Generator<TestGraph> {
  const random = new Random(seed);
  const vertices = own.reduce((sum, { graph }) => sum + graph.order, 0);
  const shuffles = Math.max(SHUFFLES.generated, ratio ? manyLabellings(vertices) : 0);
  for (const testGraph of own) yield* labellings(testGraph, shuffles, random);
}

function manyLabellings(order: number): number {
  return Math.min(MOST_LABELLINGS, Math.floor(LABELLED_VERTICES / order));
}

/** Half of the labellings are uniformly random, and half favour the graph's bad partition. */
function* worstCases(seed: number, ratio: Fraction): Generator<TestGraph> {
  const random = new Random(seed);
  const known = [...[5, 7].map(tightForOptimum), ...localSearchWorstCases()];
  for (const testGraph of known.sort((a, b) => a.graph.order - b.graph.order)) {
    const { graph, start, optimum } = testGraph;
    const canRefute = new Fraction(start.size, optimum.size).exceeds(ratio);
    const half = (canRefute ? manyLabellings(graph.order) : FEW_LABELLINGS) >> 1;
    yield* labellings(testGraph, half, random);
    for (let done = 0; done < half; done++) yield labelledAlongStart(testGraph, random);
  }
  for (const testGraph of approxWorstCases(seed)) {
    yield* labellings(testGraph, SHUFFLES.generated, random);
  }
}

function* generated(seed: number, { expect }: Requirements): Generator<TestGraph> {
  const random = new Random(seed);
  const testGraphs = [
    ...SCALES.flatMap((scale) => hardGraphs(scale, random)),
    ...families.range(10).map(tightInstance),
    ...Object.values(SAMPLED_FAMILIES).flatMap((family) =>
      fc.sample(family, { seed: random.seed(), numRuns: SAMPLES }),
    ),
  ];
  for (const { graph, optimum } of testGraphs.sort((a, b) => a.graph.order - b.graph.order)) {
    if (expect === 'optimal' && !new Facts(graph, { planted: optimum }).optimum) continue;
    yield* labellings({ graph, optimum }, SHUFFLES.generated, random);
  }
}

/**
 * One graph from each family that makes a step of APPROX work hard, of about 3 · `scale` vertices.
 */
function hardGraphs(scale: number, random: Random): TestGraph[] {
  const { savingChain, deadEndChain } = families;
  const scaleOver = (divisor: number): number => Math.ceil(scale / divisor);
  const pieces = families.range(scale + 2).map((i) => PIECES[i % 3 === 2 ? 1 : 0]);
  return [
    families.nestedBlossoms(scaleOver(4 / 3)),
    families.blossomsWithLeaves(scaleOver(2.5)),
    families.augmentingLadder(3 * scale + 4),
    families.bottleneck(scaleOver(4)),
    families.pathGraph(3 * scale),
    families.completeBipartite(scaleOver(4), scaleOver(2) + 1),
    savingChain(scale),
    deadEndChain(scale),
    // In the next two, a singleton that cannot be saved comes before one that can.
    sideBySide(families.pathGraph(1), savingChain(scale)),
    sideBySide(deadEndChain(scaleOver(2)), savingChain(scaleOver(2))),
    plantedWithNoise(scale, random),
    fromPieces(pieces, random),
  ];
}
