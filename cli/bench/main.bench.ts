/**
 * This folder holds the benchmarks. Each times whole commands beside a *peer*, which is another
 * program, algorithm or release, in the same run, so that their ratio depends little on the
 * machine.
 *
 *     npm run bench                               the benchmarks in `USUAL`
 *     npm run bench -- NAME…                      the named ones
 *     npm run bench -- weights MAIN_JS [FILE…]    local search beside another release's
 *     dist/cli/main.js
 *
 * They need an idle machine and GNU time. `enumeration` needs nauty, and `million` needs LEMON; the
 * Debian packages are time, nauty and liblemon-utils.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { EXIT } from '../terminal/exit-status';
import { print, printMessage } from '../terminal/output';
import { table } from '../terminal/text-layout';
import {
  randomGraph,
  SCALING_FAMILIES,
} from '../../properties/generators/benchmark-families.bench';
import { fourThirds, localSearch, quality, thirteenTenths, weights } from './algorithms.bench';
import {
  measureAlternately,
  measure,
  ROUNDS,
  solving,
  TRIPATH,
  writeDimacs,
  type Measurement,
} from './measure.bench';

type Row = (string | number)[];

const HEADER = ['work', 'seconds', 'MB', 'peer', 'seconds', 'MB', 'time ratio'];

function row(work: string, ours: Measurement, peerName?: string, peer?: Measurement): Row {
  if (peer === undefined) return [work, ours.seconds, ours.megabytes, '', '', '', ''];
  const ratio = Number((ours.seconds / peer.seconds).toFixed(2));
  return [work, ours.seconds, ours.megabytes, peerName ?? '', peer.seconds, peer.megabytes, ratio];
}

/** Throws unless both programs got the same result, since otherwise their times mean nothing. */
function agree(what: string, ours: number, theirs: string | undefined): void {
  if (ours !== Number(theirs)) throw new Error(`${what}: we have ${ours}, but the peer ${theirs}`);
}

function enumeration(scratch: string): Row[] {
  const counting = [1, 2].map((workers) => [
    ...TRIPATH,
    'enumerate',
    '10',
    '--count',
    '--workers',
    `${workers}`,
  ]);
  const [geng, ...ours] = measureAlternately(
    [['nauty-geng', '-u', '10'], ...counting],
    ROUNDS,
    scratch,
  );
  for (const run of ours)
    agree('graphs', Number(run.output), /(\d+) graphs/.exec(geng.output)?.[1]);
  return ours.map((run, i) =>
    row(`count the graphs on 10 vertices, --workers ${i + 1}`, run, 'geng', geng),
  );
}

function million(scratch: string): Row[] {
  const file = writeDimacs(randomGraph(1_000_000), join(scratch, 'random.dimacs'));
  const [lemon, ours] = measureAlternately(
    [['dimacs-solver', file], solving(file)],
    ROUNDS,
    scratch,
  );
  const { matching } = JSON.parse(ours.output).certificate;
  agree('matching edges', matching.length, /matching: (\d+)/.exec(lemon.output)?.[1]);
  return [row('solve a random graph of 1,000,000 vertices', ours, 'LEMON, matching only', lemon)];
}

/** The time to start Node is subtracted from both times, since it would make the ratio look better. */
function scaling(scratch: string): Row[] {
  const tiny = writeDimacs(SCALING_FAMILIES.path(2), join(scratch, 'tiny.dimacs'));
  const [startUp] = measureAlternately([solving(tiny)], ROUNDS, scratch);
  const net = (run: Measurement): Measurement => ({
    ...run,
    seconds: Number((run.seconds - startUp.seconds).toFixed(2)),
  });
  return Object.entries(SCALING_FAMILIES).map(([name, family]) => {
    const files = [100_000, 1_000_000].map((order) =>
      writeDimacs(family(order), join(scratch, `${order}.dimacs`)),
    );
    const [small, large] = measureAlternately(files.map(solving), ROUNDS, scratch).map(net);
    return row(`solve 1,000,000 vertices: ${name}`, large, 'a tenth of the size', small);
  });
}

/** TRIPATH_PEER may name the `main.js` of another release, to run in turn with this one. */
function gate(scratch: string): Row[] {
  const peer = process.env.TRIPATH_PEER;
  const programs = peer === undefined ? [TRIPATH] : [TRIPATH, [process.execPath, peer]];
  const [ours, theirs] = measureAlternately(
    programs.map((program) => [...program, 'verify']),
    ROUNDS,
    scratch,
  );
  return [row('the default gate', ours, 'the other release', theirs)];
}

function sweep(order: number, tieBreaks: string): (scratch: string) => Row[] {
  const flags = `--tier exhaustive --min-n ${order} --tie-breaks ${tieBreaks}`;
  return (scratch) => {
    const run = measure([...TRIPATH, 'verify', '--json', ...flags.split(' ')], scratch);
    printMessage(JSON.stringify(JSON.parse(run.output.split('\n')[0]).census));
    return [row(`verify ${flags}`, run)];
  };
}

function timed(part: (scratch: string) => Row[]): (scratch: string) => string[] {
  return (scratch) => table(HEADER, part(scratch));
}

const USUAL = {
  enumeration: timed(enumeration),
  million: timed(million),
  'local-search': localSearch,
  quality,
  'four-thirds': fourThirds,
  'thirteen-tenths': thirteenTenths,
  scaling: timed(scaling),
  gate: timed(gate),
};
const BENCHMARKS = new Map<string, (scratch: string, operands: string[]) => string[]>(
  Object.entries({
    ...USUAL,
    weights,
    nine: timed(sweep(9, 'all')),
    ten: timed(sweep(10, 'reference')),
  }),
);

async function main(names: string[]): Promise<void> {
  const operands = names.includes('weights') ? names.splice(names.indexOf('weights') + 1) : [];
  const scratch = mkdtempSync(join(tmpdir(), 'tripath-bench-'));
  try {
    await print(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
    for (const name of names) {
      const benchmark = BENCHMARKS.get(name);
      if (!benchmark)
        throw new Error(`there is no benchmark ${name}; try ${[...BENCHMARKS.keys()].join(', ')}`);
      await print(`\n${benchmark(scratch, operands).join('\n')}`);
    }
  } catch (error) {
    printMessage(`error: ${(error as Error).message}`);
    process.exitCode = EXIT.unfinished;
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

void main(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(USUAL));
