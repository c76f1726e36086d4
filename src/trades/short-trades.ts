/**
 * The search for the four *short trades*, each of which rearranges a few paths of a partition into
 * one fewer. The partition is a `TradeDraft`, which is changed in place. A k-path has k vertices.
 *
 * A *release* turns 2-paths a–b and c–g, with b next to c, into a–b–c. The *released* vertex g is
 * then *loose*, on no path. It can *shift out* the end u of a 3-path u–p–q: if g is next to p the
 * path becomes g–p–q, and if g is next to q it becomes p–q–g. In both cases u is then loose. A
 * *chain* is the list of moves that sets one vertex loose: a release, or a release and a shift.
 *
 * A trade makes one or two chains, and then puts their loose vertices on paths as this table shows.
 * The letters of each row are separate from those of the others. The draft's methods `release`,
 * `join`, `meet` and `meetAtEnd` only return a description of a move or trade. The partition
 * changes when `make` is called.
 *
 * | trade | loose vertices       | other path | edges needed | result     | draft's method |
 * | ----- | -------------------- | ---------- | ------------ | ---------- | -------------- |
 * | T1    | g, released          | v–w        | g–v          | g–v–w      | `join`         |
 * | T2    | u, shifted out       | v–w        | u–v          | u–v–w      | `join`         |
 * | T3    | g and h, released    | u–p–q      | g–q, h–q     | g–q–h, u–p | `meetAtEnd`    |
 * | T4    | u and v, shifted out | none       | u–v          | u–v        | `meet`         |
 *
 * Each chain removes one path. T1 and T2 have one chain and then add no path, and T3 and T4 have
 * two chains and then add one. For example, T2 can turn the four paths a–b, c–g, u–p–q and v–w into
 * the three paths a–b–c, g–p–q and u–v–w.
 *
 * Every short trade needs one or two vertices to be loose, and is possible if the releases that
 * lead to them do not *clash*: they must share no 2-path with each other or with the 2-path that is
 * joined. A vertex may have very many releases to choose from, so trying all pairs would take
 * quadratic time. `FewReleases` keeps at most seven for a vertex, which are enough to avoid any
 * clash.
 *
 * A *pass* has two stages. First each vertex g of a 2-path lists the releases that set it loose,
 * and tries T1. If that fails, it *offers* those releases to its neighbours, which means that they
 * are stored in a list at each neighbour of g. Then each 3-path that received an offer tries T2, T3
 * and T4 at its ends. A trade is made as soon as it is found. A *round* is a series of passes, the
 * first of which visits every 2-path.
 */

import type { Vertex } from '../graph/graph';
import type { Path } from '../graph/partition';
import { MIN_TWO_PATHS_FOR_TRADE, type Chain, type Trade, type TradeDraft } from './trade';

/** The release a–b, c–g → a–b–c, which sets g loose. */
interface Release {
  readonly b: Vertex;
  readonly g: Vertex;
  /** a–b and c–g, as `pathOf` returns them, so that they can be compared by identity. */
  readonly twoPaths: readonly Path[];
}

/** The most kept releases of one vertex that may use the same 2-path. */
const MAX_ON_ONE_PATH = 3;
/** The most releases that are kept for one vertex. */
const MAX_KEPT = 2 * MAX_ON_ONE_PATH + 1;
/**
 * How often a round may read the neighbours of one vertex. A pass with no trade reads those of a
 * vertex of a 2-path twice: to list the releases of the other end, and to try T1 and make offers.
 * It reads those of any other vertex at most once. So with a limit of at least 2, a first pass that
 * makes no trade has missed none. Beyond that the limit is arbitrary: a higher limit lets a round
 * do more work, which may save rounds.
 */
const MAX_READS = 8;

/**
 * Keeps a few of the releases that are offered to one vertex, so that a trade need try only those.
 *
 * A trade that uses an offered release also uses at most two other 2-paths, X and Y, which the
 * release must avoid. So it is enough that this holds for every X and Y: if some offered release
 * avoids both, then some kept release avoids both.
 *
 * An offered release that avoids X and Y is left out for one of three reasons.
 * - A kept release has the same two 2-paths. Then that one avoids X and Y too.
 * - One of its 2-paths, Z, is in three kept releases. Their other 2-paths are all different, so
 *   one of those is neither X nor Y, and Z is neither.
 * - Seven are kept. X is in at most three of them and so is Y, which leaves one.
 *
 * Offers that have not been needed yet wait in a list. When a trade makes a kept release
 * impossible, a waiting one replaces it, so one pass can make thousands of trades at one vertex. An
 * offer that was left out earlier is not read again, so from then on a trade may be missed until
 * the next round.
 */
class FewReleases {
  private kept: Release[] = [];
  private readonly waiting: Release[] = [];

  constructor(private readonly draft: TradeDraft) {}

  offer(releases: readonly Release[]): void {
    this.waiting.push(...releases);
  }

  current(): readonly Release[] {
    if (!this.kept.every((release) => this.isPossible(release))) {
      this.kept = this.kept.filter((release) => this.isPossible(release));
    }
    while (this.kept.length < MAX_KEPT && this.waiting.length > 0) {
      const release = this.waiting.pop() as Release;
      if (this.isPossible(release) && this.isNeeded(release)) this.kept.push(release);
    }
    return this.kept;
  }

  private isPossible({ twoPaths }: Release): boolean {
    return twoPaths.every((path) => this.draft.has(path));
  }

  private isNeeded({ twoPaths }: Release): boolean {
    if (this.kept.length === 0) return true;
    const [withFirst, withSecond] = twoPaths.map((path) =>
      this.kept.filter((release) => release.twoPaths.includes(path)),
    );
    const isRepeat = withFirst.some((release) => withSecond.includes(release));
    return !isRepeat && Math.max(withFirst.length, withSecond.length) < MAX_ON_ONE_PATH;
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
 * A *round* of the search: a pass over all 2-paths, and then passes over what has changed. If its
 * first pass makes no trade, then none is left.
 *
 * All its passes together take O(n + m) steps. It reads the neighbours of a vertex a bounded number
 * of times, and does a bounded amount of work for each neighbour, each offer and each trade.
 */
export class ShortSearch {
  /** For each vertex, releases that set a neighbour of it loose. */
  private readonly releasesByNeighbour: (FewReleases | undefined)[];
  private readonly timesRead: Uint8Array;
  /** Counts the vertices whose releases have been listed. */
  private turn = 0;

  constructor(private readonly draft: TradeDraft) {
    this.releasesByNeighbour = new Array<FewReleases | undefined>(draft.graph.order);
    this.timesRead = new Uint8Array(draft.graph.order);
  }

  /**
   * One trade can make the next possible, in a sequence as long as the graph. A new trade must use
   * a new path, so each later pass visits only the paths that the last one has made. The paths next
   * to a new 2-path a–b are visited too: a loose neighbour of b can now join it, and if c is next
   * to b, it allows a new release of g from the 2-path c–g.
   */
  run(): void {
    const { draft } = this;
    for (let paths = draft.twoPaths(); paths.length > 0;) {
      const next = new Set(this.pass(paths).filter((path) => draft.has(path)));
      for (const end of [...next].filter((path) => path.length === 2).flat()) {
        for (const vertex of this.neighbours(end)) next.add(draft.pathOf(vertex));
      }
      paths = [...next];
    }
  }

  /** Tries the 2-paths among `paths`, and then the 3-paths. Returns the paths that it has made. */
  private pass(paths: readonly Path[]): Path[] {
    const { draft } = this;
    const made: Path[] = [];
    const threePaths = new Set(paths.filter((path) => path.length === 3));
    const tryEnds = (path: Path, find: (end: Vertex) => Trade | undefined): void => {
      const trade = draft.has(path) && (find(path[0]) ?? find(path[path.length - 1]));
      if (!trade) return;
      for (const newPath of draft.make(trade)) {
        made.push(newPath);
        if (newPath.length === 3) threePaths.add(newPath);
      }
    };
    for (const path of paths) {
      if (path.length === 2) tryEnds(path, (g) => this.findT1OrOffer(g, threePaths));
    }
    // This loop also visits the 3-paths that its own trades make.
    for (const path of threePaths) tryEnds(path, (end) => this.findAtEnd(end));
    return made;
  }

  /** Looks for T1 with g loose. If there is none, it offers the releases of g to its neighbours. */
  private findT1OrOffer(g: Vertex, threePaths: Set<Path>): Trade | undefined {
    const { draft } = this;
    const releases = this.releasesOf(g);
    if (releases.length === 0) return undefined;
    for (const v of this.neighbours(g)) {
      const release = this.releaseThatAvoids(releases, v);
      if (release !== undefined) return draft.join('T1', this.chain(release, g), v);
      // A neighbour on a 2-path gets the offer too, since a trade may put it on a 3-path.
      if (draft.isSingleton(v) || v === draft.otherEnd(g)) continue;
      (this.releasesByNeighbour[v] ??= new FewReleases(draft)).offer(releases);
      if (!draft.isOnTwoPath(v)) threePaths.add(draft.pathOf(v));
    }
    return undefined;
  }

  /** T2, T3 or T4 at the end of a 3-path. */
  private findAtEnd(end: Vertex): Trade | undefined {
    const t3 = this.findT3(end);
    if (t3 !== undefined) return t3;
    const releases = this.releasesThatShiftOut(end);
    if (releases.length === 0) return undefined;
    for (const v of this.neighbours(end)) {
      const trade = this.findT2(end, releases, v) ?? this.findT4(end, releases, v);
      if (trade !== undefined) return trade;
    }
    return undefined;
  }

  /** T2: the end u of a 3-path is shifted out, and joins the 2-path of its neighbour v. */
  protected findT2(u: Vertex, releases: readonly Release[], v: Vertex): Trade | undefined {
    const release = this.releaseThatAvoids(releases, v);
    return release && this.draft.join('T2', this.chain(release, u), v);
  }

  /** T3: two neighbours of q, the end of a 3-path, are released and form a 3-path with q. */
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

  /** The moves that set u loose: the release, and then a shift unless u itself is released. */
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
    const [p, q] = [this.draft.pathOf(u)[1], this.draft.otherEnd(u)];
    return [...this.releasesNextTo(p), ...this.releasesNextTo(q)];
  }

  /** Releases that set a neighbour of `vertex` loose. */
  private releasesNextTo(vertex: Vertex): readonly Release[] {
    return this.releasesByNeighbour[vertex]?.current() ?? [];
  }

  /**
   * Up to three releases of g. They all use the 2-path of g, so `FewReleases` would keep no more.
   * Each call starts at another neighbour. Otherwise all vertices of a dense graph would choose the
   * same three 2-paths, and a pass could make only three trades.
   */
  private releasesOf(g: Vertex): Release[] {
    const { draft } = this;
    const candidates = this.neighbours(draft.otherEnd(g));
    const releases: Release[] = [];
    const first = this.turn++;
    for (let i = 0; i < candidates.length && releases.length < MAX_ON_ONE_PATH; i++) {
      const b = candidates[(first + i) % candidates.length];
      if (b === g || !draft.isOnTwoPath(b)) continue;
      if (releases.some(({ twoPaths }) => twoPaths.includes(draft.pathOf(b)))) continue;
      releases.push({ b, g, twoPaths: [draft.pathOf(b), draft.pathOf(g)] });
    }
    return releases;
  }

  /**
   * The neighbours, or none if they have been read too often. The next round finds any trade that
   * is missed as a result.
   */
  private neighbours(vertex: Vertex): readonly Vertex[] {
    if (this.timesRead[vertex] === MAX_READS) return [];
    this.timesRead[vertex]++;
    return this.draft.graph.neighbours(vertex);
  }
}

/**
 * Makes short trades until none is left, in O(nm) for n vertices and m edges. There are at most n/3
 * trades, and only the last round makes none. Every trade needs at least three 2-paths.
 *
 * `Search` lets the checking code pass a subclass that disables `findT2`, `findT3` or `findT4`, to
 * confirm that the checks notice a missing trade. That is why those methods are `protected`.
 */
export function exhaustShortTrades(draft: TradeDraft, Search = ShortSearch): void {
  let sizeBefore = Infinity;
  while (draft.size < sizeBefore && draft.twoPathCount >= MIN_TWO_PATHS_FOR_TRADE) {
    sizeBefore = draft.size;
    new Search(draft).run();
  }
}
