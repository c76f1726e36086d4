/**
 * The command `tripath certify FILE ANSWER` checks answers from any program, and prints one verdict
 * for each graph. An answer is a JSON object with a partition of the graph into paths of at most
 * three vertices, and perhaps with statements about it, such as that it is optimal. With
 * `--formal`, the proof assistant Coq checks the answer too.
 */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Option, type Command } from 'commander';
import { DEFAULT_TIME_LIMIT } from '../../src/api/arguments';
import {
  EXPECTATIONS,
  type Certification,
  type Expectation,
} from '../../src/api/certify/certification';
import type { LabelledGraph } from '../../src/graph/labelled-graph';
import { InputError } from '../../src/input-error';
import { countOf, escapeInvisible } from '../../src/printable';
import type { FormalCertification } from '../../tools/prove/answer';
import { AnswerFile } from '../terminal/answer-file';
import { formatCertification } from '../terminal/certification-text';
import { EXIT } from '../terminal/exit-status';
import { addInputOptions, readGraphs, type InputOptions } from '../terminal/input';
import { keepingWork } from '../terminal/interrupt';
import { examples, seconds } from '../terminal/options';
import { print } from '../terminal/output';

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
    .option(
      '--time-limit <seconds>',
      'for deciding "optimal", "lowerBound" and "ratio", on each graph',
      seconds,
      DEFAULT_TIME_LIMIT,
    )
    .option('--formal', 'also have Coq prove what it can about this graph and this answer')
    .option('--out <dir>', 'with --formal, write the Coq files, so that coqc alone can check them')
    .option('--json', 'print one line of JSON for each graph')
    .addHelpText(
      'after',
      examples(
        'tripath certify network.csv answer.json',
        'tripath certify network.csv answer.json --formal --out proof',
        'my-solver < graphs.g6 | tripath certify graphs.g6 - --expect optimal',
      ),
    )
    .action(certify);
  addInputOptions(command);
}

async function certify(file: string, answerFile: string, flags: Flags): Promise<void> {
  if (file === '-' && answerFile === '-') {
    throw new InputError('FILE and ANSWER cannot both be standard input');
  }
  if (flags.out !== undefined && !flags.formal) throw new InputError('--out needs --formal');
  const { certifyGraph } = await import('../../src/api/certify');
  const formal = flags.formal ? await import('../../tools/prove/answer') : undefined;
  const answers = await AnswerFile.read(answerFile);
  const tally = { pass: 0, fail: 0, incomplete: 0 };
  let done = 0;
  for await (const graph of oneForEach(answers, readGraphs(file, flags))) {
    formal?.checkSizeForCoq(graph.graph);
    const { answer, checked } = await answers.withAnswer(done++, async (answer) => ({
      answer,
      checked: await certifyGraph(graph, answer, flags.timeLimit, flags.expect),
    }));
    const folder = flags.out && (answers.count > 1 ? join(flags.out, `graph-${done}`) : flags.out);
    const onFiles = folder === undefined ? undefined : writerInto(folder);
    const report = formal
      ? await keepingWork((signal) =>
          formal.certifyFormally(graph, answer, checked, { ...flags, signal, onFiles }),
        )
      : checked;
    tally[report.verdict]++;
    if (tally.fail > 0) process.exitCode = EXIT.refuted;
    else if (tally.incomplete > 0) process.exitCode = EXIT.unfinished;
    await print(flags.json ? escapeInvisible(JSON.stringify(report)) : formatReport(report, done));
  }
  if (flags.json || done === 1) return;
  await print(
    `${done} answers: ${tally.pass} pass, ${tally.fail} fail, ${tally.incomplete} incomplete`,
  );
}

/**
 * Makes the folder of `--out`, and returns a function that writes files into it. The proofs of an
 * earlier run are removed first, so that they cannot be mistaken for proofs about this answer.
 */
function writerInto(folder: string): (files: ReadonlyMap<string, string>) => void {
  const writeAll = (files: ReadonlyMap<string, string>): void => {
    try {
      mkdirSync(folder, { recursive: true });
      rmSync(join(folder, 'GivenProofs.v'), { force: true });
      for (const [name, text] of files) writeFileSync(join(folder, name), text);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new InputError(`--out: the Coq files cannot be written to ${folder} (${code})`);
    }
  };
  // Writing no files creates the folder, so a bad folder is reported before Coq starts.
  writeAll(new Map());
  return writeAll;
}

/**
 * Formats the checks of one answer. With `--formal`, it adds what Coq proved and what Coq did not
 * check.
 */
function formatReport(report: Certification | FormalCertification, graphNumber: number): string {
  const checks = formatCertification(report, graphNumber);
  if (!('formal' in report)) return checks;
  const { coq, theorems, faults, unfinished, notChecked } = report.formal;
  const theoremLines = theorems.flatMap(({ name, description, statement }) => [
    `  ${description}`,
    `    ${name} : ${statement.replaceAll('\n', '\n      ')}`,
  ]);
  return [
    checks,
    theorems.length > 0 ? `Proved by Coq ${coq}, with no assumption:` : 'Coq proved nothing.',
    ...theoremLines,
    ...[...faults, ...unfinished].map((message) => `  ${message}`),
    ...(notChecked.length > 0 ? [`Not checked by Coq: ${notChecked.join(', ')}.`] : []),
  ].join('\n');
}

/**
 * Yields the graphs, and throws if their number differs from the number of answers. Each graph is
 * yielded only after the next is read, so that the last verdict is never printed when the two
 * numbers differ.
 */
async function* oneForEach(
  answers: AnswerFile,
  graphs: AsyncIterable<LabelledGraph>,
): AsyncIterable<LabelledGraph> {
  const mismatch = (graphCount: string): InputError =>
    new InputError(`${answers.name}: ${countOf(answers.count, 'answer')} for ${graphCount}`);
  let held: LabelledGraph | undefined;
  let count = 0;
  for await (const graph of graphs) {
    if (++count > answers.count) throw mismatch(`at least ${countOf(count, 'graph')}`);
    if (held !== undefined) yield held;
    held = graph;
  }
  if (held === undefined || count < answers.count) throw mismatch(countOf(count, 'graph'));
  yield held;
}
