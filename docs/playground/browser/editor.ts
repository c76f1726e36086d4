/**
 * Implements the edits that a user can make to the graph on the playground, the interactive page of
 * the docs, whether by pointer, by key or by typing labels ("by name"). The graph is held as a
 * sketch, an immutable graph with labels and positions, and the board is the area that draws it.
 * The editor keeps track of the selected vertex, and reports each edit in the line under the
 * drawing.
 */
import type { Edge, Vertex } from '../../../src/graph/graph';
import { InputError } from '../../../src/input-error';
import type { Point } from '../../../tools/pages/draw/geometry';
import { EMPTY, freshLabel, hasEdge, withEdgeToggled, withoutVertex, withVertex } from '../sketch';
import type { Sketch } from '../sketch';
import { nameOf, type Board } from './board';
import { element, notify } from './elements';

const HINTS = {
  draw: 'Click an empty spot for a new vertex, or two vertices to add or delete their edge. Drag to move.',
  erase: 'Click a vertex or an edge to delete it.',
};

export class Editor {
  sketch = EMPTY;
  /** The vertex that was clicked first. A click on a second vertex adds or deletes their edge. */
  selected?: Vertex;
  /** The vertex that has the keyboard's focus, or will get it. */
  private cursor = 0;

  /** `onEdit` is called with the edited graph, and must pass it back to `setSketch`. */
  constructor(
    private readonly board: Board,
    private readonly onEdit: (sketch: Sketch) => void,
  ) {}

  get isErasing(): boolean {
    return element<HTMLInputElement>('erase').checked;
  }

  /** Starts editing another graph, and clears the selection. */
  setSketch(sketch: Sketch): void {
    this.sketch = sketch;
    this.cursor = Math.max(0, Math.min(this.cursor, sketch.labels.length - 1));
    this.select(undefined);
  }

  select(vertex: Vertex | undefined): void {
    this.selected = vertex;
    // A handle is a transparent shape over a vertex, which takes clicks and the focus.
    this.board.placeVertexHandles(this.cursor, vertex);
    this.hint();
  }

  /** Moves the keyboard's focus to a vertex, without changing the selection. */
  goTo(vertex: Vertex): void {
    this.cursor = vertex;
    this.select(this.selected);
  }

  /** Handles a click or Enter on a vertex. It deletes it, selects it, or toggles an edge to it. */
  clickVertex(vertex: Vertex): void {
    const { selected } = this;
    this.cursor = vertex;
    if (this.isErasing) this.deleteVertex(vertex);
    else if (selected === undefined) this.select(vertex);
    else if (selected === vertex) this.select(undefined);
    else this.toggleEdge([selected, vertex]);
  }

  /**
   * Adds a vertex, and joins it to the selected vertex if there is one. Without `spot`, it goes
   * near the selected or focused vertex, or to the centre of an empty board. (The x and y of
   * `board.frame`, the visible rectangle, are its centre.)
   */
  addVertex(spot?: Point): void {
    const { sketch, selected } = this;
    const near = spot ?? sketch.centres[selected ?? this.cursor] ?? this.board.frame;
    const [vertex, label] = [sketch.labels.length, freshLabel(sketch)];
    const joined = selected === undefined ? '' : `, joined to ${this.name(selected)}`;
    this.edit(`Added ${label}${joined}.`, () => {
      const larger = withVertex(sketch, label, near);
      const edited = selected === undefined ? larger : withEdgeToggled(larger, [selected, vertex]);
      this.cursor = vertex;
      return edited;
    });
  }

  deleteVertex(vertex: Vertex): void {
    this.edit(`Deleted ${this.name(vertex)}.`, () => withoutVertex(this.sketch, vertex));
  }

  toggleEdge(edge: Edge): void {
    const verb = hasEdge(this.sketch, edge) ? 'Deleted' : 'Added';
    const message = `${verb} the edge ${edge.map((end) => this.name(end)).join('–')}.`;
    this.edit(message, () => withEdgeToggled(this.sketch, edge));
  }

  /** Adds a vertex, given one label, or an edge, given two. Ends that are new are added too. */
  addByName(labels: readonly string[]): void {
    this.edit(`Added ${describe(labels)}.`, () => {
      let { sketch } = this;
      const known = labels.map((label) => sketch.labels.indexOf(label)).find((each) => each >= 0);
      const near = known === undefined ? this.board.frame : sketch.centres[known];
      for (const label of labels) {
        if (!sketch.labels.includes(label)) sketch = withVertex(sketch, label, near);
      }
      const [u, v] = labels.map((label) => sketch.labels.indexOf(label));
      if (v !== undefined && !hasEdge(sketch, [u, v])) sketch = withEdgeToggled(sketch, [u, v]);
      if (sketch !== this.sketch) return sketch;
      throw new InputError(`The graph already has ${describe(labels)}.`);
    });
  }

  /** Deletes a vertex, given one label, or an edge, given two. */
  deleteByName(labels: readonly string[]): void {
    const [u, v] = labels.map((label) => this.sketch.labels.indexOf(label));
    if (v === undefined && u >= 0) this.deleteVertex(u);
    else if (v !== undefined && hasEdge(this.sketch, [u, v])) this.toggleEdge([u, v]);
    else notify(`The graph does not have ${describe(labels)}.`);
  }

  /** Replaces the graph by one in which a vertex has moved. A move has no message. */
  showMoved(sketch: Sketch): void {
    this.edit('', () => sketch);
  }

  /** Makes an edit and shows `message`, or shows the reason why the edit is refused. */
  private edit(message: string, make: () => Sketch): void {
    try {
      this.onEdit(make());
      this.hint(message);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notify(error.message);
    }
  }

  /** Writes `message`, the report of the last edit, and a hint on what the user can do next. */
  private hint(message = ''): void {
    const { selected } = this;
    element('done').textContent = message;
    element('hint').textContent =
      selected === undefined
        ? HINTS[this.isErasing ? 'erase' : 'draw']
        : `${this.name(selected)} is selected. Click another vertex to add or delete their edge, or an empty spot for a new neighbour.`;
  }

  /** The vertex's label as messages show it: shortened, and quoted unless it is a plain word. */
  private name(vertex: Vertex): string {
    return nameOf(this.sketch.labels[vertex]);
  }
}

function describe(labels: readonly string[]): string {
  return `the ${labels.length === 1 ? 'vertex' : 'edge'} ${labels.map(nameOf).join('–')}`;
}
