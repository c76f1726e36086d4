/** Finds, in a batch that went wrong, a graph that goes wrong when it is the only input. */
import type { Specimen } from '../../properties/generators/specimen';
import { interview, type Fault, type Terms } from './interview';

/**
 * The fault of one graph alone. There may be none, if the program is random or carries something
 * over from one graph to the next.
 */
export async function isolate(
  batch: readonly Specimen[],
  fault: Fault,
  terms: Terms,
): Promise<Fault | undefined> {
  if (batch.length === 1) return fault;
  const isHang = fault.kind === 'timeout';
  const alone = async (specimen: Specimen): Promise<Fault | undefined> => {
    const { fault: again } = await interview([specimen], terms);
    // A time limit decides nothing, so it never takes the place of a fault that does.
    return isHang || again?.kind !== 'timeout' ? again : undefined;
  };
  return (await alone(fault.suspect)) ?? alone(await bisect(batch, isHang ? hasty(terms) : terms));
}

/** Halves the batch down to one graph, supposing that the second half fails if the first does not. */
async function bisect(batch: readonly Specimen[], terms: Terms): Promise<Specimen> {
  if (batch.length === 1) return batch[0];
  const firstHalf = batch.slice(0, batch.length >> 1);
  const { fault } = await interview(firstHalf, terms);
  return bisect(fault ? firstHalf : batch.slice(firstHalf.length), terms);
}

/** Each half that hangs costs a whole wait. Haste can mislead the search, but not its last check. */
function hasty(terms: Terms): Terms {
  return { ...terms, timeout: Math.min(terms.timeout, Math.max(2, terms.timeout / 10)) };
}
