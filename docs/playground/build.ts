/**
 * The playground is a web page on which the user draws a graph and steps through the explanation
 * that `tripath explain` gives. It must work offline, load nothing, and never interpret a user's
 * labels as HTML. The page's own script, browser/main.ts, only edits and displays. All reading and
 * solving is done by a second script, browser/worker.ts, in a web worker that the page can end at
 * any time.
 *
 * This file bundles both scripts, body.html and styles.css into one HTML file. Most of its 4 MB is
 * Graphviz, for layouts, and HiGHS, a solver for integer programmes that finds optimal partitions,
 * both as WebAssembly. Only `npm run docs` and the tests call it.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Plugin } from 'esbuild';
import { STEPPER_SCRIPT, STEPPER_STYLES } from '../../tools/pages/explain/stepper';
import { htmlPage } from '../../tools/pages/html/page';
import { DARK_STYLES } from '../../tools/pages/html/styles';
import { playgroundBody, TITLE } from './body';

const ROOT = join(__dirname, '..', '..');

interface Bundle {
  readonly code: string;
  /** The files that went into it, from the root of the project. */
  readonly files: readonly string[];
}

/**
 * A browser bundle of the library normally leaves HiGHS out. This plugin includes it, by replacing
 * the module that runs HiGHS on a Node thread with browser/highs.ts.
 */
const WITH_HIGHS: Plugin = {
  name: 'with-highs',
  setup({ onResolve }) {
    const path = join(__dirname, 'browser', 'highs.ts');
    onResolve({ filter: /\/highs-thread$/ }, () => ({ path }));
    // The loader of HiGHS names Node's modules, on a branch that a browser never takes.
    onResolve({ filter: /^node:/ }, ({ importer }) =>
      /[\\/]highs[\\/]build[\\/]/.test(importer) ? { external: true } : undefined,
    );
  },
};

export async function playgroundPage(): Promise<string> {
  const highs = gzipSync(readFileSync(require.resolve('highs/runtime'))).toString('base64');
  const worker = await bundle('worker.ts', { PACKED_HIGHS: JSON.stringify(highs) });
  const main = await bundle('main.ts', { WORKER_SOURCE: JSON.stringify(worker.code) });
  return htmlPage({
    title: TITLE,
    styles: STEPPER_STYLES + DARK_STYLES + readFileSync(join(__dirname, 'styles.css'), 'utf8'),
    script: STEPPER_SCRIPT + escapeForScriptTag(main.code),
    hasWorker: true,
    body: [playgroundBody(creditsFor([...worker.files, ...main.files]))],
  });
}

/** Bundles a script of browser/. Each global name in `define` is replaced by the given source. */
async function bundle(entry: string, define: Record<string, string>): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [join(__dirname, 'browser', entry)],
    bundle: true,
    platform: 'browser',
    target: 'es2022',
    minify: true,
    plugins: [WITH_HIGHS],
    // Viz.js and HiGHS read their own URL, but fetch nothing from it.
    define: { 'import.meta.url': '""', ...define },
    metafile: true,
    write: false,
  });
  return { code: outputFiles[0].text, files: Object.keys(metafile.inputs) };
}

/** esbuild keeps "</script" out of its output, but "<!--" too can hide the end of a script. */
function escapeForScriptTag(code: string): string {
  return code.replaceAll('<!--', '\\x3c!--');
}

/** The libraries that Viz.js contains as WebAssembly. Its package names them only in a comment. */
const INSIDE_VIZ =
  'Viz.js contains, as object code, Graphviz (Eclipse Public License; source at ' +
  'https://www.graphviz.org) and Expat (MIT; source at https://libexpat.github.io).';

/**
 * Matches a path up to its package's folder, such as node_modules/zod or node_modules/@viz-js/viz.
 */
const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

/**
 * The page contains copies of libraries, so it shows our licence and that of each bundled package.
 */
function creditsFor(files: readonly string[]): string {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const packages = [...folders].sort().map((folder) => creditOf(join(ROOT, folder)));
  return [creditOf(ROOT), ...packages, INSIDE_VIZ].join('\n\n\n');
}

/** The name, the version and the licence of the package in a folder. */
function creditOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
  const licenceFiles = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  const text = [`${name} ${version} (${license})`, ...licenceFiles.map(read)].join('\n\n');
  // The page would display these control characters as escapes.
  return text.replace(/[\r\t]/g, '').trimEnd();
}
