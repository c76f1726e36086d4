/**
 * Draws the key (legend) of a picture of a graph. The key has a sample and a name for each layer,
 * that is, each kind of line or mark in the picture. content.ts describes the layers.
 */
import { edgesOf } from '../../../src/graph/partition';
import { markup, type Markup } from '../markup';
import { rounded, type Curve } from './geometry';
import { widthOf } from './text';
import type { Layers, PictureContent } from './content';
import { COLOURS, edgeLine, vertexShape } from './shapes';

export interface KeyEntry {
  /** An SVG shape that fits a box of `SAMPLE_WIDTH` by `ROW_HEIGHT` at the origin. */
  readonly sample: Markup;
  readonly name: string;
}

export const SAMPLE_WIDTH = 38;
export const ROW_HEIGHT = 26;

/** The font size of the names. */
const KEY_SIZE = 13;
const PADDING = 14;

/** The default name of each layer. Q is the algorithm's partition, and Q* an optimal one. */
const USUAL_NAMES: Record<keyof Layers, string> = {
  paths: 'Q',
  optimum: 'Q*',
  highlight: 'highlighted',
  singletons: 'singleton',
  barrier: 'barrier',
  offending: 'offending',
};

/** An entry for each layer that is visible in the picture. */
export function keyOf(content: Omit<PictureContent, 'title'>): KeyEntry[] {
  const isVisible = (layer: keyof Layers): boolean =>
    (layer === 'paths' || layer === 'optimum'
      ? edgesOf(content[layer] ?? [])
      : (content[layer] ?? [])
    ).length > 0;
  return (Object.keys(USUAL_NAMES) as (keyof Layers)[]).filter(isVisible).map((layer) => ({
    sample: sampleOf(layer),
    name: content.names?.[layer] ?? USUAL_NAMES[layer],
  }));
}

function sampleOf(layer: keyof Layers): Markup {
  const [x, y] = [SAMPLE_WIDTH / 2, ROW_HEIGHT / 2];
  const line = (halfLength: number): Curve => ({
    from: { x: x - halfLength, y },
    to: { x: x + halfLength, y },
    bend: 0,
  });
  if (layer === 'highlight') return edgeLine(layer, line(6));
  if (layer === 'paths' || layer === 'optimum') return edgeLine(layer, line(13));
  return vertexShape({ x, y, halfWidth: 7, halfHeight: 7 }, [layer]);
}

/** Draws the entries from the origin downwards, starting a new row whenever `width` is reached. */
export function drawKey(
  entries: readonly KeyEntry[],
  width: number,
): { rows: Markup[]; height: number } {
  let [x, y] = [PADDING, 0];
  const rows = entries.map(({ sample, name }) => {
    const length = SAMPLE_WIDTH + widthOf(name, KEY_SIZE) + PADDING;
    if (x > PADDING && x + length > width) [x, y] = [PADDING, y + ROW_HEIGHT];
    const text = markup`<text x="${SAMPLE_WIDTH}" y="18" font-size="${KEY_SIZE}" fill="${COLOURS.ink}">${name}</text>`;
    const entry = markup`<g transform="translate(${rounded(x)} ${y})">${sample}${text}</g>`;
    x += length;
    return entry;
  });
  return { rows, height: entries.length === 0 ? 0 : y + ROW_HEIGHT + PADDING / 2 };
}

/** The least width at which no entry is cut off. */
export function leastWidthOf(entries: readonly KeyEntry[]): number {
  return Math.max(
    0,
    ...entries.map(({ name }) => SAMPLE_WIDTH + widthOf(name, KEY_SIZE) + 2 * PADDING),
  );
}
