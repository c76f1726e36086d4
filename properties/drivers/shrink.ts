/**
 * This file shrinks a counterexample to a *claim*, a mathematical statement with code that checks
 * it, so that a report has a graph that is small enough to read.
 *
 * The method is greedy deletion. `smallerGraphs` lists the graphs that lack some part of the
 * current one, with the large deletions first. The check that failed is run on each, and the first
 * on which it fails again becomes the current graph. Every step removes something, so the process
 * ends.
 *
 * After a successful deletion, the search resumes at the same position in the new list, because the
 * candidates before it have just been tried and will seldom fail now. They can, though, so
 * shrinking stops only when a whole pass from the start of the list finds no smaller
 * counterexample.
 *
 * Two things must stay true. The result is a graph on which the check was seen to fail; nothing is
 * inferred from a larger graph. And no single vertex or edge can be deleted from it, unless it is
 * still too large for `canShrinkFully`. It need not be the smallest counterexample that exists.
 */
import { canShrinkFully, smallerGraphs } from '../generators/smaller-graphs';
import type { TestGraph } from '../generators/test-graph';
import { GraphDriver } from './graph-driver';
import { ClaimTester, type Failure, type Suite } from './tester';

/**
 * Yields the smaller graphs. Then it yields the same graph without the starting partition or the
 * optimum that its generator supplied, which shortens the command that repeats the failure.
 */
function* candidatesFor(testGraph: TestGraph): Generator<TestGraph> {
  yield* smallerGraphs(testGraph);
  if (!canShrinkFully(testGraph.graph)) return;
  if (testGraph.start) yield { ...testGraph, start: undefined };
  if (testGraph.optimum) yield { ...testGraph, optimum: undefined };
}

/** Makes a failure's graph smaller for as long as `failureOn` still finds a failure on it. */
export function shrink<Found extends { readonly testGraph: TestGraph }>(
  first: Found,
  failureOn: (testGraph: TestGraph) => Found | undefined,
): Found {
  let found = first;
  let resumeAt = 0;
  for (;;) {
    let position = 0;
    let smaller: Found | undefined;
    for (const candidate of candidatesFor(found.testGraph)) {
      if (position >= resumeAt) smaller = failureOn(candidate);
      if (smaller !== undefined) break;
      position++;
    }
    if (smaller === undefined && resumeAt === 0) return found;
    found = smaller ?? found;
    resumeAt = smaller === undefined ? 0 : position;
  }
}

/**
 * Shrinks the failure of a claim. `suite` says which code is being checked, and `runs` how many
 * random runs of the algorithm each graph gets. Sampling runs is much cheaper than following all of
 * them, so a first round only samples. The second round uses the same check as `tripath check`, so
 * that this command is sure to fail on the result too.
 */
export function shrinkFailure(failure: Failure, suite: Suite, runs?: number): Failure {
  const { claim, seed } = failure;
  const failureOn = (candidate: TestGraph, followsEveryRun: boolean): Failure | undefined => {
    const driver = new GraphDriver(new ClaimTester({ ...suite, claims: [claim] }), seed, runs);
    if (!followsEveryRun || driver.tryEveryRun(candidate) === undefined) driver.sample(candidate);
    return driver.tester.failures.get(claim.id);
  };
  const sampled = shrink(failure, (candidate) => failureOn(candidate, false));
  const rechecked = failureOn(sampled.testGraph, true) ?? sampled;
  return shrink(rechecked, (candidate) => failureOn(candidate, true));
}
