/**
 * Finds the line that an error message should name in a user's module, which is the JavaScript file
 * that exports a conjecture for `tripath conjecture` to test.
 */
import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';

export interface ModuleFile {
  /** The name to use in messages: the file as the user wrote it. */
  readonly name: string;
  /** Its real, absolute path. */
  readonly path: string;
  readonly text: string;
}

/** "FILE:LINE", or the file alone where the line is not known. */
export function placeIn({ name }: ModuleFile, line: number | undefined): string {
  return line === undefined ? name : `${name}:${line}`;
}

/** The innermost line of the module in an error's stack. */
export function lineOfThrow({ path }: ModuleFile, thrown: unknown): number | undefined {
  const { stack } = Object(thrown) as { stack?: unknown };
  for (const frame of typeof stack === 'string' ? stack.split('\n') : []) {
    const after = frame.split(pathToFileURL(path).href)[1] ?? frame.split(path)[1] ?? '';
    // The text after the file name is like ":12:5", or "?esm:12:5" if the loader added a query.
    const line = /^(?:\?\w+)?:(\d+)/.exec(after)?.[1];
    if (line !== undefined) return Number(line);
  }
  return undefined;
}

/**
 * The line on which the function `value` is written, if its text occurs exactly once in the module.
 * Otherwise this is the first line that seems to define `name`, or else the line of the export.
 */
export function lineOfFunction(source: ModuleFile, name: string, value?: unknown): number {
  if (typeof value === 'function') {
    const code = Function.prototype.toString.call(value);
    const at = source.text.indexOf(code);
    if (at >= 0 && at === source.text.lastIndexOf(code)) return lineAt(source, at) as number;
  }
  // For the name "holds", this matches "holds:", "holds(", "holds =" and "holds,".
  return lineAt(source, source.text.search(`\\b${name}\\s*[:(=,]`)) ?? lineOfExport(source);
}

/** The first line with "export default" or "exports", or else line 1. */
export function lineOfExport(source: ModuleFile): number {
  return lineAt(source, source.text.search(/\bexport\s+default\b|\bexports\b/)) ?? 1;
}

/**
 * The line of an error in loading. Node gives none for a failed import, so we look for the imported
 * name. It gives none for bad syntax in an ES module either, but `node --check` does.
 */
export function lineOfLoadError(source: ModuleFile, thrown: unknown): number | undefined {
  const line = lineOfThrow(source, thrown);
  if (line !== undefined) return line;
  // The message is like "Cannot find module '/home/me/absent.js'".
  const missing = /^Cannot find \w+ '(.+?)'/.exec(String(Object(thrown).message))?.[1];
  if (missing !== undefined) return lineAt(source, source.text.indexOf(basename(missing)));
  if (!(thrown instanceof SyntaxError)) return undefined;
  const options = { input: source.text, encoding: 'utf8' } as const;
  const { stderr } = spawnSync(process.execPath, ['--input-type=module', '--check'], options);
  // Node's message starts with a line like "[stdin]:12".
  return Number(/^\[stdin\]:(\d+)/m.exec(stderr)?.[1]) || undefined;
}

/** The line of the character at this index. The index −1 of a failed search gives undefined. */
function lineAt({ text }: ModuleFile, index: number): number | undefined {
  return index < 0 ? undefined : text.slice(0, index).split('\n').length;
}
