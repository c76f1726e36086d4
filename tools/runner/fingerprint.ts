/**
 * Computes the fingerprint, a hash of the running code and of the sources of the Coq proofs.
 * Reports and checkpoints record it, so that work done by one version of the code is never mistaken
 * for work done by another.
 */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';

const FOLDERS = ['src', 'properties', 'exhaustive', 'tools', 'cli'];
/**
 * Matches test files and type declarations, such as "gate.test.js" and "gate.d.ts". They are not
 * hashed, so that a clone of the repository and an installed package have the same fingerprint.
 */
const NOT_RUN = /\.(test|e2e|fixtures|bench|d)\./;

let cached: string | undefined;

/**
 * Sixteen hexadecimal digits, which are computed on the first call.
 *
 * Call this before a long run and not only after it, for two reasons. The files may be rebuilt
 * during the run. And reading so many files starts V8's background compiler, with which Node can
 * deadlock if the process exits just then (https://github.com/nodejs/node/issues/54918).
 */
export function fingerprint(): string {
  // The running code is in dist/, unless ts-node or Jest runs the sources directly.
  const [code, extension] = [join(__dirname, '..', '..'), extname(__filename)];
  const root = extension === '.ts' ? code : join(code, '..');
  return (cached ??= digest([
    ...FOLDERS.flatMap((folder) => filesIn(code, folder, extension)),
    // The .sha256 file records the hash of the statements that Coq proves.
    ...['.v', '.sha256'].flatMap((coqFiles) => filesIn(root, 'properties', coqFiles)),
  ]));
}

/**
 * The name and text of each file, with an order, separators and line ends that are the same on
 * every system.
 */
function filesIn(root: string, folder: string, extension: string): string[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .filter((name) => extname(name) === extension && !NOT_RUN.test(name))
    .sort()
    .flatMap((name) => [name, readFileSync(join(root, name), 'utf8').replaceAll('\r\n', '\n')]);
}

function digest(texts: readonly string[]): string {
  return createHash('sha256').update(texts.join('\0')).digest('hex').slice(0, 16);
}
