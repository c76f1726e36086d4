/** All that may take long: reading, laying out, solving and drawing. It is done in a worker. */
import { TooManyRuns } from '../../properties/legal-runs/worst-run';
import { exactOptimum } from '../../src/api/solve';
import type { Optimum } from '../../src/exact/optimum';
import type { ReadOptions } from '../../tools/formats/options';
import { parseGraphs } from '../../tools/formats/read';
import type { Graph } from '../../src/graph/graph';
import type { Partition } from '../../src/graph/partition';
import { countOf } from '../../src/printable';
import { arrange, type Layout } from '../../tools/pages/draw/arrangement';
import type { Box } from '../../tools/pages/draw/geometry';
import { keyOf } from '../../tools/pages/draw/key';
import { layOut } from '../../tools/pages/draw/layout';
import { picture } from '../../tools/pages/draw/picture';
import type { ExampleName } from '../../tools/pages/explain/example-names';
import { EXAMPLES, type Subject } from '../../tools/pages/explain/examples';
import { ratioOf } from '../../tools/pages/explain/optimum-steps';
import {
  chooseWorstRun,
  REFERENCE_RUN,
  type ChosenRun,
  type RunName,
} from '../../tools/pages/explain/runs';
import type { StepKind } from '../../tools/pages/explain/step';
import { stepOptions, stepWords } from '../../tools/pages/explain/step-markup';
import { storyAgainst } from '../../tools/pages/explain/story';
import { keyCaption } from '../../tools/pages/html/figure';
import { MOST_MOVES, SECONDS_FOR_AN_OPTIMUM } from './patience';
import { checkSize, graphOf, onBoard, type Outline, type Sketch } from './sketch';

/** A step as HTML, in which every label is escaped. */
export interface Slide {
  readonly kind: StepKind;
  readonly picture: string;
  readonly key: string;
  readonly words: string;
}

/** A story, ready to be shown. */
export interface Show {
  /** The run that is told, which is not the worst if that cannot be found. */
  readonly run: RunName;
  readonly slides: readonly Slide[];
  /** Where the pictures have the edges. */
  readonly curves: Layout['curves'];
  /** The entries of the list of steps, as HTML. */
  readonly options: string;
  /** The main figures, by the kind of the step that explains each. */
  readonly scores: Readonly<Record<'output' | 'optimum' | 'receipts' | 'inequalities', string>>;
  readonly notices: readonly string[];
}

/** A graph to put on the board, and what its owner should hear of how it was read. */
export interface Loaded {
  readonly sketch: Sketch;
  readonly notices?: readonly string[];
}

export const TASKS = {
  async example(name: ExampleName): Promise<Loaded> {
    return { sketch: await sketchOf(EXAMPLES[name]()) };
  },

  async place(outline: Outline): Promise<Loaded> {
    return { sketch: await sketchOf({ graph: graphOf(outline), labels: outline.labels }) };
  },

  async read({ file, options }: { file: File; options: ReadOptions }): Promise<Loaded> {
    const notices: string[] = [];
    async function* bytes(): AsyncGenerator<Uint8Array> {
      yield new Uint8Array(await file.arrayBuffer());
    }
    const warn = (message: string): void => void notices.push(`On reading: ${message}.`);
    const subjects: Subject[] = [];
    for await (const subject of parseGraphs({ bytes: bytes(), name: file.name, warn }, options)) {
      if (subjects.push(subject) > 1) break;
    }
    if (subjects.length > 1) notices.push('There are several graphs, and this is the first.');
    return { sketch: await sketchOf(subjects[0]), notices };
  },

  /** Every picture fills `frame`. */
  async tell({ sketch, frame, run }: { sketch: Sketch; frame: Box; run: RunName }): Promise<Show> {
    const { labels, centres } = sketch;
    const graph = graphOf(sketch);
    const notices: string[] = [];
    const chosen = run === 'worst' ? worstIfAny(graph, notices) : REFERENCE_RUN;
    const best = await exactOptimum(graph, SECONDS_FOR_AN_OPTIMUM);
    if (!best.optimal) {
      notices.push(
        `No optimum was proved in ${SECONDS_FOR_AN_OPTIMUM} seconds, so there are no tokens. “tripath explain” can search for longer.`,
      );
    }
    const { steps, output } = storyAgainst({ graph, labels }, best, chosen);
    const layout = { ...arrange(graph, labels, centres), frame };
    const slides = steps.map((step) => ({
      kind: step.kind,
      picture: picture(layout, step.scene).source,
      key: keyCaption(keyOf(step.scene)).source,
      words: stepWords(step).source,
    }));
    return {
      run: chosen === REFERENCE_RUN ? 'reference' : 'worst',
      slides,
      curves: layout.curves,
      options: stepOptions(steps).source,
      scores: scoresOf(output, best),
      notices,
    };
  },
};

export type Tasks = typeof TASKS;

async function sketchOf(subject: Subject): Promise<Sketch> {
  const { graph, labels } = subject;
  checkSize(labels, graph.size);
  const { boxes } = await layOut(graph, subject);
  return { labels, edges: graph.edges(), centres: boxes.map(onBoard) };
}

function worstIfAny(graph: Graph, notices: string[]): ChosenRun {
  try {
    return chooseWorstRun(graph, MOST_MOVES);
  } catch (error) {
    if (!(error instanceof TooManyRuns)) throw error;
    notices.push(`The solver’s own run is shown: ${error.message}.`);
    return REFERENCE_RUN;
  }
}

function scoresOf(output: Partition, { optimal, partition, lowerBound }: Optimum): Show['scores'] {
  return {
    output: countOf(output.size, 'path'),
    optimum: optimal ? countOf(partition.size, 'path') : `${lowerBound} to ${partition.size}`,
    receipts: optimal ? String(output.twoPaths.length) : '–',
    inequalities: optimal ? String(ratioOf(output, partition)) : '–',
  };
}
