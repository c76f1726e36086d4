import { join } from 'node:path';
import { exports as subpaths } from '../../package.json';
import { AuditLog } from './log';
import { AUDITS, inSequence } from './registry';

/** The exports that some audit calls. Add a new export here once it has a test. */
const AUDITED: Record<string, string> = {
  '.':
    'ALGORITHMS EXPECTATIONS Graph InputError Partition algorithmA approx attach certify ' +
    'checkFewestSingletons checkMaximumMatching checkNoMergeLeft checkPartition fromGraph6 ' +
    'maximumMatching mergeTwoPaths monnotToulouse provenLowerBound saveSingletons solve ' +
    'solveExactly toGraph6',
  './claims': 'checkClaims claims',
  './conjecture': 'FIG_8 analyseScheme testConjecture',
  './arbitraries':
    'badOutputs blossoms dense forests longSavingPaths lopsided planted relabellings sparse unions',
  './graph-enum': 'countGraphs enumerateGraphs',
};

test.each(Object.entries(subpaths).filter(([name]) => name !== './package.json'))(
  'the audits know every export of %s',
  async (name, entry) => {
    const source = (entry as { default: string }).default.replace(/^\.\/dist|\.js$/g, '');
    const exported = Object.keys(await import(join(__dirname, '../..', source)));
    expect(
      exported
        .filter((key) => key !== 'default')
        .sort()
        .join(' '),
    ).toBe(AUDITED[name]);
  },
);

test('each audit has its own id', () => {
  expect(new Set(AUDITS.map(({ id }) => id)).size).toBe(AUDITS.length);
});

test('a part that checks nothing fails its audit', async () => {
  const [busy, idle] = [(log: AuditLog) => log.check(true, ''), function idle() {}];
  expect((await inSequence(busy, idle)(1)).problems).toEqual(['idle checked nothing']);
});

test('the log notes each kind of problem', () => {
  const log = new AuditLog();
  log.same('a list', [1, 2], [1, 3]);
  log.accepted('an answer', { reason: 'it is wrong' });
  log.throws('a misuse', 'no', () => undefined);
  log.throws('a misuse', 'no', () => JSON.parse('{'));
  expect(log.problems).toEqual([
    'a list is [1,2], and should be [1,3]',
    'an answer is rejected: it is wrong',
    'a misuse is not refused',
    expect.stringMatching('a misuse is refused with "SyntaxError'),
  ]);
});
