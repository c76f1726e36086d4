/**
 * Does one piece of checking work on the calling thread, and returns the evidence (counts and
 * failures) that it found.
 *
 * A claim is a mathematical statement, with code that tests it, about an algorithm that partitions
 * a graph into short paths. The algorithm leaves some choices open, so it has many possible runs on
 * one graph. A driver makes those runs, and its tester checks the claims on them and counts the
 * outcomes. The driver `EveryRun` can follow all of them.
 *
 * This is the main file of `tools/runner`, the folder with what the commands `verify`, `check`,
 * `conform` and `conjecture` share. Two things must stay true here:
 * - The result of a piece of work depends only on the settings and the work, never on the thread or
 *   on earlier work.
 * - True claims and controls (claims or solvers that are wrong on purpose) go through the same
 *   code, so a control that is caught shows that a real failure would be caught too.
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
import type { SampledFamilyName } from '../../properties/generators/sampled-families';
import { PROOFS, runProof } from '../../properties/case-analysis/registry';
import { Fraction } from '../../src/graph/fraction';
import type { Tier } from './defaults';
import { addCensus, addFailures, addRatioOf, noEvidence, type Evidence } from './evidence';
import type { Settings } from './settings';

/**
 * Work that supplies graphs to the claims. It is one of these:
 * - a sweep of every graph in `family`, which is a class and an order, such as all trees of 9
 *   vertices. The totals over those graphs are called the census;
 * - a sample of random graphs, for which `family` is the name of their generator;
 * - a search for a graph with a high ratio of the output to the optimum.
 */
export type GraphWork =
  | { readonly kind: 'sweep'; readonly family: Family; readonly untilFailure?: boolean }
  | { readonly kind: 'sample'; readonly family: SampledFamilyName }
  | { readonly kind: 'search' };

/** Work that is fully described by its kind and by the id of the thing to check. */
export type WorkById<Kind> = { readonly kind: Kind; readonly id: string };

/**
 * Any work on a suite, which is the set of claims being checked, with any faulty code that a
 * control puts in place of the real code. Besides `GraphWork`, the work can be the demonstration of
 * one claim (a check on graphs that the claim itself supplies), or the proof by cases of one claim.
 */
export type SuiteWork = GraphWork | WorkById<'demonstration'> | WorkById<'proof'>;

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
 * Checks the claims of a suite on one piece of work. A graph on which a claim fails is called a
 * witness. It is reduced to a smaller one, if possible, before it is returned.
 */
export function doWork(suite: Suite, settings: Settings, work: SuiteWork): Evidence {
  if (work.kind === 'demonstration') return demonstrate(suite, work.id);
  if (work.kind === 'proof') return prove(work.id);
  const isSweep = work.kind === 'sweep';
  // The census counts the optimal partitions, so they must all be listed. A sweep that may stop
  // early gives no useful census, and does not ask for that list.
  const listOptima = isSweep && !work.untilFailure;
  const cached = isSweep ? sweepDrivers.get(suite) : undefined;
  const driver = cached ?? new EveryRun(new ClaimTester(suite), { listOptima });
  // The driver is put back only after success, so a job that throws leaves no counts for the next.
  if (isSweep) sweepDrivers.delete(suite);
  const evidence = noEvidence();
  examineGraphs(driver, work, settings, evidence);
  // This moves the tester's counts into `evidence`, under a label for the kind of check.
  driver.tester.moveCountsTo(evidence.tallies, isSweep ? 'exhaustive' : 'sampled');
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
    // `tieBreaks` says whether to follow every run or only our solver's. Each graph comes with a
    // census row that holds the totals for that graph alone.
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

/** Runs the demonstration of the claim with this id, if it has one. */
function demonstrate({ claims }: Suite, id: string): Evidence {
  const evidence = noEvidence();
  const demonstration = claims.find((claim) => claim.id === id)?.demonstration;
  if (demonstration === undefined) return evidence;
  const { cases, figures, refutation } = demonstration.run();
  // The checks of each claim are counted by their kind, such as "instance" or "sampled".
  const checkKind = demonstration.evidence;
  count(evidence.tallies, id, 'kinds', checkKind, cases);
  // The figures are the demonstration's measurements, as lines of text.
  evidence.figures[id] = figures;
  if (refutation !== undefined) {
    const replay = replayCommand('verify', { claim: id });
    evidence.witnesses[id] = witnessOf(refutation.graph, refutation.defect, replay);
  }
  return evidence;
}

/** Runs the proof by cases of the claim with this id. */
function prove(id: string): Evidence {
  const evidence = noEvidence();
  for (const result of PROOFS.filter((proof) => proof.claim === id).map(runProof)) {
    evidence.proofs.push(result);
    if (result.witness) evidence.witnesses[id] = result.witness;
    else count(evidence.tallies, id, 'kinds', 'proved', result.cases);
  }
  return evidence;
}
