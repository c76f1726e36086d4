import type { CensusRow } from '../../../exhaustive/census';
import type { Report } from '../../runner/report/report';
import { markup } from '../markup';
import { count, table, type Section } from './parts';
import { plainRatio } from './wording';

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

/** What the sweep saw, in figures that another program can reproduce. */
export function censusTable({ census, whole }: Report): Section | undefined {
  if (census.length === 0) return undefined;
  const columns = Object.keys(HEADINGS) as (keyof typeof HEADINGS)[];
  const rows = census.map((row) => [
    row.class,
    ...columns
      .map((column) => row[column])
      .map((figure) => (figure === null ? '–' : count(figure))),
    plainRatio(row.worstRatio),
  ]);
  const extent = whole
    ? 'the graphs of one class and order'
    : 'the graphs that this part of the work saw';
  const content = [
    markup`<p class="soft">Each row sums over ${extent}, up to isomorphism. A dash marks a figure that was not counted.</p>`,
    table(['class', ...Object.values(HEADINGS), 'worst ratio'], rows),
  ];
  return { id: 'census', title: 'The census', content };
}
