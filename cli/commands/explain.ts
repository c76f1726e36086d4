/**
 * The command `tripath explain` prints a run of an algorithm on one graph step by step, and can
 * also write it as a web page. This file reads the flags, chooses the graph and prints the steps.
 * They come from tools/pages/explain, which is loaded only when the command runs.
 *
 * The algorithm is APPROX, which partitions a graph into paths of at most three vertices and comes
 * from the paper that tripath implements. It may be followed by trades, each of which replaces a
 * few paths by one path fewer on the same vertices. A legal run is APPROX with any way of making
 * the choices that the paper leaves open. Long trades are the larger ones that `thirteen-tenths`
 * makes.
 */
import { existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import type { TestGraph } from '../../properties/generators/test-graph';
import { InputError } from '../../src/input-error';
import { countOf, escapeInvisible } from '../../src/printable';
import { isDrawable, TOO_LARGE_REASON } from '../../tools/pages/draw/limits';
import {
  defaultAlgorithm,
  EXAMPLE_NAMES,
  EXPLAINED_ALGORITHMS,
} from '../../tools/pages/explain/example-names';
import type { PlacedGraph } from '../../tools/pages/explain/examples';
import type { ExplainOptions } from '../../tools/pages/explain/explain';
import type { ExplanationStep } from '../../tools/pages/explain/step';
import { EXIT } from '../terminal/exit-status';
import { addInputOptions, nameOfFile, readGraphs, type InputOptions } from '../terminal/input';
import { addExamples, timeLimitOption, wholeNumber } from '../terminal/options';
import { print, printMessage, warn } from '../terminal/output';
import { writeOutputFile } from '../terminal/output-files';
import { addSuiteOptions, type SuiteFlags } from '../terminal/selection-flags';
import { paragraph, sections } from '../terminal/text-layout';
import { addWitnessOptions, givenTestGraph, type WitnessFlags } from '../terminal/witness-flags';

interface Flags extends InputOptions, SuiteFlags, WitnessFlags {
  readonly algorithm?: ExplainOptions['algorithm'];
  readonly example?: string;
  readonly graph?: number;
  readonly run?: ExplainOptions['run'];
  readonly html?: string;
  readonly timeLimit: number;
}

/**
 * The graph to explain, and what to call it. `subject` has labels. It may also have positions for
 * drawing its vertices (`PlacedGraph`), and partitions that the user gave (`TestGraph`).
 */
interface Chosen {
  readonly subject: PlacedGraph & TestGraph;
  readonly name: string;
}

/** The reference run is the one that our solver makes. The worst legal run has the most paths. */
const RUNS = ['reference', 'worst'];
const EXAMPLE_LIST = EXAMPLE_NAMES.join(', ');

export function registerExplain(program: Command): void {
  const graph = new Option('--graph <N>', 'which graph of a file that holds several (default: 1)');
  const runHelp = 'our solver’s own run, or the worst that the paper allows';
  const algorithmHelp =
    'the paper’s algorithm, or that followed by trades (default: approx, or the one that the example is for)';
  const command = program
    .command('explain')
    .description('show a run on one graph step by step, and the proof of its ratio')
    .argument('[FILE]', 'the graph, or - for standard input')
    .option('--example <NAME>', `a built-in graph, in place of FILE: ${EXAMPLE_LIST}`)
    .addOption(new Option('--algorithm <name>', algorithmHelp).choices(EXPLAINED_ALGORITHMS))
    .addOption(graph.argParser(wholeNumber(1)).conflicts(['example', 'graph6']))
    .addOption(new Option('--run <which>', runHelp).choices(RUNS).conflicts('start'))
    .option('--html <OUT>', 'also write a page that steps through the run in pictures')
    // The limit applies to the search for an optimal partition, and again to that for long trades.
    .addOption(timeLimitOption('for each search: an optimum, and long trades'))
    .action(explain);
  addExamples(command, [
    'tripath explain --example tight --html tight.html',
    'tripath explain network.gml --run worst',
    'tripath explain network.gml --algorithm four-thirds',
    "tripath explain --graph6 'EhCG' --control no-step-4",
  ]);
  // A witness is the graph and the run on which a check failed, and the witness options repeat that
  // run. Among them, `--graph6` gives a graph as a line of text, and `--start` gives the partition
  // that the run must reach in its first two steps.
  addWitnessOptions(addInputOptions(addSuiteOptions(command)));
}

async function explain(file: string | undefined, flags: Flags): Promise<void> {
  const { explanationOf } = await import('../../tools/pages/explain/explain');
  const { html } = flags;
  const suite = await suiteIn(flags);
  const algorithm = flags.algorithm ?? (suite ? 'approx' : defaultAlgorithm(flags.example));
  if (suite !== undefined && algorithm !== 'approx') {
    throw new InputError(`--algorithm ${algorithm} cannot be used with --claim or --control`);
  }
  const { subject, name } = await choose(file, flags);
  if (html !== undefined) refuseToOverwrite(file, html);
  const explanation = await explanationOf(subject, { ...flags, algorithm, suite, warn });
  const title = titleOf(name, { ...flags, algorithm });
  if (html !== undefined) {
    const { explanationAsPage } = await import('../../tools/pages/explain/page');
    writeOutputFile('--html', html, await explanationAsPage(explanation, subject, title));
    if (!isDrawable(subject.graph)) warn(`the page has text only: ${TOO_LARGE_REASON}`);
  }
  process.exitCode = EXIT[explanation.outcome];
  await print(sections([[escapeInvisible(title)], ...explanation.steps.map(stepAsText)]));
  if (explanation.steps.some(({ kind }) => kind === 'no-optimum')) {
    printMessage('not finished: no optimum was proved; a longer --time-limit may find one');
  } else if (explanation.outcome === 'unfinished' && algorithm === 'thirteen-tenths') {
    printMessage('not finished: the search for long trades was stopped; try a longer --time-limit');
  }
}

/** Every line but the title is indented, so a user’s label can never be mistaken for a title. */
function stepAsText({ title, text, items = [] }: ExplanationStep): string[] {
  const bullet = (item: string): string[] =>
    item.split('\n').flatMap((line, i) => paragraph(line, i === 0 ? '  - ' : '    '));
  return [title, ...text.flatMap((each) => paragraph(each, '  ')), ...items.flatMap(bullet)];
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
    throw new InputError(`give either FILE or --example (${EXAMPLE_LIST}) or --graph6`);
  }
  const testGraph = givenTestGraph(flags);
  if (testGraph !== undefined) {
    const subject = { ...testGraph, labels: testGraph.graph.vertices().map(String) };
    return { subject, name: 'the given graph' };
  }
  return file === undefined ? chooseExample(String(example)) : chooseFromFile(file, flags);
}

async function chooseExample(typed: string): Promise<Chosen> {
  const name = EXAMPLE_NAMES.find((each) => each === typed);
  if (name === undefined) {
    const { didYouMean } = await import('../../tools/runner/did-you-mean');
    const unknown = JSON.stringify(typed) + didYouMean(typed, EXAMPLE_NAMES);
    throw new InputError(`--example: there is no example ${unknown}; there are ${EXAMPLE_LIST}`);
  }
  const { EXAMPLES } = await import('../../tools/pages/explain/examples');
  return { subject: EXAMPLES[name](), name: `the example “${name}”` };
}

/** Reads at most one graph beyond the chosen one, so the input may be an endless stream. */
async function chooseFromFile(file: string, flags: Flags): Promise<Chosen> {
  const source = basename(nameOfFile(file));
  const wanted = flags.graph ?? 1;
  let subject: PlacedGraph | undefined;
  let seen = 0;
  for await (const graph of readGraphs(file, flags)) {
    if (++seen === wanted) subject = graph;
    // Without `--graph`, a second graph is read only to warn that the file holds more than one.
    if (seen === (flags.graph ?? 2)) break;
  }
  if (subject === undefined) {
    const count = countOf(seen, 'graph');
    throw new InputError(`${source} holds ${count}, so there is no graph ${wanted}`);
  }
  if (seen > wanted) {
    warn(`${source} holds more graphs; this is the first, and --graph N picks another`);
  }
  return { subject, name: seen > 1 ? `graph ${wanted} of ${source}` : source };
}

/** Throws if `out` is the input file, under any name. Its device and inode identify a file. */
function refuseToOverwrite(file: string | undefined, out: string): void {
  if (file === undefined || file === '-' || !existsSync(out)) return;
  const [input, output] = [statSync(file), statSync(out)];
  if (input.dev === output.dev && input.ino === output.ino) {
    throw new InputError(`--html: ${out} is the input, and would be overwritten`);
  }
}
