/**
 * Implements `npm run docs:refresh`, which rewrites the pictures and the generated blocks of the
 * docs. A generated block is a part of a Markdown page, between two marker comments, whose text is
 * computed from the code.
 */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { contentOf, type Context } from './blocks';
import { filesUnder, markdownFiles, PICTURE_FOLDER, read } from './files';
import { blocksOf } from './markdown';
import type { Drawings } from './pictures';

/** Rewrites every block and picture, and deletes the pictures that are not drawn any more. */
export async function refresh(root: string, drawings: Drawings): Promise<void> {
  const pages = await freshPages(contextOf(root));
  mkdirSync(join(root, PICTURE_FOLDER), { recursive: true });
  for (const file of filesUnder(root, PICTURE_FOLDER)) {
    if (!drawings.has(file)) rmSync(join(root, file));
  }
  for (const [file, text] of [...pages, ...drawings]) writeFileSync(join(root, file), text);
}

/** Finds the generated blocks of all the Markdown files. */
export function contextOf(root: string): Context {
  return { root, blocks: markdownFiles(root).flatMap((page) => blocksOf(page, read(root, page))) };
}

/** The up-to-date text of each page that has a generated block. */
export async function freshPages(context: Context): Promise<Map<string, string>> {
  const fresh = new Map<string, string>();
  for (const page of new Set(context.blocks.map((block) => block.page))) {
    fresh.set(page, await freshPage(page, context));
  }
  return fresh;
}

/**
 * The result is formatted with Prettier, so that formatting and refreshing do not undo each other.
 */
async function freshPage(page: string, context: Context): Promise<string> {
  const lines = read(context.root, page).split('\n');
  // Replace the blocks from the bottom up, so that the line numbers of the others stay valid.
  for (const block of context.blocks.filter((each) => each.page === page).reverse()) {
    const inside = block.closing - block.opening - 1;
    lines.splice(block.opening + 1, inside, '', contentOf(block, context), '');
  }
  const filepath = join(context.root, page);
  return format(lines.join('\n'), { ...(await resolveConfig(filepath)), filepath });
}
