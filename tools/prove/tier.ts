/** The formal tier: Coq proves the claims for every graph, and judges runs of our own code. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defaultWorkers } from '../../exhaustive/pool';
import { DEFAULT_SEED } from '../runner/defaults';
import { compareRuns, compareWitnesses, type Compared } from './compare';
import { compile, layOut, withImports } from './compile';
import { Coq, inOneLine, Unfinished } from './coq';
import { locate } from './inspect';
import { compileFaults, prove } from './prove';
import type { FormalResult, ProvedTheorem } from './result';
import { readSources, shippedSources } from './sources';
import { owedTheorems, REPLAY_CLAIM, WITNESS_CLAIMS, type Owed } from './theorems';

export interface FormalOptions {
  /** How many of Coq's programs run at once. */
  readonly workers?: number;
  /** Stops the run, which is then unfinished. */
  readonly signal?: AbortSignal;
  /** Hears, at the start and after each part, the estimated core-seconds done and in all. */
  readonly onProgress?: (done: number, total: number) => void;
  /**
   * Narrows the run to the theorems of these claims and the files that they need. `coqchk` then
   * takes the standard library on trust, and the replay runs only for `reference-run`.
   */
  readonly claims?: readonly string[];
  /** Chooses the larger graphs of the replay. */
  readonly seed?: number;
  /** The folder of the `.v` files, if not the one that ships with the package. */
  readonly sources?: string;
}

/** Rough costs on one core, for the progress bar. */
const SECONDS = { module: 2, theorem: 0.5, coqchk: 40, coqchkNarrowed: 2, replay: 50 };

/** Compiles afresh in a temporary folder, and removes it. Whatever goes wrong is in the result. */
export async function runFormalTier(options: FormalOptions = {}): Promise<FormalResult> {
  const { workers = defaultWorkers(), signal } = options;
  const faults: string[] = [];
  let folder: string | undefined;
  let coq: Coq | undefined;
  const interrupt = (): void => void coq?.stop();
  signal?.addEventListener('abort', interrupt);
  try {
    signal?.throwIfAborted();
    folder = mkdtempSync(join(tmpdir(), 'tripath-formal-'));
    coq = new Coq(folder, workers);
    const result = await check(coq, options, faults);
    signal?.throwIfAborted();
    return result;
  } catch (error) {
    const cause = signal?.aborted ? 'the formal tier was interrupted' : causeOf(error);
    return { theorems: [], supporting: [], faults, unfinished: [cause] };
  } finally {
    signal?.removeEventListener('abort', interrupt);
    await coq?.stop();
    if (folder !== undefined) rmSync(folder, { recursive: true, force: true });
  }
}

function causeOf(error: unknown): string {
  if (error instanceof Unfinished) return error.message;
  const message = inOneLine(error instanceof Error ? error.message : String(error));
  return `the formal tier was cut short by an error (${message})`;
}

/** Adds each fault to `faults` as it is found, so that a run that is cut short keeps them. */
async function check(coq: Coq, options: FormalOptions, faults: string[]): Promise<FormalResult> {
  const { claims, seed = DEFAULT_SEED } = options;
  const version = /version (\S+)/.exec((await coq.run('coqc', ['--version'])).stdout)?.[1];
  const sources = readSources(options.sources ?? shippedSources());
  const owed = owedTheorems(claims);
  const found = owed.map(({ name }) => locate(sources, name));
  const theorems = found.filter((theorem) => typeof theorem !== 'string');
  faults.push(...found.filter((fault) => typeof fault === 'string'));

  const imports = await layOut(coq, sources);
  const needed = theorems.flatMap(({ provedIn, statedIn }) => [provedIn, statedIn]);
  const wanted = withImports(claims ? needed : sources.keys(), imports);
  const isChosen = (id: string): boolean => claims?.includes(id) ?? true;
  const seconds = {
    compile: wanted.size * SECONDS.module,
    prove: theorems.length * SECONDS.theorem + (claims ? SECONDS.coqchkNarrowed : SECONDS.coqchk),
    replay: isChosen(REPLAY_CLAIM) ? SECONDS.replay : 0,
  };
  const advance = progressOf(seconds.compile + seconds.prove + seconds.replay, options.onProgress);

  const compiled = await compile(coq, { sources, imports }, wanted, () => advance(SECONDS.module));
  faults.push(...compileFaults(compiled, imports, theorems));

  const skipped: Compared = {};
  const [proof, witnesses, runs] = await Promise.all([
    prove(coq, compiled, theorems, claims === undefined).finally(() => advance(seconds.prove)),
    WITNESS_CLAIMS.some(isChosen) ? compareWitnesses(coq, compiled) : skipped,
    isChosen(REPLAY_CLAIM)
      ? compareRuns(coq, compiled, seed, (share) => advance(share * seconds.replay))
      : skipped,
  ]);
  faults.push(...[proof, witnesses, runs].flatMap((part) => part.faults ?? []));
  const unfinished = [witnesses, runs].flatMap((part) => part.unfinished ?? []);
  return { coq: version, ...listed(owed, proof.proved), replay: runs.replay, faults, unfinished };
}

/** Reports 0 of `total`, and returns the function that reports more. */
function progressOf(
  total: number,
  onProgress: FormalOptions['onProgress'],
): (more: number) => void {
  let done = 0;
  onProgress?.(done, total);
  return (more) => onProgress?.((done = Math.min(done + more, total)), total);
}

function listed(
  owed: readonly Owed[],
  proved: readonly ProvedTheorem[],
): Pick<FormalResult, 'theorems' | 'supporting'> {
  const all = owed.flatMap((theorem) =>
    proved.filter(({ name }) => name === theorem.name).map((proof) => ({ ...theorem, ...proof })),
  );
  return {
    theorems: all.filter((theorem) => 'claim' in theorem),
    supporting: all.filter((theorem) => 'description' in theorem),
  };
}
