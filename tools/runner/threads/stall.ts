import { replayCommand } from '../../../properties/drivers/replay-command';
import { witnessOf, type Witness } from '../../../properties/drivers/witness';
import type { CurrentGraph } from '../../../properties/heartbeat';
import { defect } from '../../../src/certificates/defect';
import { toGraph6 } from '../../../src/graph/graph6';
import type { Settings } from '../settings';

/** Work that the watchdog ended: why, how to see it again, and its graph if that was kept. */
export type Stall = Pick<Witness, 'reason' | 'replay' | 'vertices'> & Partial<Witness>;

/** Writes down where a job stalled. `replay` repeats it. */
export function stallOf(what: string, { order, graph }: CurrentGraph, replay: string): Stall {
  const named = graph === undefined ? '' : ` (graph6 ${toGraph6(graph)})`;
  const reason = order === 0 ? what : `${what} on a graph of ${order} vertices${named}`;
  return graph ? witnessOf(graph, defect(reason), replay) : { vertices: order, reason, replay };
}

/** The command that puts the same claims to the graph in hand, if it was kept. */
export function checkCommand(
  { graph }: CurrentGraph,
  { claims, control, seed }: Pick<Settings, 'claims' | 'control' | 'seed'>,
): string | undefined {
  return graph && replayCommand('check', { graph6: graph, control, claim: claims?.join(), seed });
}

/** A stall as one of a report's problems. */
export function showStall({ reason, replay }: Stall): string {
  return `stopped by the watchdog: ${reason}; replay it with: ${replay}`;
}
