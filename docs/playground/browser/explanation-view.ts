/**
 * Displays the selected step of an explanation, which is a run of the algorithm as a list of steps.
 * The step's picture goes on the board (the drawing area), with its legend and text nearby.
 *
 * The script in tools/pages/explain/stepper.ts handles Back, Next and the keyboard, and reports
 * each move as a `change` event of the list of steps. This file adds the score buttons. Each
 * displays one number, such as the size of the answer, and jumps to the step that explains that
 * number.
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
  /** The drop-down list of steps. */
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

  /**
   * Displays a new explanation at the index `step`. Without `step`, it selects the same kind of
   * step as before, so that the user sees the effect of an edit.
   */
  show(explanation: RenderedExplanation, step?: number): void {
    const kind = this.steps[this.current]?.kind ?? 'graph';
    const wasOnAnswer = this.current === this.indexOf('traded');
    this.steps = explanation.steps;
    this.markStale(false);
    this.chooser.innerHTML = explanation.options;
    this.scores.forEach((score, i) => (score.children[0].textContent = explanation.scores[i]));
    // The invisible shapes that take clicks on edges must follow the curves that the pictures draw.
    this.board.placeEdgeHandles(explanation.curves);
    this.select(step ?? this.indexOf(wasOnAnswer ? 'traded' : kind));
  }

  /** The index of the step to which a score button jumps. */
  private stepOf({ dataset }: HTMLElement): number {
    return this.indexOf(dataset.score === 'output' ? 'traded' : dataset.score);
  }

  /**
   * The index of the first step of this kind or, if there is none, of the final answer. The kind of
   * the final answer is `traded` if the algorithm goes on to improve the paper's result, and
   * otherwise `output`.
   */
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
    const { kind, picture, legend, text } = this.steps[this.current];
    this.board.show(picture);
    element('key').innerHTML = legend;
    element('words').innerHTML = text;
    for (const score of this.scores) {
      score.setAttribute('aria-current', String(score.dataset.score === kind));
    }
    this.onStep();
  }
}
