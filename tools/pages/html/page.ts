/**
 * This folder holds what our HTML pages have in common: the report of the checks, the page of
 * `tripath explain`, and the interactive playground of the docs. Each page is a single file that
 * loads nothing and runs no script but its own. This file writes the document, with a content
 * security policy that makes the browser enforce both rules.
 */
import { createHash } from 'node:crypto';
import { lines, Markup, markup, type Content } from '../markup';
import { BASE_STYLES } from './styles';

export interface Page {
  readonly title: string;
  /** Our own CSS, which is not escaped. */
  readonly styles: string;
  /** Our own JavaScript, which is not escaped. It gets its data from the body. */
  readonly script?: string;
  /** Whether the script may start a worker from its own text, and run WebAssembly there. */
  readonly hasWorker?: boolean;
  readonly body: readonly Content[];
}

/** The text of the HTML file. The policy allows `script` by its hash, and no other script. */
export function htmlPage({ title, styles, script, hasWorker, body }: Page): string {
  const hash = script && createHash('sha256').update(script).digest('base64');
  const scripts = hash ? `; script-src 'sha256-${hash}'` : '';
  // `'wasm-unsafe-eval'` continues the directive `script-src`, with which `scripts` ends.
  const worker = hasWorker ? ` 'wasm-unsafe-eval'; worker-src blob:` : '';
  const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src data:${scripts}${worker}`;
  return lines([
    markup`<!doctype html>`,
    markup`<html lang="en"><head><meta charset="utf-8">`,
    markup`<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    markup`<meta name="viewport" content="width=device-width, initial-scale=1">`,
    markup`<link rel="icon" href="data:,"><title>${title}</title>`,
    markup`<style>${new Markup(BASE_STYLES + styles)}</style></head><body>`,
    ...body,
    script !== undefined && markup`<script>${new Markup(script)}</script>`,
    markup`</body></html>\n`,
  ]).source;
}
