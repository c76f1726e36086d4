/**
 * Validates the edges and options that a caller passes to `solve`, `solveExactly` and `certify`. A
 * JavaScript caller can pass a value of any type, so each value is checked at run time.
 */
import { GraphBuilder, type LabelledGraph } from '../graph/labelled-graph';
import { InputError } from '../input-error';
import type { Effort } from '../local-search/effort';

/** A vertex's name. The number 7 and the string "7" name the same vertex. */
export type Label = string | number;

/** A graph, as pairs of labels. Loops and repeats are dropped. */
export type Edges = Iterable<readonly Label[]>;

/** The part of a graph that a list of edges cannot describe. */
export interface GraphOptions {
  /** Vertices that belong to the graph even if they lie on no edge. */
  readonly vertices?: Iterable<Label>;
}

/** The time limit of a search. */
export interface TimeOptions {
  /** In seconds, or `Infinity`. The default is 60 for an exact search, and no limit otherwise. */
  readonly timeLimit?: number;
}

/** The seconds that the exact search gets for one graph, by default. */
export const DEFAULT_TIME_LIMIT = 60;

/** Refuses an option that is not `known`, so that a misspelt option is not silently ignored. */
export function checkOptionNames(options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) {
    throw new InputError('options must be an object');
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new InputError(`options.${unknown} is unknown; the options are ${known.join(', ')}`);
}

/** Refuses an option whose value is none of the `choices`. */
export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  throw new InputError(`options.${name} must be one of ${choices.join(', ')}`);
}

/**
 * The time limit, in seconds. A caller that runs no exact search passes `Infinity` as `byDefault`.
 */
export function timeLimitOf(options: TimeOptions, byDefault = DEFAULT_TIME_LIMIT): number {
  const { timeLimit = byDefault } = options;
  if (typeof timeLimit === 'number' && timeLimit > 0) return timeLimit;
  throw new InputError('options.timeLimit must be a positive number of seconds');
}

/** The validated random seed and number of steps for local search. Either may be undefined. */
export function effortOf({ seed, steps }: Effort): Effort {
  checkSeed(seed);
  checkWholeNumber('steps', steps, 0, Number.MAX_SAFE_INTEGER);
  return { seed, steps };
}

/** Refuses a random seed that is given and does not fit in 32 bits. */
export function checkSeed(seed: number | undefined): void {
  checkWholeNumber('seed', seed, 0, 2 ** 32 - 1);
}

/** Refuses an option that is given and is not a whole number from `least` to `most`. */
export function checkWholeNumber(name: string, value: unknown, least: number, most: number): void {
  const isWhole = typeof value === 'number' && Number.isInteger(value);
  if (value === undefined || (isWhole && value >= least && value <= most)) return;
  throw new InputError(`options.${name} must be a whole number from ${least} to ${most}`);
}

/**
 * The graph of these edges. The vertices in `vertices` are numbered first, and the others in the
 * order in which they appear in the edges.
 */
export function graphOf(edges: Edges, { vertices = [] }: GraphOptions): LabelledGraph {
  if (!isList(edges)) throw new InputError('edges must be a list of pairs');
  if (!isList(vertices)) throw new InputError('options.vertices must be a list');
  const builder = new GraphBuilder();
  [...vertices].forEach((label, i) => {
    if (!isLabel(label)) {
      throw new InputError(`options.vertices[${i}] must be a string or a number`);
    }
    builder.vertex(String(label));
  });
  for (const edge of edges) {
    if (!Array.isArray(edge) || edge.length !== 2 || !isLabel(edge[0]) || !isLabel(edge[1])) {
      throw new InputError(`edges[${builder.listedEdges}] must be a pair of strings or numbers`);
    }
    builder.addEdge(builder.vertex(String(edge[0])), builder.vertex(String(edge[1])));
  }
  return builder.build();
}

function isList(value: unknown): boolean {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

function isLabel(value: unknown): boolean {
  return typeof value === 'string' || Number.isFinite(value);
}
