/**
 * Builds the page that `tripath explain --html` writes: one file that works offline and explains a
 * run of the algorithm on a graph. Its stepper (Back and Next buttons and a list) displays one step
 * at a time. In print, and without JavaScript, the page displays all the steps.
 */
import { graphFigure, layOut, type Layout } from '../draw';
import { isDrawable, TOO_LARGE_REASON } from '../draw/limits';
import { htmlPage } from '../html/page';
import { DARK_STYLES } from '../html/styles';
import { markup, type Markup } from '../markup';
import type { PlacedGraph } from './examples';
import type { Explanation } from './explanation';
import { contentOf, type ExplanationStep } from './step';
import { stepHtml } from './step-html';
import { stepControls, stepOptions, STEPPER_SCRIPT, STEPPER_STYLES } from './stepper';

/** In print, a picture that is wider than this many pixels gets the whole width of the sheet. */
const WIDEST_BESIDE_TEXT = 720;

const NOTICES = {
  holds: undefined,
  refuted: 'A statement fails on this graph. The list of steps marks the place with ✗.',
  unfinished: 'Some questions about this graph could not be decided. The steps say which.',
};

/**
 * Keeps the number of the current step in the address, so that a link can lead to a step. The
 * element `chooser` is the drop-down list of steps that `stepControls` writes.
 */
const ADDRESS_SCRIPT = `
const chooser = document.getElementById('chooser');
function followAddress() {
  const number = parseInt(location.hash.slice(1), 10) || 1;
  chooser.selectedIndex = Math.max(0, Math.min(chooser.length, number) - 1);
  chooser.dispatchEvent(new Event('change'));
}
followAddress();
addEventListener('hashchange', followAddress);
chooser.addEventListener('change', () => history.replaceState(null, '', '#' + (chooser.selectedIndex + 1)));
`;

/**
 * The picture comes before the text and always has the same size, so the vertices do not move. On a
 * wide screen it is enlarged up to 1.3 times, and leaves 11rem of the window's height for the
 * heading and the controls.
 */
const STYLES = `${STEPPER_STYLES}${DARK_STYLES}
html { overflow-y: scroll; }
body { max-width: 84rem; }
h1 { font-size: 1.25rem; }
nav { position: sticky; top: 0; padding: .5rem 0; background: var(--paper); border-bottom: 1px solid var(--rule); }
.step { display: grid; grid-template-columns: minmax(0, 1fr); gap: .75rem 2rem; align-items: start;
  padding: 1rem 0; break-inside: avoid; }
.step h2 { margin: 0; font-size: 1.15rem; }
.notice { padding: .5rem .75rem; border-left: 4px solid var(--bad); background: #b3261e14; }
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

/** A graph that is too large to draw gets a page with all the text, and no stepper. */
export async function explanationAsPage(
  { steps, outcome }: Explanation,
  subject: PlacedGraph,
  title: string,
): Promise<string> {
  const layout = isDrawable(subject.graph) ? await layOut(subject.graph, subject) : undefined;
  const notices = [
    NOTICES[outcome],
    layout ? undefined : `This page has text only: ${TOO_LARGE_REASON}.`,
  ];
  const sections = steps.map((step, i) => section(step, i + 1, layout));
  const controls = layout && stepControls(stepOptions(steps));
  const body = [
    markup`<h1>${title}</h1>`,
    notices.map((notice) => notice && markup`<p class="notice">${notice}</p>`),
    markup`<main class="stepper">${controls}<div aria-live="polite" ${layout && sizeAttributes(layout)}>${sections}</div></main>`,
    layout &&
      markup`<p class="hint soft">The keys ← and → move by one step. Home and End go to the first and the last. Printing shows every step.</p>`,
  ];
  const script = layout && STEPPER_SCRIPT + ADDRESS_SCRIPT;
  return htmlPage({ title, styles: STYLES, script, body });
}

/**
 * The attributes from which the styles learn how wide the pictures are. The class `crowded` means
 * that they are too wide to print beside the text. `markup` writes nothing for `false`.
 */
function sizeAttributes({ frame }: Layout): Markup {
  const width = Math.ceil(2 * frame.halfWidth);
  return markup`class="drawn${width > WIDEST_BESIDE_TEXT && ' crowded'}" style="--width:${width}px"`;
}

function section(step: ExplanationStep, number: number, layout?: Layout): Markup {
  const figure = layout && graphFigure(layout, contentOf(step));
  return markup`<section id="step-${number}" class="step">${figure}<div>${stepHtml(step)}</div></section>\n`;
}
