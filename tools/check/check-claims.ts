/**
 * Lists the claims as data, and checks them on a graph of your own. A claim is a mathematical
 * statement with code that tests it. Most claims come from the paper that tripath implements (Chen
 * et al., 2019), whose algorithm partitions a graph into paths of at most three vertices.
 *
 * The paper leaves some choices open, and a legal run is the algorithm with any one way of making
 * them. A small graph is checked on every legal run, and a larger graph on only some.
 *
 * @module claims
 */
import { CLAIMS } from '../../properties/claims/registry';
import { requireGraph } from '../../src/api/argument-types';
import {
  checkOptionNames,
  checkSeed,
  timeLimitOf,
  type TimeOptions,
} from '../../src/api/arguments';
import type { Graph } from '../../src/graph/graph';
import type { Path } from '../../src/graph/partition';
import { InputError } from '../../src/input-error';
import { checkGraphs } from './check-graphs';
import { checkReport } from './check-report';
import { DEFAULT_SEED } from '../runner/defaults';
import { didYouMean } from '../runner/did-you-mean';

/** The description of one claim. */
export interface ClaimEntry {
  readonly id: string;
  /** Its place in the paper. */
  readonly where: string;
  readonly statement: string;
  /** Why it is true, in a few lines. */
  readonly why: string;
  /** The ids of the claims that the argument in `why` uses. */
  readonly uses: readonly string[];
}

/** The options of `checkClaims`. The time limit is for proving an optimum of a large graph. */
export interface CheckOptions extends TimeOptions {
  /** The ids of the claims to check; by default, all. */
  readonly ids?: readonly string[];
  /** Decides which runs are sampled: a whole number below 2³², by default 1. */
  readonly seed?: number;
}

/** The outcome for one claim on one graph. */
export interface ClaimOutcome {
  readonly id: string;
  /** `unexercised` means that the premise was never met, or that the claim could not be decided. */
  readonly status: 'holds' | 'refuted' | 'unexercised';
  /** How often its premise was met and its conclusion checked. */
  readonly exercised: number;
  /** Why some checks could not be decided, if any could not. */
  readonly undecided: readonly string[];
  /**
   * For a refuted claim: a graph on which it fails. This is your graph, after vertices and edges
   * have been deleted for as long as the claim still failed.
   */
  readonly witness?: {
    readonly graph6: string;
    readonly reason: string;
    /** The paths, edges or single vertices of that graph that the reason is about. */
    readonly offending: readonly Path[];
    /** A command that repeats the failure. */
    readonly replay: string;
  };
}

/** What `checkClaims` found. */
export interface ClaimsReport {
  /**
   * The verdict is `fail` if a claim is refuted. Otherwise it is `incomplete` if a claim needed an
   * optimal partition and none was proved within the time limit.
   */
  readonly verdict: 'pass' | 'fail' | 'incomplete';
  /**
   * Which runs of the algorithm were followed: every legal one, a sample, or our solver's alone.
   */
  readonly runs: 'every' | 'sampled' | 'reference';
  readonly claims: readonly ClaimOutcome[];
}

/** Every claim, in the order of the paper. */
export const claims: readonly ClaimEntry[] = CLAIMS.map(({ id, where, statement, why, uses }) => ({
  id,
  where,
  statement,
  why,
  uses: [...uses],
}));

/**
 * Checks the claims on one graph, as `tripath check` does.
 *
 * @throws InputError for a bad argument.
 */
export async function checkClaims(graph: Graph, options: CheckOptions = {}): Promise<ClaimsReport> {
  requireGraph(graph);
  checkOptionNames(options, ['ids', 'seed', 'timeLimit']);
  const { ids, seed = DEFAULT_SEED } = options;
  if (ids !== undefined) checkIds(ids);
  checkSeed(seed);
  const settings = { claims: ids, seed, timeLimit: timeLimitOf(options) };
  const result = await checkGraphs([{ graph }], settings);
  // This builds the report of `tripath check`. A library call has no command line, hence the ''.
  const { verdict, checked, claims: results } = checkReport(settings, result, '');
  return {
    verdict,
    runs: checked?.everyRun ? 'every' : checked?.sampledRuns ? 'sampled' : 'reference',
    claims: results.map(({ id, status, exercised, undecided, witness }) => ({
      id,
      status,
      exercised,
      undecided: undecided.map(({ reason }) => reason),
      ...(witness && { witness }),
    })),
  };
}

function checkIds(ids: readonly string[]): void {
  // With no claim to check, every graph would pass.
  if (!Array.isArray(ids) || ids.length === 0) {
    throw new InputError('options.ids must be a list of at least one claim id');
  }
  const known = CLAIMS.map(({ id }) => id);
  const unknown = ids.findIndex((id) => !known.includes(id));
  if (unknown < 0) return;
  const guess = didYouMean(String(ids[unknown]), known);
  throw new InputError(`options.ids: there is no claim ${JSON.stringify(ids[unknown])}${guess}`);
}
