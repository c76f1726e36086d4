import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { compile } from '../compile';
import { Coq } from '../coq';
import { evaluate, EvaluationError } from '../evaluate';
import { graph } from '../../../src/graph/notation.fixtures';
import { approx } from '../../../src/solver/approx';
import { readSources, shippedSources } from '../sources';
import { question } from './corpus';
import { recordSolver } from './recording';
import { ask, REPLAY_MODULES } from './replay';

jest.setTimeout(900_000);

const NUMBERS = z.array(z.number());
const folder = mkdtempSync(join(tmpdir(), 'tripath-test-'));
const coq = new Coq(folder, 1);
beforeAll(async () => {
  await coq.probe();
  await compile(coq, readSources(shippedSources()), REPLAY_MODULES);
});
afterAll(() => rmSync(folder, { recursive: true }));

test('Coq accepts the reference solver’s run, and not its run on another graph', async () => {
  const run = recordSolver(graph('012345'), approx);
  const questions = [run, { ...run, graph: graph('01 2345') }].map((each) => question('', each));
  const answered = await ask(coq, 'solver', questions);
  expect(answered.map(({ answer }) => answer)).toEqual([[0], [4]]);
});

// On the first six vertices, 5 is saved through 0-1-2. The other six are a path, which is merged.
const RUN =
  'rejected_step (graph_of 12 [(0,1);(1,2);(3,4);(5,1);(0,3);(6,7);(7,8);(8,9);(9,10);(10,11)]) ' +
  '(Run [[1;0];[3;4];[6;7];[8;9];[10;11]] [[2;1;0]] [[0;1;2];[3;4];[5];[6;7];[8;9];[10;11]] ' +
  '[Move [5;1;0;3] [[5;1;2];[0;3;4];[6;7];[8;9];[10;11]]] ' +
  '[Move [6;7;8;9;10;11] [[5;1;2];[0;3;4];[6;7;8];[9;10;11]]]) ' +
  '(Certificate [1] [[0;3;4];[6;7;8;9;10;11]] [1] [])';

const TAMPERINGS: [string, string, string, number][] = [
  ['nothing', 'Run', 'Run', 0],
  ['M* has an edge that G has not', 'Run [[1;0];[3;4]', 'Run [[1;0];[3;5]', 1],
  ['M* uses a vertex twice', 'Run [[1;0];[3;4]', 'Run [[1;0];[3;0]', 1],
  ['the certificate misses an edge', '(5,1);', '(5,1);(2,5);', 1],
  ['M1 hangs a vertex on no neighbour', '[[2;1;0]]', '[[2;0;1]]', 2],
  ['M1 is not maximum', '[[2;1;0]] [[0;1;2];', '[] [[0;1];[2];', 2],
  ['the cover misses an attachment', '[1] [])', '[2] [])', 2],
  ['the start is not M* ∪ M2', '[[0;1;2];[3;4];[5]', '[[0;1;5];[3;4];[2]', 2],
  [
    'the saving path leaves G',
    'Move [5;1;0;3] [[5;1;2];[0;3;4]',
    'Move [5;1;2;3] [[5;1;0];[2;3;4]',
    3,
  ],
  ['the swap leaves other paths', '[5;1;0;3] [[5;1;2];[0;3;4]', '[5;1;0;3] [[5;1;2];[0;4;3]', 3],
  ['Step 3 stops early', '[Move [5;1;0;3] [[5;1;2];[0;3;4];[6;7];[8;9];[10;11]]]', '[]', 3],
  ['the 6-path leaves G', '(7,8);', '', 4],
  ['the merge leaves other paths', '[6;7;8];[9;10;11]]]', '[7;6;8];[9;10;11]]]', 4],
  ['Step 4 stops early', '[Move [6;7;8;9;10;11] [[5;1;2];[0;3;4];[6;7;8];[9;10;11]]]', '[]', 4],
];

test('Coq rejects each tampering with a legal run, at its step', async () => {
  const terms = TAMPERINGS.map(([, before, after]) => RUN.replace(before, after));
  const steps = await evaluate(coq, 'tampered', REPLAY_MODULES, `[${terms.join(';')}]`, NUMBERS);
  expect(TAMPERINGS.map(([what], i) => [what, steps[i]])).toEqual(
    TAMPERINGS.map(([what, , , step]) => [what, step]),
  );
});

test.each(['no_such_name', '[true]', '[[1]]'])('%s is not taken for an answer', async (term) => {
  await expect(evaluate(coq, 'wrong', REPLAY_MODULES, term, NUMBERS)).rejects.toThrow(
    EvaluationError,
  );
});
