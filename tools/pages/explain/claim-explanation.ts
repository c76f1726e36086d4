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
 *   A scheme is a set of rules for that, and a distribution is the result.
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
import { FaultFinder, type ShownFault } from './fault-finder';
import { faultStep, isInAnalysis, placeOf } from './fault-steps';
import { GraphFormatter } from './graph-formatter';
import { OPEN_CHOICES, REFERENCE_RUN, type ChosenRun } from './runs';
import type { ExplanationStep } from './step';
import { analysisSteps, explainRun, graphStep, provedOptimal, runSteps } from './explanation';
import { withAsidesLast, type Explanation } from './explanation';
import { pictureOf } from './partition-steps';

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
  const { finder, tried, run } = await search(options);
  const { fault } = finder;
  if (fault !== undefined) return explainFault(options, fault, run);
  const shown = options.run ?? REFERENCE_RUN;
  const { steps, outcome, output } = explainRun(subject, await options.best(), {
    solver: suite.solver ?? shown.solver,
    preface: [...whatIsChecked(suite), ...shown.preface],
    scheme: suite.scheme,
  });
  const { last, isDecided } = noFaultStep(finder, tried, output);
  return {
    steps: withAsidesLast([...steps, last]),
    outcome: outcome === 'holds' && !isDecided ? 'unfinished' : outcome,
  };
}

/**
 * A faulty solver has only its own run to check. Otherwise the search tries the requested run
 * first, then every legal run, and then random runs if there were too many to try them all.
 */
async function search({
  subject,
  suite,
  seed,
  run,
  ...options
}: ClaimOptions): Promise<SearchResult> {
  // The checks need an optimum from the search only if `Facts` cannot supply one itself.
  const proved = async (): Promise<Partition | undefined> => {
    if (new Facts(subject.graph, { planted: subject.optimum }).optimum) return undefined;
    const { partition, optimal } = await options.best();
    return optimal ? partition : undefined;
  };
  const tryOne = async (one: Suite): Promise<SearchResult> => {
    const finder = new FaultFinder(one);
    examineSolverRun(finder, subject, seed, { proved: await proved() });
    return { finder, tried: 'this run', run };
  };
  if (suite.solver !== undefined) {
    const own = await tryOne(suite);
    const other = own.finder.fault ? own : await tryOne({ ...suite, claims: ASSUMED_CLAIMS });
    return other.finder.fault ? other : own;
  }
  const first = run && (await tryOne({ ...suite, solver: run.solver }));
  if (first && (first.finder.fault || options.isOnlyRun)) return first;

  const explorer = new FaultFinder(suite);
  const isExplored = new GraphDriver(explorer, seed).tryEveryRun(subject) !== undefined;
  if (isExplored || explorer.fault?.solver) return { finder: explorer, tried: 'any legal run' };
  const finder = new FaultFinder(suite);
  const driver = new GraphDriver(finder, seed, options.samples);
  driver.sample(subject, await proved());
  const tried = `our solver’s own run or in ${countOf(driver.runsFor(subject), 'random run')}`;
  // If only the unfinished search of all runs found a fault, the fault is shown without its run.
  return { finder: finder.fault || !explorer.fault ? finder : explorer, tried };
}

/** Explains the run in which a claim fails, with an extra step for the fault. */
async function explainFault(
  options: ClaimOptions,
  fault: ShownFault,
  run?: ChosenRun,
): Promise<Explanation> {
  const { subject, suite } = options;
  const format = new GraphFormatter(subject);
  const preface = [...whatIsChecked(suite), ...(run?.preface ?? whichRun(fault))];
  const opening = graphStep(subject.graph, preface);
  const remarks = suite.control === undefined ? [] : [CAUGHT];
  if (fault.solver === undefined) {
    return { steps: [opening, faultStep(format, fault, remarks)], outcome: 'refuted' };
  }
  // The run itself is still legal if the fault lies in a false claim or in the tokens. After any
  // other fault the later steps may be wrong, so the explanation stops at the fault.
  const isLegal = (suite.control !== undefined && !suite.solver) || isInAnalysis(fault);
  const moves: Move[] = [];
  const solution = fault.solver(subject.graph, (move) => moves.push(move));
  const steps = [
    opening,
    ...runSteps(format, solution, isLegal ? moves : upTo(fault, moves), isLegal),
  ];
  if (isLegal) {
    const best = fault.optimum ? provedOptimal(new Partition(fault.optimum)) : await options.best();
    const suspect = fault.stage === 'tokens' ? fault.defect.offending.at(0) : undefined;
    steps.push(
      ...analysisSteps(format, solution.partition, best, { scheme: suite.scheme, suspect }),
    );
  }
  const place = placeOf(fault, steps);
  // A barrier is a set of vertices that the solver returns as proof of a bound. If the checkers
  // rejected the solver's answer, its barriers prove nothing, so their steps are left out.
  const isCertified = ({ kind }: ExplanationStep): boolean =>
    isLegal || fault.stage !== 'answer' || !kind.endsWith('-barrier');
  return {
    steps: withAsidesLast([
      ...steps.slice(0, place).filter(isCertified),
      faultStep(format, fault, isLegal ? remarks : [...remarks, STOP]),
      ...(isLegal ? steps.slice(place) : []),
    ]),
    outcome: 'refuted',
  };
}

/**
 * The moves that are made before the fault. Of the moves of Steps 3 and 4 (`save` and `merge`),
 * only the first `iterations` are kept, because later ones may not even lead to a partition.
 */
function upTo({ iterations }: ShownFault, moves: readonly Move[]): Move[] {
  let made = 0;
  return moves.filter(({ kind }) => (kind !== 'save' && kind !== 'merge') || ++made <= iterations);
}

function whatIsChecked({ control: id, claims }: Suite): string[] {
  const control = CONTROLS.find((each) => each.id === id);
  if (control === undefined) return [`Claims to check: ${claims.map(({ id }) => id).join(', ')}.`];
  return [
    `This run uses the control ${id}, a ${control.kind} that we wrote on purpose to show that the checks catch it. ` +
      `${control.kind === 'false claim' ? 'It says' : 'Its flaw'}: ${control.description}`,
  ];
}

/** The paragraph that says which run is explained. The solver's own run needs none. */
function whichRun({ isOwnRun, solver }: ShownFault): string[] {
  if (isOwnRun) return [];
  if (solver === undefined) return ['The run in which it fails is too long to retrace.'];
  return [`${OPEN_CHOICES} This is one in which the fault shows.`];
}

/**
 * The step that reports no fault. It says that a claim holds only if the claim's premise was true
 * at least once. `isDecided` is false if some claim could not be decided.
 */
function noFaultStep(
  finder: FaultFinder,
  tried: string,
  output: Partition,
): { last: ExplanationStep; isDecided: boolean } {
  const tallies = finder.drainInto({}, 'sampled');
  const results = finder.suite.claims.map(({ id, checks }) => {
    const { kinds = {}, undecided = {} } = tallies[id] ?? {};
    const [why] = Object.keys(undecided);
    if (why !== undefined) return { isDecided: false, line: `${id}: undecided, since ${why}` };
    const idle = checks ? 'its premise is never met' : 'it is not about a given graph';
    return { isDecided: true, line: `${id}: ${Object.keys(kinds).length > 0 ? 'holds' : idle}` };
  });
  const last: ExplanationStep = {
    kind: 'no-fault',
    title: 'No fault was found',
    text: [`On this graph, the checks find no fault in ${tried}.`],
    items: results.map(({ line }) => line),
    picture: pictureOf(output),
  };
  return { last, isDecided: results.every(({ isDecided }) => isDecided) };
}
