/**
 * Reads the source of each claim's checker, so that a report can include it. A claim is a
 * mathematical statement, and its checker is the TypeScript file that states it and tests it. The
 * package ships these files beside the compiled code.
 */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join, posix } from 'node:path';

/** A file of the project. Its path is relative to `ROOT`, and its line ends are Unix ones. */
export interface SourceFile {
  readonly path: string;
  readonly source: string;
}

/** The file that states a claim and checks it. */
export interface Checker extends SourceFile {
  /** The paths of the files of checking code that it imports. */
  readonly helpers: readonly string[];
}

/** The folder of tripath's package.json. Compiled code is one level deeper, in dist/. */
export const ROOT = join(__dirname, extname(__filename) === '.ts' ? '../../..' : '../../../..');
const CLAIM_FOLDER = 'properties/claims';
const HELPER_FOLDERS = [CLAIM_FOLDER, 'src/certificates'];
/**
 * Matches a relative import, unless it imports only types. It captures `../shared-checks` from the
 * line `import { withinRatio } from '../shared-checks';`.
 */
const IMPORT = /^import (?!type )[^;]*? from '(\.[^']*)';$/gm;

/** Finds the file of a claim. It is named after the id, in one of the folders of `CLAIM_FOLDER`. */
export function checkerPath(id: string): string | undefined {
  if (!existsSync(join(ROOT, CLAIM_FOLDER))) return undefined;
  return readdirSync(join(ROOT, CLAIM_FOLDER))
    .map((part) => `${CLAIM_FOLDER}/${part}/${id}.ts`)
    .find((path) => existsSync(join(ROOT, path)));
}

/**
 * Returns `undefined` if the claim has no file. That is so for a deliberately false claim, and for
 * every claim if `dist` was copied without the sources.
 */
export function checkerOf(id: string): Checker | undefined {
  const path = checkerPath(id);
  if (path === undefined) return undefined;
  const file = sourceFile(path);
  const helpers = [...file.source.matchAll(IMPORT)]
    .map(([, from]) => posix.join(posix.dirname(path), `${from}.ts`))
    .filter((each) => HELPER_FOLDERS.some((folder) => each.startsWith(`${folder}/`)))
    .filter((each) => existsSync(join(ROOT, each)));
  return { ...file, helpers };
}

export function sourceFile(path: string): SourceFile {
  return { path, source: readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n') };
}
