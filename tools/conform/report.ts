/** The verdict on another program, in the form that `conform --json` prints. */
import { witnessOf, type Witness } from '../../properties/drivers/witness';
import type { Expectation } from '../../src/api/certify/certification';
import { toGraph6 } from '../../src/graph/graph6';
import { countOf } from '../../src/printable';
import type { Conformance, TracedFault } from './conform';
import type { WorstAnswer } from './worst-answer';

/** What was asked for. */
export interface Request {
  readonly expect: Expectation;
  /** The ratio to which the program is held, such as "4/3". */
  readonly ratio?: string;
  readonly seed: number;
  /** The one graph that takes the place of the corpus. */
  readonly graph6?: string;
}

/** It holds no timing, so equal runs give equal bytes. */
export interface ConformReport extends Omit<Request, 'graph6'> {
  readonly verdict: 'pass' | 'fail' | 'incomplete';
  readonly scope: 'full' | 'partial';
  /** How many answers were accepted, in each part that was begun. */
  readonly accepted: Readonly<Record<string, number>>;
  /** How many could be neither accepted nor refuted, for want of an optimum. */
  readonly undecided: number;
  /** The valid answer that is furthest from optimal, if any answer was valid. */
  readonly worst?: WorstAnswer;
  /** Why the verdict is not `pass`. */
  readonly reason?: string;
  readonly witness?: Witness & Pick<TracedFault, 'alone' | 'minimal'>;
  /** The end of the program's standard error in the start that went wrong. */
  readonly stderr?: string;
}

/** Writes the command that makes a request. */
export type CommandFor = (request: Request) => string;

export function conformReport(
  conformance: Conformance,
  request: Request,
  commandFor: CommandFor,
): ConformReport {
  const { accepted, undecided, finding } = conformance;
  const { expect, ratio, seed, graph6 } = request;
  const { verdict, reason } = verdictOf(conformance);
  const scope = graph6 === undefined ? 'full' : 'partial';
  const witness = finding && witnessFor(finding, request, commandFor);
  const stderr = finding?.fault.stderr || undefined;
  const worst = conformance.worst.found;
  return {
    verdict,
    scope,
    expect,
    ratio,
    seed,
    accepted,
    undecided,
    worst,
    reason,
    witness,
    stderr,
  };
}

/** A fault outranks being unfinished: it stands whatever is left. */
function verdictOf(conformance: Conformance): Pick<ConformReport, 'verdict' | 'reason'> {
  const { finding, isComplete, undecided } = conformance;
  if (finding !== undefined) {
    const { kind, reason } = finding.fault;
    return { verdict: kind === 'timeout' ? 'incomplete' : 'fail', reason };
  }
  if (!isComplete) return { verdict: 'incomplete', reason: 'interrupted' };
  if (undecided === 0) return { verdict: 'pass' };
  const reason = `no optimum was proved in time for ${countOf(undecided, 'graph')}`;
  return { verdict: 'incomplete', reason };
}

/** A wrong answer convicts its graph in any company. A breakdown does so only on that graph alone. */
function witnessFor(
  { fault, alone, minimal }: TracedFault,
  request: Request,
  commandFor: CommandFor,
): ConformReport['witness'] {
  if (!alone && fault.kind !== 'wrong answer') return undefined;
  const { graph } = fault.suspect;
  const replay = commandFor(alone ? { ...request, graph6: toGraph6(graph) } : request);
  return { ...witnessOf(graph, fault, replay, { paths: fault.paths }), alone, minimal };
}
