/**
 * This folder is `tripath certify --formal`: the proof assistant Coq proves theorems about one
 * user's graph and *answer*. The answer is a partition of the vertices into paths of at most three
 * vertices, and it may assert more, such as a lower bound on the number of paths. Plain `certify`
 * checks the answer in TypeScript.
 *
 * `choose-claims.ts` decides which theorems to ask for, and `coq-files.ts` writes them in Coq. This
 * file has them compiled, and then *confirmed*, which checks that each theorem proves exactly its
 * statement and assumes nothing. The project's other Coq proofs go through the same code.
 *
 * A theorem is listed only if Coq proved it in this run. Everything else that the answer asserts is
 * listed as not checked by Coq. The only TypeScript that must be trusted is `coq-files.ts` and the
 * code that reads the user's files.
 */
import type { Certification, CheckId } from '../../../src/api/certify/certification';
import { numberSubmission } from '../../../src/api/certify/numbered-submission';
import type { NumberedSubmission } from '../../../src/api/certify/numbered-submission';
import { parseSubmission } from '../../../src/api/certify/schema';
import { Deadline } from '../../../src/exact/deadline';
import type { Graph } from '../../../src/graph/graph';
import type { LabelledGraph } from '../../../src/graph/labelled-graph';
import { counted } from '../../../src/graph/limits';
import { InputError } from '../../../src/input-error';
import { escapeInvisible } from '../../../src/printable';
import { Unfinished, withCoq } from '../coq';
import { compileProofs } from '../prove';
import type { DescribedTheorem } from '../result';
import { LIBRARY, readSources, shippedSources, withImports, type Sources } from '../sources';
import { chooseClaims } from './choose-claims';
import { coqFiles, coqVertex, theoremTexts } from './coq-files';
import type { AnswerClaims, AnswerTheorem } from './coq-files';

/** What Coq found about one answer. */
export interface CoqResult {
  /** The version of Coq, if Coq ran to the end. */
  readonly coq?: string;
  /** The hash of the project's Coq files that state theorems, if Coq ran to the end. */
  readonly digest?: string;
  readonly theorems: readonly DescribedTheorem[];
  /** Why Coq rejected a proof. */
  readonly faults: readonly string[];
  /** Why Coq could not finish, for example because it is not installed. */
  readonly unfinished: readonly string[];
}

/** The result of `certify`, with a verdict that also depends on Coq. */
export interface FormalCertification extends Certification {
  readonly formal: CoqResult & {
    /** The required checks that no theorem covers. Only the TypeScript checkers decided these. */
    readonly notChecked: readonly CheckId[];
  };
}

export interface FormalAnswerOptions {
  /**
   * The seconds allowed for finding vertex weights that prove a lower bound, if the answer asserts
   * a bound and lacks such weights.
   */
  readonly timeLimit: number;
  readonly signal?: AbortSignal;
  /** Called before Coq starts, with the files that let someone repeat the check without tripath. */
  readonly onFiles?: (files: ReadonlyMap<string, string>) => void;
}

/** The largest graph on which the check has been run. Coq's time and memory grow with the size. */
const LARGEST = { vertices: 50_000, edges: 150_000 };

/** Throws an InputError if the graph is too large for Coq. */
export function checkSizeForCoq({ order, size }: Graph): void {
  if (order <= LARGEST.vertices && size <= LARGEST.edges) return;
  throw new InputError(
    `--formal takes at most ${counted(LARGEST.vertices)} vertices and ${counted(LARGEST.edges)} ` +
      `edges, but the graph has ${counted(order)} and ${counted(size)}; ` +
      'without --formal, certify checks an answer of this size in TypeScript',
  );
}

/** Adds Coq's result to what the TypeScript checkers found about the same graph and answer. */
export async function certifyFormally(
  { graph, labels }: LabelledGraph,
  answer: unknown,
  certification: Certification,
  { timeLimit, signal, onFiles }: FormalAnswerOptions,
): Promise<FormalCertification> {
  const submission = numberSubmission(parseSubmission(answer), labels);
  const deadline = new Deadline(timeLimit, signal);
  // `claims` has the theorems to prove, and `bound`, the lower bound on the number of paths that
  // Coq is to prove. It is undefined if the paths are not a partition, and then Coq is not run.
  const claims = chooseClaims(graph, submission, certification.checks, deadline);
  let result: CoqResult = { theorems: [], faults: [], unfinished: [] };
  if (claims !== undefined) {
    onFiles?.(standaloneFiles(coqFiles(graph, claims), labels));
    result = await proveClaims(graph, claims, signal);
  }

  const covered = checksCovered(result, submission, claims?.bound ?? 0);
  const notChecked = certification.checks
    .filter(({ id, required }) => required && !covered[id])
    .map(({ id }) => id);
  let { verdict } = certification;
  if (result.faults.length > 0) verdict = 'fail';
  else if (result.unfinished.length > 0 && verdict === 'pass') verdict = 'incomplete';
  return { ...certification, verdict, formal: { ...result, notChecked } };
}

/** Has Coq prove the claims. No TypeScript checker is consulted. */
async function proveClaims(
  graph: Graph,
  claims: AnswerClaims,
  signal?: AbortSignal,
): Promise<CoqResult> {
  const request = { theorems: claims.theorems, generated: coqFiles(graph, claims) };
  const texts = theoremTexts(claims.bound);
  try {
    return await withCoq({ signal }, async (coq) => {
      const compiled = await compileProofs(coq, request);
      const confirmed = await compiled.confirm();
      const theorems = confirmed.proved.map((theorem) => {
        return { ...theorem, description: texts[theorem.name as AnswerTheorem].description };
      });
      const faults = [...compiled.faults, ...confirmed.faults];
      return { coq: coq.version, digest: compiled.digest, theorems, faults, unfinished: [] };
    });
  } catch (error) {
    if (!(error instanceof Unfinished)) throw error;
    return { theorems: [], faults: [], unfinished: [error.message] };
  }
}

/** For each check of `certify`, whether Coq proved the fact that it is about. */
function checksCovered(
  { theorems }: CoqResult,
  { lowerBound, ratio }: NumberedSubmission,
  bound: number,
): Partial<Record<CheckId, boolean>> {
  const isProved = (name: AnswerTheorem): boolean => theorems.some((each) => each.name === name);
  const coversBound = isProved('no_partition_is_below_bound') && (lowerBound ?? 0) <= bound;
  return {
    valid: isProved('answer_is_partition'),
    'fewest-singletons': isProved('answer_has_fewest_singletons'),
    // The barrier is a set of vertices that the answer supplies as evidence of the same fact: that
    // no partition has fewer singletons, which are paths of one vertex.
    singletonBarrier: isProved('answer_has_fewest_singletons'),
    // This theorem says that the answer has at most 13/9 times the fewest paths. Its proof checks
    // that no merge is left. A merge turns three paths of two vertices into two paths of three.
    'no-merge': isProved('answer_is_within_13_9'),
    weights: coversBound,
    lowerBound: coversBound,
    optimal: isProved('answer_is_optimal'),
    ratio: isProved('answer_is_optimal') || (ratio === '13/9' && isProved('answer_is_within_13_9')),
  };
}

/**
 * Every Coq file that the theorems need, a script that compiles them, and a table that gives the
 * user's name for each vertex number.
 */
function standaloneFiles(generated: Sources, labels: readonly string[]): Map<string, string> {
  const sources = new Map([...generated, ...readSources(shippedSources())]);
  const modules = [...withImports(sources, generated.keys())];
  const script = [
    '#!/bin/sh',
    '# Checks the theorems of GivenStatements.v. With Rocq, put "rocq compile" in place of "coqc".',
    'set -e',
    'cd "$(dirname "$0")"',
    ...modules.map((module) => `coqc -Q . ${LIBRARY} ${module}.v`),
  ];
  // Each label is written as a JSON string, so that a tab or a line end in it cannot break a row.
  const quoted = labels.map((label) => escapeInvisible(JSON.stringify(label)));
  const rows = quoted.map((label, v) => `${coqVertex(v)}\t${label}`);
  return new Map([
    ...modules.map((module): [string, string] => [`${module}.v`, sources.get(module) ?? '']),
    ['check.sh', `${script.join('\n')}\n`],
    ['labels.tsv', `${['number\tlabel', ...rows].join('\n')}\n`],
  ]);
}
