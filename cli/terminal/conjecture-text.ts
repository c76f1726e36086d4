import type { ConjectureRun } from '../../tools/conjecture/conclude';
import type { ConjectureCounts } from '../../tools/conjecture/counts';
import type { ConjectureReport } from '../../tools/conjecture/report';
import { witnessAsText } from './report-text';
import { paragraph, table } from './table';

/** A report as lines for the terminal. The verdict comes last, where the eye rests. */
export function conjectureAsText(report: ConjectureReport, run: ConjectureRun): string[] {
  const { statement, witness } = report;
  const sections = [
    statement === '' ? [] : [`Conjecture: ${statement}`],
    coverage(report),
    witness
      ? ['Witness, shrunk within the premise:', ...witnessAsText({ ...witness, offending: [] })]
      : notes(report, run),
    [verdict(report)],
  ];
  return sections.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).slice(1);
}

function coverage({ coverage: sources }: ConjectureReport): string[] {
  if (sources.length === 0) return [];
  return table(
    ['source', 'graphs', 'meet the premise', 'in full', 'cases'],
    sources.map((each) => [each.source, each.graphs, each.premiseMet, each.inFull, each.exercised]),
  );
}

function notes(report: ConjectureReport, { jobs }: ConjectureRun): string[] {
  if (report.exercised === 0) return [];
  const limited = jobs.find(({ work }) => work.kind === 'sweep' && work.allowance)?.source;
  const small = report.coverage.find(({ source }) => source === limited);
  const inPart = small ? small.premiseMet - small.inFull : 0;
  const passedOver = sumOf(report, 'withoutOptimum');
  return [
    'A case is a graph with one output and one optimum. "In full" counts the graphs on which ' +
      'every output met every optimum; the others were sampled.',
    inPart > 0 &&
      `holds reads the edges and the 3-paths of both partitions, so on ${counted(inPart, 'graph')} ` +
        'of 8 vertices each output met only some of the optima. --max-n 8 tries every pair.',
    passedOver > 0 &&
      `Passed over, since no optimum is known: ${counted(passedOver, 'graph')} within the premise.`,
  ].flatMap((note) => (note ? paragraph(note, '- ') : []));
}

function verdict(report: ConjectureReport): string {
  const { verdict: word, seed, reason, witness, exercised } = report;
  if (witness !== undefined) {
    return `REFUTED (seed ${seed}): on a graph of ${counted(witness.vertices, 'vertex', 'vertices')}`;
  }
  if (word === 'incomplete') return `INCOMPLETE (seed ${seed}): ${reason}`;
  const [met, tried] = [sumOf(report, 'premiseMet'), sumOf(report, 'graphs')];
  const premise = `${met.toLocaleString('en-US')} of ${counted(tried, 'graph')} met the premise`;
  return `NOT REFUTED (seed ${seed}): ${premise}, and it held in ${counted(exercised, 'case')}`;
}

function sumOf({ coverage: sources }: ConjectureReport, key: keyof ConjectureCounts): number {
  return sources.reduce((sum, each) => sum + each[key], 0);
}

function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
}
