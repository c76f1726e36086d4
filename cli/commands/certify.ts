import { Option, type Command } from 'commander';
import { DEFAULT_TIME_LIMIT } from '../../src/api/arguments';
import { EXPECTATIONS, type Expectation } from '../../src/api/certify/certification';
import type { LabelledGraph } from '../../src/graph/labelled-graph';
import { InputError } from '../../src/input-error';
import { countOf, escapeInvisible } from '../../src/printable';
import { AnswerFile } from '../terminal/answer-file';
import { showCertification } from '../terminal/answer-text';
import { EXIT } from '../terminal/exit-status';
import { addInputOptions, readGraphs, type InputOptions } from '../terminal/input';
import { examples, seconds } from '../terminal/options';
import { print } from '../terminal/output';

interface Flags extends InputOptions {
  readonly expect?: Expectation;
  readonly timeLimit: number;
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
      'for deciding "optimal" and "lowerBound", on each graph',
      seconds,
      DEFAULT_TIME_LIMIT,
    )
    .option('--json', 'print one line of JSON for each graph')
    .addHelpText(
      'after',
      examples(
        'tripath certify network.csv answer.json',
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
  const { certifyGraph } = await import('../../src/api/certify');
  const answers = await AnswerFile.read(answerFile);
  const tally = { pass: 0, fail: 0, incomplete: 0 };
  let done = 0;
  for await (const graph of oneForEach(answers, readGraphs(file, flags))) {
    const report = await answers.withAnswer(done++, (answer) =>
      certifyGraph(graph, answer, flags.timeLimit, flags.expect),
    );
    tally[report.verdict]++;
    if (tally.fail > 0) process.exitCode = EXIT.refuted;
    else if (tally.incomplete > 0) process.exitCode = EXIT.unfinished;
    await print(
      flags.json ? escapeInvisible(JSON.stringify(report)) : showCertification(report, done),
    );
  }
  if (flags.json || done === 1) return;
  await print(
    `${done} answers: ${tally.pass} pass, ${tally.fail} fail, ${tally.incomplete} incomplete`,
  );
}

/**
 * The graphs, if they are as many as the answers. Each is held back until the next is read, so that
 * the last verdict is never printed when the counts differ.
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
