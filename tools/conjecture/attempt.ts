/** One job: hands its graphs to the gate's drivers, and shrinks the first counterexample. */
import { sweep } from '../../exhaustive/sweep';
import { EveryRun } from '../../properties/drivers/every-run';
import { Examiner, type Failure } from '../../properties/drivers/examiner';
import { followSearch, sampleFamily } from '../../properties/drivers/sampling';
import { shrink } from '../../properties/drivers/shrink';
import type { Specimen } from '../../properties/generators/specimen';
import { isForest } from '../../src/exact/forest';
import { fromGraph6, toGraph6 } from '../../src/graph/graph6';
import type { Graph } from '../../src/graph/graph';
import { Partition } from '../../src/graph/partition';
import { DEFAULT_SAMPLES } from '../runner/defaults';
import type { ConjectureCounts } from './counts';
import { regularGraphs } from './graphs/regular-graphs';
import { worstCases } from './graphs/worst-cases';
import { counterexampleIn, Inquiry } from './inquiry';
import { examineOne } from './one-graph';
import type { PairSearch } from './pair-search';
import type { ConjectureSettings, ConjectureWork, NamedGraph } from './plan';
import type { ConjectureWitness } from './report';

/** What one job found, as plain data. */
export interface Attempt {
  readonly counts: ConjectureCounts;
  /** The witness, and the settings that find it again, unless only the whole run does. */
  readonly refuted?: {
    readonly witness: Omit<ConjectureWitness, 'replay'>;
    readonly by?: ConjectureSettings;
  };
}

/** Outside a sweep, a dense graph could have billions of pairs. */
const ONE_GRAPH = { mostPairs: 100_000 };

/** Up to this order, every run on a generated graph is cheap to follow, as it is on a forest. */
const LARGEST_EXPLORED = 12;

/** Depends on its arguments alone, whatever jobs came before. Throws a `Misbehaviour`. */
export function attempt(pairSearch: PairSearch, work: ConjectureWork, seed: number): Attempt {
  const inquiry = new Inquiry(
    pairSearch,
    work.kind === 'sweep' ? { allowance: work.allowance } : ONE_GRAPH,
  );
  const examiner = new Examiner(inquiry.trial);
  drive(examiner, work, seed);
  inquiry.throwIfMisbehaved();
  const [failure] = examiner.failures.values();
  return { counts: inquiry.counts, refuted: failure && narrowDown(pairSearch, failure) };
}

function drive(examiner: Examiner, work: ConjectureWork, seed: number): void {
  const untilFailure = <Item>(items: Iterable<Item>, examine?: (item: Item) => void): void => {
    for (const item of items) {
      examine?.(item);
      if (examiner.failures.size > 0) return;
    }
  };
  if (work.kind === 'sweep') untilFailure(sweep(new EveryRun(examiner), work.family, 'all'));
  else if (work.kind === 'search') followSearch(examiner, seed);
  else if (work.kind === 'given') examineOne(examiner, specimenOf(work.given), seed);
  else if (work.kind === 'sample') {
    sampleFamily(examiner, work.family, { seed, samples: DEFAULT_SAMPLES });
  } else {
    const specimens = work.kind === 'worst cases' ? worstCases(seed) : regularGraphs(seed);
    untilFailure(specimens, (each) => examineOne(examiner, each, seed, isCheap(each.graph)));
  }
}

function isCheap(graph: Graph): boolean {
  return graph.order <= LARGEST_EXPLORED || isForest(graph);
}

function specimenOf({ graph6, start, optimum }: NamedGraph): Specimen {
  const graph = fromGraph6(graph6);
  return {
    graph,
    start: start && new Partition(start),
    optimum: optimum && new Partition(optimum),
  };
}

/** Shrinks within the premise, under the very check that the replay runs. */
function narrowDown(pairSearch: PairSearch, first: Failure): Attempt['refuted'] {
  const inquiry = new Inquiry(pairSearch, ONE_GRAPH);
  const { seed } = first;
  const failureOn = (specimen: Specimen, explores = true): Failure | undefined => {
    const examiner = new Examiner(inquiry.trial);
    examineOne(examiner, specimen, seed, explores);
    inquiry.throwIfMisbehaved();
    return examiner.failures.get(first.claim.id);
  };
  const specimen = { ...first.specimen, optimum: counterexampleIn(first).optimum };
  // Sampling is much cheaper than following every run, so it does the bulk of the work.
  const roughly = shrink({ ...first, specimen }, (smaller) => failureOn(smaller, false));
  const shrunk = shrink(roughly, failureOn);
  const replayed = failureOn(shrunk.specimen);
  const { graph, start, optimum } = shrunk.specimen;
  const given = { graph6: toGraph6(graph), start: start?.paths, optimum: optimum?.paths };
  return { witness: witnessIn(replayed ?? shrunk), by: replayed && { seed, given } };
}

function witnessIn(failure: Failure): Omit<ConjectureWitness, 'replay'> {
  const { graph, output, optimum } = counterexampleIn(failure);
  return {
    graph6: toGraph6(graph),
    vertices: graph.order,
    edges: graph.edges(),
    reason: failure.defect.reason,
    paths: output.paths,
    optimum: optimum.paths,
  };
}
