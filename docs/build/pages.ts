/** Works out what the pages with generated blocks should hold. */
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { contentOf, type Context } from './blocks';
import { markdownFiles, read } from './files';
import { blocksOf } from './markdown';

export function contextOf(root: string): Context {
  return { root, blocks: markdownFiles(root).flatMap((page) => blocksOf(page, read(root, page))) };
}

/** The fresh text of each page that has a block. */
export async function freshPages(context: Context): Promise<Map<string, string>> {
  const fresh = new Map<string, string>();
  for (const page of new Set(context.blocks.map((block) => block.page))) {
    fresh.set(page, await freshPage(page, context));
  }
  return fresh;
}

/** Prettier has the last word, or it and a refresh would undo each other. */
async function freshPage(page: string, context: Context): Promise<string> {
  const lines = read(context.root, page).split('\n');
  // From the bottom up, so that the line numbers still to be used stay true.
  for (const block of context.blocks.filter((each) => each.page === page).reverse()) {
    const inside = block.closing - block.opening - 1;
    lines.splice(block.opening + 1, inside, '', contentOf(block, context), '');
  }
  const filepath = join(context.root, page);
  return format(lines.join('\n'), { ...(await resolveConfig(filepath)), filepath });
}
