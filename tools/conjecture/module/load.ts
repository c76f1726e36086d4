/** Loads a conjecture from an ES module or a CommonJS one, wherever it lies. */
import { register } from 'node:module';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { InputError } from '../../../src/input-error';
import { showValue } from '../ask';
import { flawIn, type Conjecture } from '../conjecture';
import { lineOfExport, lineOfFunction, lineOfLoadError, placeIn } from './source';
import type { ModuleSource } from './source';

/** The compiler would turn `import()` into `require`, which takes no ES module on Node 20. */
const importModule = new Function('url', 'return import(url)') as (url: string) => Promise<unknown>;

/** How Node complains of an ES module that it took for CommonJS. */
const TAKEN_FOR_COMMONJS = /token 'export'|import statement outside|'import\.meta'|await is only/;

/** A hook for Node's loader, by which a URL that ends in "?esm" is an ES module in any folder. */
const ES_MODULE_HOOK = `export const load = (url, context, next) =>
  next(url, url.endsWith('?esm') ? { ...context, format: 'module' } : context);`;

/** A module that awaits for ever computes nothing, so the watchdog would never notice it. */
const SECONDS_TO_LOAD = 60;

/** Throws an `InputError` with the file and the line. */
export async function loadConjecture(source: ModuleSource): Promise<Conjecture> {
  let exported: unknown;
  try {
    exported = conjectureIn(await inTime(importEither(source)));
  } catch (error) {
    const place = placeIn(source, lineOfLoadError(source, error));
    throw new InputError(`${place}: the module does not load: ${showValue(error)}`);
  }
  if (exported === undefined) {
    const place = placeIn(source, lineOfExport(source));
    throw new InputError(`${place}: it must "export default { statement, holds }"`);
  }
  const flaw = flawIn(exported);
  if (flaw === undefined) return exported as Conjecture;
  const line = lineOfFunction(source, flaw.split(' ')[0], undefined);
  throw new InputError(`${placeIn(source, line)}: ${flaw}`);
}

/** A package.json nearby, or the lack of one, need not fit a file that stands alone. */
async function importEither({ path }: ModuleSource): Promise<unknown> {
  const url = pathToFileURL(path).href;
  try {
    return await importModule(url);
  } catch (error) {
    const isMistaken = error instanceof SyntaxError && TAKEN_FOR_COMMONJS.test(error.message);
    if (!isMistaken || !path.endsWith('.js')) throw error;
    register(`data:text/javascript,${encodeURIComponent(ES_MODULE_HOOK)}`);
    return importModule(`${url}?esm`);
  }
}

async function inTime<Value>(loading: Promise<Value>): Promise<Value> {
  const end = new AbortController();
  const late = setTimeout(1000 * SECONDS_TO_LOAD, undefined, end).then(() => {
    throw new Error(`it is still waiting after ${SECONDS_TO_LOAD} s`);
  });
  return Promise.race([loading, late]).finally(() => end.abort());
}

/** The default export, which a compiler to CommonJS wraps once more, or else the named ones. */
function conjectureIn(exported: unknown): unknown {
  const { default: inner, holds } = Object(exported) as Record<string, unknown>;
  if (inner === undefined) return holds === undefined ? undefined : exported;
  return Object(inner).default ?? inner;
}
