import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLAIMS } from '../../../properties/claims/registry';
import { nothingChecked } from '../../check/check-graphs';
import { checkReport } from '../../check/check-report';
import { pinnedFiles, statementsDigest } from '../../prove/pin';
import { withSources } from './with-sources';

const report = checkReport({ seed: 1, timeLimit: 1 }, nothingChecked(), 'tripath check file');

test('each claim comes with the very text of its checker, and of the helpers that it names', () => {
  const { claims, helpers = [] } = withSources(report);
  expect(claims).toHaveLength(CLAIMS.length);
  for (const { id, checker } of claims) {
    expect(checker?.source).toContain(`id: '${id}'`);
    expect(checker?.source).toBe(
      readFileSync(join(__dirname, '../../..', `${checker?.path}`), 'utf8'),
    );
    expect(helpers.map(({ path }) => path)).toEqual(
      expect.arrayContaining([...(checker?.helpers ?? [])]),
    );
  }
  expect(claims.find(({ id }) => id === 'theorem-1')?.checker?.helpers).toContain(
    'src/certificates/singletons.ts',
  );
});

test('the work of other code gets the citation, and none of this code’s source', () => {
  const other = withSources({ ...report, fingerprint: 'unrecorded' });
  expect(other.paper?.doi).toBe('10.1007/s10878-018-00372-z');
  expect([other.helpers, other.claims[0].checker]).toEqual([undefined, undefined]);
});

test('the Coq statement files are included only if the run read those very files', () => {
  const filesFor = (digest?: string) => {
    const formal = { theorems: [], supporting: [], faults: [], unfinished: [] };
    return withSources({ ...report, formal: { ...formal, statementsDigest: digest } })
      .statementFiles;
  };
  const files = filesFor(statementsDigest(pinnedFiles()));
  expect(files?.[0].path).toBe('properties/coq/Statements.v');
  expect(files?.map(({ source }) => source).sort()).toEqual([...pinnedFiles().values()].sort());
  expect([filesFor('another digest'), filesFor()]).toEqual([undefined, undefined]);
});
