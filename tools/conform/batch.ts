/**
 * Sends a batch of graphs to the program under test, and checks each answer as it arrives. The
 * program is somebody else's solver, which `tripath conform` tests. It reads one graph per line, in
 * the text format graph6, and answers each with a line of JSON that partitions the vertices into
 * paths. Starting a process is slow, so one start of the program gets many graphs.
 *
 * A `TestGraph` is a graph, perhaps with a partition that is said to have the fewest paths. A
 * `Defect` gives the reason why something is wrong, and the paths that it is about.
 */
import { z } from 'zod';
import type { TestGraph } from '../../properties/generators/test-graph';
import { defect, type Defect } from '../../src/certificates/defect';
import { toGraph6 } from '../../src/graph/graph6';
import type { Path } from '../../src/graph/partition';
import { countOf } from '../../src/printable';
import { checkAnswer, type Requirements } from './check-answer';
import { excerpt, ProgramError, type Program } from './program';

/** The program under test, and what is required of its answers. */
export interface BatchOptions extends Requirements {
  readonly program: Program;
  /** The longest wait for a line, in seconds. */
  readonly timeout: number;
  /** Is called with each answer before it is checked, so the paths may be invalid. */
  readonly onAnswer?: (testGraph: TestGraph, paths: readonly Path[]) => Promise<void>;
}

/** The first thing that went wrong in one start of the program. */
export interface ProgramFailure extends Defect {
  readonly kind: 'wrong answer' | ProgramError['kind'];
  /** All the graphs that the program was given in that start. */
  readonly batch: readonly TestGraph[];
  /**
   * The graph whose answer was due. A crash may have been caused by a later graph, if the program
   * lost answers that it had buffered.
   */
  readonly testGraph: TestGraph;
  /** The answer, if the failure is a wrong answer. */
  readonly paths?: readonly Path[];
  /** The end of the program's standard error. */
  readonly stderr: string;
  /**
   * Is set by `shrink.ts` if the program answers correctly after any one vertex or edge is deleted.
   */
  readonly minimal?: boolean;
}

/**
 * How many answers of a batch were accepted or left undecided, up to its first failure. An answer
 * is undecided if checking it needs an optimal partition, and none was found in time.
 */
export interface BatchResult {
  readonly accepted: number;
  readonly undecided: number;
  readonly failure?: ProgramFailure;
}

/**
 * The size of a full batch. A larger batch would need fewer starts, but a program that prints
 * nothing until it has solved them all would come closer to the timeout.
 *
 * A graph of n vertices and m edges adds n + m + n²/100 to the size. The last term is there because
 * a graph6 line grows with n². It is divided so that it exceeds n only above 100 vertices.
 */
const FULL_BATCH = 400_000;

/** How many characters are kept, from the end, of a program's standard error. */
const KEPT_STDERR = 2000;

/**
 * Groups graphs into batches. By default they all have about the size `largestBatch`. A smaller
 * `firstBatch` reveals an early failure sooner, and the size then grows 20-fold with each batch, up
 * to `largestBatch`. This function takes a graph from `testGraphs` only when the batches before it
 * have been used, so a generator can depend on the earlier answers.
 */
export function* batches(
  testGraphs: Iterable<TestGraph>,
  largestBatch = FULL_BATCH,
  firstBatch = largestBatch,
): Generator<TestGraph[]> {
  let batch: TestGraph[] = [];
  let filled = 0;
  let limit = firstBatch;
  for (const testGraph of testGraphs) {
    const { order, size } = testGraph.graph;
    batch.push(testGraph);
    filled += order + size + order ** 2 / 100;
    if (filled < limit) continue;
    yield batch;
    batch = [];
    filled = 0;
    limit = Math.min(20 * limit, largestBatch);
  }
  if (batch.length > 0) yield batch;
}

/**
 * Starts the program once on these graphs. To pass, the program must answer every graph, print
 * nothing more, and exit with status 0.
 */
export async function runBatch(
  batch: readonly TestGraph[],
  options: BatchOptions,
): Promise<BatchResult> {
  const graphs = batch.map(({ graph }) => toGraph6(graph));
  const counts = { accepted: 0, undecided: 0 };
  let answered = 0;
  let stderr = '';
  const onStderr = (text: string): void => void (stderr = (stderr + text).slice(-KEPT_STDERR));
  const failed = (kind: ProgramFailure['kind'], found: Defect, paths?: Path[]): BatchResult => {
    // If every graph has been answered, the failure is attributed to the first.
    const testGraph = batch[answered] ?? batch[0];
    return { ...counts, failure: { ...found, kind, batch, testGraph, paths, stderr } };
  };
  try {
    for await (const line of options.program(graphs, options.timeout, onStderr)) {
      if (answered === batch.length) {
        throw new ProgramError(`printed a line too many: ${excerpt(line)}`);
      }
      const paths = parseAnswer(line);
      await options.onAnswer?.(batch[answered], paths);
      const outcome = await checkAnswer(batch[answered], paths, options);
      if (typeof outcome === 'object') return failed('wrong answer', outcome, paths);
      counts[outcome === 'holds' ? 'accepted' : 'undecided']++;
      answered++;
    }
    if (answered < batch.length) throw new ProgramError('stopped early');
    return counts;
  } catch (error) {
    if (!(error instanceof ProgramError)) throw error;
    const progress = `after ${countOf(answered, 'answer')} to ${countOf(batch.length, 'graph')}`;
    return failed(error.kind, defect(`${progress}, the program ${error.message}`));
  }
}

/** A vertex may also be a string such as "12", of at most 15 digits so that its number is exact. */
const numeral = z.string().regex(/^(0|[1-9]\d{0,14})$/);
const vertex = z.union([z.int(), numeral.transform(Number)]);
const answer = z.object({ paths: z.array(z.array(vertex)) });

/** The paths of a line such as {"paths":[[0,"1"]]}. Other fields are ignored. */
export function parseAnswer(line: string): Path[] {
  try {
    return answer.parse(JSON.parse(line)).paths;
  } catch {
    throw new ProgramError(`printed a line unlike {"paths":[[0,1,2],[3]]}: ${excerpt(line)}`);
  }
}
