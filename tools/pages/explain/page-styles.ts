/** The picture comes before the words and has one size, so it holds still from step to step. */
export const STORY_STYLES = `
html { overflow-y: scroll; }
body { max-width: 84rem; }
h1 { font-size: 1.25rem; }
nav { display: none; }
.step { display: grid; grid-template-columns: minmax(0, 1fr); gap: .75rem 2rem; align-items: start;
  padding: 1rem 0; break-inside: avoid; }
.step h2 { margin: 0; font-size: 1.15rem; }
.step li { margin: .2rem 0; }
.step li > div + div { color: var(--soft); font-size: .9em; }
.path { display: inline-block; max-width: 100%; }
.notice { padding: .5rem .75rem; border-left: 4px solid var(--bad); background: #fdf3f2; }
@media screen {
  .stepping nav { display: flex; gap: .5rem; position: sticky; top: 0; padding: .5rem 0;
    background: #fff; border-bottom: 1px solid var(--rule); }
  .stepping .step:not(.current) { display: none; }
  nav > * { min-height: 44px; padding: 0 .8rem; border: 1px solid var(--soft); border-radius: 6px;
    background: #fff; color: inherit; font: inherit; cursor: pointer; }
  nav select { flex: 0 1 28rem; min-width: 0; text-overflow: ellipsis; }
  nav button { flex: none; }
  #next { background: var(--accent); border-color: var(--accent); color: #fff; }
  nav [aria-disabled=true] { opacity: .35; cursor: default; }
}
@media screen and (min-width: 60rem) {
  .drawn .step { grid-template-columns: minmax(0, 1fr) min(30rem, 40%); }
  .drawn figure > svg { width: calc(1.3 * var(--width)); max-height: max(24rem, 100vh - 11rem); }
}
@media screen and (max-width: 36rem) { figure { margin: 0 -1rem; } }
@media (hover: none), print { .hint { display: none; } }
@media print {
  .step { border-top: 1px solid var(--rule); padding: .6rem 0; }
  .drawn .step { grid-template-columns: minmax(0, 5fr) minmax(0, 4fr); gap: 1rem; }
  .step h2 { font-size: 11pt; }
  .key { font-size: 8.5pt; }
  .crowded .step { grid-template-columns: minmax(0, 1fr); }
  figure > svg { max-height: 170mm; }
}
`;
