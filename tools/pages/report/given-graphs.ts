/**
 * Writes the section of the HTML report that draws the graphs which a user gave to `tripath check`,
 * each with the partition into paths that the solver found. The solver is APPROX, the paper's
 * algorithm, unless the run used a control, an error that is put in on purpose to test the checks.
 */
import type { ReportWithSources } from '../../runner/report/with-sources';
import { MAX_SHOWN, type GivenGraph } from '../../runner/report/given-graphs';
import { Graph } from '../../../src/graph/graph';
import { countOf, formatPath } from '../../../src/printable';
import { layOut } from '../draw/layout';
import { TOO_LARGE } from '../draw/limits';
import { graphFigure } from '../html/figure';
import { markup, type Content, type Markup } from '../markup';
import { sectionOf } from './elements';
import { abridged, controlOf } from './wording';

export async function givenGraphs(report: ReportWithSources): Promise<Content> {
  const { given, checked } = report;
  if (given === undefined || checked === undefined) return undefined;
  // Each graph is in one of these counts, according to which runs were checked on it.
  const total = checked.everyRun + checked.sampledRuns + checked.referenceRun;
  const solver = controlOf(report) === undefined ? 'APPROX' : 'The solver of this control';
  const content = [
    given.length < total &&
      markup`<p class="soft">This section draws ${given.length} of the ${countOf(total, 'graph')}. A report draws at most ${MAX_SHOWN}, and ${TOO_LARGE}.</p>`,
    await Promise.all(given.map((graph) => graphEntry(graph, solver, total > 1))),
  ];
  return sectionOf({ id: 'given', title: total === 1 ? 'Your graph' : 'Your graphs', content });
}

async function graphEntry(
  given: GivenGraph,
  solver: string,
  isOneOfMany: boolean,
): Promise<Markup> {
  const { position, labels, edges, paths } = given;
  const size = `${countOf(labels.length, 'vertex', 'vertices')}, ${countOf(edges.length, 'edge')}`;
  const result = paths
    ? `${solver} returns ${countOf(paths.length, 'path')}`
    : `${solver} threw an error`;
  const picture = {
    title: `${size}. ${result}.`,
    paths,
    singletons: paths?.filter(({ length }) => length === 1).flat(),
  };
  const named = paths?.map((path) => formatPath(path.map((vertex) => labels[vertex] ?? '?'))) ?? [];
  return markup`<article class="given">${[
    isOneOfMany && markup`<h3>Graph ${position}</h3>`,
    labels.length > 0 &&
      graphFigure(await layOut(Graph.fromEdges(labels.length, edges), { labels }), picture),
    markup`<p>${picture.title} <span class="soft small">${abridged(named.join(', '))}</span></p>`,
  ]}</article>\n`;
}
