/**
 * The events that the solver reports while it partitions a graph into paths of at most three
 * vertices, so that a run can be displayed or checked. A k-path has k vertices, and a *singleton*
 * has one. The solver has four steps.
 *
 * 1. It finds a maximum matching by Edmonds' algorithm, which shrinks each odd cycle that it finds,
 *    a *blossom*, into one vertex, the *base*.
 * 2. It attaches unmatched vertices (the set V0) to matching edges, by a set of edges called M2.
 * 3. It removes singletons. A *saving path* leads from a singleton to a 2-path, along edges that
 *    are alternately outside and inside the partition.
 * 4. It makes *merges*, each of which turns three 2-paths into two 3-paths.
 */
import type { Edge, Vertex } from '../graph/graph';
import type { Path } from '../graph/partition';

/**
 * One thing that the solver does. The moves of Steps 2 to 4 list `paths`: the new 3-paths, which
 * replace every path that they touch.
 */
export type Move =
  /** Step 1: `edges` enter the matching, and replace the matching edges that they touch. */
  | { readonly kind: 'augment'; readonly edges: readonly Edge[] }
  /**
   * Step 1: an odd cycle shrinks into its first vertex. A base stands for its whole blossom, and
   * `nested` says whether the cycle contains an earlier blossom.
   */
  | { readonly kind: 'blossom'; readonly cycle: readonly Vertex[]; readonly nested: boolean }
  /** Step 2: `edge` of M2 joins a vertex of V0, named first, to an end of a matching edge. */
  | { readonly kind: 'attach'; readonly edge: Edge; readonly paths: readonly Path[] }
  /** Step 3: the edges along `savingPath`, which starts at a singleton, are swapped. */
  | { readonly kind: 'save'; readonly savingPath: Path; readonly paths: readonly Path[] }
  /** Step 4: three 2-paths that lie along `sixPath` become two 3-paths. */
  | { readonly kind: 'merge'; readonly sixPath: Path; readonly paths: readonly Path[] };

/** Called with each move as it is made. */
export type OnMove = (move: Move) => void;
