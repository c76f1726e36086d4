/**
 * Does the slow work of the playground, the web page on which a user edits a graph and steps
 * through a run of the algorithm, which partitions the graph into paths. There are three tasks:
 * - `layOutGraph` chooses positions for the vertices;
 * - `readFile` reads a graph from a file;
 * - `explain` runs the algorithm and draws each step.
 *
 * They run in a web worker, so their arguments and results are plain data.
 *
 * A sketch is a graph with labels and positions, and the board is the page's drawing area. The
 * paper's algorithm leaves some choices open. The reference run makes them as our solver does, and
 * the worst run makes them so that the result has the most paths.
 */
import { TooManyRuns } from '../../properties/legal-runs/worst-run';
import { exactOptimum } from '../../src/api/solve';
import { checkPartition } from '../../src/certificates/partition';
import type { Optimum } from '../../src/exact/optimum';
import type { Graph } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';
import { countOf } from '../../src/printable';
import type { ReadOptions } from '../../tools/formats/options';
import { parseGraphs } from '../../tools/formats/read';
import { arrange, type Layout } from '../../tools/pages/draw/arrangement';
import type { Box } from '../../tools/pages/draw/geometry';
import { keyCaption, keyOf } from '../../tools/pages/draw/key';
import { layOut } from '../../tools/pages/draw/layout';
import { picture } from '../../tools/pages/draw/picture';
import type { ExampleName } from '../../tools/pages/explain/example-names';
import { EXAMPLES, type PlacedGraph } from '../../tools/pages/explain/examples';
import { explainRun, provedOptimal } from '../../tools/pages/explain/explanation';
import { ratioOf } from '../../tools/pages/explain/optimum-steps';
import { chooseWorstRun, REFERENCE_RUN, type ChosenRun } from '../../tools/pages/explain/runs';
import { contentOf, type StepKind } from '../../tools/pages/explain/step';
import { stepHtml } from '../../tools/pages/explain/step-html';
import { stepOptions } from '../../tools/pages/explain/stepper';
import type { PageState } from './address';
import { checkSize, MAX_MOVES, SECONDS_PER_SEARCH } from './limits';
import { clampToBoard, graphOf, type PlainGraph, type Sketch } from './sketch';

/** One step as pieces of HTML, in which every label is escaped. */
interface RenderedStep {
  readonly kind: StepKind;
  readonly picture: string;
  readonly legend: string;
  readonly text: string;
}

/** An explanation of a run, ready to be put into the page. */
export interface RenderedExplanation {
  /** The run that is explained. It is the solver's own if the worst one could not be found. */
  readonly run: PageState['run'];
  readonly steps: readonly RenderedStep[];
  /** The curves along which the pictures draw the edges. */
  readonly curves: Layout['curves'];
  /** The entries of the list of steps, as HTML. */
  readonly options: string;
  /** The texts of the four buttons that sum up the run. See `scoresOf`. */
  readonly scores: readonly string[];
  /** Messages for the user, such as that a search ran out of time. */
  readonly notices: readonly string[];
}

/** A graph to put on the board, with any warnings about how it was read. */
export interface LoadedGraph {
  readonly sketch: Sketch;
  readonly notices?: readonly string[];
}

interface ExplainRequest extends Pick<PageState, 'run' | 'algorithm' | 'optimum'> {
  readonly sketch: Sketch;
  /** The part of the plane that the board shows. Every picture fills it. */
  readonly frame: Box;
}

/** The path from the playground to the root of the site, for the links in the text of a step. */
const SITE_ROOT = '';

const NO_OPTIMUM = `No optimum was proved in ${SECONDS_PER_SEARCH} seconds, so the ratio is not shown. “tripath explain” can search for longer.`;

/** The tasks that the page can ask for. */
export const TASKS = { layOutGraph, readFile, explain };

export type Tasks = typeof TASKS;

/** Chooses positions for the vertices of a graph, or of the built-in example with this name. */
async function layOutGraph(wanted: ExampleName | PlainGraph): Promise<LoadedGraph> {
  if (typeof wanted === 'string') return { sketch: await sketchOf(EXAMPLES[wanted]()) };
  return { sketch: await sketchOf({ graph: graphOf(wanted), labels: wanted.labels }) };
}

/** Reads and lays out the first graph of a file. */
async function readFile(file: File, options: ReadOptions): Promise<LoadedGraph> {
  const notices: string[] = [];
  const bytes = [new Uint8Array(await file.arrayBuffer())];
  const warn = (message: string): void => void notices.push(`Warning: ${message}.`);
  const graphs: PlacedGraph[] = [];
  for await (const graph of parseGraphs({ bytes, name: file.name, warn }, options)) {
    graphs.push(graph);
    if (graphs.length > 1) break;
  }
  if (graphs.length > 1) notices.push('The input has several graphs, and this is the first.');
  return { sketch: await sketchOf(graphs[0]), notices };
}

/** Runs the algorithm on a sketch, and renders each step of the run. */
async function explain(request: ExplainRequest): Promise<RenderedExplanation> {
  const { sketch, frame, algorithm } = request;
  const { labels, centres } = sketch;
  const graph = graphOf(sketch);
  const notices: string[] = [];
  const run = request.run === 'worst' ? worstRunIfFeasible(graph, notices) : REFERENCE_RUN;
  const best = await optimumOf(graph, request.optimum);
  if (!best.optimal) notices.push(NO_OPTIMUM);
  const options = { ...run, algorithm, timeLimit: SECONDS_PER_SEARCH };
  const { steps, output } = explainRun({ graph, labels }, best, options);
  const layout = { ...arrange(graph, labels, centres), frame };
  return {
    run: run === REFERENCE_RUN ? 'reference' : 'worst',
    steps: steps.map((step) => ({
      kind: step.kind,
      picture: picture(layout, contentOf(step)).source,
      legend: keyCaption(keyOf(step.picture)).source,
      text: stepHtml(step, SITE_ROOT).source,
    })),
    curves: layout.curves,
    options: stepOptions(steps).source,
    scores: scoresOf(output, best, algorithm === 'approx'),
    notices,
  };
}

async function sketchOf(placed: PlacedGraph): Promise<Sketch> {
  const { graph, labels } = placed;
  checkSize(labels, graph.size);
  const { boxes } = await layOut(graph, placed);
  return { labels, edges: graph.edges(), centres: boxes.map(clampToBoard) };
}

/**
 * Searches for an optimal partition. It returns `preferred`, the partition given in the URL, if
 * that is valid and its size equals the lower bound that the search proved.
 */
async function optimumOf(graph: Graph, preferred?: readonly Path[]): Promise<Optimum> {
  const best = await exactOptimum(graph, SECONDS_PER_SEARCH);
  if (preferred?.length !== best.lowerBound) return best;
  const defect = checkPartition(graph, preferred);
  return defect === undefined ? provedOptimal(new Partition(preferred)) : best;
}

/**
 * The worst run or, if there are too many runs to try, the reference run with a notice. The search
 * may try `MAX_MOVES` moves, each of which is one change to a partition.
 */
function worstRunIfFeasible(graph: Graph, notices: string[]): ChosenRun {
  try {
    return chooseWorstRun(graph, MAX_MOVES);
  } catch (error) {
    if (!(error instanceof TooManyRuns)) throw error;
    notices.push(`The solver’s own run is shown, because ${error.message}.`);
    return REFERENCE_RUN;
  }
}

/**
 * Formats the size of the answer, the size of an optimum, the number of tokens, and the ratio of
 * the two sizes. The number of tokens is the number of two-vertex paths in the answer. The paper
 * proves that the ratio is at most 13/9 by giving each such path a weight of 1, called a token.
 * Each token is divided among the optimal paths. `hasTokens` says whether that proof applies to the
 * chosen algorithm.
 */
function scoresOf(output: Partition, best: Optimum, hasTokens: boolean): string[] {
  const { optimal, partition, lowerBound } = best;
  return [
    countOf(output.size, 'path'),
    optimal ? countOf(partition.size, 'path') : `${lowerBound} to ${partition.size}`,
    optimal && hasTokens ? String(output.twoPaths.length) : '–',
    optimal ? String(ratioOf(output, partition)) : '–',
  ];
}
