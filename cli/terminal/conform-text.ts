import type { ConformReport } from '../../tools/conform/report';
import { countOf, escapeInvisible } from '../../src/printable';
import { witnessAsText } from './report-text';
import { table } from './table';

/** A report for the terminal. The verdict comes last, where the eye rests. */
export function conformAsText(report: ConformReport): string {
  const parts = Object.entries(report.accepted);
  const sections = [
    parts.length > 0 ? table(['graphs', 'answers accepted'], parts) : [],
    worstRatio(report),
    standardError(report),
    witness(report),
    verdict(report),
  ];
  return sections.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n');
}

function worstRatio({ worst }: ConformReport): string[] {
  if (worst === undefined) return [];
  const { ratio, paths, optimum, vertices, graph6, unmeasured } = worst;
  return [
    `Worst ratio seen: ${ratio}, with ${countOf(paths.length, 'path')} against an optimum of ${optimum.length}`,
    `  on ${countOf(vertices, 'vertex', 'vertices')}, graph6 ${graph6}`,
    ...(unmeasured > 0
      ? [`  ${countOf(unmeasured, 'answer')} with no known optimum may be worse`]
      : []),
  ];
}

/** The bar keeps a line of the program's from passing for one of ours. */
function standardError({ stderr }: ConformReport): string[] {
  if (stderr === undefined) return [];
  const lines = stderr.trimEnd().replaceAll('\t', '  ').split(/\r?\n/).slice(-20);
  return [
    'The program’s standard error ends:',
    ...lines.map((line) => `  | ${escapeInvisible(line)}`),
  ];
}

function witness({ witness: found }: ConformReport): string[] {
  if (found === undefined) return [];
  const title = found.minimal
    ? 'Witness, from which no vertex or edge can be deleted:'
    : found.alone
      ? 'Witness, not fully shrunk:'
      : 'Witness, seen only among other graphs (is the program random, or does it keep state?):';
  return [title, ...witnessAsText(found)];
}

function verdict(report: ConformReport): string[] {
  const { scope, expect, ratio, seed, undecided, reason } = report;
  const settings = `expect ${expect}${ratio ? `, ratio ${ratio}` : ''}, scope ${scope}, seed ${seed}`;
  const summary = reason ?? `every answer is accepted, with ${undecided} undecided`;
  return [`${report.verdict.toUpperCase()} (${settings}): ${summary}`];
}
