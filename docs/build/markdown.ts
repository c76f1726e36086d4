/** Reads Markdown as a renderer does, so that nothing inside a code sample is taken for markup. */
import GithubSlugger from 'github-slugger';
import MarkdownIt from 'markdown-it';
import { hasCaption, pictureParagraphs, withMathematics } from './rendering';

const parser = new MarkdownIt({ html: true });
const typesetter = withMathematics(new MarkdownIt({ html: true }));

const OPENING = /^<!-- generated: (.+) -->$/;
const CLOSING = '<!-- end -->';

export interface Heading {
  readonly text: string;
  /** As GitHub makes it. */
  readonly anchor: string;
  readonly line: number;
}

/** The lines between `<!-- generated: KIND WORD… -->` and `<!-- end -->`. */
export interface Block {
  readonly page: string;
  readonly kind: string;
  readonly words: readonly string[];
  /** The heading under which it stands. */
  readonly section?: Heading;
  /** The line of the opening marker, counted from 0. */
  readonly opening: number;
  readonly closing: number;
}

export function toHtml(markdown: string): string {
  return parser.render(markdown);
}

/** The TeX of each formula that KaTeX rejects, and of each that is not seen as one at all. */
export function badFormulas(markdown: string): string[] {
  const html = typesetter.render(markdown);
  const faults = html.matchAll(/katex-error" title="([^"]*)"|\$<code>([^<]*)<\/code>/g);
  return [...faults].map(([, rejected, unseen]) => rejected ?? unseen);
}

/** The lines, counted from 0, of the pictures that have no caption. */
export function uncaptioned(markdown: string): number[] {
  const tokens = parser.parse(markdown, {});
  return pictureParagraphs(tokens)
    .filter((i) => !hasCaption(tokens, i))
    .map((i) => tokens[i].map?.[0] ?? 0);
}

export function headingsOf(markdown: string): Heading[] {
  const slugger = new GithubSlugger();
  return parser.parse(markdown, {}).flatMap(({ type, map }, i, tokens) => {
    if (type !== 'heading_open' || map === null) return [];
    const parts = (tokens[i + 1].children ?? []).filter((part) => part.type !== 'html_inline');
    const text = parts.map((part) => part.content).join('');
    return [{ text, anchor: slugger.slug(text), line: map[0] }];
  });
}

/** Throws where the markers do not pair up, since a refresh would then overwrite prose. */
export function blocksOf(page: string, markdown: string): Block[] {
  const headings = headingsOf(markdown);
  const markers = markersOf(markdown);
  const blocks: Block[] = [];
  for (let i = 0; i < markers.length; i += 2) {
    const [opening, closing] = [markers[i], markers.at(i + 1)];
    const directive = OPENING.exec(opening.text);
    if (directive === null || closing?.text !== CLOSING) {
      throw new Error(`${page}:${opening.line + 1}: this marker has no partner`);
    }
    const [kind, ...words] = directive[1].split(' ');
    const section = headings.findLast(({ line }) => line < opening.line);
    blocks.push({ page, kind, words, section, opening: opening.line, closing: closing.line });
  }
  return blocks;
}

function markersOf(markdown: string): { text: string; line: number }[] {
  return parser.parse(markdown, {}).flatMap(({ type, content, map }) => {
    const text = content.trim();
    const isMarker = type === 'html_block' && (text === CLOSING || OPENING.test(text));
    return isMarker && map !== null ? [{ text, line: map[0] }] : [];
  });
}

/** Plain text as Markdown. Above all, the stars of M* and Q* must not become emphasis. */
export function escaped(text: string): string {
  return text.replace(/[\\*_`<[\]]/g, '\\$&');
}
