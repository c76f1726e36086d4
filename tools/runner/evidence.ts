import type { Examiner } from '../../properties/drivers/examiner';
import { addTallies, type Tallies } from '../../properties/drivers/tally';
import { shrunkWitness, smallerWitness, type Witness } from '../../properties/drivers/witness';
import type { ProofResult } from '../../properties/case-analysis/registry';
import { toGraph6 } from '../../src/graph/graph6';
import type { Graph } from '../../src/graph/graph';
import { addToRow, isWorse, type CensusRow } from '../../exhaustive/census';
import type { GraphClass } from '../../exhaustive/graph-enum';
import type { AuditResult } from './audit';
import type { FormalResult } from '../prove/result';

/** A control as a report gives it. */
export interface ControlResult extends Record<'id' | 'kind' | 'description' | 'driver', string> {
  /** The id of the claim that has to fail. */
  readonly claim: string;
  readonly caught: boolean;
  readonly witness?: Witness;
}

/** The worst ratio that one source of graphs gave at one order. */
export interface WorstRatio {
  readonly source: GraphClass | 'sampled' | 'search' | 'given';
  readonly n: number;
  readonly ratio: string;
  /** A graph with that ratio, unless the ratio is 1. */
  readonly graph6?: string;
}

/**
 * What some jobs found, as plain data. Adding evidence is associative and commutative, which is why
 * the report does not depend on workers, shards or interruptions.
 */
export interface Evidence {
  readonly tallies: Tallies;
  /** The smallest witness against each refuted claim. */
  readonly witnesses: Record<string, Witness>;
  /** What each demonstration measured. */
  readonly figures: Record<string, readonly string[]>;
  readonly census: CensusRow[];
  readonly ratios: WorstRatio[];
  readonly proofs: ProofResult[];
  readonly controls: ControlResult[];
  readonly audits: AuditResult[];
  /** The fingerprints of other code, whose work came in through a checkpoint. */
  readonly otherCode: string[];
  /** Never in a checkpoint: each run compiles the proofs afresh. */
  formal?: FormalResult;
}

export function noEvidence(): Evidence {
  return {
    tallies: {},
    witnesses: {},
    figures: {},
    census: [],
    ratios: [],
    proofs: [],
    controls: [],
    audits: [],
    otherCode: [],
  };
}

/** Adds `more` to `evidence`, and leaves `more` as it is. */
export function addEvidence(evidence: Evidence, more: Evidence): void {
  addTallies(evidence.tallies, more.tallies);
  for (const [claim, witness] of Object.entries(more.witnesses)) {
    addWitness(evidence, claim, witness);
  }
  Object.assign(evidence.figures, more.figures);
  for (const row of more.census) addCensus(evidence, row);
  for (const worst of more.ratios) addRatio(evidence, worst);
  evidence.proofs.push(...more.proofs);
  evidence.controls.push(...more.controls);
  evidence.formal ??= more.formal;
  evidence.audits.push(...more.audits);
  evidence.otherCode.push(...more.otherCode.filter((code) => !evidence.otherCode.includes(code)));
}

export function addWitness({ witnesses }: Evidence, claim: string, witness: Witness): void {
  witnesses[claim] = claim in witnesses ? smallerWitness(witnesses[claim], witness) : witness;
}

/** Moves an examiner's failures into the evidence, each shrunk. */
export function addFailures(evidence: Evidence, examiner: Examiner, runs?: number): void {
  for (const [claim, failure] of examiner.failures) {
    addWitness(evidence, claim, shrunkWitness(failure, examiner.trial, runs));
  }
  examiner.failures.clear();
}

export function addCensus({ census }: Evidence, more: CensusRow): void {
  const row = census.find((each) => each.class === more.class && each.n === more.n);
  if (row === undefined) census.push({ ...more });
  else addToRow(row, more);
}

/** graph6 grows with n², so larger graphs are not named. */
const LARGEST_NAMED = 200;

/** Notes the worst ratio on one graph. */
export function addRatioOf(
  evidence: Evidence,
  source: WorstRatio['source'],
  graph: Graph,
  ratio: string,
): void {
  const isNamed = ratio !== '1/1' && graph.order <= LARGEST_NAMED;
  addRatio(evidence, {
    source,
    n: graph.order,
    ratio,
    graph6: isNamed ? toGraph6(graph) : undefined,
  });
}

function addRatio({ ratios }: Evidence, worst: WorstRatio): void {
  const i = ratios.findIndex(({ source, n }) => source === worst.source && n === worst.n);
  if (i < 0) ratios.push(worst);
  else if (outranks(worst, ratios[i])) ratios[i] = worst;
}

function outranks(a: WorstRatio, b: WorstRatio): boolean {
  return a.ratio === b.ratio ? (a.graph6 ?? '') < (b.graph6 ?? '') : isWorse(a.ratio, b.ratio);
}
