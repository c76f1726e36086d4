/**
 * Lists and reads files for the scripts that build the docs. A file name uses "/" on every
 * platform, and is relative to the working directory. That is normally the project's root. In a
 * test it is a copy of the project. During the last step of building the docs' web site, it is the
 * site's folder.
 */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';

export const PROJECT_ROOT = resolve(__dirname, '../..');
export const PICTURE_FOLDER = 'docs/pictures';

/** The names of installed and built folders, and of hidden files and folders. */
const IGNORED_NAMES = /^(node_modules|dist|site|reports|\..*)$/;

export function read(file: string): string {
  return readFileSync(file, 'utf8');
}

/** The files in a folder and below it, in alphabetical order, without the ignored names. */
export function filesUnder(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !IGNORED_NAMES.test(entry.name))
    .flatMap((entry) => {
      const name = posix.join(folder, entry.name);
      return entry.isDirectory() ? filesUnder(name) : [name];
    })
    .sort();
}

/** The files in and below the working directory that have this extension, such as ".md". */
export function filesOfType(extension: string): string[] {
  return filesUnder('.').filter((name) => name.endsWith(extension));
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
