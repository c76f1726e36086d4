/**
 * This folder tries to refute a conjecture: a user's own statement about the outputs of APPROX, the
 * approximation algorithm that this project implements. APPROX partitions a graph's vertices into
 * paths of at most three vertices. Each way of breaking its ties is a *run*, so one graph can have
 * many outputs. An *optimum* is a partition with the fewest paths. The user writes:
 *
 * - `holds`, which is tested on each output together with each optimum;
 * - optionally `when`, the premise, which selects the graphs;
 * - optionally `improve`, which changes each output before `holds` receives it.
 *
 * The graphs are all the small ones, and then *generated* ones: known hard graphs, graphs from a
 * search for outputs with many paths, and random graphs. On a large graph only some random runs and
 * one optimum are used.
 *
 * `jobs.ts` divides the graphs into jobs. `run-job.ts` runs one job, in which `conjecture-check.ts`
 * connects the conjecture to the code that runs APPROX, and `pair-search.ts` calls `holds`.
 * `make-report.ts` joins the results. `testConjecture`, in this file, runs the jobs on the calling
 * thread. The command `tripath conjecture` runs them on worker threads, with the code in `module/`.
 * `token-scheme.ts` is separate, and analyses a user's own rules for the counting argument that
 * proves the approximation ratio.
 *
 * Three things must stay true. An exception or a wrong return value in the user's code is an error,
 * and never a refutation or a pass. A test in which no graph satisfied the premise does not pass.
 * And the report depends only on the conjecture and the settings, and not on the number of threads.
 */
import { GRAPH_CLASSES, MAX_ORDER, type GraphClass } from '../../exhaustive/graph-enum/family';
import {
  checkChoice,
  checkOptionNames,
  checkSeed,
  checkWholeNumber,
} from '../../src/api/arguments';
import { fromGraph6 } from '../../src/api/graph6';
import { requirePartition } from '../../src/api/argument-types';
import { Partition, type Path } from '../../src/graph/partition';
import { InputError } from '../../src/input-error';
import { DEFAULT_SEED, sweepFrom } from '../runner/defaults';
import { UserFunctionError } from './user-function';
import { runJob, type JobResult } from './run-job';
import { conjectureReportOf } from './make-report';
import { whyNotConjecture, type Conjecture } from './conjecture';
import { PairSearch } from './pair-search';
import { jobsFor, type ConjectureSettings, type SuppliedGraph } from './jobs';
import type { ConjectureReport } from './report';

/**
 * The same options as the flags of `tripath conjecture`. By default it sweeps, or tries
 * exhaustively, all graphs of up to 8 vertices and all trees of up to 15. Any of `class`, `minN`,
 * `maxN` and `maxDegree` replaces those two sweeps with a single one. The generated graphs are
 * tried in either case.
 */
export interface ConjectureOptions {
  /** Decides the generated graphs and the random runs: a whole number below 2³², by default 1. */
  readonly seed?: number;
  /** By default `'all'`. */
  readonly class?: GraphClass;
  /** The fewest vertices, by default 1. */
  readonly minN?: number;
  /** The most vertices, by default 8, or 15 for trees. */
  readonly maxN?: number;
  readonly maxDegree?: number;
  /** Test only this graph, in the text format graph6. This repeats a reported counterexample. */
  readonly graph6?: string;
  /**
   * With `graph6`: adds a run to the test. APPROX first builds a partition from two matchings, and
   * then improves it. `start` is either the partition between these two stages, from which the
   * added run continues, or the output of that run. It is ignored if it can be neither.
   */
  readonly start?: readonly Path[];
  /**
   * With `graph6`: the optimum to use if the graph has too many optima to try them all. Besides a
   * partition, our solver computes a lower bound on the number of paths in any partition. This
   * option is ignored unless it has exactly that many paths, which proves that it is optimal.
   */
  readonly optimum?: readonly Path[];
}

const OPTIONS = ['seed', 'class', 'minN', 'maxN', 'maxDegree', 'graph6', 'start', 'optimum'];

/**
 * Tries to refute a conjecture, as `tripath conjecture` does. It runs on the calling thread, so the
 * conjecture's functions may be closures, but nothing stops one that never returns.
 *
 * @throws InputError for a bad argument, and if `when`, `improve` or `holds` throws or returns a
 * wrong value. The message then names the graph, and `cause` is what was thrown.
 */
export function testConjecture(
  conjecture: Conjecture,
  options: ConjectureOptions = {},
): ConjectureReport {
  const problem = whyNotConjecture(conjecture);
  if (problem !== undefined) throw new InputError(problem);
  const settings = settingsOf(options);
  const jobs = jobsFor(settings);
  const pairSearch = new PairSearch(conjecture);
  const results: JobResult[] = [];
  try {
    for (const { work } of jobs) {
      results.push(runJob(pairSearch, work, settings.seed));
      if (results.at(-1)?.refuted) break;
    }
  } catch (error) {
    if (!(error instanceof UserFunctionError)) throw error;
    throw new InputError(error.message, { cause: error.cause });
  }
  // A report with a counterexample includes the text of a call that finds the counterexample again.
  // `conjectureReportOf` gets that text from `textOfCall`, in one of two ways:
  // - Usually it passes settings whose `given` holds the counterexample's graph. The text is then
  //   like `testConjecture(conjecture, {"graph6":"Ch","seed":1})`.
  // - If a test of that graph alone misses the counterexample, it passes `settings`, and the text
  //   repeats the present call.
  const textOfCall = ({ seed, given }: ConjectureSettings): string =>
    `testConjecture(conjecture, ${JSON.stringify(given ? { ...given, seed } : options)})`;
  return conjectureReportOf({ settings, jobs, results }, textOfCall);
}

/** Validates the options, which a JavaScript caller may give with any types. */
function settingsOf(options: ConjectureOptions): ConjectureSettings {
  checkOptionNames(options, OPTIONS);
  const { seed = DEFAULT_SEED, minN, maxN, maxDegree } = options;
  checkSeed(seed);
  checkWholeNumber('minN', minN, 1, MAX_ORDER);
  checkWholeNumber('maxN', maxN, minN ?? 1, MAX_ORDER);
  checkWholeNumber('maxDegree', maxDegree, 0, 2 ** 31 - 1);
  checkChoice('class', options.class ?? 'all', GRAPH_CLASSES);
  // A class of null counts as not given.
  const sweep = sweepFrom({ class: options.class ?? undefined, minN, maxN, maxDegree });
  const given = givenOf(options);
  if (sweep && given) {
    throw new InputError('options.graph6 cannot be used with class, minN, maxN or maxDegree');
  }
  return { seed, sweep, given };
}

/** The single graph that the user gave to be tested, if any, with its optional partitions. */
function givenOf({ graph6, start, optimum }: ConjectureOptions): SuppliedGraph | undefined {
  if (graph6 === undefined) {
    if (start ?? optimum) {
      throw new InputError('options.start and options.optimum need options.graph6');
    }
    return undefined;
  }
  fromGraph6(graph6); // This throws if the text is not valid graph6.
  for (const [name, paths] of Object.entries({ start, optimum })) {
    if (paths === undefined) continue;
    if (!Array.isArray(paths) || !paths.every(Array.isArray)) {
      throw new InputError(`options.${name} must be a list of paths`);
    }
    // This throws unless each path is a list of numbers. It does not compare them with the graph.
    requirePartition(new Partition(paths));
  }
  return { graph6, start, optimum };
}
