import {
  clique,
  completeBipartite,
  nestedBlossoms,
  pathGraph,
  range,
  savingChain,
} from '../../properties/generators/families';
import * as large from '../../properties/generators/large-families';
import { Random } from '../../properties/generators/random';
import type { Specimen } from '../../properties/generators/specimen';
import { certifyLargeRun, type LargeCase } from './checks/large-runs';
import { AuditLog } from './checks/log';
import type { Audit } from '../runner/audit';

/** More than 16 bits can count. */
const BEYOND_16_BITS = 2 ** 16 + 1;
const ROUNDS = 1100;

/** Work for each step: blossoms to augment through, a vertex to attach, a save and a merge. */
function workForEachStep(depth: number): large.EdgeList[] {
  const specimens = [nestedBlossoms(depth), pathGraph(3), savingChain(depth), pathGraph(6 * depth)];
  return specimens.map(large.edgeListOf);
}

function* manyVertices(random: Random): Generator<LargeCase> {
  // A graph this large is stored in another way, so it too needs long lists, loops and repeats.
  const crowded = large.amongDecoys(large.concatenated(workForEachStep(1)), 1100, 0);
  const star = large.edgeListOf(completeBipartite(1, 10_100));
  const work = [...workForEachStep(300), crowded, large.randomEdges(40, 700, random), star];
  const left = work.reduce((rest, { order }) => rest - order, 300_000);
  yield {
    name: 'stars, riffled with work for each step',
    graph: large.riffled([large.chainOfStars(left), ...work], random),
    atLeast: {
      vertices: 300_000,
      'exposed vertices': 150_001,
      'matching edges': BEYOND_16_BITS,
      singletons: BEYOND_16_BITS,
      'vertices in a barrier': BEYOND_16_BITS,
      blossoms: 600,
      saves: 1,
      merges: 300,
    },
  };
}

function* longPaths(): Generator<LargeCase> {
  yield {
    name: 'nested blossoms',
    graph: large.edgeListOf(nestedBlossoms(5100)),
    atLeast: { blossoms: 10_200, 'new edges in one augmentation': 5100 },
  };
  yield {
    name: 'two long blossoms',
    graph: large.longBlossoms(5100),
    atLeast: { 'vertices round one blossom': 10_201, 'new edges in one augmentation': 10_201 },
  };
  yield {
    name: 'a chain of 3-paths',
    graph: large.edgeListOf(savingChain(12_000)),
    atLeast: { '3-paths on one saving path': 12_000 },
  };
}

function* manyMoves(): Generator<LargeCase> {
  const copies = (count: number, specimen: Specimen): large.EdgeList[] =>
    new Array(count).fill(large.edgeListOf(specimen));
  yield {
    name: 'many saves, and a merge after many 2-paths',
    graph: large.concatenated([
      ...copies(10_100, savingChain(1)),
      ...copies(BEYOND_16_BITS, pathGraph(2)),
      ...copies(1, pathGraph(6)),
    ]),
    atLeast: { saves: 10_100, merges: 1 },
  };
}

function* highDegrees(random: Random): Generator<LargeCase> {
  const work = large.concatenated(workForEachStep(1));
  const places = {
    last: [10_100, 0],
    first: [0, 4200],
    'in the middle': [1100 + random.below(1000), 1100 + random.below(1000)],
  };
  for (const [place, [before, after]] of Object.entries(places)) {
    yield {
      name: `the useful edge ${place}`,
      graph: large.amongDecoys(work, before, after),
      atLeast: { 'neighbours of one vertex': before + after, blossoms: 1, saves: 1, merges: 1 },
    };
  }
  // Steps 2 and 4 leave no barrier, so they get each early place, and those around round numbers.
  const round = [500, 512, 1000, 1024, 2000, 2048, 4096].flatMap((n) => [n - 2, n - 1, n, n + 1]);
  const mergeAndAttach = large.concatenated([pathGraph(6), pathGraph(3)].map(large.edgeListOf));
  yield {
    name: 'the useful edge at each of many places',
    graph: large.atEachPlace(mergeAndAttach, [2, 8], [...range(300), ...round]),
    atLeast: { merges: 300 + round.length },
  };
  // A search that overlooks any one of these decoys leaves a barrier that proves nothing.
  const apart = (order: number): large.EdgeList => ({ order, edges: [] });
  yield {
    name: 'every edge needed for a barrier',
    graph: large.concatenated([
      large.amongDecoys(apart(2), 5000, 0, 1),
      large.amongDecoys(apart(1), 5000, 0),
    ]),
    atLeast: { 'neighbours of one vertex': 5000, singletons: 1 },
  };
}

function* manyRounds(): Generator<LargeCase> {
  yield {
    name: `${ROUNDS} searches in Step 1`,
    // Each search shrinks each of the triangles again.
    graph: large.concatenated([
      large.manyMatchingRounds(ROUNDS),
      ...new Array(60).fill(large.edgeListOf(clique(3))),
    ]),
    atLeast: { blossoms: BEYOND_16_BITS },
  };
  yield {
    name: `${ROUNDS} searches in Step 3`,
    graph: large.manySavingRounds(ROUNDS),
    atLeast: { saves: ROUNDS },
  };
}

function* shuffledLabels(random: Random): Generator<LargeCase> {
  const parts = [
    large.randomEdges(12_001, 19_000, random),
    large.hubsAndOthers(4000, random),
    ...workForEachStep(1500),
  ];
  yield {
    name: 'random and structured graphs, renumbered at random',
    graph: large.atRandom(large.concatenated(parts), random),
    atLeast: { vertices: 2 ** 15 + 1, merges: 500 },
  };
}

function solving(
  id: string,
  graphs: string,
  seconds: number,
  cases: (random: Random) => Iterable<LargeCase>,
): Audit {
  return {
    id,
    description: `The solver’s answers are certified on ${graphs}.`,
    tier: 'properties',
    seconds,
    run(seed) {
      const log = new AuditLog();
      for (const each of cases(new Random(seed))) certifyLargeRun(log, each);
      return log;
    },
  };
}

/** Faults that need size. Certificates check in linear time, so size costs little. */
export const LARGE_GRAPH_AUDITS: readonly Audit[] = [
  solving('many-vertices', '300,000 vertices, most of them exposed', 2.5, manyVertices),
  solving(
    'long-paths',
    'augmenting paths, blossoms and saving paths by the thousand',
    0.6,
    longPaths,
  ),
  solving(
    'high-degrees',
    'degrees in the thousands, wherever the useful edge is',
    0.6,
    highDegrees,
  ),
  solving('many-rounds', 'graphs that need over a thousand searches', 0.6, manyRounds),
  solving('many-moves', 'a graph that needs ten thousand saves', 0.6, manyMoves),
  solving('shuffled-labels', 'a large graph that is numbered at random', 0.4, shuffledLabels),
];
