/** Excerpts of the Coq development. */
import { read } from './files';
import type { Block } from './markdown';

/**
 * `coq FILE NAME…`: for each name, the paragraph of the file that defines it. Coq defines a name
 * before its use, so that is the first paragraph to have it outside a comment.
 */
export function writeCoq({ words: [file, ...names] }: Block, { root }: { root: string }): string {
  const paragraphs = read(root, file)
    .trimEnd()
    .split(/\n\n(?=\S)/);
  const excerpts = names.map((name) => {
    const found = paragraphs.find((paragraph) => namesIn(paragraph).includes(name));
    if (found === undefined) throw new Error(`${file} defines no ${name}`);
    return found;
  });
  return `\`\`\`coq\n${excerpts.join('\n\n')}\n\`\`\``;
}

function namesIn(paragraph: string): string[] {
  return paragraph.replace(/\(\*[^]*?\*\)/g, '').split(/[^\w']+/);
}
