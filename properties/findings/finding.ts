/**
 * This file defines a *finding*: a step in the paper's text that is wrong as written, although the
 * result that it leads to is true. `registry.ts` lists and checks the findings.
 */
import type { FindingExample } from './examples';

/** How serious a finding is, from the most serious to the least. */
export const GRADES = {
  gap: 'a proof needs a new argument',
  minor: 'one or two sentences correct it',
  wording: 'the meaning is clear, but the words are imprecise',
} as const;

/** A mistake in the paper's text, with its repair and an example that shows it. */
export interface Finding {
  readonly id: string;
  readonly grade: keyof typeof GRADES;
  /** Its place in the paper. */
  readonly where: string;
  /** The mistake, in words. The key is `slip` because stored reports use that key. */
  readonly slip: string;
  /** How to correct the text. */
  readonly repair: string;
  /** A small graph, with a partition and a walk, on which the step goes wrong. */
  readonly example: FindingExample;
  /**
   * Evaluates on the example everything that must be true for the mistake and its repair to be as
   * described. Each key says in words what its value tests.
   */
  readonly conditions: (example: FindingExample) => Readonly<Record<string, boolean>>;
}
