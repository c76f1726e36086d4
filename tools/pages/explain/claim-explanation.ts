/**
 * Implements `tripath explain --claim` and `--control`. It searches for a run of the paper's
 * algorithm in which a claim fails, as `tripath check` does, and explains that run step by step,
 * with the failure (the fault) inserted where it happens.
 *
 * - A claim is a mathematical statement with code that checks it.
 * - A control is a false claim or faulty code that we wrote on purpose, to show that the checks can
 *   fail. A `Suite` holds the claims to check and the control, if any.
 * - A legal run is any way of making the choices that the paper leaves open.
 * - A stage is the point in a run at which a claim is checked.
 * - Tokens are the units that the paper's proof passes from the algorithm's paths to optimal paths.
 *   A scheme is a set of rules for that.
 * - An aside is a step that is optional reading, and so comes at the end.
 */
import { Facts } from '../../../properties/claims/facts';
import { matchingMaximum } from '../../../properties/claims/matchings/matching-maximum';
import { onePass } from '../../../properties/claims/merges/one-pass';
import { partitionValid } from '../../../properties/claims/problem/partition-valid';
import { theorem1 } from '../../../properties/claims/singletons/theorem-1';
import { CONTROLS } from '../../../properties/controls/registry';
import type { Suite } from '../../../properties/drivers/tester';
import { GraphDriver } from '../../../properties/drivers/graph-driver';
import { examineSolverRun } from '../../../properties/drivers/some-runs';
import type { TestGraph } from '../../../properties/generators/test-graph';
import type { Optimum } from '../../../src/exact/optimum';
import type { LabelledGraph } from '../../../src/graph/labelled-graph';
import { Partition } from '../../../src/graph/partition';
import { countOf } from '../../../src/printable';
import type { Move } from '../../../src/solver/moves';
import { explainRun, graphStep, provedOptimal, runSteps, type Explanation } from './explanation';
import { FaultFinder, type Fault } from './fault-finder';
import { faultStep, isInAnalysis, placeOf } from './fault-steps';
import { GraphFormatter } from './graph-formatter';
import { optimumSteps } from './optimum-steps';
import { pictureOf } from './partition-steps';
import { OPEN_CHOICES, recordRun, REFERENCE_RUN, type ChosenRun, type RecordedRun } from './runs';
import { withAsidesLast, type ExplanationStep } from './step';

/** The inputs of `tripath check`, and optionally one particular run to check. */
export interface ClaimOptions {
  readonly subject: LabelledGraph & TestGraph;
  readonly suite: Suite;
  readonly seed: number;
  /** How many random runs to try if the graph has too many legal runs to try them all. */
  readonly samples?: number;
  /** A run to try before the others. */
  readonly run?: ChosenRun;
  /** Whether `run` is the only run to try. */
  readonly isOnlyRun?: boolean;
  /** Searches for an optimal partition. It is called only if one is needed. */
  readonly best: () => Promise<Optimum>;
}

/** The text of the steps assumes these claims, so a faulty solver is checked on them too. */
const ASSUMED_CLAIMS = [partitionValid, matchingMaximum, theorem1, onePass];

const CAUGHT = 'The checks have caught the control, as they should. The paper is not at fault.';
const STOP = 'The explanation stops here, because the later steps depend on this claim.';

/** The result of a search for a fault. */
interface SearchResult {
  readonly finder: FaultFinder;
  /** The runs that were tried, in words. */
  readonly tried: string;
  /** The run that was requested, if the result comes from checking that run alone. */
  readonly run?: ChosenRun;
}

/** Explains the run in which a claim fails or, if none fails, an ordinary run. */
export async function explainClaims(options: ClaimOptions): Promise<Explanation> {
  const { subject, suite } = options;
  const result = await search(options);
  const { fault } = result.finder;
  if (fault === undefined) return explainNoFault(options, result);
  const preface = [whatIsChecked(suite), ...(result.run?.preface ?? whichRun(fault))];
  const steps = [graphStep(subject.graph, preface), ...(await stepsWithFault(options, fault))];
  return { steps: withAsidesLast(steps), outcome: 'refuted' };
}

/** Explains an ordinary run, and adds a step that says what the search found for each claim. */
async function explainNoFault(options: ClaimOptions, result: SearchResult): Promise<Explanation> {
  const { subject, suite } = options;
  const shown = options.run ?? REFERENCE_RUN;
  const { steps, outcome, output } = explainRun(subject, await options.best(), {
    solver: suite.solver ?? shown.solver,
    preface: [whatIsChecked(suite), ...shown.preface],
    scheme: suite.scheme,
  });
  const verdicts = verdictsOf(result.finder);
  const last: ExplanationStep = {
    kind: 'no-fault',
    title: 'No fault was found',
    text: [`On this graph, the checks find no fault in ${result.tried}.`],
    items: verdicts.map(({ line }) => line),
    picture: pictureOf(output),
  };
  const isDecided = verdicts.every((verdict) => verdict.isDecided);
  return {
    steps: withAsidesLast([...steps, last]),
    outcome: outcome === 'holds' && !isDecided ? 'unfinished' : outcome,
  };
}

/**
 * A faulty solver has only its own run to check. Otherwise the search tries the requested run
 * first, then every legal run, and then random runs if there were too many to try them all.
 */
async function search(options: ClaimOptions): Promise<SearchResult> {
  const { subject, suite, seed, run } = options;
  // The checks use `Facts`, which finds some optima by itself, as on a small graph or a forest.
  // Only the other graphs need the slower search.
  const proved = async (): Promise<Partition | undefined> => {
    if (new Facts(subject.graph, { planted: subject.optimum }).optimum) return undefined;
    const { partition, optimal } = await options.best();
    return optimal ? partition : undefined;
  };
  const checkOneRun = async (one: Suite): Promise<SearchResult> => {
    const finder = new FaultFinder(one);
    examineSolverRun(finder, subject, seed, { proved: await proved() });
    return { finder, tried: 'this run', run };
  };
  if (suite.solver !== undefined) {
    const own = await checkOneRun(suite);
    if (own.finder.fault) return own;
    const assumed = await checkOneRun({ ...suite, claims: ASSUMED_CLAIMS });
    return assumed.finder.fault ? assumed : own;
  }
  const first = run && (await checkOneRun({ ...suite, solver: run.solver }));
  if (first && (first.finder.fault || options.isOnlyRun)) return first;

  const exhaustive = new FaultFinder(suite);
  const isComplete = new GraphDriver(exhaustive, seed).tryEveryRun(subject) !== undefined;
  // A fault has a `solver` if the run that leads to it could be rebuilt.
  if (isComplete || exhaustive.fault?.solver) return { finder: exhaustive, tried: 'any legal run' };
  const finder = new FaultFinder(suite);
  const driver = new GraphDriver(finder, seed, options.samples);
  driver.sample(subject, await proved());
  const tried = `our solver’s own run or in ${countOf(driver.runsFor(subject), 'random run')}`;
  // If only the unfinished search of all runs found a fault, the fault is shown without its run.
  return { finder: finder.fault || !exhaustive.fault ? finder : exhaustive, tried };
}

/** The steps of the run in which a claim fails, with an extra step for the fault. */
async function stepsWithFault(options: ClaimOptions, fault: Fault): Promise<ExplanationStep[]> {
  const { subject, suite } = options;
  const remarks = suite.control === undefined ? [] : [CAUGHT];
  if (fault.solver === undefined) return [faultStep(new GraphFormatter(subject), fault, remarks)];
  const run = recordRun(subject, fault.solver);
  // The run itself is still legal if the fault lies in a false claim or in the tokens. After any
  // other fault the later steps may be wrong, so the explanation stops at the fault.
  const isLegal = (suite.control !== undefined && !suite.solver) || isInAnalysis(fault);
  if (!isLegal) {
    return [...stepsBefore(fault, run), faultStep(run.format, fault, [...remarks, STOP])];
  }
  const best = fault.optimum ? provedOptimal(new Partition(fault.optimum)) : await options.best();
  const suspect = fault.stage === 'tokens' ? fault.defect.offending.at(0) : undefined;
  const steps = [...runSteps(run), ...optimumSteps(run, best, { scheme: suite.scheme, suspect })];
  return steps.toSpliced(placeOf(fault, steps), 0, faultStep(run.format, fault, remarks));
}

/** The steps that precede the fault, in a run that may have broken the paper's rules. */
function stepsBefore(fault: Fault, run: RecordedRun): ExplanationStep[] {
  // The iterations of Steps 3 and 4 that follow the fault may not even lead to a partition.
  let made = 0;
  const isIteration = ({ kind }: Move): boolean => kind === 'save' || kind === 'merge';
  const moves = run.moves.filter((move) => !isIteration(move) || ++made <= fault.iterations);
  const steps = runSteps({ ...run, moves, isLegal: false });
  const before = steps.slice(0, placeOf(fault, steps));
  // A barrier is a set of vertices that the solver returns as proof of a bound. If the checkers
  // rejected the solver's answer, its barriers prove nothing, so their steps are left out.
  return before.filter(({ kind }) => fault.stage !== 'answer' || !kind.endsWith('-barrier'));
}

function whatIsChecked({ control: id, claims }: Suite): string {
  const control = CONTROLS.find((each) => each.id === id);
  if (control === undefined) return `Claims to check: ${claims.map(({ id }) => id).join(', ')}.`;
  const flaw = `${control.kind === 'false claim' ? 'It says' : 'Its flaw'}: ${control.description}`;
  return `This run uses the control ${id}, a ${control.kind} that we wrote on purpose to show that the checks catch it. ${flaw}`;
}

/** The paragraph that says which run is explained. The solver's own run needs none. */
function whichRun({ isOwnRun, solver }: Fault): string[] {
  if (isOwnRun) return [];
  if (solver === undefined) return ['The run in which it fails is too long to retrace.'];
  return [`${OPEN_CHOICES} This is one in which the fault shows.`];
}

/**
 * A line of text for each claim, when none has failed. A claim is said to hold only if its premise
 * was true at least once.
 */
function verdictsOf(finder: FaultFinder): { line: string; isDecided: boolean }[] {
  // `kinds` counts the checks in which the premise was true, and `undecided` those with no result.
  const tallies = finder.drainInto({}, 'sampled');
  return finder.suite.claims.map(({ id, checks }) => {
    const { kinds = {}, undecided = {} } = tallies[id] ?? {};
    const [why] = Object.keys(undecided);
    if (why !== undefined) return { isDecided: false, line: `${id}: undecided, since ${why}` };
    if (Object.keys(kinds).length > 0) return { isDecided: true, line: `${id}: holds` };
    const whyUntested = checks ? 'its premise is never met' : 'it is not about a given graph';
    return { isDecided: true, line: `${id}: ${whyUntested}` };
  });
}
