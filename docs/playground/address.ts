/** The state of the playground as the part of its address after "#". Anyone may have written it. */
import { fromGraph6, toGraph6 } from '../../src/graph/graph6';
import { InputError } from '../../src/input-error';
import type { Point } from '../../tools/pages/draw/geometry';
import { EXAMPLE_NAMES, type ExampleName } from '../../tools/pages/explain/example-names';
import type { RunName } from '../../tools/pages/explain/runs';
import { checkSize, graphOf, REACH, SIZE_LIMIT, type Outline, type Sketch } from './sketch';

/** What an address asks to see. */
export interface Bookmark {
  /** A graph without centres is laid out afresh. */
  readonly graph: ExampleName | Outline | Sketch;
  readonly run: RunName;
  /** From 0. */
  readonly step: number;
}

export const OPENING: Bookmark = { graph: 'path', run: 'reference', step: 0 };

/** Several times what the largest graph of the playground needs, and still quick to read. */
const LONGEST_GRAPH6 = 10_000;

export function toAddress({ graph, run, step }: Bookmark): string {
  const fields = new URLSearchParams(
    typeof graph === 'string' ? { example: graph } : fieldsOf(graph),
  );
  if (run !== OPENING.run) fields.set('run', run);
  if (step > 0) fields.set('step', String(step + 1));
  return `#${fields}`;
}

function fieldsOf(graph: Outline | Sketch): Record<string, string> {
  const isNumbered = graph.labels.every((label, vertex) => label === String(vertex));
  return {
    graph6: toGraph6(graphOf(graph)),
    ...(!isNumbered && { labels: JSON.stringify(graph.labels) }),
    ...('centres' in graph && { at: graph.centres.flatMap(({ x, y }) => [x, y]).join('_') }),
  };
}

/** Throws an `InputError` if the address names no graph that can be shown. */
export function fromAddress(hash: string): Bookmark {
  const fields = new URLSearchParams(hash.slice(1));
  const step = Math.max(0, (parseInt(fields.get('step') ?? '', 10) || 1) - 1);
  return {
    graph: graphIn(fields),
    run: fields.get('run') === 'worst' ? 'worst' : 'reference',
    step,
  };
}

function graphIn(fields: URLSearchParams): Bookmark['graph'] {
  const graph6 = fields.get('graph6');
  if (graph6 === null) {
    const name = EXAMPLE_NAMES.find((each) => each === (fields.get('example') ?? OPENING.graph));
    if (name !== undefined) return name;
    throw new InputError(`It names none of the examples (${EXAMPLE_NAMES.join(', ')}).`);
  }
  if (graph6.length > LONGEST_GRAPH6) throw new InputError(`Its graph is too large. ${SIZE_LIMIT}`);
  const graph = fromGraph6(graph6);
  const listed = fields.get('labels');
  const labels = listed === null ? graph.vertices().map(String) : labelsIn(listed, graph.order);
  checkSize(labels, graph.size);
  const centres = centresIn(fields.get('at') ?? '', graph.order);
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

/** Damaged places lose nothing of the graph, so they are simply dropped. */
function centresIn(text: string, order: number): Point[] | undefined {
  const numbers = text.split('_').map((word) => (/^-?\d+$/.test(word) ? Number(word) : NaN));
  if (numbers.length !== 2 * order || !numbers.every((each) => Math.abs(each) <= REACH)) {
    return undefined;
  }
  const centres = Array.from({ length: order }, (_, i) => ({
    x: numbers[2 * i],
    y: numbers[2 * i + 1],
  }));
  return new Set(centres.map(({ x, y }) => `${x} ${y}`)).size === order ? centres : undefined;
}
