/**
 * Tests `solve` and `solveExactly`, which partition a graph into few paths of at most three
 * vertices, by calling them as a user would, with labelled edges. This file translates each answer
 * back into vertex numbers, checks its certificates, and compares it with the result of the
 * internal solver that the public function wraps.
 *
 * APPROX is the four-step algorithm of the paper that tripath implements. The algorithms
 * `monnot-toulouse` and `least-singletons` stop after its second and third steps. A certificate is
 * data that proves a property of an answer: either a barrier, which is a set of vertices, or
 * weights on the vertices, which prove a lower bound on the number of paths. `certify` is the
 * public function that checks an answer.
 */
import { checkPartition } from '../../../src/certificates/partition';
import { checkFewestSingletons, provenLowerBound } from '../../../src/certificates/singletons';
import { weightedBound } from '../../../src/certificates/weights';
import type { Edge, Graph } from '../../../src/graph/graph';
import { Partition } from '../../../src/graph/partition';
import * as tripath from '../../../src/index';
import { algorithmA, approx, monnotToulouse, type Solution } from '../../../src/solver/approx';
import { checkAfterStep } from '../../../properties/claims/certified';
import { pathGraph, range, savingChain } from '../../../properties/generators/families';
import * as large from '../../../properties/generators/large-families';
import type { Random } from '../../../properties/generators/random';
import { tightForOptimum } from '../../../properties/generators/tight-for-optimum';
import { tightInstance } from '../../../properties/generators/tight-instance';
import type { AuditLog } from '../log';
import { TestSituation } from '../wrong-objects/test-situation';
import { buildGraph } from '../comparisons/optimum-methods';

/** The edges and vertices that a user passes, with the graph and the numbering that they mean. */
interface Input {
  readonly edges: tripath.Label[][];
  readonly vertices: tripath.Label[];
  readonly graph: Graph;
  readonly numbers: ReadonlyMap<string, number>;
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
 * Gives the vertices labels. Half the edges give a numeric label as a string, and repeated edges
 * and loops are added. `declared` lists the vertices that are passed in the `vertices` option.
 */
function labelled(listed: large.EdgeList, declared = range(listed.order)): Input {
  const label = (v: number): tripath.Label => AWKWARD[v] ?? (v % 3 ? listed.order - v : `v${v}`);
  const edges = listed.edges.map(([u, v], i) => [label(u), i % 2 ? String(label(v)) : label(v)]);
  edges.push(
    ...edges.slice(0, 3).flatMap(([u, v]) => [
      [v, u],
      [u, u],
    ]),
  );
  const vertices = declared.map(label);
  const numbers = new Map<string, number>();
  const numberOf = (name: tripath.Label): number =>
    numbers.get(String(name)) ?? numbers.set(String(name), numbers.size).size - 1;
  vertices.forEach(numberOf);
  const numbered = edges.map(([u, v]): Edge => [numberOf(u), numberOf(v)]);
  return { edges, vertices, numbers, graph: buildGraph({ order: numbers.size, edges: numbered }) };
}

/**
 * A graph of 12 vertices that needs 5 paths, although no weights prove a lower bound above 4. Each
 * word is an edge, and each character is a vertex.
 */
const BEYOND_WEIGHTS = new TestSituation('01 03 04 09 0b 12 14 39 45 48 5a 6a 79 7b 8a').graph;

/**
 * A graph on whose components the algorithms give different results, and every exact method is
 * needed. Each part is listed with its optimum, and the sum of these is returned too.
 */
function mixture(): { listed: large.EdgeList; optimum: number } {
  const tight = large.edgeListOf(tightInstance());
  const twice = large.concatenated([tight, tight]);
  const hard = large.edgeListOf({ graph: BEYOND_WEIGHTS });
  const thrice = large.concatenated([hard, hard, hard]);
  const parts: [large.EdgeList, number][] = [
    [large.edgeListOf(savingChain(3)), 4],
    [large.edgeListOf(pathGraph(6)), 2],
    [tight, 9],
    [{ ...tight, edges: [...tight.edges, [0, 26]] }, 9],
    [{ ...twice, edges: [...twice.edges, [1, 28], [0, 28]] }, 18],
    [large.sun(5), 5],
    [large.sun(16), 16],
    [hard, 5],
    [{ ...thrice, edges: [...thrice.edges, [0, 12], [12, 24]] }, 15],
    [large.amongDecoys({ order: 2, edges: [] }, 1, 0), 3],
    [{ order: 1, edges: [] }, 1],
  ];
  const optimum = parts.reduce((sum, [, least]) => sum + least, 0);
  return { listed: large.concatenated(parts.map(([part]) => part)), optimum };
}

/**
 * Checks the summary fields of an answer, and returns it with vertex numbers in place of labels.
 */
function checkAndNumber(
  log: AuditLog,
  { graph, numbers }: Input,
  algorithm: string,
  answer: tripath.Answer,
): Solution {
  const { paths, lowerBound, certificate, vertices, edges, optimal } = answer;
  log.same(
    `the heading of an answer by ${algorithm}`,
    [answer.algorithm, vertices, edges, optimal],
    [algorithm, graph.order, graph.size, paths.length === lowerBound],
  );
  const numbered = (labels: readonly string[] = []): number[] =>
    labels.map((label) => numbers.get(label) ?? -1);
  return {
    partition: new Partition(paths.map(numbered)),
    lowerBound,
    certificate: {
      matching: (certificate.matching ?? []).map((edge) => numbered(edge) as [number, number]),
      matchingBarrier: numbered(certificate.matchingBarrier),
      singletonBarrier: certificate.singletonBarrier && numbered(certificate.singletonBarrier),
    },
  };
}

function solveAndCheck(log: AuditLog, input: Input, options: tripath.SolveOptions): tripath.Answer {
  const { graph, edges, vertices, numbers } = input;
  const { algorithm = 'approx' } = options;
  const name = `the answer by ${algorithm} on ${graph.order} vertices`;
  const answer = tripath.solve(edges, { vertices, ...options });
  const solution = checkAndNumber(log, input, algorithm, answer);
  const [step, solver] = GUARANTEES[algorithm] ?? GUARANTEES.approx;
  // Where an answer has weights, they prove its bound, and the barrier proves a smaller one.
  const { weights } = answer.certificate;
  let { lowerBound } = solution;
  if (weights !== undefined) {
    const numerators = weights.numerators.map(([v, k]) => [numbers.get(v) ?? -1, k] as const);
    log.same(`the bound of ${name}`, lowerBound, weightedBound(graph, { ...weights, numerators }));
    lowerBound = provenLowerBound(graph, solution.certificate.singletonBarrier ?? []);
  }
  log.accepted(name, checkAfterStep(step, graph, { ...solution, lowerBound }));
  const [found, reference] = [solution.partition, solver(graph).partition];
  if (!(algorithm in GUARANTEES)) {
    log.check(found.size <= reference.size, `${name} is worse than APPROX`);
  } else {
    const isSame = found.paths.join(' ') === reference.paths.join(' ');
    log.check(isSame, `${name} is not that algorithm’s`);
  }
  return answer;
}

/** Checks every algorithm but the exact one, and that local search depends on its seed. */
export async function auditSolve(log: AuditLog, random: Random): Promise<void> {
  const { listed } = mixture();
  const inputs = [labelled(listed), labelled(large.randomEdges(1200, 1700, random), [1199, 5])];
  // A sun is a cycle with a leaf on each vertex. On these three suns, APPROX returns 0, 1 and 2
  // paths more than the lower bound that it proves.
  const small = [{ order: 0, edges: [] }, large.sun(2), large.sun(3), large.sun(6)].map((each) =>
    labelled(each),
  );
  for (const input of [...inputs, ...small]) {
    for (const algorithm of tripath.ALGORITHMS.filter((each) => each !== 'exact')) {
      const answer = solveAndCheck(log, input, { algorithm });
      const { verdict } = await tripath.certify(input.edges, answer, { vertices: input.vertices });
      log.same(`what certify says of an answer by ${algorithm}`, verdict, 'pass');
    }
  }
  const sizes = [...Object.keys(GUARANTEES), 'local-search'].map(
    (algorithm) =>
      solveAndCheck(log, inputs[0], { algorithm } as tripath.SolveOptions).paths.length,
  );
  log.check(
    sizes.every((size, i) => i === 0 || size < sizes[i - 1]),
    `each algorithm should beat the one before, but they give ${sizes} paths`,
  );
  const [once, again, other] = [7, 7, 8].map((seed) =>
    solveAndCheck(log, inputs[1], { algorithm: 'local-search', seed, steps: 20_000 }).paths.join(
      ' ',
    ),
  );
  log.check(once === again && once !== other, 'local search does not follow its seed');
  // A short search leaves the most work for the steps that restore the guarantees afterwards.
  for (const steps of [100, 300, 1000, 3000]) {
    solveAndCheck(log, inputs[1], { algorithm: 'local-search', steps });
  }
}

/** Tries a graph with more than 2¹⁶ labels. Local search also runs all four steps of APPROX. */
export async function auditLargeAnswers(log: AuditLog): Promise<void> {
  const path = large.edgeListOf(pathGraph(66_000));
  const repeated = { ...path, edges: path.edges.concat(path.edges) };
  const input = labelled(large.concatenated([repeated, mixture().listed]));
  const { edges, vertices } = input;
  solveAndCheck(log, input, { algorithm: 'monnot-toulouse' });
  const answer = solveAndCheck(log, input, { algorithm: 'local-search', steps: 20_000 });
  const { verdict } = await tripath.certify(edges, answer, { vertices });
  log.same('what certify says of a large answer', verdict, 'pass');
}

/** With no steps of local search, the exact methods must find the paths as well as the bound. */
export async function auditSolveExactly(log: AuditLog): Promise<void> {
  const { listed, optimum } = mixture();
  const input = labelled(listed);
  const { graph, edges, vertices } = input;
  for (const timeLimit of [Infinity, Number.MIN_VALUE]) {
    const answer = await tripath.solveExactly(edges, { vertices, timeLimit, steps: 0 });
    const { partition, lowerBound, certificate } = checkAndNumber(log, input, 'exact', answer);
    const name = `the exact answer within ${timeLimit} s`;
    log.accepted(name, checkPartition(graph, partition.paths));
    const barrier = certificate.singletonBarrier;
    log.accepted(name, barrier && checkFewestSingletons(graph, partition, barrier));
    const start = approx(graph);
    const applies =
      checkFewestSingletons(graph, partition, start.certificate.singletonBarrier ?? []) ===
      undefined;
    log.same(`whether ${name} has a barrier`, barrier !== undefined, applies);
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
export async function auditSearchLimits(log: AuditLog): Promise<void> {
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
  const { paths } = await tripath.solveExactly(input.edges, {
    vertices: input.vertices,
    steps: 0,
    timeLimit: Infinity,
  });
  log.same('the number of paths by the exact search', paths.length, 900);
}
