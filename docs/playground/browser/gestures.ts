/** What the pointer and the keys do on the board. */
import type { Edge, Vertex } from '../../../src/graph/graph';
import { distance, type Point } from '../../../tools/pages/draw/geometry';
import { withVertexAt, type Sketch } from '../sketch';
import type { Board } from './board';
import type { Editor } from './editor';
import { isTyping } from './elements';

/** A pointer that strays fewer pixels than this has clicked, and not dragged. */
const SLACK = 6;

/** How far Shift and an arrow move a vertex. */
const NUDGE = 36;

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** A button or a finger that is down. */
interface Press {
  readonly from: Point;
  readonly vertex?: Vertex;
  readonly edge?: Edge;
  /** The sketch to which those numbers belong. */
  readonly sketch: Sketch;
  /** What the drag has made of it, once it is a drag. */
  dragged?: Sketch;
}

export function followPointer(board: Board, editor: Editor): void {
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
    if (!press.dragged && distance(press.from, event) < SLACK) return;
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
    if (dragged !== undefined) {
      if (vertex !== undefined) editor.edit('', () => dragged);
    } else if (event.type === 'pointercancel') return;
    else if (vertex !== undefined) editor.press(vertex);
    else if (!editor.isErasing) editor.addVertex(board.pointOf(event));
    else if (edge !== undefined) editor.toggleEdge(edge);
  };
  handles.addEventListener('pointerup', release);
  handles.addEventListener('pointercancel', release);
  // A finger on a vertex drags it. Anywhere else it scrolls the page.
  handles.addEventListener(
    'touchmove',
    (event) => press?.vertex !== undefined && event.preventDefault(),
    {
      passive: false,
    },
  );
  // After a click the arrow keys go on stepping, since the board does not take the focus.
  handles.addEventListener('mousedown', (event) => {
    event.preventDefault();
    (document.activeElement as HTMLElement | null)?.blur();
  });
  // A screen reader clicks with no pointer.
  handles.addEventListener('click', (event) => {
    const vertex = board.vertexOf(event);
    if (event.detail === 0 && vertex !== undefined) editor.press(vertex);
  });
}

export function followKeys(board: Board, editor: Editor): void {
  document.addEventListener('keydown', (event) => {
    if (isTyping(event) || event.altKey || event.ctrlKey || event.metaKey) return;
    const act = actionFor(event, board, editor);
    if (act === undefined) return;
    event.preventDefault();
    act();
  });
}

function actionFor(event: KeyboardEvent, board: Board, editor: Editor): (() => void) | undefined {
  const { key, shiftKey, target } = event;
  const focused = board.vertexOf(event);
  const meant = focused ?? editor.chosen;
  if (key === 'Escape') return () => editor.choose(undefined);
  if (key.toLowerCase() === 'n' && board.handles.contains(target as Node)) {
    return () => editor.addVertex();
  }
  if (meant !== undefined && (key === 'Delete' || key === 'Backspace')) {
    return () => editor.deleteVertex(meant);
  }
  if (focused === undefined) return undefined;
  if (key === 'Enter' || key === ' ') return () => editor.press(focused);
  const arrow = ARROWS[key];
  if (arrow === undefined) return undefined;
  if (!shiftKey) return () => editor.goTo(board.nextFrom(focused, arrow));
  const { x, y } = editor.sketch.centres[focused];
  const to = { x: x + NUDGE * arrow.x, y: y + NUDGE * arrow.y };
  return () => editor.edit('', () => withVertexAt(editor.sketch, focused, to));
}
