import { markup, type Markup } from '../markup';

/** Code, with its lines kept. A template alone would spell each line break out. */
export function sourceText(text: string, kind = 'source'): Markup {
  const each = text
    .trimEnd()
    .split('\n')
    .map((line) => markup`${line}\n`);
  return markup`<pre class="${kind}" tabindex="0"><code>${each}</code></pre>`;
}
