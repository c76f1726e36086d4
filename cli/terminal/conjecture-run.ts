/**
 * This file runs `tripath conjecture`, which searches for a counterexample, called a witness, to a
 * statement that the user wrote as a JavaScript module. It reads the flags and the module, prints
 * the report, writes the files of `--out`, and sets the exit status. The graphs to test can be
 * chosen as a sweep, which is every graph in a class and range of sizes, or as one given graph.
 */
import { mkdtempSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runModule } from '../../tools/conjecture/module/run';
import type { ModuleFile } from '../../tools/conjecture/module/source';
import type { ConjectureSettings } from '../../tools/conjecture/jobs';
import { conjectureReportOf } from '../../tools/conjecture/make-report';
import type { ConjectureReport } from '../../tools/conjecture/report';
import { isDrawable, TOO_LARGE_REASON } from '../../tools/pages/draw/limits';
import { sweepFrom, type SweepFlags } from '../../tools/runner/defaults';
import { replayCommand, formatPathsFlag } from '../../properties/drivers/replay-command';
import { Graph } from '../../src/graph/graph';
import { toGraph6 } from '../../src/graph/graph6';
import { escapeInvisible } from '../../src/printable';
import { conjectureAsText } from './conjecture-text';
import { announceIfLong, secondsInParallel } from './estimate';
import { STATUS_OF_VERDICT } from './exit-status';
import { nameOfFile, readText } from './input';
import { interruption } from './interrupt';
import { print, printJson, warn } from './output';
import { createOutFolder, writeOutputFile } from './output-files';
import { startProgressBar } from './progress';
import type { ReportFlags } from './report-flags';
import { givenTestGraph, type WitnessFlags } from './witness-flags';

export interface ConjectureFlags extends ReportFlags, SweepFlags, Omit<WitnessFlags, 'samples'> {
  readonly seed: number;
  readonly workers?: number;
}

/** The files that `--out` writes. Other files in its folder are left as they are. */
const FILES = { report: 'conjecture.json', picture: 'witness.svg' };

export async function runConjecture(file: string, flags: ConjectureFlags): Promise<void> {
  const { out, json, workers } = flags;
  if (out !== undefined) createOutFolder(out, Object.values(FILES));
  const settings = settingsFrom(flags);
  const source = await sourceOf(file);
  const bar = startProgressBar('trying to refute');
  // The statement may have a premise. Graphs that do not meet it are skipped, which saves time.
  const estimateText = (time: string): string =>
    `estimate: if every graph meets the premise, this will take about ${time}`;
  // Progress is measured in the estimated seconds of work on one core.
  const onProgress = (done: number, total: number): void => {
    if (done === 0) announceIfLong(secondsInParallel(total, workers), estimateText);
    bar.update(done, total);
  };
  const options = { workers, signal: interruption(), onProgress };
  const run = await runModule(source, settings, options).finally(() => bar.stop());
  const report = conjectureReportOf(run, (replay) => commandLine(file, replay));
  process.exitCode = STATUS_OF_VERDICT[report.verdict];
  try {
    if (out !== undefined) await writeFiles(report, out);
  } finally {
    // The report is printed even if the files cannot be written.
    await (json ? printJson(report) : print(conjectureAsText(report, run)));
  }
}

/**
 * A given graph may come with two partitions into paths: `start`, from which the algorithm goes on
 * to improve, and `optimum`, which has the fewest paths.
 */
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
  const name = nameOfFile(file);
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

/** Writes the report as JSON, and a picture of the witness if there is one. */
async function writeFiles(report: ConjectureReport, folder: string): Promise<void> {
  const json = `${escapeInvisible(JSON.stringify(report))}\n`;
  writeOutputFile('--out', join(folder, FILES.report), json);
  if (report.witness === undefined) return;
  const { vertices, edges, paths, optimum } = report.witness;
  const graph = Graph.fromEdges(vertices, edges);
  if (!isDrawable(graph)) return warn(`the witness is not drawn: ${TOO_LARGE_REASON}`);
  const { drawSvgFile, layOut } = await import('../../tools/pages/draw');
  const title = `A counterexample to: ${escapeInvisible(report.statement)}`;
  const picture = drawSvgFile(await layOut(graph), { title, paths, optimum });
  writeOutputFile('--out', join(folder, FILES.picture), picture);
}
