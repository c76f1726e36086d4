/**
 * Does one piece of checking work on the calling thread, and returns the evidence that it found.
 *
 * A claim is a mathematical statement with code that tests it. A control is a claim or a solver
 * that is wrong on purpose. A suite is the set of claims being checked, with any faulty code that a
 * control puts in place of the real code. A driver runs the partitioning algorithm on each graph,
 * and its tester checks the claims on those runs and counts the outcomes. A witness is a graph on
 * which a claim failed, and the census holds totals over all the graphs of a family.
 *
 * This is the main file of `tools/runner`, the folder with what the commands `verify`, `check`,
 * `conform` and `conjecture` share. Two things must stay true here:
 * - The result of a piece of work depends only on the settings and the work, never on the thread or
 *   on earlier work.
 * - True claims and controls go through the same code, so a control that is caught shows that a
 *   real failure would be caught too.
 */
import { formatRatio } from '../../exhaustive/census';
import type { Family } from '../../exhaustive/graph-enum';
import { sweep } from '../../exhaustive/sweep';
import { EveryRun } from '../../properties/drivers/every-run';
import { ClaimTester, type Suite } from '../../properties/drivers/tester';
import { replayCommand } from '../../properties/drivers/replay-command';
import { followSearch, sampleFamily, type OnExamined } from '../../properties/drivers/sampling';
import { count } from '../../properties/drivers/tally';
import { witnessOf } from '../../properties/drivers/witness';
import type { FamilyName } from '../../properties/generators/sampled-families';
import { PROOFS, runProof } from '../../properties/case-analysis/registry';
import { Fraction } from '../../src/graph/fraction';
import type { Tier } from './defaults';
import { addCensus, addFailures, addRatioOf, noEvidence, type Evidence } from './evidence';
import type { Settings } from './settings';

/**
 * Work that supplies graphs to the claims: a sweep of every graph in a family, a random sample of
 * one family, or a search for a graph with a high ratio of the output to the optimum.
 */
export type GraphWork =
  | { readonly kind: 'sweep'; readonly family: Family; readonly untilFailure?: boolean }
  | { readonly kind: 'sample'; readonly family: FamilyName }
  | { readonly kind: 'search' };

/**
 * Any work on the claims of a suite. Besides `GraphWork`, it can be the demonstration of one claim
 * (a check on graphs that the claim itself supplies), or the proof by cases of one claim.
 */
export type SuiteWork =
  | GraphWork
  | { readonly kind: 'demonstration'; readonly id: string }
  | { readonly kind: 'proof'; readonly id: string };

/** A piece of work as an entry in the plan of a run. */
export interface JobOf<Work> {
  /** Checkpoints store the keys of finished jobs, so a key must always mean the same graphs. */
  readonly key: string;
  /** The part of `verify` to which the job belongs. */
  readonly tier: Tier;
  readonly work: Work;
  /** A rough cost on one core, for the progress bar and the estimate. */
  readonly seconds: number;
}

/**
 * The sweeps of a suite share one driver, because a driver caches checks that recur across graphs.
 */
const sweepDrivers = new WeakMap<Suite, EveryRun>();

/**
 * Checks the claims of a suite on one piece of work. A failing graph is reduced to a smaller one,
 * if possible, before it is returned as a witness.
 */
export function doWork(suite: Suite, settings: Settings, work: SuiteWork): Evidence {
  if (work.kind === 'demonstration') return demonstrate(suite, work.id);
  if (work.kind === 'proof') return prove(work.id);
  const isSweep = work.kind === 'sweep';
  // The census needs every optimum, but a sweep that may stop early gives no useful census.
  const listOptima = isSweep && !work.untilFailure;
  const cached = isSweep ? sweepDrivers.get(suite) : undefined;
  const driver = cached ?? new EveryRun(new ClaimTester(suite), { listOptima });
  // The driver is put back only after success, so a job that throws leaves no counts for the next.
  if (isSweep) sweepDrivers.delete(suite);
  const evidence = noEvidence();
  examineGraphs(driver, work, settings, evidence);
  // This moves the tester's counts into the evidence, under the kind of evidence that they are.
  driver.tester.drainInto(evidence.tallies, isSweep ? 'exhaustive' : 'sampled');
  addFailures(evidence, driver.tester);
  if (isSweep) sweepDrivers.set(suite, driver);
  return evidence;
}

/**
 * Passes the graphs of the work to the driver's tester, and adds their census and worst ratios to
 * `evidence`. The counts and the failures stay in the tester, for the caller to collect.
 */
export function examineGraphs(
  driver: EveryRun,
  work: GraphWork,
  settings: Pick<Settings, 'seed' | 'samples' | 'tieBreaks'>,
  evidence: Evidence,
): void {
  const { tester } = driver;
  if (work.kind === 'sweep') {
    for (const [graph, row] of sweep(driver, work.family, settings.tieBreaks)) {
      addCensus(evidence, row);
      addRatioOf(evidence, row.class, graph, row.worstRatio);
      if (work.untilFailure && tester.failures.size > 0) break;
    }
    return;
  }
  const source = work.kind === 'search' ? 'search' : 'sampled';
  // `largest` is the number of paths in the worst output that was seen on the graph.
  const noteRatio: OnExamined = ({ graph }, largest) => {
    const least = tester.facts.optimum?.size;
    if (least) addRatioOf(evidence, source, graph, formatRatio(new Fraction(largest, least)));
  };
  if (work.kind === 'search') followSearch(tester, settings.seed, noteRatio);
  else sampleFamily(tester, work.family, settings, noteRatio);
}

function demonstrate({ claims }: Suite, claim: string): Evidence {
  const evidence = noEvidence();
  const demonstration = claims.find(({ id }) => id === claim)?.demonstration;
  if (demonstration === undefined) return evidence;
  const { cases, figures, refutation } = demonstration.run();
  count(evidence.tallies, claim, 'kinds', demonstration.evidence, cases);
  evidence.figures[claim] = figures;
  if (refutation !== undefined) {
    const replay = replayCommand('verify', { claim });
    evidence.witnesses[claim] = witnessOf(refutation.graph, refutation.defect, replay);
  }
  return evidence;
}

function prove(claim: string): Evidence {
  const evidence = noEvidence();
  for (const result of PROOFS.filter((proof) => proof.claim === claim).map(runProof)) {
    evidence.proofs.push(result);
    if (result.witness) evidence.witnesses[claim] = result.witness;
    else count(evidence.tallies, claim, 'kinds', 'proved', result.cases);
  }
  return evidence;
}
