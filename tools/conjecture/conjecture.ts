/**
 * Defines the type of a user's conjecture, checks that a value has that type, and applies the
 * conjecture's optional `improve` function. A conjecture is a statement about APPROX, the
 * approximation algorithm that this project implements. APPROX partitions a graph's vertices into
 * paths of at most three vertices, and its output depends on how it breaks ties.
 */
import { formatPathsFlag } from '../../properties/drivers/replay-command';
import { recordProgress } from '../../properties/heartbeat';
import { checkPartition } from '../../src/certificates/partition';
import type { Graph } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';
import { frozenPartition } from './frozen';
import { callUserFunction, formatValue, UserFunctionError, type ReturnKind } from './user-function';

/** One case in which a conjecture is tested. All of it is frozen. */
export interface ConjectureCase {
  readonly graph: Graph;
  /**
   * The output of APPROX for some way of breaking its ties. If the conjecture has `improve`, this
   * is the partition that `improve` made from that output.
   */
  readonly output: Partition;
  /** One of the graph's partitions with the fewest paths. */
  readonly optimum: Partition;
}

/** A statement about APPROX. What its functions return must depend on their arguments alone. */
export interface Conjecture {
  /** The statement in words, for the report. */
  readonly statement: string;
  /** The premise: whether the statement is about this graph. By default it is about every graph. */
  readonly when?: (graph: Graph) => boolean;
  /**
   * Your own further step after APPROX. It returns a partition of the graph, as a `Partition` or as
   * a list of paths. The partition is checked for validity, and `holds` then receives it as
   * `output`.
   */
  readonly improve?: (graph: Graph, output: Partition) => Partition | readonly Path[];
  /** Returns `true` if the statement is true in this case, and otherwise `false` or the reason. */
  readonly holds: (instance: ConjectureCase) => boolean | string;
}

/**
 * Likely misspellings and synonyms of the optional keys. If such a key were silently ignored, a
 * true conjecture could be reported as false.
 */
const MISTAKEN_KEYS = {
  when: /^(When|wen|whe|wehn|whne|where|if|only(If)?|given|premise|(pre)?condition|assum(e|ing)|filter)$/,
  improve: /^(Improve|improv|imporve|improve(s|d|r|ment))$/,
};

/**
 * Why a value is not a conjecture, or undefined if it is one. If one key is at fault, the message
 * begins with that key.
 */
export function whyNotConjecture(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) {
    return `a conjecture must be an object with statement and holds, not ${formatValue(value)}`;
  }
  const { statement, holds, ...others } = value as Record<string, unknown>;
  if (typeof holds !== 'function') return `holds must be a function, not ${formatValue(holds)}`;
  if (typeof statement !== 'string') {
    return `statement must be a string, not ${formatValue(statement)}`;
  }
  for (const [key, mistakes] of Object.entries(MISTAKEN_KEYS)) {
    const given: unknown = Reflect.get(value, key);
    const mistake = Object.keys(others).find((other) => mistakes.test(other));
    if (given === undefined && mistake) return `${mistake} is unknown; did you mean ${key}?`;
    if (given !== undefined && typeof given !== 'function') {
      return `${key} must be a function or left out, not ${formatValue(given)}`;
    }
  }
  return undefined;
}

/**
 * What `improve` must return. `instanceof` is not used, since the user's module may have its own
 * copy of `Partition`.
 */
const PARTITION: ReturnKind<Pick<Partition, 'paths'> | readonly Path[]> = {
  description: 'a Partition or a list of paths',
  accepts(value): value is Partition {
    const paths: unknown = Array.isArray(value) ? value : Object(value).paths;
    return Array.isArray(paths) && Array.from(paths).every(Array.isArray);
  },
};

/**
 * The frozen copy of each output. It is cached because the caller passes the same `Partition`
 * object for many graphs.
 */
const frozenOutputs = new WeakMap<Partition, Partition>();

/**
 * Applies the conjecture's `improve` to an output, and returns a frozen partition. An invalid
 * result is an error in the user's code and not a counterexample, so it throws a
 * `UserFunctionError`.
 */
export function improved(conjecture: Conjecture, graph: Graph, output: Partition): Partition {
  recordProgress(); // This tells the main thread that the work is not stuck.
  if (!frozenOutputs.has(output)) frozenOutputs.set(output, frozenPartition(output));
  const given = frozenOutputs.get(output) as Partition;
  const result = callUserFunction('improve', PARTITION, () => conjecture.improve?.(graph, given));
  if (result === given) return given;
  const paths = 'paths' in result ? result.paths : result;
  const invalid = checkPartition(graph, paths);
  if (invalid === undefined) return frozenPartition(new Partition(paths));
  const firstInvalidPath = invalid.offending[0].map(formatValue).join('-');
  const what = `an invalid partition (${invalid.reason}: ${firstInvalidPath})`;
  throw new UserFunctionError(
    'improve',
    `returned ${what} for the output ${formatPathsFlag(given.paths)}`,
  );
}
