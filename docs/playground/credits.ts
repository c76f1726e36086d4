/** The page is a copy of the libraries in it, so it carries their licences. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** What Viz.js holds as WebAssembly, which its package names in a comment alone. */
const INSIDE_VIZ =
  'Viz.js contains, as object code, Graphviz (Eclipse Public License; source at ' +
  'https://www.graphviz.org) and Expat (MIT; source at https://libexpat.github.io).';

/** The licence of the project, and of each package from which one of these files comes. */
export function creditsFor(root: string, files: readonly string[]): string {
  const folders = files.flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const packages = [...new Set(folders)].sort().map((folder) => creditOf(join(root, folder)));
  return [creditOf(root), ...packages, INSIDE_VIZ].join('\n\n\n');
}

function creditOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
  const texts = readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map(read);
  return [`${name} ${version} (${license})`, ...texts]
    .join('\n\n')
    .replace(/[\r\t]/g, '')
    .trimEnd();
}
