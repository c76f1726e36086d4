import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { MAIN, scratchFolder } from '../../cli/cli.fixtures';
import { gapChain } from '../../src/exact/graphs.fixtures';

const consumer = scratchFolder();
mkdirSync(join(consumer, 'node_modules'));
symlinkSync(join(MAIN, '..', '..', '..'), join(consumer, 'node_modules', 'tripath'));

/** What every browser has, and a bare JavaScript engine has not. Nothing of Node's is among them. */
const WEB = {
  TextDecoder,
  TextEncoder,
  AbortController,
  AbortSignal,
  performance,
  setTimeout,
  clearTimeout,
};

/** Bundles a user's function with the built package, and calls it where there is no Node. */
async function inBrowser(imports: string, body: string) {
  const contents = `import { ${imports} } from 'tripath'; globalThis.result = (async () => { ${body} })();`;
  const { outputFiles, warnings } = await build({
    stdin: { contents, resolveDir: consumer },
    bundle: true,
    platform: 'browser',
    write: false,
  });
  expect(warnings).toEqual([]);
  return JSON.parse(
    JSON.stringify(await runInNewContext(`${outputFiles[0].text}; result`, { ...WEB })),
  );
}

test('the solver and the checkers bundle for a browser, and run without Node', async () => {
  const result = await inBrowser(
    'solve, certify, approx, checkPartition, fromGraph6, toGraph6, Partition',
    `const edges = [['a', 'b'], ['b', 'c'], ['c', 'd']];
    const answer = solve(edges);
    const graph = fromGraph6('EhCG');
    return {
      paths: answer.paths.length,
      verdicts: [
        (await certify(edges, answer)).verdict,
        (await certify(edges, { paths: [['a', 'c'], ['b', 'd']] })).verdict,
      ],
      accepted: checkPartition(graph, approx(graph).partition) === undefined,
      rejected: checkPartition(graph, new Partition([[0, 1]])) !== undefined,
      graph6: toGraph6(graph),
    };`,
  );
  expect(result).toEqual({
    paths: 2,
    verdicts: ['pass', 'fail'],
    accepted: true,
    rejected: true,
    graph6: 'EhCG',
  });
});

test('there, what needs HiGHS is unproved, and a tree is still solved exactly', async () => {
  // Each vertex of the spine needs three paths for itself and its legs, which is over the barrier's
  // bound. The graph with cycles has the optimum 15, and no weights prove more than 12.
  const [tree, cycle, verdict] = await inBrowser(
    'solveExactly, certify',
    `const legs = (m) => ['a', 'b', 'bc', 'd', 'de'].map((end) => [m + end.slice(0, -1), m + end]);
    const spine = Array.from({ length: 12 }, (_, i) => 'm' + i);
    const tree = spine.flatMap((m, i) => [...legs(m), ...(i > 0 ? [[spine[i - 1], m]] : [])]);
    const cycle = ${JSON.stringify(gapChain(3).edges())};
    const unproved = await solveExactly(cycle);
    const { verdict } = await certify(cycle, { paths: unproved.paths }, { expect: 'optimal' });
    return [await solveExactly(tree), unproved, verdict];`,
  );
  expect([tree.paths.length, tree.optimal]).toEqual([36, true]);
  expect([cycle.paths.length, cycle.optimal, verdict]).toEqual([15, false, 'incomplete']);
  expect(cycle.lowerBound).toBeLessThan(15);
});
