/**
 * This folder runs the proof assistant Coq on the proofs in `properties/coq`. This file is the
 * *formal tier*, the part of `tripath verify` that uses Coq. That command checks the project's
 * *claims*, which are mathematical statements about its algorithms. The tier has Coq prove a
 * theorem for each claim (`theorems.ts`, `prove.ts`), and then compares Coq's definitions with our
 * TypeScript on examples (`replay/`).
 *
 * What must stay true: a theorem is listed only if, in this very run, the files that state the
 * theorems matched their stored hash (`pin.ts`), and both the compiler `coqc` and the separate
 * checker `coqchk` accepted a proof of exactly its statement with no assumption. Anything wrong
 * with the proofs is a fault. Anything that keeps Coq from running makes the tier unfinished
 * instead, which is neither a pass nor a failure.
 */
import { inOneLine, Unfinished, withCoq, type Coq, type CoqOptions } from './coq';
import { EvaluationError } from './evaluate';
import { compileProofs } from './prove';
import type { Comparison, ComparisonResult } from './replay/comparison';
import { replayOfApprox } from './replay/replay';
import { tokenShares } from './replay/token-shares';
import { replayOfTrades } from './replay/trades';
import { tightWitnesses } from './replay/witnesses';
import type { FormalResult } from './result';
import { requiredTheorems } from './theorems';

/**
 * The comparisons of Coq with our TypeScript. The main algorithm, APPROX, partitions a graph's
 * vertices into short paths, and returns at most 13/9 times the fewest possible paths.
 */
const COMPARISONS = [
  // Coq's proof that APPROX can reach the ratio 13/9 names graphs and outputs on them. Our code
  // must find the same outputs.
  tightWitnesses,
  // The proof of the ratio gives each two-vertex path of an output one unit of cost, a token, and
  // divides it among the paths of an optimal partition. Coq and our code must divide it alike.
  tokenShares,
  // Coq must accept recorded runs of APPROX, and reject those of deliberately faulty solvers.
  replayOfApprox,
  // Coq must accept recorded trades, which improve an output by replacing a few paths by fewer.
  replayOfTrades,
];

export interface FormalOptions extends CoqOptions {
  /**
   * Called at the start and after each part, with the estimated seconds of the finished parts and
   * of all parts.
   */
  readonly onProgress?: (done: number, total: number) => void;
  /**
   * Narrows the run to the theorems and comparisons of these claims, and the files that they need.
   * `coqchk` then leaves out the standard library. The hash of the statements is checked all the
   * same.
   */
  readonly claims?: readonly string[];
  /** Chooses the random graphs of the comparisons. */
  readonly seed: number;
  /**
   * Makes the examples for a comparison, by calling the default export of a JavaScript file with
   * the seed. It throws if that call fails. `tripath verify` passes a function that does so in a
   * thread, so that a solver that loops can be stopped.
   */
  readonly runModule: (file: string, seed: number, signal: AbortSignal) => Promise<unknown>;
  /** The folder of the `.v` files, if not the one that ships with the package. */
  readonly sources?: string;
}

/**
 * The rough cost on one core of compiling the proofs and of confirming that they prove their
 * statements, for the progress bar.
 */
const SECONDS = { compile: 90, confirm: 80 };

/** Runs the tier. It never throws: whatever goes wrong is described in the result. */
export async function runFormalTier(options: FormalOptions): Promise<FormalResult> {
  const faults: string[] = [];
  try {
    return await withCoq(options, (coq) => proveAndCompare(coq, options, faults));
  } catch (error) {
    const cause = options.signal?.aborted ? 'the formal tier was interrupted' : causeOf(error);
    return { theorems: [], supporting: [], faults, unfinished: [cause] };
  }
}

function causeOf(error: unknown): string {
  if (error instanceof Unfinished) return error.message;
  const message = inOneLine(error instanceof Error ? error.message : String(error));
  return `the formal tier was cut short by an error (${message})`;
}

/** Adds to `faults` as it goes, so that a run that is cut short still reports what it found. */
async function proveAndCompare(
  coq: Coq,
  { claims, seed, sources, onProgress, runModule }: FormalOptions,
  faults: string[],
): Promise<FormalResult> {
  const required = requiredTheorems(claims);
  const comparisons = COMPARISONS.filter(
    ({ neededBy }) => claims === undefined || claims.some((id) => neededBy.includes(id)),
  );
  const comparisonSeconds = comparisons.reduce((sum, each) => sum + each.estimatedSeconds, 0);
  const total = SECONDS.compile + SECONDS.confirm + comparisonSeconds;
  let done = 0;
  const advance = (seconds: number): void => {
    done = Math.min(done + seconds, total);
    onProgress?.(done, total);
  };
  advance(0);

  // In Coq, a module is one `.v` file.
  const compiled = await compileProofs(coq, {
    theorems: required.map(({ name }) => name),
    modules: claims === undefined ? 'all' : comparisons.flatMap(({ modules }) => modules),
    folder: sources,
    onProgress: (share) => advance(share * SECONDS.compile),
  });
  faults.push(...compiled.faults);

  const generate = <Examples>(file: string): Promise<Examples> =>
    runModule(file, seed, coq.stopped) as Promise<Examples>;
  // A comparison that cannot be made prevents a pass, but the theorems still count as proved.
  const unfinished: string[] = [];
  const compare = async (comparison: Comparison): Promise<ComparisonResult> => {
    const { name, modules, estimatedSeconds: seconds, run } = comparison;
    const missing = modules.find((coqModule) => !compiled.modules.has(coqModule));
    if (missing !== undefined) return { faults: [`${name} cannot be done without ${missing}.v`] };
    try {
      return await run({ coq, generate, onProgress: (share) => advance(share * seconds) });
    } catch (error) {
      if (error instanceof EvaluationError) {
        return { faults: [`${name} fails in Coq: ${error.message}`] };
      }
      unfinished.push(causeOf(error));
      return { faults: [] };
    }
  };
  const [confirmed, ...compared] = await Promise.all([
    // A file can compile although its theorem is not the required one. `confirm` checks that each
    // theorem proves exactly its statement and assumes nothing, and then runs `coqchk`.
    compiled.confirm().finally(() => advance(SECONDS.confirm)),
    ...comparisons.map(compare),
  ]);
  faults.push(...[confirmed, ...compared].flatMap((part) => part.faults));
  advance(total);

  const proved = required.flatMap((theorem) =>
    confirmed.proved
      .filter(({ name }) => name === theorem.name)
      .map((proof) => ({ ...theorem, ...proof })),
  );
  const agreed = compared.filter((each) => each.faults.length === 0);
  return {
    coq: coq.version,
    statementsDigest: compiled.digest,
    // A required theorem either proves a claim, or is a supporting theorem, such as the soundness
    // of a checker, which has a description in place of a claim.
    theorems: proved.filter((theorem) => 'claim' in theorem),
    supporting: proved.filter((theorem) => 'description' in theorem),
    // Only `replayOfApprox` returns `replay`, which counts the runs that Coq accepted and rejected.
    replay: compared.find(({ replay }) => replay !== undefined)?.replay,
    comparisons: agreed.flatMap(({ summary }) => summary ?? []),
    faults,
    unfinished,
  };
}
