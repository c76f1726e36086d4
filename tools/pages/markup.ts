/** The one way in which HTML, SVG and XML are written, so that no text can pass for a tag. */
import { escapeUTF8 } from 'entities';
import { escapeInvisible } from '../../src/printable';

/** Source that is already escaped. Build it with `markup`; construct it only from our own code. */
export class Markup {
  constructor(readonly source: string) {}
}

/** What a template takes. `undefined` and `false` leave nothing, so `wanted && part` works. */
export type Content = Markup | string | number | undefined | false | readonly Content[];

/** A template in which every string is text, whether in an element or in a quoted attribute. */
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

/** XML 1.0 has no way to write most controls, a lone surrogate, U+FFFE or U+FFFF. */
export function spellOutForbidden(text: string): string {
  return escapeInvisible(text).replaceAll('\ufffe', '\\ufffe').replaceAll('\uffff', '\\uffff');
}
