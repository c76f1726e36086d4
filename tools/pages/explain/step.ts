/** One step of an explanation: some text about a run of the algorithm, and a picture. */
import type { PictureContent } from '../draw/content';

/** What a step is about. Some kinds occur once in an explanation, and others once for each move. */
export type StepKind =
  | 'graph'
  | 'blossom'
  | 'augment'
  | 'matching'
  | 'matching-barrier'
  | 'attach'
  | 'save'
  | 'saved'
  | 'singleton-barrier'
  | 'merge'
  | 'merged'
  | 'output'
  | 'trade'
  | 'trade-move'
  | 'traded'
  | 'optimum'
  | 'no-optimum'
  | 'tokens'
  | 'receipts'
  | 'inequalities'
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
