import { GRAPH_CLASSES, MAX_ORDER, type GraphClass } from '../../exhaustive/graph-enum/family';
import { checkChoice, checkOptionNames } from '../../src/api/arguments';
import { fromGraph6 } from '../../src/api/graph6';
import { requirePartition } from '../../src/api/argument-types';
import { Partition, type Path } from '../../src/graph/partition';
import { InputError } from '../../src/input-error';
import { DEFAULT_ORDER, DEFAULT_SEED, type SweepRange } from '../runner/defaults';
import { Misbehaviour } from './ask';
import { attempt, type Attempt } from './attempt';
import { conjectureReportOf } from './conclude';
import { flawIn, type Conjecture } from './conjecture';
import { PairSearch } from './pair-search';
import { planConjecture, type ConjectureSettings, type NamedGraph } from './plan';
import type { ConjectureReport } from './report';

/**
 * The flags of `tripath conjecture`. Any of `class`, `minN`, `maxN` and `maxDegree` asks for one
 * sweep in place of all graphs to 8 vertices and all trees to 15. The generated graphs stay.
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
  /** Only this graph, as in the replay of a witness. */
  readonly graph6?: string;
  /** With `graph6`: also start Step 3 here, if that is legal. */
  readonly start?: readonly Path[];
  /** With `graph6`: use this optimum where only one is used, if it meets the lower bound. */
  readonly optimum?: readonly Path[];
}

const OPTIONS = ['seed', 'class', 'minN', 'maxN', 'maxDegree', 'graph6', 'start', 'optimum'];

/**
 * Tries to refute a conjecture, as `tripath conjecture` does, but on the calling thread: its
 * functions may be closures, and nothing stops one that never ends.
 *
 * @throws InputError for a bad argument, and if `when` or `holds` throws or returns no Boolean.
 * The message then names the graph, and `cause` is what was thrown.
 */
export function testConjecture(
  conjecture: Conjecture,
  options: ConjectureOptions = {},
): ConjectureReport {
  const flaw = flawIn(conjecture);
  if (flaw !== undefined) throw new InputError(flaw);
  const settings = settingsOf(options);
  const jobs = planConjecture(settings);
  const pairSearch = new PairSearch(conjecture);
  const attempts: Attempt[] = [];
  try {
    for (const { work } of jobs) {
      attempts.push(attempt(pairSearch, work, settings.seed));
      if (attempts.at(-1)?.refuted) break;
    }
  } catch (error) {
    if (!(error instanceof Misbehaviour)) throw error;
    throw new InputError(error.message, { cause: error.cause });
  }
  const run = { statement: conjecture.statement, settings, jobs, attempts };
  return conjectureReportOf(run, ({ seed, given }) => {
    const again = given ? { ...given, seed } : options;
    return `testConjecture(conjecture, ${JSON.stringify(again)})`;
  });
}

function settingsOf(options: ConjectureOptions): ConjectureSettings {
  checkOptionNames(options, OPTIONS);
  const seed = wholeNumber(options, 'seed', 0, 2 ** 32 - 1) ?? DEFAULT_SEED;
  const [sweep, given] = [sweepOf(options), givenOf(options)];
  if (sweep && given) throw new InputError('options.graph6 leaves no sweep to narrow');
  return { seed, sweep, given };
}

function sweepOf(options: ConjectureOptions): SweepRange | undefined {
  const minN = wholeNumber(options, 'minN', 1, MAX_ORDER);
  const maxN = wholeNumber(options, 'maxN', minN ?? 1, MAX_ORDER);
  const maxDegree = wholeNumber(options, 'maxDegree', 0, 2 ** 31 - 1);
  if ((options.class ?? minN ?? maxN ?? maxDegree) === undefined) return undefined;
  const [graphClass, minOrder] = [options.class ?? 'all', minN ?? 1];
  checkChoice('class', graphClass, GRAPH_CLASSES);
  const maxOrder = maxN ?? Math.max(minOrder, DEFAULT_ORDER[graphClass]);
  return { class: graphClass, minOrder, maxOrder, maxDegree };
}

function givenOf({ graph6, start, optimum }: ConjectureOptions): NamedGraph | undefined {
  if (graph6 === undefined) {
    if (start ?? optimum) throw new InputError('options.start and .optimum go with options.graph6');
    return undefined;
  }
  fromGraph6(graph6);
  for (const [name, paths] of Object.entries({ start, optimum })) {
    if (paths === undefined) continue;
    if (!Array.isArray(paths) || !paths.every(Array.isArray)) {
      throw new InputError(`options.${name} must be a list of paths`);
    }
    requirePartition(new Partition(paths));
  }
  return { graph6, start, optimum };
}

function wholeNumber(
  options: ConjectureOptions,
  name: 'seed' | 'minN' | 'maxN' | 'maxDegree',
  least: number,
  most: number,
): number | undefined {
  const value = options[name];
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) {
    return value;
  }
  throw new InputError(`options.${name} must be a whole number from ${least} to ${most}`);
}
