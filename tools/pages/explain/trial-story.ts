/** The story of a witness: the run in which a claim or a control fails, with the fault in its place. */
import { Facts } from '../../../properties/claims/facts';
import { matchingMaximum } from '../../../properties/claims/matchings/matching-maximum';
import { onePass } from '../../../properties/claims/merges/one-pass';
import { partitionValid } from '../../../properties/claims/problem/partition-valid';
import { theorem1 } from '../../../properties/claims/singletons/theorem-1';
import { CONTROLS } from '../../../properties/controls/registry';
import type { Trial } from '../../../properties/drivers/examiner';
import { GraphDriver } from '../../../properties/drivers/graph-driver';
import { examineSolverRun } from '../../../properties/drivers/some-runs';
import type { Specimen } from '../../../properties/generators/specimen';
import type { Optimum } from '../../../src/exact/optimum';
import type { LabelledGraph } from '../../../src/graph/labelled-graph';
import { Partition } from '../../../src/graph/partition';
import { countOf } from '../../../src/printable';
import type { Move } from '../../../src/solver/moves';
import { FaultFinder, type ShownFault } from './fault-finder';
import { faultStep, isInAnalysis, placeOf } from './fault-steps';
import { Narrator } from './narrator';
import { OPEN_CHOICES, REFERENCE_RUN, type ChosenRun } from './runs';
import { step, type StoryStep } from './step';
import { analysisSteps, graphStep, provedOptimal, runSteps } from './story';
import { storyAgainst, type Story } from './story';

/** What `tripath check` is given, and perhaps one run to look at. */
export interface TrialStoryOptions {
  readonly subject: LabelledGraph & Specimen;
  readonly trial: Trial;
  readonly seed: number;
  /** Random runs, where not all can be followed. */
  readonly samples?: number;
  /** A run to try before the others. */
  readonly run?: ChosenRun;
  /** Whether to try no run but that one. */
  readonly isOnlyRun?: boolean;
  /** The exact search, which is made only if it is needed. */
  readonly best: () => Promise<Optimum>;
}

/** What the other steps say of any run. A faulty solver is held to these as well. */
const PROMISES = [partitionValid, matchingMaximum, theorem1, onePass];

const CAUGHT = 'So the control is caught, as it should be. This is no fault of the paper.';
const STOP = 'The story stops here, since all that follows would rest on this claim.';

/** What a search for a fault came to. */
interface Searched {
  readonly finder: FaultFinder;
  /** The runs that were tried, in words. */
  readonly tried: string;
  /** The run of the fault, if it was tried by itself. */
  readonly run?: ChosenRun;
}

export async function tellTrial(hearing: TrialStoryOptions): Promise<Story> {
  const { subject, trial } = hearing;
  const { finder, tried, run } = await search(hearing);
  const { fault } = finder;
  if (fault !== undefined) return storyOfFault(hearing, fault, run);
  const told = hearing.run ?? REFERENCE_RUN;
  const story = storyAgainst(subject, await hearing.best(), {
    solver: trial.solver ?? told.solver,
    preface: [...onTrial(trial), ...told.preface],
    scheme: trial.scheme,
  });
  const { last, isDecided } = noFaultStep(finder, tried, story.steps[story.steps.length - 1]);
  const outcome = story.outcome === 'holds' && !isDecided ? 'unfinished' : story.outcome;
  return { ...story, steps: [...story.steps, last], outcome };
}

async function search({
  subject,
  trial,
  seed,
  run,
  ...hearing
}: TrialStoryOptions): Promise<Searched> {
  const proved = async (): Promise<Partition | undefined> => {
    if (new Facts(subject.graph, { planted: subject.optimum }).optimum) return undefined;
    const { partition, optimal } = await hearing.best();
    return optimal ? partition : undefined;
  };
  const tryOne = async (one: Trial): Promise<Searched> => {
    const finder = new FaultFinder(one);
    examineSolverRun(finder, subject, seed, { proved: await proved() });
    return { finder, tried: 'this run', run };
  };
  if (trial.solver !== undefined) {
    const own = await tryOne(trial);
    const other = own.finder.fault ? own : await tryOne({ ...trial, claims: PROMISES });
    return other.finder.fault ? other : own;
  }
  const first = run && (await tryOne({ ...trial, solver: run.solver }));
  if (first && (first.finder.fault || hearing.isOnlyRun)) return first;

  const explorer = new FaultFinder(trial);
  const isExplored = new GraphDriver(explorer, seed).tryEveryRun(subject) !== undefined;
  if (isExplored || explorer.fault?.solver) return { finder: explorer, tried: 'any legal run' };
  const finder = new FaultFinder(trial);
  const driver = new GraphDriver(finder, seed, hearing.samples);
  driver.sample(subject, await proved());
  const tried = `the reference solver’s run or in ${countOf(driver.runsFor(subject), 'random run')}`;
  // An exploration that is cut short may leave a fault without the way to it.
  return { finder: finder.fault || !explorer.fault ? finder : explorer, tried };
}

async function storyOfFault(
  hearing: TrialStoryOptions,
  fault: ShownFault,
  run?: ChosenRun,
): Promise<Story> {
  const { subject, trial } = hearing;
  const say = new Narrator(subject);
  const preface = [...onTrial(trial), ...(run?.preface ?? whichRun(fault))];
  const opening = graphStep(subject.graph, preface);
  const remarks = trial.control === undefined ? [] : [CAUGHT];
  if (fault.solver === undefined) {
    return { steps: [opening, faultStep(say, fault, remarks)], outcome: 'refuted' };
  }
  // A false claim and a faulty scheme leave the run legal. After any other fault, little is sure.
  const isSound = (trial.control !== undefined && !trial.solver) || isInAnalysis(fault);
  const moves: Move[] = [];
  const solution = fault.solver(subject.graph, (move) => moves.push(move));
  const steps = [
    opening,
    ...runSteps(say, solution, isSound ? moves : upTo(fault, moves), isSound),
  ];
  if (isSound) {
    const best = fault.optimum ? provedOptimal(new Partition(fault.optimum)) : await hearing.best();
    const suspect = fault.moment === 'ledger' ? fault.defect.offending.at(0) : undefined;
    steps.push(...analysisSteps(say, solution.partition, best, { scheme: trial.scheme, suspect }));
  }
  const place = placeOf(fault, steps);
  const isCertified = ({ kind }: StoryStep): boolean =>
    isSound || fault.moment !== 'answer' || !kind.endsWith('-barrier');
  return {
    steps: [
      ...steps.slice(0, place).filter(isCertified),
      faultStep(say, fault, isSound ? remarks : [...remarks, STOP]),
      ...(isSound ? steps.slice(place) : []),
    ],
    outcome: 'refuted',
  };
}

/** The moves that are made before the fault. Later ones may not even lead to a partition. */
function upTo({ iterations }: ShownFault, moves: readonly Move[]): Move[] {
  let made = 0;
  return moves.filter(({ kind }) => (kind !== 'save' && kind !== 'merge') || ++made <= iterations);
}

function onTrial({ control: id, claims }: Trial): string[] {
  const control = CONTROLS.find((each) => each.id === id);
  if (control === undefined) return [`On trial: ${claims.map((claim) => claim.id).join(', ')}.`];
  return [
    `On trial is the control ${id}: a ${control.kind}, put in on purpose to see that the checks catch it. ` +
      `${control.kind === 'false claim' ? 'It says' : 'Its flaw'}: ${control.description}`,
  ];
}

function whichRun({ isOwnRun, solver }: ShownFault): string[] {
  if (isOwnRun) return [];
  if (solver === undefined) return ['The run in which it fails is too long to retrace.'];
  return [`${OPEN_CHOICES} This is one in which the fault shows.`];
}

/** Says no more than the search found: a premise that was never met is no pass. */
function noFaultStep(
  finder: FaultFinder,
  tried: string,
  { scene }: StoryStep,
): { last: StoryStep; isDecided: boolean } {
  const tallies = finder.drainInto({}, 'sampled');
  const results = finder.trial.claims.map(({ id, checks }) => {
    const { kinds = {}, undecided = {} } = tallies[id] ?? {};
    const [why] = Object.keys(undecided);
    if (why !== undefined) return { isDecided: false, line: `${id}: undecided, since ${why}` };
    const idle = checks ? 'its premise is never met' : 'it is not about a given graph';
    return { isDecided: true, line: `${id}: ${Object.keys(kinds).length > 0 ? 'holds' : idle}` };
  });
  const last = step({
    kind: 'no-fault',
    title: 'No fault shows',
    text: [`On this graph, the checks find no fault in ${tried}.`],
    items: results.map(({ line }) => line),
    scene,
  });
  return { last, isDecided: results.every(({ isDecided }) => isDecided) };
}
