/** This file lays out text for a terminal: tables, wrapped paragraphs, sections and counts. */
import { escapeInvisible } from '../../src/printable';

/** The width to which paragraphs are wrapped. */
const WIDTH = 80;

/** Aligns rows in columns. Numbers are aligned to the right, and get thousands separators. */
export function table(
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): string[] {
  const cells = [header, ...rows].map((row) => row.map((cell) => cell.toLocaleString('en-US')));
  const widths = header.map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const isNumeric = header.map((_, column) => rows.some((row) => typeof row[column] === 'number'));
  const pad = (cell: string, column: number): string =>
    isNumeric[column] ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return cells.map((row) => row.map(pad).join('  ').trimEnd());
}

/**
 * Wraps a text to the width of a terminal, and escapes its control characters. `first` is put at
 * the start of the first line, and the other lines are indented by as much. If the text is given as
 * a list of pieces, lines are broken only between the pieces.
 */
export function paragraph(text: string | readonly string[], first = ''): string[] {
  const start = escapeInvisible(first);
  const lines = [start];
  const words = (typeof text === 'string' ? text.split(' ') : text).map(escapeInvisible);
  for (const word of words) {
    const { length } = lines[lines.length - 1];
    if (length > start.length && length + word.length > WIDTH) lines.push(' '.repeat(start.length));
    lines[lines.length - 1] += `${word} `;
  }
  return lines.map((line) => line.trimEnd());
}

/** The start of a row in a list of named values. The padding aligns the values. */
export function rowLabel(name: string): string {
  return `  ${name.padEnd(10)} `;
}

/** Joins sections with an empty line between them. A section with no lines is left out. */
export function sections(all: readonly (readonly string[])[]): string {
  return all.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n');
}

/** A count with thousands separators and its noun, such as "12,346 graphs". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
}
