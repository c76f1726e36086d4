/**
 * Draws a picture of a graph as SVG that refers to nothing outside itself. The layout gives the
 * positions of the vertices and edges. The content gives what to draw on them, such as a partition
 * into paths (solid lines) and an optimal partition (dashed lines). The key is the legend.
 */
import type { Vertex } from '../../../src/graph/graph';
import { edgesOf, type Path } from '../../../src/graph/partition';
import { lines, markup, type Markup } from '../markup';
import { rounded, type Curve } from './geometry';
import { drawKey, keyOf, leastWidthOf, type KeyEntry } from './key';
import { edgeKey, LABEL_SIZE, type Layout } from './arrangement';
import { FONT_FAMILY, shortLabel } from './text';
import { drawNotes } from './notes';
import type { PictureContent } from './content';
import {
  COLOURS,
  vertexHighlight,
  centredText,
  overpass,
  edgeLine,
  vertexShape,
  type Mark,
} from './shapes';

/** The layers of the content that change how a vertex is drawn. */
const MARKS: readonly Mark[] = ['barrier', 'singletons', 'offending'];

/** When an edge is both solid and dashed, each of its two lines moves aside by this many pixels. */
const SPLIT = 4;

/** The text of an SVG file, with its key. Equal arguments give equal bytes. */
export function drawSvgFile(layout: Layout, content: PictureContent): string {
  return `${picture(layout, content, keyOf(content)).source}\n`;
}

/** An `svg` element. Without a key, all pictures on one layout have the same size. */
export function picture(
  layout: Layout,
  content: PictureContent,
  key: readonly KeyEntry[] = [],
): Markup {
  const { frame } = layout;
  const width = Math.ceil(Math.max(2 * frame.halfWidth, leastWidthOf(key)));
  const keyTop = Math.ceil(2 * frame.halfHeight);
  const { rows, height: keyHeight } = drawKey(key, width);
  const height = keyTop + keyHeight;
  const size = markup`width="${width}" height="${height}"`;
  return lines([
    markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" ${size} role="img" font-family="${FONT_FAMILY}">`,
    markup`<title>${content.title}</title>`,
    markup`<rect ${size} fill="#fff"/>`,
    markup`<g transform="translate(${rounded(width / 2 - frame.x)} ${rounded(keyTop / 2 - frame.y)})">`,
    ...drawHighlight(layout, content.highlight ?? []),
    ...drawEdges(layout, content),
    ...layout.graph.vertices().map((vertex) => drawVertex(layout, content, vertex)),
    ...layout.overpasses.map(overpass),
    ...drawNotes(layout, content.notes ?? []),
    markup`</g>`,
    rows.length > 0 && markup`<g class="key" transform="translate(0 ${keyTop})">${rows}</g>`,
    markup`</svg>`,
  ]);
}

/**
 * The curves along some paths. If a faulty solver's path uses a non-edge, that part is not drawn.
 */
function curvesAlong({ curves }: Layout, paths: readonly Path[] = []): Set<Curve> {
  return new Set(edgesOf(paths).flatMap((edge) => curves.get(edgeKey(edge)) ?? []));
}

function drawHighlight(layout: Layout, paths: readonly Path[]): Markup[] {
  const bands = [...curvesAlong(layout, paths)].map((curve) => edgeLine('highlight', curve));
  const vertices = new Set(paths.flat());
  return [
    ...bands,
    ...layout.boxes.filter((_, vertex) => vertices.has(vertex)).map(vertexHighlight),
  ];
}

function drawEdges(layout: Layout, content: PictureContent): Markup[] {
  const solid = curvesAlong(layout, content.paths);
  const dashed = curvesAlong(layout, content.optimum);
  const others = [...layout.curves.values()].filter(
    (each) => !solid.has(each) && !dashed.has(each),
  );
  return [
    ...others.map((curve) => edgeLine('other', curve)),
    ...[...solid].map((curve) => edgeLine('paths', curve, dashed.has(curve) ? splitOf(curve) : 0)),
    ...[...dashed].map((curve) =>
      edgeLine('optimum', curve, solid.has(curve) ? -splitOf(curve) : 0),
    ),
  ];
}

/**
 * The sideways offset that puts the solid line above the dashed one, whichever way the edge runs.
 */
function splitOf({ from, to }: Curve): number {
  return from.x <= to.x ? SPLIT : -SPLIT;
}

function drawVertex({ boxes, labels }: Layout, content: PictureContent, vertex: Vertex): Markup {
  const marks = MARKS.filter((mark) => content[mark]?.includes(vertex));
  const [label, shown] = [labels[vertex], shortLabel(labels[vertex])];
  const colour = marks.includes('barrier') ? '#fff' : COLOURS.ink;
  return markup`<g class="${['vertex', ...marks].join(' ')}">${[
    shown !== label && markup`<title>${label}</title>`,
    vertexShape(boxes[vertex], marks),
    centredText(shown, boxes[vertex], LABEL_SIZE, colour),
  ]}</g>`;
}
