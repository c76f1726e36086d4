/**
 * Finds a curve for each edge in a picture of a graph, bending it where a straight line would cross
 * some other vertex. Each vertex occupies a box, and distances are in pixels.
 */
import { clearanceOf, gapTo, pointsAlong, type Box, type Curve, type Point } from './geometry';

export interface Route {
  readonly curve: Curve;
  /**
   * The stretches where the curve cannot avoid a vertex. They are drawn on top of the vertex, so
   * that the edge does not seem to end there.
   */
  readonly crossings: readonly (readonly Point[])[];
}

/** An edge keeps this far from other vertices, where it can. */
const CLEARANCE = 9;

/** An edge that comes closer to a vertex than this seems to touch it. */
const LEAST_CLEARANCE = 4;

/** The bends to try, in order. A bend is how many pixels the middle of an edge moves sideways. */
const BENDS = [0, ...[6, 12, 18, 24, 30, 36, 44, 52, 60, 70].flatMap((bend) => [bend, -bend])];

/**
 * A straight edge, which ignores other vertices. It is fast enough to be used while the user of a
 * web page drags a vertex.
 */
export function straight(from: Box, to: Box): Route {
  return { curve: { from, to, bend: 0 }, crossings: [] };
}

/**
 * The least bent curve that avoids the other boxes or, if none does, the one furthest from them.
 */
export function route(from: Box, to: Box, boxes: readonly Box[]): Route {
  const others = boxes.filter((box) => box !== from && box !== to);
  let best: Curve = { from, to, bend: 0 };
  let widest = -Infinity;
  for (const bend of BENDS) {
    const curve = { from, to, bend };
    const gap = clearanceOf(curve, others, CLEARANCE);
    if (gap >= CLEARANCE) return { curve, crossings: [] };
    if (gap > widest) [best, widest] = [curve, gap];
  }
  const points = pointsAlong(best);
  const crossings = others
    .filter((box) => points.some((point) => gapTo(box, point) < LEAST_CLEARANCE))
    .map((box) => points.filter((point) => gapTo(box, point) < 2 * LEAST_CLEARANCE));
  return { curve: best, crossings };
}
