import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';

const FOLDERS = ['src', 'properties', 'exhaustive', 'tools', 'cli'];
/** What is not in the package, so that a clone and an installed copy agree. */
const NOT_RUN = /\.(test|e2e|fixtures|bench|d)\./;

let known: string | undefined;

/** Sixteen hexadecimal digits that change with any of the code that is running, or a Coq proof. */
export function fingerprint(): string {
  const [code, extension] = [join(__dirname, '..', '..'), extname(__filename)];
  const root = extension === '.ts' ? code : join(code, '..');
  return (known ??= digest([
    ...FOLDERS.flatMap((folder) => filesIn(code, folder, extension)),
    ...filesIn(root, 'properties', '.v'),
  ]));
}

/** Each file's name and text, in an order and a spelling that every system shares. */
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
