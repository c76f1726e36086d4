import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathGraph } from '../../properties/generators/families';
import { hubGraphs } from '../../properties/generators/regular-graphs';
import { Random } from '../../properties/generators/random';
import { LegalRuns } from '../../properties/legal-runs/explorer';
import { fromGraph6, toGraph6 } from '../../src/graph/graph6';
import type { Graph } from '../../src/graph/graph';
import { components } from '../../src/graph/operations';
import { checkPartition } from '../../src/certificates/partition';
import { Partition } from '../../src/graph/partition';
import { InputError } from '../../src/input-error';
import { MERGE, withMoves, type MoveKind } from '../conform/local-search.fixtures';
import * as library from '.';
import { testConjecture, type Conjecture, type ConjectureOptions } from '.';
import { PairSearch } from './pair-search';
import { jobsFor } from './jobs';
import { runJob } from './run-job';

const within = (p: number, q: number, when?: Conjecture['when']): Conjecture => ({
  statement: `APPROX is within ${p}/${q}.`,
  when,
  holds: ({ output, optimum }) => q * output.size <= p * optimum.size,
});
const claiming = (holds: (each: library.ConjectureCase) => unknown, when?: unknown) =>
  ({ statement: '', holds, when }) as Conjecture;
const improving = (improve: (graph: Graph, output: Partition) => unknown) =>
  ({ ...within(4, 3), improve }) as Conjecture;
const isCubic = (graph: Graph) => graph.vertices().every((v) => graph.neighbours(v).length === 3);

function replayed(conjecture: Conjecture, replay = '') {
  return new Function('testConjecture', 'conjecture', `return ${replay}`)(
    testConjecture,
    conjecture,
  );
}

test('a conjecture that holds on small graphs is refuted by a worst case, and the replay repeats it', () => {
  const conjecture = within(4, 3);
  const { verdict, witness, coverage } = testConjecture(conjecture, { maxN: 4 });
  expect([verdict, witness?.vertices, witness?.paths.length]).toEqual(['fail', 15, 7]);
  expect(coverage[0]).toMatchObject({
    source: 'graphs of 1 to 4 vertices',
    graphs: 18,
    inFull: 18,
  });
  const { outputs, table } = new LegalRuns(fromGraph6(witness?.graph6 ?? ''));
  expect(outputs).toContain(table.intern(witness?.paths ?? []));
  expect(replayed(conjecture, witness?.replay).witness).toEqual(witness);
});

test('a string from holds refutes, and is the reason', () => {
  const reasonFor = (text: string) =>
    testConjecture(
      claiming(({ output }) => output.threePaths.length === 0 || text),
      { maxN: 3 },
    ).witness?.reason;
  expect(reasonFor('it has a 3-path')).toBe('it has a 3-path');
  expect(reasonFor('')).toBe('it is false for an output of 1 path and an optimum of 1');
});

describe('improve', () => {
  const withMove = (graph: Graph, output: Partition) =>
    withMoves([MERGE, [3, 1]], () => output)(graph);

  test('gives holds its partition in place of the output', () => {
    const graph6 = toGraph6(pathGraph(9).graph);
    expect(testConjecture(within(1, 1), { graph6 }).verdict).toBe('fail');
    expect(testConjecture({ ...within(1, 1), improve: withMove }, { graph6 }).verdict).toBe('pass');
  });

  test('is applied to every output, and the witness has the partition before and after', () => {
    const spoilOne = (graph: Graph, output: Partition) =>
      `${output.paths}` === '1,0,2' ? new Partition([[2], [1], [0]]) : output;
    expect(testConjecture(improving(spoilOne), { graph6: 'Bw' }).witness).toMatchObject({
      paths: [[0], [1], [2]],
      beforeImprove: [[1, 0, 2]],
    });
  });

  test('with every move on up to five paths does not reach 4/3, and the replay shows it again', () => {
    const kinds: MoveKind[] = [MERGE, [3, 1], [4, 1], [3, 2]];
    const conjecture = improving((graph, output) => withMoves(kinds, () => output)(graph));
    const work = { kind: 'list', name: 'worst cases of local search' } as const;
    const { witness, replayedBy } = runJob(new PairSearch(conjecture), work, 1).refuted ?? {};
    expect(witness?.reason).toBe('it is false for an output of 15 paths and an optimum of 11');
    expect(checkPartition(fromGraph6(witness?.graph6 ?? ''), witness?.paths ?? [])).toBeUndefined();
    expect(testConjecture(conjecture, replayedBy?.given).witness).toMatchObject(witness ?? {});
  });
});

test('shrinking stays within the premise', () => {
  const noSingleton = ({ output }: library.ConjectureCase) => output.singletons.length === 0;
  const witnessFor = (when?: Conjecture['when']) =>
    testConjecture(claiming(noSingleton, when), { minN: 6, maxN: 6 }).witness?.edges.length;
  // With no premise a lone vertex will do; a connected graph needs a claw.
  expect(witnessFor()).toBe(0);
  expect(witnessFor((graph) => graph.order > 1 && components(graph).length === 1)).toBe(3);
});

test('a cubic graph of 66 vertices passes 4/3, and its replay carries the output', () => {
  const [{ graph, start, optimum }] = hubGraphs(new Random(1)).filter(
    (each) => each.graph.order === 66,
  );
  const conjecture = within(4, 3, isCubic);
  const options = { graph6: toGraph6(graph), start: start?.paths, optimum: optimum?.paths };
  const { witness } = testConjecture(conjecture, options);
  expect(witness?.reason).toBe('it is false for an output of 30 paths and an optimum of 22');
  expect(replayed(conjecture, witness?.replay).witness).toEqual(witness);
});

test('the report counts every pair, and a premise that is never met is no pass', () => {
  const graph6 = 'D~{';
  expect(testConjecture(within(1, 1), { graph6 })).toMatchObject({
    verdict: 'pass',
    exercised: 30 * 30,
    coverage: [{ graphs: 1, premiseMet: 1, inFull: 1 }],
  });
  expect(testConjecture(within(1, 1, isCubic), { graph6 })).toMatchObject({
    verdict: 'incomplete',
    exercised: 0,
    reason: 'the premise was never met',
  });
});

test('only the default sweep is ever limited, and the counts show where it was', () => {
  const limited = (jobs: ReturnType<typeof jobsFor>) =>
    jobs.filter(({ work }) => 'callBudget' in work && work.callBudget !== undefined).length;
  const sweep = { class: 'all', minOrder: 1, maxOrder: 8 } as const;
  expect(limited(jobsFor({ seed: 1 }))).toBe(25);
  expect(limited(jobsFor({ seed: 1, sweep }))).toBe(0);

  const readsAll = claiming(
    (each) => JSON.stringify(each) !== '',
    (graph: Graph) => graph.size >= 14,
  );
  const countsWith = (callBudget?: number) =>
    runJob(new PairSearch(readsAll), { kind: 'sweep', family: { order: 6 }, callBudget }, 1).counts;
  expect(countsWith()).toMatchObject({ graphs: 156, premiseMet: 2, inFull: 2 });
  expect(countsWith(1)).toMatchObject({ graphs: 156, premiseMet: 2, inFull: 1 });
});

test.each([
  [
    'holds returned 1, not true, false or a string, on the graph @ (graph6, 1 vertex)',
    claiming(() => 1),
  ],
  ['holds returned undefined', claiming(() => undefined)],
  ['holds returned a Promise', claiming(() => Promise.reject(new Error('late')))],
  [
    'when returned 0',
    claiming(
      () => true,
      () => 0,
    ),
  ],
  ['holds threw TypeError', claiming(({ output }) => output.twoPaths[0][0] === 0)],
  ['is frozen', claiming(({ output }) => (output.paths as unknown[]).pop() !== 0)],
  ['is frozen', claiming(({ graph }) => (graph.neighbours(0) as unknown[]).push(0) > 0)],
  ['holds must be a function, not undefined', { statement: '' }],
  ['statement must be a string', { holds: () => true }],
  ['premise is unknown', { statement: '', premise: () => false, holds: () => true }],
  ['wen is unknown', { statement: '', wen: () => false, holds: () => true }],
  ['when must be a function', claiming(() => true, true)],
  ['a conjecture must be an object', null],
  ['improve must be a function', { ...within(1, 1), improve: [] }],
  ['improves is unknown; did you mean improve?', { ...within(1, 1), improves: () => [] }],
  ['improve returned undefined, not a Partition or a list of paths', improving(() => undefined)],
  ['improve returned [ 0 ], not a Partition', improving(() => [0])],
  ['improve returned a Promise', improving(async () => [[0]])],
  ['improve threw TypeError', improving((_, output) => (output.paths as unknown[]).pop())],
  [
    'improve returned an invalid partition (a vertex is on no path: 0) for the output 0, on the graph @',
    improving(() => []),
  ],
  ["(a vertex is not in the graph: '0')", improving(() => [['0']])],
  ['(a vertex is used twice: 0)', improving(() => new Partition([[0], [0]]))],
])('an error is no refutation: %s', (message, conjecture) => {
  expect(() => testConjecture(conjecture as Conjecture, { maxN: 1 })).toThrow(InputError);
  expect(() => testConjecture(conjecture as Conjecture, { maxN: 1 })).toThrow(message);
});

test('an error in a sampled family is thrown as well, with its cause', () => {
  const cause = new RangeError('too large');
  const search = new PairSearch(
    claiming(() => {
      throw cause;
    }),
  );
  expect(() => runJob(search, { kind: 'sample', family: 'forests' }, 1)).toThrow(
    expect.objectContaining({ cause }),
  );
});

test.each([
  ['options.workers is unknown', { workers: 2 }],
  ['options.seed must be', { seed: -1 }],
  ['options.class must be', { class: 'forests' }],
  ['options.maxN must be a whole number from 5', { minN: 5, maxN: 4 }],
  ['beyond the limit', { minN: 17 }],
  ['options.graph6 cannot be used with', { graph6: '@', maxN: 3 }],
  ['need options.graph6', { start: [[0]] }],
  ['options.optimum must be a list of paths', { graph6: '@', optimum: [0] }],
])('%s', (message, options) => {
  expect(() => testConjecture(within(1, 1), options as ConjectureOptions)).toThrow(message);
});

describe('docs/your-own.md', () => {
  const page = readFileSync(join(__dirname, '..', '..', 'docs', 'your-own.md'), 'utf8');
  const examples = [...page.matchAll(/```js\n(const [^]*?)```/g)].map(([, code]) => code);
  test('has two examples for Jest', () => expect(examples).toHaveLength(2));
  for (const code of examples) new Function('require', code)(() => library);
});
