import { COLOURS } from '../draw/shapes';

/** What every page has in common. Fonts are the reader's own, since a page loads nothing. */
export const BASE_STYLES = `
:root { color-scheme: only light; --ink: ${COLOURS.ink}; --soft: #556070; --rule: #d9dee5;
  --accent: ${COLOURS.paths}; --bad: ${COLOURS.offending}; }
* { box-sizing: border-box; }
body { margin: 0 auto; max-width: 68rem; padding: 1.25rem 1rem 3rem; background: #fff;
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
