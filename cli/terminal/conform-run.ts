/**
 * This file runs `tripath conform`, which tests somebody else's program for partitioning a graph
 * into few short paths, prints the report and sets the exit status. A signal such as Ctrl-C stops
 * the test with a partial report.
 *
 * The program receives each graph as one line in the graph6 format. If it must keep to an
 * approximation ratio, the test may also search for a graph on which it exceeds that ratio.
 */
import { replayCommand } from '../../properties/drivers/replay-command';
import { Random } from '../../properties/generators/random';
import type { LabelledTestGraph } from '../../properties/generators/test-graph';
import { fromGraph6 } from '../../src/graph/graph6';
import { InputError } from '../../src/input-error';
import { programOf } from '../../tools/conform/child';
import { Conformance } from '../../tools/conform/conform';
import { graphSources } from '../../tools/conform/graph-sources';
import { provedOptimum, ratioToRefute, SEARCH_TIME } from '../../tools/conform/check-answer';
import { LARGEST_SEARCHED, RatioSearch } from '../../tools/conform/ratio-search';
import { conformReport, type ConformSettings } from '../../tools/conform/report';
import { conformAsText } from './conform-text';
import { STATUS_OF_VERDICT } from './exit-status';
import { readGraphs, type InputOptions } from './input';
import { interruption } from './interrupt';
import { print, printJson } from './output';
import { startProgressCount } from './progress';

/**
 * The inherited flags include `expect`, which says how good each answer must be, from "valid" to
 * "optimal", and `ratio`, the largest approximation ratio allowed.
 */
export interface ConformFlags extends ConformSettings, InputOptions {
  /** A file of the user's own graphs. */
  readonly graphs?: string;
  /** How many seconds to wait for each line of the program's output. */
  readonly timeout: number;
  readonly json?: boolean;
}

/**
 * The tested program runs in a process session of its own, so it does not receive the terminal's
 * signals. To end that program, tripath must catch these two signals as well as SIGINT and SIGTERM,
 * which `interruption` catches.
 */
const SIGNALS = ['SIGHUP', 'SIGQUIT'] as const;

/**
 * The limit on the vertices of a user's graph. graph6 takes n²/12 bytes, or 33 MB at this limit.
 */
const LARGEST_OWN_GRAPH = 20_000;

export async function runConform(command: readonly string[], flags: ConformFlags): Promise<void> {
  const { seed, graph6 } = flags;
  // The limit comes from `--ratio` or `--expect four-thirds`. If there is one, the test searches
  // for a graph on which the program exceeds it.
  const ratioLimit = graph6 === undefined ? ratioToRefute(flags) : undefined;
  const sources =
    graph6 === undefined
      ? graphSources(seed, flags, await readOwnGraphs(flags, ratioLimit !== undefined))
      : [{ name: 'the given graph', testGraphs: [{ graph: fromGraph6(graph6) }] }];

  const interrupt = new AbortController();
  const abort = (): void => interrupt.abort();
  interruption().addEventListener('abort', abort);
  const counter = startProgressCount('answers accepted:');
  const conformance = new Conformance({
    ...flags,
    program: programOf(command, interrupt.signal),
    search: ratioLimit && new RatioSearch(ratioLimit, new Random(seed)),
    // The total is given as Infinity because the number of answers is not known in advance.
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
  const report = conformReport(conformance, flags, (replayFlags) =>
    commandLine(replayFlags, command),
  );
  process.exitCode = STATUS_OF_VERDICT[report.verdict];
  await (flags.json ? printJson(report) : print(conformAsText(report)));
}

/**
 * Reads the graphs of `--graphs`. If the test `searches` for a bad ratio, this also computes an
 * optimal partition of each small graph, because the search can start only from a graph whose
 * optimum is known.
 */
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
    const needsOptimum = searches && graph.order <= LARGEST_SEARCHED;
    const optimum = needsOptimum ? await provedOptimum(graph, SEARCH_TIME) : undefined;
    own.push({ graph, labels, optimum });
  }
  return own;
}

/**
 * Returns the command that repeats the test. With `graph6`, which gives a single graph, the command
 * needs neither the seed, nor the file of graphs and the flags for reading it.
 */
function commandLine(flags: ConformFlags, command: readonly string[]): string {
  const { graph6, seed, expect, ratio, timeout, graphs, ...others } = flags;
  // Apart from `json`, the other flags say how to read the file, as `--format` does.
  const inputFlags = Object.entries(graphs === undefined ? {} : others).flatMap(([name, value]) => {
    // `comments` is true by default, and has only the flag `--no-comments`.
    if (name === 'json' || (name === 'comments' && value === true)) return [];
    if (typeof value === 'boolean') return value ? `--${name}` : `--no-${name}`;
    return [`--${name}`, `${value}`];
  });
  // `replayCommand` takes words and objects. It turns `{ seed: 1 }` into `--seed 1`, and leaves out
  // a field whose value is undefined.
  const input = graph6 === undefined ? [{ seed, graphs }, ...inputFlags] : [{ graph6 }];
  return replayCommand('conform', ...input, { expect, ratio, timeout }, '--', ...command);
}
