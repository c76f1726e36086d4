/**
 * Turns mouse, touch and keyboard events into edits of the graph on the playground, the interactive
 * page of the docs. The board is the drawing area, and its handles are transparent shapes over the
 * vertices and edges, which receive the events. A sketch is an immutable graph with positions.
 */
import type { Edge, Vertex } from '../../../src/graph/graph';
import { distance, type Point } from '../../../tools/pages/draw/geometry';
import { withVertexAt, type Sketch } from '../sketch';
import type { Board } from './board';
import type { Editor } from './editor';
import { isTyping } from './elements';

/** A press counts as a click unless the pointer moves this many pixels, when it becomes a drag. */
const DRAG_THRESHOLD = 6;

/** How many pixels a vertex moves when Shift and an arrow key are pressed. */
const KEYBOARD_MOVE = 36;

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** A mouse button or a finger that is down, with the vertex or edge on which it went down. */
interface Press {
  readonly from: Point;
  readonly vertex?: Vertex;
  readonly edge?: Edge;
  /**
   * The graph at the start of the press. If it changes before the release, the press is ignored.
   */
  readonly sketch: Sketch;
  /** The graph with the vertex moved. It is set once the press has become a drag. */
  dragged?: Sketch;
}

export function listenToPointer(board: Board, editor: Editor): void {
  const { handles } = board;
  let press: Press | undefined;
  handles.addEventListener('pointerdown', (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    const [vertex, edge] = [board.vertexOf(event), board.edgeOf(event)];
    press = { from: { x: event.x, y: event.y }, vertex, edge, sketch: editor.sketch };
    handles.setPointerCapture(event.pointerId);
  });
  handles.addEventListener('pointermove', (event) => {
    if (press === undefined || !event.isPrimary) return;
    if (!press.dragged && distance(press.from, event) < DRAG_THRESHOLD) return;
    press.dragged ??= press.sketch;
    if (press.vertex === undefined) return;
    press.dragged = withVertexAt(press.dragged, press.vertex, board.pointOf(event));
    board.draw(press.dragged);
  });
  const release = (event: PointerEvent): void => {
    if (press === undefined || !event.isPrimary) return;
    const { vertex, edge, sketch, dragged } = press;
    press = undefined;
    if (sketch !== editor.sketch) return;
    if (dragged !== undefined && vertex !== undefined) editor.showMoved(dragged);
    if (dragged !== undefined || event.type === 'pointercancel') return;
    // The press was a click.
    if (vertex !== undefined) editor.clickVertex(vertex);
    else if (!editor.isErasing) editor.addVertex(board.pointOf(event));
    else if (edge !== undefined) editor.toggleEdge(edge);
  };
  handles.addEventListener('pointerup', release);
  handles.addEventListener('pointercancel', release);
  // A finger on a vertex drags it. Anywhere else it scrolls the page.
  const preventScrolling = (event: TouchEvent): void => {
    if (press?.vertex !== undefined) event.preventDefault();
  };
  handles.addEventListener('touchmove', preventScrolling, { passive: false });
  // A click does not focus the drawing, so the arrow keys still step through the explanation.
  handles.addEventListener('mousedown', (event) => {
    event.preventDefault();
    (document.activeElement as HTMLElement | null)?.blur();
  });
  // A screen reader sends a click without any pointer events.
  handles.addEventListener('click', (event) => {
    const vertex = board.vertexOf(event);
    if (event.detail === 0 && vertex !== undefined) editor.clickVertex(vertex);
  });
}

export function listenToKeys(board: Board, editor: Editor): void {
  document.addEventListener('keydown', (event) => {
    if (isTyping(event) || event.altKey || event.ctrlKey || event.metaKey) return;
    const act = actionFor(event, board, editor);
    if (act === undefined) return;
    event.preventDefault();
    act();
  });
}

/** The action of a key, or undefined if the key does nothing here. */
function actionFor(event: KeyboardEvent, board: Board, editor: Editor): (() => void) | undefined {
  const { key, shiftKey, target } = event;
  const focused = board.vertexOf(event);
  const toDelete = focused ?? editor.selected;
  if (key === 'Escape') return () => editor.select(undefined);
  if (key.toLowerCase() === 'n' && board.handles.contains(target as Node)) {
    return () => editor.addVertex();
  }
  if (toDelete !== undefined && (key === 'Delete' || key === 'Backspace')) {
    return () => editor.deleteVertex(toDelete);
  }
  if (focused === undefined) return undefined;
  if (key === 'Enter' || key === ' ') return () => editor.clickVertex(focused);
  const arrow = ARROWS[key];
  if (arrow === undefined) return undefined;
  // An arrow key moves the focus to the next vertex in its direction. With Shift it moves the
  // focused vertex itself.
  if (!shiftKey) return () => editor.goTo(board.nextFrom(focused, arrow));
  const { x, y } = editor.sketch.centres[focused];
  const to = { x: x + KEYBOARD_MOVE * arrow.x, y: y + KEYBOARD_MOVE * arrow.y };
  return () => editor.showMoved(withVertexAt(editor.sketch, focused, to));
}
