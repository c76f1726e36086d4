/**
 * Finds the line that an error message should name in a user's module, which is the JavaScript file
 * that exports a conjecture for `tripath conjecture` to test.
 */
import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';

export interface ModuleSource {
  /** The name to use in messages: the file as the user wrote it. */
  readonly name: string;
  /** Its real, absolute path. */
  readonly path: string;
  readonly text: string;
}

/** "FILE:LINE", or the file alone where the line is not known. */
export function placeIn({ name }: ModuleSource, line: number | undefined): string {
  return line === undefined ? name : `${name}:${line}`;
}

/** The innermost line of the module in an error's stack. */
export function lineOfThrow({ path }: ModuleSource, thrown: unknown): number | undefined {
  const { stack } = Object(thrown) as { stack?: unknown };
  for (const frame of typeof stack === 'string' ? stack.split('\n') : []) {
    const after = frame.split(pathToFileURL(path).href)[1] ?? frame.split(path)[1] ?? '';
    // The line number follows the file name, or a query such as "?esm" that the loader added.
    const line = /^(?:\?\w+)?:(\d+)/.exec(after)?.[1];
    if (line !== undefined) return Number(line);
  }
  return undefined;
}

/**
 * The line on which the function `value` is written, if its text occurs exactly once in the module.
 * Otherwise this is the first line that seems to define `name`, or else the line of the export.
 */
export function lineOfFunction(source: ModuleSource, name: string, value: unknown): number {
  const code = typeof value === 'function' ? Function.prototype.toString.call(value) : undefined;
  const at = code === undefined ? -1 : source.text.indexOf(code);
  const isUnique = code !== undefined && at === source.text.lastIndexOf(code);
  const named = new RegExp(`\\b${name}\\s*[:(=,]`);
  return (
    (isUnique ? lineAt(source, at) : undefined) ?? lineOf(source, named) ?? lineOfExport(source)
  );
}

export function lineOfExport(source: ModuleSource): number {
  return lineOf(source, /\bexport\s+default\b|\bexports\b/) ?? 1;
}

/**
 * The line of an error in loading. Node gives none for a failed import, so we look for the imported
 * name. It gives none for bad syntax in an ES module either, but `node --check` does.
 */
export function lineOfLoadError(source: ModuleSource, thrown: unknown): number | undefined {
  const line = lineOfThrow(source, thrown);
  if (line !== undefined) return line;
  const missing = /^Cannot find \w+ '(.+?)'/.exec(String(Object(thrown).message))?.[1];
  if (missing !== undefined) return lineAt(source, source.text.indexOf(basename(missing)));
  if (!(thrown instanceof SyntaxError)) return undefined;
  const options = { input: source.text, encoding: 'utf8' } as const;
  const { stderr } = spawnSync(process.execPath, ['--input-type=module', '--check'], options);
  return Number(/^\[stdin\]:(\d+)/m.exec(stderr)?.[1]) || undefined;
}

function lineOf(source: ModuleSource, pattern: RegExp): number | undefined {
  return lineAt(source, source.text.search(pattern));
}

function lineAt({ text }: ModuleSource, index: number): number | undefined {
  return index < 0 ? undefined : text.slice(0, index).split('\n').length;
}
