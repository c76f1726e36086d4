/**
 * Runs the program under test as a child process, without a shell. The program is somebody else's
 * solver, which reads one graph per line and prints one answer per line. It may crash, hang, print
 * without end or start other processes, so every wait has a time limit, every buffer has a size
 * limit, and all its processes are killed when a run ends.
 */
import { spawn, type ChildProcessWithoutNullStreams as Process } from 'node:child_process';
import { once } from 'node:events';
import { excerpt, ProgramError, type Program } from './program';
import { InputError } from '../../src/input-error';
import { killTree } from './process-tree';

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
 * Wraps a command as a `Program`. The process starts when the caller asks for the first line. Once
 * `interrupt` is aborted, every run of the program throws `interrupt.reason`.
 */
export function programOf(command: readonly string[], interrupt: AbortSignal): Program {
  return async function* (graphs, timeout, onStderr) {
    interrupt.throwIfAborted();
    const child = await start(command);
    const stop = killWhenDone(child);
    try {
      child.stderr.setEncoding('utf8').on('data', onStderr);
      // A program may stop reading early. Only its answers matter, so write errors are ignored.
      child.stdin.on('error', () => undefined).end(`${graphs.join('\n')}\n`);
      const output = outputOf(child);
      // The limit applies to each wait, so the time that the caller spends on a line is not
      // counted.
      for (;;) {
        const lines = await withTimeout(output.next(), timeout, interrupt);
        if (lines.done) return;
        yield* lines.value;
      }
    } finally {
      stop();
    }
  };
}

/**
 * Yields the lines of standard output in groups as they arrive, and then checks the exit status.
 */
async function* outputOf(child: Process): AsyncGenerator<string[]> {
  const closed = new Promise((resolve) => child.once('close', resolve));
  const splitter = new LineSplitter();
  for await (const chunk of child.stdout.setEncoding('utf8')) {
    const lines = splitter.add(chunk);
    if (lines.length > 0) yield lines;
  }
  // This empty group gives the wait for the exit a time limit of its own.
  yield [];
  await closed;
  // A crash may cut the last line short, so the crash is reported before that line is read.
  if (child.signalCode !== null) throw new ProgramError(`was ended by ${child.signalCode}`);
  if (child.exitCode !== 0) throw new ProgramError(`exited with status ${child.exitCode}`);
  // The last line may lack its line end.
  yield splitter.add('\n');
}

/** Waits for `awaited`, but throws if the seconds pass or `interrupt` is aborted first. */
function withTimeout<T>(awaited: Promise<T>, seconds: number, interrupt: AbortSignal): Promise<T> {
  const message = `neither printed a line nor ended within ${seconds} s (see --timeout)`;
  let timer: NodeJS.Timeout;
  let onAbort: () => void;
  return new Promise<T>((resolve, reject) => {
    awaited.then(resolve, reject);
    const delay = Math.min(1000 * seconds, LONGEST_TIMER);
    timer = setTimeout(() => reject(new ProgramError(message, 'timeout')), delay);
    onAbort = () => reject(interrupt.reason);
    interrupt.addEventListener('abort', onAbort);
    interrupt.throwIfAborted();
  }).finally(() => {
    clearTimeout(timer);
    interrupt.removeEventListener('abort', onAbort);
  });
}

/**
 * Starts the command as the leader of a new POSIX session, so that its descendants can be found.
 */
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
