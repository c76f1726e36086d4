/**
 * Builds the report of `tripath conform`, in the form that `--json` prints. That command tests
 * somebody else's program for partitioning a graph into few paths. If the program fails, the report
 * has a *witness*: a graph on which it fails, with a command that repeats the failure. Graphs are
 * written in graph6, a text format with one line per graph.
 */
import { withLabels, witnessOf, type Witness } from '../../properties/drivers/witness';
import type { LabelledTestGraph } from '../../properties/generators/test-graph';
import { toGraph6 } from '../../src/graph/graph6';
import { countOf } from '../../src/printable';
import type { ProgramFailure } from './batch';
import { ratioToRefute, type Requirements } from './check-answer';
import type { Conformance } from './conform';
import type { WorstAnswer } from './worst-answer';

/**
 * The flags of the command that decide what is tested. `expect` names the checks that each answer
 * must pass, such as `valid` or `optimal`. `ratio` limits the number of paths in an answer, divided
 * by the fewest possible.
 */
export interface ConformSettings extends Requirements {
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
  /** How many answers could not be checked, because no optimum was found in time. */
  readonly undecided: number;
  /** The valid answer that is furthest from optimal, if any answer was valid. */
  readonly worst?: WorstAnswer;
  /** The warning that a pass does not prove the ratio, if the test passed and required one. */
  readonly note?: string;
  /** Why the verdict is not `pass`. */
  readonly reason?: string;
  /**
   * `alone` says whether the program fails with this graph as its only input, and `minimal` whether
   * the program answers correctly after any one vertex or edge is deleted.
   */
  readonly witness?: Witness & { readonly alone: boolean; readonly minimal: boolean };
  /** The end of the program's standard error, from the execution that failed. */
  readonly stderr?: string;
}

/** With more vertices, the graph6 text would be too long for one command argument on Linux. */
const LARGEST_ORDER_IN_COMMAND = 1200;

/** `commandFor` writes the command line that runs the test with the settings that it is given. */
export function conformReport<Settings extends ConformSettings>(
  conformance: Conformance,
  settings: Settings,
  commandFor: (settings: Settings) => string,
): ConformReport {
  const { accepted, undecided, failure } = conformance;
  const { expect, ratio, seed, graph6 } = settings;
  const { verdict, reason } = verdictOf(conformance);
  // `ratioToRefute` is the ratio that the test tried to make the program exceed, if there is one.
  const unrefuted = verdict === 'pass' ? ratioToRefute(settings) : undefined;
  const replayOn = (only = graph6): string => commandFor({ ...settings, graph6: only });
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
    witness: failure && witnessFor(failure, replayOn),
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
 * A wrong answer always gives a witness. A crash gives one only if this graph was the program's
 * only input, since another graph in the batch may have caused it. `shrink.ts` has already reduced
 * the batch to one graph where it could.
 *
 * The replay command names the graph if it fails alone, and otherwise repeats the whole run.
 */
function witnessFor(
  failure: ProgramFailure,
  replayOn: (graph6?: string) => string,
): ConformReport['witness'] {
  const { batch, minimal = false, kind, paths } = failure;
  const alone = batch.length === 1;
  if (!alone && kind !== 'wrong answer') return undefined;
  const { graph, labels }: LabelledTestGraph = failure.testGraph;
  const namesGraph = alone && graph.order <= LARGEST_ORDER_IN_COMMAND;
  const replay = namesGraph ? replayOn(toGraph6(graph)) : replayOn();
  return { ...withLabels(witnessOf(graph, failure, replay, { paths }), labels), alone, minimal };
}
