/**
 * Implements `tripath explain --claim` and `--control`. It searches for a run of the paper's
 * algorithm in which a claim fails, as `tripath check` does, and explains that run, with the
 * failure (the fault) inserted where it happens.
 *
 * The algorithm partitions a graph into few paths of at most three vertices. Its Steps 1 and 2
 * build a first partition from a maximum matching. Each iteration of Step 3 then removes a
 * one-vertex path (a `save`), and each of Step 4 turns three paths into two (a `merge`).
 *
 * - A step (in lower case) is one item of the explanation. An aside is a step that is optional
 *   reading, and so comes at the end.
 * - A claim is a mathematical statement with code that checks it, at some stage (point) of a run.
 * - A control is a false claim or faulty code that we wrote on purpose, to show that the checks can
 *   fail. A `Suite` holds the claims to check and the control, if any. A control may set the
 *   suite's `solver` to a faulty algorithm, or its `scheme` to faulty rules for the tokens.
 * - The explanation of a run ends with the comparison, which sets the output against an optimum (a
 *   partition with the fewest paths) and follows the paper's proof of their ratio. Tokens are the
 *   units that this proof passes from the output's paths to the optimal paths.
 * - A legal run is any way of making the choices that the paper leaves open. A solver is any
 *   function that makes one run on a graph. Ours makes `REFERENCE_RUN`. The `solver` of a
 *   `ChosenRun` or of a `Fault` is one that repeats that particular run.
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
import { faultStep, isInComparison, placeOf } from './fault-steps';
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

/**
 * The text of the steps assumes these claims, so a faulty solver is checked on them too. They say
 * that the output is a partition, that the matching is maximum, that the one-vertex paths are
 * fewest, and that no merge is left at the end.
 */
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

/** Tries the requested run first, and then the other legal runs. */
async function search(options: ClaimOptions): Promise<SearchResult> {
  const { suite, run, isOnlyRun } = options;
  if (suite.solver !== undefined) return checkFaultySolver(options);
  // The checks run the suite's `solver`, so this copy of the suite is given the requested run's. It
  // is not a faulty one.
  const requested = run && (await checkOneRun(options, { ...suite, solver: run.solver }));
  if (requested && (requested.finder.fault || isOnlyRun)) return requested;
  return checkLegalRuns(options);
}

/** A faulty solver has only its own run. If its claims hold there, the assumed ones are checked. */
async function checkFaultySolver(options: ClaimOptions): Promise<SearchResult> {
  const own = await checkOneRun(options, options.suite);
  if (own.finder.fault) return own;
  const assumed = await checkOneRun(options, { ...options.suite, claims: ASSUMED_CLAIMS });
  return assumed.finder.fault ? assumed : own;
}

/** Checks the claims of `suite` on the run that its `solver` makes. */
async function checkOneRun(options: ClaimOptions, suite: Suite): Promise<SearchResult> {
  const finder = new FaultFinder(suite);
  examineSolverRun(finder, options.subject, options.seed, {
    knownOptimum: await optimumFor(options),
  });
  return { finder, tried: 'this run', run: options.run };
}

/** Checks every legal run or, if there are too many, some random ones. */
async function checkLegalRuns(options: ClaimOptions): Promise<SearchResult> {
  const { subject, suite, seed, samples } = options;
  const exhaustive = new FaultFinder(suite);
  // `tryEveryRun` returns undefined if it gives up. A fault that it found before then is still
  // enough, provided that its run could be rebuilt as a `solver`.
  const isComplete = new GraphDriver(exhaustive, seed).tryEveryRun(subject) !== undefined;
  if (isComplete || exhaustive.fault?.solver) return { finder: exhaustive, tried: 'any legal run' };
  const sampled = new FaultFinder(suite);
  const driver = new GraphDriver(sampled, seed, samples);
  driver.sample(subject, await optimumFor(options));
  const tried = `our solver’s own run or in ${countOf(driver.runsFor(subject), 'random run')}`;
  // If only the unfinished search of all runs found a fault, the fault is shown without its run.
  return { finder: exhaustive.fault && !sampled.fault ? exhaustive : sampled, tried };
}

/**
 * A partition that is proved optimal, if the checks need to be given one. They use the class
 * `Facts`, which finds some optima by itself, as on a small graph or a forest. Its option `planted`
 * is a partition that came with the graph, which it accepts as optimal if it meets a lower bound.
 */
async function optimumFor({ subject, best }: ClaimOptions): Promise<Partition | undefined> {
  if (new Facts(subject.graph, { planted: subject.optimum }).optimum) return undefined;
  const { partition, optimal } = await best();
  return optimal ? partition : undefined;
}

/** The steps of the run in which a claim fails, with an extra step for the fault. */
async function stepsWithFault(options: ClaimOptions, fault: Fault): Promise<ExplanationStep[]> {
  const { subject, suite } = options;
  const remarks = suite.control === undefined ? [] : [CAUGHT];
  if (fault.solver === undefined) return [faultStep(new GraphFormatter(subject), fault, remarks)];
  const run = recordRun(subject, fault.solver);
  // The whole run can be explained in two cases. In the first, the error is a control that does not
  // replace the solver, such as a false claim. In the second, the fault appears only after the run,
  // in the comparison. If neither applies, the run itself may be wrong, so the explanation stops at
  // the fault.
  const isControlWithRealSolver = suite.control !== undefined && !suite.solver;
  if (!isControlWithRealSolver && !isInComparison(fault)) {
    return [...stepsBefore(fault, run), faultStep(run.format, fault, [...remarks, STOP])];
  }
  const best = fault.optimum ? provedOptimal(new Partition(fault.optimum)) : await options.best();
  // The steps about tokens are made to show the failure on the first path that the check names.
  const failingPath = fault.stage === 'tokens' ? fault.defect.offending.at(0) : undefined;
  const comparison = optimumSteps(run, best, { scheme: suite.scheme, failingPath });
  const steps = [...runSteps(run), ...comparison];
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
function whichRun({ isOtherRun, solver }: Fault): string[] {
  if (!isOtherRun) return [];
  if (solver === undefined) return ['The run in which it fails is too long to retrace.'];
  return [`${OPEN_CHOICES} This is one in which the fault shows.`];
}

/**
 * A line of text for each claim, when none has failed. A claim is said to hold only if its premise
 * was true at least once.
 */
function verdictsOf(finder: FaultFinder): { line: string; isDecided: boolean }[] {
  // `moveCountsTo` moves the finder's counts into the given object, by claim id, and returns it. It
  // requires a kind of evidence to count them under. Any kind would do, since none is printed here.
  const tallies = finder.moveCountsTo({}, 'sampled');
  return finder.suite.claims.map(({ id, checks }) => {
    // `kinds` counts, for each kind of evidence, the checks in which the premise was true.
    // `undecided` counts, for each reason, the checks that had no result.
    const { kinds = {}, undecided = {} } = tallies[id] ?? {};
    const [why] = Object.keys(undecided);
    if (why !== undefined) return { isDecided: false, line: `${id}: undecided, since ${why}` };
    if (Object.keys(kinds).length > 0) return { isDecided: true, line: `${id}: holds` };
    const whyUntested = checks ? 'its premise is never met' : 'it is not about a given graph';
    return { isDecided: true, line: `${id}: ${whyUntested}` };
  });
}
