/**
 * Does one piece of checking work on the calling thread, and returns the evidence that it found.
 *
 * This is the main file of `tools/runner`, the folder with what `verify`, `check`, `conform` and
 * `conjecture` share: the settings of a run, the work, the threads that do it, the evidence, and the
 * report. Two things must stay true here. The result of a piece of work depends only on the settings
 * and the work, never on the thread or on earlier work. And true claims and controls (claims or
 * solvers that are wrong on purpose) go through the same code, so a control that is caught shows
 * that a real failure would be caught too.
 *
 * A trial is the set of claims being checked, together with any faulty part that a control puts in
 * place of the real one. An examiner checks those claims on each graph and counts the outcomes.
 */
import { showRatio } from '../../exhaustive/census';
import type { Family } from '../../exhaustive/graph-enum';
import { sweep } from '../../exhaustive/sweep';
import { EveryRun } from '../../properties/drivers/every-run';
import { Examiner, type Trial } from '../../properties/drivers/examiner';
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
 * one family, or the guided search for a graph with a bad ratio.
 */
export type GraphWork =
  | { readonly kind: 'sweep'; readonly family: Family; readonly untilFailure?: boolean }
  | { readonly kind: 'sample'; readonly family: FamilyName }
  | { readonly kind: 'search' };

/** That, or one claim's own demonstration (a check that brings its own graphs) or proof by cases. */
export type TrialWork =
  | GraphWork
  | { readonly kind: 'demonstration'; readonly id: string }
  | { readonly kind: 'proof'; readonly id: string };

/** A piece of work as an entry in the plan of a run. */
export interface JobOf<Work> {
  /** Checkpoints store the keys of finished jobs, so a key must always mean the same graphs. */
  readonly key: string;
  readonly tier: Tier;
  readonly work: Work;
  /** A rough cost on one core, for the progress bar and the estimate. */
  readonly seconds: number;
}

/** Each trial's sweeps share one driver, because it remembers the token checks that it has made. */
const sweepDrivers = new WeakMap<Trial, EveryRun>();

/** Checks the claims of a trial on one piece of work. Each failure comes back as a shrunk witness. */
export function doWork(trial: Trial, settings: Settings, work: TrialWork): Evidence {
  if (work.kind === 'demonstration') return demonstrate(trial, work.id);
  if (work.kind === 'proof') return prove(work.id);
  const isSweep = work.kind === 'sweep';
  // The census needs every optimum, but a sweep that may stop early gives no useful census.
  const listOptima = isSweep && !work.untilFailure;
  const remembered = isSweep ? sweepDrivers.get(trial) : undefined;
  const driver = remembered ?? new EveryRun(new Examiner(trial), { listOptima });
  // The driver is put back only after success, so a job that throws leaves no counts for the next.
  if (isSweep) sweepDrivers.delete(trial);
  const evidence = noEvidence();
  examineGraphs(driver, work, settings, evidence);
  driver.examiner.drainInto(evidence.tallies, isSweep ? 'exhaustive' : 'sampled');
  addFailures(evidence, driver.examiner);
  if (isSweep) sweepDrivers.set(trial, driver);
  return evidence;
}

/**
 * Shows the graphs of the work to the driver's examiner, and adds their census and worst ratios to
 * `evidence`. The counts and the failures stay in the examiner, for the caller to collect.
 */
export function examineGraphs(
  driver: EveryRun,
  work: GraphWork,
  settings: Pick<Settings, 'seed' | 'samples' | 'tieBreaks'>,
  evidence: Evidence,
): void {
  const { examiner } = driver;
  if (work.kind === 'sweep') {
    for (const [graph, row] of sweep(driver, work.family, settings.tieBreaks)) {
      addCensus(evidence, row);
      addRatioOf(evidence, row.class, graph, row.worstRatio);
      if (work.untilFailure && examiner.failures.size > 0) break;
    }
    return;
  }
  const source = work.kind === 'search' ? 'search' : 'sampled';
  const noteRatio: OnExamined = ({ graph }, largest) => {
    const least = examiner.facts.optimum?.size;
    if (least) addRatioOf(evidence, source, graph, showRatio(new Fraction(largest, least)));
  };
  if (work.kind === 'search') followSearch(examiner, settings.seed, noteRatio);
  else sampleFamily(examiner, work.family, settings, noteRatio);
}

function demonstrate({ claims }: Trial, claim: string): Evidence {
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
