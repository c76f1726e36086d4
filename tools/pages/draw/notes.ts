/**
 * Draws notes, the short texts such as "4/3" beside a vertex or an edge. Each note tries a few
 * spots near its subject, and takes the one that covers the least of the graph and of the earlier
 * notes.
 */
import { markup, type Markup } from '../markup';
import { gapTo, overlap, pointOn, pointsAlong, upwardSign, type Box, type Point } from './geometry';
import { edgeKey, type Layout } from './arrangement';
import { widthOf } from './text';
import type { Note } from './content';
import { COLOURS, centredText, roundedBox } from './shapes';

/** The font size of a note, and half the height of the box behind it. */
const NOTE_SIZE = 13;
const HALF_HEIGHT = 8;

/** The directions [right, down] from a vertex in which its note may go, in order of preference. */
const DIRECTIONS = [
  [0, -1],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [1, 0],
  [-1, 0],
];

/**
 * How many pixels above an edge (or below, if negative) its note may go, in order of preference.
 */
const OFFSETS = [20, 29, -20, -29];

/** Covering a vertex or another note costs as much as covering this many sample points of edges. */
const COST_OF_OVERLAP = 30;

export function drawNotes(layout: Layout, notes: readonly Note[]): Markup[] {
  if (notes.length === 0) return [];
  const occupied = [...layout.boxes];
  const edgePoints = [...layout.curves.values()].flatMap(pointsAlong);
  // A spot covers a box that is within 1 pixel of it, and a point of an edge within 3 pixels.
  const cost = (spot: Box): number =>
    COST_OF_OVERLAP * occupied.filter((box) => overlap(box, spot, 1)).length +
    edgePoints.filter((point) => gapTo(spot, point) < 3).length;
  return notes.map((note) => {
    const spots = spotsFor(layout, note);
    const costs = spots.map(cost);
    const spot = spots[costs.indexOf(Math.min(...costs))];
    occupied.push(spot);
    return drawNote(note, spot);
  });
}

/**
 * The candidate positions of a note, in order of preference. `on` lists what the note is about: one
 * vertex, the two ends of an edge, or the three vertices of a path.
 */
function spotsFor(layout: Layout, { on, text, atFirstEnd, framed }: Note): Box[] {
  const halfWidth = widthOf(text, NOTE_SIZE) / 2 + (framed ? 4 : 1);
  const spotAt = (centre: Point): Box => ({ ...centre, halfWidth, halfHeight: HALF_HEIGHT });
  const curve = on.length === 2 ? layout.curves.get(edgeKey([on[0], on[1]])) : undefined;
  if (curve !== undefined) {
    // A curve starts at its edge's smaller vertex, so `on[0]` may be at either end of it. A note
    // for that end goes about a quarter of the way from it.
    const nearFirstEnd = on[0] < on[1] ? 0.27 : 0.73;
    const share = atFirstEnd ? nearFirstEnd : 0.5;
    return OFFSETS.map((aside) => spotAt(pointOn(curve, share, upwardSign(curve) * aside)));
  }
  // A note on a path of three vertices goes beside the middle one.
  const box = layout.boxes[on[on.length === 3 ? 1 : 0]];
  return DIRECTIONS.map(([across, down]) => {
    // A vertex has rounded corners, so a note in a diagonal direction needs a smaller gap.
    const gap = across * down === 0 ? 6 : 1;
    const x = box.x + across * (box.halfWidth + halfWidth + gap);
    return spotAt({ x, y: box.y + down * (box.halfHeight + HALF_HEIGHT + gap) });
  });
}

/**
 * A picture can show two partitions of a graph into paths, in different colours: an algorithm's and
 * an optimal one. A framed note is about an optimal path, so it has the colour of those paths.
 * Other notes have the colour of the algorithm's paths.
 */
function drawNote({ text, framed }: Note, spot: Box): Markup {
  const colour = framed ? COLOURS.optimum : COLOURS.paths;
  const background = roundedBox(spot, { stroke: framed ? colour : 'none', cornerRadius: 3 });
  return markup`<g class="note">${background}${centredText(text, spot, NOTE_SIZE, colour)}</g>`;
}
