/**
 * Turns the source files to which the documentation site links into highlighted HTML pages.
 * TypeDoc, which writes the site, copies them unchanged into its folder media/, and a browser would
 * treat a `.ts` file as a video.
 */
import { rmSync, writeFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import hljs from 'highlight.js';
import { Markup, markup } from '../../tools/pages/markup';
import { filesUnder, read } from './files';

const LANGUAGES: Partial<Record<string, string>> = {
  '.ts': 'typescript',
  '.js': 'javascript',
  '.mjs': 'javascript',
  '.v': 'coq',
};
/** A link such as href="../media/approx.ts", up to its anchor or its closing quote. */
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
  return read(require.resolve(`highlight.js/styles/${name}.min.css`));
}

/** Replaces each source file in media/ by a page whose name has ".html" added. */
export function writeSourcePages(): void {
  for (const file of filesUnder('media')) {
    const language = LANGUAGES[extname(file)];
    if (language === undefined) continue;
    writeFileSync(`${file}.html`, pageOf(basename(file), read(file), language));
    rmSync(file);
  }
}

/** Makes the links to source files in some HTML lead to those pages. */
export function withLinksToSourcePages(html: string): string {
  return html.replace(LINK_TO_SOURCE, '$1.html');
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
