/**
 * The watchdog stops a job that keeps computing but makes no progress, such as a solver in an
 * endless loop. Without it `tripath verify` would hang, and would not say on which graph.
 *
 * A thread in a loop cannot answer a message. So each job has a heartbeat: a counter in shared
 * memory, which the job increments whenever it finishes a small step (see
 * `properties/heartbeat.ts`). The main thread reads all the counters every 50 ms. A job whose
 * counter has not changed is silent, and it is stopped when its silence exceeds its patience, the
 * number of seconds that it is allowed to be silent.
 *
 * A plain timeout would stop healthy jobs on a busy or slow machine, so silence is measured
 * differently:
 *
 * - It is counted in processor time. A machine that is overloaded or suspended adds none, and
 *   neither does a job that is still queued. Node reports only the time of the whole process, so
 *   each running job is charged an equal share of it.
 * - The patience is scaled by the speed of the machine, which is measured the first time that a job
 *   runs out of patience.
 * - A job may ask for more patience, for all of its work or for one large graph.
 *
 * A silent job is also stopped if the memory of the process grows too much. Code that waits for
 * ever without computing uses no processor time, and is not detected.
 */
import { HEARTBEAT_BYTES, readHeartbeat } from '../../../properties/heartbeat';

/** The default patience. In a default `verify`, no job is silent for much more than a second. */
export const PATIENCE_SECONDS = 20;

/**
 * A loop that appends to an array crashes the whole process within seconds, when the array passes
 * 900 MB, and a limit on the thread's heap does not prevent that. So a job is stopped if the
 * process grows during its silence by more than `MAX_GROWTH` bytes, plus `GROWTH_PER_OTHER_JOB` for
 * each other running job.
 */
const [MAX_GROWTH, GROWTH_PER_OTHER_JOB] = [750e6, 200e6];
/** A job with more patience than this has a huge graph, so memory is not watched while it runs. */
const PATIENCE_OF_A_SMALL_JOB = 120;

const MILLISECONDS_BETWEEN_POLLS = 50;

interface WatchedJob {
  readonly patience: number;
  readonly onStall: (reason: string) => void;
  /** The value of its counter at the last poll. */
  beats: number;
  /** The processor time, in seconds, that the job has been charged since its last heartbeat. */
  silence: number;
  /** The memory that the process used at that heartbeat, or when the memory test was last off. */
  bytes: number;
}

/** Watches the jobs of one pool, from its construction until `stop` is called. */
export class Watchdog {
  private readonly jobs = new Map<SharedArrayBuffer, WatchedJob>();
  private readonly timer = setInterval(() => this.poll(), MILLISECONDS_BETWEEN_POLLS);
  /** The processor time that the process had used at the last poll. */
  private usedSoFar: number;
  private slowness?: number;

  constructor(private readonly secondsUsed = processorSeconds) {
    this.usedSoFar = secondsUsed();
  }

  /**
   * Starts to watch a job that may be silent for `patience` seconds. Returns its heartbeat memory.
   * If the job stalls, `onStall` is called at every poll, so the caller must end the job and call
   * `release`.
   */
  watch(patience: number, onStall: WatchedJob['onStall']): SharedArrayBuffer {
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

  /** Charges the time since the last poll to the silent jobs, and reports any that has stalled. */
  private poll(): void {
    const running = [...this.jobs]
      .map(([heartbeat, job]) => {
        const { beats, seconds: requestedPatience } = readHeartbeat(heartbeat);
        return { job, beats, patience: Math.max(job.patience, requestedPatience) };
      })
      // A job with no heartbeat yet has not started.
      .filter(({ beats }) => beats !== 0);
    const [used, bytes] = [this.secondsUsed(), process.memoryUsage.rss()];
    const share = (used - this.usedSoFar) / running.length;
    this.usedSoFar = used;
    const watchesMemory = running.every(({ patience }) => patience <= PATIENCE_OF_A_SMALL_JOB);
    const allowedGrowth = MAX_GROWTH + GROWTH_PER_OTHER_JOB * (running.length - 1);
    for (const { job, beats, patience } of running) {
      job.silence = beats === job.beats ? job.silence + share : 0;
      // Growth is measured from `job.bytes`. While any job has a huge graph, resetting it at every
      // poll turns off the memory test for all jobs.
      if (beats !== job.beats || !watchesMemory) job.bytes = bytes;
      job.beats = beats;
      if (bytes - job.bytes > allowedGrowth) job.onStall('filled the memory and made no progress');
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

/** The time, rounded up, of the loop in `measureSlowness` on a machine of normal speed. */
const REFERENCE_MILLISECONDS = 1;

/**
 * How many times slower than normal this machine is, and at least 1. The fastest of many tries is
 * used, because it is the least likely to have been interrupted.
 */
function measureSlowness(): number {
  const tries = Array.from({ length: 40 }, () => {
    const start = performance.now();
    // This arbitrary arithmetic only takes time. Changing it would change the reference time.
    const remainders = new Int32Array(1024);
    for (let i = 0; i < 300_000; i++) remainders[i & 1023] += i % 7;
    return performance.now() - start;
  });
  return Math.max(1, Math.min(...tries) / REFERENCE_MILLISECONDS);
}
