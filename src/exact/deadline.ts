/** The time limit and the interrupt signal that stop every long-running search. */

/** A timer that is set for longer than this fires at once. */
const LONGEST_TIMER_MILLISECONDS = 2 ** 31 - 1;

/**
 * The time at which a search must stop: after a number of seconds, or when a signal is aborted.
 *
 * Every search polls `hasPassed`, and reads no clock of its own. So a test can stop a search at an
 * exact point with a subclass that overrides `hasPassed`.
 */
export class Deadline {
  private readonly end: number;

  constructor(
    seconds: number,
    private readonly interrupt?: AbortSignal,
  ) {
    this.end = performance.now() + 1000 * seconds;
  }

  /** A deadline at the same time, with `interrupt` in place of any signal that this one has. */
  withSignal(interrupt: AbortSignal): Deadline {
    return new Deadline((this.end - performance.now()) / 1000, interrupt);
  }

  /** Once this is true, it stays true. */
  get hasPassed(): boolean {
    return this.interrupt?.aborted === true || performance.now() >= this.end;
  }

  /**
   * Calls `stop` when the deadline passes. It may be called twice, once for the signal and once for
   * the time limit. Returns a function that cancels any call still to come.
   */
  whenPassed(stop: () => void): () => void {
    const remaining = this.hasPassed ? 0 : Math.ceil(this.end - performance.now());
    const timer = remaining <= LONGEST_TIMER_MILLISECONDS ? setTimeout(stop, remaining) : undefined;
    this.interrupt?.addEventListener('abort', stop);
    return () => {
      clearTimeout(timer);
      this.interrupt?.removeEventListener('abort', stop);
    };
  }
}
