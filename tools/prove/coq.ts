/**
 * Finds an installation of the proof assistant Coq and runs its programs in a temporary folder, a
 * few at a time. From version 9, Coq is called Rocq, and may be installed with `rocq` as its only
 * command.
 */
import { spawn } from 'node:child_process';
import { setMaxListeners } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defaultWorkers } from '../../exhaustive/pool';
import { LIBRARY } from './sources';

/** Coq is missing, was interrupted, or died. This does not mean that a proof is wrong. */
export class Unfinished extends Error {}

class NotInstalled extends Unfinished {}

export interface CoqOptions {
  /** How many of Coq's programs may run at once. */
  readonly workers?: number;
  /** Kills the programs that are running. The work is then unfinished. */
  readonly signal?: AbortSignal;
}

/** The outcome of a program that ended by itself. */
export interface ProgramResult {
  readonly succeeded: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

/** The command lines that compile a file and that check compiled files, under either name. */
const COQ_COMMANDS = { compile: ['coqc'], check: ['coqchk'] };
const ROCQ_COMMANDS = { compile: ['rocq', 'compile'], check: ['rocq', 'check'] };

/** These flags give our modules in the current folder names such as `Tripath.Statements`. */
const OUR_MODULES = ['-Q', '.', LIBRARY];

/** No step takes nearly this long, so only a proof that loops reaches the limit. */
const TIME_LIMIT_MINUTES = 20;

/**
 * How Coq's programs report that they lack stack or memory, which does not mean that a proof is
 * wrong.
 */
const OUT_OF_MEMORY = /^(?:Fatal )?Error:\s*(?:exception )?(?:stack.overflow|out.of.memory)/im;

/**
 * Calls `work` with a working Coq in a new temporary folder, and removes the folder afterwards.
 * Throws `Unfinished` if Coq or its standard library is missing, if one of its programs is
 * killed, or if the signal fires.
 */
export async function withCoq<Result>(
  { workers = defaultWorkers(), signal }: CoqOptions,
  work: (coq: Coq) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'tripath-formal-'));
  const coq = new Coq(folder, workers);
  const interrupt = (): void => void coq.stop();
  signal?.addEventListener('abort', interrupt);
  try {
    signal?.throwIfAborted();
    await coq.probe();
    const result = await work(coq);
    signal?.throwIfAborted();
    return result;
  } catch (error) {
    throw signal?.aborted ? new Unfinished('Coq was interrupted') : error;
  } finally {
    signal?.removeEventListener('abort', interrupt);
    await coq.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Coq's programs, and the folder in which they work. `withCoq` makes one. */
export class Coq {
  /** The version that `probe` found, such as "8.16.1". */
  version?: string;
  private commands = COQ_COMMANDS;
  /** For each program that is running, a promise that resolves when it has ended in any way. */
  private readonly running = new Set<Promise<void>>();
  private readonly stopper = new AbortController();
  /** Fires when `stop` is called. */
  readonly stopped: AbortSignal = this.stopper.signal;

  constructor(
    private readonly folder: string,
    private readonly workers: number,
  ) {
    setMaxListeners(0, this.stopped);
  }

  /**
   * Chooses between `coqc` and `rocq`, and checks that the standard library loads. Some packages
   * of Coq come without it, and every proof would then seem to be broken.
   */
  async probe(): Promise<void> {
    const { stdout } = await this.run(['coqc', '--version']).catch((error: unknown) => {
      if (!(error instanceof NotInstalled)) throw error;
      this.commands = ROCQ_COMMANDS;
      return this.run(['rocq', '--version']);
    });
    this.version = /version (\S+)/.exec(stdout)?.[1];
    const { succeeded, stderr } = await this.compile('probe', 'From Coq Require List.');
    if (succeeded) return;
    const hint = installHint(this.commands === ROCQ_COMMANDS ? 'opam' : platform());
    throw new Unfinished(`Coq cannot load its standard library (${inOneLine(stderr)}). ${hint}`);
  }

  /**
   * Writes the text to the file of this module, and compiles it. The flag `-q` ignores the user's
   * start-up file, and `-noglob` leaves out a file of cross-references that we do not need.
   */
  compile(module: string, text: string): Promise<ProgramResult> {
    writeFileSync(join(this.folder, `${module}.v`), text);
    return this.run([...this.commands.compile, ...OUR_MODULES, '-q', '-noglob', `${module}.v`]);
  }

  /** Runs `coqchk`, the separate checker of compiled files. */
  check(args: readonly string[]): Promise<ProgramResult> {
    return this.run([...this.commands.check, ...OUR_MODULES, ...args]);
  }

  /** What the Coq command `Redirect "name" …` printed, or '' if no such command has run. */
  redirected(name: string): string {
    const file = join(this.folder, `${name}.out`);
    return existsSync(file) ? readFileSync(file, 'utf8').replaceAll('\r\n', '\n') : '';
  }

  /** Kills the running programs, refuses to start more, and waits until they have all ended. */
  async stop(): Promise<void> {
    this.stopper.abort();
    await Promise.all(this.running);
  }

  /** Runs a command as soon as fewer than `workers` others are running. */
  private async run(command: readonly string[]): Promise<ProgramResult> {
    while (this.running.size >= this.workers) await Promise.race(this.running);
    const result = this.start(command);
    const ended: Promise<void> = Promise.allSettled([result]).then(() => {
      this.running.delete(ended);
    });
    this.running.add(ended);
    return result;
  }

  /** Starts a program. The promise rejects with `Unfinished` unless the program ends by itself. */
  private start([program, ...args]: readonly string[]): Promise<ProgramResult> {
    return new Promise((resolve, reject) => {
      if (this.stopped.aborted) throw new Unfinished('Coq was interrupted');
      const child = spawn(program, args, { cwd: this.folder, env: process.env });
      const kill = (): boolean => child.kill('SIGKILL');
      const timer = setTimeout(kill, TIME_LIMIT_MINUTES * 60_000);
      this.stopped.addEventListener('abort', kill);
      let [stdout, stderr] = ['', ''];
      child.stdout.setEncoding('utf8').on('data', (text: string) => (stdout += text));
      child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text));
      child.on('error', ({ code }: NodeJS.ErrnoException) => {
        if (code !== 'ENOENT') reject(new Unfinished(`${program} could not be started (${code})`));
        else reject(new NotInstalled(`Coq was not found on the PATH. ${installHint(platform())}`));
      });
      child.on('close', (status, killedBy) => {
        clearTimeout(timer);
        this.stopped.removeEventListener('abort', kill);
        const what = [program, ...args.filter((arg) => arg.endsWith('.v'))].join(' ');
        if (status !== 0 && OUT_OF_MEMORY.test(stdout + stderr)) {
          return reject(new Unfinished(`${what} ran out of stack or memory`));
        }
        if (killedBy === null) return resolve({ succeeded: status === 0, stdout, stderr });
        const how = child.killed ? `gave no answer in ${TIME_LIMIT_MINUTES} minutes` : 'was killed';
        reject(new Unfinished(`${what} ${how} (${killedBy})`));
      });
    });
  }
}

/** How to install Coq together with its standard library, on each platform. */
const INSTALLERS: Readonly<Record<string, string>> = {
  debian: 'sudo apt-get install --no-install-recommends libcoq-stdlib coq',
  darwin: 'brew install rocq',
  win32: 'the Rocq Platform installer, from https://rocq-prover.org/install',
  opam: 'opam install rocq-prover',
};

/**
 * The key for `INSTALLERS`. It is `opam` if that package manager is active, `debian` on Debian and
 * its derivatives, and otherwise Node's name for the platform.
 */
function platform(): string {
  if (process.env.OPAM_SWITCH_PREFIX) return 'opam';
  if (process.platform === 'linux' && existsSync('/etc/debian_version')) return 'debian';
  return process.platform;
}

function installHint(platformName: string): string {
  return `Install it with: ${INSTALLERS[platformName] ?? INSTALLERS.opam}`;
}

/** Shortens what Coq printed to one line of at most 300 characters, for use in a message. */
export function inOneLine(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim() || 'it printed nothing';
  return line.length <= 300 ? line : `${line.slice(0, 100)} … ${line.slice(-197)}`;
}
