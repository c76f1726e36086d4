import { setImmediate } from 'node:timers/promises';
import type { Random } from '../../properties/generators/random';
import type { Expectation } from '../../src/api/certify/certification';
import { fromGraph6 } from '../../src/graph/graph6';
import type { Graph } from '../../src/graph/graph';
import { inducedSubgraph } from '../../src/graph/operations';
import type { Path } from '../../src/graph/partition';
import { Conformance, type GraphSource } from './conform';
import type { Program } from './program';
import type { RatioSearch } from './ratio-search';
import { conformReport } from './report';

export type Solve = (graph: Graph, position: number) => readonly Path[];

/** A program without a process. */
export function programFrom(solve: Solve): Program {
  return async function* (graphs) {
    await setImmediate();
    for (const [position, line] of graphs.entries()) {
      yield JSON.stringify({ paths: solve(fromGraph6(line), position) });
    }
  };
}

/** The same solver with other tie-breaks: it sees each graph under random labels of its own. */
export function relabelled(solve: Solve, random: Random): Solve {
  return (graph, position) => {
    const labels = random.shuffle(graph.vertices());
    return solve(inducedSubgraph(graph, labels), position).map((path) =>
      path.map((v) => labels[v]),
    );
  };
}

/** The report on a program. Its replay command is the settings, as JSON. */
export async function reportOn(
  program: Program,
  testGraphs: GraphSource['testGraphs'],
  {
    expect = 'approx' as Expectation,
    timeout = 60,
    ratio = undefined as string | undefined,
    search = undefined as RatioSearch | undefined,
  } = {},
) {
  const conformance = new Conformance({ program, expect, timeout, ratio, search });
  await conformance.run([{ name: 'test', testGraphs }]);
  return conformReport(conformance, { expect, ratio, seed: 1 }, (settings) =>
    JSON.stringify(settings),
  );
}
