/** The text of the checkers, which the package ships beside the code compiled from it. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join, posix } from 'node:path';

/** A file of the project. Its path starts at the root, and its lines end in a line feed alone. */
export interface SourceFile {
  readonly path: string;
  readonly source: string;
}

/** The file that states a claim and checks it. */
export interface Checker extends SourceFile {
  /** The paths of the files to which it leaves a part of the check. */
  readonly helpers: readonly string[];
}

const ROOT = join(__dirname, extname(__filename) === '.ts' ? '../../..' : '../../../..');
const CLAIM_FOLDER = 'properties/claims';
const HELPER_FOLDERS = [CLAIM_FOLDER, 'src/certificates'];
/** An import of code, and not of types alone. */
const IMPORT = /^import (?!type )[^;]*? from '(\.[^']*)';$/gm;

/** A claim's file has its id as its name, in the folder for its part of the paper. */
export function checkerPath(id: string, root = ROOT): string | undefined {
  if (!existsSync(join(root, CLAIM_FOLDER))) return undefined;
  return readdirSync(join(root, CLAIM_FOLDER))
    .map((part) => `${CLAIM_FOLDER}/${part}/${id}.ts`)
    .find((path) => existsSync(join(root, path)));
}

/** Undefined for the false claim of a control, and where `dist` was copied without the sources. */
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
