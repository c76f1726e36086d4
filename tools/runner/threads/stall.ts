/**
 * Describes a stall in a report. A job stalls when it keeps computing without progress, as a solver
 * in an endless loop does, and the watchdog (`watchdog.ts`) stops it.
 */
import { replayCommand } from '../../../properties/drivers/replay-command';
import { witnessOf, type Witness } from '../../../properties/drivers/witness';
import type { CurrentGraph } from '../../../properties/heartbeat';
import { defect } from '../../../src/certificates/defect';
import { toGraph6 } from '../../../src/graph/graph6';
import type { Settings } from '../settings';

/** Why the job was stopped, a command that repeats the stall, and the graph if it was small. */
export type Stall = Pick<Witness, 'reason' | 'replay' | 'vertices'> & Partial<Witness>;

/** Adds the graph on which a job was working, if there was one, to the text of what happened. */
export function describeStall(what: string, current?: CurrentGraph): string {
  if (!current?.order) return what;
  const named = current.graph === undefined ? '' : ` (graph6 ${toGraph6(current.graph)})`;
  return `${what} on a graph of ${current.order} vertices${named}`;
}

/** Makes the report's record of a stall. `replay` is a command that repeats it. */
export function stallOf(what: string, current: CurrentGraph, replay: string): Stall {
  const { order, graph } = current;
  const reason = describeStall(what, current);
  return graph ? witnessOf(graph, defect(reason), replay) : { vertices: order, reason, replay };
}

/**
 * The `tripath check` command that repeats the same checks on the stalled graph alone. It is
 * undefined if the graph was not recorded. `claims` are the ids of the statements that were being
 * checked, and `control` is the id of a deliberate error, if one was being tested in their place.
 */
export function checkCommand(
  { graph }: CurrentGraph,
  { claims, control, seed }: Pick<Settings, 'claims' | 'control' | 'seed'>,
): string | undefined {
  return graph && replayCommand('check', { graph6: graph, control, claim: claims?.join(), seed });
}

/** The line for a stall in the report's list of problems. */
export function formatStall({ reason, replay }: Stall): string {
  return `stopped by the watchdog: ${reason}; replay it with: ${replay}`;
}
