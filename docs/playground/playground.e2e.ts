import { tripath } from '../../cli/cli.fixtures';
import { EXAMPLE_NAMES } from '../../tools/pages/explain/example-names';
import { PHONE, sidewaysOverflow } from '../../tools/pages/html/browser.fixtures';
import { AWKWARD_TEXTS } from '../../tools/pages/markup.fixtures';
import { playgroundForFile } from './playground.fixtures';

jest.setTimeout(400_000);
const open = playgroundForFile();

const unspaced = (text: string) => text.replace(/^ {2}- |\s/gm, '');
const edgeList = (edges: number[][]) => edges.map((edge) => edge.join(' ')).join('\n');
const pathOf = (order: number) => Array.from({ length: order - 1 }, (_, i) => [i, i + 1]);
const completeOn = (order: number) =>
  pathOf(order).flatMap(([last, v]) => Array.from({ length: last + 1 }, (_, u) => [u, v]));

test('every step of every example has the words of explain, in both runs', async () => {
  const user = await open();
  for (const run of ['reference', 'worst']) {
    await user.click(`#${run}`);
    const names = run === 'worst' ? ['path', 'blossom', 'tight'] : EXAMPLE_NAMES;
    for (const name of names) {
      await user.after(user.page.selectOption('#example', name));
      const words = await user.page.$eval('#chooser', ({ length }: HTMLSelectElement) =>
        Array.from({ length }, () => {
          const { textContent } = document.querySelector('#words');
          document.querySelector<HTMLElement>('#next').click();
          return textContent;
        }),
      );
      const { stdout } = tripath(['explain', '--example', name, '--run', run]);
      expect(unspaced(words.join(''))).toBe(unspaced(stdout.replace(/.*/, '')));
    }
  }
  expect(await user.scores()).toEqual(['13 paths', '9 paths', '12', '13/9']);
  await user.click('[data-score=token-totals]');
  expect(await user.page.locator('#picture .note').allTextContents()).toEqual(Array(9).fill('4/3'));
});

test('after the worst run is chosen, each example still shows what its title says', async () => {
  const user = await open();
  await user.click('#worst');
  for (const [name, title] of [
    ['saving-path', 'Step 3: a saving path'],
    ['blossom', 'a blossom'],
    ['join', 'Trade join: relay'],
    ['merge', 'Step 4: merge them'],
  ]) {
    await user.after(user.page.selectOption('#example', name));
    expect(await user.text('#chooser')).toContain(title);
  }
});

test('choosing an algorithm changes the answer, and the address keeps it', async () => {
  const user = await open();
  await user.goTo('example=tight');
  await user.click('[data-score=output]');
  await user.after(user.page.selectOption('#algorithm', 'thirteen-tenths'));
  const [answer, optimum, tokens] = await user.scores();
  expect([parseInt(answer) <= 11, optimum, tokens]).toEqual([true, '9 paths', '–']);
  expect(await user.text('#words h2')).toBe('The answer Q after the trades');
  expect(user.page.url()).toContain('#example=tight&algorithm=thirteen-tenths&step=');
});

test('the edges of a witness can be pasted', async () => {
  const user = await open();
  await user.paste('0-1 0-2 1-3');
  expect([await user.text('#complaint'), await user.graph()]).toEqual(['', '0:1,2 1:0,3 2:0 3:1']);
});

test('an optimum in the address is shown only if it is one', async () => {
  const user = await open();
  const shown = async (optimum: string) => {
    await user.goTo(`graph6=Ch&optimum=${optimum}`);
    await user.click('[data-score=optimum]');
    return user.text('#words');
  };
  expect(await shown('0_1-2-3')).toContain('Q3* (1): 1–2–3');
  for (const wrong of ['0_1_2-3', '0-2_1-3', '0-1_2-x', '0-1-2_9', '0-1-2-3_']) {
    expect(await shown(wrong)).toContain('Q2* (2)');
  }
});

test('at 390 by 844 the picture, the buttons and the text of each step are on the screen', async () => {
  const user = await open({ width: 390, height: 844 });
  const { page } = user;
  await user.click('#worst');
  for (const name of ['path', 'saving-path', 'barrier', 'join']) {
    await user.after(page.selectOption('#example', name));
    do {
      const { y, height } = await page.locator('#words p').last().boundingBox();
      expect(y + height).toBeLessThanOrEqual(844);
      expect([await page.evaluate('scrollY'), await sidewaysOverflow(page)]).toEqual([0, 0]);
    } while ((await page.isEnabled('#next')) && (await user.click('#next')));
  }
});

test('the page and its picture follow dark mode', async () => {
  const { page } = await open();
  const brightness = (selector: string, property: string) =>
    page.$eval(
      selector,
      (shape, name) => Number(/\d+/.exec(getComputedStyle(shape)[name])[0]),
      property,
    );
  const areBright = async () =>
    [
      await brightness('body', 'backgroundColor'),
      await brightness('#picture .vertex rect', 'fill'),
      await brightness('#words', 'color'),
      await brightness('#picture .vertex text', 'fill'),
    ].map((red) => red > 128);
  expect(await areBright()).toEqual([true, true, false, false]);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await areBright()).toEqual([false, false, true, true]);
});

test('a graph is drawn, changed and erased by clicking, and the answer follows', async () => {
  const user = await open();
  const { page } = user;
  const spot = (x: number, y: number) => user.after(page.click('#handles', { position: { x, y } }));
  await user.click('[data-score=output]');
  await user.click('#clear');
  for (const x of [100, 250, 400]) await spot(x, 100);
  expect([await user.graph(), (await user.scores())[0]]).toEqual(['a: b: c:', '3 paths']);
  await user.clickVertices('a', 'b', 'b', 'c', 'c');
  await spot(400, 250);
  expect(await user.graph()).toBe('a:b b:a,c c:b,d d:c');
  expect(await user.text('#words')).toMatch(/^The answer Q[^]*returns 2 paths/);

  // The handle and the drawn vertex are both where the click was.
  const board = await page.locator('#handles').boundingBox();
  const placeOf = async (shape) => {
    const { x, y, width, height } = await shape.boundingBox();
    return [x + width / 2 - board.x, y + height / 2 - board.y].map(
      (px) => Math.round(px / 10) * 10,
    );
  };
  const drawn = page.locator('#picture .vertex > rect').last();
  expect([await placeOf(user.vertex('d')), await placeOf(drawn)]).toEqual([
    [400, 250],
    [400, 250],
  ]);
  await user.after(
    user.vertex('d').dragTo(page.locator('#handles'), { targetPosition: { x: 550, y: 300 } }),
  );
  expect(await placeOf(drawn)).toEqual([550, 300]);

  await user.click('#erase');
  await spot(175, 100);
  await spot(175, 300);
  expect(await user.graph()).toBe('a: b:c c:b,d d:c');
  await user.clickVertices('c');
  expect(await user.graph()).toBe('a: b: d:');
  await user.click('#undo');
  await user.click('#tidy');
  expect(await user.graph()).toBe('a: b:c c:b,d d:c');
});

test('all of it works by keyboard alone', async () => {
  const user = await open();
  const { page } = user;
  const tabTo = async (selector: string) => {
    for (let tabs = 0; !(await page.locator(`${selector}:focus`).count()); tabs++) {
      expect(tabs).toBeLessThan(40);
      await page.keyboard.press('Tab');
    }
  };
  await user.keys('End', 'ArrowLeft', 'ArrowLeft');
  expect(await user.text('#words h2')).toBe('Tokens: what each optimal path receives');
  await tabTo('#reference');
  await user.keys('ArrowRight');
  expect(await user.scores()).toEqual(['4 paths', '3 paths', '3', '4/3']);

  await tabTo('#clear');
  await user.keys('Enter', 'Tab', 'n', 'Enter', 'n', 'Enter', 'n');
  expect(await user.graph()).toBe('a:b b:a,c c:b');
  await user.keys('Shift+ArrowDown', 'Enter', 'ArrowLeft', 'ArrowLeft', 'Space');
  expect(await user.graph()).toBe('a:b,c b:a,c c:a,b');
  await user.keys('Enter', 'ArrowRight', 'Enter');
  expect(await user.graph()).toBe('a:c b:c c:a,b');
  await user.keys('Delete');
  expect([await user.graph(), await user.text('#done')]).toEqual(['a:c c:a', 'Deleted b.']);
  await user.keys('Control+z');
  expect(await user.graph()).toBe('a:c b:c c:a,b');

  await tabTo('#extras summary');
  await user.keys('Enter', 'Tab', 'a', 'Tab', 'z', 'Enter');
  expect(await user.graph()).toBe('a:c,z b:c c:a,b z:a');
  await user.keys('Enter');
  expect(await user.text('#message')).toBe('The graph already has the edge a–z.');
  await user.keys('Tab', 'Tab', 'Enter');
  expect(await user.graph()).toBe('a:c b:c c:a,b z:');

  await tabTo('#paste');
  await user.keys('Enter', 'B', 'w');
  await tabTo('#load');
  await user.keys('Enter');
  expect(await user.graph()).toBe('0:1,2 1:0,2 2:0,1');
});

test('each kind of reader works, and an error keeps both the text and the graph', async () => {
  const user = await open();
  const ends = ['<edge source="1" target="2"/>', '<edge source="2" target="é"/>'].join('');
  const nodes = ['1', '2', 'é'].map((id) => `<node id="${id}"/>`).join('');
  for (const [text, last] of [
    ['source,target\n1,2\n2,"é"', 'é'],
    ['graph { 1 -- 2 -- é }', 'é'],
    [
      '{"nodes":[{"id":1},{"id":2},{"id":3}],"links":[{"source":1,"target":2},{"source":2,"target":3}]}',
      3,
    ],
    [
      'graph [ node [ id 1 ] node [ id 2 ] node [ id 4 ] edge [ source 1 target 2 ] edge [ source 2 target 4 ] ]',
      4,
    ],
    ['p edge 3 2\ne 1 2\ne 2 3', 3],
    [
      `<?xml version="1.0" encoding="ISO-8859-1"?><graphml><graph>${nodes}${ends}</graph></graphml>`,
      'é',
    ],
    ['%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 2', 3],
  ] as const) {
    await user.paste(text);
    expect([text, await user.text('#complaint')]).toEqual([text, '']);
    expect(await user.graph()).toBe(`1:2 2:1,${last} ${last}:2`);
  }
  await user.paste('a b\nb b');
  expect(await user.text('#message')).toContain('dropped 1 loop');
  await user.paste('graph { a -- ');
  expect(await user.text('#complaint')).toContain('line 1');
  expect([await user.page.inputValue('#text'), await user.graph()]).toEqual([
    'graph { a -- ',
    'a:b b:a',
  ]);
  await user.page.click('#paste-form summary');
  await user.page.selectOption('[name=header]', 'no');
  const file = { name: 'g.csv', mimeType: 'text/csv', buffer: Buffer.from('from,to\n') };
  await user.after(user.page.setInputFiles('#file', file));
  expect(await user.graph()).toBe('from:to to:from');
});

test('the address holds the graph, its places, the run and the step', async () => {
  const user = await open();
  await user.click('#worst');
  await user.clickVertices('a', 'i');
  await user.click('[data-score=optimum]');
  const seen = async (who) => [await who.page.innerHTML('#picture g'), await who.text('#words')];
  const friend = await open();
  await friend.goTo(new URL(user.page.url()).hash);
  expect(await friend.graph()).toMatch(/^a:b,i /);
  expect(await seen(friend)).toEqual(await seen(user));
  expect(await friend.page.isChecked('#worst')).toBe(true);

  await friend.goTo('graph6=Bw');
  await friend.goTo('graph6=B');
  expect(await friend.text('#message')).toContain('The address cannot be opened');
  expect(await friend.graph()).toBe('0:1,2 1:0,2 2:0,1');
});

test('hostile labels stay text at every step, in the address, and inside a phone', async () => {
  const user = await open(PHONE);
  const { page } = user;
  const ids = [...AWKWARD_TEXTS, '__proto__', '&step=2#%', '" onfocus="alert(1)', 'W'.repeat(300)];
  const links = ids.slice(1).map((target, i) => ({ source: ids[i], target }));
  await user.paste(JSON.stringify({ nodes: ids.map((id) => ({ id })), links }));
  const before = await user.graph();
  await user.goTo(`${new URL(page.url()).hash}&again`);
  expect(await user.graph()).toBe(before);
  expect(await page.locator('[data-vertex] title').allTextContents()).toEqual(
    expect.arrayContaining([ids[0], ...ids.slice(-4)]),
  );
  while (await page.isEnabled('#next')) {
    await user.click('#next');
    expect(await page.locator('img, script, [onfocus], [onerror]').count()).toBe(1);
    expect(await sidewaysOverflow(page)).toBe(0);
  }
  await user.click('[data-vertex="0"]');
  await user.keys('Delete');
  expect(await page.locator('[data-vertex]').count()).toBe(ids.length - 1);
  expect(await page.locator('img, script').count()).toBe(1);
});

test('on a phone, a finger taps and drags, and every control is large enough and on the screen', async () => {
  const user = await open(PHONE);
  const { page } = user;
  const device = await page.context().newCDPSession(page);
  const centreOf = async (label: string) => {
    const { x, y, width, height } = await user.vertex(label).boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  };
  const touch = async (first, ...later) => {
    await device.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [first] });
    for (const point of later) {
      await device.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [point] });
    }
    await user.after(
      device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] }),
    );
  };
  await touch(await centreOf('a'));
  await touch(await centreOf('i'));
  expect(await user.graph()).toMatch(/^a:b,i /);
  const { x, y } = await centreOf('c');
  await touch({ x, y }, ...[10, 15, 20].map((up) => ({ x, y: y - up })));
  expect(Math.abs((await centreOf('c')).y - (y - 20))).toBeLessThan(3);
  expect(await page.evaluate('scrollY')).toBe(0);

  await user.after(page.selectOption('#example', 'tight'));
  const next = await page.locator('#next').boundingBox();
  expect(next.y + next.height).toBeLessThanOrEqual(PHONE.height);
  const cramped = await page
    .locator('button:visible, select:visible')
    .evaluateAll((all) =>
      all
        .filter((each) => each.offsetHeight < 44 || each.scrollWidth > each.offsetWidth)
        .map(String),
    );
  expect([cramped, await sidewaysOverflow(page)]).toEqual([[], 0]);
});

test('a graph that needs HiGHS gets its optimum and its tokens', async () => {
  const user = await open();
  // A cycle with two legs of one vertex and a leg of two on each: no partition meets the lower
  // bound.
  const edges = Array.from(
    { length: 12 },
    (_, i) =>
      [`m${(i + 1) % 12}`, `a${i}`, `b${i}`].map((end) => `m${i} ${end}\n`).join('') +
      `b${i} c${i}\nm${i} d${i}\nd${i} e${i}\n`,
  ).join('');
  const { paths, optimal } = JSON.parse(
    tripath(['solve', '-', '--algorithm', 'exact', '--json'], edges).stdout,
  );
  const { lowerBound } = JSON.parse(tripath(['solve', '-', '--json'], edges).stdout);
  expect([optimal, paths.length > lowerBound]).toEqual([true, true]);
  await user.paste(edges);
  expect((await user.scores())[1]).toBe(`${paths.length} paths`);
  expect(await user.text('#chooser')).toContain('what each optimal path receives');
});

test('what is too large gets a message, and the page goes on working', async () => {
  const user = await open();
  const { page } = user;
  await user.paste(edgeList(pathOf(121)));
  expect(await user.text('#complaint')).toContain('121 vertices and 120 edges is too large');
  await user.paste('p edge 1000000 0');
  expect(await user.text('#complaint')).toContain('too large');
  await user.after(
    page.$eval(
      '#text',
      (box, text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text', text);
        box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
      },
      edgeList(pathOf(50_000)),
    ),
  );
  expect(await user.text('#complaint')).toContain('50000 vertices');

  await user.paste(edgeList(pathOf(120)));
  await user.page.focus('[data-vertex="0"]');
  await user.keys('n');
  expect(await user.text('#message')).toContain('121 vertices and 119 edges is too large');
  await user.click('#worst');
  expect(await user.text('#message')).toContain('at most 30 vertices');
  expect(await page.isChecked('#reference')).toBe(true);

  // While the worker is at a long search, the page takes the next request, which ends that search.
  await user.paste(edgeList(completeOn(20)));
  const wasBusy = await page.evaluate(async () => {
    document.querySelector<HTMLElement>('#worst').click();
    await new Promise((resolve) => setTimeout(resolve));
    const busy = document.querySelector('#playground').getAttribute('aria-busy');
    document.querySelector<HTMLElement>('#clear').click();
    return busy;
  });
  await user.after();
  expect([wasBusy, (await user.scores())[0]]).toEqual(['true', '0 paths']);
  await user.click('#undo');
  expect(await user.text('#message')).toContain('too many legal runs');
});
