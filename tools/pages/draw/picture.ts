/**
 * Draws a picture of a graph as SVG that refers to nothing outside itself. The layout gives the
 * positions of the vertices and edges. The content gives what to draw on them, such as a partition
 * into paths (solid lines) and an optimal partition (dashed lines). The key is the legend.
 */
import { edgesOf, type Path } from '../../../src/graph/partition';
import { lines, markup, type Markup } from '../markup';
import { edgeKey, type Layout } from './arrangement';
import type { PictureContent } from './content';
import { rounded, upwardSign, type Curve } from './geometry';
import { drawKey, keyCaption, keyOf, leastWidthOf, type Key } from './key';
import { drawNotes } from './notes';
import { edgeLine, labelledVertex, MARKS, edgeOverVertex, vertexHighlight } from './shapes';
import { FONT_FAMILY } from './text';

/** When an edge is both solid and dashed, each of its two lines moves aside by this many pixels. */
const SPLIT = 4;

/** The text of an SVG file, with its key. Equal arguments give equal bytes. */
export function drawSvgFile(layout: Layout, content: PictureContent): string {
  return `${picture(layout, content, keyOf(content)).source}\n`;
}

/** An HTML `figure`, with the key as its caption. */
export function graphFigure(layout: Layout, content: PictureContent): Markup {
  return markup`<figure>${picture(layout, content)}${keyCaption(keyOf(content))}</figure>`;
}

/** An `svg` element. Without a key, all pictures on one layout have the same size. */
export function picture(layout: Layout, content: PictureContent, key: Key = []): Markup {
  const { frame } = layout;
  const width = Math.ceil(Math.max(2 * frame.halfWidth, leastWidthOf(key)));
  const keyTop = Math.ceil(2 * frame.halfHeight);
  const { entries, height: keyHeight } = drawKey(key, width);
  const height = keyTop + keyHeight;
  const size = markup`width="${width}" height="${height}"`;
  return lines([
    markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" ${size} role="img" font-family="${FONT_FAMILY}">`,
    markup`<title>${content.title}</title>`,
    markup`<rect ${size} fill="#fff"/>`,
    markup`<g transform="translate(${rounded(width / 2 - frame.x)} ${rounded(keyTop / 2 - frame.y)})">`,
    ...drawHighlight(layout, content.highlight ?? []),
    ...drawEdges(layout, content),
    ...drawVertices(layout, content),
    // An edge that cannot avoid some vertex is drawn again there, on top of that vertex.
    ...layout.crossings.map(edgeOverVertex),
    ...drawNotes(layout, content.notes ?? []),
    markup`</g>`,
    key.length > 0 && markup`<g class="key" transform="translate(0 ${keyTop})">${entries}</g>`,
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
  const boxes = layout.boxes.filter((_, vertex) => vertices.has(vertex));
  return [...bands, ...boxes.map(vertexHighlight)];
}

function drawEdges(layout: Layout, content: PictureContent): Markup[] {
  const solid = curvesAlong(layout, content.paths);
  const dashed = curvesAlong(layout, content.optimum);
  const isThin = (curve: Curve): boolean => !solid.has(curve) && !dashed.has(curve);
  // On an edge that has both lines, the solid one moves up and the dashed one moves down.
  const shiftOf = (curve: Curve): number =>
    solid.has(curve) && dashed.has(curve) ? SPLIT * upwardSign(curve) : 0;
  return [
    ...[...layout.curves.values()].filter(isThin).map((curve) => edgeLine('other', curve)),
    ...[...solid].map((curve) => edgeLine('paths', curve, shiftOf(curve))),
    ...[...dashed].map((curve) => edgeLine('optimum', curve, -shiftOf(curve))),
  ];
}

/** The content lists the vertices that get each mark, such as a double ring for `singletons`. */
function drawVertices({ boxes, labels }: Layout, content: PictureContent): Markup[] {
  return boxes.map((box, vertex) => {
    const marks = MARKS.filter((mark) => content[mark]?.includes(vertex));
    return labelledVertex(box, labels[vertex], marks);
  });
}
