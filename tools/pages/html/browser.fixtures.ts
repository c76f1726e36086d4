import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser, type Page } from 'playwright-core';

export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 360, height: 740 };

function chromiumOnPath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const found = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  if (found === undefined) throw new Error(`these tests need one of ${names.join(', ')} on PATH`);
  return found;
}

/**
 * Opens files in one browser. Each test of the calling file fails if a page logs an error, opens a
 * dialog or asks for anything but itself or a file in `ownFolder`.
 */
export function browserForFile(ownFolder?: string) {
  let browser: Browser;
  const incidents: string[] = [];
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: chromiumOnPath() });
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(incidents.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());

  return async (file: string, viewport = DESKTOP, javaScriptEnabled = true) => {
    const url = pathToFileURL(file).href;
    const page = await browser.newPage({ viewport, javaScriptEnabled, offline: true });
    // From a file: URL, TypeDoc's icons log an error before its own script supplies them.
    page.on('console', (message) => {
      if (!message.text().includes('/assets/icons.svg#'))
        incidents.push(`console: ${message.text()}`);
    });
    page.on('pageerror', (error) => incidents.push(`error: ${error.message}`));
    page.on('dialog', (dialog) => incidents.push(`dialog: ${dialog.message()}`));
    // A blob is a part of the page, such as the text of its worker.
    const prefixes = ['blob:', ...(ownFolder ? [pathToFileURL(ownFolder).href] : [])];
    const isOwn = (asked: string) =>
      asked === url || prefixes.some((each) => asked.startsWith(each));
    page.on('request', (request) => isOwn(request.url()) || incidents.push(request.url()));
    await page.goto(url);
    return page;
  };
}

/** How many pixels the page is wider than its window. */
export function sidewaysOverflow(page: Page): Promise<number> {
  return page.evaluate(
    'document.documentElement.scrollWidth - document.documentElement.clientWidth',
  );
}
