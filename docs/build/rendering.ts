/** What the site adds to Markdown: typeset formulas and captions. A forge shows both in its own way. */
import markdownItKatex from '@vscode/markdown-it-katex';
import type MarkdownIt from 'markdown-it';

type Token = ReturnType<MarkdownIt['parse']>[number];

/** Formulas become HTML for the eye and MathML for a screen reader, so a page needs no script. */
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
      const [open, , close, captionOpen, caption, captionClose] = tokens.slice(i - 1);
      const tags = ['<figure>', '', '<figcaption>', '</figcaption></figure>\n'];
      [open, close, captionOpen, captionClose].forEach((token, at) => {
        Object.assign(token, { type: 'html_block', content: tags[at] });
      });
      caption.children = caption.children?.slice(1, -1) ?? null;
    }
  });
}

/** The places of the paragraphs that hold nothing but pictures. */
export function pictureParagraphs(tokens: readonly Token[]): number[] {
  return tokens.flatMap(({ children }, i) => {
    const parts = children?.filter(({ type }) => type !== 'softbreak') ?? [];
    const isPictures = parts.length > 0 && parts.every(({ type }) => type === 'image');
    return isPictures && tokens[i - 1].type === 'paragraph_open' ? [i] : [];
  });
}

export function hasCaption(tokens: readonly Token[], pictures: number): boolean {
  const parts = tokens[pictures + 3]?.children ?? [];
  const isParagraph = tokens[pictures + 2]?.type === 'paragraph_open';
  return isParagraph && parts.at(0)?.type === 'em_open' && parts.at(-1)?.type === 'em_close';
}
