/**
 * This folder checks the claims on every small graph. `graph-enum/` lists the graphs, this file
 * checks the claims on each, and `census.ts` adds up what was seen. Such a pass over a family of
 * graphs is called a *sweep*.
 *
 * A sweep must visit each graph of its family exactly once, and must give the same totals however
 * it is divided among threads and machines. So nothing in it is random.
 */
import type { EveryRun } from '../properties/drivers/every-run';
import { examineSolverRun } from '../properties/drivers/some-runs';
import { Fraction } from '../src/graph/fraction';
import type { Graph } from '../src/graph/graph';
import { showRatio, type CensusRow } from './census';
import { enumerateGraphs, type Family } from './graph-enum';

/**
 * Which runs a sweep checks. With `all`, it checks every run that the paper allows against every
 * optimal partition. With `reference`, it checks our solver's run against one optimal partition.
 */
export type TieBreaks = 'all' | 'reference';

/** The command that replays a counterexample needs a seed, although a sweep does not use one. */
const SEED = 1;

/**
 * Checks the claims on each graph of the family, and yields the graph with a census row for that
 * graph alone. Graphs outside the premise of the claims are skipped. Counts and counterexamples are
 * recorded in `everyRun.examiner`.
 */
export function* sweep(
  everyRun: EveryRun,
  family: Family,
  tieBreaks: TieBreaks,
): Generator<[Graph, CensusRow]> {
  const { examiner } = everyRun;
  for (const graph of enumerateGraphs(family)) {
    if (!examiner.admits(graph)) continue;
    const explored = tieBreaks === 'all' ? everyRun.examine({ graph }, SEED) : undefined;
    const worst =
      explored?.runs.largestOutput ??
      examineSolverRun(examiner, { graph }, SEED, { searchable: true })?.size ??
      0;
    const { matchingNumber = null, fewestSingletons = null, optimum } = examiner.facts;
    yield [
      graph,
      {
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
        worstRatio: showRatio(new Fraction(worst, optimum?.size)),
      },
    ];
  }
}
