/** The text of the Coq development. What is read from it here only tells Coq where to look. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';

/** The prefix of our modules' names in Coq. */
export const LIBRARY = 'Tripath';

/** The text of each module, by its name: that of its file, without `.v`. */
export type Sources = ReadonlyMap<string, string>;

/** Where the development lies: beside `tools/` in the source, and beside `dist/` once compiled. */
export function shippedSources(): string {
  const root = extname(__filename) === '.ts' ? '../..' : '../../..';
  return join(__dirname, root, 'properties/coq');
}

/** The `.v` files of a folder. Compiled files that lie there are never read. */
export function readSources(folder: string): Sources {
  const files = readdirSync(folder).filter((file) => /^\w+\.v$/.test(file));
  return new Map(
    files.sort().map((file) => [basename(file, '.v'), readFileSync(join(folder, file), 'utf8')]),
  );
}

/** The modules that a reviewer reads. A theorem's statement counts only if it stands in one. */
export function isStatementModule(module: string): boolean {
  return module.endsWith('Statements');
}

const DECLARATION =
  /^[ \t]*(?:#\[.*?\]\s*)?(?:Theorem|Lemma|Corollary|Definition|Fixpoint|Inductive|Record|Instance|Axiom)\s+([\w']+)/gm;

function namesIn(text: string): string[] {
  return Array.from(text.matchAll(DECLARATION), ([, name]) => name);
}

/** The modules that declare a name. */
export function modulesDeclaring(sources: Sources, name: string): string[] {
  return [...sources].filter(([, text]) => namesIn(text).includes(name)).map(([module]) => module);
}

/** The name of the last declaration that begins at or before a line, counted from 1. */
export function declarationAt(text: string, line: number): string | undefined {
  return namesIn(text.split('\n').slice(0, line).join('\n')).at(-1);
}
