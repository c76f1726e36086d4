import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../../properties/generators/random';
import { Fraction } from '../../src/graph/fraction';
import type { Graph } from '../../src/graph/graph';
import { approx } from '../../src/solver/approx';
import { makeShortTrades } from '../../src/trades/trades';
import { graphSources } from '../../tools/conform/graph-sources';
import { MERGE, withMoves, type MoveKind } from '../../tools/conform/local-search.fixtures';
import { programFrom, relabelled, reportOn } from '../../tools/conform/programs.fixtures';
import { RatioSearch } from '../../tools/conform/ratio-search';
import { scratchFolder, tripath } from '../cli.fixtures';

const EXAMPLE = join(__dirname, '..', '..', 'docs', 'examples', 'solver.js');
const folder = scratchFolder();

const ONE_MOVE: MoveKind[] = [MERGE, [3, 1]];
const UP_TO_FIVE_PATHS: MoveKind[] = [...ONE_MOVE, [4, 1], [3, 2]];
const UP_TO_SIX_PATHS: MoveKind[] = [...UP_TO_FIVE_PATHS, [4, 2], [3, 3], [5, 1]];
const afterApprox = (graph: Graph) => approx(graph).partition;
const fourThirds = programFrom((graph) => makeShortTrades(graph, afterApprox(graph)).paths);

const worstCasesFor = (ratio: string, seed: number) =>
  graphSources(seed, { expect: 'valid', ratio })[2].testGraphs;

test.each([
  ['one more move', '138/100', '18/13', withMoves(ONE_MOVE)],
  ['every move on five paths', '4/3', '15/11', withMoves(UP_TO_FIVE_PATHS)],
  [
    'that, with random ties',
    '4/3',
    '15/11',
    relabelled(withMoves(UP_TO_FIVE_PATHS), new Random(1)),
  ],
  ['every move on six paths', '133/100', '4/3', withMoves(UP_TO_SIX_PATHS, afterApprox)],
])('Algorithm A with %s is refuted at %s, by %s', async (_, ratio, worst, solve) => {
  const report = await reportOn(programFrom(solve), worstCasesFor(ratio, 2), {
    expect: 'valid',
    ratio,
  });
  expect([report.verdict, report.worst?.ratio]).toEqual(['fail', worst]);
});

test('our 4/3 algorithm passes --expect four-thirds on the worst cases and in a search', async () => {
  const search = new RatioSearch(new Fraction(4, 3), new Random(1), 1500);
  const options = { expect: 'four-thirds', search } as const;
  const everyTenth = [...worstCasesFor('4/3', 1)].filter((_, i) => i % 10 === 0);
  expect(await reportOn(fourThirds, everyTenth, options)).toMatchObject({
    verdict: 'pass',
    worst: { ratio: '4/3' },
    note: 'The ratio 4/3 was not refuted, and was not proved.',
  });
});

test('the example solver fails at 4/3 as the manual says', () => {
  const flags = ['--json', '--expect', 'valid', '--ratio', '4/3'];
  const { status, stdout } = tripath(['conform', ...flags, '--', process.execPath, EXAMPLE]);
  expect([status, JSON.parse(stdout).witness]).toMatchObject([
    1,
    { vertices: 15, reason: '7 paths against an optimum of 5 is more than 4/3' },
  ]);
});

describe('--graphs', () => {
  const file = join(folder, 'mine.txt');
  const solver = join(folder, 'solver.js');
  const conform = (...flags: string[]) =>
    tripath(['conform', '--json', '--expect', 'valid', ...flags, '--', process.execPath, solver]);

  test('finds a fault that only the user’s graph shows, and names its vertices', () => {
    writeFileSync(file, Array.from({ length: 399 }, (_, i) => `hub leaf${i}\n`).join(''));
    // It answers with singletons, and forgets one on a graph of 400 vertices ("~?EO" in graph6).
    writeFileSync(
      solver,
      `for (const line of require('fs').readFileSync(0, 'utf8').trim().split('\\n')) {
        const length = line.startsWith('~?EO') ? 399 : line[0] === '~' ? 64 * line.charCodeAt(2) + line.charCodeAt(3) - 4095 : line.charCodeAt(0) - 63;
        console.log(JSON.stringify({ paths: Array.from({ length }, (_, v) => [v]) }));
      }`,
    );
    const { status, stdout } = conform('--graphs', file);
    const { accepted, witness } = JSON.parse(stdout);
    expect([status, accepted['your graphs'], witness.vertices]).toEqual([1, 0, 400]);
    expect(witness.labelled.offending).toEqual([['leaf398']]);
  });

  test('refuses a missing file, a graph that is too large, and --graph6', () => {
    writeFileSync(file, 'p edge 20001 1\ne 1 2\n');
    const errors = [[join(folder, 'absent')], [file], [file, '--graph6', '@']].map((flags) =>
      conform('--graphs', ...flags),
    );
    expect(errors).toMatchObject(
      ['no such file', 'at most 20000', 'cannot be used with'].map((message) => ({
        status: 2,
        stderr: expect.stringContaining(message),
      })),
    );
  });
});
