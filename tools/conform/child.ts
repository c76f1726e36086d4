/** The program under test as a child process, started without a shell. */
import { spawn, type ChildProcessWithoutNullStreams as Process } from 'node:child_process';
import { once } from 'node:events';
import { Breakdown, type Program, type Session } from './program';
import { InputError } from '../../src/input-error';
import { ReplyLines } from './lines';
import { killTree } from './process-tree';

/** How many characters are kept, from the end, of a program's standard error. */
const KEPT_STDERR = 2000;

/** Once a program has ended, what it started gets this long to pass on its output. */
const GRACE_MILLISECONDS = 1000;

/** A timer set for longer would fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

const WHY_NOT_STARTED: Record<string, string> = {
  ENOENT: 'no such program, or no such interpreter (no shell is used, so give each word apart)',
  EACCES: 'it is not executable',
};

/** The program that a command starts. Once `interrupt` is aborted, its sessions throw the reason. */
export function programOf(command: readonly string[], interrupt: AbortSignal): Program {
  return (graphs, timeout) => new ChildSession(command, graphs, timeout, interrupt);
}

class ChildSession implements Session {
  readonly lines: AsyncIterable<string>;
  private stderrTail = '';

  constructor(
    command: readonly string[],
    graphs: readonly string[],
    private readonly timeout: number,
    private readonly interrupt: AbortSignal,
  ) {
    this.lines = this.converse(command, graphs);
  }

  stderr(): string {
    return this.stderrTail;
  }

  private async *converse(
    command: readonly string[],
    graphs: readonly string[],
  ): AsyncGenerator<string> {
    this.interrupt.throwIfAborted();
    const child = await start(command);
    const stop = supervise(child);
    try {
      child.stderr.setEncoding('utf8').on('data', (chunk: string) => {
        this.stderrTail = (this.stderrTail + chunk).slice(-KEPT_STDERR);
      });
      // A program that stops reading is judged by its answers. The write does not wait for it.
      child.stdin.on('error', () => undefined).end(`${graphs.join('\n')}\n`);
      yield* this.read(child);
    } finally {
      stop();
    }
  }

  private async *read(child: Process): AsyncGenerator<string> {
    const closed = new Promise((resolve) => child.once('close', resolve));
    const chunks: AsyncIterator<string> = child.stdout.setEncoding('utf8')[Symbol.asyncIterator]();
    const splitter = new ReplyLines();
    const nextLines = async (): Promise<string[] | undefined> => {
      for (let chunk = await chunks.next(); !chunk.done; chunk = await chunks.next()) {
        const lines = splitter.add(chunk.value);
        if (lines.length > 0) return lines;
      }
      return undefined;
    };
    for (let lines; (lines = await this.inTime(nextLines()));) yield* lines;
    await this.inTime(closed);
    // A crash may cut the last line short, so the crash is reported before that line is read.
    if (child.signalCode !== null) throw new Breakdown(`was ended by ${child.signalCode}`);
    if (child.exitCode !== 0) throw new Breakdown(`exited with status ${child.exitCode}`);
    yield* splitter.finish();
  }

  /** The clock runs only while we wait, so the time that judging takes is not the program's. */
  private inTime<Result>(awaited: Promise<Result>): Promise<Result> {
    const { timeout, interrupt } = this;
    const silence = `neither printed a line nor ended within ${timeout} s (see --timeout)`;
    let timer: NodeJS.Timeout;
    let onAbort: () => void;
    return new Promise<Result>((resolve, reject) => {
      awaited.then(resolve, reject);
      const delay = Math.min(1000 * timeout, LONGEST_TIMER);
      timer = setTimeout(() => reject(new Breakdown(silence, 'timeout')), delay);
      interrupt.addEventListener('abort', (onAbort = () => reject(interrupt.reason)));
      interrupt.throwIfAborted();
    }).finally(() => {
      clearTimeout(timer);
      interrupt.removeEventListener('abort', onAbort);
    });
  }
}

/** Starts the command as the leader of a new session, by which its descendants are known. */
async function start([file, ...words]: readonly string[]): Promise<Process> {
  try {
    const child = spawn(file, words, { detached: true, windowsHide: true });
    await once(child, 'spawn');
    return child;
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const why = WHY_NOT_STARTED[code] ?? message;
    throw new InputError(`${JSON.stringify(file)} cannot be started: ${why}`);
  }
}

/** Sees to it that nothing of the child outlives it for long, or us. Returns the way to end it now. */
function supervise(child: Process): () => void {
  let grace: NodeJS.Timeout | undefined;
  const kill = (): void => {
    killTree(child.pid as number);
    child.kill('SIGKILL'); // Windows has no process groups.
  };
  const onExit = (): void => void (grace = setTimeout(kill, GRACE_MILLISECONDS));
  child.once('exit', onExit);
  process.once('exit', kill);
  return () => {
    kill();
    clearTimeout(grace);
    child.off('exit', onExit);
    process.off('exit', kill);
    for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
  };
}
