/** Times whole commands for the benchmarks. `scratch` is a temporary folder for their files. */
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Graph } from '../../src/graph/graph';

/** The compiled command, as the first words of a command line. */
export const TRIPATH = [process.execPath, join(__dirname, '..', 'main.js')];

/** The command line that solves a file. */
export const solving = (file: string): string[] => [...TRIPATH, 'solve', file, '--json'];

/** How often each command is run for its median. */
export const ROUNDS = 3;

/** One run of a command. */
export interface Measurement {
  readonly seconds: number;
  readonly megabytes: number;
  /** Standard output, then standard error. */
  readonly output: string;
}

/** Runs a command under GNU time, for its wall time and peak resident memory. It must succeed. */
export function measure(command: readonly string[], scratch: string): Measurement {
  const [figures, results] = [join(scratch, 'time'), join(scratch, 'output')];
  const stdout = openSync(results, 'w');
  const { status, error, stderr } = spawnSync('time', ['-f', '%e %M', '-o', figures, ...command], {
    stdio: ['ignore', stdout, 'pipe'],
    encoding: 'utf8',
  });
  closeSync(stdout);
  if (status !== 0) {
    throw new Error(`${command.join(' ')} failed: ${error?.message ?? stderr.trim()}`);
  }
  const [seconds, kilobytes] = readFileSync(figures, 'utf8').split(' ').map(Number);
  return {
    seconds,
    megabytes: Math.round(kilobytes / 1024),
    output: readFileSync(results, 'utf8') + stderr,
  };
}

/** Runs the commands in turn, `rounds` times over, and keeps the median run of each. */
export function measureAlternately(
  commands: readonly (readonly string[])[],
  rounds: number,
  scratch: string,
): Measurement[] {
  const runs = commands.map((): Measurement[] => []);
  for (let round = 0; round < rounds; round++) {
    commands.forEach((command, i) => runs[i].push(measure(command, scratch)));
  }
  return runs.map((own) => own.sort((a, b) => a.seconds - b.seconds)[rounds >> 1]);
}

/** Writes a graph in the DIMACS dialect that LEMON reads, which tripath reads too. */
export function writeDimacs(graph: Graph, file: string): string {
  const lines = graph.edges().map(([u, v]) => `a ${u + 1} ${v + 1}\n`);
  writeFileSync(file, `p mat ${graph.order} ${graph.size}\n${lines.join('')}`);
  return file;
}
