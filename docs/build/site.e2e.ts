import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { scratchFolder } from '../../cli/cli.fixtures';
import { browserForFile, sidewaysOverflow } from '../../tools/pages/html/browser.fixtures';
import { Visitor } from '../playground/playground.fixtures';
import { PROJECT_ROOT } from './files';

jest.setTimeout(600_000);
const site = join(scratchFolder(), 'site');
const open = browserForFile(site);
const chapter = (name: string) => join(site, 'documents', `${name}.html`);
const CHAPTERS = ['1._The_four_steps', '2._The_singletons_are_fewest', '3._The_tokens'];

let build: ReturnType<typeof spawnSync>;
beforeAll(() => {
  const args = [require.resolve('ts-node/dist/bin'), 'docs/build/main.ts', 'site', site];
  build = spawnSync(process.execPath, args, { cwd: PROJECT_ROOT, encoding: 'utf8' });
});

const selectedIn = (scope) =>
  scope.locator('.step-controls select').evaluate((list) => list.selectedOptions[0].text);

async function followToPlayground(page: Page, link) {
  await link.click();
  await page.waitForURL(/\/site\/playground\.html/);
  return new Visitor(page).after();
}

test('the site builds with no broken link', () => {
  expect([build.stderr, build.status]).toEqual(['', 0]);
});

test('the home page has its title once, and its links in groups', async () => {
  const page = await open(join(site, 'index.html'));
  expect(await page.locator('h1').allInnerTexts()).toEqual(['tripath']);
  expect(await page.locator('.page-groups h3').allTextContents()).toEqual([
    ...['reader', 'reviewer', 'researcher', 'maintainer'].map((who) => `For the ${who}`),
    'API reference',
  ]);
  await page.waitForSelector('#tsd-nav-container a');
  expect(await page.locator('.site-menu a[href*="documents/"]').count()).toBe(18);
});

test.each(['The_annotated_paper', 'Explain_and_the_playground'])(
  'in %s, “open the playground” does',
  async (name) => {
    const page = await open(chapter(name));
    const link = page.locator('.col-content a', { hasText: 'open the playground' });
    expect((await (await followToPlayground(page, link)).scores())[0]).toBe('3 paths');
  },
);

test('a figure steps in place, by button and by key, and leaves the others alone', async () => {
  const page = await open(chapter(CHAPTERS[0]));
  const figure = page.locator('.stepper', { hasText: 'A saving path from the singleton' });
  const other = page.locator('.stepper').first();
  const before = await selectedIn(other);
  expect(await figure.locator('figcaption').isVisible()).toBe(true);
  await figure.getByText('Next →').click();
  expect(await figure.locator('.step:visible').innerText()).toContain('into Q: v0–w1');
  await page.keyboard.press('ArrowLeft');
  expect(await selectedIn(figure)).toContain('Step 3: a saving path');
  expect(await selectedIn(other)).toBe(before);
});

test.each(CHAPTERS)('each figure of %s opens the playground at the same step', async (name) => {
  const [page, playground] = [await open(chapter(name)), await open(join(site, 'playground.html'))];
  const user = await new Visitor(playground).after();
  const figures = await page.locator('.stepper').all();
  expect(figures.length).toBeGreaterThan(0);
  for (const figure of figures) {
    // The link of the still picture, and that of the last step before the ratio that has text.
    for (const step of [figure.locator('.step.current'), figure.locator('.step:has(h2)').nth(-3)]) {
      const address = await step.locator('.to-playground a').getAttribute('href');
      await user.goTo(`${address.split('#')[1]}&again`);
      const text = await step.locator('> h2, > p:not(.to-playground), > ul').allTextContents();
      if (text.length > 0) expect(await user.text('#words')).toBe(text.join(''));
      else expect(await selectedIn(playground)).toBe(await selectedIn(figure));
    }
  }
});

test('the figure of each trade opens the playground at that trade', async () => {
  const page = await open(chapter('7._Beyond_the_paper'));
  const user = await new Visitor(await open(join(site, 'playground.html'))).after();
  const titles = [];
  for (const link of await page.getByText('Step through this trade').all()) {
    await user.goTo((await link.getAttribute('href')).split('#')[1]);
    titles.push((await user.text('#words h2')).replace('Trade ', ''));
  }
  expect(titles.join()).toBe('T1,T2,T3,T4,join,meet,meet at an end,share out');
});

test('a lemma in the playground links back to the annotated paper', async () => {
  const page = await open(chapter(CHAPTERS[0]));
  const user = await followToPlayground(page, page.locator('.to-playground a:visible').first());
  await user.page.click('#words a:text("Lemma 2.2")');
  await page.waitForURL(/The_four_steps\.html#step-1-a-maximum-matching$/);
  expect(await page.locator('#step-1-a-maximum-matching').count()).toBe(1);
});

test('blossoms and the Tutte–Berge bound come after the four steps', async () => {
  const page = await open(chapter(CHAPTERS[0]));
  await page.waitForSelector('.col-content h1');
  const [steps, aside] = (await page.innerText('.col-content')).split('Where our solver differs');
  expect(steps).toContain('Step 4: merge 2-paths');
  expect(aside).toMatch(/blossom[^]*Tutte–Berge/);
  // The lists of the steppers name the asides, but show only their selected entries.
  expect(steps.replace(/^\d+\/\d+ · .*/gm, '')).not.toMatch(/blossom|Tutte/);
});

test.each(CHAPTERS)('%s fits a phone, and its pictures follow dark mode', async (name) => {
  const page = await open(chapter(name), { width: 390, height: 844 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.locator('.stepper:visible').first().getByText('Next →').click();
  expect(await sidewaysOverflow(page)).toBe(0);
  const fills = await page
    .locator('.col-content svg[role=img] > rect')
    .evaluateAll((all) => all.map((each) => getComputedStyle(each).fill));
  expect(new Set(fills)).toEqual(new Set(['rgb(22, 27, 34)']));
});
