/**
 * The search for the four short trades, which trade.ts defines.
 *
 * Every short trade needs one or two vertices to be loose, and is possible if the releases behind
 * them do not *clash*: they must share no 2-path with each other or with the 2-path that is joined.
 * A vertex may have very many releases to choose from, so trying all pairs would take quadratic
 * time. `FewReleases` keeps at most seven for a vertex, which are enough to avoid any clash.
 */

import type { Vertex } from '../graph/graph';
import type { Path } from '../graph/partition';
import type { Chain, Trade, TradeDraft } from './trade';

/** The release a–b, c–g → a–b–c, which sets g loose. */
interface Release {
  readonly b: Vertex;
  readonly g: Vertex;
  /** a–b and c–g, as `pathOf` returns them, so that they can be compared by identity. */
  readonly twoPaths: readonly Path[];
}

/** The most kept releases of one vertex that may use the same 2-path. */
const MOST_ON_ONE_PATH = 3;
/** The most releases that are kept for one vertex. */
const MOST_KEPT = 2 * MOST_ON_ONE_PATH + 1;

/**
 * A few of the releases on offer, such that for any two 2-paths X and Y, if an offered release
 * uses neither, then a kept release uses neither. The rest of a trade never has more than two
 * 2-paths, so a kept release can stand in for any offered one.
 *
 * An offered release that avoids X and Y is left out for one of three reasons.
 * - A kept release has the same two 2-paths. Then that one avoids X and Y too.
 * - One of its 2-paths, Z, is in three kept releases. Their other 2-paths are all different, so
 *   one of those is neither X nor Y, and Z is neither.
 * - Seven are kept. X is in at most three of them and so is Y, which leaves one.
 *
 * This holds until a trade recuts a kept 2-path. The gap is then filled from the offers that have
 * not been read yet. No offer is read twice, so a trade may be missed until the next pass.
 */
class FewReleases {
  private kept: Release[] = [];

  constructor(
    private readonly draft: TradeDraft,
    private readonly offers: Iterator<Release>,
    private readonly most: number,
  ) {}

  current(): readonly Release[] {
    this.kept = this.kept.filter((release) => this.isPossible(release));
    while (this.kept.length < this.most) {
      const offer = this.offers.next();
      if (offer.done) break;
      if (this.isPossible(offer.value) && this.isNeeded(offer.value)) this.kept.push(offer.value);
    }
    return this.kept;
  }

  private isPossible({ twoPaths }: Release): boolean {
    return twoPaths.every((path) => this.draft.has(path));
  }

  private isNeeded({ twoPaths }: Release): boolean {
    const [withFirst, withSecond] = twoPaths.map((path) =>
      this.kept.filter((release) => release.twoPaths.includes(path)),
    );
    const isRepeat = withFirst.some((release) => withSecond.includes(release));
    return !isRepeat && Math.max(withFirst.length, withSecond.length) < MOST_ON_ONE_PATH;
  }
}

/** One release from each list, such that the two have no 2-path in common. */
function withoutClash(some: readonly Release[], others: readonly Release[]): Release[] | undefined {
  for (const first of some) {
    const second = others.find(({ twoPaths }) => !twoPaths.some((p) => first.twoPaths.includes(p)));
    if (second !== undefined) return [first, second];
  }
  return undefined;
}

/**
 * One pass: it tries some paths, and makes each trade as soon as it finds it. A pass that starts
 * from all 2-paths and makes no trade proves that none is left.
 *
 * It takes O(n + m) steps. It reads the neighbours of a vertex at most once for each of four
 * purposes, and does a bounded amount of work for each neighbour and each trade. Its tables are
 * filled on demand, so a pass that starts from a few paths only pays for their surroundings.
 */
export class ShortPass {
  /** The vertices whose paths this pass has recut. */
  private readonly changed = new Set<Vertex>();
  private readonly queue = new Set<Path>();
  private readonly scannedEnds = new Set<Vertex>();
  private readonly releasesByVertex = new Map<Vertex, FewReleases>();
  private readonly releasesByNeighbour = new Map<Vertex, FewReleases>();

  constructor(private readonly draft: TradeDraft) {}

  /** Tries `paths` and the 3-paths that they lead to. Returns the vertices whose paths it recut. */
  run(paths: Iterable<Path>): ReadonlySet<Vertex> {
    for (const path of paths) this.queue.add(path);
    // The loop also visits the paths that are added to the queue while it runs.
    for (const path of this.queue) {
      if (path.length === 1 || !this.draft.has(path)) continue;
      const trade = this.tradeAt(path[0]) ?? this.tradeAt(path[path.length - 1]);
      if (trade === undefined) continue;
      for (const made of this.draft.make(trade)) {
        this.queue.add(made);
        for (const vertex of made) this.changed.add(vertex);
      }
    }
    return this.changed;
  }

  /** A trade that sets `end` loose, or in which two loose vertices meet at `end`. */
  private tradeAt(end: Vertex): Trade | undefined {
    const { draft } = this;
    if (draft.isOnTwoPath(end)) return this.tradeAtTwoPath(end);
    const meeting = this.findT3(end);
    if (meeting !== undefined || this.scannedEnds.has(end)) return meeting;
    const releases = this.releasesThatShiftOut(end);
    if (releases.length === 0) return undefined;
    this.scannedEnds.add(end);
    for (const v of draft.graph.neighbours(end)) {
      const trade = this.findT2(end, releases, v) ?? this.findT4(end, releases, v);
      if (trade !== undefined) return trade;
    }
    return undefined;
  }

  /** Looks for T1 with g loose, and queues the 3-paths next to g for the other three trades. */
  private tradeAtTwoPath(g: Vertex): Trade | undefined {
    const { draft } = this;
    const releases = this.releasesOf(g);
    if (releases.length === 0) return undefined;
    for (const v of draft.graph.neighbours(g)) {
      if (draft.pathOf(v).length === 3) this.queue.add(draft.pathOf(v));
      const release = this.releaseThatAvoids(releases, v);
      if (release !== undefined) return draft.join('T1', this.chain(release, g), v);
    }
    return undefined;
  }

  /** T2: the end u of a 3-path is shifted out, and joins the 2-path of its neighbour v. */
  protected findT2(u: Vertex, releases: readonly Release[], v: Vertex): Trade | undefined {
    const release = this.releaseThatAvoids(releases, v);
    return release && this.draft.join('T2', this.chain(release, u), v);
  }

  /** T3: two neighbours of q, the end of a 3-path, are released and take q from it. */
  protected findT3(q: Vertex): Trade | undefined {
    const releases = this.releasesNextTo(q);
    const chains = withoutClash(releases, releases)?.map((one) => this.chain(one, one.g));
    return chains && this.draft.meetAtEnd('T3', chains, q);
  }

  /** T4: u and its neighbour v are shifted out of two different 3-paths, and form a 2-path. */
  protected findT4(u: Vertex, releases: readonly Release[], v: Vertex): Trade | undefined {
    const { draft } = this;
    if (!draft.isEndOfThreePath(v) || draft.pathOf(v) === draft.pathOf(u)) return undefined;
    const pair = withoutClash(releases, this.releasesThatShiftOut(v));
    return pair && draft.meet('T4', [this.chain(pair[0], u), this.chain(pair[1], v)]);
  }

  /** If v is on a 2-path, one of `releases` that leaves that 2-path as it is. */
  private releaseThatAvoids(releases: readonly Release[], v: Vertex): Release | undefined {
    if (!this.draft.isOnTwoPath(v)) return undefined;
    return releases.find(({ twoPaths }) => !twoPaths.includes(this.draft.pathOf(v)));
  }

  /** The moves that set u loose: the release, and then a shift unless the release is that of u. */
  private chain({ b, g }: Release, u: Vertex): Chain {
    const { draft } = this;
    const release = draft.release(b, draft.otherEnd(g));
    if (u === g) return [release];
    const [, p, q] = draft.pathFrom(u);
    const shifted = draft.graph.hasEdge(g, p) ? [g, p, q] : [p, q, g];
    return [release, { kind: 'shift', before: [[u, p, q]], after: [shifted], loose: u }];
  }

  /** Releases whose loose vertex can shift out u, the end of u–p–q, as it is next to p or q. */
  private releasesThatShiftOut(u: Vertex): Release[] {
    const [, p, q] = this.draft.pathFrom(u);
    return [...this.releasesNextTo(p), ...this.releasesNextTo(q)];
  }

  /** Releases that set g loose. A 2-path that this pass has made waits for the next pass. */
  private releasesOf(g: Vertex): readonly Release[] {
    if (!this.draft.isOnTwoPath(g) || this.changed.has(g)) return [];
    // They all use the 2-path of g, so no more than three would be kept.
    const few =
      this.releasesByVertex.get(g) ??
      new FewReleases(this.draft, this.offersOf(g), MOST_ON_ONE_PATH);
    this.releasesByVertex.set(g, few);
    return few.current();
  }

  /** Releases that set a neighbour of `vertex` loose. */
  private releasesNextTo(vertex: Vertex): readonly Release[] {
    const few =
      this.releasesByNeighbour.get(vertex) ??
      new FewReleases(this.draft, this.offersNextTo(vertex), MOST_KEPT);
    this.releasesByNeighbour.set(vertex, few);
    return few.current();
  }

  private *offersOf(g: Vertex): Iterator<Release> {
    const { draft } = this;
    const own = draft.pathOf(g);
    for (const b of draft.graph.neighbours(draft.otherEnd(g))) {
      if (b !== g && draft.isOnTwoPath(b)) yield { b, g, twoPaths: [draft.pathOf(b), own] };
    }
  }

  private *offersNextTo(vertex: Vertex): Iterator<Release> {
    for (const g of this.draft.graph.neighbours(vertex)) yield* this.releasesOf(g);
  }
}

/**
 * Makes short trades until none is left, in O(nm): there are at most n/3 trades, and of any two
 * passes in a row one makes a trade, until the last.
 *
 * One trade can make the next possible, in a sequence as long as the graph. So a pass over all
 * 2-paths is followed by passes over only the paths on or next to what the pass before has recut.
 */
export function exhaustShortTrades(draft: TradeDraft, Pass = ShortPass): void {
  const { graph } = draft;
  for (;;) {
    const onTwoPaths = graph.vertices().filter((vertex) => draft.isOnTwoPath(vertex));
    let changed = new Pass(draft).run(onTwoPaths.map((vertex) => draft.pathOf(vertex)));
    if (changed.size === 0) return;
    while (changed.size > 0) {
      const nearby = [...changed].flatMap((vertex) => graph.neighbours(vertex));
      changed = new Pass(draft).run(nearby.map((vertex) => draft.pathOf(vertex)));
    }
  }
}
