/**
 * Defines what a picture of a graph shows, apart from the positions. The pictures show partitions
 * of the vertices into paths of at most three vertices. Q is the partition that the algorithm
 * finds, and Q* is an optimal one.
 */
import type { Vertex } from '../../../src/graph/graph';
import type { Path } from '../../../src/graph/partition';

/** A short text beside a vertex, an edge or the midpoint of a 3-path. */
export interface Note {
  /** The vertex, edge or 3-path that the note is about. */
  readonly on: Path;
  readonly text: string;
  /** Whether a note on an edge goes beside the end that is named first, instead of halfway. */
  readonly atFirstEnd?: boolean;
  /** Whether the note has a frame, which marks a total as opposed to one of its terms. */
  readonly framed?: boolean;
}

/** The kinds of line and mark. Each differs from the others in shape as well as in colour. */
export interface Layers {
  /** Q or a matching, drawn with thick solid lines. */
  readonly paths?: readonly Path[];
  /** Q*, drawn with dashed lines. An edge that is also in `paths` gets both lines, side by side. */
  readonly optimum?: readonly Path[];
  /** Paths with a broad band under them. To highlight a vertex, give a path of that one vertex. */
  readonly highlight?: readonly Path[];
  /**
   * Vertices drawn as filled squares. A barrier is a set of vertices that proves a bound, such as
   * the set in the Tutte–Berge formula, which limits the size of a matching.
   */
  readonly barrier?: readonly Vertex[];
  /** Vertices that are alone on their path, drawn with a double ring. */
  readonly singletons?: readonly Vertex[];
  /** Vertices at which a check fails, drawn with a heavy ring and a "!". */
  readonly offending?: readonly Vertex[];
}

/** One picture of a graph. Edges that no layer names are thin and light. */
export interface PictureContent extends Layers {
  /** What the picture shows, for a tooltip and a screen reader. */
  readonly title: string;
  readonly notes?: readonly Note[];
  /** The name of a layer in the picture's legend, in place of its usual name. */
  readonly names?: Partial<Record<keyof Layers, string>>;
}

/**
 * The layers that show a partition with its singletons, and the paths at which a check fails. Such
 * a path is highlighted, unless it is a single vertex, which is marked instead.
 */
export function partitionLayers(paths: readonly Path[] = [], faulty: readonly Path[] = []): Layers {
  const singletons = paths.filter(({ length }) => length === 1).flat();
  const offending = faulty.filter(({ length }) => length === 1).flat();
  return { paths, singletons, offending, highlight: faulty.filter(({ length }) => length > 1) };
}
