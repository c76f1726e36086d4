/**
 * Formats the text of one step of an explanation as HTML. Each lemma, equation or figure that the
 * text names becomes a link to the annotated paper, the pages of the documentation site that
 * explain the algorithm and its proof.
 */
import { markup, type Content, type Markup } from '../markup';
import type { ExplanationStep } from './step';

const STEPS = 'documents/1._The_four_steps.html';
const BEYOND = 'documents/7._Beyond_the_paper.html';
const TOKENS = 'documents/3._The_tokens.html';

/**
 * The address, from the root of the site, of each lemma, equation or figure that a step may name.
 * The footer of playground.html links to them all, so `npm run docs` fails if one is broken.
 */
export const REFERENCES: Readonly<Record<string, string>> = {
  'Lemma 2.2': `${STEPS}#step-1-a-maximum-matching`,
  'Lemma 2.3': `${STEPS}#step-2-attach-exposed-vertices`,
  'Fig. 1': `${STEPS}#step-3-save-singletons`,
  'Subcase 2.1': `${STEPS}#step-3-save-singletons`,
  'Subcase 2.2': `${STEPS}#step-3-save-singletons`,
  'Eq. (1)': `${STEPS}#step-3-save-singletons`,
  'Theorem 1': 'documents/2._The_singletons_are_fewest.html#the-proof',
  'Fig. 3': `${STEPS}#step-4-merge-2-paths`,
  'Eq. (4)': TOKENS,
  'Eq. (5)': TOKENS,
  'Fig. 8': `${TOKENS}#where-a-token-goes`,
  'Claims 1 to 3': `${TOKENS}#what-short-paths-receive`,
  'Eq. (6)': `${TOKENS}#adding-up`,
  'Eq. (7)': `${TOKENS}#adding-up`,
  'Theorem 2': `${TOKENS}#adding-up`,
  '4/3 theorem': `${BEYOND}#four-short-trades`,
  '13/10 theorem': `${BEYOND}#longer-trades`,
  'Tutte–Berge': `${STEPS}#aside-how-a-maximum-matching-is-found`,
};

/** A pattern for any of the `REFERENCES`, with their dots and brackets escaped. */
const ANY_REFERENCE = Object.keys(REFERENCES).join('|').replace(/[.()]/g, '\\$&');

/** Matches a label that is written as a JSON string, such as `"New York"` or `"a\"b"`. */
const QUOTED_LABEL = /"(?:\\.|[^"\\])*"/;

/**
 * A user's label that contains a space or a dash is always quoted, so matching it as a whole keeps
 * a label such as "Lemma 2.2" from becoming a link.
 */
const REFERENCE_OR_LABEL = new RegExp(`(${QUOTED_LABEL.source}|${ANY_REFERENCE})`);

/**
 * The title, the paragraphs and the list of a step. `siteRoot` is the relative address of the
 * site's root from the page. A page that is not part of the site omits it, and gets no links.
 */
export function stepHtml({ title, text, items = [] }: ExplanationStep, siteRoot?: string): Markup {
  const inline = (line: string): Content =>
    line.split(REFERENCE_OR_LABEL).map((part) => {
      const isLink = siteRoot !== undefined && Object.hasOwn(REFERENCES, part);
      return isLink ? markup`<a href="${siteRoot}${REFERENCES[part]}">${part}</a>` : unbroken(part);
    });
  const item = (lines: string): Markup =>
    markup`<li>${lines.split('\n').map((line) => markup`<div>${inline(line)}</div>`)}</li>`;
  return markup`<h2>${title}</h2>${[
    text.map((paragraph) => markup`<p>${inline(paragraph)}</p>`),
    items.length > 0 && markup`<ul>${items.map(item)}</ul>`,
  ]}`;
}

/** Wraps each path such as a–b–c in a span, because a browser would break the line at a dash. */
function unbroken(text: string): Content {
  return text
    .split(/( )/)
    .map((word) => (word.includes('–') ? markup`<span class="path">${word}</span>` : word));
}
