/** This file decides whether the text that tripath prints for a report is coloured. */
import { isatty } from 'node:tty';
import { createColors } from 'picocolors';

export type Colours = ReturnType<typeof createColors>;

export const NO_COLOURS: Colours = createColors(false);

/** Colours are used only on a terminal. By default picocolors would also colour a pipe in CI. */
export function coloursFor(isTerminal = isatty(1), { NO_COLOR, TERM } = process.env): Colours {
  return createColors(isTerminal && !NO_COLOR && TERM !== 'dumb');
}
