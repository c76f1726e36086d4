/** One start of the program: puts a batch of graphs to it, and judges its lines as they come. */
import type { Specimen } from '../../properties/generators/specimen';
import { defect, type Defect } from '../../src/certificates/defect';
import { toGraph6 } from '../../src/graph/graph6';
import type { Path } from '../../src/graph/partition';
import { countOf } from '../../src/printable';
import { judge, type Standard } from './judge';
import { Breakdown, type Program } from './program';
import { excerpt, pathsIn } from './reply';

/** A program, and what it is held to. */
export interface Terms extends Standard {
  readonly program: Program;
  /** The longest wait for a line, in seconds. */
  readonly timeout: number;
  /** Hears of each answer, right or wrong. */
  readonly onAnswer?: (specimen: Specimen, paths: readonly Path[]) => Promise<void>;
}

/** The first thing that went wrong in one start. */
export interface Fault extends Defect {
  readonly kind: 'wrong answer' | Breakdown['kind'];
  /** The graph whose answer was due. If output was buffered, a later graph may be to blame. */
  readonly suspect: Specimen;
  /** The wrong answer. */
  readonly paths?: readonly Path[];
  readonly stderr: string;
}

/** How many answers of a batch held or stayed undecided, up to its first fault. */
export interface BatchOutcome {
  holds: number;
  undecided: number;
  fault?: Fault;
}

/** Only a program that answers every graph, adds nothing and ends well is without fault. */
export async function interview(batch: readonly Specimen[], terms: Terms): Promise<BatchOutcome> {
  const graphs = batch.map(({ graph }) => toGraph6(graph));
  const session = terms.program(graphs, terms.timeout);
  const counts = { holds: 0, undecided: 0 };
  let answered = 0;
  const endWith = (kind: Fault['kind'], found: Defect, paths?: Path[]): BatchOutcome => {
    const suspect = batch[answered] ?? batch[0];
    return { ...counts, fault: { ...found, kind, suspect, paths, stderr: session.stderr() } };
  };
  try {
    for await (const line of session.lines) {
      const paths = readAnswer(line, answered < batch.length);
      await terms.onAnswer?.(batch[answered], paths);
      const judgement = await judge(batch[answered], paths, terms);
      if (typeof judgement === 'object') return endWith('wrong answer', judgement, paths);
      counts[judgement]++;
      answered++;
    }
    if (answered < batch.length) throw new Breakdown('stopped early');
    return counts;
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    const progress = `after ${countOf(answered, 'answer')} to ${countOf(batch.length, 'graph')}`;
    return endWith(error.kind, defect(`${progress}, the program ${error.message}`));
  }
}

function readAnswer(line: string, isDue: boolean): Path[] {
  if (!isDue) throw new Breakdown(`printed a line too many: ${excerpt(line)}`);
  const paths = pathsIn(line);
  if (paths !== undefined) return paths;
  throw new Breakdown(`printed a line unlike {"paths":[[0,1,2],[3]]}: ${excerpt(line)}`);
}
