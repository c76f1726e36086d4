import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FAULTS } from './faults.fixtures';
import { Copy, flagsFor } from './plant.fixtures';

const folder = mkdtempSync(join(tmpdir(), 'tripath-'));
const copy = new Copy(folder);
afterAll(() => rmSync(folder, { recursive: true, force: true }));
jest.setTimeout(1_800_000);

const BY_JEST = FAULTS.filter(([, by]) => by.endsWith('.test.ts'));
const BY_GATE = FAULTS.filter((fault) => !BY_JEST.includes(fault));
const named = (faults: typeof FAULTS) => faults.map((fault) => [fault[0], fault] as const);

/** These errors would mean a mistake in the planted text, and not that the fault was caught. */
const MISTAKE = /ReferenceError|is not a function|Cannot find module/;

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
  for (const flags of BY_GATE.map(([, by]) => flagsFor(by))) {
    for (let i = 0; i < flags.length; i += 2) expect(parts[flags[i]]).toContain(flags[i + 1]);
  }
});

test.each(named(BY_GATE))('the gate catches: %s', (_, fault) => {
  const { status, report } = copy.withFault(fault, () => copy.verify(flagsFor(fault[1])));
  // A solver that never ends is stopped by the watchdog; any other fault must be a failure.
  const isStopped = /made no progress|ran out of memory/.test(JSON.stringify(report.problems));
  expect([status, report.verdict]).toEqual(
    isStopped && status === 3 ? [3, 'incomplete'] : [1, 'fail'],
  );
  expect(JSON.stringify(report)).not.toMatch(MISTAKE);
});

test.each([...new Set(BY_JEST.map(([, by]) => by))])('with no fault %s passes', (file) => {
  expect(copy.failuresOf(file)).toEqual([]);
});

test.each(named(BY_JEST))('npm test catches: %s', (_, fault) => {
  const failures = copy.withFault(fault, () => copy.failuresOf(fault[1]));
  expect(failures).not.toEqual([]);
  expect(failures.join()).not.toMatch(MISTAKE);
});
