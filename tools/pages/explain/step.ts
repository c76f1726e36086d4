/**
 * Defines one step of an explanation: some text about a run of the paper's algorithm, and a
 * picture. The algorithm partitions a graph into paths of at most three vertices.
 */
import type { PictureContent } from '../draw/content';

/** What a step is about. Some kinds occur once in an explanation, and others once for each change to the partition. */
export type StepKind =
  | 'graph'
  // Step 1: the search for a maximum matching, the matching, and the proof that it is maximum.
  | 'blossom'
  | 'augment'
  | 'matching'
  | 'matching-barrier'
  // Step 2: unmatched vertices are attached to the matching.
  | 'attach'
  // Step 3: before and after a one-vertex path is removed, and the proof that the fewest remain.
  | 'save'
  | 'saved'
  | 'singleton-barrier'
  // Step 4: before and after three 2-paths become two 3-paths, and the algorithm's answer.
  | 'merge'
  | 'merged'
  | 'output'
  // A trade, which replaces a few paths by one fewer; each stage of it; and the improved answer.
  | 'trade'
  | 'trade-move'
  | 'traded'
  // An optimal partition, or the notice that none was proved optimal.
  | 'optimum'
  | 'no-optimum'
  // The proof that the answer is within 13/9 of the optimum. Each 2-path is charged to optimal
  // paths (`tokens`), each optimal path's total is listed (`receipts`), and the totals are added.
  | 'tokens'
  | 'receipts'
  | 'inequalities'
  // Whether a statement that the user asked to check fails.
  | 'fault'
  | 'no-fault';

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
