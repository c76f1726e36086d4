/**
 * This folder checks the *claims*, the statements of the paper and our own, on every small graph.
 * `graph-enum/` lists the graphs, and this file checks the claims on each. Such a pass over a
 * family of graphs is called a *sweep*. Its table of totals is the *census*.
 *
 * Most claims are about APPROX, the paper's algorithm for partitioning a graph into few paths of at
 * most three vertices. Its Steps 1 and 2 build a *starting partition* from a maximum matching, and
 * Steps 3 and 4 improve it. The paper calls Steps 1 to 3 Algorithm A. Each step leaves choices
 * open, so the census counts the different partitions that can result after Steps 2, 3 and 4.
 *
 * A sweep must visit each graph of its family exactly once, and must give the same totals however
 * it is divided among threads and machines. So the checks of a graph depend only on that graph.
 */
import type { EveryRun } from '../properties/drivers/every-run';
import { examineSolverRun } from '../properties/drivers/some-runs';
import { Fraction } from '../src/graph/fraction';
import type { Graph } from '../src/graph/graph';
import { formatRatio, type CensusRow } from './census';
import { enumerateGraphs, type Family } from './graph-enum';

/**
 * Which runs a sweep checks. With `all`, it checks every run that the paper allows against every
 * optimal partition. With `reference`, it checks our solver's run against one optimal partition.
 */
export type TieBreaks = 'all' | 'reference';

/** The fixed seed for the few checks that sample, and for the command that replays a failure. */
const SEED = 1;

/**
 * Checks the claims on each graph of the family, and yields the graph with a census row for that
 * graph alone. A user's conjecture may be about some graphs only, such as those with no leaf, and
 * then the others are skipped. Counts and counterexamples are recorded in `everyRun.tester`.
 */
export function* sweep(
  everyRun: EveryRun,
  family: Family,
  tieBreaks: TieBreaks,
): Generator<[Graph, CensusRow]> {
  const { tester } = everyRun;
  for (const graph of enumerateGraphs(family)) {
    if (!tester.admits(graph)) continue;
    // `explored` has the partitions of all runs. Without it, only our solver's run is checked.
    const explored = tieBreaks === 'all' ? everyRun.examine({ graph }, SEED) : undefined;
    // The number of paths in the largest output. It is 0 if the solver's run was invalid.
    // `searchable` lets the tester find true values by exhaustive search, as `examine` does too.
    const worst =
      explored?.runs.largestOutput ??
      examineSolverRun(tester, { graph }, SEED, { searchable: true })?.size ??
      0;
    // Exhaustive search always finds these three. Their types allow undefined for larger graphs.
    const { matchingNumber = null, fewestSingletons = null, optimum } = tester.facts;
    const row: CensusRow = {
      class: family.class ?? 'all',
      n: family.order,
      graphs: 1,
      sumMatchingNumber: matchingNumber,
      sumLeastSingletons: fewestSingletons,
      sumOptimum: optimum?.size ?? null,
      maximumMatchings: explored?.runs.matchings.size ?? null,
      optimalPartitions: explored?.optima.length ?? null,
      startingPartitions: explored?.runs.starts.size ?? null,
      algorithmAOutputs: explored?.runs.outputsOfA.size ?? null,
      approxOutputs: explored?.runs.outputs.size ?? null,
      sumWorstApprox: worst,
      // `Fraction` would take an undefined denominator as 1.
      worstRatio: formatRatio(new Fraction(worst, optimum?.size)),
    };
    yield [graph, row];
  }
}
