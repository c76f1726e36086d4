import { existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { writeWhole } from '../../tools/gate/storage/write-whole';
import type { Specimen } from '../../properties/generators/specimen';
import { DEFAULT_TIME_LIMIT } from '../../src/api/arguments';
import { InputError } from '../../src/input-error';
import { countOf, escapeInvisible } from '../../src/printable';
import { isDrawable, TOO_LARGE } from '../../tools/pages/draw/limits';
import { EXIT } from '../terminal/exit-status';
import { EXAMPLE_NAMES } from '../../tools/pages/explain/example-names';
import type { Subject } from '../../tools/pages/explain/examples';
import type { ExplainOptions } from '../../tools/pages/explain/explanation';
import { addInputOptions, readGraphs, type InputOptions } from '../terminal/input';
import { examples, seconds, wholeNumber } from '../terminal/options';
import { print, tell } from '../terminal/output';
import { addTrialOptions, type TrialFlags } from '../terminal/report-flags';
import { addWitnessOptions, givenSpecimen, type WitnessFlags } from '../terminal/witness-flags';

interface Flags extends InputOptions, TrialFlags, WitnessFlags {
  readonly example?: string;
  readonly graph?: number;
  readonly run?: ExplainOptions['run'];
  readonly html?: string;
  readonly timeLimit: number;
}

/** The graph to explain, and what to call it. */
interface Chosen {
  readonly subject: Subject & Specimen;
  readonly name: string;
}

export function registerExplain(program: Command): void {
  const example = new Option('--example <NAME>', `in place of FILE: ${EXAMPLE_NAMES.join(', ')}`);
  const graph = new Option('--graph <N>', 'which graph of a file that holds several (default: 1)');
  const run = new Option('--run <which>', 'the solver’s own run, or the worst legal one');
  const command = program
    .command('explain')
    .description('tell a run on one graph step by step, with the tokens of the proof')
    .argument('[FILE]', 'the graph, or - for standard input')
    .addOption(example)
    .addOption(graph.argParser(wholeNumber(1)).conflicts(['example', 'graph6']))
    .addOption(run.choices(['reference', 'worst']).conflicts('start'))
    .option('--html <OUT>', 'also write a page that steps through the run in pictures')
    .option('--time-limit <seconds>', 'to prove an optimum', seconds, DEFAULT_TIME_LIMIT)
    .addHelpText(
      'after',
      examples(
        'tripath explain --example tight --html tight.html',
        'tripath explain network.gml --run worst',
        "tripath explain --graph6 'EhCG' --control no-step-4",
      ),
    )
    .action(explain);
  addWitnessOptions(addInputOptions(addTrialOptions(command)));
}

async function explain(file: string | undefined, flags: Flags): Promise<void> {
  const { explanationOf } = await import('../../tools/pages/explain/explanation');
  const { storyAsText } = await import('../terminal/story-text');
  const { html } = flags;
  const trial = await trialIn(flags);
  const { subject, name } = await choose(file, flags);
  if (html !== undefined) refuseToOverwrite(file, html);
  const warn = (message: string): void => tell(`warning: ${message}`);
  const story = await explanationOf(subject, { ...flags, trial, warn });
  const title = titleOf(name, flags);
  if (html !== undefined) {
    const { storyAsPage } = await import('../../tools/pages/explain/page');
    writePage(html, await storyAsPage(story, subject, title));
    if (!isDrawable(subject.graph)) warn(`the page has text only: ${TOO_LARGE}`);
  }
  process.exitCode = EXIT[story.outcome];
  await print(`${escapeInvisible(title)}\n\n${storyAsText(story)}`);
  if (story.steps.some(({ kind }) => kind === 'no-optimum')) {
    tell('not finished: no optimum was proved; a longer --time-limit may find one');
  }
}

async function trialIn({ claim: claims, control }: Flags): Promise<ExplainOptions['trial']> {
  if (claims === undefined && control === undefined) return undefined;
  return (await import('../../tools/runner/settings')).trialFor({ claims, control });
}

function titleOf(name: string, { run, control }: Flags): string {
  const which = run === 'worst' ? ', the worst legal run' : '';
  return `APPROX on ${name}${which}${control === undefined ? '' : `, with the control ${control}`}`;
}

async function choose(file: string | undefined, flags: Flags): Promise<Chosen> {
  const { example, graph6 } = flags;
  if ([file, example, graph6].filter((source) => source !== undefined).length !== 1) {
    throw new InputError(`give either FILE or --example (${EXAMPLE_NAMES.join(', ')}) or --graph6`);
  }
  const specimen = givenSpecimen(flags);
  if (specimen !== undefined) {
    const subject = { ...specimen, labels: specimen.graph.vertices().map(String) };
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

/** Reads at most one graph beyond the chosen one, so an endless stream will do. */
async function chooseFromFile(file: string, flags: Flags): Promise<Chosen> {
  const source = file === '-' ? 'standard input' : basename(file);
  const wanted = flags.graph ?? 1;
  let subject: Subject | undefined;
  let seen = 0;
  for await (const graph of readGraphs(file, flags)) {
    if (++seen === wanted) subject = graph;
    if (seen === (flags.graph ?? 2)) break;
  }
  if (subject === undefined) {
    throw new InputError(
      `${source} holds ${countOf(seen, 'graph')}, so there is no graph ${wanted}`,
    );
  }
  if (seen > wanted) {
    tell(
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
