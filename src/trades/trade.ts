/**
 * Defines the *trades*, which improve a partition of a graph into paths of at most three vertices,
 * and the changeable partition on which they are made. A k-path has k vertices, and a *singleton*
 * has one. To *recut* some paths is to arrange their vertices into new paths.
 *
 * A vertex is *loose* while it is on no path. A *move* recuts one or two paths and leaves one
 * vertex loose. A *chain* is a *release*, the move that turns two 2-paths into a 3-path and a loose
 * vertex, followed by further moves, each of which puts the loose vertex on a path and sets another
 * one loose; its *length* is the number of further moves. A *trade* is up to two chains and a last
 * recut that leaves no vertex loose. It leaves one path fewer. The *short* trades, T1 to T4, have
 * chains of length at most 1. The *long* trades allow longer chains and more kinds of move.
 */

import type { Graph, Vertex } from '../graph/graph';
import type { Partition, Path } from '../graph/partition';
import { Draft } from '../solver/draft';

/**
 * One move of a chain. Its paths are written in the order and direction of this table, in which g
 * is the loose vertex that a shift or relay starts with.
 *
 * | kind                    | before     | after                            | loose     |
 * | ----------------------- | ---------- | -------------------------------- | --------- |
 * | release                 | a–b, c–d   | a–b–c                            | d         |
 * | shift, in a short trade | u–p–q      | g–p–q or p–q–g                   | u         |
 * | shift, in a long trade  | u–p–q      | a 3-path of g and two of u, p, q | the third |
 * | relay                   | u–p–q, x–e | g–q, u–p–x                       | e         |
 *
 * A relay can only be the second move of a chain, directly after the release.
 */
export interface TradeMove {
  readonly kind: 'release' | 'shift' | 'relay';
  readonly before: readonly Path[];
  readonly after: readonly Path[];
  /** The vertex that is loose after the move. */
  readonly loose: Vertex;
}

/** A release and the moves that follow it, in order. */
export type Chain = readonly TradeMove[];

/**
 * The short trades, T1 to T4, are made by the algorithm that is within 4/3 of the optimum. The
 * other four kinds are the long trades, which improve the ratio to 13/10.
 */
export type TradeKind = 'T1' | 'T2' | 'T3' | 'T4' | 'join' | 'meet' | 'meet-at-end' | 'share-out';

/**
 * A trade: its chains are made in order, and then `after` replaces `before` and covers the loose
 * vertices, which are g for the first chain and h for the second.
 *
 * | kind        | lengths of the chains | before                     | after                     |
 * | ----------- | --------------------- | -------------------------- | ------------------------- |
 * | T1          | 0                     | v–w                        | g–v–w                     |
 * | T2          | 1                     | v–w                        | g–v–w                     |
 * | T3          | 0 and 0               | u–p–q                      | g–q–h, u–p                |
 * | T4          | 1 and 1               | nothing                    | g–h                       |
 * | join        | ≤ 3                   | v–w                        | g–v–w                     |
 * | meet        | first ≤ 2, second ≤ 3 | nothing                    | g–h                       |
 * | meet-at-end | both ≤ 2              | u–p–q                      | g–q–h, u–p                |
 * | share-out   | no chain              | a–a′, b–b′, c–c′, u–p–q    | u–a–a′, p–b–b′, q–c–c′    |
 *
 * No path takes part in a short trade twice. A long trade may use a path that it has just made.
 */
export interface Trade {
  readonly kind: TradeKind;
  readonly chains: readonly Chain[];
  readonly before: readonly Path[];
  readonly after: readonly Path[];
}

/** Each trade reduces the number of 2-paths by exactly 3, so it needs at least 3. */
export const MIN_TWO_PATHS_FOR_TRADE = 3;

/** Called with each trade after it has been made. */
export type OnTrade = (trade: Trade) => void;

/** The vertex that a chain leaves loose. */
export function looseAfter(chain: Chain): Vertex {
  return chain[chain.length - 1].loose;
}

/** The partition while trades are changing it. It stores a loose vertex as a singleton. */
export class TradeDraft extends Draft {
  /** The number of paths after the trades made so far. */
  size: number;
  /** The number of 2-paths after those trades. */
  twoPathCount: number;

  constructor(
    readonly graph: Graph,
    partition: Partition,
    private readonly onTrade?: OnTrade,
  ) {
    super(graph.order, partition.paths);
    this.size = partition.size;
    this.twoPathCount = partition.twoPaths.length;
  }

  /** Whether this very path, as `pathOf` returned it earlier, has not been recut since. */
  has(path: Path): boolean {
    return this.pathOf(path[0]) === path;
  }

  /** The current 2-paths. */
  twoPaths(): Path[] {
    const twoPaths: Path[] = [];
    for (let v = 0; v < this.graph.order; v++) {
      if (this.isOnTwoPath(v) && this.pathOf(v)[0] === v) twoPaths.push(this.pathOf(v));
    }
    return twoPaths;
  }

  isEndOfThreePath(vertex: Vertex): boolean {
    const path = this.pathOf(vertex);
    return path.length === 3 && path[1] !== vertex;
  }

  /** The 2-path or 3-path of `end`, written so that it starts at `end`. */
  pathFrom(end: Vertex): Path {
    const path = this.pathOf(end);
    return path[0] === end ? path : path.toReversed();
  }

  /** The release along the edge b–c, which must join two different 2-paths. It is not made yet. */
  release(b: Vertex, c: Vertex): TradeMove {
    const [a, d] = [this.otherEnd(b), this.otherEnd(c)];
    return { kind: 'release', before: [[a, b], this.pathFrom(c)], after: [[a, b, c]], loose: d };
  }

  /** The trade in which the loose vertex of `chain` joins the 2-path of its neighbour v. */
  join(kind: 'T1' | 'T2' | 'join', chain: Chain, v: Vertex): Trade {
    const twoPath = this.pathFrom(v);
    return { kind, chains: [chain], before: [twoPath], after: [[looseAfter(chain), ...twoPath]] };
  }

  /** The trade in which the loose vertices of two chains, which are adjacent, form a 2-path. */
  meet(kind: 'T4' | 'meet', chains: readonly Chain[]): Trade {
    return { kind, chains, before: [], after: [chains.map(looseAfter)] };
  }

  /** The trade in which the loose vertices of two chains form g–q–h with q, the end of a 3-path. */
  meetAtEnd(kind: 'T3' | 'meet-at-end', chains: readonly Chain[], q: Vertex): Trade {
    const [g, h] = chains.map(looseAfter);
    const [, p, u] = this.pathFrom(q);
    const rest = [u, p];
    return { kind, chains, before: [[u, p, q]], after: [[g, q, h], rest] };
  }

  /** Makes a trade, and returns every path that its moves and its last recut have made. */
  make(trade: Trade): Path[] {
    const made: Path[] = [];
    for (const chain of trade.chains) for (const move of chain) made.push(...move.after);
    made.push(...trade.after);
    // A later move may replace a path that an earlier one made. `recut` applies the paths in order,
    // so each vertex ends up on the last path that holds it.
    this.recut(made);
    this.size--;
    // Every trade leaves exactly three 2-paths fewer, which is also the fewest that it needs.
    this.twoPathCount -= MIN_TWO_PATHS_FOR_TRADE;
    this.onTrade?.(trade);
    return made;
  }
}
