/** On a wide screen the drawing stands beside the story. On a phone all is in one column. */
export const PLAYGROUND_STYLES = `
html { overflow-y: scroll; }
body { max-width: 90rem; padding-top: .9rem; --tint: #eaf1fa; }
h1 { margin: 0; font-size: 1.35rem; }
h2 { margin: .75rem 0 0; font-size: 1.15rem; }
header p { margin: .1rem 0 .75rem; }
button, select, textarea, input:not([type]) { min-height: 44px; min-width: 0; padding: 0 .8rem;
  border: 1px solid #8994a3; border-radius: 8px; background: #fff; color: inherit; font: inherit; }
button, select, summary, .either label { cursor: pointer; }
button { flex: none; }
button:hover { background: var(--tint); }
select { text-overflow: ellipsis; }
summary { padding: .5rem 0; color: var(--accent); }
:focus-visible, .either :focus-visible + span { outline: 3px solid #2f7de1; outline-offset: 1px; }
[aria-disabled=true] { opacity: .4; cursor: default; }
#next, #load { background: var(--accent); border-color: var(--accent); color: #fff; }
.row { display: flex; flex-wrap: wrap; gap: .5rem; }
.row > select, .row > input { flex: 1 1 0; }
.either { display: flex; border: 1px solid #8994a3; border-radius: 8px; }
.either label { flex: 1 1 auto; position: relative; }
.either input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; opacity: 0; cursor: inherit; }
.either span { display: block; padding: 0 .8rem; border-radius: 7px; line-height: 42px; text-align: center; white-space: nowrap; }
.either :checked + span { background: var(--ink); color: #fff; }

main { display: grid; grid-template-columns: minmax(0, 1fr); gap: .6rem 1.75rem; align-items: start; }
#scores { display: grid; grid-template-columns: repeat(4, minmax(0, 1fr)); gap: .4rem; margin-top: .6rem; }
#scores button { height: 52px; padding: 0; border-color: var(--rule); color: var(--soft); font-size: .8rem; line-height: 1.3; }
#scores b { display: block; color: var(--ink); font-size: 1.05rem; white-space: nowrap; }
#scores [aria-current=true] { border-color: var(--accent); background: var(--tint); }
#tools { margin-right: auto; }
#board { position: relative; height: clamp(16rem, 100vh - 21rem, 46rem); margin-top: .6rem; overflow: hidden;
  border: 1px solid var(--rule); border-radius: 10px; user-select: none; -webkit-user-select: none;
  background: radial-gradient(#e1e6ed 1px, transparent 1.5px) center / 24px 24px; }
#board svg { position: absolute; inset: 0; width: 100%; height: 100%; }
#picture > svg > rect { fill: none; }
#handles { cursor: crosshair; touch-action: manipulation; outline-offset: -3px; }
[data-vertex] { cursor: grab; outline: none; }
[data-vertex] rect { stroke-width: 7px; vector-effect: non-scaling-stroke; }
[data-vertex]:focus-visible rect { stroke: #2f7de1; stroke-width: 3px; stroke-dasharray: 5 3; }
[data-vertex][aria-pressed=true] rect { fill: #2f7de140; stroke: #2f7de1; stroke-width: 3px; }
[data-edge] { fill: none; stroke: transparent; stroke-width: 18px; vector-effect: non-scaling-stroke; }
#drawing:has(#erase:checked) #handles { cursor: default; }
#drawing:has(#erase:checked) :is([data-vertex], [data-edge]) { cursor: pointer; }
#working { position: absolute; top: .5rem; right: .5rem; padding: .1rem .7rem; border-radius: 1rem;
  background: var(--ink); color: #fff; font-size: .85rem; opacity: 0; pointer-events: none; }
[aria-busy=true] #working { opacity: 1; transition: opacity .2s .4s; }
.stale :is(#words, #scores, #key, nav > *) { opacity: .35; transition: opacity .2s .2s; }
#key { min-height: 26px; margin-top: .25rem; }
#guide { min-height: 3em; margin: 0; font-size: .875rem; }
#words li { margin: .2rem 0; }
#words li > div + div { color: var(--soft); font-size: .9em; }
.path { display: inline-block; max-width: 100%; }
dl { display: grid; grid-template-columns: minmax(0, 8rem) minmax(0, 1fr); gap: .2rem 1rem; margin: 0; font-size: .9rem; }
dt { font-weight: 600; }
dd { margin: 0; }
footer { margin-top: 1.5rem; border-top: 1px solid var(--rule); font-size: .85rem; }
pre { white-space: pre-wrap; overflow-wrap: anywhere; }

dialog { width: min(38rem, 100vw - 1rem); max-width: none; padding: .25rem 1rem 1rem; border: 0; border-radius: 12px; color: inherit; }
dialog::backdrop { background: #1c243080; }
textarea { width: 100%; padding: .5rem; font-family: ui-monospace, Menlo, Consolas, monospace; resize: vertical; }
#file { max-width: 100%; font: inherit; }
#read-options { display: grid; grid-template-columns: repeat(auto-fill, minmax(8.5rem, 1fr)); gap: .4rem; }
#read-options label > * { display: block; width: 100%; }
#complaint { color: var(--bad); }
#notice { position: fixed; inset: auto .5rem .75rem; display: flex; gap: .75rem; align-items: center;
  width: fit-content; max-width: min(44rem, 100% - 1rem); margin: 0 auto; border-radius: 10px;
  background: var(--ink); color: #fff; }
#notice.open { padding: .4rem .5rem .4rem 1rem; box-shadow: 0 4px 18px #0005; }
#notice:not(.open) button { display: none; }
#notice button { background: none; }
#message { min-width: 0; max-height: 40vh; margin: 0; overflow-y: auto; }

@media (hover: hover) {
  [data-vertex]:hover rect { fill: #2f7de128; }
  #drawing:has(#erase:checked) [data-vertex]:hover rect { fill: #b3261e50; }
  #drawing:has(#erase:checked) [data-edge]:hover { stroke: #b3261e50; }
}
@media (min-width: 56rem) {
  main { grid-template-columns: minmax(0, 1fr) min(29rem, 40%); grid-template-rows: auto 52px auto 1fr; }
  #sources { grid-area: 1 / 1; }
  #results { grid-area: 1 / 2 / 3; }
  #drawing { grid-area: 2 / 1 / 4; }
  #story { grid-area: 3 / 2 / 5; }
  #extras { grid-area: 4 / 1; }
}
@media (max-width: 36rem) {
  body { padding-inline: .6rem; }
  header p { font-size: .875rem; }
  button, .either span { padding: 0 .55rem; }
  .row { gap: .35rem; }
  #sources > button { flex: 1; }
  #sources > select, #by-name > input { flex-basis: 100%; }
  #scores b { font-size: .9rem; }
  /* The buttons that step stay in reach while the picture is in view. */
  #story { display: contents; }
  nav { position: sticky; bottom: 0; padding: .35rem 0; background: #fff; }
  #notice { bottom: 3.75rem; }
  #board { height: min(18rem, 45vh); }
  #guide { min-height: 4.5em; font-size: .8rem; }
  #words h2 { margin: 0; }
}
`;
