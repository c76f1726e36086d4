/**
 * Builds the small pieces of HTML that several sections of the report use. The report lists claims,
 * the mathematical statements that tripath checks, each with a badge for its level of evidence.
 * `MEANINGS` in evidence.ts defines the levels.
 */
import { markup, type Content, type Markup } from '../markup';
import type { Level, StrongestEvidence } from './evidence';

/** How each level of evidence looks. The signs tell the levels apart without colour. */
export const LEVEL_STYLES: Record<Level, { sign: string; fill: string }> = {
  refuted: { sign: '✕', fill: '#f6b8b2' },
  formal: { sign: '★', fill: '#7fcf98' },
  proved: { sign: '■', fill: '#a5dcb4' },
  derived: { sign: '□', fill: '#e0f2d8' },
  replayed: { sign: '▶', fill: '#d3e9d9' },
  exhaustive: { sign: '●', fill: '#c9e0f7' },
  certified: { sign: '◆', fill: '#ddd3f3' },
  sampled: { sign: '◐', fill: '#fbe9b7' },
  counted: { sign: '#', fill: '#f3ddc8' },
  instance: { sign: '▲', fill: '#c8ece8' },
  unexercised: { sign: '○', fill: '#ffffff' },
  absent: { sign: '–', fill: '#ffffff' },
};

/** A titled part of the page, or nothing if it has no content. Links to it use its `id`. */
export function section(id: string, title: string, content: Content): Content {
  return content && markup`<section id="${id}"><h2>${title}</h2>\n${content}</section>`;
}

/** A bulleted list, or nothing if there are no items. */
export function list(items: readonly Content[]): Content {
  return items.length > 0 && markup`<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>`;
}

/** A list of names and values. A name whose value is missing or empty is left out. */
export function fieldList(fields: Readonly<Record<string, Content>>): Markup {
  const present = Object.entries(fields).filter(([, value]) => value);
  return markup`<dl>${present.map(([name, value]) => markup`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
}

/** Puts `separator` between the parts. */
export function joined(parts: readonly Content[], separator: string): Content {
  return parts.map((part, i) => [i > 0 && separator, part]);
}

/** Lists the ids of claims. The id of a claim in `onPage` becomes a link to its entry. */
export function claimLinks(ids: readonly string[], onPage: readonly { id: string }[]): Content {
  const link = (id: string): Content =>
    onPage.some((claim) => claim.id === id) ? markup`<a href="#claim-${id}">${id}</a>` : id;
  return joined(ids.map(link), ', ');
}

export function evidenceBadge({ level, words }: StrongestEvidence): Markup {
  const { sign, fill } = LEVEL_STYLES[level];
  return markup`<span class="badge ${level}" style="background:${fill}">${sign} ${words}</span>`;
}

/** A green badge with the text `good`, or a red one with the text `bad`. */
export function outcomeBadge(isGood: boolean, good: string, bad: string): Markup {
  return markup`<span class="badge ${isGood ? 'good' : 'refuted'}">${isGood ? `✓ ${good}` : `✕ ${bad}`}</span>`;
}

/** A table that scrolls sideways if the screen is too narrow for it. */
export function table(header: readonly string[], rows: readonly (readonly Content[])[]): Markup {
  const head = header.map((name) => markup`<th scope="col">${name}</th>`);
  const body = rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`);
  return markup`<div class="scrolls" tabindex="0"><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}

/**
 * Formats source code. It is split into lines because `markup` would replace a line break inside a
 * string by the two visible characters \ and n. `formatLine` can add links to a line.
 */
export function codeBlock(text: string, formatLine?: (line: string, i: number) => Content): Markup {
  const lines = text.trimEnd().split('\n');
  const shown = lines.map((line, i) => markup`${formatLine?.(line, i) ?? line}\n`);
  return markup`<pre tabindex="0"><code>${shown}</code></pre>`;
}
