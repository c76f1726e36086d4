/**
 * Makes the figures of docs/paper interactive in the built site. Those pages explain APPROX, the
 * algorithm of the paper that the project implements, which partitions a graph into few paths of at
 * most three vertices. They also explain two algorithms of our own, which run APPROX and then make
 * trades. A trade replaces a few paths by one path fewer.
 *
 * In the Markdown, a figure is a still picture with a caption. Here each figure gets a link that
 * opens its graph in the playground, the page on which a user edits a graph and watches the
 * algorithm run. A figure that illustrates a step of a run also gets a stepper: Back and Next
 * buttons that replace the still picture by the other steps of that run. APPROX may break ties in
 * any way, and these pages always show the reference run, which breaks them as our solver does.
 *
 * The `subject` of a figure is its graph, with labels and perhaps with positions for the vertices.
 */
import { exactOptimum } from '../../src/api/solve';
import { toGraph6 } from '../../src/graph/graph6';
import { Partition } from '../../src/graph/partition';
import { drawSvgFile, layOut, type Layout } from '../../tools/pages/draw';
import { defaultAlgorithm, EXAMPLE_NAMES } from '../../tools/pages/explain/example-names';
import { EXAMPLES } from '../../tools/pages/explain/examples';
import { explainRun, provedOptimal } from '../../tools/pages/explain/explanation';
import { REFERENCE_RUN } from '../../tools/pages/explain/runs';
import { contentOf, type ExplanationStep } from '../../tools/pages/explain/step';
import { stepHtml } from '../../tools/pages/explain/step-html';
import { stepControls, stepOptions } from '../../tools/pages/explain/stepper';
import { Markup, markup } from '../../tools/pages/markup';
import { toAddress, type PageState } from '../playground/address';
import { SECONDS_PER_SEARCH } from '../playground/limits';
import { clampToBoard } from '../playground/sketch';
import { allFigures } from './pictures';
import type { Figure } from './pictures/figure';

/** The root of the site, as seen from a page of the annotated paper. */
const ROOT = '../';

/** An image in TypeDoc's HTML. The groups are the figure's name and the alternative text. */
const IMAGE = /<img src="\.\.\/media\/([\w-]+)\.svg" alt="([^"]*)">/g;
/** A figure with a caption. The group is the figure's name. */
const CAPTIONED = /<figure><img src="\.\.\/media\/([\w-]+)\.svg"[^]*?<\/figure>/g;

/**
 * The built-in example to which each figure of a trade links. The figure cannot link to its own
 * graph, because APPROX need not reach the partition that the figure starts from.
 */
const EXAMPLE_OF_TRADE: Partial<Record<string, keyof typeof EXAMPLES>> = {
  'trade-t1': 'trade-1',
  'trade-t2': 'trade-2',
  'trade-t3': 'trade-3',
  'trade-t4': 'trade-4',
  'trade-join': 'join',
  'trade-meet': 'meet',
  'trade-meet-at-end': 'meet-at-an-end',
  'trade-share-out': 'share-out',
};

/**
 * A figure with its layout, the state in which the playground opens it, and the steps of its run.
 */
interface FigureWithRun extends Figure {
  readonly layout: Layout;
  readonly state: PageState;
  readonly steps: readonly ExplanationStep[];
}

/** Returns a function that rewrites the figures in the HTML of one page. */
export async function figureRewriter(): Promise<(html: string) => string> {
  const figures = new Map<string, FigureWithRun>();
  for (const [name, figure] of Object.entries(allFigures())) {
    figures.set(name, await withRun(name, figure));
  }
  const addControls = (whole: string, name: string): string => {
    const figure = figures.get(name);
    return figure ? withControls(name, figure, new Markup(whole)).source : whole;
  };
  // The pictures are put inline, because the site's dark theme cannot restyle an `img`.
  const inline = (image: string, name: string, alt: string): string => {
    const figure = figures.get(name);
    const svg = figure && drawSvgFile(figure.layout, figure.picture);
    return svg ? `<span role="img" aria-label="${alt}">${svg}</span>` : image;
  };
  return (html) => html.replace(CAPTIONED, addControls).replace(IMAGE, inline);
}

/** Lays out a figure, and computes the steps of the run that its link opens. */
async function withRun(name: string, figure: Figure): Promise<FigureWithRun> {
  const layout = await layOut(figure.subject.graph, figure.subject);
  const example = EXAMPLE_OF_TRADE[name];
  const subject = example ? EXAMPLES[example]() : figure.subject;
  // For a trade, `layout` is not that of `subject`. This does no harm, because `subject` is then a
  // built-in example, for which `playgroundState` ignores the layout.
  const state = playgroundState({ ...figure, subject }, layout);
  // The steps compare the run with `best`, a partition together with a lower bound on the number of
  // paths. If the figure supplies an optimal partition, the steps use the same one. `provedOptimal`
  // only marks it as optimal, and checks nothing. Otherwise an exact search finds one.
  const best = state.optimum
    ? provedOptimal(new Partition(state.optimum))
    : await exactOptimum(subject.graph, SECONDS_PER_SEARCH);
  const { steps } = explainRun(subject, best, { ...REFERENCE_RUN, algorithm: state.algorithm });
  return { ...figure, layout, state, steps };
}

/** Puts the links and the stepper around `still`, the HTML of a picture and its caption. */
function withControls(name: string, figure: FigureWithRun, still: Markup): Markup {
  const { layout, state, steps } = figure;
  const link = (text: string, stepIndex: number): Markup =>
    markup`<p class="to-playground"><a href="${ROOT}playground.html${toAddress({ ...state, step: stepIndex })}">${text}</a></p>`;
  if (name in EXAMPLE_OF_TRADE) {
    const trade = steps.findLastIndex(({ kind }) => kind === 'trade');
    return markup`${still}${link('Step through this trade in the playground', trade)}`;
  }
  if (!figure.step) return markup`${still}${link('Open this graph in the playground', 0)}`;

  // `figure.step` is a kind of step, such as "merge". The stepper starts at the first of that kind.
  const first = steps.findIndex(({ kind }) => kind === figure.step);
  if (first < 0) throw new Error(`"${figure.picture.title}" has no step of kind ${figure.step}`);
  const sections = steps.map((step, i) => {
    const svg = new Markup(drawSvgFile(layout, contentOf(step)));
    const content = i === first ? still : markup`<figure>${svg}</figure>${stepHtml(step, ROOT)}`;
    return markup`<div class="step${i === first && ' current'}">${content}${link('Open this step in the playground', i)}</div>`;
  });
  // A page has several steppers, so their buttons cannot have ids.
  const hasIds = false;
  const controls = stepControls(stepOptions(steps, first), hasIds);
  return markup`<div class="stepper">${controls}<div aria-live="polite">${sections}</div></div>`;
}

/**
 * The state in which the playground opens a figure. It gives the graph by name if the graph is a
 * built-in example, and otherwise by its labels, edges and positions.
 */
function playgroundState(figure: Figure, { boxes }: Layout): PageState {
  const { graph, labels } = figure.subject;
  const example = EXAMPLE_NAMES.find((name) => {
    const other = EXAMPLES[name]();
    return toGraph6(other.graph) === toGraph6(graph) && String(other.labels) === String(labels);
  });
  // `clampToBoard` rounds a position, and keeps it within the playground's drawing area.
  return {
    graph: example ?? { labels, edges: graph.edges(), centres: boxes.map(clampToBoard) },
    run: 'reference',
    // An example of a trade needs the algorithm that makes that trade. Any other graph gets APPROX.
    algorithm: defaultAlgorithm(example),
    // Pass on the optimal paths that the figure draws only if they are sure to be a whole
    // partition. They are if the figure has a `step`. Other figures may draw just a few optimal
    // paths.
    optimum: figure.step === undefined ? undefined : figure.picture.optimum,
    step: 0,
  };
}
