/**
 * Writes the section of the HTML report that plots the worst ratio seen at each number of vertices.
 * The ratio is the number of paths in the algorithm's partition Q divided by the number in an
 * optimal partition Q*. The plot also has the paper's bound on it, `RATIO`, which is 13/9. Ratios
 * are compared exactly; floating point is used only for positions in the drawing.
 */
import type { WorstRatio } from '../../runner/evidence';
import type { Report } from '../../runner/report/report';
import { RATIO } from '../../../properties/claims/ratio/theorem-2';
import { Fraction } from '../../../src/graph/fraction';
import { rounded, type Point } from '../draw/geometry';
import { keyCaption, ROW_HEIGHT, SYMBOL_WIDTH } from '../draw/key';
import { COLOURS, centredText } from '../draw/shapes';
import { lines, markup, type Content, type Markup } from '../markup';
import { table } from './elements';
import { plainRatio, formatNumber, SOURCE_NAMES, worstOf } from './wording';

/**
 * Where the graphs came from:
 *
 * - `all`, `connected` and `trees` are tests of every graph of that class, up to some size.
 * - `sampled` graphs are random, and `search` is a search for graphs with a large ratio.
 * - `given` graphs are the user's.
 */
type Source = WorstRatio['source'];

/**
 * The marker for each source of graphs: a dot, a square, a triangle or a diamond. The large ones
 * are hollow, so that they hide no other. `all` and `connected` share a marker, because a test of
 * the connected graphs replaces the test of all graphs.
 */
const SHAPES: Record<Source, Markup> = {
  sampled: markup`<circle r="2.2" fill="#6b7686"/>`,
  all: hollow('M-6-6h12v12h-12z', COLOURS.paths),
  connected: hollow('M-6-6h12v12h-12z', COLOURS.paths),
  trees: hollow('M0-5.5L5 4H-5z', '#1c7a45'),
  search: hollow('M0-9L9 0L0 9L-9 0z', COLOURS.optimum),
  given: markup`<circle r="4" fill="${COLOURS.paths}"/>`,
};

const [WIDTH, HEIGHT] = [620, 300];
/** The edges of the plotting area, in pixels. */
const [LEFT, RIGHT, TOP, BOTTOM] = [56, WIDTH - 24, 18, HEIGHT - 62];
/** The ratios that get a horizontal grid line. */
const GRID_RATIOS = ['1', '6/5', '4/3', '7/5'].map((text) => Fraction.parse(text));

function hollow(outline: string, colour: string): Markup {
  return markup`<path d="${outline}" fill="none" stroke="${colour}" stroke-width="1.6"/>`;
}

export function ratioPlot({ ratios }: Report): Content {
  const points = ratios.filter(({ n }) => n > 0);
  if (points.length === 0) return undefined;
  const present = new Set(points.map(({ source }) => source));
  const sources = (Object.keys(SHAPES) as Source[]).filter((source) => present.has(source));
  // In the key (the legend), each marker is centred 12 pixels before the start of its name.
  const inKey = { x: SYMBOL_WIDTH - 12, y: ROW_HEIGHT / 2 };
  const key = sources.map((each) => ({ name: SOURCE_NAMES[each], symbol: marker(each, inKey) }));
  const rows = sources.map((source) => {
    const { ratio, n } = worstOf(points.filter((point) => point.source === source)) as WorstRatio;
    return [SOURCE_NAMES[source], plainRatio(ratio), formatNumber(n)];
  });
  return markup`<div class="halves"><figure>${plot(points)}${keyCaption(key)}</figure><div>${[
    markup`<p class="soft">Each point is the largest ratio |Q| / |Q*| that was seen at each number of vertices. Theorem 2 says that no point lies above the line at ${String(RATIO)}.</p>`,
    table(['graphs', 'worst ratio', 'first at n'], rows),
  ]}</div></div>`;
}

function valueOf({ numerator, denominator }: Fraction): number {
  return numerator / denominator;
}

function plot(points: readonly WorstRatio[]): Markup {
  // The horizontal axis reaches at least 10 vertices. The vertical axis runs from 1 to 13/9, unless
  // a faulty solver has exceeded that bound.
  const largest = points.reduce((most, { n }) => Math.max(most, n), 10);
  const highest = Fraction.parse((worstOf(points) as WorstRatio).ratio);
  const ceiling = highest.exceeds(RATIO) ? highest : RATIO;
  const gridRatios = ceiling === RATIO ? GRID_RATIOS : [GRID_RATIOS[0], ceiling];
  // The point for one vertex is 14 pixels from the left edge, clear of the labels of the ratios.
  const xOf = (n: number): number =>
    rounded(LEFT + 14 + ((RIGHT - LEFT - 14) * Math.log(n)) / Math.log(largest));
  const yOf = (ratio: Fraction): number =>
    rounded(BOTTOM - ((BOTTOM - TOP) * (valueOf(ratio) - 1)) / (valueOf(ceiling) - 1));
  const tick = (n: number): Markup =>
    markup`<path d="M${xOf(n)} ${BOTTOM + 10}v5" stroke="${COLOURS.ink}"/>${label(formatNumber(n), xOf(n), BOTTOM + 26)}`;
  const gridLine = (ratio: Fraction, stroke: string, width: number): Markup =>
    markup`<path d="M${LEFT} ${yOf(ratio)}H${RIGHT + 10}" stroke="${stroke}" stroke-width="${width}"/>${label(String(ratio), LEFT - 24, yOf(ratio))}`;
  const dot = ({ source, n, ratio }: WorstRatio): Markup =>
    markup`<g class="point"><title>n = ${n}: ${plainRatio(ratio)}</title>${marker(source, { x: xOf(n), y: yOf(Fraction.parse(ratio)) })}</g>`;
  return lines([
    markup`<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" height="${HEIGHT}" role="img" aria-label="The worst ratios">`,
    ...gridRatios.map((ratio) => gridLine(ratio, '#d9dee5', 1)),
    gridLine(RATIO, COLOURS.offending, 2),
    ...ticksUpTo(largest).map(tick),
    label('vertices, on a logarithmic scale', (LEFT + RIGHT) / 2, HEIGHT - 12),
    ...points.map(dot),
    markup`</svg>`,
  ]);
}

/**
 * The marks on the horizontal axis. Powers of 3 include 27, the number of vertices of the example
 * that reaches 13/9. A long axis gets powers of 10.
 */
function ticksUpTo(largest: number): number[] {
  const base = largest > 3 ** 7 ? 10 : 3;
  const ticks = [];
  for (let n = 1; n <= largest; n *= base) ticks.push(n);
  return ticks;
}

function marker(source: Source, { x, y }: Point): Markup {
  return markup`<g transform="translate(${x} ${y})">${SHAPES[source]}</g>`;
}

function label(text: string, x: number, y: number): Markup {
  return centredText(text, { x, y }, 15, COLOURS.ink);
}
