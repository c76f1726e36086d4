/** The words of steps as HTML, for the page of `explain` and for the playground. */
import { markup, type Content, type Markup } from '../markup';
import type { StoryStep } from './step';

/** The title, the paragraphs and the list of a step. */
export function stepWords({ title, text, items = [] }: StoryStep): Markup {
  const item = (lines: string): Markup =>
    markup`<li>${lines.split('\n').map((line) => markup`<div>${keepingPathsWhole(line)}</div>`)}</li>`;
  return markup`<h2>${title}</h2>${[
    text.map((each) => markup`<p>${keepingPathsWhole(each)}</p>`),
    items.length > 0 && markup`<ul>${items.map(item)}</ul>`,
  ]}`;
}

/** The entries of a list from which to choose a step. */
export function stepOptions(steps: readonly StoryStep[]): Markup {
  return markup`${steps.map(
    ({ title, refutes }, i) =>
      markup`<option>${i + 1}/${steps.length} · ${refutes && '✗ '}${title}</option>`,
  )}`;
}

/** A browser would break a line at any dash of a path. */
function keepingPathsWhole(text: string): Content {
  return text
    .split(/( )/)
    .map((word) => (word.includes('–') ? markup`<span class="path">${word}</span>` : word));
}
