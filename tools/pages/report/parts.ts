/** Small pieces that the sections of the page share. */
import { markup, type Content, type Markup } from '../markup';

/** A part of the page that the list of contents names. */
export interface Section {
  readonly id: string;
  readonly title: string;
  readonly content: Content;
}

export function count(value: number): string {
  return value.toLocaleString('en-US');
}

export function anchorOf(claimId: string): string {
  return `claim-${claimId}`;
}

export function list(items: readonly Content[]): Content {
  return items.length > 0 && markup`<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>`;
}

export function joined(parts: readonly Content[], separator: string): Content {
  return parts.map((part, i) => [i > 0 && separator, part]);
}

/** The ids, as links where the page has the claim. */
export function claimLinks(ids: readonly string[], onPage: readonly { id: string }[]): Content {
  const link = (id: string): Content =>
    onPage.some((claim) => claim.id === id) ? markup`<a href="#${anchorOf(id)}">${id}</a>` : id;
  return joined(ids.map(link), ', ');
}

/** Whether a control, a finding or a proof came out as it must. */
export function outcome(isGood: boolean, good: string, bad: string): Markup {
  return markup`<span class="badge ${isGood ? 'good' : 'refuted'}">${isGood ? `✓ ${good}` : `✕ ${bad}`}</span>`;
}

/** A table that scrolls by itself where the screen is too narrow for it. */
export function table(header: readonly string[], rows: readonly (readonly Content[])[]): Markup {
  const head = header.map((name) => markup`<th scope="col">${name}</th>`);
  const body = rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`);
  return markup`<div class="scrolls" tabindex="0"><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}
