import { HEARTBEAT_BYTES, pulseOf } from '../../../properties/heartbeat';

/** How long a thread may compute with no heartbeat. The gate's longest silence is about a second. */
export const PATIENCE_SECONDS = 20;

/**
 * A loop that fills a list ends the whole process within seconds, when the list passes 900 MB, and
 * a limit on the thread's heap does not prevent that. So a silent job may not grow this much. Other
 * running jobs get an allowance each.
 */
const [MOST_GROWTH, GROWTH_OF_ANOTHER] = [750e6, 200e6];
/** A job that asks for more patience than this is on a graph that may need such memory. */
const PATIENCE_OF_A_SMALL_JOB = 120;

const MILLISECONDS_BETWEEN_LOOKS = 50;

interface Watched {
  readonly patience: number;
  readonly onStall: (reason: string) => void;
  beats: number;
  /** The processor time that it has had since its last heartbeat. */
  silence: number;
  /** The memory of the process at that heartbeat. */
  bytes: number;
}

/**
 * Notices a job that computes and gets nowhere. It counts processor time, so a busy or suspended
 * machine adds nothing, and it allows more of that on a slow one.
 */
export class Watchdog {
  private readonly jobs = new Map<SharedArrayBuffer, Watched>();
  private readonly timer = setInterval(() => this.look(), MILLISECONDS_BETWEEN_LOOKS);
  private usedSoFar: number;
  private slowness?: number;

  constructor(private readonly secondsUsed = processorSeconds) {
    this.usedSoFar = secondsUsed();
  }

  /** The memory for the heartbeat of a new job, which may be silent for `patience` seconds. */
  watch(patience: number, onStall: Watched['onStall']): SharedArrayBuffer {
    const heartbeat = new SharedArrayBuffer(HEARTBEAT_BYTES);
    this.jobs.set(heartbeat, { patience, onStall, beats: 0, silence: 0, bytes: 0 });
    return heartbeat;
  }

  release(heartbeat: SharedArrayBuffer): void {
    this.jobs.delete(heartbeat);
  }

  stop(): void {
    clearInterval(this.timer);
  }

  /** Node gives the time of the process alone, so the running jobs are charged equal shares. */
  private look(): void {
    const running = [...this.jobs]
      .map(([heartbeat, job]) => ({ job, ...pulseOf(heartbeat) }))
      .filter(({ beats }) => beats !== 0)
      .map(({ job, beats, seconds }) => ({
        job,
        beats,
        patience: Math.max(job.patience, seconds),
      }));
    const [used, bytes] = [this.secondsUsed(), process.memoryUsage.rss()];
    const share = (used - this.usedSoFar) / running.length;
    this.usedSoFar = used;
    const areSmall = running.every(({ patience }) => patience <= PATIENCE_OF_A_SMALL_JOB);
    const growth = MOST_GROWTH + GROWTH_OF_ANOTHER * (running.length - 1);
    for (const { job, beats, patience } of running) {
      job.silence = beats === job.beats ? job.silence + share : 0;
      if (beats !== job.beats || !areSmall) job.bytes = bytes;
      job.beats = beats;
      if (bytes - job.bytes > growth) job.onStall('filled the memory and made no progress');
      if (job.silence <= patience) continue;
      this.slowness ??= measureSlowness();
      if (job.silence > patience * this.slowness) job.onStall('made no progress');
    }
  }
}

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** What the yardstick takes on the machines for which the patience is meant, or a little more. */
const YARDSTICK_MILLISECONDS = 1;

/** How many times slower this machine is. The best of many tries was not made to wait. */
function measureSlowness(): number {
  const tries = Array.from({ length: 40 }, () => {
    const start = performance.now();
    const remainders = new Int32Array(1024);
    for (let i = 0; i < 300_000; i++) remainders[i & 1023] += i % 7;
    return performance.now() - start;
  });
  return Math.max(1, Math.min(...tries) / YARDSTICK_MILLISECONDS);
}
