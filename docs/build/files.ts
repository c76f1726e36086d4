/**
 * Lists and reads the project's files for the scripts that build the docs. File names are relative
 * to a root folder, and use "/" on every platform.
 */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';

export const PROJECT_ROOT = resolve(__dirname, '../..');
export const PICTURE_FOLDER = 'docs/pictures';

/** The names of installed and built folders, and of hidden files and folders. */
const IGNORED_NAMES = /^(node_modules|dist|site|reports|\..*)$/;

export function read(root: string, name: string): string {
  return readFileSync(join(root, name), 'utf8');
}

/** The files in a folder and below it, in alphabetical order, without the ignored names. */
export function filesUnder(root: string, folder = '.'): string[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter((entry) => !IGNORED_NAMES.test(entry.name))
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
