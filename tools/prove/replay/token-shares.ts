/**
 * Checks that the proof assistant Coq (`Section3Statements.v`) and our TypeScript (`src/analysis`)
 * define the same rules for sharing tokens. The rules are Fig. 8 of the paper by Chen and others
 * (2019) whose algorithm this project implements.
 *
 * The paper compares the algorithm's output with an optimum. Both are partitions of the vertices
 * into paths. Each 2-path (path of two vertices) of the output has one *token*, a unit of cost,
 * which the rules share among the paths of the optimum. A `TokenDistribution` applies the rules in
 * TypeScript.
 *
 * The shares depend only on the optimal paths on which the two ends lie, and on which vertices of
 * those paths are on 2-paths. So one optimum with two paths of each length gives every situation.
 */
import { z } from 'zod';
import { PAPER_TOKEN_RULES } from '../../../src/analysis/token-rules';
import { TokenDistribution, shareOf, total } from '../../../src/analysis/tokens';
import { Fraction } from '../../../src/graph/fraction';
import type { Edge } from '../../../src/graph/graph';
import { Partition } from '../../../src/graph/partition';
import { evaluate, toCoq } from '../evaluate';
import { REPLAY_CLAIM } from '../theorems';
import type { Comparison } from './comparison';

const MODULES = ['Section3Statements'];

/** The examples put the ends of a 2-path on these paths. */
const PATHS = [[0], [1], [2, 3], [4, 5], [6, 7, 8], [9, 10, 11]];

/**
 * Each of these vertices is a path of the optimum by itself. To put a vertex of `PATHS` on a
 * further 2-path, an example pairs it with one of these.
 */
const SPARE_VERTICES = [12, 13, 14, 15];

const OPTIMUM = new Partition([...PATHS, ...SPARE_VERTICES.map((vertex) => [vertex])]);

/**
 * A Coq function from N, a list of 2-paths, to what each path of the optimum Opt receives, in
 * thirds of a token. The partition Q is N together with a one-vertex path for each vertex that N
 * does not cover. `received Q Opt N` is Coq's definition of the tokens that a path receives.
 */
const RECEIVED = `λ N, let Opt := ${toCoq(OPTIMUM.paths)} in
  let Q := N ++ singletons (filter (λ v, negb (covers N v)) (concat Opt)) in
  map (received Q Opt N) Opt`;

export const tokenShares: Comparison = {
  name: 'the comparison of token shares',
  // This comparison runs whenever one of five statements is selected: the one that our solver
  // follows Coq's definition of the algorithm, or one of the four about tokens.
  neededBy: [REPLAY_CLAIM, 'tokens-conserved', 'claim-1', 'claim-2', 'claim-3'],
  modules: MODULES,
  estimatedSeconds: 3,
  async run({ coq }) {
    const examples = [...allExamples()];
    const term = `map (${RECEIVED}) ${toCoq(examples)}`;
    const shape = z.array(z.array(z.number())).length(examples.length);
    const inCoq = await evaluate(coq, 'token_shares', MODULES, term, shape);

    const unused = new Set(PAPER_TOKEN_RULES);
    const disagreements = examples.flatMap((twoPaths, i) => {
      // An assignment lists the rules that apply to one 2-path, and so its shares. Each 2-path has
      // two assignments, as u–v and as v–u. The second is ignored, because the examples include the
      // 2-path under test in both orders.
      const distribution = new TokenDistribution(twoPaths, OPTIMUM);
      const assignments = distribution.assignments.map(([asWritten]) => asWritten);
      // Only the first 2-path of an example is under test, so only its rules count as used.
      for (const rule of assignments[0].rules) unused.delete(rule);
      const thirds = OPTIMUM.paths.map((path) =>
        total(assignments.map((each) => shareOf(each, path))).times(new Fraction(3)),
      );
      if (thirds.join() === inCoq[i].join()) return [];
      return (
        `with the 2-paths ${toCoq(twoPaths)}, the paths of ${toCoq(OPTIMUM.paths)} receive ` +
        `${inCoq[i].join(' ')} thirds of a token in Coq, but ${thirds.join(' ')} in src/analysis`
      );
    });
    const faults = [...unused].map(({ name }) => `no example of token shares uses ${name}`);
    if (disagreements.length > 0) {
      const count = `${disagreements.length} of ${examples.length} examples`;
      faults.push(`the token shares differ on ${count}: ${disagreements[0]}`);
    }
    const summary = `Coq and our TypeScript share the tokens alike on ${examples.length} examples, which use every rule of Fig. 8.`;
    return { faults, summary };
  },
};

/**
 * Each example is a list of 2-paths. The first is u–v, for every u and v. The others cover some
 * of the remaining vertices on the paths of u and v, in every possible way.
 */
function* allExamples(): Generator<Edge[]> {
  for (const u of PATHS.flat()) {
    for (const v of PATHS.flat()) {
      const nearby = new Set([...OPTIMUM.pathOf(u), ...OPTIMUM.pathOf(v)]);
      // The ends of a 2-path are never both one-vertex paths of the optimum, since joining them
      // would give a better partition.
      if (u === v || [u, v].every((end) => OPTIMUM.pathOf(end).length === 1)) continue;
      let examples: Edge[][] = [[[u, v]]];
      for (const [i, other] of [...nearby].filter((w) => w !== u && w !== v).entries()) {
        const covering: Edge = [other, SPARE_VERTICES[i]];
        examples = examples.flatMap((twoPaths) => [twoPaths, [...twoPaths, covering]]);
      }
      yield* examples;
    }
  }
}
