/**
 * This file formats the report of `tripath conform` as text for a terminal. That command tests
 * somebody else's program for partitioning a graph into paths of at most three vertices. The ratio
 * of an answer is its number of paths divided by the fewest possible. A witness is a graph on which
 * the program fails, and it is shrunk by deleting vertices and edges while the program still fails.
 */
import type { ConformReport } from '../../tools/conform/report';
import { countOf, escapeInvisible } from '../../src/printable';
import { witnessAsText } from './report-text';
import { sections, table } from './text-layout';

/** The verdict comes last, so that it is still on the screen after a long report. */
export function conformAsText(report: ConformReport): string {
  // Each key names a source of test graphs, such as "generated families", and its value is the
  // number of answers that were accepted for those graphs.
  const sources = Object.entries(report.accepted);
  return sections([
    sources.length > 0 ? table(['graphs', 'answers accepted'], sources) : [],
    worstRatio(report),
    standardError(report),
    witness(report),
    verdict(report),
  ]);
}

function worstRatio({ worst }: ConformReport): string[] {
  if (worst === undefined) return [];
  const { ratio, paths, optimum, vertices, graph6, unmeasured } = worst;
  const lines = [
    `Worst ratio seen: ${ratio}, with ${countOf(paths.length, 'path')} against an optimum of ${optimum.length}`,
    `  on ${countOf(vertices, 'vertex', 'vertices')}, graph6 ${graph6}`,
  ];
  const unknown = `  ${countOf(unmeasured, 'answer')} may be worse, since no optimum was found in time`;
  return unmeasured > 0 ? [...lines, unknown] : lines;
}

/**
 * Quotes the last 20 lines of the tested program's standard error. Each starts with a bar, so that
 * it cannot be mistaken for tripath's own output.
 */
function standardError({ stderr }: ConformReport): string[] {
  if (stderr === undefined) return [];
  const lines = stderr.trimEnd().replaceAll('\t', '  ').split(/\r?\n/).slice(-20);
  return [
    'The last lines of the program’s standard error:',
    ...lines.map((line) => `  | ${escapeInvisible(line)}`),
  ];
}

function witness({ witness: found }: ConformReport): string[] {
  if (found === undefined) return [];
  // `witnessAsText` prints the paths in a row with the label Q.
  const legend = found.paths ? ' (Q is its answer)' : '';
  const heading = `Witness: a graph on which the program fails${legend}.`;
  return [heading, howFarShrunk(found), ...witnessAsText(found)];
}

/** `alone` says that the program also fails when the witness is the only graph that it is sent. */
function howFarShrunk({ minimal, alone }: NonNullable<ConformReport['witness']>): string {
  if (minimal) return 'With any one vertex or edge deleted, the program is right.';
  if (alone) return 'It could not be fully shrunk, so a smaller graph may fail too.';
  return 'It failed only among other graphs. Is the program random, or does it keep state?';
}

/**
 * `expect` and `ratio` are the flags that say what each answer must be, such as "valid" and "4/3".
 * `scope` is "full" unless the user gave a single graph.
 */
function verdict(report: ConformReport): string[] {
  const { scope, expect, ratio, seed, reason, note } = report;
  const graphs = scope === 'full' ? `seed ${seed}` : 'one graph only';
  const settings = `expect ${expect}${ratio ? `, ratio ${ratio}` : ''}, ${graphs}`;
  const summary = reason ?? 'every answer met the requirements.';
  return [`${report.verdict.toUpperCase()} (${settings}): ${summary}`, ...(note ? [note] : [])];
}
