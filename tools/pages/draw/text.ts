/** Measures and shortens text for pictures. The font has a fixed width, so no browser is needed. */
import { spellOutForbidden } from '../markup';

export const FONT_FAMILY = 'ui-monospace, Menlo, Consolas, DejaVu Sans Mono, monospace';

/** The font size of a vertex's label. */
export const LABEL_SIZE = 14;

/** A label of more characters than this is shortened, so that its vertex stays small. */
const LONGEST_LABEL = 16;

/** From U+1100 on, scripts and symbols may take two cells. */
const FIRST_WIDE_CHARACTER = 0x1100;

/** The width of a text at a font size, erring on the wide side. */
export function widthOf(text: string, fontSize: number): number {
  const cells = [...text].map((each) => (each.charCodeAt(0) < FIRST_WIDE_CHARACTER ? 1 : 2));
  // A cell of these fonts is just under 0.61 times as wide as the font size.
  return 0.61 * fontSize * cells.reduce((sum, count) => sum + count, 0);
}

/**
 * A label as it is drawn. Characters that XML forbids, such as control characters, are written as
 * escapes like \u001b. A long label loses its middle, since names often differ at the end.
 */
export function shortLabel(label: string): string {
  const characters = [...spellOutForbidden(label)];
  if (characters.length <= LONGEST_LABEL) return characters.join('');
  const kept = LONGEST_LABEL / 2;
  return [...characters.slice(0, kept), '…', ...characters.slice(1 - kept)].join('');
}
