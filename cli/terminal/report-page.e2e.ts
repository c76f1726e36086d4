import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Report } from '../../tools/runner/report/report';
import { scratchFolder, tripath } from '../cli.fixtures';
import {
  browserForFile,
  DESKTOP,
  PHONE,
  sidewaysOverflow,
} from '../../tools/pages/html/browser.fixtures';
import { AWKWARD_TEXTS } from '../../tools/pages/markup.fixtures';
import { writeReportFiles } from './report-files';
import { failingReport, passingReport, withAllOfCoq, withText } from './reports.fixtures';

const folder = scratchFolder();
const open = browserForFile();
const passing = passingReport();
const failing = failingReport();

async function pageOf(report: Report, size = DESKTOP) {
  const out = mkdtempSync(join(folder, 'report-'));
  await writeReportFiles(report, out);
  return open(join(out, 'report.html'), size);
}

test.each([DESKTOP, PHONE])('at %j, a pass does not scroll sideways', async (size) => {
  const page = await pageOf(passing, size);
  expect(await page.title()).toBe('PASS (partial) · tripath report');
  expect(await sidewaysOverflow(page)).toBe(0);
});

test.each([DESKTOP, PHONE])('at %j, the counterexample is on the first screen', async (size) => {
  const page = await pageOf(failing, size);
  const box = await page.locator('.counterexample figure').boundingBox();
  expect(box?.height).toBeGreaterThan(50);
  expect(Number(box?.y) + Number(box?.height)).toBeLessThan(size.height);
  expect(await sidewaysOverflow(page)).toBe(0);
});

test('a box of the graph leads to its claim', async () => {
  const page = await pageOf(passing);
  await page.click('#uses a:has-text("theorem-1")');
  expect(await page.textContent(':target h4')).toBe('theorem-1 ● exhaustive to 4');
});

test('in print nothing is cut off at the side', async () => {
  const widthOfA4InsideMargins = 680;
  const page = await pageOf(passing, { width: widthOfA4InsideMargins, height: 1000 });
  await page.emulateMedia({ media: 'print' });
  expect(await sidewaysOverflow(page)).toBe(0);
});

/** A full gate that an earlier release stored, with the claims and the Coq files of this one. */
function fullReport(): Report {
  const shards = ['full-0.json', 'full-1.json'].map((name) => {
    const stored = join(__dirname, '../stored/format-1-with-fingerprints', `${name}.gz`);
    writeFileSync(join(folder, name), gunzipSync(readFileSync(stored)));
    return join(folder, name);
  });
  const full: Report = JSON.parse(tripath(['merge', '--json', ...shards]).stdout);
  const claims = passing.claims.map(
    (claim) => full.claims.find(({ id }) => id === claim.id) ?? claim,
  );
  return { ...full, claims };
}

test('the summary prints on two pages, with Coq or without', async () => {
  const full = fullReport();
  for (const report of [full, withAllOfCoq(full), passing]) {
    const page = await pageOf(report);
    expect(await page.textContent('#summary')).toMatch(/ · \d{4}-\d\d-\d\d/);
    await page.evaluate(`document.querySelectorAll('#summary ~ *').forEach((x) => x.remove())`);
    for (const format of ['A4', 'Letter']) {
      const pdf = await page.pdf({ format });
      expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(2);
    }
  }
});

test('a name in a theorem leads to its definition', async () => {
  const page = await pageOf(withAllOfCoq(passing, 'received Q Opt N p ≤ 4'), PHONE);
  await page.click('#claim-claim-3 pre a:text-is("received")');
  expect(await page.textContent(':target')).toMatch(/^Definition received /);
  expect(await sidewaysOverflow(page)).toBe(0);
});

test('the texts of a report stay text', async () => {
  const page = await pageOf(withText(failing, AWKWARD_TEXTS.join('')), PHONE);
  expect(await page.locator('img, script').count()).toBe(0);
  expect(await page.textContent('.reason')).toContain(AWKWARD_TEXTS[0]);
});
