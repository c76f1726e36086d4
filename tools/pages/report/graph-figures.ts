/**
 * Presents the graphs of the HTML report, each as a picture and as text. There are two kinds.
 *
 * - A witness is a graph on which a check fails. It is shown with the reason for the failure, and
 *   the command that repeats it (`replay`).
 * - A given graph is one that a user gave to `tripath check`. It is shown with the partition into
 *   paths that the solver found. The solver is APPROX, the paper's algorithm, unless the run used a
 *   control, an error that is put in on purpose to test the checks.
 *
 * Q is the solver's partition, Q* is an optimal one, and a singleton is a path of one vertex.
 */
import { listsOf, type Witness, type WitnessLists } from '../../../properties/drivers/witness';
import { Graph } from '../../../src/graph/graph';
import { countOf, formatLabel, formatPath } from '../../../src/printable';
import { MAX_SHOWN, type GivenGraph } from '../../runner/report/given-graphs';
import type { ReportWithSources } from '../../runner/report/with-sources';
import { graphFigure, layOut } from '../draw';
import { partitionLayers } from '../draw/content';
import { isDrawable, TOO_LARGE_REASON } from '../draw/limits';
import { markup, type Content, type Markup } from '../markup';
import { fieldList, section } from './elements';
import { abridged, controlOf, graphCount } from './wording';

/** The widest picture, in pixels, that goes beside its text. A wider one gets the whole width. */
const WIDEST_BESIDE_TEXT = 860;

/** `markedName` is the legend's name for the paths at which the check fails. */
export async function witnessFigure(witness: Witness, markedName = 'offending'): Promise<Markup> {
  const { vertices, edges, labels, reason, replay, paths, optimum, offending } = witness;
  const withText = (drawing: Content, isWide = false): Markup =>
    markup`<div class="witness${isWide && ' wide'}">${drawing}<div>${[
      markup`<p class="reason">${abridged(reason)}</p>`,
      vertices !== 0 && witnessFields(witness, markedName),
      markup`<p class="replay"><code>${abridged(replay)}</code></p>`,
    ]}</div></div>`;
  // A witness has no vertices if it is the empty graph, or if the failure involves no graph.
  if (vertices === 0) return withText(undefined);
  const obstacle = obstacleToDrawing(witness);
  if (obstacle) return withText(markup`<p class="soft">Not drawn: ${obstacle}.</p>`);
  const layout = await layOut(Graph.fromEdges(vertices, edges), { labels });
  // The layer `offending` marks the single vertices at which the check fails, and `highlight` marks
  // the longer paths. The legend gives both the same name.
  const names = { singletons: 'singleton of Q', highlight: markedName, offending: markedName };
  const picture = { title: abridged(reason), ...partitionLayers(paths, offending), optimum, names };
  return withText(graphFigure(layout, picture), 2 * layout.frame.halfWidth > WIDEST_BESIDE_TEXT);
}

/** The reason why a witness cannot be drawn, if there is one. */
function obstacleToDrawing({ vertices, edges, labels }: Witness): string | undefined {
  if (!isDrawable({ order: vertices, size: edges.length })) return TOO_LARGE_REASON;
  // `tripath merge` reads its witnesses from files, which may have been damaged.
  if (edges.flat().some((vertex) => vertex < 0 || vertex >= vertices)) {
    return 'an edge names a vertex that the witness does not have';
  }
  return labels && labels.length !== vertices ? 'its labels are damaged' : undefined;
}

/** The witness as text, which can show what a picture cannot, such as a path over a non-edge. */
function witnessFields(witness: Witness, markedName: string): Markup {
  const { vertices, labels, replay } = witness;
  // `listsOf` replaces the numbers of the vertices with their names.
  const { edges, paths, optimum, offending } = listsOf(witness);
  const listed = (some: WitnessLists['paths'] = []): string =>
    abridged(some.map((path) => (labels ? path.map(formatLabel) : path).join('–')).join(', '));
  const numbering = labels?.map((label, vertex) => `${vertex} = ${formatLabel(label)}`).join(', ');
  return fieldList({
    G: sizeInWords(vertices, edges.length),
    Q: listed(paths),
    'Q*': listed(optimum),
    [markedName]: listed(offending),
    // A graph in the format graph6 has no labels, so the reader needs each vertex's number.
    'in the command': replay.includes('--graph6') && numbering && abridged(numbering),
  });
}

/** The section with the given graphs, if the report comes from `tripath check`. */
export async function givenGraphs(report: ReportWithSources): Promise<Content> {
  const { given, checked } = report;
  if (given === undefined || checked === undefined) return undefined;
  const total = graphCount(checked);
  const solver = controlOf(report) === undefined ? 'APPROX' : 'The solver of this control';
  const entries = given.map(async (graph) => {
    const heading = total > 1 && markup`<h3>Graph ${graph.position}</h3>`;
    return markup`<article class="given">${heading}${await givenFigure(graph, solver)}</article>\n`;
  });
  // `TOO_LARGE_REASON` is a clause of the form "pictures are limited to … vertices and … edges".
  return section('given', total === 1 ? 'Your graph' : 'Your graphs', [
    given.length < total &&
      markup`<p class="soft">This section draws ${given.length} of the ${countOf(total, 'graph')}. A report draws at most ${MAX_SHOWN}, and ${TOO_LARGE_REASON}.</p>`,
    await Promise.all(entries),
  ]);
}

async function givenFigure({ labels, edges, paths }: GivenGraph, solver: string): Promise<Content> {
  const result = paths ? `returns ${countOf(paths.length, 'path')}` : 'threw an error';
  const title = `${sizeInWords(labels.length, edges.length)}. ${solver} ${result}.`;
  const named = paths?.map((path) => formatPath(path.map((vertex) => labels[vertex] ?? '?'))) ?? [];
  const text = markup`<p>${title} <span class="soft small">${abridged(named.join(', '))}</span></p>`;
  if (labels.length === 0) return text;
  const layout = await layOut(Graph.fromEdges(labels.length, edges), { labels });
  return [graphFigure(layout, { title, ...partitionLayers(paths) }), text];
}

function sizeInWords(vertices: number, edges: number): string {
  return `${countOf(vertices, 'vertex', 'vertices')}, ${countOf(edges, 'edge')}`;
}
