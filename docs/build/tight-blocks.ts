/**
 * Computes the two tables of docs/paper/tightness.md, which shows that the paper's algorithm can
 * return 13/9 times as many paths as an optimal partition has. The tight instance is a graph on
 * which it does. The paper leaves some choices open, and a legal run is any way of making them. The
 * tables come from following every legal run.
 *
 * Each table is a generated block of that page, whose place is marked by a comment such as
 * `<!-- generated: tight-outputs -->`.
 */
import { range } from '../../properties/generators/families';
import { tightForOptimum } from '../../properties/generators/tight-for-optimum';
import { tightInstance } from '../../properties/generators/tight-instance';
import { LegalRuns } from '../../properties/legal-runs/explorer';

function table(rows: readonly (readonly (string | number)[])[]): string {
  const [header, ...body] = rows;
  return [header, header.map(() => '---'), ...body]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');
}

/**
 * Returns the Markdown table for `tight-outputs`: how many outputs of each size the legal runs on
 * the tight instance have.
 */
export function writeTightOutputs(): string {
  const all = [...new LegalRuns(tightInstance().graph).outputs].map(({ size }) => size);
  const sizes = [...new Set(all)].sort((a, b) => b - a);
  const counts = sizes.map((size) => all.filter((each) => each === size).length);
  return table([
    ['Paths in the output', ...sizes, 'In all'],
    ['Different outputs', ...counts, all.length],
  ]);
}

/**
 * Returns the Markdown table for `tight-optima`: for each optimum k from 1 to 9, a graph whose
 * largest output has ⌊13k/9⌋ paths.
 */
export function writeTightOptima(): string {
  const witnesses = range(9).map((i) => tightForOptimum(i + 1));
  return table([
    ['Optimum', ...witnesses.map(({ optimum }) => optimum.size)],
    ['Vertices', ...witnesses.map(({ graph }) => graph.order)],
    ['Largest output', ...witnesses.map(({ graph }) => new LegalRuns(graph).largestOutput)],
  ]);
}
