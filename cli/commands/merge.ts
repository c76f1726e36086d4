/**
 * The command `tripath merge` joins several reports into one. `tripath verify`, which runs all of
 * the project's checks, can be divided into parts called shards, and each shard writes its own
 * report. `--shard R/M` runs part R of M, counted from 0.
 */
import type { Command } from 'commander';
import type { NamedShard } from '../../tools/gate/storage/join-shards';
import { readText } from '../terminal/input';
import { addExamples } from '../terminal/options';
import { addReportOptions, type ReportFlags } from '../terminal/report-flags';

export function registerMerge(program: Command): void {
  const command = program
    .command('merge')
    .description('join the reports of a run that was split with --shard')
    .argument('<REPORT...>', 'JSON reports of "verify --shard R/M"')
    .action(merge);
  addReportOptions(command);
  addExamples(command, ['tripath merge shards/*/report.json --out reports']);
}

async function merge(files: string[], flags: ReportFlags): Promise<void> {
  const { joinShards } = await import('../../tools/gate/storage/join-shards');
  const { parseShardReport } = await import('../../tools/gate/storage/stored');
  const { outputReport } = await import('../terminal/output-report');
  const shards: NamedShard[] = [];
  // A shard that was killed may leave an empty file, which makes the joined report incomplete.
  const emptyFiles: string[] = [];
  for (const file of files) {
    const text = await readText(file);
    if (text.trim() === '') emptyFiles.push(file);
    else shards.push({ file, report: parseShardReport(text, file) });
  }
  await outputReport(joinShards(shards, emptyFiles), flags);
}
