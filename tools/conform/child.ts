/**
 * Runs the program under test as a child process, without a shell. The program is somebody else's
 * solver, which reads one graph per line and prints one answer per line. It may crash, hang, print
 * without end or start other processes, so every wait has a time limit, every buffer has a size
 * limit, and all its processes are killed when a run ends.
 */
import { spawn, type ChildProcessWithoutNullStreams as Process } from 'node:child_process';
import { once } from 'node:events';
import { excerpt, ProgramError, type Program, type ProgramRun } from './program';
import { InputError } from '../../src/input-error';
import { killTree } from './process-tree';

/** How many characters are kept, from the end, of a program's standard error. */
const KEPT_STDERR = 2000;

/** A longer line of output is an error. The largest graph that is sent needs far less. */
const LONGEST_LINE = 1_000_000;

/** After a program has exited, the processes that it started get this long to finish writing. */
const GRACE_MILLISECONDS = 1000;

/** Node fires a timer at once if its delay is longer than this many milliseconds. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** The message for each common error code with which starting a process fails. */
const WHY_NOT_STARTED: Record<string, string> = {
  ENOENT:
    'no such program, or no such interpreter (no shell is used, so do not quote the whole command)',
  EACCES: 'it is not executable',
};

/**
 * Wraps a command as a `Program`. Once `interrupt` is aborted, every run of the program throws
 * `interrupt.reason`.
 */
export function programOf(command: readonly string[], interrupt: AbortSignal): Program {
  return (graphs, timeout) => new ChildRun(command, graphs, timeout, interrupt);
}

/** One start of the program. The process starts when the caller begins to iterate `lines`. */
class ChildRun implements ProgramRun {
  readonly lines: AsyncIterable<string>;
  private stderrTail = '';

  constructor(
    command: readonly string[],
    graphs: readonly string[],
    private readonly timeout: number,
    private readonly interrupt: AbortSignal,
  ) {
    this.lines = this.run(command, graphs);
  }

  stderr(): string {
    return this.stderrTail;
  }

  private async *run(
    command: readonly string[],
    graphs: readonly string[],
  ): AsyncGenerator<string> {
    this.interrupt.throwIfAborted();
    const child = await start(command);
    const stop = killWhenDone(child);
    try {
      child.stderr.setEncoding('utf8').on('data', (chunk: string) => {
        this.stderrTail = (this.stderrTail + chunk).slice(-KEPT_STDERR);
      });
      // A program may stop reading early. It is judged by its answers, so write errors are ignored.
      child.stdin.on('error', () => undefined).end(`${graphs.join('\n')}\n`);
      yield* this.read(child);
    } finally {
      stop();
    }
  }

  private async *read(child: Process): AsyncGenerator<string> {
    const closed = new Promise((resolve) => child.once('close', resolve));
    const chunks: AsyncIterator<string> = child.stdout.setEncoding('utf8')[Symbol.asyncIterator]();
    const splitter = new LineSplitter();
    const nextLines = async (): Promise<string[] | undefined> => {
      for (let chunk = await chunks.next(); !chunk.done; chunk = await chunks.next()) {
        const lines = splitter.add(chunk.value);
        if (lines.length > 0) return lines;
      }
      return undefined;
    };
    for (let lines; (lines = await this.withTimeout(nextLines()));) yield* lines;
    await this.withTimeout(closed);
    // A crash may cut the last line short, so the crash is reported before that line is read.
    if (child.signalCode !== null) throw new ProgramError(`was ended by ${child.signalCode}`);
    if (child.exitCode !== 0) throw new ProgramError(`exited with status ${child.exitCode}`);
    // The last line may lack its line end.
    yield* splitter.add('\n');
  }

  /** Applies the time limit to one wait, so the time that we spend on judging does not count. */
  private withTimeout<Result>(awaited: Promise<Result>): Promise<Result> {
    const { timeout, interrupt } = this;
    const message = `neither printed a line nor ended within ${timeout} s (see --timeout)`;
    let timer: NodeJS.Timeout;
    let onAbort: () => void;
    return new Promise<Result>((resolve, reject) => {
      awaited.then(resolve, reject);
      const delay = Math.min(1000 * timeout, LONGEST_TIMER);
      timer = setTimeout(() => reject(new ProgramError(message, 'timeout')), delay);
      interrupt.addEventListener('abort', (onAbort = () => reject(interrupt.reason)));
      interrupt.throwIfAborted();
    }).finally(() => {
      clearTimeout(timer);
      interrupt.removeEventListener('abort', onAbort);
    });
  }
}

/** Starts the command as the leader of a new session, so that its descendants can be found. */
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

/**
 * Arranges for the child's processes to be killed shortly after it exits, or when this process
 * exits. Returns a function that kills them at once.
 */
function killWhenDone(child: Process): () => void {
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

/** Cuts a program's output into lines, in bounded memory. Blank lines are dropped. */
class LineSplitter {
  private unfinished = '';

  /** Returns the lines that this chunk completes. */
  add(chunk: string): string[] {
    if (this.unfinished.length > LONGEST_LINE) {
      const length = `over ${LONGEST_LINE} characters`;
      throw new ProgramError(`printed a line of ${length}: ${excerpt(this.unfinished)}`);
    }
    const lines = chunk.split('\n');
    lines[0] = this.unfinished + lines[0];
    this.unfinished = lines.pop() ?? '';
    return lines.map((line) => line.trim()).filter((line) => line !== '');
  }
}
