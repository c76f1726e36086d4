/**
 * Evidence is what some jobs found when they checked claims (mathematical statements), as plain
 * data that can pass between threads and be stored in a file. Each job returns its own evidence,
 * and `addEvidence` joins two sets of it. A witness is a graph on which a claim failed.
 *
 * Joining is associative and commutative, apart from the order of the lists, which the report
 * sorts. The report therefore does not depend on how the jobs were divided among threads or
 * processes, or on interruptions. A new field must keep this property, and must be added to
 * `tools/gate/storage/stored.ts`.
 */
import type { ClaimTester } from '../../properties/drivers/tester';
import { addTallies, type Tallies } from '../../properties/drivers/tally';
import { shrunkWitness, smallerWitness, type Witness } from '../../properties/drivers/witness';
import type { ProofResult } from '../../properties/case-analysis/registry';
import { toGraph6 } from '../../src/graph/graph6';
import type { Graph } from '../../src/graph/graph';
import { addToRow, isWorse, type CensusRow } from '../../exhaustive/census';
import type { GraphClass } from '../../exhaustive/graph-enum';
import type { AuditResult } from './audit';
import type { FormalResult } from '../prove/result';

/**
 * The outcome of a control: a deliberate error that `tripath verify` must catch. `kind` says what
 * is wrong, such as "false claim" or "faulty solver". `driver` names the graphs among which a
 * counterexample was sought.
 */
export interface ControlResult extends Record<'id' | 'kind' | 'description' | 'driver', string> {
  /** The id of the claim that has to fail. */
  readonly claim: string;
  readonly caught: boolean;
  readonly witness?: Witness;
}

/**
 * All graphs of a class, random graphs, the search for graphs with a high ratio, or the user's
 * graphs.
 */
type Source = GraphClass | 'sampled' | 'search' | 'given';

/**
 * The worst ratio of the number of paths that the partitioning algorithm returns to the fewest
 * possible, among the graphs of one source with n vertices.
 */
export interface WorstRatio {
  readonly source: Source;
  readonly n: number;
  readonly ratio: string;
  /** A graph with that ratio in graph6 format, unless the ratio is 1 or the graph is large. */
  readonly graph6?: string;
}

/** All that some jobs found. */
export interface Evidence {
  /** For each claim, how often it was checked, and in which cases. */
  readonly tallies: Tallies;
  /** For each refuted claim, the smallest graph on which it failed. */
  readonly witnesses: Record<string, Witness>;
  /** For each claim that supplies its own test graphs, its measurements, as lines of text. */
  readonly figures: Record<string, readonly string[]>;
  /** For each class and order whose graphs were all examined, their number and their totals. */
  readonly census: CensusRow[];
  readonly ratios: WorstRatio[];
  /** The outcomes of the proofs that our TypeScript does by going through finitely many cases. */
  readonly proofs: ProofResult[];
  readonly controls: ControlResult[];
  /** The outcomes of the tests of our own code. */
  readonly audits: AuditResult[];
  /** The hashes of other versions of the code whose work was resumed from a checkpoint. */
  readonly otherCode: string[];
  /**
   * What Coq checked. A checkpoint never holds this, because each run compiles the proofs again.
   */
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

function addWitness({ witnesses }: Evidence, claim: string, witness: Witness): void {
  witnesses[claim] = claim in witnesses ? smallerWitness(witnesses[claim], witness) : witness;
}

/**
 * Moves the failures that a tester (the object that applies the claims to each graph) has
 * collected into the evidence. Each failing graph is first reduced to a smaller one that still
 * fails, if possible. `runs` is the number of random runs on each graph, if the user chose one.
 */
export function addFailures(evidence: Evidence, tester: ClaimTester, runs?: number): void {
  for (const [claim, failure] of tester.failures) {
    addWitness(evidence, claim, shrunkWitness(failure, tester.suite, runs));
  }
  tester.failures.clear();
}

export function addCensus({ census }: Evidence, more: CensusRow): void {
  const row = census.find((each) => each.class === more.class && each.n === more.n);
  if (row === undefined) census.push({ ...more });
  else addToRow(row, more);
}

/**
 * The length of graph6 grows with n², so a ratio on a larger graph is recorded without its graph.
 */
const MAX_RECORDED_ORDER = 200;

/** Records the worst ratio on one graph, unless its source and order already have a worse one. */
export function addRatioOf(evidence: Evidence, source: Source, graph: Graph, ratio: string): void {
  const recordsGraph = ratio !== '1/1' && graph.order <= MAX_RECORDED_ORDER;
  const graph6 = recordsGraph ? toGraph6(graph) : undefined;
  addRatio(evidence, { source, n: graph.order, ratio, graph6 });
}

function addRatio({ ratios }: Evidence, worst: WorstRatio): void {
  const i = ratios.findIndex(({ source, n }) => source === worst.source && n === worst.n);
  if (i < 0) ratios.push(worst);
  else if (shouldReplace(worst, ratios[i])) ratios[i] = worst;
}

/** Equal ratios are ordered by their graphs, so the result does not depend on which came first. */
function shouldReplace(a: WorstRatio, b: WorstRatio): boolean {
  return a.ratio === b.ratio ? (a.graph6 ?? '') < (b.graph6 ?? '') : isWorse(a.ratio, b.ratio);
}
