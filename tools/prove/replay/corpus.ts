/**
 * Records runs of APPROX, the approximation algorithm that this project implements, which
 * partitions a graph's vertices into few paths of at most three vertices. Each run becomes a term
 * (an expression) for the proof assistant Coq to compute. `replay.ts` then has Coq check whether
 * each run is *legal*, which means that it follows Coq's definition of the four steps of APPROX.
 * The term includes a *certificate*, which is data from which Coq can check without a search that a
 * step went as far as it could, for example that the matching of Step 1 is maximum.
 *
 * The runs have three sources:
 *
 * - The *explorer* tries every choice that APPROX allows, on small graphs.
 * - The *reference solver* is our ordinary implementation of APPROX.
 * - The *faulty solvers* each have a deliberate mistake in one step, so Coq must reject their runs.
 */
import fc from 'fast-check';
import { enumerateGraphs } from '../../../exhaustive/graph-enum';
import { FAULTY_SOLVERS } from '../../../properties/controls/faulty-solvers';
import * as families from '../../../properties/generators/families';
import {
  SAMPLED_FAMILIES,
  type SampledFamilyName,
} from '../../../properties/generators/sampled-families';
import { tightForOptimum } from '../../../properties/generators/tight-for-optimum';
import { searchWorstCase } from '../../../properties/generators/worst-case-search';
import { toGraph6 } from '../../../src/graph/graph6';
import type { Graph } from '../../../src/graph/graph';
import { approx } from '../../../src/solver/approx';
import type { MoveKind } from '../result';
import { movesIn, outputOf, recordExplorer, recordSolver, type Recording } from './recording';
import { objectionTerm, rejectedStepTerm, type AlgorithmStep } from './terms';

/** One run for Coq to check, with the facts that the report needs about it. */
export interface Question {
  /** `explorer`, `reference`, or the id of a faulty solver. */
  readonly by: string;
  readonly graph6: string;
  readonly order: number;
  /**
   * The kinds of move that the run uses. A *move* is one operation within a step, such as enlarging
   * the matching along an augmenting path. Every kind must occur in some accepted run.
   */
  readonly moves: readonly MoveKind[];
  /**
   * The run as a Coq term, whose value is a list of numbers. The first number is the step that Coq
   * rejects, or 0 if Coq accepts the run. A rejection alone does not prove the run illegal, since
   * it may be our certificate for that step that is wrong. So a faulty run has a second number,
   * which is 1 if Coq has also checked evidence that the step is wrong.
   */
  readonly term: string;
}

export interface Corpus {
  readonly questions: readonly Question[];
  /** The size of the largest explored graph, and the numbers of explored graphs and outputs. */
  readonly explored: { maxOrder: number; graphs: number; outputs: number };
  /** Each faulty solver, with the step that is wrong in it. */
  readonly faulty: readonly { readonly solver: string; readonly step: AlgorithmStep }[];
}

/** The explorer is run on every graph with at most this many vertices. */
const LARGEST_EXPLORED = 6;
/**
 * For each k up to this, `tightForOptimum` builds a graph whose best partition has k paths and on
 * which APPROX can return ⌊13k/9⌋, the most possible. That construction repeats with period 9, so
 * this covers two periods.
 */
const LARGEST_OPTIMUM = 18;
/**
 * The graphs `nestedBlossoms`, `savingChain` and `bottleneck`, which are hard for Step 1 or 3, are
 * built at the sizes 1 to this. That is large enough for every kind of move to occur.
 */
const LARGEST_SCALE = 8;
const SAMPLES_PER_FAMILY = 12;
const RUNS_PER_FAULTY_SOLVER = 3;
/** A faulty solver makes a mistake within a few dozen samples, so no seed should reach this. */
const MAX_SAMPLES = 5000;
/** A faulty solver that needs no random graphs makes its mistake on this many vertices or fewer. */
const LARGEST_FOR_FAULTY = 8;

const FAULTY: Corpus['faulty'] = [
  { solver: 'greedy-matching', step: 1 },
  { solver: 'no-blossoms', step: 1 },
  { solver: 'greedy-attachments', step: 2 },
  { solver: 'no-step-3', step: 3 },
  { solver: 'step-3-depth-1', step: 3 },
  { solver: 'step-3-depth-2', step: 3 },
  { solver: 'step-3-depth-4', step: 3 },
  { solver: 'step-3-one-end', step: 3 },
  { solver: 'step-3-gives-up', step: 3 },
  { solver: 'no-step-4', step: 4 },
  { solver: 'step-4-first-neighbour', step: 4 },
  { solver: 'step-4-same-path', step: 4 },
];

/** Records all the runs. The seed chooses the random graphs. */
export default function gatherCorpus(seed: number): Corpus {
  const explored = { maxOrder: LARGEST_EXPLORED, graphs: 0, outputs: 0 };
  const questions: Question[] = [];
  for (const graph of smallGraphs(LARGEST_EXPLORED)) {
    const { runs, outputs } = recordExplorer(graph);
    const reached = new Set(runs.map(outputOf));
    if (![...outputs].every((output) => reached.has(output))) {
      throw new Error(`the explorer shows no run to one of its outputs on ${toGraph6(graph)}`);
    }
    explored.graphs++;
    explored.outputs += outputs.size;
    questions.push(...runs.map((run) => question('explorer', run)));
  }
  for (const graph of largerGraphs(seed)) {
    questions.push(question('reference', recordSolver(graph, approx)));
  }
  for (const { solver, step } of FAULTY) questions.push(...faultyRuns(solver, step, seed));
  return { questions, explored, faulty: FAULTY };
}

/**
 * Turns a run into a question. A run that should be illegal comes with an `objection`, a term that
 * checks the evidence that one of its steps is wrong.
 */
export function question(by: string, recording: Recording, objection?: string): Question {
  const { graph } = recording;
  const terms = [rejectedStepTerm(recording), ...(objection === undefined ? [] : [objection])];
  const term = `[${terms.join('; ')}]`;
  return { by, graph6: toGraph6(graph), order: graph.order, moves: movesIn(recording), term };
}

function* smallGraphs(maxOrder: number): Generator<Graph> {
  for (let order = 1; order <= maxOrder; order++) yield* enumerateGraphs({ order });
}

/**
 * The graphs for the reference solver. The fixed graphs among them make it use every kind of move,
 * whatever the seed.
 */
function largerGraphs(seed: number): Graph[] {
  const { bottleneck, nestedBlossoms, range, savingChain } = families;
  const scales = range(LARGEST_SCALE).map((i) => i + 1);
  const testGraphs = [
    ...range(LARGEST_OPTIMUM).map((i) => tightForOptimum(i + 1)),
    ...searchWorstCase(seed),
    ...scales.flatMap((scale) => [nestedBlossoms(scale), savingChain(scale), bottleneck(scale)]),
    ...Object.values(SAMPLED_FAMILIES).flatMap((family) =>
      fc.sample(family, { seed, numRuns: SAMPLES_PER_FAMILY, unbiased: true }),
    ),
  ];
  return testGraphs.map(({ graph }) => graph);
}

function* sampledGraphs(family: SampledFamilyName, seed: number): Generator<Graph> {
  for (let done = 0; done < MAX_SAMPLES; done += SAMPLES_PER_FAMILY) {
    const options = { seed: seed + done, numRuns: SAMPLES_PER_FAMILY, unbiased: true };
    yield* fc.sample(SAMPLED_FAMILIES[family], options).map(({ graph }) => graph);
  }
}

/**
 * The first few illegal runs of a faulty solver. Its `driver` names the source of graphs that is
 * known to expose its mistake. If that is not a family of random graphs, small graphs are used.
 */
function faultyRuns(id: string, step: AlgorithmStep, seed: number): Question[] {
  const { solver, driver } = FAULTY_SOLVERS.find((control) => control.id === id) ?? {};
  // The replay reports a fault for a faulty solver that has no runs.
  if (solver === undefined || driver === undefined) return [];
  const family = driver in SAMPLED_FAMILIES ? (driver as SampledFamilyName) : undefined;
  const graphs = family ? sampledGraphs(family, seed) : smallGraphs(LARGEST_FOR_FAULTY);
  const questions: Question[] = [];
  for (const graph of graphs) {
    const recording = recordSolver(graph, solver);
    const objection = objectionTerm(recording, step);
    if (objection !== undefined) questions.push(question(id, recording, objection));
    if (questions.length === RUNS_PER_FAULTY_SOLVER) break;
  }
  return questions;
}
