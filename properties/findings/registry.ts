/**
 * This folder has the *findings*: passages of the paper (Chen et al., 2019) that are wrong as
 * written, although every numbered result is true. Each finding has a file with a description of
 * the mistake (the field `slip`), a repair, an *example* and *conditions*. The example is a small
 * graph on which the passage is false, with a partition into paths, a walk that the passage
 * discusses (such as an alternating path), and sometimes an optimal partition. The conditions are
 * named true-or-false facts about the example, which together show the mistake.
 *
 * This file lists the findings. `tripath verify` checks each example on every run, and reports a
 * finding as confirmed only if that check has just passed.
 */
import { withLabels, witnessOf, type Witness } from '../drivers/witness';
import { replayCommand } from '../drivers/replay-command';
import { GRADES, type Finding } from './finding';
import { anotherMidpoint } from './another-midpoint';
import { augmentingFootnote } from './augmenting-footnote';
import { maximalMatching } from './maximal-matching';
import { middlePath } from './middle-path';
import { newMidpoint } from './new-midpoint';
import { oddCycle } from './odd-cycle';

/** The fields of a finding that describe it in words. */
export type FindingText = Omit<Finding, 'example' | 'conditions'>;

/** Every finding, in the order of the paper. */
export const FINDINGS: readonly Finding[] = [
  maximalMatching,
  anotherMidpoint,
  augmentingFootnote,
  oddCycle,
  newMidpoint,
  middlePath,
];

/**
 * A finding about the running time. No single graph can show it, so it has no example and is not
 * checked.
 */
const RUNNING_TIME: FindingText = {
  id: 'running-time',
  grade: 'minor',
  where: 'Section 2.4, the running time in Theorem 1',
  slip:
    'Step 3 is bounded by O(n) searches of O(n + m) each, and the resulting O(n² + nm) is taken ' +
    'to be O(nm). That follows only where m is at least of the order of n.',
  repair:
    'Each swap uses up a 2-path, so there are at most min(n, m) swaps, and min(n, m) × (n + m) ' +
    'is at most 2nm.',
};

/** Returns the given findings and the one about the running time, with the most serious first. */
export function withRunningTimeFinding<T extends FindingText>(
  findings: readonly T[],
): (T | FindingText)[] {
  const all = [...findings, RUNNING_TIME];
  return Object.keys(GRADES).flatMap((grade) => all.filter((each) => each.grade === grade));
}

/** A finding as a report gives it. */
export interface FindingResult extends FindingText {
  readonly confirmed: boolean;
  /** The example in printable form, with a command that repeats the check. */
  readonly witness: Witness;
}

/**
 * Evaluates a finding's conditions on its example. The finding is confirmed if all of them are
 * true.
 */
export function recheck({ example, conditions, ...text }: Finding): FindingResult {
  const all = Object.entries(conditions(example));
  const unmet = all.filter(([, met]) => !met);
  const confirmed = unmet.length === 0;
  const listed = (confirmed ? all : unmet).map(([condition]) => condition).join('; ');
  // A witness shows its `reason` as a caption, and marks the `offending` paths in its picture.
  const caption = { reason: confirmed ? listed : `not true: ${listed}`, offending: [example.walk] };
  const partitions = { paths: example.partition.paths, optimum: example.optimum?.paths };
  const replay = replayCommand('claims', text.id);
  const witness = witnessOf(example.graph, caption, replay, partitions);
  return { ...text, confirmed, witness: withLabels(witness, example.labels) };
}
