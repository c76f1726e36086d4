/** Shrinks a graph on which a program fails, offering all smaller graphs in one start. */
import { restricted, type Specimen } from '../../properties/generators/specimen';
import { Graph } from '../../src/graph/graph';
import { batches } from './batches';
import { interview, type Fault, type Terms } from './interview';
import { isolate } from './isolate';

/**
 * The fault of some smaller graph alone. `minimal` if the program is right on each of them, which
 * includes each that lacks one vertex or one edge. `stuck` if that is neither shown nor refuted.
 */
export async function smallerFault(
  specimen: Specimen,
  terms: Terms,
): Promise<Fault | 'minimal' | 'stuck'> {
  let isMinimal = true;
  for (const batch of batches(smaller(specimen))) {
    const { fault, undecided } = await interview(batch, terms);
    if (fault?.kind === 'timeout') return 'stuck';
    if (fault !== undefined) return (await isolate(batch, fault, terms)) ?? 'stuck';
    isMinimal &&= undecided === 0;
  }
  return isMinimal ? 'minimal' : 'stuck';
}

/** The specimen less a run of its vertices or edges. Long runs come first, so that rounds are few. */
function* smaller(specimen: Specimen): Generator<Specimen> {
  const { graph } = specimen;
  const [vertices, edges] = [graph.vertices(), graph.edges()];
  const longest = 2 ** Math.floor(Math.log2(Math.max(graph.order, graph.size)));
  for (let length = longest; length >= 1; length /= 2) {
    for (const kept of lessOneRun(vertices, length)) {
      if (kept.length > 0) yield restricted(specimen, kept);
    }
    for (const kept of lessOneRun(edges, length)) {
      yield { ...specimen, graph: Graph.fromEdges(graph.order, kept) };
    }
  }
}

function* lessOneRun<Item>(items: readonly Item[], length: number): Generator<Item[]> {
  if (length > items.length) return;
  for (let start = 0; start < items.length; start += length) yield items.toSpliced(start, length);
}
