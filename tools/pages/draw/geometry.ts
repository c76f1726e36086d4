/**
 * Provides the plane geometry of pictures of graphs. The unit is a pixel, and y grows downwards.
 */

export interface Point {
  readonly x: number;
  readonly y: number;
}

/**
 * A rectangle with a centre and sides parallel to the axes. A vertex is drawn as the capsule of its
 * box, which is the box with its left and right sides rounded into half circles.
 */
export interface Box extends Point {
  readonly halfWidth: number;
  readonly halfHeight: number;
}

/**
 * A quadratic Bézier curve, whose middle lies `bend` pixels to the side of the straight line. A
 * positive `bend` is to the left in the picture, when going from `from` to `to`.
 */
export interface Curve {
  readonly from: Point;
  readonly to: Point;
  readonly bend: number;
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

/**
 * The point at the fraction `share` of the way along a curve, moved by `aside` at right angles to
 * the straight line between its ends. A positive `aside` is to the left, like a positive `bend`.
 */
export function pointOn({ from, to, bend }: Curve, share: number, aside = 0): Point {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  // The parabola 4t(1 − t) is 0 at both ends and 1 in the middle.
  const sideways = (aside + 4 * share * (1 - share) * bend) / distance(from, to);
  return { x: from.x + share * dx + sideways * dy, y: from.y + share * dy - sideways * dx };
}

/** The sign, 1 or −1, of an `aside` that moves a point of this curve up the picture. */
export function upwardSign({ from, to }: Curve): number {
  return from.x <= to.x ? 1 : -1;
}

/** Samples a curve every 6 pixels, which is close enough to detect any vertex or text on it. */
export function pointsAlong(curve: Curve): Point[] {
  const steps = Math.ceil(distance(curve.from, curve.to) / 6);
  return Array.from({ length: steps + 1 }, (_, step) => pointOn(curve, step / steps));
}

/** How far a point is outside the capsule of a box; negative inside it. */
export function gapTo(box: Box, point: Point): number {
  const across = Math.max(0, Math.abs(point.x - box.x) - (box.halfWidth - box.halfHeight));
  return Math.sqrt(across ** 2 + (point.y - box.y) ** 2) - box.halfHeight;
}

/**
 * The smallest gap between the sampled points of a curve and any of the boxes. A gap of `enough` or
 * more may be overstated, because boxes that are so far away may be skipped.
 */
export function clearanceOf(curve: Curve, boxes: readonly Box[], enough: number): number {
  // A quadratic curve stays inside the triangle of its ends and its control point.
  // That point is the middle of the curve, moved sideways by `bend` once more.
  const controlPoint = pointOn(curve, 0.5, curve.bend);
  const bounds = boundingBoxOf([curve.from, curve.to, controlPoint]);
  const near = boxes.filter((box) => overlap(box, bounds, enough));
  let least = Infinity;
  for (const point of pointsAlong(curve)) {
    for (const box of near) least = Math.min(least, gapTo(box, point));
  }
  return least;
}

/** The box with `margin` added on each side. */
export function enlarged(box: Box, margin: number): Box {
  return { ...box, halfWidth: box.halfWidth + margin, halfHeight: box.halfHeight + margin };
}

/** Whether two boxes come closer than `gap`. */
export function overlap(a: Box, b: Box, gap = 0): boolean {
  return (
    Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth + gap &&
    Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight + gap
  );
}

/** The bounding box of these boxes and points. */
export function boundingBoxOf(parts: readonly (Box | Point)[]): Box {
  const boxes = parts.map((part) => ({ halfWidth: 0, halfHeight: 0, ...part }));
  if (boxes.length === 0) return { x: 0, y: 0, halfWidth: 0, halfHeight: 0 };
  const left = Math.min(...boxes.map((box) => box.x - box.halfWidth));
  const right = Math.max(...boxes.map((box) => box.x + box.halfWidth));
  const top = Math.min(...boxes.map((box) => box.y - box.halfHeight));
  const bottom = Math.max(...boxes.map((box) => box.y + box.halfHeight));
  const [halfWidth, halfHeight] = [(right - left) / 2, (bottom - top) / 2];
  return { x: left + halfWidth, y: top + halfHeight, halfWidth, halfHeight };
}

/** Rounds to a tenth of a pixel, so that floating-point differences do not change the SVG text. */
export function rounded(value: number): number {
  return Math.round(10 * value) / 10;
}
