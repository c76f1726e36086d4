import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { scratchFolder, tripath } from '../cli.fixtures';
import {
  browserForFile,
  DESKTOP,
  PHONE,
  sidewaysOverflow,
} from '../../tools/pages/html/browser.fixtures';
import { AWKWARD_TEXTS } from '../../tools/pages/markup.fixtures';

const folder = scratchFolder();
const open = browserForFile();

function explained(name: string, args: string[], input = '') {
  const file = join(folder, `${name}.html`);
  expect(tripath(['explain', ...args, '--html', file], input).status).toBe(0);
  return file;
}

const tight = explained('tight', ['--example', 'tight']);
const shownTitles = (page: Page) => page.locator('h2:visible').allTextContents();

/** Where each label is on the screen. */
const places = (page: Page) =>
  page
    .locator('.current .vertex > text')
    .evaluateAll((labels) => labels.map((label) => JSON.stringify(label.getBoundingClientRect())));

test('buttons, keys, the list and the address all step, and stop at the ends', async () => {
  const page = await open(tight);
  const after = async (action: Promise<unknown>) => action.then(() => shownTitles(page));
  expect(await after(page.keyboard.press('ArrowLeft'))).toEqual(['The graph']);
  expect(await after(page.click('#next'))).toEqual(['Step 1: the maximum matching M*']);
  expect(await after(page.keyboard.press('ArrowRight'))).toEqual([
    'Step 2: attach exposed vertices',
  ]);
  expect(await after(page.click('#back'))).toEqual(['Step 1: the maximum matching M*']);
  expect(await after(page.keyboard.press('ArrowLeft'))).toEqual(['The graph']);
  await page.keyboard.press('End');
  expect(await after(page.keyboard.press('ArrowRight'))).toEqual([
    'Aside: why no matching is larger than M*',
  ]);
  expect(await after(page.selectOption('#chooser', { index: 4 }))).toEqual(['The answer Q']);
  expect(await after(page.reload())).toEqual(['The answer Q']);
});

test.each([DESKTOP, PHONE])(
  'at %j, vertices hold still and nothing scrolls sideways',
  async (size) => {
    const page = await open(tight, size);
    const first = await places(page);
    expect(new Set(first).size).toBe(27);
    const titles = await shownTitles(page);
    while (await page.isEnabled('#next')) {
      await page.click('#next');
      titles.push(...(await shownTitles(page)));
      expect(await places(page)).toEqual(first);
      expect(await sidewaysOverflow(page)).toBe(0);
    }
    expect(new Set(titles).size).toBe(11);
  },
);

test('print, and a browser without scripts, show every step and no buttons', async () => {
  const [printed, plain] = [await open(tight), await open(tight, DESKTOP, false)];
  await printed.emulateMedia({ media: 'print' });
  for (const page of [printed, plain]) {
    expect(await shownTitles(page)).toHaveLength(11);
    expect(await page.isVisible('#next')).toBe(false);
  }
});

test('awkward and long labels stay text, inside their vertices and inside a phone', async () => {
  const ids = [...AWKWARD_TEXTS, 'W'.repeat(300)];
  const links = ids.slice(1).map((target, i) => ({ source: ids[i], target }));
  const input = JSON.stringify({ nodes: ids.map((id) => ({ id })), links });
  const page = await open(explained('awkward', ['-'], input), PHONE);
  await page.evaluate(`document.querySelector('main').classList.remove('stepping')`);
  expect(await page.locator('.vertex title').first().textContent()).toBe(ids[0]);
  expect(await page.locator('img, script').count()).toBe(1);
  expect(await sidewaysOverflow(page)).toBe(0);
  const slack = await page
    .locator('.current .vertex')
    .evaluateAll((vertices) =>
      vertices.map(
        (vertex) =>
          vertex.querySelector('rect').getBBox().width -
          vertex.querySelector('text').getBBox().width,
      ),
    );
  expect(slack.filter((room) => room > 0)).toHaveLength(ids.length);
});
