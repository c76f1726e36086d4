/**
 * The board is the drawing area of the playground, the web page on which a user edits a graph and
 * steps through a run of the algorithm. It has two layers: the picture of the current step, and
 * above it a transparent shape (a handle) for each vertex and edge, which takes clicks and the
 * focus. A sketch is the edited graph, with labels and positions.
 */
import type { Edge, Vertex } from '../../../src/graph/graph';
import { formatLabel } from '../../../src/printable';
import { arrange, type Layout } from '../../../tools/pages/draw/arrangement';
import { boundingBoxOf, distance, enlarged } from '../../../tools/pages/draw/geometry';
import type { Box, Point } from '../../../tools/pages/draw/geometry';
import { shortLabel } from '../../../tools/pages/draw/text';
import { picture } from '../../../tools/pages/draw/picture';
import { straight } from '../../../tools/pages/draw/routes';
import { outlineOf, roundedBox } from '../../../tools/pages/draw/shapes';
import { markup } from '../../../tools/pages/markup';
import { boxesOf, EMPTY, graphOf, type Sketch } from '../sketch';
import { element } from './elements';

/** The room around each vertex, in pixels, for the numbers that some steps write beside it. */
const MARGIN = 30;

/** How many pixels the handle of a vertex extends beyond it, so that it is easy to hit. */
const HANDLE_MARGIN = 5;
const INVISIBLE = { fill: 'transparent', stroke: 'transparent', strokeWidth: 0 };

/** The largest factor by which a small graph is enlarged. */
const MAX_ZOOM = 1.35;

/** A label as it appears in messages: shortened, and quoted unless it is a plain word. */
export function nameOf(label: string): string {
  return formatLabel(shortLabel(label));
}

export class Board {
  readonly handles = element<SVGSVGElement>('handles');
  /**
   * The part of the plane that is shown, as its centre (x, y) and half its width and height. An
   * edit changes it only if a vertex ends up outside it.
   */
  frame: Box = boundingBoxOf([]);
  private sketch = EMPTY;

  /** Centres the frame on a new graph, and zooms so that the whole graph is visible. */
  fit(sketch: Sketch): void {
    const { clientWidth, clientHeight } = element('board');
    const [halfWidth, halfHeight] = [clientWidth, clientHeight].map((px) => px / 2 / MAX_ZOOM);
    this.frame = { ...boundingBoxOf(boxesOf(sketch)), halfWidth, halfHeight };
    this.widenFor(sketch);
    // Give the frame the board's shape. Then a vertex added at any visible spot causes no zooming.
    const scale = Math.max(this.frame.halfWidth / halfWidth, this.frame.halfHeight / halfHeight);
    // A board that is not displayed has the size 0, and so has no shape.
    if (!Number.isFinite(scale)) return;
    this.frame = { ...this.frame, halfWidth: scale * halfWidth, halfHeight: scale * halfHeight };
  }

  /** Enlarges the frame, if necessary, to contain every vertex with its margin. */
  widenFor(sketch: Sketch): void {
    const padded = boxesOf(sketch).map((box) => enlarged(box, MARGIN));
    this.frame = boundingBoxOf([this.frame, ...padded]);
  }

  /** Draws the graph alone, which is displayed until the steps of the run have been computed. */
  draw(sketch: Sketch): void {
    this.sketch = sketch;
    const layout = arrange(graphOf(sketch), sketch.labels, sketch.centres, straight);
    this.show(picture({ ...layout, frame: this.frame }, { title: 'The graph' }).source);
    this.placeEdgeHandles(layout.curves);
  }

  /** Rebuilds the handles of the edges along the curves that the picture uses. */
  placeEdgeHandles(curves: Layout['curves']): void {
    const handles = [...curves].map(
      ([ends, curve]) => markup`<path data-edge="${ends}" d="${outlineOf(curve)}"/>`,
    );
    element('edge-handles').innerHTML = markup`${handles}`.source;
  }

  /** Displays a picture, given as SVG text that covers exactly the frame. */
  show(source: string): void {
    element('picture').innerHTML = source;
    const { x, y, halfWidth, halfHeight } = this.frame;
    const view = [x - halfWidth, y - halfHeight, 2 * halfWidth, 2 * halfHeight];
    this.handles.setAttribute('viewBox', view.join(' '));
  }

  /**
   * Rebuilds the handles of the vertices. `cursor` is the vertex that has or will get the
   * keyboard's focus, and the Tab key stops only there. `selected` is the vertex that the user has
   * clicked, for example as the first end of an edge.
   */
  placeVertexHandles(cursor: Vertex, selected?: Vertex): void {
    const { labels } = this.sketch;
    const hadFocus = this.handles.contains(document.activeElement);
    const graph = graphOf(this.sketch);
    const name = (vertex: Vertex): string => nameOf(labels[vertex]);
    const vertices = boxesOf(this.sketch).map((box, vertex) => {
      const neighbours = graph.neighbours(vertex).map(name).join(', ') || 'nothing';
      const state = markup`tabindex="${vertex === cursor ? 0 : -1}" aria-pressed="${String(vertex === selected)}"`;
      return markup`<g data-vertex="${vertex}" role="button" ${state} aria-label="${name(vertex)}, joined to ${neighbours}">${[
        markup`<title>${labels[vertex]}</title>`,
        roundedBox(enlarged(box, HANDLE_MARGIN), INVISIBLE),
      ]}</g>`;
    });
    element('vertex-handles').innerHTML = markup`${vertices}`.source;
    // While there is no vertex, the drawing itself takes the focus.
    this.handles.setAttribute('tabindex', labels.length === 0 ? '0' : '-1');
    const handle = this.handles.querySelector<SVGElement>(`[data-vertex="${cursor}"]`);
    if (hadFocus) (handle ?? this.handles).focus({ preventScroll: true });
  }

  /** The point of the plane under the pointer. */
  pointOf({ clientX, clientY }: MouseEvent): Point {
    return new DOMPoint(clientX, clientY).matrixTransform(this.handles.getScreenCTM()?.inverse());
  }

  /** The vertex whose handle an event is aimed at. */
  vertexOf({ target }: Event): Vertex | undefined {
    const handle = (target as Element).closest<SVGElement>('[data-vertex]');
    return handle ? Number(handle.dataset.vertex) : undefined;
  }

  /** The edge whose handle an event is aimed at. */
  edgeOf({ target }: Event): Edge | undefined {
    const ends = (target as SVGElement).dataset.edge?.split('-').map(Number);
    return ends && [ends[0], ends[1]];
  }

  /**
   * The vertex to which an arrow key moves the focus. Among the vertices ahead in `direction`, it
   * minimises the distance divided by the cosine of the angle from that direction.
   */
  nextFrom(vertex: Vertex, direction: Point): Vertex {
    const from = this.sketch.centres[vertex];
    const costs = this.sketch.centres.map((to) => {
      const ahead = (to.x - from.x) * direction.x + (to.y - from.y) * direction.y;
      return ahead > 0 ? distance(from, to) ** 2 / ahead : Infinity;
    });
    const least = Math.min(...costs);
    return least === Infinity ? vertex : costs.indexOf(least);
  }
}
