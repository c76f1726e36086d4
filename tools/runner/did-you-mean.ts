import { distance } from 'fastest-levenshtein';

/** More guesses than this are no help. */
const MOST_GUESSES = 3;

/** ` (did you mean "swap"?)`, to follow a mistyped id; or nothing, if no known id is near it. */
export function didYouMean(typed: string, known: readonly string[]): string {
  const guesses = nearest(typed, known).map((id) => `"${id}"`);
  if (guesses.length === 0 || guesses.length > MOST_GUESSES) return '';
  return ` (did you mean ${guesses.join(' or ')}?)`;
}

/** The ids at the fewest edits, if a third of the text or less is wrong; else those that hold it. */
function nearest(typed: string, known: readonly string[]): string[] {
  const text = bare(typed);
  if (text === '') return [];
  const edits = known.map((id) => distance(text, bare(id)));
  const fewest = Math.min(...edits);
  const isNear = fewest <= Math.ceil(text.length / 3) && fewest < text.length;
  if (isNear) return known.filter((_, i) => edits[i] === fewest);
  return text.length < 3 ? [] : known.filter((id) => bare(id).includes(text));
}

/** "Lemma 2.1" and "lemma_2_1" both mean lemma-2.1. */
function bare(id: string): string {
  return id.toLowerCase().replace(/[\s._-]/g, '');
}
