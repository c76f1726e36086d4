/**
 * The command `tripath certify FILE ANSWER` checks answers from any program, and prints one verdict
 * for each graph: `pass`, `fail`, or `incomplete` if a required check was not decided. An answer is
 * a JSON object with a partition of the graph into paths of at most three vertices, and perhaps
 * with statements about it, such as that it is optimal. With `--formal`, the proof assistant Coq
 * checks the answer too.
 *
 * `--expect` says how good the partition must be, from "valid" to "optimal". Without it, an answer
 * must meet the guarantee of the algorithm that its field "algorithm" names, by default "approx".
 */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Option, type Command } from 'commander';
import { EXPECTATIONS, type Expectation } from '../../src/api/certify/certification';
import type { LabelledGraph } from '../../src/graph/labelled-graph';
import { InputError } from '../../src/input-error';
import { countOf } from '../../src/printable';
import { errorAt, parseAnswer, readAnswers } from '../terminal/answer-file';
import { formatCertification } from '../terminal/certification-text';
import { EXIT } from '../terminal/exit-status';
import { addInputOptions, nameOfFile, readGraphs, type InputOptions } from '../terminal/input';
import { withDelayedExit } from '../terminal/interrupt';
import { addExamples, timeLimitOption } from '../terminal/options';
import { print, printJson } from '../terminal/output';
import { orInputError } from '../terminal/output-files';

interface Flags extends InputOptions {
  readonly expect?: Expectation;
  readonly timeLimit: number;
  readonly formal?: boolean;
  readonly out?: string;
  readonly json?: boolean;
}

export function registerCertify(program: Command): void {
  const expect = new Option('--expect <level>', "what to require, if not the algorithm's promise");
  const command = program
    .command('certify')
    .description("check anyone's answer, given in the form of solve --json")
    .argument('<FILE>', 'the graphs, or - for standard input')
    .argument('<ANSWER>', 'one JSON object, or a line for each graph; only "paths" is needed')
    .addOption(expect.choices(EXPECTATIONS))
    .addOption(timeLimitOption('for deciding "optimal", "lowerBound" and "ratio", on each graph'))
    .option('--formal', 'also have Coq prove what it can about this graph and this answer')
    .option('--out <dir>', 'with --formal, write the Coq files, so that coqc alone can check them')
    .option('--json', 'print one line of JSON for each graph')
    .action(certify);
  addExamples(command, [
    'tripath certify network.csv answer.json',
    'tripath certify network.csv answer.json --formal --out proof',
    'my-solver < graphs.g6 | tripath certify graphs.g6 - --expect optimal',
  ]);
  addInputOptions(command);
}

async function certify(file: string, answerFile: string, flags: Flags): Promise<void> {
  if (file === '-' && answerFile === '-') {
    throw new InputError('FILE and ANSWER cannot both be standard input');
  }
  const { expect, timeLimit, out, json } = flags;
  if (out !== undefined && !flags.formal) throw new InputError('--out needs --formal');
  const { certifyGraph } = await import('../../src/api/certify');
  const formal = flags.formal ? await import('../../tools/prove/answer') : undefined;
  const answers = await readAnswers(answerFile);
  const tally = { pass: 0, fail: 0, incomplete: 0 };
  let graphNumber = 0;
  for await (const graph of oneForEachAnswer(readGraphs(file, flags), answers.length, answerFile)) {
    formal?.checkSizeForCoq(graph.graph);
    const unparsed = answers[graphNumber++];
    const answer = await parseAnswer(answerFile, unparsed);
    const checked = await certifyGraph(graph, answer, timeLimit, expect).catch((error: unknown) => {
      throw error instanceof InputError ? errorAt(answerFile, unparsed.line, error.message) : error;
    });
    const folder = out && answers.length > 1 ? join(out, `graph-${graphNumber}`) : out;
    const onFiles = folder === undefined ? undefined : coqFileWriter(folder);
    // This call with an empty map only creates the folder and removes old proofs, so that a bad
    // folder is reported before Coq starts.
    onFiles?.(new Map());
    // After a signal such as Ctrl-C, Coq is stopped before the program exits.
    const report = formal
      ? await withDelayedExit((signal) =>
          formal.certifyFormally(graph, answer, checked, { ...flags, signal, onFiles }),
        )
      : checked;
    tally[report.verdict]++;
    if (tally.fail > 0) process.exitCode = EXIT.refuted;
    else if (tally.incomplete > 0) process.exitCode = EXIT.unfinished;
    await (json ? printJson(report) : print(formatCertification(report, graphNumber)));
  }
  if (json || answers.length === 1) return;
  const { pass, fail, incomplete } = tally;
  await print(`${answers.length} answers: ${pass} pass, ${fail} fail, ${incomplete} incomplete`);
}

/**
 * Returns a function that writes Coq files, given as texts by name, into the folder of `--out`. It
 * first removes `GivenProofs.v`, the file with the proofs. A run that has nothing to prove writes
 * no files, and the proofs of an earlier run could then be mistaken for proofs about this answer.
 */
function coqFileWriter(folder: string): (files: ReadonlyMap<string, string>) => void {
  return (files) =>
    orInputError(`--out: the Coq files cannot be written to ${folder}`, () => {
      mkdirSync(folder, { recursive: true });
      rmSync(join(folder, 'GivenProofs.v'), { force: true });
      for (const [name, text] of files) writeFileSync(join(folder, name), text);
    });
}

/**
 * Yields the graphs, and throws if their number differs from the number of answers. Each graph is
 * yielded only after the next is read, so that the last verdict is never printed when the two
 * numbers differ.
 */
async function* oneForEachAnswer(
  graphs: AsyncIterable<LabelledGraph>,
  answerCount: number,
  answerFile: string,
): AsyncIterable<LabelledGraph> {
  const answers = `${nameOfFile(answerFile)}: ${countOf(answerCount, 'answer')}`;
  const mismatch = (found: string): InputError => new InputError(`${answers} for ${found}`);
  let previous: LabelledGraph | undefined;
  let count = 0;
  for await (const graph of graphs) {
    if (++count > answerCount) throw mismatch(`at least ${countOf(count, 'graph')}`);
    if (previous !== undefined) yield previous;
    previous = graph;
  }
  if (previous === undefined || count < answerCount) throw mismatch(countOf(count, 'graph'));
  yield previous;
}
