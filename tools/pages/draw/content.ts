import type { Vertex } from '../../../src/graph/graph';
import type { Path } from '../../../src/graph/partition';

/** A few characters beside a vertex, an edge or the midpoint of a 3-path. */
export interface Note {
  readonly on: Path;
  readonly text: string;
  /** For an edge: beside the end that is named first, instead of halfway. */
  readonly atFirstEnd?: boolean;
  /** In a frame, to tell a sum from its terms. */
  readonly framed?: boolean;
}

/** What a scene can show. Each differs from the others in shape, not only in colour. */
export interface Layers {
  /** Q or a matching: solid and thick. */
  readonly paths?: readonly Path[];
  /** Q*: dashed. An edge in both is drawn twice, side by side. */
  readonly optimum?: readonly Path[];
  /** A broad band under these paths. An edge is a path of two, and a vertex a path of one. */
  readonly highlight?: readonly Path[];
  /** Dark squares. */
  readonly barrier?: readonly Vertex[];
  /** Double rings. */
  readonly singletons?: readonly Vertex[];
  /** Heavy rings with a "!". */
  readonly offending?: readonly Vertex[];
}

/** One picture of a graph. Edges that no layer names are thin and light. */
export interface PictureContent extends Layers {
  /** What the picture shows, for a tooltip and a screen reader. */
  readonly title: string;
  readonly notes?: readonly Note[];
  /** What the key calls a layer, in place of its usual name. */
  readonly names?: Partial<Record<keyof Layers, string>>;
}
