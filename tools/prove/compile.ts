/**
 * Compiles modules (`.v` files) of the proof assistant Coq from their text, each one after the
 * modules that it imports. Compiling a module checks its proofs.
 */
import { inOneLine, type Coq } from './coq';
import { declaredNames, type Located } from './declarations';
import { importsOf, withImports, withoutComments, type Sources } from './sources';

/** The outcome of compiling. A module that imports one that failed is in neither collection. */
export interface Compiled {
  /** The modules that compiled, each after its imports. */
  readonly modules: ReadonlySet<string>;
  /** For each module that Coq rejected, a message that says where and why. */
  readonly failures: ReadonlyMap<string, string>;
}

/**
 * Compiles the wanted modules and their imports, and carries on with the rest after a failure.
 * `onProgress` is called after each module, with 1 divided by the number of modules.
 */
export async function compile(
  coq: Coq,
  sources: Sources,
  wanted: Iterable<string>,
  onProgress?: (share: number) => void,
): Promise<Compiled> {
  const importsFirst = [...withImports(sources, wanted)].filter((module) => sources.has(module));
  const modules = new Set<string>();
  const failures = new Map<string, string>();
  const started = new Map<string, Promise<void>>();
  const compileAfterImports = async (module: string): Promise<void> => {
    const imports = importsOf(sources, module);
    if (withImports(sources, imports).has(module)) {
      failures.set(module, `${module}.v imports itself, directly or through others`);
      return;
    }
    await Promise.all(imports.map((name) => started.get(name)));
    if (!imports.every((name) => modules.has(name))) return;
    // `pin.ts` detects changes to the theorems' statements by a hash that ignores comments.
    // Removing the comments here as well ensures that Coq never reads as code some text that the
    // hash ignored.
    const code = withoutComments(sources.get(module) ?? '');
    const { succeeded, stderr } = await coq.compile(module, code);
    if (succeeded) modules.add(module);
    else failures.set(module, describeFailure(module, code, stderr));
    onProgress?.(1 / importsFirst.length);
  };
  for (const module of importsFirst) started.set(module, compileAfterImports(module));
  await Promise.all(started.values());
  return { modules, failures };
}

/**
 * Names the lemma or theorem at which the compiler `coqc` stopped. Warnings may come before the
 * error.
 */
export function describeFailure(module: string, text: string, stderr: string): string {
  // An error is a line `File "./A.v", line 12, characters 3-9:` followed by `Error: REASON`.
  const error = /(?:^File .*, line (\d+),.*\n)?^Error:([^]*)/m.exec(stderr);
  const reason = inOneLine(error?.[2] ?? stderr);
  if (error?.[1] === undefined) return `Coq rejects ${module}.v: ${reason}`;
  const textSoFar = text.split('\n').slice(0, Number(error[1])).join('\n');
  const name = declaredNames(textSoFar).at(-1) ?? 'the imports';
  return `Coq rejects ${name} (${module}.v, line ${error[1]}): ${reason}`;
}

/** One message for each module that failed, which names the theorems that depend on it. */
export function compileFaults(
  { failures }: Compiled,
  sources: Sources,
  theorems: readonly Located[],
): string[] {
  return [...failures].sort().map(([module, failure]) => {
    const unproved = theorems
      .filter(({ provedIn, statedIn }) => withImports(sources, [provedIn, statedIn]).has(module))
      .map(({ name }) => name);
    if (unproved.length === 0) return failure;
    return `${unproved.join(', ')} ${unproved.length === 1 ? 'is' : 'are'} not proved: ${failure}`;
  });
}
