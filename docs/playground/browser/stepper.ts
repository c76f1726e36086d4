/** Shows one step of a story at a time, and the figures that lead to the main steps. */
import type { Show } from '../tasks';
import type { Board } from './board';
import { element, isTyping, onClick } from './elements';

export class Stepper {
  /** The step that is shown, from 0. */
  current = 0;
  private show?: Show;
  /** Whether the board has changed since the story was made. */
  isStale = true;
  private readonly chooser = element<HTMLSelectElement>('chooser');
  private readonly scores = document.querySelectorAll<HTMLElement>('[data-score]');

  constructor(
    private readonly board: Board,
    private readonly onStep: () => void,
  ) {
    onClick('back', () => this.go(this.current - 1));
    onClick('next', () => this.go(this.current + 1));
    this.chooser.addEventListener('change', () => this.go(this.chooser.selectedIndex));
    for (const score of this.scores) {
      score.addEventListener('click', () => this.go(this.indexOf(score.dataset.score) ?? Infinity));
    }
    addEventListener('keydown', (event) => this.onKey(event));
  }

  /** Greys the story out: it is of a graph that is no longer there. */
  expire(): void {
    this.isStale = true;
    element('playground').classList.add('stale');
  }

  /** Without `step`, it stays with the same part of the story, so that an edit shows its effect. */
  start(show: Show, step?: number): void {
    const kind = this.show?.slides[this.current].kind ?? 'graph';
    this.show = show;
    this.isStale = false;
    element('playground').classList.remove('stale');
    this.chooser.innerHTML = show.options;
    for (const score of this.scores) {
      const figure = score.querySelector('b') as HTMLElement;
      figure.textContent = show.scores[score.dataset.score as keyof Show['scores']];
    }
    this.board.placeEdgeHandles(show.curves);
    this.go(step ?? this.indexOf(kind) ?? this.indexOf('output') ?? 0);
  }

  private indexOf(kind?: string): number | undefined {
    const index = this.show?.slides.findIndex((slide) => slide.kind === kind) ?? -1;
    return index < 0 ? undefined : index;
  }

  private go(wanted: number): void {
    if (this.show === undefined || this.isStale) return;
    const last = this.show.slides.length - 1;
    this.current = Math.max(0, Math.min(last, wanted));
    const { kind, picture, key, words } = this.show.slides[this.current];
    this.board.show(picture);
    element('key').innerHTML = key;
    element('words').innerHTML = words;
    this.chooser.selectedIndex = this.current;
    element('back').setAttribute('aria-disabled', String(this.current === 0));
    element('next').setAttribute('aria-disabled', String(this.current === last));
    for (const score of this.scores) {
      score.setAttribute('aria-current', String(score.dataset.score === kind));
    }
    this.onStep();
  }

  private onKey(event: KeyboardEvent): void {
    const { current } = this;
    const targets: Partial<Record<string, number>> = {
      ArrowLeft: current - 1,
      ArrowRight: current + 1,
      Home: 0,
      End: Infinity,
    };
    const target = targets[event.key];
    const isTaken = event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey;
    if (target === undefined || isTaken || isTyping(event)) return;
    event.preventDefault();
    this.go(target);
  }
}
