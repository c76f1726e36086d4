import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ALGORITHMS } from '../../src/api/answer';
import { smallGraphs, sun } from '../../src/exact/graphs.fixtures';
import { toGraph6 } from '../../src/graph/graph6';
import { scratchFolder, tripath } from '../cli.fixtures';

const file = join(scratchFolder(), 'graphs');
const SIX_PATH = '1 2\n2 3\n3 4\n4 5\n5 6\n';
const BEST = '{"paths":[[1,2,3],["4","5","6"]]}';
const NET = `${toGraph6(sun(3))}\n`;
const NET_ANSWER = '{"paths":[[0,3],[1,4],[2,5]]}\n';

function certify(graphs: string, answers: string, ...flags: string[]) {
  writeFileSync(file, graphs);
  return tripath(['certify', file, '-', ...flags], answers);
}

test.each(ALGORITHMS)('the output of solve --algorithm %s passes', (algorithm) => {
  const graphs = smallGraphs(40, 20).map(toGraph6).join('\n');
  const answers = tripath(['solve', '-', '--json', '--algorithm', algorithm], graphs).stdout;
  const { status, stdout } = certify(graphs, answers);
  expect(status).toBe(0);
  expect(stdout).toMatch(/\n40 answers: 40 pass, 0 fail, 0 incomplete\n$/);
});

test('reads one pretty-printed object', () => {
  const { status, stdout } = certify(SIX_PATH, JSON.stringify(JSON.parse(BEST), null, 2), '--json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ verdict: 'pass', expect: 'approx' });
});

test('names the offending paths, whether or not the fact is required', () => {
  const answer = '{"paths":[[1,2],[3,4],[5,6]]}';
  expect(certify(SIX_PATH, answer)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^graph 1: fail[^]*refuted +no-merge .*\n +1 - 2\n +3 - 4\n +5 - 6\n$/,
    ),
  });
  expect(certify(SIX_PATH, answer, '--expect', 'valid')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/refuted +no-merge .*\(not required\)\n +1 - 2\n/),
  });
});

test('reports the ratios that follow, whoever made the answer', () => {
  expect(certify(SIX_PATH, BEST).stdout).toMatch(/follows +ratio 13\/9 .*\n +follows +ratio 4\/3 /);
});

test('what an answer says is escaped too', () => {
  const { stdout } = certify(SIX_PATH, '{"paths":[["\\u001b[2J"]],"a\\nb":1}');
  expect(stdout).toContain('"\\u001b[2J"');
  expect(stdout).toMatch(/ignored +"a\\nb"/);
});

test('an undecided assertion exits 3, unless some answer fails', () => {
  const flags = ['--expect', 'optimal', '--time-limit', '0.000001'];
  expect(certify(NET, NET_ANSWER, ...flags).status).toBe(3);
  const { status, stdout } = certify(NET + NET, `{"paths":[]}\n${NET_ANSWER}`, ...flags);
  expect(status).toBe(1);
  expect(stdout).toContain('2 answers: 0 pass, 1 fail, 1 incomplete');
});

test.each([
  ['0 answers for at least 1 graph', NET, ''],
  ['2 answers for 1 graph', NET, NET_ANSWER + NET_ANSWER],
  ['1 answer for at least 2 graphs', NET + NET, NET_ANSWER],
  ['line 2: paths must be a list of paths', NET, '\n{"path":[]}'],
  ['line 3: this is not JSON: invalid symbol at "oops', NET, '{\n"paths":\n[oops]\n}'],
  ['line 2: this is not JSON: it ends too soon', NET, '{\n"paths": [\n'],
  ['line 1: this is not JSON: it is nested too deeply', NET, '['.repeat(100_000)],
])('exits 2 with no verdict: %s', (message, graphs, answers) => {
  const stderr = expect.stringContaining(`error: standard input: ${message}`);
  expect(certify(graphs, answers)).toEqual({ status: 2, stdout: '', stderr });
});

test('standard input cannot be both files', () => {
  const stderr = expect.stringContaining('cannot both be standard input');
  expect(tripath(['certify', '-', '-'])).toMatchObject({ status: 2, stderr });
});
