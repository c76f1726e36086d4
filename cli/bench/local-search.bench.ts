import { join } from 'node:path';
import { table } from '../terminal/table';
import { QUALITY_FAMILIES, writeDimacs } from './graphs.bench';
import { measureAlternately, measure, ROUNDS, solving, type Measurement } from './measure.bench';

const ORDERS = [3000, 100_000];
const HIGHS_SECONDS = 20;

/** With the flag for WebAssembly that the command sets for itself. */
const HIGHS_ALONE = [
  process.execPath,
  '--wasm-tiering-budget=2000000000',
  join(__dirname, 'highs-alone.bench.js'),
];

interface Found {
  readonly paths: number;
  readonly lowerBound: number;
  readonly seconds: number;
}

function foundBy({ output, seconds }: Measurement): Found {
  const { paths, lowerBound } = JSON.parse(output.split('\n')[0]);
  return { paths: paths.length, lowerBound, seconds };
}

function solveInTurn(file: string, algorithms: readonly string[], scratch: string): Found[] {
  const commands = algorithms.map((algorithm) => [...solving(file), '--algorithm', algorithm]);
  return measureAlternately(commands, ROUNDS, scratch).map(foundBy);
}

/** What local search gains on APPROX and at what cost, and whether `exact` proves a shuffled grid. */
export function localSearch(scratch: string): string[] {
  const cases = [
    ['random', 100_000, 'local-search'],
    ['grid, shuffled', 10_000, 'exact'],
  ] as const;
  const rows = cases.flatMap(([family, order, algorithm]) => {
    const file = writeDimacs(QUALITY_FAMILIES[family](order), join(scratch, 'graph.dimacs'));
    const algorithms = ['approx', algorithm];
    const runs = solveInTurn(file, algorithms, scratch);
    return runs.map(({ paths, lowerBound, seconds }, i) => {
      const gap = Number(((100 * (paths - lowerBound)) / lowerBound).toFixed(3));
      const ratio = Number((seconds / runs[0].seconds).toFixed(2));
      return [family, order, algorithms[i], paths, lowerBound, gap, seconds, ratio];
    });
  });
  const header = ['graph', 'vertices', 'algorithm', 'paths', 'bound', '% above', 'seconds'];
  return table([...header, 'times approx'], rows);
}

/** APPROX, local search and HiGHS alone, side by side. HiGHS runs once, since it mostly meets its limit. */
export function quality(scratch: string): string[] {
  const rows = ORDERS.flatMap((order) =>
    Object.entries(QUALITY_FAMILIES).map(([name, family]) => {
      const graph = family(order);
      const file = writeDimacs(graph, join(scratch, 'graph.dimacs'));
      const highs = foundBy(measure([...HIGHS_ALONE, file, `${HIGHS_SECONDS}`], scratch));
      const runs = [...solveInTurn(file, ['approx', 'local-search'], scratch), highs];
      const bound = Math.max(...runs.map(({ lowerBound }) => lowerBound));
      if (runs.some(({ paths }) => paths < bound)) {
        throw new Error(`${name}: a partition beats the lower bound of ${bound}`);
      }
      return [name, graph.order, bound, ...runs.flatMap(({ paths, seconds }) => [paths, seconds])];
    }),
  );
  const columns = ['approx', 'local-search', 'HiGHS alone'].flatMap((name) => [name, 'seconds']);
  return table(['graph', 'vertices', 'best bound', ...columns], rows);
}
