import type { PictureContent } from '../draw/content';

/** What a step is about. Some kinds occur once in a story, and others once for each move. */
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
  | 'optimum'
  | 'no-optimum'
  | 'tokens'
  | 'receipts'
  | 'inequalities'
  | 'fault'
  | 'no-fault';

/** One thing to say, and the picture that goes with it. All its strings are plain text. */
export interface StoryStep {
  readonly kind: StepKind;
  /** Never holds a user's label. */
  readonly title: string;
  /** Paragraphs. */
  readonly text: readonly string[];
  /** A list that follows them. An item may have several lines. */
  readonly items?: readonly string[];
  readonly scene: PictureContent;
  /** Whether the step shows a statement to be false. */
  readonly refutes?: boolean;
}

/** A step whose picture takes the step's title. */
export function step(
  draft: Omit<StoryStep, 'scene'> & { scene: Omit<PictureContent, 'title'> },
): StoryStep {
  return { ...draft, scene: { ...draft.scene, title: draft.title } };
}
