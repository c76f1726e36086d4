/**
 * Formats vertex labels and counts for messages. A label comes from the user's file and may hold
 * any character, so it is escaped: it must not control the terminal or look like a line of our
 * output.
 */

/** Matches control characters, line breaks of any kind, and marks that reorder or hide text. */
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** Matches a label that needs no quotes, such as `v1`, `Zoë` or `a.b/c`, but not `a b` or `-1`. */
const PLAIN_LABEL = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.:+/@#-]*$/u;

/** Writes each invisible character as JSON would escape it, so a line of JSON keeps its meaning. */
export function escapeInvisible(text: string): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(INVISIBLE, (character) => character.split('').map(escape).join(''));
}

/** Returns a plain word unchanged, and formats any other label as a JSON string. */
export function formatLabel(label: string): string {
  return PLAIN_LABEL.test(label) ? label : escapeInvisible(JSON.stringify(label));
}

/** Formats a path as "a - b - c". */
export function formatPath(path: readonly string[]): string {
  return path.length === 0 ? '(empty)' : path.map(formatLabel).join(' - ');
}

/** A count with its noun, such as "1 path" or "2 paths". */
export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
