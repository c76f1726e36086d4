/**
 * Writes the section of the HTML report that has the census: totals over all the graphs that were
 * tested exhaustively, which another program can compute too.
 *
 * The paper's algorithm partitions a graph into paths of at most three vertices. Step 1 finds a
 * maximum matching M*, Step 2 attaches unmatched vertices to it, and Steps 3 and 4 improve that
 * partition. Q is an output, Q* is an optimal partition, and a singleton is a path of one vertex.
 *
 * The columns for the steps count the different partitions that can arise, over all ways of
 * breaking ties. A partition is identified by its edges, so a triangle has three partitions into
 * one path. "Σ worst |Q|" adds up the number of paths in each graph's largest output.
 */
import type { CensusRow } from '../../../exhaustive/census';
import type { Report } from '../../runner/report/report';
import { markup, type Content } from '../markup';
import { table } from './elements';
import { plainRatio, formatNumber } from './wording';

const HEADINGS: Record<Exclude<keyof CensusRow, 'class' | 'worstRatio'>, string> = {
  n: 'n',
  graphs: 'graphs',
  maximumMatchings: 'maximum matchings',
  startingPartitions: 'partitions after Step 2',
  algorithmAOutputs: 'after Step 3',
  approxOutputs: 'after Step 4',
  optimalPartitions: 'optimal partitions',
  sumMatchingNumber: 'Σ |M*|',
  sumLeastSingletons: 'Σ fewest singletons',
  sumOptimum: 'Σ |Q*|',
  sumWorstApprox: 'Σ worst |Q|',
};

export function censusTable({ census, whole }: Report): Content {
  if (census.length === 0) return undefined;
  const columns = Object.keys(HEADINGS) as (keyof typeof HEADINGS)[];
  const cell = (figure: number | null): string => (figure === null ? '–' : formatNumber(figure));
  const rows = census.map((row) => {
    return [row.class, ...columns.map((column) => cell(row[column])), plainRatio(row.worstRatio)];
  });
  // `whole` is false if the report covers only some of the work that was asked for.
  const extent = whole
    ? 'all the graphs of a class'
    : 'the graphs that this part of the run tested';
  return [
    markup`<p class="soft">Each row gives totals over ${extent} with n vertices, up to isomorphism, so that another program can check them. A dash marks a figure that was not counted.</p>`,
    table(['class', ...Object.values(HEADINGS), 'worst ratio'], rows),
  ];
}
