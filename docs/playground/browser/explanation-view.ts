/**
 * Shows the selected step of the current explanation: its picture on the board, and its key and
 * text. The stepper of tools/pages/explain/stepper.ts handles Back, Next and the keys, and reports
 * each move as a `change` event of the list of steps. This file adds the score buttons, each of
 * which jumps to the step that explains its number.
 */
import type { RenderedExplanation } from '../tasks';
import type { Board } from './board';
import { element } from './elements';

export class ExplanationView {
  /** The index of the step that is shown. */
  current = 0;
  /** Whether the graph has changed since the explanation was computed. */
  isStale = true;
  private steps: RenderedExplanation['steps'] = [];
  private readonly chooser = element<HTMLSelectElement>('chooser');
  private readonly scores = document.querySelectorAll<HTMLElement>('[data-score]');

  constructor(
    private readonly board: Board,
    private readonly onStep: () => void,
  ) {
    this.chooser.addEventListener('change', () => this.showSelected());
    for (const score of this.scores) {
      score.addEventListener('click', () => this.select(this.stepOf(score)));
    }
  }

  /** Greys the explanation out until a new one arrives. */
  markStale(isStale = true): void {
    this.isStale = isStale;
    element('playground').classList.toggle('stale', isStale);
  }

  /** Without `step`, it stays on the same kind of step, so that the user sees the effect of an edit. */
  show(explanation: RenderedExplanation, step?: number): void {
    const kind = this.steps[this.current]?.kind ?? 'graph';
    const wasOnAnswer = this.current === this.stepOf(this.scores[0]);
    this.steps = explanation.steps;
    this.markStale(false);
    this.chooser.innerHTML = explanation.options;
    this.scores.forEach((score, i) => (score.children[0].textContent = explanation.scores[i]));
    this.board.placeEdgeHandles(explanation.curves);
    this.select(step ?? this.indexOf(wasOnAnswer ? 'traded' : kind));
  }

  private stepOf({ dataset }: HTMLElement): number {
    return this.indexOf(dataset.score === 'output' ? 'traded' : dataset.score);
  }

  /** The first step of this kind or, if there is none, the step that gives the final answer. */
  private indexOf(kind?: string): number {
    const indices = [kind, 'traded', 'output'].map((wanted) =>
      this.steps.findIndex((step) => step.kind === wanted),
    );
    return indices.find((index) => index >= 0) ?? -1;
  }

  private select(index: number): void {
    this.chooser.selectedIndex = Math.min(index, this.steps.length - 1);
    this.chooser.dispatchEvent(new Event('change'));
  }

  private showSelected(): void {
    if (this.isStale) return;
    this.current = this.chooser.selectedIndex;
    const { kind, picture, key, text } = this.steps[this.current];
    this.board.show(picture);
    element('key').innerHTML = key;
    element('words').innerHTML = text;
    for (const score of this.scores) {
      score.setAttribute('aria-current', String(score.dataset.score === kind));
    }
    this.onStep();
  }
}
