import fc from 'fast-check';
import { Graph } from '../../src/graph/graph';
import { toGraph6 } from '../../src/graph/graph6';
import { numberLabels, type LabelledGraph } from '../../src/graph/labelled-graph';
import type { ReadOptions } from './options';
import { parseGraphs } from './read';
import { encodeOrder } from '../../src/graph/six-bits';

type Options = ReadOptions & { name?: string; chunk?: number };

/** Reads a text or bytes as a stream, in chunks of `chunk` bytes. */
export async function readAll(
  input: string | Buffer,
  { name = '', chunk = 65536, ...options }: Options = {},
) {
  const whole = Buffer.from(input);
  async function* bytes() {
    for (let start = 0; start < whole.length; start += chunk) {
      yield whole.subarray(start, start + chunk);
    }
  }
  const graphs: LabelledGraph[] = [];
  const warnings: string[] = [];
  const warn = (message: string) => void warnings.push(message);
  for await (const graph of parseGraphs({ bytes: bytes(), name, warn }, options)) {
    graphs.push(graph);
  }
  return { graphs, warnings };
}

/** The first graph of the input, as its labels, its edges "a-b", and the warning. */
export async function read(input: string | Buffer, options?: Options) {
  const { graphs, warnings } = await readAll(input, options);
  const edges = namedEdges(graphs[0]).map((ends) => ends.join('-'));
  return { labels: graphs[0].labels, edges: edges.join(' '), warning: warnings.join('\n') };
}

export function namedEdges({ graph, labels }: LabelledGraph): string[][] {
  return graph.edges().map(([u, v]) => [labels[u], labels[v]]);
}

/** Graphs with at least one edge, and often with isolated vertices. */
export const graphs = fc
  .tuple(fc.integer({ min: 2, max: 70 }), fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 30 }))
  .map(([order, pairs]) =>
    Graph.fromEdges(order, [[0, 1], ...pairs.map(([u, v]) => [u % order, v % order] as const)]),
  );

const AWKWARD = [
  '__proto__',
  'constructor',
  '007',
  '8',
  'Zoë',
  'a b',
  'x,y',
  'say "hi"',
  '<&>',
  '東京',
];

/** Labels that trip careless readers, then plain ones. */
export function awkwardLabels(order: number): string[] {
  return Array.from({ length: order }, (_, vertex) => AWKWARD[vertex] ?? `v${vertex}`);
}

function toSparse6(graph: Graph): string {
  const width = (graph.order - 1).toString(2).length;
  const step = (move: number, vertex: number) => move + vertex.toString(2).padStart(width, '0');
  const steps = graph
    .vertices()
    .flatMap((v) => [
      ...(v > 0 ? [step(0, v)] : []),
      ...graph.neighbours(v).flatMap((u) => (u < v ? [step(0, u)] : [])),
    ]);
  const sixes = steps.join('').match(/.{1,6}/g) ?? [];
  const codes = sixes.map((six) => 63 + parseInt(six.padEnd(6, '1'), 2));
  return `:${encodeOrder(graph.order)}${String.fromCharCode(...codes)}\n`;
}

interface Writer {
  labels(order: number): string[];
  write(edges: string[][], labels: readonly string[], graph: Graph): string;
  /** Whether the format has no way to declare a vertex, nor any sign of where it ends. */
  isBare?: boolean;
  hasMeaningfulBlanks?: boolean;
}

const lines = (...parts: (string | string[])[]) => `${parts.flat().join('\n')}\n`;
const fromZero = (order: number) => numberLabels(order, 0);
const fromOne = (order: number) => numberLabels(order, 1);
const xml = (label: string) => `"${label.replace(/[<&"]/g, (mark) => `&#${mark.charCodeAt(0)};`)}"`;
const csv = (label: string) => (/[,"]/.test(label) ? `"${label.replaceAll('"', '""')}"` : label);
const dot = (label: string) => JSON.stringify(label);
const links = (edges: string[][]) => edges.map(([source, target]) => ({ source, target }));

/** Writes a graph in each format, from that format's description. */
export const WRITERS: Record<string, Writer> = {
  graph6: { labels: fromZero, write: (_, __, graph) => `${toGraph6(graph)}\n` },
  sparse6: { labels: fromZero, write: (_, __, graph) => toSparse6(graph) },
  edgelist: {
    labels: fromZero,
    isBare: true,
    write: (edges) => lines(edges.map((ends) => ends.join(' '))),
  },
  csv: {
    labels: awkwardLabels,
    isBare: true,
    write: (edges) =>
      lines(
        'source,target',
        edges.map((ends) => ends.map(csv).join(',')),
      ),
  },
  tsv: {
    labels: awkwardLabels,
    isBare: true,
    write: (edges) =>
      lines(
        'from\tto',
        edges.map((ends) => ends.join('\t')),
      ),
  },
  dimacs: {
    labels: fromOne,
    write: (edges, labels) =>
      lines(
        `p edge ${labels.length} ${edges.length}`,
        edges.map(([u, v]) => `e ${u} ${v}`),
      ),
  },
  pace: {
    labels: fromOne,
    write: (edges, labels) =>
      lines(
        `p tw ${labels.length} ${edges.length}`,
        edges.map(([u, v]) => `${u} ${v}`),
      ),
  },
  mtx: {
    labels: fromOne,
    write: (edges, { length }) =>
      lines(
        '%%MatrixMarket matrix coordinate pattern symmetric',
        `${length} ${length} ${edges.length}`,
        edges.map(([u, v]) => `${v} ${u}`),
      ),
  },
  json: {
    labels: awkwardLabels,
    write: (edges, labels) =>
      JSON.stringify({ edges: links(edges), nodes: labels.map((id) => ({ id })) }, null, 1),
  },
  graphml: {
    labels: awkwardLabels,
    write: (edges, labels) =>
      lines(
        '<graphml><graph edgedefault="undirected">',
        edges.map(([u, v]) => `<edge source=${xml(u)} target=${xml(v)}/>`),
        labels.map((id) => `<node id=${xml(id)}/>`),
        '</graph></graphml>',
      ),
  },
  gml: {
    labels: fromOne,
    write: (edges, labels) =>
      lines(
        'graph [',
        labels.map((id) => `node [ id ${id} label "]" ]`),
        edges.map(([u, v]) => `edge [ source ${u} target ${v} ]`),
        ']',
      ),
  },
  metis: {
    labels: fromOne,
    hasMeaningfulBlanks: true,
    write: (edges, labels, graph) =>
      lines(
        `${labels.length} ${edges.length} 10`,
        graph.vertices().map((v) => [9, ...graph.neighbours(v).map((u) => u + 1)].join(' ')),
      ),
  },
  dot: {
    labels: awkwardLabels,
    write: (edges, labels) =>
      lines(
        'graph {',
        labels.map(dot),
        edges.map((ends) => ends.map(dot).join(' -- ')),
        '}',
      ),
  },
};

/** A graph as a file of this format, with the labels that it has there. */
export function written(format: string, graph: Graph) {
  const labels = WRITERS[format].labels(graph.order);
  const edges = namedEdges({ graph, labels });
  return { labels, edges, text: WRITERS[format].write(edges, labels, graph) };
}
