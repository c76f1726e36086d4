/**
 * A program that the benchmarks compare with local search: `highs-alone FILE SECONDS`. It runs the
 * solver HiGHS on the whole integer programme, starting with every vertex on a path of its own.
 */
import { BestKnown } from '../../src/exact/best-known';
import { Deadline } from '../../src/exact/deadline';
import { narrowWithHighs } from '../../src/exact/optimum';
import { readGraphs } from '../terminal/input';
import { print } from '../terminal/output';

async function main(file: string, seconds: number): Promise<void> {
  for await (const { graph } of readGraphs(file, {})) {
    const singletons = graph.vertices().map((vertex) => [vertex]);
    const known = new BestKnown(graph, singletons, 0);
    await narrowWithHighs(known, new Deadline(seconds));
    await print(JSON.stringify({ paths: known.paths, lowerBound: known.lowerBound }));
  }
}

void main(process.argv[2], Number(process.argv[3]));
