/**
 * Builds the report of `tripath conform`, in the form that `--json` prints. That command tests
 * somebody else's program for partitioning a graph into few paths. If the program fails, the report
 * has a *witness*: a graph on which it fails, with a command that repeats the failure. Graphs are
 * written in graph6, a text format with one line per graph.
 */
import { withLabels, witnessOf, type Witness } from '../../properties/drivers/witness';
import type { LabelledTestGraph } from '../../properties/generators/test-graph';
import type { Expectation } from '../../src/api/certify/certification';
import { toGraph6 } from '../../src/graph/graph6';
import { countOf } from '../../src/printable';
import type { Conformance } from './conform';
import { ratioToRefute } from './judge';
import type { NarrowedFailure } from './narrow-down';
import type { WorstAnswer } from './worst-answer';

/** The flags of the command that decide what is tested. */
export interface ConformSettings {
  /** The level of `--expect`, which selects the checks that each answer must pass. */
  readonly expect: Expectation;
  /** The limit on the paths in an answer divided by the fewest possible, such as "4/3". */
  readonly ratio?: string;
  readonly seed: number;
  /** One graph that is tested in place of all the others. */
  readonly graph6?: string;
}

/** The report contains no timings, so the same run always gives the same bytes. */
export interface ConformReport extends Omit<ConformSettings, 'graph6'> {
  readonly verdict: 'pass' | 'fail' | 'incomplete';
  /** `partial` if only the graph of `--graph6` was tested. */
  readonly scope: 'full' | 'partial';
  /** How many answers were accepted, for each source of graphs that was begun. */
  readonly accepted: Readonly<Record<string, number>>;
  /** How many answers could not be judged, because no optimum was found in time. */
  readonly undecided: number;
  /** The valid answer that is furthest from optimal, if any answer was valid. */
  readonly worst?: WorstAnswer;
  /** The warning that a pass does not prove the ratio, if the test passed and required one. */
  readonly note?: string;
  /** Why the verdict is not `pass`. */
  readonly reason?: string;
  readonly witness?: Witness & Pick<NarrowedFailure, 'alone' | 'minimal'>;
  /** The end of the program's standard error, from the start in which it failed. */
  readonly stderr?: string;
}

/** Writes the command line that runs the test with these settings. */
export type CommandFor = (settings: ConformSettings) => string;

/** With more vertices, the graph6 text would be too long for one command argument on Linux. */
const LARGEST_ORDER_IN_COMMAND = 1200;

export function conformReport(
  conformance: Conformance,
  settings: ConformSettings,
  commandFor: CommandFor,
): ConformReport {
  const { accepted, undecided, failure } = conformance;
  const { expect, ratio, seed, graph6 } = settings;
  const { verdict, reason } = verdictOf(conformance);
  const unrefuted = verdict === 'pass' ? ratioToRefute(conformance.options) : undefined;
  return {
    verdict,
    scope: graph6 === undefined ? 'full' : 'partial',
    expect,
    ratio,
    seed,
    accepted,
    undecided,
    worst: conformance.worst.found,
    note: unrefuted && `The ratio ${unrefuted} was not refuted, and was not proved.`,
    reason,
    witness: failure && witnessFor(failure, settings, commandFor),
    stderr: failure?.stderr || undefined,
  };
}

/** A wrong answer or a crash gives `fail`, even if the run was interrupted afterwards. */
function verdictOf(conformance: Conformance): Pick<ConformReport, 'verdict' | 'reason'> {
  const { failure, isComplete, undecided } = conformance;
  if (failure !== undefined) {
    return { verdict: failure.kind === 'timeout' ? 'incomplete' : 'fail', reason: failure.reason };
  }
  if (!isComplete) return { verdict: 'incomplete', reason: 'interrupted' };
  if (undecided === 0) return { verdict: 'pass' };
  const reason = `no optimum was proved in time for ${countOf(undecided, 'graph')}`;
  return { verdict: 'incomplete', reason };
}

/**
 * A wrong answer always gives a witness. A crash gives one only if it recurs with this graph as the
 * only input, since another graph in the batch may have caused it. The replay command names the
 * graph if it fails alone, and otherwise repeats the whole run.
 */
function witnessFor(
  failure: NarrowedFailure,
  settings: ConformSettings,
  commandFor: CommandFor,
): ConformReport['witness'] {
  const { alone, minimal, kind, paths } = failure;
  if (!alone && kind !== 'wrong answer') return undefined;
  const { graph, labels }: LabelledTestGraph = failure.testGraph;
  const namesGraph = alone && graph.order <= LARGEST_ORDER_IN_COMMAND;
  const replay = commandFor(namesGraph ? { ...settings, graph6: toGraph6(graph) } : settings);
  return { ...withLabels(witnessOf(graph, failure, replay, { paths }), labels), alone, minimal };
}
