/**
 * Turns the source files to which the site links into highlighted HTML pages. TypeDoc copies them
 * unchanged, and a browser would treat a `.ts` file as a video.
 */
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import hljs from 'highlight.js';
import { Markup, markup } from '../../tools/pages/markup';
import { filesUnder, read } from './files';

const LANGUAGES: Partial<Record<string, string>> = {
  '.ts': 'typescript',
  '.js': 'javascript',
  '.mjs': 'javascript',
  '.v': 'coq',
};
const LINK_TO_SOURCE = /(href="(?:\.\.\/)*media\/[^"#]+\.(?:ts|m?js|v))(?=[#"])/g;
/** The start of a theorem or definition in Coq. Each gets an anchor, for the docs to link to. */
const COQ_DECLARATION = /^(?:Theorem|Definition) (\w+) /;

const STYLES = `
body { margin: 0; font-family: system-ui, sans-serif; }
h1 { margin: 1rem; font-size: 1.1rem; }
pre { margin: 0; font-size: .9rem; line-height: 1.45; }
:target::before { content: "▶"; position: absolute; left: 0; color: #d9730d; }
:target { scroll-margin-top: 5rem; }
${theme('github')}
@media (prefers-color-scheme: dark) { body { background: #0d1117; } ${theme('github-dark')} }`;

function theme(name: string): string {
  return readFileSync(require.resolve(`highlight.js/styles/${name}.min.css`), 'utf8');
}

/** Turns each source file of the site into a highlighted page, and points the links there. */
export function writeSourcePages(site: string): void {
  for (const file of filesUnder(site)) {
    const language = file.startsWith('media/') ? LANGUAGES[extname(file)] : undefined;
    if (file.endsWith('.html')) {
      writeFileSync(join(site, file), read(site, file).replace(LINK_TO_SOURCE, '$1.html'));
    } else if (language !== undefined) {
      writeFileSync(join(site, `${file}.html`), pageOf(basename(file), read(site, file), language));
      rmSync(join(site, file));
    }
  }
}

function pageOf(name: string, code: string, language: string): string {
  const names = code.split('\n').map((line) => COQ_DECLARATION.exec(line)?.[1]);
  const lines = hljs
    .highlight(code, { language })
    .value.split('\n')
    .map((line, i) => markup`${names[i] && markup`<a id="${names[i]}"></a>`}${new Markup(line)}\n`);
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${name}</title>
<style>${new Markup(STYLES)}</style>
<h1>${name}</h1>
<pre><code class="hljs">${lines}</code></pre>
</html>
`.source;
}
