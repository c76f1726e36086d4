/**
 * Tests the drivers, which run the algorithm on a graph and show each moment of the run (the
 * matching, each move, the output, and so on) to the claims. A driver that left something out would
 * make the claims pass without checking it. So these audits add a claim that only records what it
 * is shown, and compare the record with a list that is made independently.
 */
import type { Graph } from '../../../src/graph/graph';
import type { Partition, Path } from '../../../src/graph/partition';
import { algorithmA, approx } from '../../../src/solver/approx';
import { referenceRun } from '../../../properties/claims/beyond/reference-run';
import type { Claim } from '../../../properties/claims/claim';
import { partitionValid } from '../../../properties/claims/problem/partition-valid';
import { EveryRun } from '../../../properties/drivers/every-run';
import { Examiner } from '../../../properties/drivers/examiner';
import { examineSomeRuns } from '../../../properties/drivers/some-runs';
import { pathGraph, savingChain } from '../../../properties/generators/families';
import { sideBySide, type TestGraph } from '../../../properties/generators/test-graph';
import { tightInstance } from '../../../properties/generators/tight-instance';
import { LegalRuns } from '../../../properties/legal-runs/explorer';
import type { Solver } from '../../../properties/legal-runs/solver-run';
import type { AuditLog } from '../log';
import { everyPartition, keyOf } from './simple-versions';
import { TestSituation } from '../wrong-objects/test-situation';

/** A claim that always holds, with these checks. */
function spy(checks: Claim['checks']): Claim {
  return { id: 'spy', where: '', statement: '', why: '', uses: [], checks };
}

function sizesOf(paths: readonly Path[]): string {
  return paths
    .map((path) => path.length)
    .sort()
    .join('');
}

/**
 * Checks that every output is compared with every optimum, and is counted. One driver examines all
 * the graphs, as in a sweep, because it remembers pairs from one graph to the next.
 */
export function auditEveryPair(log: AuditLog): void {
  const seen = new Set<string>();
  const note = (key: string): 'holds' => (seen.add(key), 'holds');
  const claim = spy({
    ledger: ({ twoPaths, optimum }) => note(`${keyOf(twoPaths)} | ${keyOf(optimum.paths)}`),
    comparison: ({ output, optimum }, { graph }) =>
      note(`${sizesOf(output.paths)} | ${sizesOf(optimum.paths)} | ${graph.edges()}`),
  });
  const driver = new EveryRun(new Examiner({ claims: [claim] }));
  const due = new Set<string>();
  for (const text of [
    '012345678',
    '0123456789',
    '01234567890',
    '0123456789 02 57',
    '01234 256 3789',
  ]) {
    const { graph } = new TestSituation(text);
    driver.examine({ graph }, 1);
    const pairs = new Set<string>();
    for (const [output, optimum] of everyPair(graph)) {
      pairs.add(`${keyOf(output.twoPaths)} | ${keyOf(optimum)}`);
      due.add(`${sizesOf(output.paths)} | ${sizesOf(optimum)} | ${graph.edges()}`);
    }
    for (const pair of pairs) due.add(pair);
    log.same(`what the claims are shown of "${text}"`, [...seen].sort(), [...due].sort());
    const { exhaustive } = driver.examiner.drainInto({}, 'exhaustive').spy.kinds;
    const comparisons = [...due].filter((key) => key.endsWith(`| ${graph.edges()}`));
    log.same(`the count for "${text}"`, exhaustive, pairs.size + comparisons.length);
  }
}

function everyPair(graph: Graph): [Partition, Path[]][] {
  const all = everyPartition(graph);
  const least = Math.min(...all.map((paths) => paths.length));
  const optima = all.filter((paths) => paths.length === least);
  return [...new LegalRuns(graph).outputs].flatMap((output) =>
    optima.map((optimum): [Partition, Path[]] => [output, optimum]),
  );
}

/** Checks the moments of a run in which the solver saves one singleton and makes one merge. */
export function auditEveryMoment(log: AuditLog): void {
  const testGraph = sideBySide(savingChain(7), pathGraph(6));
  const shown: string[] = [];
  const moments =
    'matching partition start state partition save state outputOfA partition merge output answer comparison ledger';
  const checks = moments.split(' ').map((moment) => [moment, () => (shown.push(moment), 'holds')]);
  const examiner = new Examiner({ claims: [spy(Object.fromEntries(checks))] });
  examineSomeRuns(examiner, testGraph, 1, 0);
  log.same('what the claims are shown of the solver’s run', shown.join(' '), moments);

  const timesShown = (each: TestGraph, runs: number, moment: string): number => {
    shown.length = 0;
    examineSomeRuns(examiner, each, 1, runs);
    return shown.filter((name) => name === moment).length;
  };
  const thrice = { graph: sideBySide(testGraph, sideBySide(testGraph, testGraph)).graph };
  for (const move of ['save', 'merge']) {
    log.same(`how many of three ${move}s are shown`, timesShown(thrice, 0, move), 3);
  }
  log.same(
    'the outputs of the solver, a planted start and two random runs',
    timesShown(tightInstance(), 2, 'ledger'),
    4,
  );
}

/**
 * Checks that the claims notice a run that is illegal, that differs from its answer, or that
 * throws.
 */
export function auditFaultyRuns(log: AuditLog): void {
  const broken: Solver = () => {
    throw new Error('a planted crash');
  };
  const faultyRuns: [Claim, Solver, string][] = [
    [referenceRun, algorithmA, 'the explorer does not find this run'],
    [
      referenceRun,
      (graph, onMove) => (algorithmA(graph, onMove), approx(graph)),
      'not in the answer',
    ],
    [partitionValid, broken, 'a planted crash'],
  ];
  for (const [claim, solver, reason] of faultyRuns) {
    const examiner = new Examiner({ claims: [claim], solver });
    new EveryRun(examiner).examine(pathGraph(6), 1);
    const found = examiner.failures.get(claim.id)?.defect.reason ?? 'holds';
    log.check(found.includes(reason), `${claim.id} should say "${reason}", but says "${found}"`);
  }
}
