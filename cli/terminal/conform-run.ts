/** Runs `tripath conform` from its flags to its report. A signal stops it with a partial report. */
import { replayCommand } from '../../properties/drivers/replay-command';
import { Random } from '../../properties/generators/random';
import type { LabelledTestGraph } from '../../properties/generators/test-graph';
import { exactOptimum } from '../../src/api/solve';
import { Fraction } from '../../src/graph/fraction';
import { fromGraph6 } from '../../src/graph/graph6';
import { InputError } from '../../src/input-error';
import { programOf } from '../../tools/conform/child';
import { Conformance } from '../../tools/conform/conform';
import { corpus } from '../../tools/conform/corpus';
import { ratioToRefute, SEARCH_TIME } from '../../tools/conform/judge';
import { LARGEST_SEARCHED, RatioSearch } from '../../tools/conform/ratio-search';
import { conformReport, type ConformReport } from '../../tools/conform/report';
import type { ConformSettings } from '../../tools/conform/report';
import { readGraphs, type InputOptions } from './input';
import { interruption } from './interrupt';
import { showCount } from './progress';

export interface ConformFlags extends ConformSettings, InputOptions {
  /** A file of the user's own graphs. */
  readonly graphs?: string;
  readonly timeout: number;
  readonly json?: boolean;
}

/**
 * The program runs in a session of its own, so it does not receive the terminal's signals. We must
 * catch these two, as well as those that `interruption` catches, in order to end it.
 */
const SIGNALS = ['SIGHUP', 'SIGQUIT'] as const;

/** graph6 takes n²/12 bytes, which is 33 MB at this order. */
const LARGEST_OWN_GRAPH = 20_000;

export async function runConform(
  command: readonly string[],
  flags: ConformFlags,
): Promise<ConformReport> {
  const { expect, seed, graph6, timeout } = flags;
  const ratio = flags.ratio === undefined ? undefined : Fraction.parse(flags.ratio);
  const toRefute = graph6 === undefined ? ratioToRefute({ expect, ratio }) : undefined;
  const sources =
    graph6 === undefined
      ? corpus(seed, { expect, ratio }, await readOwnGraphs(flags, toRefute !== undefined))
      : [{ name: 'the given graph', testGraphs: [{ graph: fromGraph6(graph6) }] }];

  const interrupt = new AbortController();
  const abort = (): void => interrupt.abort();
  interruption().addEventListener('abort', abort);
  const counter = showCount('answers accepted:');
  const conformance = new Conformance({
    program: programOf(command, interrupt.signal),
    expect,
    ratio,
    timeout,
    search: toRefute && new RatioSearch(toRefute, new Random(seed)),
    onProgress: (accepted) => counter.update(accepted, Infinity),
  });
  for (const signal of SIGNALS) process.on(signal, abort);
  try {
    await conformance.run(sources);
  } catch (error) {
    if (!interrupt.signal.aborted) throw error;
  } finally {
    counter.stop();
    for (const signal of SIGNALS) process.off(signal, abort);
  }
  return conformReport(conformance, flags, (again) => commandLine({ ...flags, ...again }, command));
}

/** The graphs of `--graphs`. The search can start only from a graph whose optimum is known. */
async function readOwnGraphs(flags: ConformFlags, searches: boolean): Promise<LabelledTestGraph[]> {
  const own: LabelledTestGraph[] = [];
  if (flags.graphs === undefined) return own;
  for await (const { graph, labels } of readGraphs(flags.graphs, flags)) {
    if (graph.order > LARGEST_OWN_GRAPH) {
      throw new InputError(
        `--graphs: graph ${own.length + 1} has ${graph.order} vertices, but conform sends ` +
          `graphs as graph6 and takes at most ${LARGEST_OWN_GRAPH}; use certify for a larger graph`,
      );
    }
    const isWanted = searches && graph.order <= LARGEST_SEARCHED;
    const best = isWanted ? await exactOptimum(graph, SEARCH_TIME) : undefined;
    own.push({ graph, labels, optimum: best?.optimal ? best.partition : undefined });
  }
  if (own.length === 0) throw new InputError(`--graphs: ${flags.graphs} contains no graph`);
  return own;
}

/** With `graph6`, the replay needs neither the seed, nor the file and the flags for reading it. */
function commandLine(flags: ConformFlags, command: readonly string[]): string {
  const { graph6, seed, expect, ratio, timeout, graphs, ...others } = flags;
  const reading = Object.entries(graphs === undefined ? {} : others).flatMap(([name, value]) => {
    if (name === 'json' || (name === 'comments' && value === true)) return [];
    return typeof value === 'boolean'
      ? [`--${value ? '' : 'no-'}${name}`]
      : [`--${name}`, `${value}`];
  });
  const input = graph6 === undefined ? [{ seed, graphs }, ...reading] : [{ graph6 }];
  return replayCommand('conform', ...input, { expect, ratio, timeout }, '--', ...command);
}
