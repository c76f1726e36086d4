/** Lists and reads the project's files for the docs. File names are relative to the root, with "/". */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';

export const PROJECT_ROOT = resolve(__dirname, '../..');
export const PICTURE_FOLDER = 'docs/pictures';

/** Installed, built and hidden folders, which hold nothing that we wrote. */
const NOT_OURS = /^(node_modules|dist|site|reports|\..*)$/;

export function read(root: string, name: string): string {
  return readFileSync(join(root, name), 'utf8');
}

/** Every file of ours in a folder and below it, in alphabetical order. */
export function filesUnder(root: string, folder = '.'): string[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter((entry) => !NOT_OURS.test(entry.name))
    .flatMap((entry) => {
      const name = posix.join(folder, entry.name);
      return entry.isDirectory() ? filesUnder(root, name) : [name];
    })
    .sort();
}

export function markdownFiles(root: string): string[] {
  return filesUnder(root).filter((name) => name.endsWith('.md'));
}

export function pictureFile(picture: string): string {
  return `${PICTURE_FOLDER}/${picture}.svg`;
}

/** The relative link from a page to a file. */
export function linkFrom(page: string, file: string): string {
  return posix.relative(posix.dirname(page), file);
}

/** A link to a file, whose text is set as code. */
export function codeLink(page: string, text: string, file: string): string {
  return `[\`${text}\`](${linkFrom(page, file)})`;
}
