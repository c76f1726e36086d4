/**
 * The rules of Fig. 8 in Chen et al. (2019, "the paper"), as data. The paper compares Q, its
 * algorithm's partition of a graph into paths of at most three vertices, with an optimal partition
 * Q*. A path is a *singleton*, a *2-path* or a *3-path*, by its number of vertices.
 *
 * To bound the number of 2-paths in Q, the paper gives each of them, u–v, one *token*, which is a
 * unit of weight. The rules divide the token between the paths of Q* on which u and v lie, and
 * `tokens.ts` applies them.
 */
import { Fraction } from '../graph/fraction';
import type { Path } from '../graph/partition';

/** All that Fig. 8 asks about one end of a 2-path of Q. It does not need the vertex itself. */
export interface End {
  /** The path of Q* on which the end lies. */
  readonly path: Path;
  /** Whether every vertex of that path lies on a 2-path of Q. */
  readonly full: boolean;
}

/** One line of Fig. 8. */
export interface TokenRule {
  /** As the figure numbers it, such as "Case 3.2". */
  readonly name: string;
  readonly applies: (u: End, v: End) => boolean;
  /** What the optimal path of u receives. */
  readonly toU: Fraction;
  /** What the optimal path of v receives. */
  readonly toV: Fraction;
}

const NONE = new Fraction(0);
const THIRD = new Fraction(1, 3);
const TWO_THIRDS = new Fraction(2, 3);
const WHOLE = new Fraction(1);

// These tests are about the path of Q* on which an end lies, and not about its path in Q.
const isSingleton = (end: End): boolean => end.path.length === 1;
const onTwoPath = (end: End): boolean => end.path.length === 2;
const onThreePath = (end: End): boolean => end.path.length === 3;
const onDifferentThreePaths = (u: End, v: End): boolean =>
  onThreePath(u) && onThreePath(v) && u.path !== v.path;

/**
 * Fig. 8: where the token of a 2-path u–v of Q goes. Each condition is spelt out in full, with no
 * "else", so that "exactly one applies" is a statement that can be checked.
 */
export const PAPER_TOKEN_RULES: readonly TokenRule[] = [
  { name: 'Case 1', applies: (u) => isSingleton(u), toU: WHOLE, toV: NONE },
  { name: 'Case 1', applies: (_, v) => isSingleton(v), toU: NONE, toV: WHOLE },
  { name: 'Case 2.1', applies: (u, v) => !isSingleton(u) && onTwoPath(v), toU: NONE, toV: WHOLE },
  { name: 'Case 2.2', applies: (u, v) => onTwoPath(u) && onThreePath(v), toU: WHOLE, toV: NONE },
  {
    name: 'Case 3.1',
    applies: (u, v) => onThreePath(u) && u.path === v.path,
    toU: WHOLE,
    toV: NONE,
  },
  {
    name: 'Case 3.2',
    applies: (u, v) => onDifferentThreePaths(u, v) && u.full,
    toU: THIRD,
    toV: TWO_THIRDS,
  },
  {
    name: 'Case 3.3',
    applies: (u, v) => onDifferentThreePaths(u, v) && !u.full,
    toU: TWO_THIRDS,
    toV: THIRD,
  },
];
