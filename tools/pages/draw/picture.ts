/** A scene on a layout, as SVG that needs nothing outside itself. */
import type { Vertex } from '../../../src/graph/graph';
import { edgesOf, type Path } from '../../../src/graph/partition';
import { lines, markup, type Markup } from '../markup';
import { rounded, type Curve } from './geometry';
import { drawKey, keyOf, leastWidthOf, type KeyEntry } from './key';
import { edgeKey, LABEL_SIZE, type Layout } from './arrangement';
import { FONT_FAMILY, shortLabel } from './text';
import { drawNotes } from './notes';
import type { PictureContent } from './content';
import { COLOURS, glow, centredText, overpass, strand, vertexShape, type Mark } from './shapes';

const MARKS: readonly Mark[] = ['barrier', 'singletons', 'offending'];

/** How far each strand moves aside where Q and Q* share an edge. */
const SPLIT = 4;

/** The text of an SVG file, with its key. Equal arguments give equal bytes. */
export function drawSvgFile(layout: Layout, scene: PictureContent): string {
  return `${picture(layout, scene, keyOf(scene)).source}\n`;
}

/** An `svg` element. Without a key, all scenes on one layout have the same size. */
export function picture(
  layout: Layout,
  scene: PictureContent,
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
    markup`<title>${scene.title}</title>`,
    markup`<rect ${size} fill="#fff"/>`,
    markup`<g transform="translate(${rounded(width / 2 - frame.x)} ${rounded(keyTop / 2 - frame.y)})">`,
    ...drawHighlight(layout, scene.highlight ?? []),
    ...drawEdges(layout, scene),
    ...layout.graph.vertices().map((vertex) => drawVertex(layout, scene, vertex)),
    ...layout.overpasses.map(overpass),
    ...drawNotes(layout, scene.notes ?? []),
    markup`</g>`,
    rows.length > 0 && markup`<g class="key" transform="translate(0 ${keyTop})">${rows}</g>`,
    markup`</svg>`,
  ]);
}

/** The curves along some paths. A faulty solver's path may jump, and a jump is not drawn. */
function curvesAlong({ curves }: Layout, paths: readonly Path[] = []): Set<Curve> {
  return new Set(edgesOf(paths).flatMap((edge) => curves.get(edgeKey(edge)) ?? []));
}

function drawHighlight(layout: Layout, paths: readonly Path[]): Markup[] {
  const bands = [...curvesAlong(layout, paths)].map((curve) => strand('highlight', curve));
  const vertices = new Set(paths.flat());
  return [...bands, ...layout.boxes.filter((_, vertex) => vertices.has(vertex)).map(glow)];
}

function drawEdges(layout: Layout, scene: PictureContent): Markup[] {
  const solid = curvesAlong(layout, scene.paths);
  const dashed = curvesAlong(layout, scene.optimum);
  const others = [...layout.curves.values()].filter(
    (each) => !solid.has(each) && !dashed.has(each),
  );
  return [
    ...others.map((curve) => strand('other', curve)),
    ...[...solid].map((curve) => strand('paths', curve, dashed.has(curve) ? splitOf(curve) : 0)),
    ...[...dashed].map((curve) => strand('optimum', curve, solid.has(curve) ? -splitOf(curve) : 0)),
  ];
}

/** The solid strand is always the upper one, whichever way the edge runs. */
function splitOf({ from, to }: Curve): number {
  return from.x <= to.x ? SPLIT : -SPLIT;
}

function drawVertex({ boxes, labels }: Layout, scene: PictureContent, vertex: Vertex): Markup {
  const marks = MARKS.filter((mark) => scene[mark]?.includes(vertex));
  const [label, shown] = [labels[vertex], shortLabel(labels[vertex])];
  const colour = marks.includes('barrier') ? '#fff' : COLOURS.ink;
  return markup`<g class="${['vertex', ...marks].join(' ')}">${[
    shown !== label && markup`<title>${label}</title>`,
    vertexShape(boxes[vertex], marks),
    centredText(shown, boxes[vertex], LABEL_SIZE, colour),
  ]}</g>`;
}
