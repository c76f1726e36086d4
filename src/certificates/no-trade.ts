/**
 * Checks that no *short trade* is possible in a partition of a graph into paths of at most three
 * vertices. A k-path has k vertices, and a trade rearranges a few paths into one fewer. A partition
 * with no short trade and the fewest possible 1-paths has at most 4/3 times the optimal number of
 * paths. This file shares no code with src/trades, which makes the trades.
 *
 * A *release* turns 2-paths a–b and c–g, with b next to c, into a–b–c. The *released* vertex g is
 * then *loose*, on no path. It can *shift out* the end u of a 3-path u–p–q: if g is next to p the
 * path becomes g–p–q, and if g is next to q it becomes p–q–g. In both cases u is then loose.
 *
 * There are four short trades, and none may use a path twice.
 * - T1: a released vertex g is next to v on a 2-path v–w, which gives g–v–w.
 * - T2: a vertex u that is shifted out is next to v on a 2-path v–w, which gives u–v–w.
 * - T3: released vertices g and h are next to the end q of u–p–q, which gives g–q–h and u–p.
 * - T4: two vertices that are shifted out are adjacent, and form a 2-path.
 */

import type { Graph, Vertex } from '../graph/graph';
import type { Partition, Path } from '../graph/partition';
import { defect, type Defect } from './defect';

type Paths = readonly Path[];

/** The two 2-paths of a release. */
type Release = Paths;

/** Checks a valid partition in linear time. A defect names the trade and lists its paths. */
export function checkNoShortTradeLeft(graph: Graph, partition: Partition): Defect | undefined {
  const { releasesOf, releasesNextTo } = tabulateReleases(graph, partition);
  const releasesThatShiftOut = (u: Vertex): Release[] => {
    const path = partition.pathOf(u);
    if (path.length !== 3 || path[1] === u) return [];
    return path.flatMap((vertex) => (vertex === u ? [] : (releasesNextTo.get(vertex) ?? [])));
  };
  /** If v is on a 2-path that some release does not use, returns that release's paths and v's. */
  const joinAt = (releases: readonly Release[], v: Vertex): Path[] | undefined =>
    partition.pathOf(v).length === 2 ? disjointPair(releases, [[partition.pathOf(v)]]) : undefined;

  for (const [g, releases] of releasesOf) {
    for (const v of graph.neighbours(g)) {
      const t1 = joinAt(releases, v);
      if (t1) return defect('trade T1 is left: three 2-paths can become two paths', ...t1);
    }
  }
  for (const path of new Set([...releasesNextTo.keys()].map((v) => partition.pathOf(v)))) {
    for (const end of [path[0], path[2]]) {
      const nextToEnd = releasesNextTo.get(end) ?? [];
      const t3 = disjointPair(nextToEnd, nextToEnd);
      if (t3) return defect('trade T3 is left: five paths can become four', ...t3, path);
      const releases = releasesThatShiftOut(end);
      for (const v of graph.neighbours(end)) {
        const t2 = joinAt(releases, v);
        if (t2) return defect('trade T2 is left: four paths can become three', ...t2, path);
        const other = partition.pathOf(v);
        const t4 = other !== path && disjointPair(releases, releasesThatShiftOut(v));
        if (t4) return defect('trade T4 is left: six paths can become five', ...t4, path, other);
      }
    }
  }
  return undefined;
}

/**
 * For each vertex of a 2-path, `releasesOf` lists releases that leave it loose. For each vertex of
 * a 3-path, `releasesNextTo` lists releases that leave a neighbour loose. `selectFew` shortens each
 * list.
 */
function tabulateReleases(
  graph: Graph,
  partition: Partition,
): Record<'releasesOf' | 'releasesNextTo', Map<Vertex, Release[]>> {
  const releasesOf = new Map<Vertex, Release[]>();
  const releasesNextTo = new Map<Vertex, Release[]>();
  for (const own of partition.twoPaths) {
    for (const [i, g] of own.entries()) {
      const nextToPartner = graph.neighbours(own[1 - i]).map((b) => partition.pathOf(b));
      const others = nextToPartner.filter((path) => path.length === 2 && path !== own);
      if (others.length > 0) releasesOf.set(g, selectFew(others.map((other) => [other, own])));
    }
  }
  for (const v of new Set([...releasesOf.keys()].flatMap((g) => graph.neighbours(g)))) {
    if (partition.pathOf(v).length !== 3) continue;
    releasesNextTo.set(v, selectFew(graph.neighbours(v).flatMap((g) => releasesOf.get(g) ?? [])));
  }
  return { releasesOf, releasesNextTo };
}

/**
 * Selects at most seven of the releases. If any release avoids two given 2-paths, a selected one
 * does. That is enough, since a trade uses at most two 2-paths apart from those of the release.
 *
 * Take the first release. If it does not avoid the given 2-paths, one of its own two is among them.
 * So for each of its own, take the first release that avoids that 2-path, and branch in the same
 * way once more. This selects 1 + 2 + 4 releases. `avoided` holds the 2-paths on which the
 * recursion has branched so far.
 */
function selectFew(releases: readonly Release[], avoided: Paths = []): Release[] {
  const first = releases.find((release) => areDisjoint(release, avoided));
  if (first === undefined) return [];
  if (avoided.length === 2) return [first];
  return [first, ...first.flatMap((path) => selectFew(releases, [...avoided, path]))];
}

/** The paths of one member of each list, if there are two members with no path in common. */
function disjointPair(some: readonly Paths[], others: readonly Paths[]): Path[] | undefined {
  for (const first of some) {
    const second = others.find((other) => areDisjoint(first, other));
    if (second !== undefined) return [...first, ...second];
  }
  return undefined;
}

function areDisjoint(some: Paths, others: Paths): boolean {
  return !some.some((path) => others.includes(path));
}
