/** Brings the generated parts of the docs up to date. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder, PICTURE_FOLDER } from './files';
import { contextOf, freshPages } from './pages';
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
