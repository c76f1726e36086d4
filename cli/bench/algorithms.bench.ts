/** Benchmarks that compare the algorithms of `solve` by their paths, their bounds and their time. */
import { basename, join } from 'node:path';
import type { Graph } from '../../src/graph/graph';
import { table } from '../terminal/text-layout';
import {
  CROWDED_FAMILIES,
  QUALITY_FAMILIES,
  randomGraph,
} from '../../properties/generators/benchmark-families.bench';
import {
  measureAlternately,
  measure,
  ROUNDS,
  solving,
  TRIPATH,
  writeDimacs,
  type Measurement,
} from './measure.bench';

const ORDERS = [3000, 100_000];
const HIGHS_SECONDS = 20;

/** Runs HiGHS alone, with the same V8 flag for WebAssembly that our command sets for itself. */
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

const timesAsLong = (ours: Found, peer: Found): number =>
  Number((ours.seconds / peer.seconds).toFixed(2));

/** A table with a row for each graph, which compares an algorithm with a simpler one. */
function beside(
  simpler: string,
  algorithm: string,
  graphs: Record<string, () => Graph>,
  scratch: string,
): string[] {
  const rows = Object.entries(graphs).map(([name, make]) => {
    const graph = make();
    const file = writeDimacs(graph, join(scratch, 'graph.dimacs'));
    const [peer, ours] = solveInTurn(file, [simpler, algorithm], scratch);
    const figures = [peer, ours].flatMap(({ paths, seconds }) => [paths, seconds]);
    return [name, graph.order, ours.lowerBound, ...figures, timesAsLong(ours, peer)];
  });
  const columns = [simpler, 'seconds', algorithm, 'seconds', 'time ratio'];
  return table(['graph', 'vertices', 'bound', ...columns], rows);
}

/** Each crowded graph is run at two sizes, to show that the time grows linearly. */
export function fourThirds(scratch: string): string[] {
  const crowded = Object.entries(CROWDED_FAMILIES).flatMap(([name, family]) =>
    [30_000, 60_000].map((count) => [`${count} ${name}`, () => family(count)]),
  );
  const graphs = { random: () => randomGraph(1_000_000), ...Object.fromEntries(crowded) };
  return beside('approx', 'four-thirds', graphs, scratch);
}

export function thirteenTenths(scratch: string): string[] {
  const graphs = Object.entries(QUALITY_FAMILIES).map(([name, family]) => [
    name,
    () => family(100_000),
  ]);
  return beside('four-thirds', 'thirteen-tenths', Object.fromEntries(graphs), scratch);
}

/** Local search, with its weights, beside that of another release, on files and a scale-free graph. */
export function weights(scratch: string, [peerMain, ...files]: readonly string[]): string[] {
  if (peerMain === undefined) throw new Error("weights needs another release's dist/cli/main.js");
  const scaleFree = writeDimacs(
    QUALITY_FAMILIES['scale-free'](100_000),
    join(scratch, 'scale-free.dimacs'),
  );
  const rows = [...files, scaleFree].map((file) => {
    const flags = ['solve', file, '--json', '--algorithm', 'local-search'];
    const commands = [[process.execPath, peerMain], TRIPATH].map((program) => [
      ...program,
      ...flags,
    ]);
    const [peer, ours] = measureAlternately(commands, ROUNDS, scratch).map(foundBy);
    const figures = [peer, ours].flatMap(({ paths, lowerBound, seconds }) => [
      paths,
      lowerBound,
      seconds,
    ]);
    return [basename(file), ...figures, timesAsLong(ours, peer)];
  });
  const columns = ['peer', 'our'].flatMap((whose) => [`${whose} paths`, 'bound', 'seconds']);
  return table(['graph', ...columns, 'time ratio'], rows);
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
