/**
 * Implements `npm run docs:refresh`, which rewrites the pictures and the generated blocks of the
 * docs. A generated block is a part of a Markdown page, between two marker comments, whose text is
 * computed from the code.
 */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { contentOf } from './blocks';
import { filesOfType, filesUnder, PICTURE_FOLDER, read } from './files';
import { blocksOf } from './markdown';
import type { Drawings } from './pictures';

/** Rewrites every block and picture, and deletes the pictures that are not drawn any more. */
export async function refresh(drawings: Drawings): Promise<void> {
  const pages = await freshPages();
  mkdirSync(PICTURE_FOLDER, { recursive: true });
  for (const file of filesUnder(PICTURE_FOLDER)) {
    if (!drawings.has(file)) rmSync(file);
  }
  for (const [file, text] of [...pages, ...drawings]) writeFileSync(file, text);
}

/**
 * The up-to-date text of each page that has a generated block. It is formatted with Prettier, so
 * that formatting and refreshing do not undo each other.
 */
export async function freshPages(): Promise<Map<string, string>> {
  const fresh = new Map<string, string>();
  for (const page of filesOfType('.md')) {
    const blocks = blocksOf(page, read(page));
    if (blocks.length === 0) continue;
    const lines = read(page).split('\n');
    // Replace the blocks from the bottom up, so that the line numbers of the others stay valid.
    for (const block of blocks.reverse()) {
      lines.splice(block.opening + 1, block.closing - block.opening - 1, '', contentOf(block), '');
    }
    const options = { ...(await resolveConfig(page)), filepath: page };
    fresh.set(page, await format(lines.join('\n'), options));
  }
  return fresh;
}
