/**
 * The search for the four *short trades*, T1 to T4. Each rearranges a few paths of a graph's
 * partition into one path fewer. A k-path has k vertices, and no path has more than three.
 *
 * Every short trade first rearranges some paths so that one or two vertices are *loose*, on no
 * path, and then puts those vertices on paths. `findT1OrOffer` and `findT2` to `findT4` each have
 * an example.
 *
 * The partition is a `TradeDraft`. Its methods `release`, `join`, `meet` and `meetAtEnd` only
 * return a description of a change. The partition changes, in place, when `make` is called.
 */

import type { Vertex } from '../graph/graph';
import type { Path } from '../graph/partition';
import { MIN_TWO_PATHS_FOR_TRADE, type Chain, type Trade, type TradeDraft } from './trade';

/**
 * A *release* turns the 2-paths a–b and c–g, where b is next to c, into the 3-path a–b–c. This sets
 * g loose, and is called a release of g.
 */
interface Release {
  readonly b: Vertex;
  readonly g: Vertex;
  /** a–b and c–g, as `pathOf` returns them, so that they can be compared by identity. */
  readonly twoPaths: readonly Path[];
}

/** The most releases in one `FewReleases` that may be kept with a 2-path in common. */
const MAX_ON_ONE_PATH = 3;
/** The most releases that one `FewReleases` keeps. Its comment shows why seven are enough. */
const MAX_KEPT = 2 * MAX_ON_ONE_PATH + 1;
/**
 * How often one `ShortSearch` may read the neighbours of one vertex.
 *
 * A first call of `pass` that makes no trade needs two reads at most. For a 2-path c–g, it reads
 * the neighbours of g once to list the releases of c, and once in `findT1OrOffer(g)`. For a vertex
 * that is not on a 2-path, one read is enough. So with a limit of at least 2, such a call misses no
 * trade. Beyond that the limit is arbitrary: a higher one lets a search do more work, so that fewer
 * searches may be needed.
 */
const MAX_READS = 8;

/**
 * Keeps a few of the releases that are *offered* to one vertex, which are releases that set a
 * neighbour of it loose. A vertex may get very many offers, and some trades need two releases, so
 * trying all pairs would take quadratic time. A trade tries only the kept releases.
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
 * impossible, a waiting one replaces it. This matters because a vertex can stay on a 3-path while
 * trade after trade replaces an end of that path, and each of those trades needs a new release. An
 * offer that was left out earlier is not read again, so from then on a trade may be missed until
 * the next `ShortSearch`.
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

/** One release from each list, such that the two do not *clash*, that is, share a 2-path. */
function withoutClash(some: readonly Release[], others: readonly Release[]): Release[] | undefined {
  for (const first of some) {
    const second = others.find(({ twoPaths }) => !twoPaths.some((p) => first.twoPaths.includes(p)));
    if (second !== undefined) return [first, second];
  }
  return undefined;
}

/**
 * One *round* of the search, which is a series of *passes*. A pass looks for trades at some of the
 * paths, and makes each trade as soon as it finds it. The first pass starts from all 2-paths, and
 * the later ones from what has changed. If the first pass makes no trade, then none is left.
 *
 * All passes of a round together take O(n + m) steps, for n vertices and m edges. A round reads the
 * neighbours of a vertex a bounded number of times, and does a bounded amount of work for each
 * neighbour, each offer and each trade.
 */
export class ShortSearch {
  /** For each vertex, releases that set a neighbour of it loose. */
  private readonly releasesByNeighbour: (FewReleases | undefined)[];
  private readonly timesRead: Uint8Array;
  /** The index, modulo the number of neighbours, at which the next `releasesOf` starts. */
  private nextStartOffset = 0;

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

  /**
   * Makes one pass, and returns the paths that it has made. First each vertex of a 2-path in
   * `paths` tries T1, or else offers its releases to its neighbours. Then T2, T3 and T4 are tried
   * at the ends of each 3-path that is in `paths`, has received an offer, or is new.
   */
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

  /**
   * T1: g is released, and joins the 2-path of a neighbour v. For example, with edges b–c and g–v:
   *   before: a–b, c–g, v–w
   *   after:  a–b–c, g–v–w
   *
   * Until it finds a T1, it offers the releases of g to each neighbour on another 2-path or on a
   * 3-path, for use in the other trades. It adds each such 3-path to `threePaths`.
   */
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

  /**
   * T2, T3 or T4 at the end of a 3-path.
   *
   * T2 and T4 *shift out* that end: a released vertex g joins the path, and the end becomes loose.
   * For example, shifting u out of u–p–q gives g–p–q if g is next to p, or p–q–g if g is next to q.
   */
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

  /**
   * T2: the end u of a 3-path is shifted out by one of `releases`, and joins the 2-path of its
   * neighbour v. For example, with edges b–c, g–p and u–v:
   *   before: a–b, c–g, u–p–q, v–w
   *   after:  a–b–c, g–p–q, u–v–w
   */
  protected findT2(u: Vertex, releases: readonly Release[], v: Vertex): Trade | undefined {
    const release = this.releaseThatAvoids(releases, v);
    return release && this.draft.join('T2', this.chain(release, u), v);
  }

  /**
   * T3: two neighbours g and h of q, the end of a 3-path, are released and form a new 3-path with q
   * (`meetAtEnd`). For example, with edges b–c, e–f, g–q and h–q:
   *   before: a–b, c–g, d–e, f–h, u–p–q
   *   after:  a–b–c, d–e–f, g–q–h, u–p
   */
  protected findT3(q: Vertex): Trade | undefined {
    const releases = this.releasesNextTo(q);
    const chains = withoutClash(releases, releases)?.map((one) => this.chain(one, one.g));
    return chains && this.draft.meetAtEnd('T3', chains, q);
  }

  /**
   * T4: u and its neighbour v are shifted out of two different 3-paths, and form a 2-path (`meet`).
   * `releases` are those that can shift out u. For example, with edges b–c, e–f, g–p, h–r and u–v:
   *   before: a–b, c–g, d–e, f–h, u–p–q, v–r–s
   *   after:  a–b–c, d–e–f, g–p–q, h–r–s, u–v
   */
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

  /**
   * A *chain* is the list of changes that sets a vertex u loose. It is the release alone if u is
   * the released vertex g. Otherwise g then shifts out u.
   */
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
    const first = this.nextStartOffset++;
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
