/**
 * Tests the drivers. A driver runs the partitioning algorithm on a graph, and passes each stage of
 * the run (the matching, each move, the output, and so on) to a tester, which applies the checks of
 * the claims (mathematical statements). If a driver left a stage out, the claims would pass without
 * checking it. So these tests add a claim that only records what it receives, and compare the
 * record with a list that is made independently.
 *
 * The algorithm, `approx`, divides the vertices into paths of one, two or three vertices. Step 1
 * finds a matching, and Step 2 extends it to a partition. Step 3 makes saves, each of which removes
 * a one-vertex path. Step 4 makes merges, each of which turns three 2-paths into two 3-paths.
 * `algorithmA` stops after Step 3.
 *
 * In a text such as "012 3a", each word is a path of the graph, and each character is a vertex.
 */
import type { Path } from '../../../src/graph/partition';
import { algorithmA, approx } from '../../../src/solver/approx';
import { referenceRun } from '../../../properties/claims/beyond/reference-run';
import type { Claim } from '../../../properties/claims/claim';
import { partitionValid } from '../../../properties/claims/problem/partition-valid';
import { EveryRun } from '../../../properties/drivers/every-run';
import { ClaimTester } from '../../../properties/drivers/tester';
import { examineSomeRuns } from '../../../properties/drivers/some-runs';
import { pathGraph, savingChain } from '../../../properties/generators/families';
import { sideBySide, type TestGraph } from '../../../properties/generators/test-graph';
import { tightInstance } from '../../../properties/generators/tight-instance';
import { LegalRuns } from '../../../properties/legal-runs/explorer';
import type { Solver } from '../../../properties/legal-runs/solver-run';
import type { AuditLog } from '../log';
import { everyPartition, keyOf } from './simple-versions';
import { readGraph } from '../inputs';

/** The parts of the audit `drivers`. An audit is a test that `tripath verify` runs. */
export const PARTS = [auditEveryPair, auditEveryStage, auditFaultyRuns];

/** The seed for any random choices that a driver makes. */
const SEED = 1;

/** A claim with the id "spy" and with these checks, one for each stage that it receives. */
function spy(checks: Claim['checks']): Claim {
  return { id: 'spy', where: '', statement: '', why: '', uses: [], checks };
}

/** The lengths of the paths, in ascending order, such as "2233". */
function sizesOf(paths: readonly Path[]): string {
  const lengths = paths.map((path) => path.length);
  return lengths.sort().join('');
}

/** Two paths, a cycle, a path with two chords, and a tree. */
const GRAPHS = ['012345678', '0123456789', '01234567890', '0123456789 02 57', '01234 256 3789'];

/**
 * Checks that every output, from any way of breaking ties, is compared with every optimal
 * partition, and that each pair is counted. The stage `comparison` receives the two partitions,
 * once for each combination of path lengths. The stage `tokens` receives only the 2-paths of the
 * output, with the optimal partition. It is named after the proof of the approximation ratio, in
 * which each 2-path divides one unit of cost, a token, among the optimal paths.
 *
 * A driver does not check a `tokens` pair again if it has seen it on an earlier graph, but it must
 * count it again. To test that, one driver examines all the graphs.
 */
function auditEveryPair(log: AuditLog): void {
  const seen = new Set<string>();
  const record = (key: string): 'holds' => {
    seen.add(key);
    return 'holds';
  };
  const claim = spy({
    tokens: ({ twoPaths, optimum }) => record(`${keyOf(twoPaths)} | ${keyOf(optimum.paths)}`),
    comparison: ({ output, optimum }, { graph }) =>
      record(`${sizesOf(output.paths)} | ${sizesOf(optimum.paths)} | ${graph.edges()}`),
  });
  const driver = new EveryRun(new ClaimTester({ claims: [claim] }));
  const expectedSoFar = new Set<string>();
  for (const text of GRAPHS) {
    const graph = readGraph(text);
    driver.examine({ graph }, SEED);
    const expected = new Set<string>();
    const all = everyPartition(graph);
    const least = Math.min(...all.map((paths) => paths.length));
    for (const output of new LegalRuns(graph).outputs) {
      for (const optimum of all.filter((paths) => paths.length === least)) {
        expected.add(`${keyOf(output.twoPaths)} | ${keyOf(optimum)}`);
        expected.add(`${sizesOf(output.paths)} | ${sizesOf(optimum)} | ${graph.edges()}`);
      }
    }
    for (const key of expected) expectedSoFar.add(key);
    log.same(`what the claims are shown of "${text}"`, [...seen].sort(), [...expectedSoFar].sort());
    // `moveCountsTo` adds the counts of checks to the given record, here an empty one, and resets
    // them in the tester. It records them under a label, their kind, which here is "exhaustive".
    const tallies = driver.tester.moveCountsTo({}, 'exhaustive');
    log.same(`the count for "${text}"`, tallies[claim.id].kinds.exhaustive, expected.size);
  }
}

/**
 * Checks the stages of a run in which the solver makes one save and one merge. They must be:
 * - `matching`, after Step 1;
 * - `start`, the result of Step 2;
 * - `save` and `merge`, the moves, with `state` for the partition before and after each save;
 * - `outputOfA` and `output`, the partitions after Steps 3 and 4;
 * - `answer`, which is the output together with the data that certifies it;
 * - `comparison` and `tokens`, as above.
 *
 * The stage `partition` comes first whenever there is a new partition, to check that it is valid.
 */
function auditEveryStage(log: AuditLog): void {
  // The first part needs one save, and the path of six vertices needs one merge.
  const testGraph = sideBySide(savingChain(7), pathGraph(6));
  const received: string[] = [];
  const stages =
    'matching partition start state partition save state outputOfA partition merge output answer comparison tokens';
  const recorderOf = (stage: string) => (): 'holds' => {
    received.push(stage);
    return 'holds';
  };
  const checks = stages.split(' ').map((stage) => [stage, recorderOf(stage)]);
  const tester = new ClaimTester({ claims: [spy(Object.fromEntries(checks))] });
  // The last argument is the number of runs that break ties at random.
  examineSomeRuns(tester, testGraph, SEED, 0);
  log.same('what the claims are shown of the solver’s run', received.join(' '), stages);

  const timesReceived = (each: TestGraph, runs: number, stage: string): number => {
    received.length = 0;
    examineSomeRuns(tester, each, SEED, runs);
    return received.filter((name) => name === stage).length;
  };
  const thrice = { graph: sideBySide(testGraph, sideBySide(testGraph, testGraph)).graph };
  for (const move of ['save', 'merge']) {
    log.same(`how many of three ${move}s are shown`, timesReceived(thrice, 0, move), 3);
  }
  // The tight instance is a graph on which the algorithm can reach its worst ratio. It comes with a
  // partition from which a further run starts (a planted start). Each run reaches its last stage,
  // `tokens`, once, so this counts the outputs that were compared with an optimum.
  const outputs = timesReceived(tightInstance(), 2, 'tokens');
  log.same('the outputs of the solver, a planted start and two random runs', outputs, 4);
}

/**
 * Checks that the claims notice three faulty solvers: one stops before the merges, one returns an
 * answer that its reported moves do not lead to, and one throws.
 */
function auditFaultyRuns(log: AuditLog): void {
  const broken: Solver = () => {
    throw new Error('a planted crash');
  };
  // This solver makes the merges but does not report them. So the reported moves lead to 2-paths
  // that the answer lacks, and the reason is "the moves lead to a path that is not in the answer".
  const hidesItsMerges: Solver = (graph, onMove) => {
    algorithmA(graph, onMove);
    return approx(graph);
  };
  // The claim `referenceRun` says that the solver's run is one that the paper allows. The explorer
  // is the code that lists those runs. Each row ends with a part of the expected reason.
  const faultyRuns: [Claim, Solver, string][] = [
    [referenceRun, algorithmA, 'the explorer does not find this run'],
    [referenceRun, hidesItsMerges, 'not in the answer'],
    [partitionValid, broken, 'a planted crash'],
  ];
  for (const [claim, solver, reason] of faultyRuns) {
    const tester = new ClaimTester({ claims: [claim], solver });
    new EveryRun(tester).examine(pathGraph(6), SEED);
    const found = tester.failures.get(claim.id)?.defect.reason ?? 'holds';
    log.check(found.includes(reason), `${claim.id} should say "${reason}", but says "${found}"`);
  }
}
