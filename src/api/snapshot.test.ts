/**
 * Many different answers are correct, so no checker notices when the solver starts to give another
 * one. This snapshot does. The answers of the paper's three algorithms must never change. Update
 * the others, with `jest -u`, only for a deliberate change to their search.
 */
import { createHash } from 'node:crypto';
import { ALGORITHMS, solve, solveExactly, type Answer } from '..';
import { approx } from '../solver/approx';
import { watch } from '../solver/solver.fixtures';
import { makeAllTrades } from '../trades/trades';
import { corpus } from './corpus.fixtures';

/** A short value in full, and a long one as a digest. */
function pinned(value: unknown) {
  const text = JSON.stringify(value).replaceAll('"', '');
  return text.length <= 100 ? text : createHash('sha256').update(text).digest('hex').slice(0, 16);
}

function described({ paths, certificate, ...figures }: Answer) {
  const size = `${paths.length} paths`;
  return [Object.values(figures).join(' '), size, pinned(paths), pinned(certificate)].join(' | ');
}

test.each(corpus())('the answers, certificates and moves on %s', async (_, graph) => {
  const [edges, vertices] = [graph.edges(), graph.vertices()];
  const answers = ALGORITHMS.filter((name) => name !== 'exact').map((algorithm) =>
    solve(edges, { vertices, algorithm }),
  );
  answers.push(solve(edges, { vertices, algorithm: 'local-search', seed: 7, steps: 300 }));
  // HiGHS may find another optimum in another version, so only graphs that need no HiGHS are used.
  if (graph.order < 150) answers.push(await solveExactly(edges, { vertices, steps: 0 }));
  const { result, moves } = watch((onMove) => approx(graph, onMove));
  const trades: unknown[] = [];
  makeAllTrades(graph, result.partition, { onTrade: (trade) => trades.push(trade) });
  expect([
    ...answers.map(described),
    `${moves.length} moves | ${pinned(moves)}`,
    `${trades.length} trades | ${pinned(trades)}`,
  ]).toMatchSnapshot();
});
