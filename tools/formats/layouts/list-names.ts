/**
 * This file splits the text of a list of neighbours into the names of vertices. `refuse` throws an
 * error about the input.
 */
import { quoted, refuse } from '../lines';

/** A quoted name, or a run of characters with no space, comma, semicolon or bar. */
const NAME = /"[^"]*"|'[^']*'|[^\s,;|]+/g;
/** The same, except that spaces may follow the first character, as in `New York`. */
const NAME_WITH_SPACES = /"[^"]*"|'[^']*'|[^\s,;|][^,;|]*/g;

/** Text that opens with a bracket, "=", ":" or "->". */
const PUNCTUATION_FIRST = /^([()[\]{}=:]|->)/.source;
/**
 * Unquoted text with a bracket or "=", as in `b(4)` and `w=2`, or with a colon that ends a word.
 */
const PUNCTUATION_LATER = /^[^"'].*([()[\]{}=]|:\s|:$)/.source;
/** Text that holds more than the name of a vertex. */
const NOT_A_NAME = new RegExp(`${PUNCTUATION_FIRST}|${PUNCTUATION_LATER}`);

/** The names in a piece of text such as `a b`, `a, b` or `['a', 'b']`. */
export function namesIn(list: string, { mayHoldSpaces }: { mayHoldSpaces: boolean }): string[] {
  const withoutBrackets = list.trim().replace(/^[[({](.*)[\])}]$/, '$1');
  const names: string[] = withoutBrackets.match(mayHoldSpaces ? NAME_WITH_SPACES : NAME) ?? [];
  const bad = names.find((name) => NOT_A_NAME.test(name));
  if (bad) refuse(`${quoted(bad)} is not a plain name; a list of neighbours can hold nothing else`);
  return names.map(unquoted);
}

/** Trims a name, and removes a pair of double or single quotes around it. */
export function unquoted(name: string): string {
  const trimmed = name.trim();
  return trimmed[0] === '"' || trimmed[0] === "'" ? trimmed.replace(/^(.)(.*)\1$/, '$2') : trimmed;
}
