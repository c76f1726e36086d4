/**
 * Holds the CSS of the HTML report that tripath writes after it has checked the claims, which are
 * mathematical statements about a paper's algorithm. The text is copied into every report, so its
 * explanation is here and not in CSS comments.
 *
 * The report opens with `#summary`, which in print has its own pages. It contains:
 * - `.verdict`, the banner that says whether the checks passed;
 * - `.counterexample`, a graph on which a claim fails, and `#problems`, the reasons for not
 *   passing;
 * - `#paper`, the citation of the paper;
 * - `#given`, the graphs that the user supplied, each in a `.given`;
 * - `#overview`, a `.badge` for each claim, which is `.unexercised` if the claim was never tested;
 * - `#reproduce`, the command that repeats the checks.
 *
 * The detailed sections follow:
 * - `#uses` has the diagram `.uses` of which claim uses which. An `.absent` claim was not checked.
 * - `#ratios` plots the worst approximation ratios, and `#census` is a table of totals.
 * - A `.claim` has a statement, its `.theorem` in the proof assistant Coq, and its `.counts` of
 *   tests.
 * - `#coq` says what Coq checked, and a `.proof` presents one proof.
 * - `#helpers` has source files, each in a `details` element that the reader can open.
 *
 * These classes occur in several sections:
 * - `.halves` has two columns on a wide screen, and `.cards` is a grid of boxes, each a `.card`.
 * - `.witness` is a graph on which a check fails, with the `.reason` and the command that repeats
 *   the failure (`.replay`). It is `.wide` if its picture needs both columns.
 * - `.whole` keeps a phrase on one line, `.scrolls` scrolls sideways, and `.key` is a legend.
 *
 * `--tone` and `--wash` are the text colour and the background of the verdict. The shared styles in
 * html/styles.ts define the colours of text (`--ink`), secondary text (`--soft`), lines (`--rule`),
 * links (`--accent`) and failures (`--bad`). The diagram sets `--width` to its natural width. It
 * shrinks to no less than 65% of that, so that its text stays readable, and then scrolls.
 */
export const REPORT_STYLES = `
h2 { margin: 2.25rem 0 .5rem; padding-bottom: .25rem; border-bottom: 2px solid var(--ink); font-size: 1.25rem; }
h3, h4 { margin: 0; font-size: 1rem; }
.card h4 { font-size: .9rem; }
.small { font-size: .85rem; }
.whole { display: inline-block; }
.scrolls { overflow-x: auto; }
nav { margin-top: 1rem; font-size: .9rem; }

.verdict { padding: .5rem 1.1rem; border-left: .6rem solid var(--tone); background: var(--wash); }
.verdict h1 { margin: 0; color: var(--tone); font-size: 2rem; }
.verdict p { margin: .25rem 0; }
.verdict.pass { --tone: #17663a; --wash: #e9f6ed; }
.verdict.pass.partial { --tone: var(--accent); --wash: #edf3fa; }
.verdict.fail { --tone: var(--bad); --wash: #fdeeec; }
.verdict.incomplete { --tone: #7a5200; --wash: #fdf4dc; }
#summary h2 { margin-top: 1.25rem; }
.counterexample h2, #problems h2 { border-color: var(--bad); }
.counterexample .reason { color: var(--bad); font-size: 1.1rem; font-weight: 600; }
#overview h3 { font-size: .9rem; }
#overview p { margin: .15rem 0 .5rem; line-height: 1.7; }
#overview a { color: inherit; }
#overview ul { padding: 0; list-style: none; }

.badge { display: inline-block; padding: 0 .45rem; border: 1px solid #8c96a3; border-radius: 4px;
  font-size: .8rem; font-weight: 500; line-height: 1.5; vertical-align: .08em; }
.badge.good { background: #e9f6ed; }
.badge.refuted { border: 2px solid var(--bad); background: #f6b8b2; font-weight: 700; }
.badge.unexercised { border-style: dashed; }
.counts { display: grid; grid-template-columns: 5.2rem minmax(0, 1fr); gap: 0 .6rem; align-content: start; }
.number, td, th { font-variant-numeric: tabular-nums; text-align: right; }

.uses .unexercised rect, .uses .absent rect { stroke-dasharray: 4 3; }
.uses .absent { opacity: .65; }
.claim, .proof { padding: .7rem 0; border-top: 1px solid var(--rule); }
.claim { break-inside: avoid; }
.claim > details { grid-column: 1 / -1; }
#paper { margin: 1rem 0; }
#coq .halves, #coq > h3, h3.group { margin: 1.5rem 0 .5rem; }
.given { margin-top: .75rem; break-inside: avoid; }
.given figure > svg { max-height: 40rem; }
summary { cursor: pointer; }
pre { margin: .4rem 0; padding: .5rem .7rem; border-radius: 4px; background: #f4f6f9; overflow-x: auto; }
pre code { display: block; font-size: .8rem; }
.theorem pre { border-left: 3px solid #3f9d5f; background: #f1f8f3; }
.claim:target, details:target > summary { background: #fff8e0; }
:is(span, h3):target { background: #ffefb0; scroll-margin-top: 30vh; }
.claim p, .card p { margin: .25rem 0; }
.note { padding-left: .7rem; border-left: 3px solid #d9a400; }
.halves, .claim, .cards { display: grid; grid-template-columns: minmax(0, 1fr); gap: .4rem 1.75rem; }
.cards { gap: .75rem; grid-auto-flow: dense; }
.card { padding: .75rem; border: 1px solid var(--rule); border-radius: 6px; break-inside: avoid; }
.card .witness { font-size: .9rem; }
.witness figure > svg { max-height: 32rem; }
dl { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 0 .75rem; margin: .25rem 0; }
dt, .replay { color: var(--soft); }
dd { margin: 0; }
.proof .cards { margin-top: .5rem; }

table { border-collapse: collapse; font-size: .85rem; }
#census table { width: 100%; }
th, td { padding: .2rem .5rem; border-bottom: 1px solid var(--rule); overflow-wrap: normal; }
th { vertical-align: bottom; line-height: 1.2; }
th:first-child, td:first-child { text-align: left; }

@media screen { .uses > svg { min-width: calc(.65 * var(--width)); } }
@media (min-width: 48rem), print {
  .halves, .claim { grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); }
  .cards { grid-template-columns: repeat(2, minmax(0, 1fr)); }
  .card:has(.wide) { grid-column: 1 / -1; }
  .counterexample .witness:has(figure):not(.wide) { display: grid; gap: 1.5rem; align-items: center;
    grid-template-columns: repeat(2, minmax(0, 1fr)); }
}
@media print {
  #summary { display: flex; flex-direction: column; font-size: 8.5pt; line-height: 1.3; break-after: page; }
  #summary h2 { margin: .5rem 0 .2rem; font-size: 11pt; }
  #summary .badge, #summary .small { font-size: 7.5pt; }
  #overview, #reproduce { break-inside: avoid; }
  .counterexample, #given { order: 1; }
  nav { display: none; }
  pre code { font-size: 7pt; line-height: 1.25; }
  #helpers:not(:has([open])), details:not([open]) { display: none; }
  .scrolls { overflow: visible; }
  pre { white-space: pre-wrap; }
  .small, .badge, .key, .card .witness, .card h4, #overview h3 { font-size: 8.5pt; }
  h3, h4 { font-size: 10.5pt; }
  table { font-size: 7.5pt; }
  th, td { padding: .1rem .25rem; }
  .witness figure > svg { zoom: .7; }
  h2 + p { break-after: avoid; }
  #uses, #ratios, #census, .counterexample, .proof { break-inside: avoid; }
}
`;
