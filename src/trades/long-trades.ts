/**
 * The search for the four *long trades*, each of which rearranges a few paths of a partition into
 * one fewer. The partition covers a graph's vertices with paths of at most three vertices. Unless
 * the search is stopped early, it makes a trade whenever one of those listed below is possible.
 *
 * A k-path has k vertices. A *chain* is a sequence of moves, each of which leaves one vertex
 * *loose*, on no path. Its first move is a release, and the others start with a loose vertex g.
 *
 * | move    | before           | new edges | after      | loose |
 * | ------- | ---------------- | --------- | ---------- | ----- |
 * | release | a–b, c–d         | b–c       | a–b–c      | d     |
 * | shift   | g, u–p–q         | g–p       | g–p–q      | u     |
 * | relay   | g, u–p–q, x–e    | g–q, p–x  | g–q, u–p–x | e     |
 *
 * The shift in the table is one example: g may replace any vertex of the 3-path, in any arrangement
 * that is a path of the graph. A relay may only directly follow the release. The *length* of a
 * chain is the number of moves after its release. These are the four trades.
 * - Join: the loose vertex of a chain of length at most 3 extends a 2-path to a 3-path.
 * - Meet: the loose vertices of two chains, of lengths at most 2 and 3, form a 2-path.
 * - Meet at an end: the loose vertices g and h of two chains, each of length at most 2, turn u–p–q
 *   into g–q–h and u–p.
 * - Share out: each vertex of a 3-path extends a different 2-path.
 *
 * The second chain of a pair is made after the first, and may use the paths that the first has
 * made. These trades are the relation `improves` in the project's machine-checked proofs.
 *
 * Chains are listed by backtracking: a move is made on the partition, the search goes on from
 * there, and the move is undone. With maximum degree D a release has O(D⁴) chains. The two meeting
 * trades need a pair of chains, and trying every pair would take quadratic time even on a sparse
 * graph. So while it looks for joins, the search keeps *notes* in `pivotsNear`: for each vertex,
 * which releases start a chain whose loose vertex is next to it. Afterwards it pairs a chain only
 * with the releases that are noted near that chain.
 *
 * The *pivot* of the release along an edge b–c is whichever of b and c has more neighbours. A note
 * stores the pivot in place of the release. Thousands of releases may have the same pivot, and all
 * need the pivot's 2-path. If the first chain of a pair has used that 2-path, the one test
 * `isOnTwoPath(pivot)` rules them all out.
 */

import type { Vertex } from '../graph/graph';
import type { Path } from '../graph/partition';
import { looseAfter, MIN_TWO_PATHS_FOR_TRADE } from './trade';
import type { Chain, Trade, TradeDraft, TradeMove } from './trade';

/** Looks for a trade that uses this chain, whose moves have been made on the partition. */
type Visit = (chain: Chain) => Trade | undefined;

/** A meet, or a meet at an end, needs two releases, and each uses up two 2-paths. */
const TWO_PATHS_FOR_MEETING = 4;

/**
 * Whether the shift `second` can be skipped after the move `first`, because both are shifts on the
 * same four vertices, and a shorter chain has the same result.
 *
 * Suppose that `first` puts g into a–b–c in place of a, and `second` puts a back into that path.
 * - If b or c becomes loose, one shift of g into a–b–c gives the same path and loose vertex.
 * - If g becomes loose, the path consists of a, b and c again. With the midpoint b, nothing has
 *   changed. With another midpoint, as in b–a–c, the path has new ends, so `second` is needed.
 */
function isRedundant(first: TradeMove, second: TradeMove): boolean {
  // A shift has one path in `before` and one in `after`. Here `second` must change the very path
  // that `first` has made.
  if (first.kind !== 'shift' || first.after[0] !== second.before[0]) return false;
  const [original] = first.before;
  const equalsOneShift = original.includes(second.loose);
  // The midpoint of a 3-path is at index 1.
  const hasSameMidpoint = original[1] === second.after[0][1];
  return equalsOneShift || hasSameMidpoint;
}

/**
 * One pass over the graph in search of long trades. If it is not stopped and makes no trade, then
 * none is left.
 */
export class LongSearch {
  /**
   * For a vertex, the pivots of the chains whose loose vertex is next to it. For the midpoint of a
   * 3-path, also the pivots of the releases whose loose vertex is next to an end of that path.
   */
  private readonly pivotsNear = new Map<Vertex, Set<Vertex>>();
  /** A vertex has notes of at most this many pivots, so that the notes take linear space. */
  protected readonly mostNoted: number = 64;

  /**
   * `draft` is the partition, which the search changes in place. `mayContinue` is called with the
   * number of steps that the search is about to take. Once it returns false, it must always do so.
   */
  constructor(
    private readonly draft: TradeDraft,
    private readonly mayContinue: (steps: number) => boolean,
  ) {}

  run(): void {
    this.tradeAtEachVertex(
      MIN_TWO_PATHS_FOR_TRADE,
      (v) => this.findJoin(v) ?? this.findShareOut(v),
    );
    this.tradeAtEachVertex(TWO_PATHS_FOR_MEETING, (v) => this.findMeeting(v));
  }

  private tradeAtEachVertex(twoPathsNeeded: number, find: (v: Vertex) => Trade | undefined): void {
    for (let vertex = 0; vertex < this.draft.graph.order; vertex++) {
      if (this.draft.twoPathCount < twoPathsNeeded || !this.mayContinue(1)) return;
      const trade = find(vertex);
      if (trade !== undefined) this.draft.make(trade);
    }
  }

  /**
   * Looks for a join by a chain with this pivot and at most 3 moves after its release. It also
   * records the notes for `secondPivots`.
   */
  private findJoin(pivot: Vertex): Trade | undefined {
    const { draft } = this;
    return this.visitChains(this.releasesWithPivot(pivot), 3, (chain) => {
      for (const v of this.neighbours(looseAfter(chain))) {
        if (draft.isOnTwoPath(v)) return draft.join('join', chain, v);
        this.note(v, pivot);
        // After a release, a relay through the end v needs a 2-path next to the midpoint of v's
        // path. Another chain may make such a 2-path, so the pivot is noted at the midpoint too.
        // `secondReleases` has an example.
        if (chain.length === 1 && draft.isEndOfThreePath(v)) this.note(draft.pathOf(v)[1], pivot);
      }
      return undefined;
    });
  }

  private note(vertex: Vertex, pivot: Vertex): void {
    const pivots = this.pivotsNear.get(vertex) ?? new Set<Vertex>();
    if (pivots.size < this.mostNoted) this.pivotsNear.set(vertex, pivots.add(pivot));
  }

  /** A share-out of the 3-path with this midpoint, if the vertex is a midpoint. */
  protected findShareOut(midpoint: Vertex): Trade | undefined {
    const { draft } = this;
    const threePath = draft.pathOf(midpoint);
    if (threePath.length !== 3 || threePath[1] !== midpoint) return undefined;
    // The other two vertices use two 2-paths, which have four vertices, so five are enough to try.
    const [first, second, third] = threePath.map((v) => this.twoPathEndsNextTo(v).slice(0, 5));
    const choices = first.flatMap((a) => second.flatMap((b) => third.map((c) => [a, b, c])));
    const ends = choices.find((three) => new Set(three.map((v) => draft.pathOf(v))).size === 3);
    if (ends === undefined) return undefined;
    const twoPaths = ends.map((end) => draft.pathFrom(end));
    const after = twoPaths.map((twoPath, i) => [threePath[i], ...twoPath]);
    return { kind: 'share-out', chains: [], before: [...twoPaths, threePath], after };
  }

  /**
   * Looks for a *meeting* (a meet, or a meet at an end) whose first chain has this pivot. After its
   * release, the first chain has at most 2 moves. The second has at most 3, or 2 for a meet at an
   * end.
   */
  protected findMeeting(pivot: Vertex): Trade | undefined {
    return this.visitChains(this.releasesWithPivot(pivot), 2, (first) =>
      this.visitChains(this.secondReleases(first), 3, (second) => this.meetingOf(first, second)),
    );
  }

  /** The meeting that these two chains allow, if any. Both have been made on the partition. */
  private meetingOf(first: Chain, second: Chain): Trade | undefined {
    const { draft } = this;
    const [g, h] = [looseAfter(first), looseAfter(second)];
    if (draft.graph.hasEdge(g, h)) return draft.meet('meet', [first, second]);
    // The array includes the release, so this allows 2 moves after it, as a meet at an end does.
    if (second.length > 3) return undefined;
    const q = this.neighbours(h).find(
      (v) => draft.isEndOfThreePath(v) && draft.graph.hasEdge(g, v),
    );
    return q === undefined ? undefined : draft.meetAtEnd('meet-at-end', [first, second], q);
  }

  /**
   * Every release that can start a second chain which meets `first`, whose loose vertex is g.
   *
   * The notes were made by `findJoin` without the moves of `first`. A path is *new* if `first` has
   * made it, and the cases depend on the earliest move of the second chain that uses a new path.
   * `findJoin` has tried all the moves before that one.
   * - No move uses a new path. Then the pivot is noted at g for a meet, or at a vertex of `nextToG`
   *   for a meet at an end.
   * - The move changes a new 3-path. The vertex that was loose before it is next to a vertex of
   *   that path, so the pivot is noted at a vertex of `onNewPaths`.
   * - The move is a relay that uses a new 2-path. Then the pivot is noted at the midpoint of the
   *   relay's 3-path, which is in `nextToNewTwoPath`.
   * - The move is the release itself. It is along an edge at a vertex of `onNewTwoPath`, and these
   *   releases are listed without the notes.
   *
   * As an example of the third case, let `first` make the 2-path x–e, with x next to the midpoint p
   * of u–p–q. A second release that sets a neighbour h of q loose can now be followed by the relay
   * that forms h–q and u–p–x. `findJoin` could not try that relay, but it noted the pivot at p.
   */
  private *secondReleases(first: Chain): Iterable<TradeMove> {
    const { draft } = this;
    const g = looseAfter(first);
    const onNewPaths: Vertex[] = [];
    for (const { after } of first) for (const path of after) onNewPaths.push(...path);
    const onNewTwoPath = onNewPaths.filter((vertex) => draft.isOnTwoPath(vertex));
    for (const b of onNewTwoPath) yield* this.releasesAlong(b, this.twoPathEndsNextTo(b));
    const nextToG = this.neighbours(g);
    const nextToNewTwoPath = onNewTwoPath.flatMap((vertex) => this.neighbours(vertex));
    for (const pivot of this.secondPivots([g].concat(onNewPaths, nextToG, nextToNewTwoPath))) {
      if (!this.mayContinue(1)) return;
      yield* this.releasesWithPivot(pivot);
    }
  }

  /** The pivots noted at these vertices, or every vertex if some notes may have been left out. */
  private secondPivots(vertices: readonly Vertex[]): Iterable<Vertex> {
    const pivots = new Set<Vertex>();
    for (const vertex of vertices) {
      const noted = this.pivotsNear.get(vertex);
      if (noted?.size === this.mostNoted) return this.draft.graph.vertices();
      noted?.forEach((pivot) => pivots.add(pivot));
    }
    return pivots;
  }

  /**
   * The releases whose pivot is this vertex. If the two ends of an edge have equally many
   * neighbours, the pivot is the one with the higher number.
   */
  private releasesWithPivot(pivot: Vertex): Iterable<TradeMove> {
    if (!this.draft.isOnTwoPath(pivot)) return [];
    const degree = (vertex: Vertex): number => this.draft.graph.neighbours(vertex).length;
    const limit = degree(pivot);
    const isLower = (v: Vertex): boolean => (v < pivot ? degree(v) <= limit : degree(v) < limit);
    return this.releasesAlong(pivot, this.twoPathEndsNextTo(pivot).filter(isLower));
  }

  /** Both releases along each edge from b to one of `ends` that is on another 2-path. */
  private *releasesAlong(b: Vertex, ends: readonly Vertex[]): Iterable<TradeMove> {
    const { draft } = this;
    for (const c of ends) {
      if (c !== draft.otherEnd(b)) yield* [draft.release(b, c), draft.release(c, b)];
    }
  }

  /**
   * Visits each chain that continues `chain` with one of `moves` and at most `movesLeft` more,
   * until a visit finds a trade. It leaves the partition as it found it.
   */
  private visitChains(
    moves: Iterable<TradeMove>,
    movesLeft: number,
    visit: Visit,
    chain: Chain = [],
  ): Trade | undefined {
    const { draft } = this;
    for (const move of moves) {
      if (!this.mayContinue(1)) break;
      const longer = [...chain, move];
      const replaced = move.before.map((path) => draft.pathOf(path[0]));
      draft.recut([...move.after, [move.loose]]);
      let trade = visit(longer);
      if (trade === undefined && movesLeft > 0) {
        trade = this.visitChains(this.movesAfter(move), movesLeft - 1, visit, longer);
      }
      // Undo the move. The vertex that was loose before it becomes loose again.
      draft.recut(chain.length === 0 ? replaced : [...replaced, [looseAfter(chain)]]);
      if (trade !== undefined) return trade;
    }
    return undefined;
  }

  /** The shifts and relays that can follow a move. A relay must directly follow a release. */
  private *movesAfter(previous: TradeMove): Iterable<TradeMove> {
    const { kind, loose } = previous;
    const neighbours = this.neighbours(loose);
    for (const path of new Set(neighbours.map((v) => this.draft.pathOf(v)))) {
      if (path.length !== 3) continue;
      yield* this.shifts(loose, path).filter((shift) => !isRedundant(previous, shift));
    }
    if (kind !== 'release') return;
    for (const q of neighbours) if (this.draft.isEndOfThreePath(q)) yield* this.relays(loose, q);
  }

  /** Each way for the loose g to form a 3-path with two vertices of `threePath`. */
  private shifts(g: Vertex, threePath: Path): TradeMove[] {
    const { graph } = this.draft;
    const moves: TradeMove[] = [];
    for (const u of threePath) {
      const staying = threePath.filter((vertex) => vertex !== u);
      for (let placeOfG = 0; placeOfG < 3; placeOfG++) {
        const path = staying.toSpliced(placeOfG, 0, g);
        if (graph.hasEdge(path[0], path[1]) && graph.hasEdge(path[1], path[2])) {
          moves.push({ kind: 'shift', before: [threePath], after: [path], loose: u });
        }
      }
    }
    return moves;
  }

  /** Each relay in which the loose g forms a 2-path with its neighbour q, the end of u–p–q. */
  protected relays(g: Vertex, q: Vertex): TradeMove[] {
    const [, p, u] = this.draft.pathFrom(q);
    const newTwoPath = [g, q];
    return this.twoPathEndsNextTo(p).map((x) => ({
      kind: 'relay',
      before: [[u, p, q], this.draft.pathFrom(x)],
      after: [newTwoPath, [u, p, x]],
      loose: this.draft.otherEnd(x),
    }));
  }

  private twoPathEndsNextTo(vertex: Vertex): Vertex[] {
    return this.neighbours(vertex).filter((v) => this.draft.isOnTwoPath(v));
  }

  /**
   * Returns the neighbours, and counts one step for each. Once the search is stopped it returns
   * none, so every loop ends quickly.
   */
  private neighbours(vertex: Vertex): readonly Vertex[] {
    const neighbours = this.draft.graph.neighbours(vertex);
    return this.mayContinue(neighbours.length) ? neighbours : [];
  }
}
