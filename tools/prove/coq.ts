/** Runs Coq's programs in a scratch folder, a few at a time. */
import { spawn } from 'node:child_process';
import { setMaxListeners } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LIBRARY } from './sources';

export const HOW_TO_INSTALL =
  'the formal tier needs Coq: sudo apt-get install --no-install-recommends coq';

/** Far beyond what any step takes, so that only a proof that loops meets it. */
const MOST_MINUTES = 20;

/** The tier could not go on. This says nothing against the proofs. */
export class Unfinished extends Error {}

/** How a program ended that was not killed. */
export interface Ended {
  readonly succeeded: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

type Tool = 'coqc' | 'coqdep' | 'coqchk' | 'coqtop';

export class Coq {
  private running = 0;
  private readonly waiting: (() => void)[] = [];
  private readonly unsettled = new Set<Promise<unknown>>();
  private readonly stopper = new AbortController();

  constructor(
    private readonly folder: string,
    private readonly workers: number,
  ) {
    setMaxListeners(0, this.stopped);
  }

  /** Fires when `stop` is called. */
  get stopped(): AbortSignal {
    return this.stopper.signal;
  }

  write(file: string, text: string): void {
    writeFileSync(join(this.folder, file), text);
  }

  /** A file that Coq has written, or undefined if it has not. */
  read(file: string): string | undefined {
    try {
      return readFileSync(join(this.folder, file), 'utf8');
    } catch {
      return undefined;
    }
  }

  /** Runs a tool with our library on its load path, in its turn. Throws `Unfinished` if it dies. */
  async run(tool: Tool, args: readonly string[], input = ''): Promise<Ended> {
    if (this.running < this.workers) this.running++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    const ending = this.start(tool, args, input);
    this.unsettled.add(ending);
    try {
      return await ending;
    } finally {
      this.unsettled.delete(ending);
      const next = this.waiting.shift();
      if (next === undefined) this.running--;
      else next();
    }
  }

  /** Kills what is running, starts nothing more, and waits until the folder is left alone. */
  async stop(): Promise<void> {
    this.stopper.abort();
    await Promise.allSettled(this.unsettled);
  }

  private start(tool: Tool, args: readonly string[], input: string): Promise<Ended> {
    return new Promise((resolve, reject) => {
      const signal = this.stopped;
      if (signal.aborted) throw new Unfinished('interrupted');
      const child = spawn(tool, ['-Q', '.', LIBRARY, ...args], {
        cwd: this.folder,
        env: process.env,
      });
      const kill = (): boolean => child.kill('SIGKILL');
      const timer = setTimeout(kill, MOST_MINUTES * 60_000);
      signal.addEventListener('abort', kill);
      let [stdout, stderr] = ['', ''];
      child.stdout.setEncoding('utf8').on('data', (text: string) => (stdout += text));
      child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text));
      // A tool that ends without reading its input is judged by what it printed.
      child.stdin.on('error', () => undefined).end(input);
      child.on('error', ({ code }: NodeJS.ErrnoException) => {
        const cause = `${tool} could not be started (${code})`;
        reject(new Unfinished(code === 'ENOENT' ? HOW_TO_INSTALL : cause));
      });
      child.on('close', (status, killedBy) => {
        clearTimeout(timer);
        signal.removeEventListener('abort', kill);
        if (killedBy === null) return resolve({ succeeded: status === 0, stdout, stderr });
        const what = [tool, ...args.filter((arg) => tool === 'coqc' && arg.endsWith('.v'))];
        const how = child.killed ? `gave no answer in ${MOST_MINUTES} minutes` : 'was killed';
        reject(new Unfinished(`${what.join(' ')} ${how} (${killedBy})`));
      });
    });
  }
}

/** Coq's words on one line of modest length, for a fault. */
export function inOneLine(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim() || 'it printed nothing';
  return line.length <= 300 ? line : `${line.slice(0, 100)} … ${line.slice(-197)}`;
}
