/** Coq must reject each kind of wrong answer by itself, with no TypeScript checker in the way. */
import { findMerge } from '../../../src/certificates/no-merge';
import { weightedBound } from '../../../src/certificates/weights';
import { Graph } from '../../../src/graph/graph';
import { edges as edgesIn, paths as pathsOf } from '../../../src/graph/notation.fixtures';
import { Partition } from '../../../src/graph/partition';
import { Random } from '../../../properties/generators/random';
import { withCoq, type Coq } from '../coq';
import { compileProofs } from '../prove';
import { certifyFormally } from '.';
import { coqFiles, type AnswerClaims } from './coq-files';

jest.setTimeout(900_000);

let coq: Coq;
let finish = () => {};
let session: Promise<unknown>;

// The checker and its proof are compiled once, and the folder is kept until the last test ends.
beforeAll(async () => {
  await new Promise<void>((ready, fail) => {
    session = withCoq({}, async (started) => {
      await compileProofs((coq = started), { theorems: ['answer_checker_is_sound'] });
      ready();
      await new Promise<void>((resolve) => (finish = resolve));
    }).catch(fail);
  });
});
afterAll(async () => {
  finish();
  await session;
});

const graphOf = (order: number, text: string) => Graph.fromEdges(order, edgesIn(text));
const THIRDS = { denominator: 1, numerators: [] };
const PATH = graphOf(6, '01 12 23 34 45');
const STAR = graphOf(6, '01 02 03 04 05');

/** The name of the theorem at which Coq stops, or "accepted". */
async function verdictOf(
  graph: Graph,
  claims: Partial<AnswerClaims>,
  edit = (text: string) => text,
) {
  const all = { theorems: [], paths: [], barrier: [], weights: THIRDS, bound: 0, ...claims };
  for (const [module, written] of coqFiles(graph, all)) {
    const text = edit(written);
    const { succeeded, stderr } = await coq.compile(module, text);
    if (succeeded) continue;
    expect(stderr).toMatch(/Unable to unify "true" with "false"/);
    const before = text.split('\n').slice(0, Number(/line (\d+)/.exec(stderr)?.[1]));
    return before.findLast((line) => line.startsWith('Theorem'))?.split(' ')[1];
  }
  return 'accepted';
}

const ALL = [
  'answer_is_partition',
  'answer_has_fewest_singletons',
  'answer_is_within_13_9',
  'no_partition_is_below_bound',
  'answer_is_optimal',
] as const;

test.each([
  ['a path', PATH, '012 345', [], 2],
  ['isolated vertices', graphOf(2, ''), '0 1', [], 2],
])('a right answer on %s is accepted', async (_, graph, paths, barrier, bound) => {
  const claims = { theorems: ALL, paths: pathsOf(paths), barrier, bound };
  expect(await verdictOf(graph, claims)).toBe('accepted');
});

test('the graph with no vertex is accepted', async () => {
  expect(await verdictOf(graphOf(0, ''), { theorems: ALL })).toBe('accepted');
});

test.each([
  ['a missing vertex', pathsOf('012 34')],
  ['a repeated vertex', pathsOf('012 23 45')],
  ['one vertex repeated in place of another', pathsOf('012 234')],
  ['a vertex that the graph lacks', pathsOf('012 34 6')],
  ['a pair that is no edge', pathsOf('02 1 345')],
  ['a 3-path with the wrong middle', pathsOf('021 345')],
  ['a path of four vertices', pathsOf('0123 45')],
  ['an empty path', [[], ...pathsOf('012 345')]],
])('%s is rejected', async (_, paths) => {
  expect(await verdictOf(PATH, { theorems: ALL, paths })).toBe('answer_is_partition');
});

test.each([
  ['too many singletons', '01 2 3 4 5', [0]],
  ['a barrier that forces too few', '102 3 4 5', []],
  ['a barrier with a vertex too many', '102 3 4 5', [0, 1]],
])('%s is rejected', async (_, paths, barrier) => {
  const claims = { theorems: ALL, paths: pathsOf(paths), barrier };
  expect(await verdictOf(STAR, claims)).toBe('answer_has_fewest_singletons');
});

test('a merge that is left is rejected', async () => {
  const claims = { theorems: ALL, paths: pathsOf('01 32 45') };
  expect(await verdictOf(PATH, claims)).toBe('answer_is_within_13_9');
});

test.each([
  ['a bound above what the weights prove', THIRDS],
  ['heavy weights, whose excess counts against them', { denominator: 1, numerators: [[0, 9]] }],
  ['a denominator of 0', { denominator: 0, numerators: [] }],
] as const)('%s is rejected', async (_, weights) => {
  const claims = { theorems: ALL, paths: pathsOf('012 345'), weights, bound: 3 };
  expect(await verdictOf(PATH, claims)).toBe('no_partition_is_below_bound');
});

test.each([
  ['that an edge joins', '[[1]; [2]; [3; 4; 5; 6]]'],
  ['that repeat a component', '[[1; 2; 3; 4; 5; 6]; [1; 2; 3; 4; 5; 6]]'],
])('parts %s are rejected', async (_, parts) => {
  const edit = (text: string) => text.replace(/(Definition parts .*:= ).*/, `$1${parts}.`);
  const claims = { theorems: ALL, paths: pathsOf('012 345'), bound: 3 };
  expect(await verdictOf(PATH, claims, edit)).toBe('no_partition_is_below_bound');
});

test('an answer above its bound is not accepted as optimal', async () => {
  const graph = graphOf(9, '01 12 03 34 15 56 27 78');
  const claims = { theorems: ALL, paths: pathsOf('012 34 56 78'), bound: 3 };
  expect(await verdictOf(graph, claims)).toBe('answer_is_optimal');
});

test('on random inputs, Coq finds the same merges and bounds as the TypeScript checkers', async () => {
  const random = new Random(1);
  const list = (items: readonly unknown[]) => `[${items.join('; ')}]`;
  const twoPaths = new Partition(pathsOf('01 32 45 76'));
  const merges = new Set<boolean>();
  const goals = Array.from({ length: 150 }, () => {
    const extra = Array.from({ length: 3 }, () => `${random.below(4)}${4 + random.below(4)}`);
    const graph = graphOf(8, `01 23 45 67 ${extra.join(' ')}`);
    const edges = list(graph.edges().map(([u, v]) => `(${u + 1}, ${v + 1})`));
    const paths = list(twoPaths.paths.map((path) => list(path.map((v) => v + 1))));
    const isMerged = findMerge(graph, twoPaths.twoPaths) === undefined;
    merges.add(isMerged);

    const line = Graph.fromEdges(8, [...graph.edges(), [1, 2], [3, 4], [5, 6]]);
    const lineEdges = list(line.edges().map(([u, v]) => `(${u + 1}, ${v + 1})`));
    const numerators = line.vertices().map((v) => [v, random.below(8) - 1] as const);
    const bound = Math.max(0, weightedBound(line, { denominator: 9, numerators }));
    const weights = list(numerators.map(([v, k]) => `(${v + 1}, (${k})%Z)`));
    const proves = (count: number) =>
      `check_bound 8 (neighbours_in ${lineEdges}) [all_vertices 8] 9 (table 0%Z ${weights}) ${count}`;
    return `Goal (check_no_merge (neighbours_in ${edges}) ${paths}, ${proves(bound)},
      ${proves(bound + 1)}) = (${isMerged}, true, false). vm_compute. reflexivity. Qed.`;
  });
  const imports = 'From Coq Require Import ZArith. From Tripath Require Import AnswerChecker.';
  const text = [imports, 'Open Scope positive_scope.', ...goals].join('\n');
  expect(await coq.compile('Compared', text)).toMatchObject({ succeeded: true });
  expect(merges.size).toBe(2);
});

test('a wrong answer fails even if every TypeScript check says that it holds', async () => {
  const checks = (['valid', 'fewest-singletons', 'no-merge'] as const).map((id) => {
    return { id, required: true, status: 'holds' as const, reason: '', offending: [] };
  });
  const { verdict, formal } = await certifyFormally(
    { graph: PATH, labels: [...'012345'] },
    { paths: pathsOf('01 23 45') },
    { verdict: 'pass', expect: 'approx', checks, ratios: [], ignored: [] },
    { timeLimit: 1 },
  );
  expect(verdict).toBe('fail');
  expect(formal.theorems).toEqual([]);
  expect(formal.faults.join()).toContain('Coq rejects answer_is_within_13_9');
  expect(formal.notChecked).toEqual(['valid', 'fewest-singletons', 'no-merge']);
});
