/** A witness on the page: its picture, why it is one, and how to see it again. */
import { listsOf, type Witness, type WitnessLists } from '../../../properties/drivers/witness';
import { Graph } from '../../../src/graph/graph';
import { countOf, showLabel } from '../../../src/printable';
import { layOut } from '../draw/layout';
import { isDrawable, TOO_LARGE } from '../draw/limits';
import type { PictureContent } from '../draw/content';
import { graphFigure } from '../html/figure';
import { markup, type Content, type Markup } from '../markup';
import { abridged } from './abridge';

/** A picture wider than this is unreadable in half the width of the page. */
const WIDEST_IN_HALF = 860;

/** `offence` is what the key calls the offending paths. */
export async function witnessFigure(witness: Witness, offence = 'offending'): Promise<Markup> {
  const { reason, replay } = witness;
  const { drawing, isWide } = await drawingOf(witness, offence);
  return markup`<div class="witness${isWide && ' wide'}">${drawing}<div>${[
    markup`<p class="reason">${abridged(reason)}</p>`,
    facts(witness, offence),
    markup`<p class="replay"><code>${abridged(replay)}</code></p>`,
  ]}</div></div>`;
}

async function drawingOf(
  witness: Witness,
  offence: string,
): Promise<{ drawing: Content; isWide?: boolean }> {
  const { vertices, edges, labels } = witness;
  if (vertices === 0) return { drawing: undefined };
  if (!isDrawable({ order: vertices, size: edges.length })) return { drawing: excuse(TOO_LARGE) };
  // A merged report comes from files, which may have been damaged.
  if (edges.flat().some((vertex) => vertex < 0 || vertex >= vertices)) {
    return { drawing: excuse('an edge names a vertex that the witness does not have') };
  }
  if (labels && labels.length !== vertices) return { drawing: excuse('its labels are damaged') };
  const layout = await layOut(Graph.fromEdges(vertices, edges), { labels });
  const drawing = graphFigure(layout, sceneOf(witness, offence));
  return { drawing, isWide: 2 * layout.frame.halfWidth > WIDEST_IN_HALF };
}

function excuse(why: string): Markup {
  return markup`<p class="soft">Not drawn: ${why}.</p>`;
}

function sceneOf(
  { reason, paths = [], optimum, offending }: Witness,
  offence: string,
): PictureContent {
  return {
    title: abridged(reason),
    paths,
    optimum,
    singletons: paths.filter(({ length }) => length === 1).flat(),
    highlight: offending.filter(({ length }) => length > 1),
    offending: offending.filter(({ length }) => length === 1).flat(),
    names: { singletons: 'singleton of Q', highlight: offence, offending: offence },
  };
}

/** The witness in writing, which also has what a picture cannot show, such as a path that jumps. */
function facts(witness: Witness, offence: string): Content {
  const { vertices, labels } = witness;
  if (vertices === 0) return undefined;
  const { edges, paths, optimum, offending } = listsOf(witness);
  const listed = (some: WitnessLists['paths'] = []): string =>
    some.map((path) => (labels ? path.map(showLabel) : path).join('–')).join(', ');
  const numbering = labels?.map((label, vertex) => `${vertex} = ${showLabel(label)}`) ?? [];
  const rows = [
    ['G', `${countOf(vertices, 'vertex', 'vertices')}, ${countOf(edges.length, 'edge')}`],
    ['Q', listed(paths)],
    ['Q*', listed(optimum)],
    [offence, listed(offending)],
    ['in the replay', numbering.join(', ')],
  ];
  const shown = rows.filter(([, text]) => text !== '');
  return markup`<dl>${shown.map(([name, text]) => markup`<dt>${name}</dt><dd>${abridged(text)}</dd>`)}</dl>`;
}
