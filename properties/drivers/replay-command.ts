/**
 * This file builds replay commands. A replay command is a `tripath` command line that a report
 * prints so that its reader can repeat a run, or a failure, by pasting it into a POSIX shell.
 */
import { Graph } from '../../src/graph/graph';
import { toGraph6 } from '../../src/graph/graph6';
import type { Path } from '../../src/graph/partition';
import { escapeInvisible } from '../../src/printable';

type FlagValue = string | number | Graph | readonly Path[];

/** Flags by name, without the leading dashes. A flag whose value is undefined is left out. */
export type ReplayFlags = Readonly<Record<string, FlagValue | undefined>>;

/**
 * Joins words and flags, in the order given, into a command line that starts with `tripath`.
 * For example, `replayCommand('verify', { claim: 'swap' })` is `tripath verify --claim swap`.
 */
export function replayCommand(...parts: readonly (string | ReplayFlags)[]): string {
  const words = parts.flatMap((part) =>
    typeof part === 'string' ? shellWord(part) : wordsOfFlags(part),
  );
  return ['tripath', ...words].join(' ');
}

/** Writes paths as `--start` and `--optimum` read them, for example "0-1-2 3-4 5". */
export function formatPathsFlag(paths: readonly Path[]): string {
  return paths.map((path) => path.join('-')).join(' ');
}

function wordsOfFlags(flags: ReplayFlags): string[] {
  return Object.entries(flags).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name}`, wordOfValue(value)],
  );
}

/**
 * A graph is written in graph6, a standard one-line format. Graphs and paths are always quoted, and
 * need no escapes because neither format contains a single quote.
 */
function wordOfValue(value: FlagValue): string {
  if (typeof value !== 'object') return shellWord(String(value));
  return `'${value instanceof Graph ? toGraph6(value) : formatPathsFlag(value)}'`;
}

/**
 * Quotes a word for a POSIX shell, if it needs quoting. A word with a control character is written
 * with octal escapes, so that printing the command cannot affect the terminal.
 */
function shellWord(word: string): string {
  // A word such as "claim-3" or "out/a.json" has no character that a shell treats specially.
  if (/^[\w./,=:-]+$/.test(word)) return word;
  // A single quote cannot be escaped inside single quotes, so "it's" becomes 'it'\''s'.
  if (escapeInvisible(word) === word) return `'${word.replaceAll("'", `'\\''`)}'`;
  const inOctal = (byte: number): string => `\\${byte.toString(8).padStart(3, '0')}`;
  const escape = (character: string): string =>
    [...new TextEncoder().encode(character)].map(inOctal).join('');
  // Everything but those safe characters and the space is escaped, so "a\n" becomes $'a\012'.
  return `$'${word.replace(/[^\w ./,=:-]/gu, escape)}'`;
}
