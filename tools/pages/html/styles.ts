/**
 * Holds the CSS that our HTML pages share: the report of the checks, the page of `tripath explain`,
 * and the interactive playground of the docs.
 */
import { COLOURS } from '../draw/shapes';

/**
 * Every page starts with these. The fonts are the reader's own, because a page loads nothing.
 *
 * The variables are colours: `--paper` for the background, `--ink` for text, `--soft` for secondary
 * text, `--rule` for dividing lines, `--accent` for links and `--bad` for failures. The class `key`
 * is the legend of a picture.
 */
export const BASE_STYLES = `
:root { color-scheme: only light; --paper: #fff; --ink: ${COLOURS.ink}; --soft: #556070; --rule: #d9dee5;
  --accent: ${COLOURS.paths}; --bad: ${COLOURS.offending}; }
* { box-sizing: border-box; }
body { margin: 0 auto; max-width: 68rem; padding: 1.25rem 1rem 3rem; background: var(--paper);
  color: var(--ink); font: 16px/1.5 system-ui, sans-serif; overflow-wrap: break-word; }
h1, h2, h3, h4 { line-height: 1.25; break-after: avoid; }
h1 { margin: 0 0 .5rem; font-size: 1.5rem; }
p, ul { margin: .5rem 0; }
ul { padding-left: 1.25rem; }
a { color: var(--accent); }
code { font: .875em/1.45 ui-monospace, Menlo, Consolas, monospace; overflow-wrap: anywhere; }
figure { margin: 0; min-width: 0; break-inside: avoid; }
figure > svg { display: block; max-width: 100%; height: auto; margin: 0 auto; }
.soft { color: var(--soft); }
.key { display: flex; flex-wrap: wrap; gap: 0 .9rem; justify-content: center; font-size: .85rem; }
.key span { display: inline-flex; align-items: center; }
.key svg { flex: none; }
@page { margin: 15mm; }
@media print {
  body { max-width: none; padding: 0; font-size: 10pt; print-color-adjust: exact; }
  a { color: inherit; text-decoration: none; }
}
`;

/** What each colour of a picture becomes on a dark page. */
const DARK_COLOURS = {
  '#fff': '#161b22',
  [COLOURS.ink]: '#e6eaf0',
  [COLOURS.faint]: '#76818f',
  [COLOURS.paths]: '#7db4f5',
  [COLOURS.optimum]: '#ff9d57',
  [COLOURS.highlight]: '#5f4c12',
  [COLOURS.offending]: '#ff8378',
};

/**
 * Makes inline pictures follow the page's `color-scheme`. Their colours are SVG attributes, which
 * any CSS rule overrides.
 */
export const DARK_PICTURE_STYLES = Object.entries(DARK_COLOURS)
  .flatMap(([light, dark]) =>
    ['fill', 'stroke'].map(
      (paint) => `svg [${paint}="${light}"] { ${paint}: light-dark(${light}, ${dark}); }`,
    ),
  )
  .join('\n');

/** A page that adds these styles follows the reader's dark mode on screen. */
export const DARK_STYLES = `
@media screen and (prefers-color-scheme: dark) {
  :root { color-scheme: dark; --paper: ${DARK_COLOURS['#fff']}; --ink: ${DARK_COLOURS[COLOURS.ink]}; --soft: #a3adba; --rule: #353d48;
    --accent: ${DARK_COLOURS[COLOURS.paths]}; --bad: ${DARK_COLOURS[COLOURS.offending]}; }
  ${DARK_PICTURE_STYLES}
}
`;
