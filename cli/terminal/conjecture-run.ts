/**
 * This file runs `tripath conjecture`, which searches for a counterexample to a statement that the
 * user wrote as a JavaScript module. It reads the flags and the module, prints the report, and sets
 * the exit status. The graphs to test can be chosen as a sweep, which is every graph in a class and
 * range of sizes, or as one given graph.
 */
import { mkdtempSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { runModule } from '../../tools/conjecture/module/run';
import type { ModuleFile } from '../../tools/conjecture/module/source';
import type { ConjectureSettings } from '../../tools/conjecture/jobs';
import { conjectureReportOf } from '../../tools/conjecture/make-report';
import { replayCommand, formatPathsFlag } from '../../properties/drivers/replay-command';
import { toGraph6 } from '../../src/graph/graph6';
import { escapeInvisible } from '../../src/printable';
import { clearConjectureFolder, writeConjectureFiles } from './conjecture-files';
import { conjectureAsText } from './conjecture-text';
import { duration, LONG_SECONDS } from './estimate';
import { STATUS_OF_VERDICT } from './exit-status';
import { readText } from './input';
import { interruption } from './interrupt';
import { print, printMessage } from './output';
import { startProgressBar } from './progress';
import type { ReportFlags } from './report-flags';
import { sweepFrom, type SweepFlags } from './sweep-flags';
import { givenTestGraph, type WitnessFlags } from './witness-flags';

export interface ConjectureFlags extends ReportFlags, SweepFlags, Omit<WitnessFlags, 'samples'> {
  readonly seed: number;
  readonly workers?: number;
}

export async function runConjecture(file: string, flags: ConjectureFlags): Promise<void> {
  const { out, json, workers } = flags;
  if (out !== undefined) clearConjectureFolder(out);
  const settings = settingsFrom(flags);
  const source = await sourceOf(file);
  const bar = startProgressBar('trying to refute');
  // Progress is measured in the estimated seconds of work on one core.
  const onProgress = (done: number, total: number): void => {
    const seconds = total / Math.min(workers ?? Infinity, availableParallelism());
    if (done === 0 && seconds > LONG_SECONDS) {
      printMessage(
        `estimate: if every graph meets the premise, this will take about ${duration(seconds)}`,
      );
    }
    bar.update(done, total);
  };
  const options = { workers, signal: interruption(), onProgress };
  const run = await runModule(source, settings, options).finally(() => bar.stop());
  const report = conjectureReportOf(run, (again) => commandLine(file, again));
  process.exitCode = STATUS_OF_VERDICT[report.verdict];
  try {
    if (out !== undefined) await writeConjectureFiles(report, out);
  } finally {
    // The report is printed even if the files cannot be written.
    await print(json ? escapeInvisible(JSON.stringify(report)) : conjectureAsText(report, run));
  }
}

function settingsFrom(flags: ConjectureFlags): ConjectureSettings {
  const { graph, start, optimum } = givenTestGraph(flags) ?? {};
  const given = graph && { graph6: toGraph6(graph), start: start?.paths, optimum: optimum?.paths };
  return { seed: flags.seed, sweep: sweepFrom(flags), given };
}

/**
 * Node loads modules only from files, so one that comes through a pipe is saved to a temporary
 * file.
 */
async function sourceOf(file: string): Promise<ModuleFile> {
  const text = await readText(file);
  const name = file === '-' ? 'standard input' : file;
  if (file !== '-' && statSync(file).isFile()) return { name, path: realpathSync(file), text };
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tripath-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const path = join(folder, 'conjecture.js');
  writeFileSync(path, text);
  return { name, path, text };
}

/** Returns the command that repeats a run with these settings. */
function commandLine(file: string, { seed, sweep, given }: ConjectureSettings): string {
  // A file name that starts with a dash would be read as a flag.
  return replayCommand('conjecture', /^-./.test(file) ? `./${file}` : file, {
    graph6: given?.graph6,
    start: given?.start && formatPathsFlag(given.start),
    optimum: given?.optimum && formatPathsFlag(given.optimum),
    class: sweep?.class,
    'min-n': sweep?.minOrder,
    'max-n': sweep?.maxOrder,
    'max-degree': sweep?.maxDegree,
    seed,
  });
}
