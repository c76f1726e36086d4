/**
 * Draws the key (legend) of a picture of a graph. The key has a symbol and a name for each layer,
 * that is, each kind of line or mark in the picture. The layers `paths`, `optimum` and `highlight`
 * are lines along edges, and the others are marks on vertices. Lengths are in pixels.
 */
import { edgesOf } from '../../../src/graph/partition';
import { markup, type Markup } from '../markup';
import { rounded } from './geometry';
import { widthOf } from './text';
import type { Layers, PictureContent } from './content';
import { COLOURS, edgeLine, vertexShape } from './shapes';

export interface KeyEntry {
  /** An SVG shape that fits a box of `SYMBOL_WIDTH` by `ROW_HEIGHT` at the origin. */
  readonly symbol: Markup;
  readonly name: string;
}

export type Key = readonly KeyEntry[];

export const SYMBOL_WIDTH = 38;
export const ROW_HEIGHT = 26;

/** The font size of the names. */
const KEY_SIZE = 13;
/** The space before each entry of a row, and after the last. */
const PADDING = 14;

/** The default name of each layer. Q is the algorithm's partition, and Q* an optimal one. */
const USUAL_NAMES: Record<keyof Layers, string> = {
  paths: 'Q',
  optimum: 'Q*',
  highlight: 'highlighted',
  singletons: 'singleton',
  // A barrier is a set of vertices that proves a bound.
  barrier: 'barrier',
  // These are the vertices at which a check fails.
  offending: 'offending',
};

/** An entry for each layer that is visible in the picture. */
export function keyOf(content: Omit<PictureContent, 'title'>): Key {
  // The paths of a partition are visible only if some of them have an edge.
  const { paths = [], optimum = [], names } = content;
  const drawn: Layers = { ...content, paths: edgesOf(paths), optimum: edgesOf(optimum) };
  return (Object.keys(USUAL_NAMES) as (keyof Layers)[])
    .filter((layer) => drawn[layer]?.length)
    .map((layer) => ({ symbol: symbolOf(layer), name: names?.[layer] ?? USUAL_NAMES[layer] }));
}

/** A small vertex with the layer's mark, or a short piece of the layer's line. */
function symbolOf(layer: keyof Layers): Markup {
  const [x, y] = [SYMBOL_WIDTH / 2, ROW_HEIGHT / 2];
  const isLine = layer === 'paths' || layer === 'optimum' || layer === 'highlight';
  if (!isLine) return vertexShape({ x, y, halfWidth: 7, halfHeight: 7 }, [layer]);
  // The line of a highlight is shorter, because its broad round ends add to its length.
  const halfLength = layer === 'highlight' ? 6 : 13;
  return edgeLine(layer, { from: { x: x - halfLength, y }, to: { x: x + halfLength, y }, bend: 0 });
}

/** Draws the entries from the origin downwards, starting a new row whenever `width` is reached. */
export function drawKey(key: Key, width: number): { entries: Markup[]; height: number } {
  let [x, y] = [PADDING, 0];
  const entries = key.map(({ symbol, name }) => {
    const length = SYMBOL_WIDTH + widthOf(name, KEY_SIZE) + PADDING;
    if (x > PADDING && x + length > width) [x, y] = [PADDING, y + ROW_HEIGHT];
    const text = markup`<text x="${SYMBOL_WIDTH}" y="18" font-size="${KEY_SIZE}" fill="${COLOURS.ink}">${name}</text>`;
    const entry = markup`<g transform="translate(${rounded(x)} ${y})">${symbol}${text}</g>`;
    x += length;
    return entry;
  });
  return { entries, height: key.length === 0 ? 0 : y + ROW_HEIGHT + PADDING / 2 };
}

/** The least width at which no entry is cut off. */
export function leastWidthOf(key: Key): number {
  const widths = key.map(({ name }) => SYMBOL_WIDTH + widthOf(name, KEY_SIZE) + 2 * PADDING);
  return Math.max(0, ...widths);
}

/** The key as the caption of an HTML figure, which stays readable when the picture shrinks. */
export function keyCaption(key: Key): Markup {
  const entry = ({ symbol, name }: KeyEntry): Markup =>
    markup`<span><svg width="${SYMBOL_WIDTH}" height="${ROW_HEIGHT}" aria-hidden="true">${symbol}</svg>${name}</span>`;
  return markup`<figcaption class="key">${key.map(entry)}</figcaption>`;
}
