/**
 * The paper's algorithm, APPROX, partitions a graph into few paths of at most three vertices. A
 * *sweep* checks the paper's statements on every small graph, and its *census* is a table of
 * totals. This file holds the totals that the sweep of `tripath verify` must reproduce, and
 * compares the two.
 *
 * These totals come from another program, which shares no code with ours. It takes its graphs from
 * the graph generator nauty, and follows every way in which APPROX can break its ties. The sweep
 * computes its own figures and never reads these.
 */
import { isWorse, SUMS, type CensusRow } from './census';
import type { GraphClass } from './graph-enum';
import type { TieBreaks } from './sweep';

type Key = keyof CensusRow;

/** The keys of all the figures in a row. */
const FIGURES: readonly Key[] = [...SUMS, 'worstRatio'];

/**
 * Each row has a class of graphs, a number of vertices, and then these `FIGURES`. All but the last
 * are sums over the graphs.
 * 1. `graphs`: 1 for each graph.
 * 2. `sumMatchingNumber`: the size of a maximum matching.
 * 3. `sumLeastSingletons`: the fewest paths of one vertex in any partition.
 * 4. `sumOptimum`: the fewest paths in any partition, which is the *optimum*.
 * 5. `maximumMatchings`: the number of maximum matchings.
 * 6. `optimalPartitions`: the number of partitions with the fewest paths.
 * 7. `startingPartitions`: the number of partitions that APPROX can have after its Step 2, which it
 *    then starts to improve.
 * 8. `algorithmAOutputs`: the same after Step 3. The paper calls Steps 1 to 3 Algorithm A.
 * 9. `approxOutputs`: the same after Step 4, its last.
 * 10. `sumWorstApprox`: the most paths in any output of APPROX.
 * 11. `worstRatio`: the largest ratio of the paths of an output to the optimum, on any one graph.
 */
const ROWS: readonly (readonly [GraphClass, ...number[], string])[] = [
  ['all', 1, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, '1/1'],
  ['all', 2, 2, 1, 2, 3, 2, 2, 2, 2, 2, 3, '1/1'],
  ['all', 3, 4, 3, 4, 7, 7, 6, 6, 6, 6, 7, '1/1'],
  ['all', 4, 11, 16, 9, 25, 20, 50, 19, 19, 19, 25, '1/1'],
  ['all', 5, 34, 61, 22, 83, 151, 217, 186, 186, 186, 83, '1/1'],
  ['all', 6, 156, 405, 62, 376, 617, 1468, 605, 581, 1345, 376, '1/1'],
  ['all', 7, 1044, 3042, 250, 3201, 14839, 70378, 23829, 23769, 24533, 3201, '1/1'],
  ['all', 8, 12346, 47326, 1416, 38275, 112504, 1132744, 119182, 117130, 1023502, 38275, '1/1'],
  ['trees', 1, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, '1/1'],
  ['trees', 2, 1, 1, 0, 1, 1, 1, 1, 1, 1, 1, '1/1'],
  ['trees', 3, 1, 1, 0, 1, 2, 1, 1, 1, 1, 1, '1/1'],
  ['trees', 4, 2, 3, 1, 4, 4, 6, 4, 4, 4, 4, '1/1'],
  ['trees', 5, 3, 5, 2, 7, 9, 9, 9, 9, 9, 7, '1/1'],
  ['trees', 6, 6, 13, 4, 16, 19, 21, 19, 17, 17, 16, '1/1'],
  ['trees', 7, 11, 27, 9, 36, 48, 54, 46, 43, 43, 36, '1/1'],
  ['trees', 8, 23, 67, 19, 83, 113, 126, 104, 92, 94, 83, '1/1'],
  ['trees', 9, 47, 153, 41, 188, 299, 316, 274, 235, 233, 191, '4/3'],
  ['trees', 10, 106, 391, 97, 473, 798, 866, 693, 574, 589, 473, '1/1'],
  ['trees', 11, 235, 954, 224, 1135, 2206, 2308, 1886, 1493, 1501, 1151, '5/4'],
  ['trees', 12, 551, 2465, 546, 2888, 6209, 6586, 5111, 3939, 4024, 2922, '5/4'],
  ['trees', 13, 1301, 6321, 1348, 7368, 18108, 18599, 14535, 10716, 10927, 7457, '6/5'],
  ['trees', 14, 3159, 16628, 3404, 19131, 53139, 54873, 41258, 29452, 30179, 19439, '6/5'],
  ['trees', 15, 7741, 43774, 8691, 50083, 159468, 161550, 120500, 82566, 85109, 50896, '7/5'],
];

/** All graphs of up to 8 vertices, and all trees of up to 15. */
export const INDEPENDENT_CENSUS = ROWS.map((row): CensusRow => {
  const entries = ['class', 'n', ...FIGURES].map((key, i) => [key, row[i]]);
  return Object.fromEntries(entries);
});

/** The figures that depend only on the graphs. They are the same however ties are broken. */
const OF_GRAPHS: Key[] = ['graphs', 'sumMatchingNumber', 'sumLeastSingletons', 'sumOptimum'];

/** The settings of a sweep that decide which of its figures can be compared. */
interface SweepSettings {
  /** Whether the sweep followed all runs of the algorithm, or only our solver's run. */
  readonly tieBreaks: TieBreaks;
  readonly maxDegree?: number;
}

/**
 * One line for each figure in which a finished sweep differs from the independent census. A row is
 * skipped if the independent census lacks it, or if a degree bound left out some of its graphs.
 */
export function censusMismatches(rows: readonly CensusRow[], settings: SweepSettings): string[] {
  const { tieBreaks, maxDegree = Infinity } = settings;
  return rows.flatMap((row) => {
    const { class: graphClass, n } = row;
    const expected = INDEPENDENT_CENSUS.find((each) => each.class === graphClass && each.n === n);
    if (expected === undefined || maxDegree < n - 1) return [];
    return differingKeys(row, expected, tieBreaks).map(
      (key) =>
        `the sweep (${graphClass}, n = ${n}) has ${key} ${row[key]}, ` +
        `but the independent census has ${expected[key]}`,
    );
  });
}

/** The keys of the figures in a row of the sweep that contradict the independent census. */
function differingKeys(swept: CensusRow, expected: CensusRow, tieBreaks: TieBreaks): Key[] {
  const differs = (key: Key): boolean => swept[key] !== expected[key];
  if (tieBreaks === 'all') return FIGURES.filter(differs);
  const keys = OF_GRAPHS.filter(differs);
  // The sweep followed only one run on each graph. That run has at least as many paths as the
  // optimum, and at most as many as the worst run.
  const paths = Number(swept.sumWorstApprox);
  if (paths < Number(expected.sumOptimum) || paths > Number(expected.sumWorstApprox)) {
    keys.push('sumWorstApprox');
  }
  if (isWorse(swept.worstRatio, expected.worstRatio)) keys.push('worstRatio');
  return keys;
}
