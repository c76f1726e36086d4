/** Which statement uses which. Graphviz places the boxes, and hears only their sizes. */
import type { Report } from '../../runner/report/report';
import { rounded, type Box } from '../draw/geometry';
import { graphviz, POINTS_PER_INCH } from '../draw/graphviz';
import { FONT_FAMILY, widthOf } from '../draw/text';
import { COLOURS, centredText, outlined } from '../draw/shapes';
import { lines, markup, type Markup } from '../markup';
import { anchorOf, type Section } from './parts';
import { ABSENT, LOOKS, standingOf, type Standing } from './standing';

interface Statement extends Standing {
  readonly id: string;
  readonly uses: readonly string[];
  /** In words and then, if this run proved it, as Coq printed it. */
  readonly tooltip?: readonly string[];
}

/** The part of Graphviz's JSON that we read. Positions are lists of "x,y". */
interface Placed {
  readonly bb: string;
  readonly objects: readonly { readonly pos: string }[];
  readonly edges?: readonly { readonly pos: string }[];
}

const ID_SIZE = 13;
const GRADE_SIZE = 11;
const HALF_HEIGHT = 19;

export async function usesGraph(report: Report): Promise<Section> {
  const statements = statementsOf(report);
  const placed = statements.length > 0 && (await place(statements));
  const content = [
    markup`<p class="soft">An arrow leads from a statement to one whose argument uses it. Each box shows the strongest evidence that this run has for that statement alone. Point at it for the statement, or follow it to the checker.</p>`,
    placed === undefined &&
      markup`<p>This map is missing, since Graphviz could not get memory.</p>`,
    placed !== undefined &&
      placed !== false &&
      markup`<figure class="uses scrolls" tabindex="0">${draw(statements, placed)}</figure>`,
  ];
  return { id: 'uses', title: 'Which statement uses which', content };
}

/** The claims of the run, and those that they use but the run left out. */
function statementsOf(report: Report): Statement[] {
  const present = report.claims.map((claim) => {
    const theorem = report.formal?.theorems.find((each) => each.claim === claim.id);
    const tooltip = [claim.statement, ...(theorem?.statement.split('\n') ?? [])];
    return { ...claim, ...standingOf(claim, report), tooltip };
  });
  const used = new Set(present.flatMap(({ uses }) => uses));
  const absent = [...used].filter((id) => !present.some((claim) => claim.id === id));
  return [...present, ...absent.map((id) => ({ id, uses: [], ...ABSENT }))];
}

/** The reach of a sweep is too long for a box, and the same in all of them. */
function captionOf({ grade, words }: Standing): string {
  return `${LOOKS[grade].sign} ${words.startsWith('exhaustive') ? grade : words}`;
}

function halfWidthOf(statement: Statement): number {
  return (
    6 + Math.max(widthOf(statement.id, ID_SIZE), widthOf(captionOf(statement), GRADE_SIZE)) / 2
  );
}

async function place(statements: readonly Statement[]): Promise<Placed | undefined> {
  const nameOf = (id: string): string => String(statements.findIndex((each) => each.id === id));
  const model = {
    graphAttributes: { nodesep: 0.16, ranksep: 0.3 },
    nodeAttributes: {
      label: '',
      shape: 'box',
      fixedsize: true,
      height: (2 * HALF_HEIGHT) / POINTS_PER_INCH,
    },
    edgeAttributes: { arrowhead: 'none' },
    nodes: statements.map((statement, i) => ({
      name: String(i),
      attributes: { width: (2 * halfWidthOf(statement)) / POINTS_PER_INCH },
    })),
    edges: statements.flatMap(({ id, uses }) =>
      uses.map((used) => ({ tail: nameOf(used), head: nameOf(id) })),
    ),
  };
  const options = { engine: 'dot', format: 'json0', yInvert: true };
  const viz = await graphviz();
  return viz && (JSON.parse(viz.renderString(model, options)) as Placed);
}

function draw(statements: readonly Statement[], { bb, objects, edges = [] }: Placed): Markup {
  const corners = bb.split(',').map(Number);
  const [width, height] = [corners[2], Math.max(corners[1], corners[3])].map((side) =>
    rounded(side + 8),
  );
  const arrow = ({ pos }: { pos: string }): Markup =>
    markup`<path d="M${pos.replace(' ', 'C')}" fill="none" stroke="#7b8594" marker-end="url(#arrow)"/>`;
  return lines([
    markup`<svg viewBox="-4 -4 ${width} ${height}" width="${width}" height="${height}" style="--width:${width}px" font-family="${FONT_FAMILY}" aria-label="Which statement uses which">`,
    markup`<marker id="arrow" markerWidth="8" markerHeight="6" refX="7" refY="3" orient="auto"><path d="M0 0L8 3L0 6z" fill="#7b8594"/></marker>`,
    ...edges.map(arrow),
    ...statements.map((statement, i) => drawStatement(statement, objects[i].pos)),
    markup`</svg>`,
  ]);
}

function drawStatement(statement: Statement, pos: string): Markup {
  const { id, grade, tooltip = [] } = statement;
  const [x, y] = pos.split(',').map(Number);
  const box: Box = { x, y, halfWidth: halfWidthOf(statement), halfHeight: HALF_HEIGHT };
  const [border, borderWidth] = grade === 'refuted' ? [COLOURS.offending, 3] : [COLOURS.ink, 1];
  const drawn = markup`<g class="${grade}">${[
    outlined(box, 0, LOOKS[grade].fill, border, borderWidth, 5),
    centredText(id, { x, y: y - 7 }, ID_SIZE, COLOURS.ink),
    centredText(captionOf(statement), { x, y: y + 9 }, GRADE_SIZE, COLOURS.ink),
  ]}</g>`;
  return grade === 'absent'
    ? drawn
    : markup`<a href="#${anchorOf(id)}"><title>${lines(tooltip)}</title>${drawn}</a>`;
}
