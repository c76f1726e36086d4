/**
 * Presents a witness in the HTML report. A witness is a graph on which a check fails. The report
 * gives its picture, the reason for the failure, and the command that repeats it (`replay`). Q is
 * the algorithm's partition into paths, and Q* is an optimal one.
 */
import { listsOf, type Witness, type WitnessLists } from '../../../properties/drivers/witness';
import { Graph } from '../../../src/graph/graph';
import { countOf, formatLabel } from '../../../src/printable';
import { layOut } from '../draw/layout';
import { isDrawable, TOO_LARGE } from '../draw/limits';
import { graphFigure } from '../html/figure';
import { markup, type Content, type Markup } from '../markup';
import { fieldList } from './elements';
import { abridged } from './wording';

/** A picture that is wider than this many pixels gets the full width of the page. */
const WIDEST_IN_HALF = 860;

type Drawing = { drawing?: Markup; isWide?: boolean };

/** `markedName` is the legend's name for the paths at which the check fails. */
export async function witnessFigure(witness: Witness, markedName = 'offending'): Promise<Markup> {
  const { reason, replay } = witness;
  const { drawing, isWide } = await drawingOf(witness, markedName);
  return markup`<div class="witness${isWide && ' wide'}">${drawing}<div>${[
    markup`<p class="reason">${abridged(reason)}</p>`,
    witnessFields(witness, markedName),
    markup`<p class="replay"><code>${abridged(replay)}</code></p>`,
  ]}</div></div>`;
}

/** The reason why a witness cannot be drawn, if there is one. */
function obstacleToDrawing({ vertices, edges, labels }: Witness): string | undefined {
  if (!isDrawable({ order: vertices, size: edges.length })) return TOO_LARGE;
  // `tripath merge` reads its witnesses from files, which may have been damaged.
  if (edges.flat().some((vertex) => vertex < 0 || vertex >= vertices)) {
    return 'an edge names a vertex that the witness does not have';
  }
  return labels && labels.length !== vertices ? 'its labels are damaged' : undefined;
}

async function drawingOf(witness: Witness, markedName: string): Promise<Drawing> {
  const { vertices, edges, labels, reason, paths = [], optimum, offending } = witness;
  if (vertices === 0) return {};
  const obstacle = obstacleToDrawing(witness);
  if (obstacle) return { drawing: markup`<p class="soft">Not drawn: ${obstacle}.</p>` };
  const layout = await layOut(Graph.fromEdges(vertices, edges), { labels });
  const drawing = graphFigure(layout, {
    title: abridged(reason),
    paths,
    optimum,
    singletons: paths.filter(({ length }) => length === 1).flat(),
    highlight: offending.filter(({ length }) => length > 1),
    offending: offending.filter(({ length }) => length === 1).flat(),
    names: { singletons: 'singleton of Q', highlight: markedName, offending: markedName },
  });
  return { drawing, isWide: 2 * layout.frame.halfWidth > WIDEST_IN_HALF };
}

/**
 * The witness as text. This can also show what a picture cannot, such as a path over a non-edge.
 */
function witnessFields(witness: Witness, markedName: string): Content {
  const { vertices, labels, replay } = witness;
  if (vertices === 0) return undefined;
  const { edges, paths, optimum, offending } = listsOf(witness);
  const listed = (some: WitnessLists['paths'] = []): string =>
    abridged(some.map((path) => (labels ? path.map(formatLabel) : path).join('–')).join(', '));
  const numbering = labels?.map((label, vertex) => `${vertex} = ${formatLabel(label)}`).join(', ');
  return fieldList({
    G: `${countOf(vertices, 'vertex', 'vertices')}, ${countOf(edges.length, 'edge')}`,
    Q: listed(paths),
    'Q*': listed(optimum),
    [markedName]: listed(offending),
    // A graph in the format graph6 has no labels, so the reader needs each vertex's number.
    'in the command': replay.includes('--graph6') && numbering && abridged(numbering),
  });
}
