/**
 * The playground is the web page on which a user edits a graph and steps through its partition into
 * paths. This file converts between the page's state and the part of its URL after "#", so that a
 * link opens the same step for someone else. Anyone may have written a URL, so it is validated.
 *
 * | field       | value                                                                       |
 * | ----------- | --------------------------------------------------------------------------- |
 * | `example`   | the name of a built-in example, in place of `graph6`                        |
 * | `graph6`    | the graph, in the standard one-line format graph6                           |
 * | `labels`    | a JSON list of different strings; by default the numbers from 0             |
 * | `at`        | x and y of each vertex in turn, joined by `_`; by default a fresh layout    |
 * | `run`       | `worst`; by default `reference`, the solver's own run                       |
 * | `algorithm` | `four-thirds` or `thirteen-tenths`; by default the example's, or `approx`   |
 * | `optimum`   | which optimal partition to show, in vertex numbers, as in `0_1-2-3`         |
 * | `step`      | the number of the step, from 1                                              |
 *
 * `approx` is the paper's algorithm, and the other two improve its result. The paper leaves some
 * choices open, and the worst run makes them so that the result has the most paths.
 */
import type { Graph } from '../../src/graph/graph';
import { fromGraph6, toGraph6 } from '../../src/graph/graph6';
import type { Path } from '../../src/graph/partition';
import { InputError } from '../../src/input-error';
import type { Point } from '../../tools/pages/draw/geometry';
import {
  defaultAlgorithm,
  EXAMPLE_NAMES,
  EXPLAINED_ALGORITHMS,
  type ExampleName,
  type ExplainedAlgorithm,
} from '../../tools/pages/explain/example-names';
import type { RunName } from '../../tools/pages/explain/runs';
import { checkSize, LARGEST_COORDINATE, SIZE_LIMIT } from './limits';
import { graphOf, type PlainGraph, type Sketch } from './sketch';

/** What an address asks the playground to show. */
export interface PageState {
  /**
   * A `Sketch` is a graph with the positions of its vertices, in `centres`. A `PlainGraph` has no
   * positions, so it is laid out afresh.
   */
  readonly graph: ExampleName | PlainGraph | Sketch;
  readonly run: RunName;
  readonly algorithm: ExplainedAlgorithm;
  /** The optimal partition to display. It is ignored unless it is confirmed to be optimal. */
  readonly optimum?: readonly Path[];
  /** The index of the step, from 0. */
  readonly step: number;
}

export const INITIAL_STATE: PageState = {
  graph: 'path',
  run: 'reference',
  algorithm: 'approx',
  step: 0,
};

/** A longer graph6 text is refused unread. The largest allowed graph needs about 1,200 bytes. */
const LONGEST_GRAPH6 = 10_000;

export function toAddress({ graph, run, algorithm, optimum, step }: PageState): string {
  const fields = new URLSearchParams(fieldsOf(graph));
  if (run !== INITIAL_STATE.run) fields.set('run', run);
  if (algorithm !== usualAlgorithm(graph)) fields.set('algorithm', algorithm);
  if (optimum) fields.set('optimum', optimum.map((path) => path.join('-')).join('_'));
  if (step > 0) fields.set('step', String(step + 1));
  return `#${fields}`;
}

/** The algorithm that an address need not name. */
function usualAlgorithm(graph: PageState['graph']): ExplainedAlgorithm {
  return typeof graph === 'string' ? defaultAlgorithm(graph) : 'approx';
}

function fieldsOf(graph: PageState['graph']): Record<string, string> {
  if (typeof graph === 'string') return { example: graph };
  const isNumbered = graph.labels.every((label, vertex) => label === String(vertex));
  return {
    graph6: toGraph6(graphOf(graph)),
    ...(!isNumbered && { labels: JSON.stringify(graph.labels) }),
    ...('centres' in graph && { at: graph.centres.flatMap(({ x, y }) => [x, y]).join('_') }),
  };
}

/** Throws an `InputError` if the address names no graph that can be shown. */
export function fromAddress(hash: string): PageState {
  const fields = new URLSearchParams(hash.slice(1));
  const stepNumber = parseInt(fields.get('step') ?? '', 10);
  const graph = graphIn(fields);
  const algorithm = EXPLAINED_ALGORITHMS.find((each) => each === fields.get('algorithm'));
  const paths = fields.get('optimum')?.split('_');
  return {
    graph,
    run: fields.get('run') === 'worst' ? 'worst' : 'reference',
    algorithm: algorithm ?? usualAlgorithm(graph),
    optimum: paths?.map((path) => path.split('-').map(Number)),
    step: stepNumber > 0 ? stepNumber - 1 : 0,
  };
}

function graphIn(fields: URLSearchParams): PageState['graph'] {
  const graph6 = fields.get('graph6');
  if (graph6 === null) {
    const example = fields.get('example') ?? INITIAL_STATE.graph;
    const name = EXAMPLE_NAMES.find((each) => each === example);
    if (name !== undefined) return name;
    throw new InputError(`It names none of the examples (${EXAMPLE_NAMES.join(', ')}).`);
  }
  if (graph6.length > LONGEST_GRAPH6) throw new InputError(`Its graph is too large. ${SIZE_LIMIT}`);
  const graph = fromGraph6(graph6);
  const listed = fields.get('labels');
  const labels = listed === null ? graph.vertices().map(String) : labelsIn(listed, graph.order);
  checkSize(labels, graph.size);
  const centres = centresIn(fields.get('at') ?? '', graph);
  return { labels, edges: graph.edges(), ...(centres && { centres }) };
}

function labelsIn(text: string, order: number): string[] {
  let labels: unknown;
  try {
    labels = JSON.parse(text);
  } catch {
    throw new InputError('Its labels are cut short, or are not JSON.');
  }
  const isText = (label: unknown): label is string => typeof label === 'string';
  if (Array.isArray(labels) && labels.every(isText)) {
    if (labels.length === order && new Set(labels).size === order) return labels;
  }
  throw new InputError(`Its labels must be ${order} different strings, one for each vertex.`);
}

/** Invalid positions are ignored rather than refused, because the graph can be laid out afresh. */
function centresIn(text: string, graph: Graph): Point[] | undefined {
  const words = text.split('_');
  if (words.length !== 2 * graph.order || !words.every(isCoordinate)) return undefined;
  const numbers = words.map(Number);
  const centres = graph.vertices().map((v) => ({ x: numbers[2 * v], y: numbers[2 * v + 1] }));
  const different = new Set(centres.map(({ x, y }) => `${x} ${y}`));
  return different.size === graph.order ? centres : undefined;
}

function isCoordinate(word: string): boolean {
  return /^-?\d+$/.test(word) && Math.abs(Number(word)) <= LARGEST_COORDINATE;
}
