/**
 * This file counts the cases that each proof in `token-proofs.ts` must go through. If the code that
 * lists the cases skipped some, the proof would pass without meaning anything. So this file counts
 * them by a different method, and imports none of that code.
 *
 * Q is the partition of a graph into paths of at most three vertices that the paper's algorithm
 * returns, and Q* is an optimal one. A k-path has k vertices, and a *singleton* has one. Each
 * 2-path of Q shares one *token*, a unit of weight, among the paths of Q* that contain its ends,
 * and the proofs are about those shares.
 *
 * Each case is a neighbourhood. The *neighbourhood* of a path of Q*, called its *centre*, consists
 * of
 * - the centre,
 * - each other path of Q* that a 2-path of Q joins to the centre, and
 * - each 2-path of Q that has an end on any of these paths.
 *
 * The two ends of a 2-path of Q are *partners*. An *optimal path* is a path of Q*.
 */

/** A vertex of a neighbourhood. */
interface NearVertex {
  /** The number that identifies its optimal path, as explained at `CENTRE`. */
  readonly path: number;
  /** How many vertices that path has. */
  readonly length: number;
  /** Its index along that path: 0, 1 or 2. */
  readonly place: number;
  /** Its partner, if it has one. 'beyond' stands for a vertex on none of these optimal paths. */
  partner?: NearVertex | 'beyond';
}

/** A neighbourhood, as the list of its vertices. */
type Vertices = readonly NearVertex[];

/**
 * The ways in which a vertex of the centre can be the first to have a partner on another optimal
 * path, as pairs of that path's length and the partner's place. If the partner is an end of the
 * path, the places are counted from that end, so [2, 1] and [3, 2] are not needed. No other
 * symmetry is used: for example, mirror images of the centre count as different cases.
 */
const ENTRY_POINTS = [
  [1, 0],
  [2, 0],
  [3, 0],
  [3, 1],
];

/**
 * The number of the centre. The number of any other optimal path is the place of the first vertex
 * of the centre that has a partner on it. For example, if the centre's vertices at places 1 and 2
 * have partners on the same path, and the one at place 0 does not, that path has the number 1.
 */
const CENTRE = -1;

/** Creates the vertices of the optimal path with the number `path`. */
function newPath(path: number, length: number): NearVertex[] {
  return Array.from({ length }, (_, place) => ({ path, length, place }));
}

/**
 * Counts the neighbourhoods that satisfy `isCase`, around a centre of `centreLength` vertices. It
 * first chooses the paths next to the centre, and then the partners of the remaining vertices. In
 * both stages, `next` is an index into `vertices`, which begins with the vertices of the centre.
 */
function count(centreLength: number, isCase: (vertices: Vertices) => boolean): number {
  // Gives the centre's vertex `next` a partner on a new optimal path in each possible way, or
  // leaves it without a partner for now.
  const addPaths = (vertices: NearVertex[], next: number): number => {
    if (next === centreLength) return pairOff(vertices, 0);
    let cases = addPaths(vertices, next + 1);
    for (const [length, place] of ENTRY_POINTS) {
      const path = newPath(next, length);
      const withPath = [...vertices, ...path];
      cases += withPartners(vertices[next], path[place], () => addPaths(withPath, next + 1));
    }
    return cases;
  };
  // Gives the vertex `next` each possible partner, or none.
  const pairOff = (vertices: NearVertex[], next: number): number => {
    if (next === vertices.length) return Number(isCase(vertices));
    const rest = (): number => pairOff(vertices, next + 1);
    const vertex = vertices[next];
    if (vertex.partner) return rest();
    const free = vertices.slice(next + 1).filter((other) => !other.partner);
    // A vertex of the centre may take a partner on the centre, whose number is below every place,
    // or on a path that was added for an earlier vertex. If vertex 0 took one on the path added for
    // vertex 1, the case would be counted twice, because `addPaths` also adds that path for vertex
    // 0.
    const allowedAtCentre = free.filter((other) => other.path < vertex.place);
    const partners = vertex.path === CENTRE ? allowedAtCentre : [...free, 'beyond' as const];
    // The sum starts from `rest()`, which counts the cases in which the vertex has no partner.
    return partners.reduce((sum, other) => sum + withPartners(vertex, other, rest), rest());
  };
  return addPaths(newPath(CENTRE, centreLength), 0);
}

/** Calls `then` while the two vertices are partners, and returns its result. */
function withPartners(one: NearVertex, other: NearVertex | 'beyond', then: () => number): number {
  one.partner = other;
  if (other !== 'beyond') other.partner = one;
  const result = then();
  one.partner = undefined;
  if (other !== 'beyond') other.partner = undefined;
  return result;
}

/** Whether some 2-path has both ends in the neighbourhood, and those ends pass the test. */
function hasTwoPath(vertices: Vertices, test: (u: NearVertex, v: NearVertex) => boolean): boolean {
  return vertices.some((u) => typeof u.partner === 'object' && test(u, u.partner));
}

/** Whether an edge of an optimal path joins two vertices. */
const areAdjacent = (u: NearVertex, v: NearVertex): boolean =>
  u.path === v.path && Math.abs(u.place - v.place) === 1;

/**
 * Whether three 2-paths can be turned into two 3-paths (a *merge*): some 2-path has edges of
 * optimal paths to two different other 2-paths, one at each end. With x′ and y′ for the partners of
 * x and y, the code looks for a path x′–x–u–v–y–y′, which splits into x′–x–u and v–y–y′.
 */
function hasMerge(vertices: Vertices): boolean {
  // The neighbours of u on its optimal path that lie on a 2-path other than that of u.
  const othersNextTo = (u: NearVertex): NearVertex[] =>
    vertices.filter((x) => areAdjacent(u, x) && x.partner && x.partner !== u);
  return hasTwoPath(vertices, (u, v) =>
    othersNextTo(u).some((x) => othersNextTo(v).some((y) => x !== y && x.partner !== y)),
  );
}

const hasAnyTwoPath = (vertices: Vertices): boolean => hasTwoPath(vertices, () => true);

const joinsSingletons = (vertices: Vertices): boolean =>
  hasTwoPath(vertices, (u, v) => u.length === 1 && v.length === 1);

const joinsThreePaths = (vertices: Vertices): boolean =>
  hasTwoPath(vertices, (u, v) => u.length === 3 && v.length === 3 && u.path !== v.path);

/**
 * Whether there is a 2-path, and none joins two optimal singletons. These are the cases that the
 * paper's rules for sharing tokens must cover.
 */
const rulesApply = (vertices: Vertices): boolean =>
  hasAnyTwoPath(vertices) && !joinsSingletons(vertices);

/**
 * For the id of each statement that is proved, the number of neighbourhoods that satisfy the
 * proof's hypotheses and the statement's premise.
 */
export const EXPECTED_CASE_COUNTS: Readonly<Record<string, () => number>> = {
  // If no merge is possible, a 2-path of Q never joins two optimal 3-paths whose vertices all have
  // partners.
  'six-vertices': () => count(3, (vertices) => joinsThreePaths(vertices) && !hasMerge(vertices)),
  // The rules give out exactly one token for each 2-path of Q.
  'tokens-conserved': () => count(1, rulesApply) + count(2, rulesApply) + count(3, rulesApply),
  // An optimal singleton receives at most 1 token.
  'claim-1': () => count(1, hasAnyTwoPath),
  // An optimal 2-path receives at most 2 tokens.
  'claim-2': () => count(2, hasAnyTwoPath),
  // If no merge is possible, an optimal 3-path receives at most 4/3 tokens.
  'claim-3': () => count(3, (vertices) => hasAnyTwoPath(vertices) && !hasMerge(vertices)),
};
