/** The graphs on which another program is tried. */
import fc from 'fast-check';
import { Facts } from '../../properties/claims/facts';
import { SAMPLED_FAMILIES } from '../../properties/generators/sampled-families';
import { fromPieces, PIECES, plantedOptimum } from '../../properties/generators/bad-outputs';
import * as families from '../../properties/generators/families';
import { Random } from '../../properties/generators/random';
import { graphOfPaths, restricted, sideBySide } from '../../properties/generators/specimen';
import type { Specimen } from '../../properties/generators/specimen';
import { tightInstance } from '../../properties/generators/tight-instance';
import type { Expectation } from '../../src/api/certify/certification';
import { disjointUnion } from '../../src/graph/operations';
import { DEFAULT_ORDER } from '../runner/defaults';
import { enumerateGraphs, type GraphClass } from '../../exhaustive/graph-enum';

/** Graphs of one kind, the smallest first, made on demand. */
export interface Part {
  readonly name: string;
  readonly specimens: Iterable<Specimen>;
}

/** How many graphs are drawn from each of the fast-check arbitraries. */
const SAMPLES = 100;

/** A generated graph is hard only under some tie-breaks, so it gets more labellings than the rest. */
const SHUFFLES = { enumerated: 1, generated: 3 };

/** Depths, and numbers of planted 3-paths: each small one, then up to about 300 vertices. */
const SCALES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 24, 32, 48, 64, 100];

/** The whole corpus. For `optimal` it holds only graphs whose optimum is known. */
export function corpus(seed: number, expect: Expectation): Part[] {
  const { all, trees } = DEFAULT_ORDER;
  return [
    { name: `every graph of 1 to ${all} vertices`, specimens: enumerated('all', 1, seed) },
    {
      name: `every tree of ${all + 1} to ${trees} vertices`,
      specimens: enumerated('trees', all + 1, seed),
    },
    { name: 'generated families', specimens: generated(seed, expect) },
  ];
}

function* enumerated(graphClass: GraphClass, least: number, seed: number): Generator<Specimen> {
  const random = new Random(seed);
  for (let order = least; order <= DEFAULT_ORDER[graphClass]; order++) {
    for (const graph of enumerateGraphs({ order, class: graphClass })) {
      yield* labellings({ graph }, SHUFFLES.enumerated, random);
    }
  }
}

function* generated(seed: number, expect: Expectation): Generator<Specimen> {
  const random = new Random(seed);
  const specimens = [
    ...SCALES.flatMap((scale) => hardInstances(scale, random)),
    ...families.range(10).map(tightInstance),
    ...Object.values(SAMPLED_FAMILIES).flatMap((family) =>
      fc.sample(family, { seed: random.seed(), numRuns: SAMPLES }),
    ),
  ];
  for (const { graph, optimum } of specimens.sort((a, b) => a.graph.order - b.graph.order)) {
    if (expect === 'optimal' && !new Facts(graph, { planted: optimum }).optimum) continue;
    yield* labellings({ graph, optimum }, SHUFFLES.generated, random);
  }
}

function hardInstances(scale: number, random: Random): Specimen[] {
  const { savingChain, deadEndChain } = families;
  const part = (divisor: number): number => Math.ceil(scale / divisor);
  const pieces = families.range(scale + 2).map((i) => PIECES[i % 3 === 2 ? 1 : 0]);
  return [
    families.nestedBlossoms(part(4 / 3)),
    blossomsWithLeaves(part(2.5)),
    families.augmentingLadder(3 * scale + 4),
    families.bottleneck(part(4)),
    families.pathGraph(3 * scale),
    families.completeBipartite(part(4), part(2) + 1),
    savingChain(scale),
    deadEndChain(scale),
    // A singleton that cannot be saved comes before one that can.
    sideBySide(families.pathGraph(1), savingChain(scale)),
    sideBySide(deadEndChain(part(2)), savingChain(part(2))),
    plantedWithNoise(scale, random),
    fromPieces(pieces, random),
  ];
}

/**
 * Copies of a 5-cycle with two leaves on one vertex. Steps 2 and 3 mostly make up for a matching
 * that missed a blossom; here, if that vertex is matched along the cycle, a leaf is left over.
 */
function blossomsWithLeaves(copies: number): Specimen {
  const cycle = [0, 1, 3, 2, 4, 0];
  const copy = graphOfPaths(7, [cycle, [5, 0, 6]]);
  return { graph: disjointUnion(families.range(copies).map(() => copy)) };
}

/** Disjoint 3-paths, hidden by as many random edges as they have themselves. */
function plantedWithNoise(threePaths: number, random: Random): Specimen {
  const [optimum, order] = [plantedOptimum(threePaths), 3 * threePaths];
  const noise = families
    .range(2 * threePaths)
    .map(() => [random.below(order), random.below(order)]);
  return { graph: graphOfPaths(order, [...optimum.paths, ...noise]), optimum };
}

/** As built, reversed, and at random: a solver's tie-breaks may favour any of these. */
function* labellings(specimen: Specimen, shuffles: number, random: Random): Generator<Specimen> {
  yield specimen;
  yield restricted(specimen, specimen.graph.vertices().reverse());
  for (let done = 0; done < shuffles; done++) {
    yield restricted(specimen, random.shuffle(specimen.graph.vertices()));
  }
}
