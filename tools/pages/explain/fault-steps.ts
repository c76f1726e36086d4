/** The step that shows a claim failing, and its place among the other steps. */
import type { Moment } from '../../../properties/legal-runs/moments';
import type { Graph } from '../../../src/graph/graph';
import { Partition, type Path } from '../../../src/graph/partition';
import { maximumMatching } from '../../../src/solver/step-1-matching';
import { saveSingletons } from '../../../src/solver/step-3-save';
import type { ShownFault } from './fault-finder';
import type { Narrator } from './narrator';
import { step, type StoryStep, type StepKind } from './step';

/** The step that comes next after each moment that a run has only once. */
const NEXT_STEP: Partial<Record<Moment, StepKind>> = {
  matching: 'matching-barrier',
  outputOfA: 'singleton-barrier',
  output: 'output',
  answer: 'output',
};

/** Whether the fault shows only once Q is set against an optimum. */
export function isInAnalysis({ moment }: ShownFault): boolean {
  return moment === 'ledger' || moment === 'comparison';
}

/** How many of the steps come before the fault. */
export function placeOf({ moment, iterations }: ShownFault, steps: readonly StoryStep[]): number {
  const kinds = steps.map(({ kind }) => kind);
  if (moment === undefined || moment === 'comparison') return steps.length;
  if (moment === 'ledger') return kinds.indexOf('receipts') + 1 || steps.length;
  const next = NEXT_STEP[moment];
  if (next !== undefined) return kinds.indexOf(next);
  const ends = kinds.flatMap((kind, i) => (['attach', 'saved', 'merged'].includes(kind) ? i : []));
  return ends[Math.min(iterations, ends.length - 1)] + 1;
}

/** `remarks` follow what the check finds. */
export function faultStep(say: Narrator, fault: ShownFault, remarks: readonly string[]): StoryStep {
  const { claim, defect, moment, paths = [] } = fault;
  const isMatching = moment === 'matching';
  const name = isMatching ? 'the matching' : moment === 'ledger' ? '2-paths of Q' : 'Q';
  const missed = missedSavingPath(say.graph, fault);
  // The optimum would only clutter a fault of the first three steps.
  const optimum = isInAnalysis(fault) || defect.offending.length === 0 ? fault.optimum : undefined;
  const larger = isMatching ? maximumMatching(say.graph).matching : [];
  const better = larger.length > paths.length ? larger : undefined;
  const offending = better ? [] : defect.offending;
  return step({
    kind: 'fault',
    title: `The fault: ${claim.id} fails`,
    text: [`The claim: ${claim.statement}`, `What the check finds: ${defect.reason}.`, ...remarks],
    items: [
      offending.length > 0 && `at fault: ${say.paths(offending)}`,
      missed && `a saving path that is left: ${say.path(missed)}`,
      paths.length > 0 && `${name}: ${say.paths(paths)}`,
      better && `a maximum matching: ${say.paths(better)}`,
      optimum && `Q*: ${say.paths(optimum)}`,
    ].filter((item) => typeof item === 'string'),
    scene: {
      paths,
      optimum: better ?? optimum,
      singletons: paths.filter(({ length }) => length === 1).flat(),
      highlight: missed ? [missed] : offending.filter(({ length }) => length > 1),
      offending: offending.filter(({ length }) => length === 1).flat(),
      names: {
        paths: name,
        optimum: better ? 'a maximum matching' : 'Q*',
        highlight: missed ? 'saving path' : 'at fault',
        offending: 'at fault',
      },
    },
    refutes: true,
  });
}

/** A saving path that Step 3 should not have left. */
function missedSavingPath(graph: Graph, { moment, paths = [] }: ShownFault): Path | undefined {
  if (moment !== 'outputOfA') return undefined;
  const found: Path[] = [];
  saveSingletons(graph, new Partition(paths), (move) => {
    if (move.kind === 'save') found.push(move.savingPath);
  });
  return found.at(0);
}
