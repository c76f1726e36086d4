import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '../../runner/report/report';
import { scratchFolder } from '../../../cli/cli.fixtures';
import { browserForFile, DESKTOP, PHONE, sidewaysOverflow } from '../html/browser.fixtures';
import { AWKWARD_TEXTS } from '../markup.fixtures';
import { writeReportFiles } from '../../../cli/terminal/report-files';
import { failingReport, passingReport, withText } from './reports.fixtures';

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
  expect(await page.textContent(':target h3')).toBe('theorem-1 ● exhaustive to 4');
});

test('in print nothing is cut off at the side', async () => {
  const widthOfA4InsideMargins = 680;
  const page = await pageOf(passing, { width: widthOfA4InsideMargins, height: 1000 });
  await page.emulateMedia({ media: 'print' });
  expect(await sidewaysOverflow(page)).toBe(0);
});

test('the texts of a report stay text', async () => {
  const page = await pageOf(withText(failing, AWKWARD_TEXTS.join('')), PHONE);
  expect(await page.locator('img, script').count()).toBe(0);
  expect(await page.textContent('.reason')).toContain(AWKWARD_TEXTS[0]);
});
