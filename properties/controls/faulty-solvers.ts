/**
 * These controls are faulty versions of APPROX. A *control* is something deliberately wrong that
 * `tripath verify` must catch, to prove that its checks can fail.
 *
 * APPROX, the algorithm of the paper (Chen et al., 2019), partitions the vertices of a graph into
 * few paths of at most three vertices. A k-path has k vertices, and a *singleton* has one. It has
 * four steps:
 * 1. Find a maximum matching M*, shrinking odd cycles (*blossoms*) on the way.
 * 2. Attach uncovered vertices to edges of M*, by a second maximum matching M1.
 * 3. Remove, or *save*, singletons by swapping the edges of *saving paths*. Such a path leads from
 *    a singleton to a 2-path, and its edges are outside and inside the partition in turn. It enters
 *    each 3-path on its way at the middle vertex, and exits at either end.
 * 4. Turn, or *merge*, triples of 2-paths into pairs of 3-paths. For example, the *middle* 2-path
 *    u–v and the *outer* ones a–x and y–b become a–x–u and v–y–b.
 *
 * Each control names the true claim that its mistake breaks:
 * - `matchingMaximum`: M* and M1 are maximum.
 * - `theorem1`: Step 3 leaves the fewest singletons.
 * - `onePass`: Step 4, in its one pass over the 2-paths, leaves no merge possible.
 * - `partitionValid`: every step leaves a partition.
 *
 * It also names the *driver*, the source of graphs that must find one on which the claim fails:
 * - `graphs`: all small graphs.
 * - `blossoms`: random graphs with nested odd cycles.
 * - `lopsided`: random bipartite graphs with one side about twice as large as the other, on which
 *   Steps 2 and 3 have much to do.
 * - `longSavingPaths`: random graphs with a saving path through up to eight 3-paths.
 * - `unions`: two random graphs side by side.
 */
import type { Edge, Graph, Vertex } from '../../src/graph/graph';
import type { Path } from '../../src/graph/partition';
import { AlternatingForest } from '../../src/solver/step-1-search';
import { algorithmA } from '../../src/solver/approx';
import { attach, attachWith } from '../../src/solver/step-2-attach';
import { Draft } from '../../src/solver/draft';
import { augmentToMaximum, maximumMatching } from '../../src/solver/step-1-matching';
import {
  mergeTwoPaths,
  mergeWith,
  onDifferentPaths,
  type PickSides,
} from '../../src/solver/step-4-merge';
import { saveSingletons, saveWith } from '../../src/solver/step-3-save';
import { SavingSearch } from '../../src/solver/step-3-search';
import type { Claim } from '../claims/claim';
import { matchingMaximum } from '../claims/matchings/matching-maximum';
import { onePass } from '../claims/merges/one-pass';
import { partitionValid } from '../claims/problem/partition-valid';
import { theorem1 } from '../claims/singletons/theorem-1';
import type { Solver } from '../legal-runs/solver-run';
import type { Control, Driver } from './control';

const REAL_STEPS = {
  step1: maximumMatching,
  step2: attach,
  step3: saveSingletons,
  step4: mergeTwoPaths,
};

type Steps = typeof REAL_STEPS;

/**
 * APPROX with some of its steps exchanged for others. The barriers, which are the sets of vertices
 * that prove a result correct, come from `algorithmA`, the real Steps 1 to 3. So a fault is caught
 * because its result is wrong, and never merely because its proof is poor.
 */
function solverWith(swapped: Partial<Steps>): Solver {
  const { step1, step2, step3, step4 } = { ...REAL_STEPS, ...swapped };
  return (graph, onMove) => {
    const { matching } = step1(graph, onMove);
    const { partition } = step3(graph, step2(graph, matching, onMove), onMove);
    const { certificate, lowerBound } = algorithmA(graph);
    const output = step4(graph, partition, onMove);
    return { partition: output, lowerBound, certificate: { ...certificate, matching } };
  };
}

/** A maximal matching, which need not be a maximum one. */
function greedyMatching(graph: Graph): Edge[] {
  const matched = new Set<Vertex>();
  const matching: Edge[] = [];
  for (const [u, v] of graph.edges()) {
    if (matched.has(u) || matched.has(v)) continue;
    matched.add(u).add(v);
    matching.push([u, v]);
  }
  return matching;
}

/** A search for augmenting paths that shrinks no odd cycle. */
class ForestWithoutBlossoms extends AlternatingForest {
  protected override shrinkBlossom(): void {
    // The edge that closes an odd cycle is ignored.
  }
}

/** A search for saving paths that continues from only one end of each 3-path. */
class OneEndSearch extends SavingSearch {
  protected override exits(threePath: Path): Vertex[] {
    return [threePath[0]];
  }
}

/**
 * Searches from the first remaining singleton only. Step 3 repeats its search until one saves
 * nothing, so it then stops at the first singleton that it cannot save.
 */
class FirstSingletonSearch extends SavingSearch {
  override from(singletons: readonly Vertex[]): Generator<Path> {
    return super.from(singletons.slice(0, 1));
  }
}

/** Chooses the outer 2-paths of a merge as the real Step 4 does, but from the first neighbours. */
const pickAmongFirst: PickSides = (nextToU, nextToV, draft) =>
  onDifferentPaths(nextToU.slice(0, 1), nextToV.slice(0, 1), draft);

/** A Step 3 that uses this search. It works on a `Draft`, a changeable copy of the partition. */
function savingWith(Search: typeof SavingSearch): Steps['step3'] {
  return (graph, start, onMove) =>
    saveWith(new Search(graph, new Draft(graph.order, start.paths)), start.singletons, onMove);
}

/**
 * A Step 4 that picks the outer two of its three 2-paths with `pickSides`. That function is given
 * the vertices on other 2-paths next to each end of the middle one, and picks one from each list.
 */
function mergingWith(pickSides: PickSides): Steps['step4'] {
  return (graph, partition, onMove) => mergeWith(pickSides, graph, partition, onMove);
}

/** Builds the control that has these steps, and that `driver` must use to refute `claim`. */
function faulty(
  id: string,
  description: string,
  claim: Claim,
  driver: Driver,
  swapped: Partial<Steps>,
): Control {
  return { id, kind: 'faulty solver', description, claim, driver, solver: solverWith(swapped) };
}

/** Builds the control whose search for saving paths passes at most `depth` 3-paths. */
function faultyDepth(depth: number): Control {
  class ShallowSearch extends SavingSearch {
    // `exits` gives the ends from which the search goes on. A path that has passed d 3-paths has
    // 2d + 1 vertices.
    protected override exits(threePath: Path): Vertex[] {
      return this.pathTo(threePath[0]).length > 2 * depth + 1 ? [] : super.exits(threePath);
    }
  }
  const description = `Step 3 looks only to depth ${depth}.`;
  return faulty(`step-3-depth-${depth}`, description, theorem1, 'longSavingPaths', {
    step3: savingWith(ShallowSearch),
  });
}

/** The real solver, with one part exchanged for a plausible mistake. */
export const FAULTY_SOLVERS: readonly Control[] = [
  faulty('greedy-matching', 'M* is only maximal.', matchingMaximum, 'graphs', {
    step1: (graph) => ({ matching: greedyMatching(graph), barrier: [] }),
  }),
  faulty('no-blossoms', 'Step 1 shrinks no blossom.', matchingMaximum, 'blossoms', {
    step1: (graph, onMove) => augmentToMaximum(new ForestWithoutBlossoms(graph, onMove)),
  }),
  faulty('greedy-attachments', 'M1 is only maximal.', matchingMaximum, 'lopsided', {
    step2: (graph, matching, onMove) => attachWith(greedyMatching, graph, matching, onMove),
  }),
  faulty('no-step-3', 'Step 3 is left out.', theorem1, 'lopsided', {
    step3: (_, start) => ({ partition: start, barrier: [] }),
  }),
  ...[1, 2, 4].map(faultyDepth),
  faulty('step-3-one-end', 'Step 3 follows one end of each 3-path.', theorem1, 'lopsided', {
    step3: savingWith(OneEndSearch),
  }),
  faulty(
    'step-3-gives-up',
    'Step 3 stops at the first singleton that it cannot save.',
    theorem1,
    'unions',
    { step3: savingWith(FirstSingletonSearch) },
  ),
  faulty('no-step-4', 'Step 4 is left out.', onePass, 'graphs', {
    step4: (_, partition) => partition,
  }),
  faulty(
    'step-4-first-neighbour',
    'Step 4 tries only the first neighbour of each end.',
    onePass,
    'graphs',
    { step4: mergingWith(pickAmongFirst) },
  ),
  faulty(
    'step-4-same-path',
    'Step 4 lets the first and the third 2-path be the same.',
    partitionValid,
    'graphs',
    { step4: mergingWith(([x], [y]) => (x === undefined || y === undefined ? undefined : [x, y])) },
  ),
];
