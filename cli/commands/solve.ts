/**
 * The command `tripath solve` partitions each graph of a file into paths of at most three vertices,
 * checks the partition, and prints it.
 *
 * The default algorithm is APPROX, the 13/9-approximation from the paper that tripath implements.
 * The algorithms that are not from the paper, in `IMPROVERS`, start from the partition that APPROX
 * returns and search for one with fewer paths.
 */
import { Option, type Command } from 'commander';
import { ALGORITHMS, toNumberedAnswer, type Algorithm, type Result } from '../../src/api/answer';
import { DEFAULT_TIME_LIMIT } from '../../src/api/arguments';
import { Deadline } from '../../src/exact/deadline';
import type { LabelledGraph } from '../../src/graph/labelled-graph';
import { DEFAULT_SEED, type Effort } from '../../src/local-search/effort';
import { jsonPieces, textPieces } from '../terminal/answer-pieces';
import { EXIT } from '../terminal/exit-status';
import { addInputOptions, readGraphs, type InputOptions } from '../terminal/input';
import { withDelayedExit } from '../terminal/interrupt';
import { addExamples, MAX_SEED, seconds, wholeNumber } from '../terminal/options';
import { printMessage, write } from '../terminal/output';

interface Flags extends InputOptions, Effort {
  readonly algorithm: Algorithm;
  readonly timeLimit?: number;
  readonly json?: boolean;
}

/**
 * This command runs on a worker thread, and each write is a message to the main thread. So small
 * pieces of output are collected until they have this length.
 */
const CHARACTERS_IN_A_WRITE = 2 ** 16;

export function registerSolve(program: Command): void {
  const algorithm = new Option('--algorithm <name>', 'the algorithm to run').choices(ALGORITHMS);
  const command = program
    .command('solve')
    .description('partition each graph into paths of at most three vertices, and check the answer')
    .argument('<FILE>', 'the graphs, or - for standard input')
    .addOption(algorithm.default('approx'))
    .option(
      '--time-limit <seconds>',
      `stop the search on each graph after this long (default: ${DEFAULT_TIME_LIMIT} for "exact", none for "local-search" and "thirteen-tenths")`,
      seconds,
    )
    .option('--seed <S>', 'the random seed of local search', wholeNumber(0, MAX_SEED), DEFAULT_SEED)
    .option(
      '--steps <N>',
      'the most steps that local search takes (default: grows with the graph)',
      wholeNumber(0, Number.MAX_SAFE_INTEGER),
    )
    .option('--json', 'print one line of JSON for each graph, with its certificate')
    .action(solve);
  addExamples(command, [
    'tripath solve network.csv',
    'tripath solve network.csv --algorithm local-search',
    'tripath solve network.csv --algorithm thirteen-tenths --time-limit 10',
    'tripath solve network.csv --algorithm exact --time-limit 10 --json > answer.json',
  ]);
  addInputOptions(command);
}

async function solve(file: string, flags: Flags): Promise<void> {
  const algorithms = await import('../../src/api/checked');
  let graphNumber = 0;
  for await (const input of readGraphs(file, flags)) {
    await solveOne(algorithms, input, ++graphNumber, flags);
  }
}

/**
 * Solves one graph and prints the answer. A signal such as Ctrl-C ends a search as its time limit
 * would, and the best answer so far is printed in full. A signal that comes before APPROX has
 * finished ends the command at once, as there is no answer yet.
 */
async function solveOne(
  { checkedSolution, IMPROVERS, isPaperAlgorithm }: typeof import('../../src/api/checked'),
  { graph, labels }: LabelledGraph,
  graphNumber: number,
  flags: Flags,
): Promise<void> {
  const { algorithm, json } = flags;
  const printResult = (result: Result): Promise<void> => {
    // The vertices of `answer` are numbers. They are replaced by their labels as it is printed.
    const answer = toNumberedAnswer(graph, algorithm, result);
    return writeAll(json ? jsonPieces(answer, labels) : textPieces(answer, labels, graphNumber));
  };
  if (isPaperAlgorithm(algorithm)) {
    const solution = checkedSolution(graph, algorithm);
    // `withDelayedExit` delays the exit after a signal until the whole answer is printed.
    return withDelayedExit(() => printResult(solution));
  }

  const defaultLimit = algorithm === 'exact' ? DEFAULT_TIME_LIMIT : Infinity;
  const deadline = new Deadline(flags.timeLimit ?? defaultLimit);
  const start = checkedSolution(graph, 'approx');
  await withDelayedExit(async (signal) => {
    const result = await IMPROVERS[algorithm](graph, start, flags, deadline.withSignal(signal));
    if (result.isCutShort) process.exitCode = EXIT.unfinished;
    await printResult(result);
    if (result.isCutShort && !signal.aborted) warnOfLimit(result, graphNumber, algorithm);
  });
}

async function writeAll(pieces: Iterable<string>): Promise<void> {
  let unwritten = '';
  for (const piece of pieces) {
    unwritten += piece;
    if (unwritten.length < CHARACTERS_IN_A_WRITE) continue;
    await write(unwritten);
    unwritten = '';
  }
  await write(unwritten);
}

function warnOfLimit(result: Result, graphNumber: number, algorithm: Algorithm): void {
  const limit = algorithm === 'exact' ? 'limit of time, size or memory' : 'limit of time';
  const range = `the optimum is between ${result.lowerBound} and ${result.partition.size}`;
  printMessage(`graph ${graphNumber}: the search met its ${limit}; ${range}`);
}
