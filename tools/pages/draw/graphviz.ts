/**
 * Chooses the positions of a graph's vertices with the layout library Graphviz. Graphviz is given
 * only numbers and sizes, so a user's labels never need to be escaped for it.
 */
import { instance, type Graph as VizGraph, type RenderOptions, type Viz } from '@viz-js/viz';
import type { Graph } from '../../../src/graph/graph';
import { components } from '../../../src/graph/operations';
import type { Size } from './arrangement';
import type { Point } from './geometry';

type VizNode = Required<VizGraph>['nodes'][number];

/** The part of Graphviz's JSON output that we read. A point is written "x,y". */
export interface GraphvizOutput {
  /** The bounding box, as two opposite corners. */
  readonly bb: string;
  /** The centres of the nodes, in the order in which the nodes were given. */
  readonly objects: readonly { readonly pos: string }[];
  /** The edges, each with the points that define its curve. */
  readonly edges?: readonly { readonly pos: string }[];
}

/** Graphviz takes sizes in inches and returns positions in points, which we use as pixels. */
const POINTS_PER_INCH = 72;
/** A fixed seed makes the layout repeatable. */
const SEED = 1;

/** The visible length of an edge in a tree, in pixels. Denser graphs get longer edges. */
const EDGE_LENGTH = 44;

let loading: Promise<Viz | undefined> | undefined;

/**
 * Loads Graphviz once. It gives undefined if WebAssembly cannot get memory, as under `ulimit -v`.
 */
export function graphviz(): Promise<Viz | undefined> {
  return (loading ??= instance().catch((error: unknown) => {
    if (!/out of memory/i.test(String(error))) throw error;
    return undefined;
  }));
}

/**
 * Finds centres for vertices of these sizes. A first run of Graphviz treats the edges as springs,
 * and a second pushes overlapping vertices apart. Without Graphviz, the vertices go on a circle.
 */
export async function placeVertices(graph: Graph, sizes: readonly Size[]): Promise<Point[]> {
  if (graph.order === 0) return [];
  const viz = await graphviz();
  if (viz === undefined) return onCircle(sizes);
  const relaxed = centresIn(runGraphviz(viz, springModel(graph, sizes), { engine: 'neato' }));
  const turned = components(graph).length === 1 ? rotatedToHorizontal(relaxed) : relaxed;
  // The engine `nop` starts from the given positions. The method `vpsc` then moves the boxes as
  // little as possible, until each has a margin of 14 points.
  const graphAttributes = { overlap: 'vpsc', sep: '+14' };
  const nodes = sizes.map((size, vertex) => boxNode(vertex, size, turned[vertex]));
  return centresIn(runGraphviz(viz, { graphAttributes, nodes }, { engine: 'nop' }));
}

function onCircle(sizes: readonly Size[]): Point[] {
  const spacing = EDGE_LENGTH + 2 * Math.max(...sizes.map(({ halfWidth }) => halfWidth));
  // A circle for fewer than four vertices would be too small to keep them apart.
  const radius = (spacing * Math.max(sizes.length, 4)) / (2 * Math.PI);
  return sizes.map((_, vertex) => {
    const angle = (2 * Math.PI * vertex) / sizes.length;
    return { x: Math.round(radius * Math.cos(angle)), y: Math.round(radius * Math.sin(angle)) };
  });
}

/** The input for Graphviz's engine `neato`, with the desired length of each edge. */
function springModel(graph: Graph, sizes: readonly Size[]): VizGraph {
  // The exponent makes the length grow a little more slowly than the average degree.
  const visible = EDGE_LENGTH * Math.max(1, (graph.size / graph.order) ** 0.75);
  return {
    directed: false,
    // `sgd` is stochastic gradient descent. `pack` puts the components 20 points apart.
    graphAttributes: { mode: 'sgd', start: SEED, pack: 20, packmode: 'graph', splines: 'none' },
    nodes: sizes.map((size, vertex) => boxNode(vertex, size)),
    edges: graph.edges().map(([u, v]) => ({
      tail: String(u),
      head: String(v),
      attributes: { len: (visible + sizes[u].halfWidth + sizes[v].halfWidth) / POINTS_PER_INCH },
    })),
  };
}

/** A node for Graphviz: a box of this size with no text, which may have a position already. */
export function boxNode(index: number, size: Size, at?: Point): VizNode {
  const [width, height] = [size.halfWidth, size.halfHeight].map((h) => (2 * h) / POINTS_PER_INCH);
  const pos = at && { pos: `${Math.round(at.x)},${Math.round(at.y)}` };
  const attributes = { label: '', shape: 'box', fixedsize: true, width, height, ...pos };
  return { name: String(index), attributes };
}

export function runGraphviz(viz: Viz, model: VizGraph, options: RenderOptions): GraphvizOutput {
  return JSON.parse(viz.renderString(model, { ...options, format: 'json0' })) as GraphvizOutput;
}

/** The centre of each vertex, rounded to whole pixels. */
function centresIn({ objects }: GraphvizOutput): Point[] {
  const pairs = objects.map(({ pos }) => pos.split(',').map(Number));
  return pairs.map(([x, y]) => ({ x: Math.round(x), y: Math.round(y) }));
}

/** Rotates the points so that they spread mostly from left to right, which suits a page. */
function rotatedToHorizontal(points: readonly Point[]): Point[] {
  const mean = (of: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [centreX, centreY] = [mean(({ x }) => x), mean(({ y }) => y)];
  const covariance = mean(({ x, y }) => (x - centreX) * (y - centreY));
  const elongation = mean(({ x, y }) => (x - centreX) ** 2 - (y - centreY) ** 2);
  // This is the direction of the principal axis, along which the points vary most.
  const angle = Math.atan2(2 * covariance, elongation) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}
