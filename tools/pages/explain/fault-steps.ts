/**
 * Builds the step of an explanation that presents a fault, and finds where it belongs among the
 * steps of the run. A fault is the failure of a claim, a mathematical statement with code that
 * checks it. Q is the algorithm's partition into paths, and Q* is an optimal one.
 *
 * A stage is the point in a run at which a claim is checked. For example, `outputOfA` is the end of
 * Step 3, which removes singletons (paths of one vertex) along alternating paths called saving
 * paths. `output` is the finished Q, and `answer` is Q with the solver's certificates. At
 * `comparison`, the sizes of Q and Q* are compared. At `tokens`, the claim checks how much each
 * two-vertex path of Q is charged to the paths of Q*, as in the paper's proof of its ratio.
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
 * shown. A `barrier` step presents the set of vertices that proves the result of that stage
 * optimal.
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
export function isInAnalysis({ stage }: Fault): boolean {
  return stage === 'tokens' || stage === 'comparison';
}

/**
 * The index at which the fault is inserted among the steps of the explanation. `iterations` is the
 * number of changes that the algorithm had made to its first partition when the check failed.
 */
export function placeOf({ stage, iterations }: Fault, steps: readonly ExplanationStep[]): number {
  const kinds = steps.map(({ kind }) => kind);
  if (stage === undefined || stage === 'comparison') return steps.length;
  // The step with the total charge on each path of Q* is missing if no optimum was proved.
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
  // A fault within the run is clearer without the optimum, unless the check names no path.
  const optimum = isInAnalysis(fault) || defect.offending.length === 0 ? fault.optimum : undefined;
  // If the solver's matching is too small, a larger one is shown in place of the offending paths.
  const maximum = stage === 'matching' ? maximumMatching(format.graph).matching : [];
  const larger = maximum.length > paths.length ? maximum : undefined;
  const offending = larger ? [] : defect.offending;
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
