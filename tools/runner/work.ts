import { showRatio } from '../../exhaustive/census';
import type { Family } from '../../exhaustive/graph-enum';
import { sweep } from '../../exhaustive/sweep';
import { EveryRun } from '../../properties/drivers/every-run';
import { Examiner, type Trial } from '../../properties/drivers/examiner';
import { followSearch, sampleFamily, type OnExamined } from '../../properties/drivers/sampling';
import { count } from '../../properties/drivers/tally';
import { witnessOf } from '../../properties/drivers/witness';
import type { FamilyName } from '../../properties/generators/sampled-families';
import { PROOFS, runProof } from '../../properties/case-analysis/registry';
import { Fraction } from '../../src/graph/fraction';
import type { Tier } from './defaults';
import {
  addCensus,
  addFailures,
  addRatioOf,
  addWitness,
  noEvidence,
  type Evidence,
} from './evidence';
import type { Settings } from './settings';

/** A way to put claims to the test. True claims and controls take the same ones. */
export type TrialWork =
  | { readonly kind: 'sweep'; readonly family: Family; readonly untilFailure?: boolean }
  | { readonly kind: 'sample'; readonly family: FamilyName }
  | { readonly kind: 'search' }
  | { readonly kind: 'demonstration' | 'proof'; readonly id: string };

/** A piece of work with its place in a plan. */
export interface JobOf<Work> {
  /** Checkpoints store the keys of finished jobs, so a key must go on meaning the same graphs. */
  readonly key: string;
  readonly tier: Tier;
  readonly work: Work;
  /** A rough cost on one core, for the progress bar and the estimate. */
  readonly seconds: number;
}

/** Puts the claims of a trial to one piece of work. */
export function doWork(trial: Trial, settings: Settings, work: TrialWork): Evidence {
  const evidence = noEvidence();
  if (work.kind === 'sweep') sweepFamily(evidence, trial, settings, work);
  else if (work.kind === 'sample' || work.kind === 'search') {
    sample(evidence, trial, settings, work);
  } else if (work.kind === 'demonstration') demonstrate(evidence, trial, work.id);
  else prove(evidence, work.id);
  return evidence;
}

/** A trial keeps its driver from job to job, for the sake of the token checks that it remembers. */
const drivers = new WeakMap<Trial, EveryRun>();

function sweepFamily(
  evidence: Evidence,
  trial: Trial,
  { tieBreaks }: Settings,
  { family, untilFailure }: Extract<TrialWork, { kind: 'sweep' }>,
): void {
  // The census counts the optima, and a sweep that may stop early gives no census worth having.
  const everyRun =
    drivers.get(trial) ?? new EveryRun(new Examiner(trial), { listOptima: !untilFailure });
  const { examiner } = everyRun;
  // A job that throws must leave no counts behind for the next.
  drivers.delete(trial);
  for (const [graph, row] of sweep(everyRun, family, tieBreaks)) {
    addCensus(evidence, row);
    addRatioOf(evidence, row.class, graph, row.worstRatio);
    if (untilFailure && examiner.failures.size > 0) break;
  }
  examiner.drainInto(evidence.tallies, 'exhaustive');
  addFailures(evidence, examiner);
  drivers.set(trial, everyRun);
}

function sample(
  evidence: Evidence,
  trial: Trial,
  settings: Settings,
  work: Extract<TrialWork, { kind: 'sample' | 'search' }>,
): void {
  const examiner = new Examiner(trial);
  const source = work.kind === 'search' ? 'search' : 'sampled';
  const noteRatio: OnExamined = ({ graph }, largest) => {
    const least = examiner.facts.optimum?.size;
    if (least) addRatioOf(evidence, source, graph, showRatio(new Fraction(largest, least)));
  };
  if (work.kind === 'search') followSearch(examiner, settings.seed, noteRatio);
  else sampleFamily(examiner, work.family, settings, noteRatio);
  examiner.drainInto(evidence.tallies, 'sampled');
  addFailures(evidence, examiner);
}

function demonstrate(evidence: Evidence, { claims }: Trial, claim: string): void {
  for (const { id, demonstration } of claims) {
    if (id !== claim || demonstration === undefined) continue;
    const { cases, figures, refutation } = demonstration.run();
    count(evidence.tallies, id, 'kinds', demonstration.evidence, cases);
    evidence.figures[id] = figures;
    if (refutation === undefined) continue;
    addWitness(
      evidence,
      id,
      witnessOf(refutation.graph, refutation.defect, `tripath verify --claim ${id}`),
    );
  }
}

function prove(evidence: Evidence, claim: string): void {
  for (const result of PROOFS.filter((proof) => proof.claim === claim).map(runProof)) {
    evidence.proofs.push(result);
    if (result.witness) addWitness(evidence, claim, result.witness);
    else count(evidence.tallies, claim, 'kinds', 'proved', result.cases);
  }
}
