/**
 * Displays one step of an explanation in the playground, the web page on which a user edits a graph
 * and watches it being partitioned into paths. An explanation is a run of the algorithm as a list
 * of steps. The step's picture goes on the board (the drawing area), with its legend and text
 * nearby.
 *
 * Each step has a `kind`. The step `output` shows the partition that the basic algorithm, APPROX,
 * returns. If the user chose an algorithm that then improves this partition, a later step `traded`
 * shows the improved one. So the final answer is at `traded` if there is such a step, and otherwise
 * at `output`.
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
  /** The score buttons. The attribute `data-score` of each is a kind of step. */
  private readonly scores = document.querySelectorAll<HTMLElement>('[data-score]');

  /** `onStep` is called each time a step has been displayed. */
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
   * step as before, or the final answer if that was shown, so that the user sees the effect of an
   * edit.
   */
  show(explanation: RenderedExplanation, step?: number): void {
    const kind = this.steps[this.current]?.kind ?? 'graph';
    const wasOnAnswer = this.current === this.indexOrAnswer('traded');
    this.steps = explanation.steps;
    this.markStale(false);
    this.chooser.innerHTML = explanation.options;
    this.scores.forEach((score, i) => (score.children[0].textContent = explanation.scores[i]));
    // The invisible shapes that take clicks on edges must follow the curves that the pictures draw.
    this.board.placeEdgeHandles(explanation.curves);
    this.select(step ?? this.indexOrAnswer(wasOnAnswer ? 'traded' : kind));
  }

  /**
   * The index of the step to which a score button jumps. The button `output` displays the size of
   * the final answer, so it jumps there.
   */
  private stepOf({ dataset }: HTMLElement): number {
    return this.indexOrAnswer(dataset.score === 'output' ? 'traded' : dataset.score);
  }

  /**
   * The index of the first step of this kind or, if there is none, of the final answer. So the
   * argument "traded" always gives the final answer.
   */
  private indexOrAnswer(kind?: string): number {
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
    // The element `key` holds the picture's legend, and `words` holds the text of the step.
    element('key').innerHTML = legend;
    element('words').innerHTML = text;
    // A button is marked only at a step of its own kind, so none is marked at `traded`.
    for (const score of this.scores) {
      score.setAttribute('aria-current', String(score.dataset.score === kind));
    }
    this.onStep();
  }
}
