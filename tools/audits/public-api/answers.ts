/**
 * Tests `solve` and `solveExactly`, which partition a graph into few paths of at most three
 * vertices, by calling them as a user would, with labelled edges. This file translates each answer
 * back into vertex numbers, checks it, and compares it with the result of the internal solver that
 * the public function wraps. `certify` is the public function that checks an answer.
 *
 * APPROX is the four-step algorithm of the paper that tripath implements. After Step 2 it has a
 * valid partition and a maximum matching. After Step 3 it also has the fewest singletons
 * (one-vertex paths). After Step 4, no three 2-paths can become two 3-paths.
 *
 * The certificate of an answer can hold:
 * - the matching, and `matchingBarrier`, a set of vertices that proves that it is maximum;
 * - `singletonBarrier`, a set of vertices that proves how many singletons are unavoidable, from
 *   which a lower bound on the number of paths follows;
 * - weights on the vertices, which may prove a higher lower bound.
 */
import { checkPartition } from '../../../src/certificates/partition';
import { checkFewestSingletons, provenLowerBound } from '../../../src/certificates/singletons';
import { weightedBound } from '../../../src/certificates/weights';
import type { Edge, Graph, Vertex } from '../../../src/graph/graph';
import { Partition } from '../../../src/graph/partition';
import * as tripath from '../../../src/index';
import { algorithmA, approx, monnotToulouse, type Solution } from '../../../src/solver/approx';
import { checkAfterStep } from '../../../properties/claims/check-solution';
import { pathGraph, range, savingChain } from '../../../properties/generators/families';
import * as large from '../../../properties/generators/large-families';
import type { Random } from '../../../properties/generators/random';
import { tightForOptimum } from '../../../properties/generators/tight-for-optimum';
import { tightInstance } from '../../../properties/generators/tight-instance';
import type { AuditLog } from '../log';
import { buildGraph, readGraph } from '../inputs';

/**
 * The parts of the audit `solve` that are in this file. An audit is a test that `tripath verify`
 * runs. `auditSolveExactly` is exported separately because it belongs to the audit `solve-exactly`.
 */
export const PARTS = [auditSolve, auditSearchLimits, auditLargeAnswers];

/** The edges and vertices that a user passes, with the graph and the numbering that they mean. */
interface Input {
  readonly edges: tripath.Label[][];
  readonly vertices: tripath.Label[];
  readonly graph: Graph;
  /** Returns −1 for an unknown label. An answer must give every label as a string. */
  readonly numberOf: (label: string) => Vertex;
}

/**
 * For each algorithm of the paper: the last step whose guarantee its answer must meet, and the
 * inner solver that gives that answer. The other algorithms must keep the guarantees of APPROX.
 */
const GUARANTEES: Record<string, [2 | 3 | 4, (graph: Graph) => Solution]> = {
  'monnot-toulouse': [2, monnotToulouse],
  'least-singletons': [3, algorithmA],
  approx: [4, approx],
};

/** Labels that a careless lookup table would confuse with each other or with its own properties. */
const AWKWARD = ['', ' ', '__proto__', 'a', 'A', 'a ', '007', '7.0', '-7', '1e1', 'é', 'e\u0301'];

/**
 * Gives the vertices labels: the awkward ones, and then a mixture of numbers and strings. Half the
 * edges give a numeric label as a string, and three repeated edges and loops are added. `declared`
 * lists the vertices that are passed in the `vertices` option.
 */
function labelled(listed: large.EdgeList, declared = range(listed.order)): Input {
  // After the awkward labels, every third label is a string and the others are numbers. The numbers
  // count down, so sorting them does not give the order of the vertices.
  const label = (v: Vertex): tripath.Label => AWKWARD[v] ?? (v % 3 ? listed.order - v : `v${v}`);
  const edges = listed.edges.map(([u, v], i) => [label(u), i % 2 ? String(label(v)) : label(v)]);
  for (const [u, v] of edges.slice(0, 3)) edges.push([v, u], [u, u]);
  const vertices = declared.map(label);
  // `solve` numbers the labels in the order in which it first sees them.
  const names = new Set([...vertices, ...edges.flat()].map(String));
  const numbers = new Map([...names].map((name, v) => [name, v]));
  const numberOf = (name: string): Vertex => numbers.get(name) ?? -1;
  const numbered = edges.map(([u, v]): Edge => [numberOf(String(u)), numberOf(String(v))]);
  return { edges, vertices, numberOf, graph: buildGraph({ order: names.size, edges: numbered }) };
}

/**
 * A graph of 12 vertices that needs 5 paths, although no weights prove a lower bound above 4. Each
 * word is an edge, and each character is a vertex.
 */
const BEYOND_WEIGHTS = readGraph('01 03 04 09 0b 12 14 39 45 48 5a 6a 79 7b 8a');

/**
 * A graph on whose components the algorithms give different results, and every exact method is
 * needed. There are three exact methods: a rule for trees, a search over subsets for components of
 * up to 30 vertices, and integer programming for the others. Each part is listed with its optimum,
 * and the sum of these is returned too.
 */
function mixture(): { listed: large.EdgeList; optimum: number } {
  // This is the graph of 27 vertices on which APPROX can reach its worst ratio.
  const tight = large.edgeListOf(tightInstance());
  const twice = large.concatenated([tight, tight]);
  const hard = large.edgeListOf({ graph: BEYOND_WEIGHTS });
  const thrice = large.concatenated([hard, hard, hard]);
  const parts: [large.EdgeList, number][] = [
    // The first part needs Step 3, and the second needs Step 4.
    [large.edgeListOf(savingChain(3)), 4],
    [large.edgeListOf(pathGraph(6)), 2],
    [tight, 9],
    // The added edges make cycles, or join copies into one component.
    [{ ...tight, edges: [...tight.edges, [0, 26]] }, 9],
    [{ ...twice, edges: [...twice.edges, [1, 28], [0, 28]] }, 18],
    // A sun is a cycle with a leaf on each vertex. The first sun (10 vertices) and `hard` (12) are
    // small enough for the search over subsets. The second sun (32) and `thrice` (36) are not.
    [large.sun(5), 5],
    [large.sun(16), 16],
    [hard, 5],
    [{ ...thrice, edges: [...thrice.edges, [0, 12], [12, 24]] }, 15],
    // `withPadding` adds a vertex that is adjacent to these two and to two new leaves. The result
    // is a star with four leaves, two of which must be singletons.
    [large.withPadding({ order: 2, edges: [] }, 1, 0), 3],
    [{ order: 1, edges: [] }, 1],
  ];
  const optimum = parts.reduce((sum, [, least]) => sum + least, 0);
  return { listed: large.concatenated(parts.map(([part]) => part)), optimum };
}

/**
 * Checks the heading of an answer: its algorithm, its numbers of vertices and edges, and whether it
 * is optimal. `asked` is the algorithm that was asked for.
 */
function checkHeading(log: AuditLog, graph: Graph, asked: string, answer: tripath.Answer): void {
  const found = [answer.algorithm, answer.vertices, answer.edges, answer.optimal];
  const expected = [asked, graph.order, graph.size, answer.paths.length === answer.lowerBound];
  log.same(`the heading of an answer by ${asked}`, found, expected);
}

/** The answer, with vertex numbers in place of labels. */
function withNumbers(answer: tripath.Answer, { numberOf }: Input): Solution {
  const { matching = [], matchingBarrier = [], singletonBarrier } = answer.certificate;
  return {
    partition: new Partition(answer.paths.map((path) => path.map(numberOf))),
    lowerBound: answer.lowerBound,
    certificate: {
      matching: matching.map((edge) => edge.map(numberOf) as [Vertex, Vertex]),
      matchingBarrier: matchingBarrier.map(numberOf),
      singletonBarrier: singletonBarrier?.map(numberOf),
    },
  };
}

/** Calls `solve`, checks the answer and returns it. */
function solveAndCheck(log: AuditLog, input: Input, options: tripath.SolveOptions): tripath.Answer {
  const { graph, edges, vertices, numberOf } = input;
  const { algorithm = 'approx' } = options;
  const name = `the answer by ${algorithm} on ${graph.order} vertices`;
  const answer = tripath.solve(edges, { vertices, ...options });
  checkHeading(log, graph, algorithm, answer);
  const solution = withNumbers(answer, input);
  const [step, solver] = GUARANTEES[algorithm] ?? GUARANTEES.approx;
  const { weights } = answer.certificate;
  if (weights !== undefined) {
    const numerators = weights.numerators.map(([v, k]) => [numberOf(v), k] as const);
    const byWeights = weightedBound(graph, { ...weights, numerators });
    log.same(`the bound of ${name}`, answer.lowerBound, byWeights);
  }
  // `checkAfterStep` expects the bound that the barrier proves. A bound from weights has just been
  // checked, so it is replaced here.
  const barrier = solution.certificate.singletonBarrier ?? [];
  const lowerBound = weights ? provenLowerBound(graph, barrier) : answer.lowerBound;
  log.accepted(name, checkAfterStep(step, graph, { ...solution, lowerBound }));
  const [found, reference] = [solution.partition, solver(graph).partition];
  if (algorithm in GUARANTEES) {
    const isSame = found.paths.join(' ') === reference.paths.join(' ');
    log.check(isSame, `${name} is not that algorithm’s`);
  } else log.check(found.size <= reference.size, `${name} is worse than APPROX`);
  return answer;
}

/** Checks every algorithm but the exact one, and that local search depends on its seed. */
async function auditSolve(log: AuditLog, random: Random): Promise<void> {
  const mixed = labelled(mixture().listed);
  // Only two vertices of this random graph are declared, so the others come from its edges.
  const sparse = labelled(large.randomEdges(1200, 1700, random), [1199, 5]);
  const empty = labelled({ order: 0, edges: [] });
  // On these three suns, APPROX returns 0, 1 and 2 paths more than the lower bound that it proves.
  const suns = [2, 3, 6].map((cycleLength) => labelled(large.sun(cycleLength)));
  for (const input of [mixed, sparse, empty, ...suns]) {
    for (const algorithm of tripath.ALGORITHMS.filter((each) => each !== 'exact')) {
      const answer = solveAndCheck(log, input, { algorithm });
      const { verdict } = await tripath.certify(input.edges, answer, { vertices: input.vertices });
      log.same(`what certify says of an answer by ${algorithm}`, verdict, 'pass');
    }
  }
  const ranked = ['monnot-toulouse', 'least-singletons', 'approx', 'local-search'] as const;
  const sizes = ranked.map((algorithm) => solveAndCheck(log, mixed, { algorithm }).paths.length);
  const isFalling = sizes.every((size, i) => i === 0 || size < sizes[i - 1]);
  log.check(isFalling, `each algorithm should beat the one before, but they give ${sizes} paths`);

  const search = (steps: number, seed?: number): string =>
    solveAndCheck(log, sparse, { algorithm: 'local-search', seed, steps }).paths.join(' ');
  const [once, again, other] = [7, 7, 8].map((seed) => search(20_000, seed));
  log.check(once === again && once !== other, 'local search does not follow its seed');
  // A short search leaves the most work for the steps that restore the guarantees afterwards.
  for (const steps of [100, 300, 1000, 3000]) search(steps);
}

/** Tries a graph with more than 2¹⁶ labels. Local search also runs all four steps of APPROX. */
async function auditLargeAnswers(log: AuditLog): Promise<void> {
  const path = large.edgeListOf(pathGraph(66_000));
  const repeated = { ...path, edges: path.edges.concat(path.edges) };
  const input = labelled(large.concatenated([repeated, mixture().listed]));
  const { edges, vertices } = input;
  solveAndCheck(log, input, { algorithm: 'monnot-toulouse' });
  const answer = solveAndCheck(log, input, { algorithm: 'local-search', steps: 20_000 });
  const { verdict } = await tripath.certify(edges, answer, { vertices });
  log.same('what certify says of a large answer', verdict, 'pass');
}

/**
 * With no steps of local search, the exact methods must find the paths as well as the bound. With
 * no time, the answer must be that of APPROX.
 */
export async function auditSolveExactly(log: AuditLog): Promise<void> {
  const { listed, optimum } = mixture();
  const input = labelled(listed);
  const { graph, edges, vertices } = input;
  for (const timeLimit of [Infinity, Number.MIN_VALUE]) {
    const answer = await tripath.solveExactly(edges, { vertices, timeLimit, steps: 0 });
    checkHeading(log, graph, 'exact', answer);
    const { partition, lowerBound, certificate } = withNumbers(answer, input);
    const name = `the exact answer within ${timeLimit} s`;
    log.accepted(name, checkPartition(graph, partition.paths));
    const barrier = certificate.singletonBarrier;
    log.accepted(name, barrier && checkFewestSingletons(graph, partition, barrier));
    // The answer must keep the barrier from APPROX exactly if that is still a valid certificate.
    const start = approx(graph);
    const firstBarrier = start.certificate.singletonBarrier ?? [];
    const isValid = checkFewestSingletons(graph, partition, firstBarrier) === undefined;
    log.same(`whether ${name} has a barrier`, barrier !== undefined, isValid);
    const expected = timeLimit > 1 ? [optimum, optimum] : [start.partition.size, start.lowerBound];
    log.same(`the size and bound of ${name}`, [partition.size, lowerBound], expected);
  }
  const { edges: small } = large.sun(4);
  const { verdict } = await tripath.certify(small, await tripath.solveExactly(small));
  log.same('what certify says of an exact answer', verdict, 'pass');
}

/**
 * APPROX misses the optimum on each of 300 small components. Local search and the exact search must
 * find it, unless they are given no steps or no time.
 */
async function auditSearchLimits(log: AuditLog): Promise<void> {
  // On this tree of 9 vertices, APPROX can return the partition `start`, which is not optimal.
  const { graph, start } = tightForOptimum(3);
  const [[u, , v]] = start.threePaths;
  // An added triangle keeps the graph from being a tree, which local search solves at once.
  const small = { order: 9, edges: [...graph.edges(), [u, v]] };
  const input = labelled(large.concatenated(new Array(300).fill(small)));
  const sizeWith = (options: tripath.SolveOptions): number =>
    solveAndCheck(log, input, { algorithm: 'local-search', ...options }).paths.length;
  // Each of the 300 components has an optimum of 3 paths, and APPROX returns 4.
  log.same('the number of paths by local search', sizeWith({}), 900);
  log.same('the number of paths with no steps', sizeWith({ steps: 0 }), 1200);
  log.same('the number of paths with no time', sizeWith({ timeLimit: Number.MIN_VALUE }), 1200);
  const options = { vertices: input.vertices, steps: 0, timeLimit: Infinity };
  const { paths } = await tripath.solveExactly(input.edges, options);
  log.same('the number of paths by the exact search', paths.length, 900);
}
