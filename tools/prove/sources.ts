/**
 * Reads the text of our files for the proof assistant Coq, removes their comments, and finds their
 * imports. A module is a `.v` file, named without the extension.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';

/** The prefix of our modules' names in Coq. */
export const LIBRARY = 'Tripath';

/** The text of each module, by its name. */
export type Sources = ReadonlyMap<string, string>;

/**
 * The folder of the Coq files that ship with the package. The JavaScript that is compiled from this
 * file lies one folder deeper than the TypeScript.
 */
export function shippedSources(): string {
  const root = extname(__filename) === '.ts' ? '../..' : '../../..';
  return join(__dirname, root, 'properties/coq');
}

/** Reads the `.v` files of a folder, in the order of their names. Compiled files are never read. */
export function readSources(folder: string): Sources {
  const files = readdirSync(folder).filter((file) => /^\w+\.v$/.test(file));
  const textOf = (file: string): string =>
    readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n');
  return new Map(files.sort().map((file) => [basename(file, '.v'), textOf(file)]));
}

/**
 * Replaces each comment with white space, so that the line numbers stay the same. As in Coq,
 * comments nest, and `(*` and `*)` mean nothing inside a string, even a string in a comment. A
 * comment that is never closed is left in place, for Coq to reject.
 */
export function withoutComments(text: string): string {
  let code = '';
  let copiedUpTo = 0;
  let commentStart = 0;
  let depth = 0;
  // A token is a string, the opening of a comment, or the closing of a comment.
  for (const { 0: token, index } of text.matchAll(/"[^"]*"?|\(\*|\*\)/g)) {
    if (token === '(*') {
      if (depth === 0) commentStart = index;
      depth++;
    } else if (token === '*)' && depth > 0) {
      depth--;
      if (depth > 0) continue;
      const lineEnds = text.slice(commentStart, index).replace(/[^\n]/g, '');
      code += `${text.slice(copiedUpTo, commentStart)} ${lineEnds}`;
      copiedUpTo = index + token.length;
    }
  }
  return code + text.slice(copiedUpTo);
}

/** The modules among `sources` that a module names in a `Require` or a `Load` command. */
export function importsOf(sources: Sources, module: string): string[] {
  const code = withoutComments(sources.get(module) ?? '');
  // A Coq command ends at a full stop that is followed by white space or by the end of the text.
  const commands = code.match(/\b(?:Require|Load)\b[^]*?\.(?!\S)/g) ?? [];
  return (commands.join(' ').match(/\w+/g) ?? []).filter((word) => sources.has(word));
}

/** These modules, and all that they import directly or indirectly, each after its imports. */
export function withImports(sources: Sources, modules: Iterable<string>): Set<string> {
  const seen = new Set<string>();
  const visit = (module: string): string[] => {
    if (seen.has(module)) return [];
    seen.add(module);
    return [...importsOf(sources, module).flatMap(visit), module];
  };
  return new Set([...modules].flatMap(visit));
}
