/** Builds the playground from the source, as one HTML file. Only `npm run docs` and tests call it. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Plugin } from 'esbuild';
import { htmlPage } from '../../tools/pages/html/page';
import { playgroundBody, TITLE } from './body';
import { creditsFor } from './credits';
import { PLAYGROUND_STYLES } from './styles';

const ROOT = join(__dirname, '..', '..');

interface Bundle {
  readonly code: string;
  /** The files that went into it, from the root of the project. */
  readonly files: readonly string[];
}

/** The package has no HiGHS in a browser. This page has a worker and room for the WebAssembly. */
const WITH_HIGHS: Plugin = {
  name: 'with-highs',
  setup({ onResolve }) {
    onResolve({ filter: /\/highs-thread$/ }, () => ({
      path: join(__dirname, 'browser', 'highs.ts'),
    }));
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
    styles: PLAYGROUND_STYLES,
    script: fitForHtml(main.code),
    hasWorker: true,
    body: playgroundBody(creditsFor(ROOT, [...worker.files, ...main.files])),
  });
}

async function bundle(entry: string, define: Record<string, string>): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [join(__dirname, 'browser', entry)],
    bundle: true,
    platform: 'browser',
    target: 'es2022',
    minify: true,
    plugins: [WITH_HIGHS],
    // Viz.js and HiGHS ask where they are, but fetch nothing from there.
    define: { 'import.meta.url': '""', ...define },
    metafile: true,
    write: false,
  });
  return { code: outputFiles[0].text, files: Object.keys(metafile.inputs) };
}

/** esbuild keeps "</script" out of its output, but "<!--" too can hide the end of a script. */
function fitForHtml(code: string): string {
  return code.replaceAll('<!--', '\\x3c!--');
}
