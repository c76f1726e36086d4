/**
 * Has the proof assistant Coq check some theorems, which are given by name. Both `tripath verify`
 * and `tripath certify --formal` use this file.
 *
 * It finds the module (the `.v` file) that states each theorem and the module that proves it. It
 * compares the digest, or hash, of the statement files with the stored digest, which is called the
 * *pin*, so that a changed statement is noticed. It then compiles the modules that are needed, and
 * *confirms* that each theorem proves exactly its statement and assumes nothing. A statement that
 * Coq's simple automation can prove is *trivially true*. It is probably misstated, so confirming
 * rejects it too.
 */
import { compile, compileFaults } from './compile';
import { confirm, type Confirmed } from './confirm';
import type { Coq } from './coq';
import { locate } from './declarations';
import { checkPin, statementsDigest } from './pin';
import { readSources, shippedSources, type Sources } from './sources';

export interface ProofRequest {
  /** Each NAME must be a theorem in some module, and `NAME_statement` in a `*Statements` module. */
  readonly theorems: readonly string[];
  /**
   * Modules that the caller wrote for this run. The pin does not cover them, and their statements
   * are allowed to be trivially true.
   */
  readonly generated?: Sources;
  /**
   * Modules to compile although no theorem needs them. With `all`, every module is compiled, and
   * Coq's separate checker, `coqchk`, also checks the standard library.
   */
  readonly modules?: readonly string[] | 'all';
  /** The folder of the `.v` files and their pin, if not the one that ships with the package. */
  readonly folder?: string;
  /** Called after each module, with 1 divided by the number of modules to compile. */
  readonly onProgress?: (share: number) => void;
}

/** The state after compiling. No theorem counts as proved until `confirm` returns it. */
export interface CompiledProofs {
  /** The digest of the statement files. */
  readonly digest: string;
  /** The modules that compiled. */
  readonly modules: ReadonlySet<string>;
  /** One line for each problem so far: a wrong pin, a missing theorem, or a rejected file. */
  readonly faults: readonly string[];
  /** Returns the theorems that are proved, and any further faults. */
  readonly confirm: () => Promise<Confirmed>;
}

/** Compiles the requested theorems. The caller may use the compiled modules while it confirms. */
export async function compileProofs(coq: Coq, request: ProofRequest): Promise<CompiledProofs> {
  const { generated = new Map(), modules: extra = [], folder = shippedSources() } = request;
  const shipped = readSources(folder);
  const digest = statementsDigest(shipped);
  const pinFault = checkPin(folder, digest);
  // The shipped modules come last, so that a generated one cannot replace a pinned one.
  const sources = new Map<string, string>([...generated, ...shipped]);

  const found = request.theorems.map((name) => locate(sources, name));
  const theorems = found.filter((theorem) => typeof theorem !== 'string');
  const needed = theorems.flatMap(({ provedIn, statedIn }) => [provedIn, statedIn]);
  const wanted = extra === 'all' ? sources.keys() : [...needed, ...extra];
  const compiled = await compile(coq, sources, wanted, request.onProgress);

  const options = { withLibrary: extra === 'all', generated: [...generated.keys()] };
  return {
    digest,
    modules: compiled.modules,
    faults: [
      ...[pinFault, ...found].filter((fault) => typeof fault === 'string'),
      ...compileFaults(compiled, sources, theorems),
    ],
    async confirm() {
      const { proved, faults } = await confirm(coq, compiled.modules, theorems, options);
      return { proved: pinFault === undefined ? proved : [], faults };
    },
  };
}
