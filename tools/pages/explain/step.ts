/**
 * Defines a step of an explanation, which is some text about a run of the paper's algorithm, and a
 * picture. The algorithm partitions a graph into paths of at most three vertices. Its own four
 * phases are written with a capital, as Step 1 to Step 4, and each takes several steps to explain.
 *
 * A barrier is a set of vertices which proves that the result of a Step is the best possible.
 */
import type { PictureContent } from '../draw/content';

/**
 * Step 1 finds a maximum matching. The first two kinds show its search: a blossom, which is an odd
 * cycle that it contracts, and an augmenting path. The other two show the matching, and the proof
 * that it is maximum.
 */
type Step1Kind = 'blossom' | 'augment' | 'matching' | 'matching-barrier';

/**
 * Step 2 attaches unmatched vertices to the matching. Step 3 saves (removes) one-vertex paths, and
 * Step 4 merges three 2-paths into two 3-paths. Each such change is shown before and after.
 */
type Steps2To4Kind = 'attach' | 'save' | 'saved' | 'singleton-barrier' | 'merge' | 'merged';

/**
 * `output` presents the algorithm's answer. Trades, which are our own addition to the algorithm,
 * may then improve it. A trade replaces a few paths by one fewer, in a series of smaller changes
 * called moves. Each move is shown, and `traded` presents the improved answer.
 */
type AnswerKind = 'output' | 'trade' | 'trade-move' | 'traded';

/**
 * These present an optimal partition (or the notice that none was found), and prove that the answer
 * is within 13/9 of it. Each 2-path of the answer divides one unit, its token, among the optimal
 * paths. `token-totals` lists what each optimal path receives, and `inequalities` derives the ratio
 * from the limits on those totals.
 */
type ProofKind = 'optimum' | 'no-optimum' | 'tokens' | 'token-totals' | 'inequalities';

/**
 * The user may ask to have mathematical statements about the algorithm checked on the graph.
 * `fault` shows where one of them is false, and `no-fault` reports that no failure was found.
 */
type CheckKind = 'fault' | 'no-fault';

/** What a step is about. The first step, `graph`, presents the input. */
export type StepKind = 'graph' | Step1Kind | Steps2To4Kind | AnswerKind | ProofKind | CheckKind;

/** The steps on how a maximum matching is found and certified. The paper's proof needs neither. */
const ASIDES: readonly StepKind[] = ['blossom', 'augment', 'matching-barrier'];

/** What the picture of a step shows. It takes its title from the step. */
export type StepPicture = Omit<PictureContent, 'title'>;

/** All the strings of a step are plain text, and are escaped when they are put into a page. */
export interface ExplanationStep {
  readonly kind: StepKind;
  /** A title never contains a vertex label from the user's file. */
  readonly title: string;
  /** The paragraphs. */
  readonly text: readonly string[];
  /** A list that follows the paragraphs. An item may have several lines. */
  readonly items?: readonly string[];
  readonly picture: StepPicture;
  /** Whether the step shows a statement to be false. */
  readonly refutes?: boolean;
}

/** The picture of a step, ready to be drawn. */
export function contentOf({ picture, title }: ExplanationStep): PictureContent {
  return { ...picture, title };
}

/** Moves the `ASIDES` to the end, so that the algorithm and its proof are read first. */
export function withAsidesLast(steps: readonly ExplanationStep[]): ExplanationStep[] {
  const isAside = ({ kind }: ExplanationStep): boolean => ASIDES.includes(kind);
  return [...steps.filter((step) => !isAside(step)), ...steps.filter(isAside)];
}
