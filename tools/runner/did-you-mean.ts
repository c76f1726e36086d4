/** Suggests the id that a user probably meant, for the error message about an unknown id. */
import { distance } from 'fastest-levenshtein';

/** If more ids than this are equally near, none is suggested. */
const MAX_GUESSES = 3;

/** Returns text such as ` (did you mean "swap"?)`, or "" if no known id is near the typed one. */
export function didYouMean(typed: string, known: readonly string[]): string {
  const guesses = nearest(typed, known).map((id) => `"${id}"`);
  if (guesses.length === 0 || guesses.length > MAX_GUESSES) return '';
  return ` (did you mean ${guesses.join(' or ')}?)`;
}

/**
 * Returns the first of these that is not empty:
 * 1. the ids that equal the text, apart from case and punctuation;
 * 2. the ids that start with the text;
 * 3. the ids that are the fewest edits away, if that is at most a third of the text, rounded up;
 * 4. the ids that contain the text.
 */
function nearest(typed: string, known: readonly string[]): string[] {
  const text = normalised(typed);
  if (text === '') return [];
  const edits = known.map((id) => distance(text, normalised(id)));
  const fewest = Math.min(...edits);
  // One or two characters are part of too many ids to be worth completing.
  const isLongEnough = text.length >= 3;
  const longer = known.filter((id) => normalised(id).startsWith(text));
  if (fewest > 0 && isLongEnough && longer.length > 0) return longer;
  const isNear = fewest <= Math.ceil(text.length / 3) && fewest < text.length;
  if (isNear) return known.filter((_, i) => edits[i] === fewest);
  return isLongEnough ? known.filter((id) => normalised(id).includes(text)) : [];
}

/** Drops case and punctuation, so that "Lemma 2.1" and "lemma_2_1" both match lemma-2.1. */
function normalised(id: string): string {
  return id.toLowerCase().replace(/[\s._-]/g, '');
}
