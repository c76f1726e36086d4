/**
 * A planted fault is a small edit that breaks our code on purpose. This file puts one at a time
 * into a copy of the project, so that a test can show that the release check (the gate and `npm
 * test`) catches it.
 */
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const ROOT = join(__dirname, '..', '..', '..');

/**
 * `by` is what must catch the fault: the id of an audit, flags of `verify` that select a part of
 * the default gate, "" for the whole gate, or the path of a Jest test.
 *
 * The edits come in pairs. The first is a text that occurs exactly once in the file, whatever its
 * spacing. The second replaces it, and `$&` in it stands for the text that was found.
 */
export type PlantedFault = readonly [name: string, by: string, file: string, ...edits: string[]];

/** The source of the file with the fault in it. Throws unless each text is found exactly once. */
export function faultySource([name, , file, ...edits]: PlantedFault) {
  let source = readFileSync(join(ROOT, file), 'utf8');
  for (let i = 0; i < edits.length; i += 2) {
    const tokens = edits[i].match(/\w+|\S/g) ?? [];
    const pattern = new RegExp(
      tokens.map((token) => token.replace(/\W/, '\\$&')).join('\\s*'),
      'g',
    );
    const count = source.match(pattern)?.length ?? 0;
    if (count !== 1) throw new Error(`"${name}": ${file} has "${edits[i]}" ${count} times`);
    source = source.replace(pattern, edits[i + 1]);
  }
  return source;
}

/** The flags of `verify` for a fault's `by`. */
export function flagsFor(by: string) {
  if (by === '') return [];
  return by.startsWith('--') ? by.split(' ') : ['--audit', by];
}

/** The project, with its built program, in a folder of its own. */
export class Copy {
  constructor(private readonly folder: string) {
    const folders = ['dist', 'src', 'properties', 'exhaustive', 'tools', 'cli', 'docs'];
    for (const name of [...folders, 'package.json', 'tsconfig.json', 'jest.config.js']) {
      cpSync(join(ROOT, name), join(folder, name), { recursive: true });
    }
    symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  }

  verify(flags: string[]) {
    const command = [join(this.folder, 'dist/cli/main.js'), 'verify', '--json', ...flags];
    const options = { encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, command, options);
    if (stdout === '') throw new Error(`verify gave no report, and status ${status}: ${stderr}`);
    return { status, report: JSON.parse(stdout) };
  }

  /** Runs one Jest test file, and returns the messages of the tests that failed. */
  failuresOf(test: string): string[] {
    const command = [require.resolve('jest/bin/jest'), '--runInBand', '--json', test];
    const { stdout } = spawnSync(process.execPath, command, { cwd: this.folder, encoding: 'utf8' });
    const [{ assertionResults }] = JSON.parse(stdout).testResults;
    expect(assertionResults).not.toEqual([]);
    return assertionResults.flatMap((each: { failureMessages: string[] }) => each.failureMessages);
  }

  /** Calls `run` while the fault is in the source and in the built program, and then removes it. */
  withFault<Result>(fault: PlantedFault, run: () => Result) {
    const [name, , file] = fault;
    const compilerOptions = {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2023,
      esModuleInterop: true,
    };
    const compiled = ts.transpileModule(faultySource(fault), {
      compilerOptions,
      reportDiagnostics: true,
    });
    if (compiled.diagnostics?.length) throw new Error(`"${name}" is a syntax error`);
    const target = join(this.folder, 'dist', file.replace(/\.ts$/, '.js'));
    const right = readFileSync(target);
    try {
      writeFileSync(target, compiled.outputText);
      writeFileSync(join(this.folder, file), faultySource(fault));
      return run();
    } finally {
      writeFileSync(target, right);
      cpSync(join(ROOT, file), join(this.folder, file));
    }
  }
}
