/** Compiles the development from its text, each module once those that it imports are done. */
import { inOneLine, type Coq } from './coq';
import { declarationAt, type Sources } from './sources';

/** The modules that each module imports directly. */
export type Imports = ReadonlyMap<string, readonly string[]>;

/** Copies the sources into Coq's folder, and has `coqdep` say what each imports. */
export async function layOut(coq: Coq, sources: Sources): Promise<Imports> {
  for (const [module, text] of sources) coq.write(`${module}.v`, text);
  const { stdout } = await coq.run('coqdep', [...sources.keys()].map(fileOf));
  // Where coqdep fails, the imports are missing here, and coqc then says what is wrong.
  const imports = new Map([...sources.keys()].map((module): [string, string[]] => [module, []]));
  for (const [, module, needs] of stdout.matchAll(/^(\w+)\.vo [^:]*:(.*)$/gm)) {
    const names = Array.from(needs.matchAll(/(\w+)\.vo\b/g), ([, name]) => name);
    imports.set(
      module,
      names.filter((name) => sources.has(name)),
    );
  }
  return imports;
}

function fileOf(module: string): string {
  return `${module}.v`;
}

/** These modules, and all that they import directly or through others. */
export function withImports(modules: Iterable<string>, imports: Imports): Set<string> {
  const all = new Set(modules);
  for (const module of all) for (const name of imports.get(module) ?? []) all.add(name);
  return all;
}

/** What came of compiling. A module that imports one that failed is in neither. */
export interface Compiled {
  readonly modules: ReadonlySet<string>;
  /** For each module that failed, where and why. */
  readonly failures: ReadonlyMap<string, string>;
}

/** Compiles all of `wanted` that can be compiled. It must hold its own imports. */
export async function compile(
  coq: Coq,
  { sources, imports }: { readonly sources: Sources; readonly imports: Imports },
  wanted: ReadonlySet<string>,
  onCompiled: () => void,
): Promise<Compiled> {
  const modules = new Set<string>();
  const failures = new Map<string, string>();
  const started = new Map<string, Promise<void>>();
  const compileOnce = (module: string): Promise<void> => {
    const compiling = started.get(module) ?? compileAfterImports(module);
    started.set(module, compiling);
    return compiling;
  };
  const compileAfterImports = async (module: string): Promise<void> => {
    const needs = imports.get(module) ?? [];
    if (withImports(needs, imports).has(module)) {
      failures.set(module, `${fileOf(module)} imports itself, directly or through others`);
      return;
    }
    await Promise.all(needs.map(compileOnce));
    if (!needs.every((name) => modules.has(name))) return;
    const { succeeded, stderr } = await coq.run('coqc', ['-q', '-noglob', fileOf(module)]);
    if (succeeded) modules.add(module);
    else failures.set(module, describeFailure(module, sources.get(module) ?? '', stderr));
    onCompiled();
  };
  await Promise.all([...wanted].map(compileOnce));
  return { modules, failures };
}

/** Names the lemma or theorem at which `coqc` stopped. Warnings may come before the error. */
export function describeFailure(module: string, text: string, stderr: string): string {
  const error = /(?:^File .*, line (\d+),.*\n)?^Error:([^]*)/m.exec(stderr);
  const reason = inOneLine(error?.[2] ?? stderr);
  if (error?.[1] === undefined) return `Coq rejects ${fileOf(module)}: ${reason}`;
  const name = declarationAt(text, Number(error[1])) ?? 'the imports';
  return `Coq rejects ${name} (${fileOf(module)}, line ${error[1]}): ${reason}`;
}
