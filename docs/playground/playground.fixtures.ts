import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { scratchFolder } from '../../cli/cli.fixtures';
import { browserForFile, DESKTOP } from '../../tools/pages/html/browser.fixtures';
import { playgroundPage } from './build';

/** Builds the page once for the calling file, and returns a function that opens it. */
export function playgroundForFile() {
  const file = join(scratchFolder(), 'playground.html');
  const open = browserForFile();
  beforeAll(async () => writeFileSync(file, await playgroundPage()));
  return async (viewport = DESKTOP) => {
    const page = await open(file, viewport);
    page.setDefaultTimeout(90_000);
    return new Visitor(page).after();
  };
}

/** What a user does on the page, and sees there. */
export class Visitor {
  constructor(readonly page: Page) {}

  /** Waits for an action, and for the work that it starts. */
  async after(action?: Promise<unknown>) {
    await action;
    await this.page.waitForSelector('#playground[aria-busy=false]');
    return this;
  }

  click(selector: string) {
    return this.after(this.page.click(selector));
  }

  async keys(...keys: string[]) {
    for (const key of keys) await this.after(this.page.keyboard.press(key));
    return this;
  }

  vertex(label: string) {
    return this.page.locator(`[data-vertex][aria-label^="${label},"]`);
  }

  async clickVertices(...labels: string[]) {
    for (const label of labels) await this.after(this.vertex(label).click());
    return this;
  }

  async paste(text: string) {
    if (!(await this.page.isVisible('#text'))) await this.page.click('#paste');
    await this.page.fill('#text', text);
    return this.click('#load');
  }

  /** Changes the address, as following a link does. */
  goTo(hash: string) {
    const follow = (to) =>
      new Promise((resolve) => {
        addEventListener('hashchange', () => resolve(undefined), { once: true });
        location.hash = to;
      });
    return this.after(this.page.evaluate(follow, hash));
  }

  /** Each vertex with its neighbours, as a screen reader has them: "a:b,c b:a c:a". */
  async graph() {
    const names = await this.page
      .locator('[data-vertex]')
      .evaluateAll((all) => all.map((each) => each.getAttribute('aria-label')));
    return names
      .map((name) => name.replace(', joined to ', ':').replace('nothing', '').replaceAll(', ', ','))
      .join(' ');
  }

  scores() {
    return this.page.locator('#scores b').allTextContents();
  }

  text(selector: string) {
    return this.page.textContent(selector);
  }
}
