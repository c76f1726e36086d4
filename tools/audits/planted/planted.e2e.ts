import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FAULTS } from './faults.fixtures';
import { Copy, flagsFor } from './plant.fixtures';

const folder = mkdtempSync(join(tmpdir(), 'tripath-'));
const copy = new Copy(folder);
afterAll(() => rmSync(folder, { recursive: true, force: true }));
jest.setTimeout(1_800_000);

test('with no fault the default gate passes, and has each part that is relied on below', () => {
  const { status, report } = copy.verify([]);
  expect([status, report.verdict, report.scope]).toEqual([0, 'pass', 'full']);
  const parts: Record<string, string[]> = {
    '--audit': report.audits.map(({ id }: { id: string }) => id),
    '--claim': report.claims.map(({ id }: { id: string }) => id),
    '--tier': report.settings.tiers,
    '--max-n': report.census
      .filter((row: { class: string }) => row.class === 'all')
      .map(({ n }: { n: number }) => `${n}`),
  };
  for (const flags of FAULTS.map(([, by]) => flagsFor(by))) {
    for (let i = 0; i < flags.length; i += 2) expect(parts[flags[i]]).toContain(flags[i + 1]);
  }
});

test.each(FAULTS.map((fault) => [fault[0], fault] as const))('%s', (_, fault) => {
  const { status, report } = copy.verifyWith(fault);
  // A solver that never ends is stopped by the watchdog; any other fault must be a failure.
  const isStopped = /made no progress|ran out of memory/.test(JSON.stringify(report.problems));
  expect([status, report.verdict]).toEqual(
    isStopped && status === 3 ? [3, 'incomplete'] : [1, 'fail'],
  );
  // That would be a slip in the planted text, and no catch.
  expect(JSON.stringify(report)).not.toMatch(/ReferenceError|is not a function|Cannot find module/);
});
