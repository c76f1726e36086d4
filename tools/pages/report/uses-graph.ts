/**
 * Writes the section of the HTML report that draws the dependencies between the claims, the
 * mathematical statements that tripath checks. Each claim has a box, with an arrow to each claim
 * whose proof uses it. The box also shows the level of evidence that the reported run has for the
 * claim, such as a proof or an exhaustive test.
 *
 * The layout library Graphviz only chooses the positions. It is given the sizes of the boxes and
 * none of their text, so no text of a report needs to be escaped for it.
 */
import type { Report } from '../../runner/report/report';
import type { Size } from '../draw/arrangement';
import { rounded } from '../draw/geometry';
import { boxNode, graphviz, runGraphviz, type GraphvizOutput } from '../draw/graphviz';
import { FONT_FAMILY, widthOf } from '../draw/text';
import { COLOURS, centredText, roundedBox } from '../draw/shapes';
import { lines, markup, type Content, type Markup } from '../markup';
import { LEVEL_STYLES } from './elements';
import { strongestEvidence, type StrongestEvidence } from './evidence';
import { isOurs } from './wording';

interface ClaimNode extends StrongestEvidence {
  readonly id: string;
  /** The ids of the claims that this claim's proof uses. */
  readonly uses: readonly string[];
  /** Whether the claim is our own, and not from the paper that tripath implements. */
  readonly isOurs?: boolean;
  /** The claim in words and then, if this run proved it, as the proof assistant Coq printed it. */
  readonly tooltip?: readonly string[];
}

/** The font sizes of the two lines in a box. */
const ID_SIZE = 13;
const CAPTION_SIZE = 11;

export async function usesGraph(report: Report): Promise<Content> {
  const nodes = nodesOf(report);
  if (nodes.length === 0) return undefined;
  const placed = await place(nodes);
  return [
    markup`<p class="soft">An arrow leads from a claim to one whose proof uses it. Each box shows the strongest evidence that this run has for that claim. Claims marked “ours” are not in the paper. Point at a box to read the claim, or click it for the details.</p>`,
    placed
      ? markup`<figure class="uses scrolls" tabindex="0">${draw(nodes, placed)}</figure>`
      : markup`<p>This map is missing, because Graphviz could not get enough memory.</p>`,
  ];
}

/** The claims of the run, and those that they use but the run left out. */
function nodesOf(report: Report): ClaimNode[] {
  const present = report.claims.map((claim) => {
    const theorem = report.formal?.theorems.find((each) => each.claim === claim.id);
    const tooltip = [claim.statement, ...(theorem?.statement.split('\n') ?? [])];
    return { ...claim, ...strongestEvidence(claim, report), isOurs: isOurs(claim), tooltip };
  });
  const used = new Set(present.flatMap(({ uses }) => uses));
  const absent = [...used].filter((id) => !present.some((claim) => claim.id === id));
  const noEvidence = { level: 'absent', words: 'not in this run' } as const;
  return [...present, ...absent.map((id) => ({ id, uses: [], ...noEvidence }))];
}

/**
 * The second line of a box. For an exhaustive test, `words` is a text such as "exhaustive to 8" and
 * may be too long, so the box shows `level`, which is just "exhaustive".
 */
function captionOf(node: ClaimNode): string {
  const words = node.words.startsWith('exhaustive') ? node.level : node.words;
  return `${LEVEL_STYLES[node.level].sign} ${words}${node.isOurs ? ' (ours)' : ''}`;
}

/** The size of a box, in pixels. It fits both lines of text with a little space around them. */
function sizeOf(node: ClaimNode): Size {
  const textWidth = Math.max(widthOf(node.id, ID_SIZE), widthOf(captionOf(node), CAPTION_SIZE));
  return { halfWidth: 6 + textWidth / 2, halfHeight: 19 };
}

/**
 * Lets Graphviz arrange the boxes in layers. It gives undefined if there is too little memory to
 * load Graphviz.
 */
async function place(nodes: readonly ClaimNode[]): Promise<GraphvizOutput | undefined> {
  const nameOf = (id: string): string => String(nodes.findIndex((each) => each.id === id));
  const model = {
    // `pack` fits the claims that have no arrows into free space, which keeps the map narrow.
    graphAttributes: { nodesep: 0.16, ranksep: 0.3, pack: true },
    // `draw` adds its own arrowheads, so Graphviz must leave no room for any.
    edgeAttributes: { arrowhead: 'none' },
    nodes: nodes.map((node, i) => boxNode(i, sizeOf(node))),
    edges: nodes.flatMap(({ id, uses }) =>
      uses.map((used) => ({ tail: nameOf(used), head: nameOf(id) })),
    ),
  };
  const viz = await graphviz();
  // `yInvert` makes y grow downwards, as it does in SVG.
  return viz && runGraphviz(viz, model, { engine: 'dot', yInvert: true });
}

function draw(nodes: readonly ClaimNode[], { bb, objects, edges = [] }: GraphvizOutput): Markup {
  // `bb` is the bounding box, as "left,y1,right,y2". `yInvert` may swap the two values of y, so the
  // larger one is taken as the height.
  const [, y1, right, y2] = bb.split(',').map(Number);
  // The picture has a margin of 4 pixels on each side of the bounding box.
  const width = rounded(right + 8);
  const height = rounded(Math.max(y1, y2) + 8);
  // Graphviz gives an edge as a start point followed by the control points of cubic curves.
  const arrow = ({ pos }: { pos: string }): Markup =>
    markup`<path d="M${pos.replace(' ', 'C')}" fill="none" stroke="#7b8594" marker-end="url(#arrow)"/>`;
  return lines([
    markup`<svg viewBox="-4 -4 ${width} ${height}" width="${width}" height="${height}" style="--width:${width}px" font-family="${FONT_FAMILY}" aria-label="Which claim uses which">`,
    markup`<marker id="arrow" markerWidth="8" markerHeight="6" refX="7" refY="3" orient="auto"><path d="M0 0L8 3L0 6z" fill="#7b8594"/></marker>`,
    ...edges.map(arrow),
    ...nodes.map((node, i) => drawNode(node, objects[i].pos)),
    markup`</svg>`,
  ]);
}

function drawNode(node: ClaimNode, pos: string): Markup {
  const { id, level, tooltip = [] } = node;
  const [x, y] = pos.split(',').map(Number);
  const [stroke, strokeWidth] = level === 'refuted' ? [COLOURS.offending, 3] : [COLOURS.ink, 1];
  const style = { fill: LEVEL_STYLES[level].fill, stroke, strokeWidth, cornerRadius: 5 };
  const drawn = markup`<g class="${level}">${[
    roundedBox({ x, y, ...sizeOf(node) }, style),
    centredText(id, { x, y: y - 7 }, ID_SIZE, COLOURS.ink),
    centredText(captionOf(node), { x, y: y + 9 }, CAPTION_SIZE, COLOURS.ink),
  ]}</g>`;
  if (level === 'absent') return drawn;
  return markup`<a href="#claim-${id}"><title>${lines(tooltip)}</title>${drawn}</a>`;
}
