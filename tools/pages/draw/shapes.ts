/**
 * Writes the SVG shapes of a graph's edges, vertices and text. Styles are attributes, so no style
 * sheet is needed. Lengths are in pixels.
 *
 * An edge is drawn as part of the algorithm's partition into paths (`paths`), of an optimal
 * partition (`optimum`), of a `highlight`, or of none of these (`other`). A vertex may be marked as
 * a member of a set that proves a bound (`barrier`), as alone on its path (`singletons`), or as a
 * place where a check fails (`offending`).
 */
import { markup, type Markup } from '../markup';
import { enlarged, pointOn, rounded, type Box, type Curve, type Point } from './geometry';
import { LABEL_SIZE, shortLabel } from './text';

export const COLOURS = {
  ink: '#1c2430',
  faint: '#98a2af',
  paths: '#17457a',
  optimum: '#c8500a',
  highlight: '#ffe08a',
  offending: '#b3261e',
} as const;

const STROKES = {
  other: markup`stroke="${COLOURS.faint}" stroke-width="1.2"`,
  paths: markup`stroke="${COLOURS.paths}" stroke-width="4.5"`,
  optimum: markup`stroke="${COLOURS.optimum}" stroke-width="2.8" stroke-dasharray="6 4"`,
  highlight: markup`stroke="${COLOURS.highlight}" stroke-width="18" stroke-linecap="round"`,
};

/** A way of drawing an edge. */
type Stroke = keyof typeof STROKES;

/** The ways of marking a vertex. */
export const MARKS = ['barrier', 'singletons', 'offending'] as const;
type Mark = (typeof MARKS)[number];

/** Draws an edge. It is moved sideways by `aside` when a second line runs along the same edge. */
export function edgeLine(stroke: Stroke, curve: Curve, aside = 0): Markup {
  return markup`<path class="${stroke}" d="${outlineOf(curve, aside)}" fill="none" ${STROKES[stroke]}/>`;
}

/** A curve as the data of an SVG path. */
export function outlineOf(curve: Curve, aside = 0): string {
  const [from, to] = [0, 1].map((share) => pair(pointOn(curve, share, aside)));
  // The midpoint of the curve lies `bend` pixels from the straight line between its ends. The
  // control point of a quadratic curve lies twice as far, so it is the midpoint moved by `bend`
  // again.
  const control = pair(pointOn(curve, 0.5, aside + curve.bend));
  return curve.bend === 0 ? `M${from}L${to}` : `M${from}Q${control} ${to}`;
}

/**
 * Draws the stretch of an edge that crosses a vertex other than its ends. It goes on top of that
 * vertex, since the edge would otherwise seem to end there.
 */
export function edgeOverVertex(points: readonly Point[]): Markup {
  return markup`<path class="overpass" d="M${points.map(pair).join('L')}" fill="none" ${STROKES.other}/>`;
}

/** A vertex with its label. If the label is shortened, a tooltip shows all of it. */
export function labelledVertex(box: Box, label: string, marks: readonly Mark[]): Markup {
  const shown = shortLabel(label);
  const tooltip = shown !== label && markup`<title>${label}</title>`;
  const colour = marks.includes('barrier') ? '#fff' : COLOURS.ink;
  const text = centredText(shown, box, LABEL_SIZE, colour);
  return markup`<g class="${['vertex', ...marks].join(' ')}">${tooltip}${vertexShape(box, marks)}${text}</g>`;
}

/** A vertex without its label. */
export function vertexShape(box: Box, marks: readonly Mark[]): Markup {
  const isBarrier = marks.includes('barrier');
  const cornerRadius = isBarrier ? 2 : undefined;
  const style = { stroke: COLOURS.ink, strokeWidth: 1.4, cornerRadius };
  const ring = marks.includes('singletons') && roundedBox(enlarged(box, 4), style);
  const body = roundedBox(box, { ...style, fill: isBarrier ? COLOURS.ink : '#fff' });
  if (!marks.includes('offending')) return markup`${ring}${body}`;
  const heavy = { fill: 'none', stroke: COLOURS.offending, strokeWidth: 3, cornerRadius };
  return markup`${ring}${body}${roundedBox(enlarged(box, 1), heavy)}${faultBadge(box)}`;
}

/** The part of a highlight that surrounds a vertex. */
export function vertexHighlight(box: Box): Markup {
  return roundedBox(enlarged(box, 7), { fill: COLOURS.highlight, strokeWidth: 0 });
}

type BoxStyle = { fill?: string; stroke?: string; strokeWidth?: number; cornerRadius?: number };

/** Draws a box. By default it is white, has no border, and has half circles as its ends. */
export function roundedBox(
  { x, y, halfWidth, halfHeight }: Box,
  { fill = '#fff', stroke = 'none', strokeWidth = 1, cornerRadius = halfHeight }: BoxStyle,
): Markup {
  const place = markup`x="${rounded(x - halfWidth)}" y="${rounded(y - halfHeight)}"`;
  const size = markup`width="${rounded(2 * halfWidth)}" height="${rounded(2 * halfHeight)}"`;
  const paint = markup`fill="${fill}" stroke="${stroke}" stroke-width="${strokeWidth}"`;
  return markup`<rect ${place} ${size} rx="${cornerRadius}" ${paint}/>`;
}

/** A text centred on a point. */
export function centredText(text: string, at: Point, size: number, fill: string): Markup {
  // SVG positions text by its baseline, which is about 0.35 of the font size below its middle.
  const place = markup`x="${rounded(at.x)}" y="${rounded(at.y + 0.35 * size)}"`;
  return markup`<text ${place} font-size="${size}" fill="${fill}" text-anchor="middle">${text}</text>`;
}

/** The small "!" at the upper right of a vertex at which a check fails. */
function faultBadge({ x, y, halfWidth, halfHeight }: Box): Markup {
  const badge = { x: x + halfWidth - 1, y: y - halfHeight + 1, halfWidth: 6, halfHeight: 6 };
  const disc = roundedBox(badge, { fill: COLOURS.offending, stroke: '#fff' });
  return markup`${disc}${centredText('!', badge, 10, '#fff')}`;
}

function pair({ x, y }: Point): string {
  return `${rounded(x)} ${rounded(y)}`;
}
