import type { Specimen } from '../../properties/generators/specimen';

/**
 * The vertices and edges that one start of the program gets. More would spare starts; fewer would
 * shorten the silence of a program that answers only at the end.
 */
const FULL_BATCH = 400_000;

/** Groups graphs for one start each. From a `first` size below the full one, they grow quickly. */
export function* batches(specimens: Iterable<Specimen>, first = FULL_BATCH): Generator<Specimen[]> {
  let [limit, filled] = [first, 0];
  let batch: Specimen[] = [];
  for (const specimen of specimens) {
    batch.push(specimen);
    filled += specimen.graph.order + specimen.graph.size;
    if (filled < limit) continue;
    yield batch;
    [batch, filled, limit] = [[], 0, Math.min(20 * limit, FULL_BATCH)];
  }
  if (batch.length > 0) yield batch;
}
