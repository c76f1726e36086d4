/**
 * Tests three of the package's secondary entry points as a user would call them:
 * - `tripath/arbitraries`, generators of random graphs for the fast-check library;
 * - `tripath/claims`, which checks mathematical statements about the partitioning algorithm,
 *   APPROX, on a given graph;
 * - `tripath/conjecture`, which tests a user's own statement about APPROX.
 *
 * `tripath/graph-enum` is tested in `comparisons/enumerator.ts`.
 */
import fc from 'fast-check';
import * as arbitraries from '../../../properties/arbitraries';
import { CLAIMS } from '../../../properties/claims/registry';
import { pathGraph } from '../../../properties/generators/families';
import { sun } from '../../../properties/generators/large-families';
import type { Random } from '../../../properties/generators/random';
import {
  SAMPLED_FAMILIES,
  type SampledFamilyName,
} from '../../../properties/generators/sampled-families';
import type { AuditLog } from '../log';
import { checkPartition } from '../../../src/certificates/partition';
import { toGraph6 } from '../../../src/graph/graph6';
import { Graph } from '../../../src/graph/graph';
import { checkClaims, claims } from '../../check/check-claims';
import { analyseScheme, FIG_8, testConjecture, type Conjecture } from '../../conjecture';

/** The parts of the audit `entry-points` that are in this file. */
export const PARTS = [auditArbitraries, auditCheckClaims, auditConjectures];

/**
 * Checks that each exported generator draws the same graphs as the internal one. Some generators
 * build their graph around paths of three vertices, and supply those paths as its optimum.
 */
function auditArbitraries(log: AuditLog, random: Random): void {
  for (const name of Object.keys(SAMPLED_FAMILIES) as SampledFamilyName[]) {
    const drawing = { seed: random.seed(), numRuns: 3 };
    const expected = fc.sample(SAMPLED_FAMILIES[name], drawing);
    fc.sample(arbitraries[name], drawing).forEach(({ graph, optimum }, i) => {
      log.same(`a graph of the arbitrary ${name}`, graph.edges(), expected[i].graph.edges());
      log.same(`the optimum of the arbitrary ${name}`, optimum?.paths, expected[i].optimum?.paths);
      if (optimum === undefined) return;
      log.accepted(`the optimum of the arbitrary ${name}`, checkPartition(graph, optimum.paths));
      log.same(`three times the optimum of the arbitrary ${name}`, 3 * optimum.size, graph.order);
    });
  }
}

/**
 * Checks the list of claims, and the report on two graphs. A summary has the verdict, whether
 * `every` way of breaking the algorithm's ties was followed or only `sampled` ones, and the
 * outcomes of two claims.
 */
async function auditCheckClaims(log: AuditLog): Promise<void> {
  const [listed, registered] = [claims, CLAIMS].map((list) =>
    list.map(({ id, statement }) => [id, statement]),
  );
  log.same('the package’s list of claims', listed, registered);
  // theorem-2 says that APPROX is within 13/9 of the optimum. The premise of the other claim is not
  // satisfied on these graphs, so it must be reported as unexercised.
  const ids = ['one-singleton-end', 'theorem-2'];
  const summary = async (graph: Graph, timeLimit?: number): Promise<string> => {
    const report = await checkClaims(graph, { ids, timeLimit });
    const outcomes = report.claims.map(({ id, status }) => `${id} ${status}`);
    return [report.verdict, report.runs, ...outcomes].join(', ');
  };
  log.same(
    'checkClaims on a path',
    await summary(pathGraph(9).graph),
    'pass, every, one-singleton-end unexercised, theorem-2 holds',
  );
  // This is a cycle with a leaf on each vertex. The solver's lower bound is below the optimum of
  // this graph, so an exact search is needed, and it is given no time.
  const { order, edges } = sun(16);
  log.same(
    'checkClaims, with no time for an optimum,',
    await summary(Graph.fromEdges(order, edges), Number.MIN_VALUE),
    'incomplete, sampled, one-singleton-end unexercised, theorem-2 unexercised',
  );
}

/** Tests the conjecture that APPROX is within `excess` paths of the optimum, on a 9-vertex path. */
function verdictOn(excess: number, premise?: () => boolean): string {
  const conjecture: Conjecture = {
    statement: '',
    when: premise,
    holds: ({ output, optimum }) => output.size <= optimum.size + excess,
  };
  return testConjecture(conjecture, { graph6: toGraph6(pathGraph(9).graph) }).verdict;
}

/** On the path of 9 vertices, APPROX can return 4 paths where 3 suffice. */
function auditConjectures(log: AuditLog): void {
  log.same('the verdict on "APPROX is optimal", on the path of 9 vertices,', verdictOn(0), 'fail');
  log.same('the verdict on "at most one path more"', verdictOn(1), 'pass');
  const withFalsePremise = verdictOn(1, () => false);
  log.same('the verdict where the premise is never met', withFalsePremise, 'incomplete');
  // The published proof divides one unit of cost for each 2-path of the output among the paths of
  // an optimum, by the rules FIG_8. An optimal path of one, two or three vertices receives at most
  // 1, 2 or 4/3. That bounds the number of 2-paths, from which the proof derives the ratio 13/9.
  const { ratio, bounds } = analyseScheme(FIG_8);
  const charges = bounds?.map(({ most }) => most);
  log.same('what Fig. 8 gives', [ratio, charges], ['13/9', ['1', '2', '4/3']]);
}
