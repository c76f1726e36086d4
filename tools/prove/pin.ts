/**
 * Detects a change to what our machine-checked theorems say. The proof assistant Coq checks that a
 * proof fits its statement, but it would accept a weaker statement just as well. So a digest (a
 * hash) of the statements is stored beside them, in a file called the *pin*. No theorem counts as
 * proved while the current digest differs from the stored one.
 *
 * The pinned files are the statement files (`*Statements.v`) and every file that they import, since
 * a statement can use a definition from any of those.
 */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isStatementModule } from './declarations';
import { readSources, shippedSources, withImports, withoutComments, type Sources } from './sources';

/** The name of the pin, in the folder of the Coq files. It holds the digest and nothing else. */
export const PIN_FILE = 'statements.sha256';

/** Matches a quoted string, which it captures, or a stretch of white space. */
const STRING_OR_SPACE = /("[^"]*")|[ \t\r\n]+/g;

/** The text of each pinned file, by the name of its module. */
export function pinnedFiles(sources: Sources = readSources(shippedSources())): Sources {
  const pinned = withImports(sources, [...sources.keys()].filter(isStatementModule));
  return new Map([...sources].filter(([module]) => pinned.has(module)));
}

/**
 * The SHA-256 of the names and the code of the pinned files. Comments are left out, and each
 * stretch of white space outside a string counts as one space.
 */
export function statementsDigest(sources: Sources): string {
  const files = [...pinnedFiles(sources)].map(([module, text]) => {
    // A quoted string is replaced by itself, and a stretch of white space by one space.
    const code = withoutComments(text).replace(STRING_OR_SPACE, (_, string = ' ') => string);
    return [module, code.trim()];
  });
  return createHash('sha256').update(JSON.stringify(files)).digest('hex');
}

/** Returns a message if the pin in this folder is missing or holds another digest. */
export function checkPin(folder: string, digest: string): string | undefined {
  const file = join(folder, PIN_FILE);
  if (existsSync(file) && readFileSync(file, 'utf8').trim() === digest) return undefined;
  return (
    'the statement files do not match their pinned digest, so no theorem counts as proved. ' +
    `If they were changed on purpose, write ${digest} to properties/coq/${PIN_FILE}`
  );
}
