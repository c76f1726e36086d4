/** The counts on the page about tightness, worked out afresh. */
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

/** `tight-outputs`: how many outputs of each size the legal runs on the tight instance have. */
export function writeTightOutputs(): string {
  const all = [...new LegalRuns(tightInstance().graph).outputs].map(({ size }) => size);
  const sizes = [...new Set(all)].sort((a, b) => b - a);
  const counts = sizes.map((size) => all.filter((each) => each === size).length);
  return table([
    ['Paths in the output', ...sizes, 'In all'],
    ['Different outputs', ...counts, all.length],
  ]);
}

/** `tight-optima`: the witness for each optimum, over one period of ⌊13k/9⌋. */
export function writeTightOptima(): string {
  const witnesses = range(9).map((i) => tightForOptimum(i + 1));
  return table([
    ['Optimum', ...witnesses.map(({ optimum }) => optimum.size)],
    ['Vertices', ...witnesses.map(({ graph }) => graph.order)],
    ['Largest output', ...witnesses.map(({ graph }) => new LegalRuns(graph).largestOutput)],
  ]);
}
