import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { compile } from '../compile';
import { Coq } from '../coq';
import { evaluate } from '../evaluate';
import { readSources, shippedSources } from '../sources';
import { replayOfTrades, TRADE_MODULES } from './trades';
import gatherTradeQuestions, { VERDICTS } from './trades-corpus';

jest.setTimeout(900_000);

const folder = mkdtempSync(join(tmpdir(), 'tripath-test-'));
const coq = new Coq(folder, 1);
beforeAll(async () => {
  await coq.probe();
  await compile(coq, readSources(shippedSources()), TRADE_MODULES);
});
afterAll(() => rmSync(folder, { recursive: true }));

test('Coq accepts the solver’s trades, and rejects the corrupted records', async () => {
  const generate = <Examples>() => Promise.resolve(gatherTradeQuestions(7) as Examples);
  const { faults, summary } = await replayOfTrades.run({ coq, generate, onProgress: () => {} });
  expect(faults).toEqual([]);
  expect(summary).toMatch(/accepts the trades of \d{3} runs.* rejects \d{3} corrupted/);
});

// All the records below are made on the complete graph, so that only their shape can be wrong.
const EDGES = 'list_prod (seq 0 15) (seq 0 15)';
const START = '[[0;1];[2;3];[4;5];[6;7];[8;9];[10;11;12];[13;14]]';
const RELEASE = '(Release 0 1 2 3)';
const SECOND_RELEASE = '(Release 6 7 8 9)';

/** The chain goes on with shifts in which its loose vertex g and the vertex 10 change places. */
function withShifts(chain: string, g: number, shifts: number): string {
  if (shifts === 0) return chain;
  const [entering, freed] = shifts % 2 === 1 ? [g, 10] : [10, g];
  return `(Shift ${withShifts(chain, g, shifts - 1)} ${freed} 11 12 ${entering} 11 12 ${freed})`;
}
const first = (shifts: number) => withShifts(RELEASE, 3, shifts);
const second = (shifts: number) => withShifts(SECOND_RELEASE, 9, shifts);

const RECORDS: [string, 'short' | 'long', string, boolean][] = [
  ['a join after three shifts', 'long', `Join ${first(3)} 4 5`, true],
  ['a join after four shifts', 'long', `Join ${first(4)} 4 5`, false],
  ['a meet after two and three', 'long', `Meet ${first(2)} ${second(3)}`, true],
  ['a meet after three and none', 'long', `Meet ${first(3)} ${second(0)}`, false],
  ['a meet after two and four', 'long', `Meet ${first(2)} ${second(4)}`, false],
  [
    'a meet at an end after two and two',
    'long',
    `Meet_at_end ${first(2)} ${second(2)} 0 1 2`,
    true,
  ],
  ['the same after two and three', 'long', `Meet_at_end ${first(2)} ${second(3)} 0 1 2`, false],
  ['the same after three and none', 'long', `Meet_at_end ${first(3)} ${second(0)} 0 1 2`, false],
  ['a relay after the release', 'long', `Join (Relay ${first(0)} 10 11 12 13 14) 4 5`, true],
  ['a relay after shifts', 'long', `Join (Relay ${first(2)} 10 11 12 13 14) 4 5`, false],
  [
    'a shift that frees another vertex',
    'long',
    `Join (Shift ${RELEASE} 10 11 12 3 11 12 13) 4 5`,
    false,
  ],
  ['a long trade on its own new path', 'long', `Meet_at_end ${first(0)} ${second(0)} 0 1 2`, true],
  [
    'a short trade on its own new path',
    'short',
    `Meet_at_end ${first(0)} ${second(0)} 0 1 2`,
    false,
  ],
  ['a short trade with one shift', 'short', `Join ${first(1)} 4 5`, true],
  ['a short trade with two shifts', 'short', `Join ${first(2)} 4 5`, false],
  [
    'a long shift that frees the midpoint',
    'long',
    `Join (Shift ${RELEASE} 10 11 12 10 3 12 11) 4 5`,
    true,
  ],
  ['a short shift that does so', 'short', `Join (Shift ${RELEASE} 10 11 12 10 3 12 11) 4 5`, false],
];

test('Coq allows each shape of trade up to its limit, and no further', async () => {
  const terms = RECORDS.map(
    ([, search, trade]) => `${search}_verdict (graph_of 15 (${EDGES})) ${START} [${trade}] []`,
  );
  const list = `[${terms.join(';')}]`;
  const answers = await evaluate(coq, 'shapes', TRADE_MODULES, list, z.array(z.number()));
  // No record gives its result, so the verdict on a legal trade is that the result is another.
  expect(RECORDS.map(([what], i) => [what, VERDICTS[answers[i]]])).toEqual(
    RECORDS.map(([what, , , isLegal]) => [what, isLegal ? 'other result' : 'illegal trade']),
  );
});
