/**
 * Loads a conjecture from a user's file, which may be an ES module or a CommonJS module. A
 * conjecture is an object with a `statement` in words and a function `holds` that tests it.
 *
 * This code runs in each worker thread of a pool that tests the conjecture.
 */
import { register } from 'node:module';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { InputError } from '../../../src/input-error';
import { formatValue } from '../user-function';
import { whyNotConjecture, type Conjecture } from '../conjecture';
import { lineOfExport, lineOfFunction, lineOfLoadError, placeIn, type ModuleFile } from './source';

/**
 * A real `import()`. It is built from a string because TypeScript would compile it to `require`,
 * which cannot load an ES module on Node 20.
 */
const importModule = new Function('url', 'return import(url)') as (url: string) => Promise<unknown>;

/** The messages that Node gives when it reads an ES module as CommonJS. */
const TAKEN_FOR_COMMONJS = /token 'export'|import statement outside|'import\.meta'|await is only/;

/** A hook for Node's loader, which treats a URL that ends in "?esm" as an ES module. */
const ES_MODULE_HOOK = `export const load = (url, context, next) =>
  next(url, url.endsWith('?esm') ? { ...context, format: 'module' } : context);`;

/**
 * The time limit for loading. The thread pool stops only a thread that computes for too long, so a
 * module that awaits something forever needs this separate limit.
 */
const SECONDS_TO_LOAD = 60;

/** @throws InputError with the file and the line, if the module fails or exports no conjecture. */
export async function loadConjecture(source: ModuleFile): Promise<Conjecture> {
  let exported: unknown;
  try {
    exported = conjectureIn(await Promise.race([importAnyFormat(source), timeLimit()]));
  } catch (error) {
    const place = placeIn(source, lineOfLoadError(source, error));
    throw new InputError(`${place}: the module does not load: ${formatValue(error)}`);
  }
  if (exported === undefined) {
    const place = placeIn(source, lineOfExport(source));
    throw new InputError(`${place}: it must "export default { statement, holds }"`);
  }
  const problem = whyNotConjecture(exported);
  if (problem === undefined) return exported as Conjecture;
  // The first word of the message is the key that is at fault.
  const line = lineOfFunction(source, problem.split(' ')[0]);
  throw new InputError(`${placeIn(source, line)}: ${problem}`);
}

/**
 * Node chooses the format of a .js file from the nearest package.json, which may have nothing to do
 * with a file that stands alone. If it wrongly chose CommonJS, import the file again as an ES
 * module.
 */
async function importAnyFormat({ path }: ModuleFile): Promise<unknown> {
  const url = pathToFileURL(path).href;
  try {
    return await importModule(url);
  } catch (error) {
    const isMistaken = error instanceof SyntaxError && TAKEN_FOR_COMMONJS.test(error.message);
    if (!isMistaken || !path.endsWith('.js')) throw error;
    // Node has `register` only from version 20.6.
    if (register === undefined) {
      throw new Error('this Node reads it as CommonJS; rename it so that it ends in .mjs');
    }
    register(`data:text/javascript,${encodeURIComponent(ES_MODULE_HOOK)}`);
    return importModule(`${url}?esm`);
  }
}

/** Rejects at the time limit. The timer is not cancelled, since it ends with this worker thread. */
async function timeLimit(): Promise<never> {
  await setTimeout(1000 * SECONDS_TO_LOAD);
  throw new Error(`it is still waiting after ${SECONDS_TO_LOAD} s`);
}

/**
 * The default export, or else the named exports. Code compiled to CommonJS nests `default` twice.
 */
function conjectureIn(exported: unknown): unknown {
  const { default: inner, holds } = Object(exported) as Record<string, unknown>;
  if (inner === undefined) return holds === undefined ? undefined : exported;
  return Object(inner).default ?? inner;
}
