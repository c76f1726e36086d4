/** Compares graph-enum with nauty's generators. It needs Debian's `nauty`, and fails without it. */
import { execFileSync } from 'node:child_process';
import { toGraph6 } from '../../src/graph/graph6';
import { enumerateGraphs, type Family } from '.';
import { range } from './plain.fixtures';

function nauty(tool: string, flags: string[], input = ''): string {
  try {
    return execFileSync(`nauty-${tool}`, ['-q', ...flags], {
      input,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
  } catch (cause) {
    throw new Error(`nauty-${tool} did not run: is the Debian package nauty installed?`, { cause });
  }
}

/** Sorted, with repeats kept, so that a graph listed twice shows. */
function canonical(graphs: string): string[] {
  return nauty('labelg', ['-g'], graphs).split('\n').filter(Boolean).sort();
}

function theirs({ order, class: graphClass, maxDegree }: Family): string {
  const flags = [...(maxDegree === undefined ? [] : [`-D${maxDegree}`]), String(order)];
  if (graphClass === 'trees') return nauty('gentreeg', flags);
  return nauty('geng', graphClass === 'connected' ? ['-c', ...flags] : flags);
}

function ours(family: Family): string {
  return Array.from(enumerateGraphs(family), (graph) => `${toGraph6(graph)}\n`).join('');
}

const FAMILIES: Family[] = [
  ...(['all', 'connected'] as const).flatMap((graphClass) => [
    ...range(8).map((i) => ({ order: i + 1, class: graphClass })),
    ...[2, 3, 4, 5, 6].map((maxDegree) => ({ order: 8, class: graphClass, maxDegree })),
    { order: 9, class: graphClass, maxDegree: 4 },
    { order: 12, class: graphClass, maxDegree: 3 },
    { order: 18, class: graphClass, maxDegree: 2 },
  ]),
  ...range(16).map((i): Family => ({ order: i + 1, class: 'trees' })),
  ...[2, 3, 4, 5].map((maxDegree): Family => ({ order: 16, class: 'trees', maxDegree })),
];

test.each(FAMILIES)('graph-enum and nauty list the same graphs for %j', (family) => {
  const expected = canonical(theirs(family));
  expect(expected.length).toBeGreaterThan(0);
  expect(canonical(ours(family))).toEqual(expected);
});
