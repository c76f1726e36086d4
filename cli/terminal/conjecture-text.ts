/**
 * This file formats the report of `tripath conjecture` as text for a terminal. That command
 * searches for a counterexample, called a witness, to a user's statement about APPROX, the
 * algorithm with which tripath partitions a graph into few short paths.
 *
 * The user supplies up to three functions. The premise `when` selects graphs, `improve` changes the
 * output of APPROX, and `holds` tests one case, which is a graph with one output and one optimal
 * partition. In the report, `exercised` is the number of cases tested.
 */
import { escapeInvisible } from '../../src/printable';
import type { ConjectureRun } from '../../tools/conjecture/make-report';
import type { ConjectureReport, ConjectureWitness } from '../../tools/conjecture/report';
import { witnessAsText } from './report-text';
import { counted, paragraph, rowLabel, sections, table } from './text-layout';

/** The verdict comes last, so that it is still on the screen after a long report. */
export function conjectureAsText(report: ConjectureReport, run: ConjectureRun): string {
  const { statement, witness } = report;
  return sections([
    statement === '' ? [] : [`Conjecture: ${escapeInvisible(statement)}`],
    coverage(report),
    witness ? counterexample(witness) : notes(report, run),
    [escapeInvisible(verdict(report))],
  ]);
}

/**
 * A table with a row for each source of graphs. `inFull` counts the graphs on which every case was
 * tested.
 */
function coverage({ coverage: sources }: ConjectureReport): string[] {
  if (sources.length === 0) return [];
  return table(
    ['source', 'graphs', 'meet the premise', 'in full', 'cases'],
    sources.map((each) => [each.source, each.graphs, each.premiseMet, each.inFull, each.exercised]),
  );
}

function counterexample(witness: ConjectureWitness): string[] {
  const before = witness.beforeImprove?.map((path) => path.join('-'));
  const meaning = before ? 'the result of improve' : 'the output of APPROX';
  // The row `offending` lists the paths at fault, but a user's statement does not single out any.
  const rows = witnessAsText({ ...witness, offending: [] });
  // The output before `improve` goes above the last row, the command that repeats the test.
  if (before) rows.splice(-1, 0, ...paragraph(before, rowLabel('APPROX')));
  return [`Witness: a counterexample, where Q is ${meaning} and Q* an optimum.`, ...rows];
}

/** Explains the table, and says which graphs were tested only in part or not at all. */
function notes(report: ConjectureReport, { jobs }: ConjectureRun): string[] {
  if (report.exercised === 0) return [];
  // `inPart` counts the graphs on which only some cases were tested because the limit on calls of
  // `holds`, the `callBudget`, was reached. Only one source has such a limit: the default sweep
  // (test of every graph) on 8 vertices.
  const limitedSource = jobs.find(({ work }) => work.kind === 'sweep' && work.callBudget)?.source;
  const limitedCounts = report.coverage.find(({ source }) => source === limitedSource);
  const inPart = limitedCounts ? limitedCounts.premiseMet - limitedCounts.inFull : 0;
  const skipped = sumOf(report, 'withoutOptimum');
  return [
    'A case is a graph with one output of APPROX and one optimum. "In full" counts the graphs on ' +
      'which every case was covered. On the others, some cases were chosen at random.',
    // One call of `holds` covers all the cases that agree in the data that it reads. So the limit
    // is reached only if it reads so much that few cases agree.
    inPart > 0 &&
      `holds reads the edges and the 3-paths of both partitions, so on ${counted(inPart, 'graph')} ` +
        'of 8 vertices only some of the cases were tried, to save time. --max-n 8 tries them all.',
    skipped > 0 &&
      `${counted(skipped, 'graph')} met the premise but could not be tested, as no optimum is known.`,
  ].flatMap((note) => (note ? paragraph(note, '- ') : []));
}

function verdict(report: ConjectureReport): string {
  const { verdict: word, seed, reason, witness, exercised } = report;
  if (witness !== undefined) {
    return `REFUTED (seed ${seed}): the conjecture is false on a graph of ${counted(witness.vertices, 'vertex', 'vertices')}`;
  }
  if (word === 'incomplete') return `INCOMPLETE (seed ${seed}): ${reason}`;
  const [met, tried] = [sumOf(report, 'premiseMet'), sumOf(report, 'graphs')];
  const premise = `${met.toLocaleString('en-US')} of ${counted(tried, 'graph')} met the premise`;
  return `NOT REFUTED (seed ${seed}): ${premise}, and the conjecture held in ${counted(exercised, 'case')}`;
}

function sumOf(report: ConjectureReport, key: 'graphs' | 'premiseMet' | 'withoutOptimum'): number {
  return report.coverage.reduce((sum, each) => sum + each[key], 0);
}
