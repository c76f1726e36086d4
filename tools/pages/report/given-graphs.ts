/** The user's own graphs, each with the solver's partition. */
import type { FiledReport } from '../../runner/report/filed-report';
import { MOST_SHOWN, type GivenGraph } from '../../runner/report/given-graphs';
import { Graph } from '../../../src/graph/graph';
import { countOf, showPath } from '../../../src/printable';
import { layOut } from '../draw/layout';
import { TOO_LARGE } from '../draw/limits';
import { graphFigure } from '../html/figure';
import { markup, type Markup } from '../markup';
import { abridged } from './abridge';
import type { Section } from './parts';
import { controlOf } from './wording';

export async function givenGraphs(report: FiledReport): Promise<Section | undefined> {
  const { given, checked } = report;
  if (given === undefined || checked === undefined) return undefined;
  const total = checked.everyRun + checked.sampledRuns + checked.referenceRun;
  const solver = controlOf(report) === undefined ? 'APPROX' : 'The solver on trial';
  const content = [
    given.length < total &&
      markup`<p class="soft">Drawn: ${given.length} of ${countOf(total, 'graph')}. A report shows ${MOST_SHOWN} at most, and ${TOO_LARGE}.</p>`,
    await Promise.all(given.map((graph) => entry(graph, solver, total > 1))),
  ];
  return { id: 'given', title: total === 1 ? 'Your graph' : 'Your graphs', content };
}

async function entry(given: GivenGraph, solver: string, isOneOfMany: boolean): Promise<Markup> {
  const { position, labels, edges, paths } = given;
  const size = `${countOf(labels.length, 'vertex', 'vertices')}, ${countOf(edges.length, 'edge')}`;
  const result = paths
    ? `${solver} returns ${countOf(paths.length, 'path')}`
    : `${solver} broke down`;
  const scene = {
    title: `${size}. ${result}.`,
    paths,
    singletons: paths?.filter(({ length }) => length === 1).flat(),
  };
  const named = paths?.map((path) => showPath(path.map((vertex) => labels[vertex] ?? '?'))) ?? [];
  return markup`<article class="given">${[
    isOneOfMany && markup`<h3>Graph ${position}</h3>`,
    labels.length > 0 &&
      graphFigure(await layOut(Graph.fromEdges(labels.length, edges), { labels }), scene),
    markup`<p>${scene.title} <span class="soft small">${abridged(named.join(', '))}</span></p>`,
  ]}</article>\n`;
}
