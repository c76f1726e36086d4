/**
 * Holds the CSS of the playground, the web page on which a user edits a graph and steps through a
 * run of the algorithm. On a wide screen the drawing is beside the explanation. On a phone they
 * form one column, with the editing tools last so that the picture and the text fit on one screen.
 */
import { STEPPER_STYLES } from '../../tools/pages/explain/stepper';
import { DARK_STYLES } from '../../tools/pages/html/styles';

export const PLAYGROUND_STYLES = `${STEPPER_STYLES}${DARK_STYLES}
html { overflow-y: scroll; }
body { max-width: 90rem; padding-top: .9rem; --tint: #2f7de120; }
h1 { margin: 0; font-size: 1.35rem; }
h2 { margin: .75rem 0 0; font-size: 1.15rem; }
header p { margin: .1rem 0 .75rem; }
button, select, textarea, input:not([type]) { min-height: 44px; min-width: 0; padding: 0 .8rem;
  border: 1px solid #8994a3; border-radius: 8px; background: var(--paper); color: inherit; font: inherit; }
button, select, summary, .radio-group label { cursor: pointer; }
button { flex: none; }
button:hover { background: var(--tint); }
select { text-overflow: ellipsis; }
summary { padding: .5rem 0; color: var(--accent); }
:focus-visible, .radio-group :focus-visible + span { outline: 3px solid #2f7de1; outline-offset: 1px; }
[aria-disabled=true] { opacity: .4; cursor: default; }
#load { background: var(--accent); border-color: var(--accent); color: var(--paper); }
.row { display: flex; flex-wrap: wrap; gap: .5rem; }
.row > select, .row > input { flex: 1 1 0; }
.radio-group { display: flex; border: 1px solid #8994a3; border-radius: 8px; }
.radio-group label { flex: 1 1 auto; position: relative; }
.radio-group input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; opacity: 0; cursor: inherit; }
.radio-group span { display: block; padding: 0 .8rem; border-radius: 7px; line-height: 42px; text-align: center; white-space: nowrap; }
.radio-group :checked + span { background: var(--ink); color: var(--paper); }

main { display: grid; grid-template-columns: minmax(0, 1fr); gap: .4rem; align-items: start; }
#files, #toolbar, #guide, #extras { order: 1; }
#scores { display: grid; grid-template-columns: repeat(4, minmax(0, 1fr)); gap: .4rem; }
#scores button { height: 44px; padding: 0; border-color: var(--rule); color: var(--soft); font-size: .8rem; line-height: 1.3; }
#scores b { display: block; color: var(--ink); font-size: 1.05rem; white-space: nowrap; }
#scores [aria-current=true] { border-color: var(--accent); background: var(--tint); }
#tools { margin-right: auto; }
#board { position: relative; height: clamp(16rem, 100vh - 21rem, 46rem); overflow: hidden;
  border: 1px solid var(--rule); border-radius: 10px; user-select: none; -webkit-user-select: none;
  background: radial-gradient(var(--rule) 1px, transparent 1.5px) center / 24px 24px; }
#board svg { position: absolute; inset: 0; width: 100%; height: 100%; }
#picture > svg > rect { fill: none; }
#handles { cursor: crosshair; touch-action: manipulation; outline-offset: -3px; }
[data-vertex] { cursor: grab; outline: none; }
[data-vertex] rect { stroke-width: 7px; vector-effect: non-scaling-stroke; }
[data-vertex]:focus-visible rect { stroke: #2f7de1; stroke-width: 3px; stroke-dasharray: 5 3; }
[data-vertex][aria-pressed=true] rect { fill: #2f7de140; stroke: #2f7de1; stroke-width: 3px; }
[data-edge] { fill: none; stroke: transparent; stroke-width: 18px; vector-effect: non-scaling-stroke; }
main:has(#erase:checked) #handles { cursor: default; }
main:has(#erase:checked) :is([data-vertex], [data-edge]) { cursor: pointer; }
#working { position: absolute; top: .5rem; right: .5rem; padding: .1rem .7rem; border-radius: 1rem;
  background: var(--ink); color: var(--paper); font-size: .85rem; opacity: 0; pointer-events: none; }
[aria-busy=true] #working { opacity: 1; transition: opacity .2s .4s; }
.stale :is(#words, #scores, #key, nav > *) { opacity: .35; transition: opacity .2s .2s; }
#key { min-height: 26px; margin-top: .25rem; }
#guide { min-height: 3em; margin: 0; font-size: .875rem; }
dl { display: grid; grid-template-columns: minmax(0, 8rem) minmax(0, 1fr); gap: .2rem 1rem; margin: 0; font-size: .9rem; }
dt { font-weight: 600; }
dd { margin: 0; }
footer { margin-top: 1.5rem; border-top: 1px solid var(--rule); font-size: .85rem; }
pre { white-space: pre-wrap; overflow-wrap: anywhere; }

dialog { width: min(38rem, 100vw - 1rem); max-width: none; padding: .25rem 1rem 1rem; border: 0; border-radius: 12px;
  background: var(--paper); color: inherit; }
dialog::backdrop { background: #1c243080; }
textarea { width: 100%; padding: .5rem; font-family: ui-monospace, Menlo, Consolas, monospace; resize: vertical; }
#file { max-width: 100%; font: inherit; }
#read-options { display: grid; grid-template-columns: repeat(auto-fill, minmax(8.5rem, 1fr)); gap: .4rem; }
#read-options label > * { display: block; width: 100%; }
#complaint { color: var(--bad); }
#notice { position: fixed; inset: auto .5rem .75rem; display: flex; gap: .75rem; align-items: center;
  width: fit-content; max-width: min(44rem, 100% - 1rem); margin: 0 auto; border-radius: 10px;
  background: var(--ink); color: var(--paper); }
#notice.open { padding: .4rem .5rem .4rem 1rem; box-shadow: 0 4px 18px #0005; }
#notice:not(.open) button { display: none; }
#notice button { background: none; }
#message { min-width: 0; max-height: 40vh; margin: 0; overflow-y: auto; }

@media (hover: hover) {
  [data-vertex]:hover rect { fill: #2f7de128; }
  main:has(#erase:checked) [data-vertex]:hover rect { fill: #b3261e50; }
  main:has(#erase:checked) [data-edge]:hover { stroke: #b3261e50; }
}
@media (max-width: 56rem) { #board { height: 36vh; } }
@media (min-width: 56rem) {
  main { grid-template-columns: minmax(0, 1fr) auto min(31rem, 42%); grid-template-rows: repeat(4, auto) 1fr; gap: .6rem; }
  #toolbar, #drawing, #guide, #extras { grid-column: 1 / 3; }
  #settings, #scores, #explanation { grid-column: 3; margin-left: 1.15rem; }
  #example, #files, #settings { grid-row: 1; }
  #toolbar, #scores { grid-row: 2; }
  #explanation { grid-row: 3 / 6; }
}
@media (max-width: 36rem) {
  body { padding-inline: .6rem; }
  h1 { margin: -.4rem 0 .3rem; font-size: 1.1rem; }
  header p { display: none; }
  main { font-size: .9rem; line-height: 1.4; }
  button, select, .radio-group span { padding: 0 .4rem; }
  .row { gap: .35rem; }
  #settings { font-size: .8rem; }
  #files > button { flex: 1; }
  #by-name > input { flex-basis: 100%; }
  #scores b { font-size: .9rem; }
  #board { height: min(15rem, 27vh); }
  /* There is room for two rows of the key, so that the buttons do not move from step to step. */
  #key { min-height: 52px; }
  #key .key { font-size: .75rem; gap: 0 .3rem; }
  #words { min-height: 14rem; }
  #words h2 { margin-top: .4rem; font-size: 1rem; }
  #words :is(p, ul) { margin: .3rem 0; }
}
`;
