/** This file displays the progress of a long command on standard error, if that is a terminal. */
import { SingleBar } from 'cli-progress';

export interface ProgressDisplay {
  update(done: number, total: number): void;
  stop(): void;
}

/** Shows a progress bar. */
export function startProgressBar(label: string): ProgressDisplay {
  return createDisplay(`${label} [{bar}] {percentage}% after {duration_formatted}`);
}

/** Shows a count instead of a bar, for work whose total is unknown. */
export function startProgressCount(label: string): ProgressDisplay {
  return createDisplay(`${label} {value}, after {duration_formatted}`);
}

/** Creates a display from a template of cli-progress. Nothing is drawn before the first update. */
function createDisplay(format: string): ProgressDisplay {
  const bar = new SingleBar({
    format,
    stream: process.stderr,
    clearOnComplete: true,
    // Otherwise the library turns off the terminal's line wrapping until the bar is stopped.
    linewrap: true,
    // Otherwise the library adds its own signal handlers. Signals are handled in interrupt.ts.
    gracefulExit: false,
  });
  let isStarted = false;
  return {
    update(done, total) {
      if (!isStarted) bar.start(total, done);
      isStarted = true;
      bar.setTotal(total);
      bar.update(done);
    },
    stop: () => bar.stop(),
  };
}
