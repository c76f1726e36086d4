/**
 * Finds headings, formulas, pictures and generated blocks (the parts of a page that are computed
 * from the code) in Markdown. It uses the parser markdown-it, so that nothing inside a code sample
 * is mistaken for one of them. The file also has the two plugins with which the documentation site
 * renders formulas and captions.
 */
import markdownItKatex from '@vscode/markdown-it-katex';
import GithubSlugger from 'github-slugger';
import MarkdownIt from 'markdown-it';

/** The parser returns a flat list of tokens. A token's `map` has its range of lines. */
type Token = ReturnType<MarkdownIt['parse']>[number];

const parser = new MarkdownIt({ html: true });
const typesetter = withMathematics(new MarkdownIt({ html: true }));

const OPENING = /^<!-- generated: (.+) -->$/;
const CLOSING = '<!-- end -->';

export interface MarkdownHeading {
  readonly text: string;
  /** The id that GitHub gives the heading, to which a link can lead. */
  readonly anchor: string;
  readonly line: number;
}

/** A generated block: the lines between `<!-- generated: KIND WORD… -->` and `<!-- end -->`. */
export interface Block {
  readonly page: string;
  readonly kind: string;
  readonly words: readonly string[];
  /** The heading under which it stands. */
  readonly section?: MarkdownHeading;
  /** The line of the opening marker, counted from 0. */
  readonly opening: number;
  /** The line of the closing marker. */
  readonly closing: number;
  /** The opening marker and the lines between the markers. */
  readonly text: string;
}

export function toHtml(markdown: string): string {
  return parser.render(markdown);
}

/** The formulas that KaTeX rejects, and those that the parser fails to recognise as formulas. */
export function badFormulas(markdown: string): string[] {
  const html = typesetter.render(markdown);
  // A formula is written like $`n^2`$. KaTeX gives one that it rejects the class "katex-error". One
  // that the parser does not recognise is rendered as a dollar sign followed by inline code.
  const faults = html.matchAll(/katex-error" title="([^"]*)"|\$<code>([^<]*)<\/code>/g);
  return [...faults].map(([, rejected, unrecognised]) => rejected ?? unrecognised);
}

/** The lines, counted from 0, of the pictures that have no caption. */
export function uncaptioned(markdown: string): number[] {
  const tokens = parser.parse(markdown, {});
  return pictureParagraphs(tokens)
    .filter((i) => !hasCaption(tokens, i))
    .map((i) => tokens[i].map?.[0] ?? 0);
}

export function headingsOf(markdown: string): MarkdownHeading[] {
  const slugger = new GithubSlugger();
  return parser.parse(markdown, {}).flatMap(({ type, map }, i, tokens) => {
    if (type !== 'heading_open' || map === null) return [];
    const parts = (tokens[i + 1].children ?? []).filter((part) => part.type !== 'html_inline');
    const text = parts.map((part) => part.content).join('');
    return [{ text, anchor: slugger.slug(text), line: map[0] }];
  });
}

/**
 * Finds the generated blocks of a page. It throws on an unpaired marker, because rewriting such a
 * block would overwrite hand-written text.
 */
export function blocksOf(page: string, markdown: string): Block[] {
  const headings = headingsOf(markdown);
  const lines = markdown.split('\n');
  const markers = parser.parse(markdown, {}).flatMap(({ type, content, map }) => {
    const text = content.trim();
    const isMarker = type === 'html_block' && (text === CLOSING || OPENING.test(text));
    return isMarker && map !== null ? [{ text, line: map[0] }] : [];
  });
  const blocks: Block[] = [];
  for (let i = 0; i < markers.length; i += 2) {
    const [first, second] = [markers[i], markers.at(i + 1)];
    const directive = OPENING.exec(first.text);
    if (directive === null || second?.text !== CLOSING) {
      throw new Error(`${page}:${first.line + 1}: this marker has no partner`);
    }
    const [kind, ...words] = directive[1].split(' ');
    const section = headings.findLast(({ line }) => line < first.line);
    const text = lines.slice(first.line, second.line).join('\n');
    blocks.push({ page, kind, words, section, opening: first.line, closing: second.line, text });
  }
  return blocks;
}

/** Escapes plain text for Markdown, so that the star in a name such as Q* is not emphasis. */
export function escaped(text: string): string {
  return text.replace(/[\\*_`<[\]]/g, '\\$&');
}

/** Renders formulas at build time, as HTML for display and MathML for screen readers. */
export function withMathematics(parser: MarkdownIt): MarkdownIt {
  return parser.use(markdownItKatex, {
    enableFencedBlocks: true,
    output: 'htmlAndMathml',
    strict: 'error',
  });
}

/** A paragraph of pictures and the italic paragraph under it become one figure. */
export function withCaptions(parser: MarkdownIt): void {
  parser.core.ruler.push('captions', ({ tokens }) => {
    for (const i of pictureParagraphs(tokens).filter((each) => hasCaption(tokens, each))) {
      // The six tokens are the opening, the content and the closing of each of the two paragraphs.
      const [open, , close, captionOpen, caption, captionClose] = tokens.slice(i - 1);
      replaceByHtml(open, '<figure>');
      replaceByHtml(close, '');
      replaceByHtml(captionOpen, '<figcaption>');
      replaceByHtml(captionClose, '</figcaption></figure>\n');
      // Remove the tokens that open and close the italics.
      caption.children = caption.children?.slice(1, -1) ?? null;
    }
  });
}

function replaceByHtml(token: Token, content: string): void {
  Object.assign(token, { type: 'html_block', content });
}

/** The indices of the inline tokens of the paragraphs that contain nothing but pictures. */
function pictureParagraphs(tokens: readonly Token[]): number[] {
  return tokens.flatMap(({ children }, i) => {
    const parts = children?.filter(({ type }) => type !== 'softbreak') ?? [];
    const isPictures = parts.length > 0 && parts.every(({ type }) => type === 'image');
    return isPictures && tokens[i - 1].type === 'paragraph_open' ? [i] : [];
  });
}

/**
 * Whether an italic paragraph follows the pictures whose inline token has the index `pictures`. A
 * paragraph is three tokens: its opening, its inline content and its closing.
 */
function hasCaption(tokens: readonly Token[], pictures: number): boolean {
  const parts = tokens[pictures + 3]?.children ?? [];
  const isParagraph = tokens[pictures + 2]?.type === 'paragraph_open';
  return isParagraph && parts.at(0)?.type === 'em_open' && parts.at(-1)?.type === 'em_close';
}
