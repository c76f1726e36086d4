/**
 * How many cases each analysis of neighbourhoods must meet. They are counted here a second time, by
 * another route and with none of the code of the analyses: not the listing, the merge test, the
 * tokens or the claims' checks.
 */

/** A vertex near the centre: its optimal path, its place on it, and its partner in Q2. */
interface Spot {
  readonly path: number;
  readonly length: number;
  readonly place: number;
  partner?: Spot | 'beyond';
}

/** A path can be entered at an end, and a 3-path at its midpoint too. */
const WAYS_IN = [
  [1, 0],
  [2, 0],
  [3, 0],
  [3, 1],
];

/** The centre is path −1. Any other path has the number of the first centre vertex to lead to it. */
function pathOf(path: number, length: number): Spot[] {
  return Array.from({ length }, (_, place) => ({ path, length, place }));
}

/** First settles which paths lie next to the centre, and then pairs off the vertices that are left. */
function count(centre: number, isCase: (spots: readonly Spot[]) => boolean): number {
  const open = (spots: Spot[], next: number): number => {
    if (next === centre) return pairOff(spots, 0);
    let cases = open(spots, next + 1);
    for (const [length, place] of WAYS_IN) {
      const path = pathOf(next, length);
      cases += withPartners(spots[next], path[place], () => open([...spots, ...path], next + 1));
    }
    return cases;
  };
  const pairOff = (spots: Spot[], next: number): number => {
    if (next === spots.length) return Number(isCase(spots));
    const rest = (): number => pairOff(spots, next + 1);
    if (spots[next].partner) return rest();
    const free = spots.filter((spot, i) => i > next && !spot.partner && spot.path < next);
    const partners = next < centre ? free : [...free, 'beyond' as const];
    return partners.reduce((sum, other) => sum + withPartners(spots[next], other, rest), rest());
  };
  return open(pathOf(-1, centre), 0);
}

function withPartners(one: Spot, other: Spot | 'beyond', then: () => number): number {
  one.partner = other;
  if (other !== 'beyond') other.partner = one;
  const result = then();
  one.partner = undefined;
  if (other !== 'beyond') other.partner = undefined;
  return result;
}

/** Whether some 2-path has both its ends in view, and they pass the test. */
function hasTwoPath(spots: readonly Spot[], test: (u: Spot, v: Spot) => boolean): boolean {
  return spots.some((u) => typeof u.partner === 'object' && test(u, u.partner));
}

function hasMerge(spots: readonly Spot[]): boolean {
  const othersNextTo = (u: Spot): Spot[] =>
    spots.filter(
      (x) => x.path === u.path && Math.abs(x.place - u.place) === 1 && x.partner && x.partner !== u,
    );
  return hasTwoPath(spots, (u, v) =>
    othersNextTo(u).some((x) => othersNextTo(v).some((y) => x !== y && x.partner !== y)),
  );
}

const hasToken = (spots: readonly Spot[]): boolean => hasTwoPath(spots, () => true);

const joinsSingletons = (spots: readonly Spot[]): boolean =>
  hasTwoPath(spots, (u, v) => u.length === 1 && v.length === 1);

const joinsThreePaths = (spots: readonly Spot[]): boolean =>
  hasTwoPath(spots, (u, v) => u.length === 3 && v.length === 3 && u.path !== v.path);

/** By claim: the neighbourhoods that the hypotheses allow, and in which the premise is met. */
export const NEIGHBOURHOODS_DUE: Readonly<Record<string, () => number>> = {
  'six-vertices': () => count(3, (spots) => joinsThreePaths(spots) && !hasMerge(spots)),
  'tokens-conserved': () =>
    [1, 2, 3]
      .map((centre) => count(centre, (spots) => hasToken(spots) && !joinsSingletons(spots)))
      .reduce((sum, cases) => sum + cases),
  'claim-1': () => count(1, hasToken),
  'claim-2': () => count(2, hasToken),
  'claim-3': () => count(3, (spots) => hasToken(spots) && !hasMerge(spots)),
};
