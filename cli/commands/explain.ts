/**
 * The command `tripath explain` prints a run of an algorithm on one graph step by step, and can
 * also write it as a web page. This file reads the flags and chooses the graph. The steps come from
 * tools/pages/explain, which is loaded only when the command runs.
 *
 * The algorithm is APPROX, which partitions a graph into paths of at most three vertices and comes
 * from the paper that tripath implements. It may be followed by trades, each of which cuts the
 * vertices of a few paths into one path fewer. A legal run is APPROX with any way of making the
 * choices that the paper leaves open.
 */
import { existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { writeWhole } from '../../tools/gate/storage/write-whole';
import type { TestGraph } from '../../properties/generators/test-graph';
import { DEFAULT_TIME_LIMIT } from '../../src/api/arguments';
import { InputError } from '../../src/input-error';
import { countOf, escapeInvisible } from '../../src/printable';
import { isDrawable, TOO_LARGE } from '../../tools/pages/draw/limits';
import { EXIT } from '../terminal/exit-status';
import {
  defaultAlgorithm,
  EXAMPLE_NAMES,
  EXPLAINED_ALGORITHMS,
} from '../../tools/pages/explain/example-names';
import type { PlacedGraph } from '../../tools/pages/explain/examples';
import type { ExplainOptions } from '../../tools/pages/explain/explain';
import { addInputOptions, readGraphs, type InputOptions } from '../terminal/input';
import { examples, seconds, wholeNumber } from '../terminal/options';
import { print, printMessage } from '../terminal/output';
import { addSuiteOptions, type SuiteFlags } from '../terminal/report-flags';
import { addWitnessOptions, givenTestGraph, type WitnessFlags } from '../terminal/witness-flags';

interface Flags extends InputOptions, SuiteFlags, WitnessFlags {
  readonly algorithm?: ExplainOptions['algorithm'];
  readonly example?: string;
  readonly graph?: number;
  readonly run?: ExplainOptions['run'];
  readonly html?: string;
  readonly timeLimit: number;
}

/** The graph to explain, and what to call it. */
interface Chosen {
  readonly subject: PlacedGraph & TestGraph;
  readonly name: string;
}

export function registerExplain(program: Command): void {
  const example = new Option(
    '--example <NAME>',
    `a built-in graph, in place of FILE: ${EXAMPLE_NAMES.join(', ')}`,
  );
  const graph = new Option('--graph <N>', 'which graph of a file that holds several (default: 1)');
  const run = new Option(
    '--run <which>',
    'our solver’s own run, or the worst that the paper allows',
  );
  const algorithm = new Option(
    '--algorithm <name>',
    'the paper’s algorithm, or that followed by trades (default: approx, or the one that the example is for)',
  );
  const command = program
    .command('explain')
    .description('show a run on one graph step by step, and the proof of its ratio')
    .argument('[FILE]', 'the graph, or - for standard input')
    .addOption(example)
    .addOption(algorithm.choices(EXPLAINED_ALGORITHMS))
    .addOption(graph.argParser(wholeNumber(1)).conflicts(['example', 'graph6']))
    .addOption(run.choices(['reference', 'worst']).conflicts('start'))
    .option('--html <OUT>', 'also write a page that steps through the run in pictures')
    .option(
      '--time-limit <seconds>',
      'for each search: an optimum, and long trades',
      seconds,
      DEFAULT_TIME_LIMIT,
    )
    .addHelpText(
      'after',
      examples(
        'tripath explain --example tight --html tight.html',
        'tripath explain network.gml --run worst',
        'tripath explain network.gml --algorithm four-thirds',
        "tripath explain --graph6 'EhCG' --control no-step-4",
      ),
    )
    .action(explain);
  addWitnessOptions(addInputOptions(addSuiteOptions(command)));
}

async function explain(file: string | undefined, flags: Flags): Promise<void> {
  const { explanationOf } = await import('../../tools/pages/explain/explain');
  const { explanationAsText } = await import('../terminal/explanation-text');
  const { html } = flags;
  const suite = await suiteIn(flags);
  const algorithm = flags.algorithm ?? (suite ? 'approx' : defaultAlgorithm(flags.example));
  if (suite !== undefined && algorithm !== 'approx') {
    throw new InputError(`--algorithm ${algorithm} cannot be used with --claim or --control`);
  }
  const { subject, name } = await choose(file, flags);
  if (html !== undefined) refuseToOverwrite(file, html);
  const warn = (message: string): void => printMessage(`warning: ${message}`);
  const explanation = await explanationOf(subject, { ...flags, algorithm, suite, warn });
  const title = titleOf(name, { ...flags, algorithm });
  if (html !== undefined) {
    const { explanationAsPage } = await import('../../tools/pages/explain/page');
    writePage(html, await explanationAsPage(explanation, subject, title));
    if (!isDrawable(subject.graph)) warn(`the page has text only: ${TOO_LARGE}`);
  }
  process.exitCode = EXIT[explanation.outcome];
  await print(`${escapeInvisible(title)}\n\n${explanationAsText(explanation)}`);
  if (explanation.steps.some(({ kind }) => kind === 'no-optimum')) {
    printMessage('not finished: no optimum was proved; a longer --time-limit may find one');
  } else if (explanation.outcome === 'unfinished' && algorithm === 'thirteen-tenths') {
    printMessage('not finished: the search for long trades was stopped; try a longer --time-limit');
  }
}

/**
 * Returns the suite that `--claim` or `--control` selects, if either is given. A suite is the
 * claims (mathematical statements) to check during the run, with any faulty code to use. A control
 * is a deliberately false claim or faulty piece of code.
 */
async function suiteIn({ claim: claims, control }: Flags): Promise<ExplainOptions['suite']> {
  if (claims === undefined && control === undefined) return undefined;
  return (await import('../../tools/runner/settings')).suiteFor({ claims, control });
}

function titleOf(name: string, { algorithm, run, control }: Flags): string {
  const which = run === 'worst' ? ', the worst legal run' : '';
  const withControl = control === undefined ? '' : `, with the control ${control}`;
  return `${algorithm === 'approx' ? 'APPROX' : algorithm} on ${name}${which}${withControl}`;
}

/** Returns the graph from the one source that was given: FILE, `--example` or `--graph6`. */
async function choose(file: string | undefined, flags: Flags): Promise<Chosen> {
  const { example, graph6 } = flags;
  if ([file, example, graph6].filter((source) => source !== undefined).length !== 1) {
    throw new InputError(`give either FILE or --example (${EXAMPLE_NAMES.join(', ')}) or --graph6`);
  }
  const testGraph = givenTestGraph(flags);
  if (testGraph !== undefined) {
    const subject = { ...testGraph, labels: testGraph.graph.vertices().map(String) };
    return { subject, name: 'the given graph' };
  }
  if (file !== undefined) return chooseFromFile(file, flags);
  const name = EXAMPLE_NAMES.find((each) => each === example);
  if (name === undefined) {
    const hint = (await import('../../tools/runner/did-you-mean')).didYouMean(
      String(example),
      EXAMPLE_NAMES,
    );
    throw new InputError(
      `--example: there is no example ${JSON.stringify(example)}${hint}; there are ${EXAMPLE_NAMES.join(', ')}`,
    );
  }
  const { EXAMPLES } = await import('../../tools/pages/explain/examples');
  return { subject: EXAMPLES[name](), name: `the example “${name}”` };
}

/** Reads at most one graph beyond the chosen one, so the input may be an endless stream. */
async function chooseFromFile(file: string, flags: Flags): Promise<Chosen> {
  const source = file === '-' ? 'standard input' : basename(file);
  const wanted = flags.graph ?? 1;
  let subject: PlacedGraph | undefined;
  let seen = 0;
  for await (const graph of readGraphs(file, flags)) {
    if (++seen === wanted) subject = graph;
    // Without `--graph`, a second graph is read only to warn that the file holds more than one.
    if (seen === (flags.graph ?? 2)) break;
  }
  if (subject === undefined) {
    throw new InputError(
      `${source} holds ${countOf(seen, 'graph')}, so there is no graph ${wanted}`,
    );
  }
  if (seen > wanted) {
    printMessage(
      `warning: ${escapeInvisible(source)} holds more graphs; this is the first, and --graph N picks another`,
    );
  }
  return { subject, name: seen > 1 ? `graph ${wanted} of ${source}` : source };
}

function refuseToOverwrite(file: string | undefined, out: string): void {
  if (file === undefined || file === '-' || !existsSync(out)) return;
  const [input, output] = [statSync(file), statSync(out)];
  if (input.dev === output.dev && input.ino === output.ino) {
    throw new InputError(`--html: ${out} is the input, and would be overwritten`);
  }
}

function writePage(out: string, page: string): void {
  try {
    writeWhole(out, page);
  } catch (error) {
    throw new InputError(
      `--html: ${out} cannot be written (${(error as NodeJS.ErrnoException).code})`,
    );
  }
}
