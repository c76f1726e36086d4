/**
 * Checks that none of the four short trades is left, which with the fewest singletons proves the
 * ratio 4/3. It shares no code with src/trades.
 *
 * A *release* recuts 2-paths a–b and c–g, with b next to c, as a–b–c and leaves g *loose*. A loose
 * vertex next to p or q can *shift out* the end u of a 3-path u–p–q, and u is then loose. The short
 * trades, all of whose paths must be different, are these.
 * - T1: a released vertex joins a 2-path.
 * - T2: a vertex that is shifted out joins a 2-path.
 * - T3: two released vertices are next to the same end of a 3-path.
 * - T4: two vertices that are shifted out are adjacent.
 */

import type { Graph, Vertex } from '../graph/graph';
import type { Partition, Path } from '../graph/partition';
import { defect, type Defect } from './defect';

/** The two 2-paths of a release. */
type Release = readonly Path[];

/** Checks a valid partition in linear time. A defect names the trade and lists its paths. */
export function checkNoShortTradeLeft(graph: Graph, partition: Partition): Defect | undefined {
  const { releasesOf, releasesNextTo } = tabulateReleases(graph, partition);
  const releasesThatShiftOut = (u: Vertex): Release[] => {
    const path = partition.pathOf(u);
    if (path.length !== 3 || path[1] === u) return [];
    return path.flatMap((vertex) => (vertex === u ? [] : (releasesNextTo.get(vertex) ?? [])));
  };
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

/** Enough releases of each vertex of a 2-path, and of the neighbours of each vertex of a 3-path. */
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
      if (others.length > 0) releasesOf.set(g, enoughOf(others.map((other) => [other, own])));
    }
  }
  for (const v of new Set([...releasesOf.keys()].flatMap((g) => graph.neighbours(g)))) {
    if (partition.pathOf(v).length !== 3) continue;
    releasesNextTo.set(v, enoughOf(graph.neighbours(v).flatMap((g) => releasesOf.get(g) ?? [])));
  }
  return { releasesOf, releasesNextTo };
}

/**
 * At most seven of the releases. If any release avoids two given 2-paths, one of these does, and
 * the rest of a trade has no more than two 2-paths.
 *
 * Take the first release. If it is of no use, one of its two 2-paths is among the given ones, so
 * for each of them take the first release that avoids it, and repeat that once more.
 */
function enoughOf(releases: readonly Release[], avoided: readonly Path[] = []): Release[] {
  const first = releases.find((release) => areDisjoint(release, avoided));
  if (first === undefined) return [];
  if (avoided.length === 2) return [first];
  return [first, ...first.flatMap((path) => enoughOf(releases, [...avoided, path]))];
}

/** The paths of one member of each list, if there are two members with no path in common. */
function disjointPair(some: readonly Release[], others: readonly Release[]): Path[] | undefined {
  for (const first of some) {
    const second = others.find((other) => areDisjoint(first, other));
    if (second !== undefined) return [...first, ...second];
  }
  return undefined;
}

function areDisjoint(some: readonly Path[], others: readonly Path[]): boolean {
  return !some.some((path) => others.includes(path));
}
