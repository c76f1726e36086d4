/**
 * The stepper is a Back button, a Next button and a drop-down list, which together select one step
 * of an explanation of how the solver partitions a graph. The page of `tripath explain`, the
 * playground (the interactive page of the docs) and the figures of the docs all use it.
 *
 * In HTML, a stepper is an element of class `stepper` that contains `stepControls`. The selected
 * entry of the list is its only state, and every move fires the list's `change` event. On that
 * event, the script marks the matching element of class `step` as `current`. The playground has no
 * such elements, and listens to the event itself.
 */
import { markup, type Markup } from '../markup';
import type { ExplanationStep } from './step';

/** The entries of the list of steps. A step that shows a statement to be false is marked ✗. */
export function stepOptions(steps: readonly ExplanationStep[], selected = 0): Markup {
  return markup`${steps.map(
    ({ title, refutes }, i) =>
      markup`<option${i === selected && ' selected'}>${i + 1}/${steps.length} · ${refutes && '✗ '}${title}</option>`,
  )}`;
}

/** The buttons and the list. Pass `hasIds` as false on a page with several steppers. */
export function stepControls(options: Markup, hasIds = true): Markup {
  const id = (name: string): Markup | false => hasIds && markup` id="${name}"`;
  return markup`<nav class="step-controls" aria-label="Steps">${[
    markup`<button${id('back')} type="button">← Back</button>`,
    markup`<button${id('next')} type="button">Next →</button>`,
    markup`<select${id('chooser')} aria-label="Go to a step" autocomplete="off">${options}</select>`,
  ]}</nav>`;
}

/**
 * The script is plain JavaScript, because the package is compiled without the browser's types. A
 * stepper that is the page's `main` element responds to the Left, Right, Home and End keys wherever
 * the focus is. Any other responds only while the focus is inside it.
 */
export const STEPPER_SCRIPT = `
for (const stepper of document.querySelectorAll('.stepper')) {
  const [back, next, chooser] = stepper.querySelector('.step-controls').children;
  const showSelected = () => {
    const current = chooser.selectedIndex;
    stepper.querySelectorAll('.step').forEach((step, i) => step.classList.toggle('current', i === current));
    back.setAttribute('aria-disabled', current <= 0);
    next.setAttribute('aria-disabled', current === chooser.length - 1);
  };
  const move = (distance) => {
    chooser.selectedIndex = Math.max(0, Math.min(chooser.length - 1, chooser.selectedIndex + distance));
    chooser.dispatchEvent(new Event('change'));
  };
  chooser.addEventListener('change', showSelected);
  back.addEventListener('click', () => move(-1));
  next.addEventListener('click', () => move(1));
  (stepper.matches('main') ? window : stepper).addEventListener('keydown', (event) => {
    const distance = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[event.key];
    const isTyping = event.target !== chooser && event.target.closest('input, textarea, select, dialog');
    const isTaken = event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey;
    if (distance === undefined || isTyping || isTaken) return;
    event.preventDefault();
    move(distance);
  });
  stepper.classList.add('stepping');
  showSelected();
}
`;

/**
 * The controls appear only once the script has run. The page defines the colour variables. The
 * rules for `li` and `.path` style the text of a step, from `step-html.ts`. There, each line of a
 * list item is a `div`, and a path such as a–b–c has the class `path`.
 */
export const STEPPER_STYLES = `
.step-controls { display: none; gap: .5rem; }
.step-controls > * { flex: none; min-height: 44px; padding: 0 .7rem; border: 1px solid var(--soft);
  border-radius: 8px; background: var(--paper); color: inherit; font: inherit; cursor: pointer; }
.step-controls > select { flex: 0 1 28rem; min-width: 0; text-overflow: ellipsis; }
.step-controls > button + button { background: var(--accent); border-color: var(--accent); color: var(--paper); }
.step-controls > [aria-disabled=true] { opacity: .4; cursor: default; }
.stepper li { margin: .2rem 0; }
.stepper li > div + div { color: var(--soft); font-size: .9em; }
.stepper .path { display: inline-block; max-width: 100%; }
@media screen {
  .stepping .step-controls { display: flex; }
  .stepping .step:not(.current) { display: none; }
}
`;
