/**
 * Presents a fault, which is the failure of a claim (a mathematical statement with code that checks
 * it), within the explanation of a run. The explanation is a list of steps, each with text and a
 * picture. This file builds the step for the fault, and finds its place in that list.
 *
 * The algorithm builds a partition Q into paths, and Q* is an optimal one. A stage is the point in
 * a run at which a claim is checked. This file treats these stages specially:
 *
 * - `matching` follows the search for a maximum matching, with which the algorithm begins.
 * - `outputOfA` follows the removal of singletons (paths of one vertex), each along an alternating
 *   path called a saving path. The paper calls that phase Step 3.
 * - `output` has the finished Q. `answer` has it too, with the solver's proofs that the matching is
 *   maximum and the singletons are fewest.
 * - `comparison` compares the sizes of Q and Q*.
 * - `tokens` checks the paper's counting argument, in which each two-vertex path of Q divides one
 *   unit among the paths of Q*.
 */
import type { Stage } from '../../../properties/legal-runs/stages';
import type { Graph } from '../../../src/graph/graph';
import { Partition, type Path } from '../../../src/graph/partition';
import { maximumMatching } from '../../../src/solver/step-1-matching';
import { saveSingletons } from '../../../src/solver/step-3-save';
import { partitionLayers } from '../draw/content';
import { OUTSIDE_A_RUN, type Fault } from './fault-finder';
import type { GraphFormatter } from './graph-formatter';
import type { ExplanationStep, StepKind } from './step';

/**
 * For each stage that occurs once in a run, the step of the explanation before which its fault is
 * shown. The steps `matching-barrier` and `singleton-barrier` each present a set of vertices that
 * proves the result of that stage optimal.
 */
const NEXT_STEP: Partial<Record<Stage, StepKind>> = {
  matching: 'matching-barrier',
  outputOfA: 'singleton-barrier',
  output: 'output',
  answer: 'output',
};

/**
 * The name for a fault's paths, at the stages when they are not the whole partition Q.
 * `OUTSIDE_A_RUN` has the names for claims that are not checked during a run of the algorithm.
 */
const PATH_NAMES: Partial<Record<Stage, string>> = {
  ...OUTSIDE_A_RUN,
  matching: 'the matching',
  tokens: '2-paths of Q',
};

/** Whether the fault appears only when the output Q is compared with an optimum. */
export function isInComparison({ stage }: Fault): boolean {
  return stage === 'tokens' || stage === 'comparison';
}

/**
 * The index at which the fault is inserted among the steps of the explanation. `iterations` is the
 * number of changes that the algorithm had made to its first partition when the check failed.
 */
export function placeOf({ stage, iterations }: Fault, steps: readonly ExplanationStep[]): number {
  const kinds = steps.map(({ kind }) => kind);
  // A fault has no stage if the solver threw an exception.
  if (stage === undefined || stage === 'comparison') return steps.length;
  // The step that says what each path of Q* receives is missing if no optimum was proved.
  const totals = kinds.indexOf('token-totals');
  if (stage === 'tokens') return totals < 0 ? steps.length : totals + 1;
  const next = NEXT_STEP[stage];
  if (next !== undefined) return kinds.indexOf(next);
  // `attach` shows the first partition, and each `saved` or `merged` shows it after one more
  // change. So `ends[k]` is the index of the step that shows the partition after k changes.
  const ends = kinds.flatMap((kind, i) => (['attach', 'saved', 'merged'].includes(kind) ? i : []));
  return ends[Math.min(iterations, ends.length - 1)] + 1;
}

/** The step that shows the fault. `remarks` are paragraphs to follow the check's own reason. */
export function faultStep(
  format: GraphFormatter,
  fault: Fault,
  remarks: string[],
): ExplanationStep {
  const { claim, defect, stage, paths = [] } = fault;
  const name = (stage && PATH_NAMES[stage]) ?? 'Q';
  const missed = missedSavingPath(format.graph, fault);
  // Q* is shown only if the claim is about it, or if the check names no offending path to show.
  const showsOptimum = isInComparison(fault) || defect.offending.length === 0;
  const optimum = showsOptimum ? fault.optimum : undefined;
  // If the solver's matching is too small, a larger one is shown in place of the offending paths.
  const maximum = stage === 'matching' ? maximumMatching(format.graph).matching : [];
  const larger = maximum.length > paths.length ? maximum : undefined;
  const offending = larger ? [] : defect.offending;
  // A picture has layers, and `names` has their names in its legend. The layer `paths` is solid.
  // The layer `optimum` is dashed, and shows what to compare it with: Q* or the larger matching.
  const names = {
    paths: name,
    optimum: larger ? 'a maximum matching' : 'Q*',
    highlight: missed ? 'saving path' : 'at fault',
    offending: 'at fault',
  };
  const layers = { ...partitionLayers(paths, offending), optimum: larger ?? optimum, names };
  return {
    kind: 'fault',
    title: `The fault: ${claim.id} fails`,
    text: [`The claim: ${claim.statement}`, `What the check finds: ${defect.reason}.`, ...remarks],
    items: [
      offending.length > 0 && `at fault: ${format.paths(offending)}`,
      missed && `a saving path that is left: ${format.path(missed)}`,
      paths.length > 0 && `${name}: ${format.paths(paths)}`,
      larger && `a maximum matching: ${format.paths(larger)}`,
      optimum && `Q*: ${format.paths(optimum)}`,
    ].filter((item) => typeof item === 'string'),
    picture: missed ? { ...layers, highlight: [missed] } : layers,
    refutes: true,
  };
}

/**
 * If a faulty Step 3 stopped too early, finds a path along which it could have saved a singleton.
 */
function missedSavingPath(graph: Graph, { stage, paths = [] }: Fault): Path | undefined {
  if (stage !== 'outputOfA') return undefined;
  const found: Path[] = [];
  saveSingletons(graph, new Partition(paths), (move) => {
    if (move.kind === 'save') found.push(move.savingPath);
  });
  return found.at(0);
}
