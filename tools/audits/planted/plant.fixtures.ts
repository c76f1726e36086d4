/** Plants one fault at a time in a copy of the built program. */
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const ROOT = join(__dirname, '..', '..', '..');

/**
 * `by` is what must notice the fault: the id of an audit, or flags of `verify` that choose a part of
 * the default gate, or "" for all of it. Each edit is a text that occurs once in the file, whatever
 * its spacing, and then the text to put in its place.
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

/** The built program in a folder of its own. */
export class Copy {
  constructor(private readonly folder: string) {
    cpSync(join(ROOT, 'dist'), join(folder, 'dist'), { recursive: true });
    cpSync(join(ROOT, 'package.json'), join(folder, 'package.json'));
    symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  }

  verify(flags: string[]) {
    const command = [join(this.folder, 'dist/cli/main.js'), 'verify', '--json', ...flags];
    const options = { encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, command, options);
    if (stdout === '') throw new Error(`verify gave no report, and status ${status}: ${stderr}`);
    return { status, report: JSON.parse(stdout) };
  }

  /** Compiles the one faulty file, runs `verify`, and puts the right file back. */
  verifyWith(fault: PlantedFault) {
    const [name, by, file] = fault;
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
      return this.verify(flagsFor(by));
    } finally {
      writeFileSync(target, right);
    }
  }
}
