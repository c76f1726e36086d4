/**
 * The folders under tools/pages write HTML and SVG: pictures of graphs (draw), the frame of a page
 * (html), the steps of a run (explain) and the report. They all build their output with the
 * `markup` template below, which escapes every string, so that a user's text can never become a
 * tag.
 */
import { escapeUTF8 } from 'entities';
import { escapeInvisible } from '../../src/printable';

/**
 * HTML or SVG text that is already escaped. Build it with `markup`. Call the constructor, which
 * escapes nothing, only on text that contains no unescaped input from a user.
 */
export class Markup {
  constructor(readonly source: string) {}
}

/** A value in a template. `undefined` and `false` produce nothing, so `wanted && part` works. */
export type Content = Markup | string | number | undefined | false | readonly Content[];

/**
 * A template tag that escapes each inserted string, for use in an element or a quoted attribute.
 */
export function markup(literals: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(literals.map((literal, i) => literal + sourceOf(values[i])).join(''));
}

/** The parts, each on a line of its own. */
export function lines(parts: readonly Content[]): Markup {
  const sources = parts.map(sourceOf).filter((source) => source !== '');
  return new Markup(sources.join('\n'));
}

function sourceOf(content: Content): string {
  if (content === undefined || content === false) return '';
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(sourceOf).join('');
  return escapeUTF8(spellOutForbidden(String(content)));
}

/** Writes escapes such as \u001b for control characters and the others that XML 1.0 forbids. */
export function spellOutForbidden(text: string): string {
  return escapeInvisible(text).replaceAll('\ufffe', '\\ufffe').replaceAll('\uffff', '\\uffff');
}
