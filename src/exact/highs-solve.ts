/**
 * Runs the integer programming solver HiGHS on the current thread, to partition a graph into the
 * fewest paths of at most three vertices. It reports each better partition and each higher lower
 * bound. Both `highs-worker.ts` and the worker of the playground, the project's interactive web
 * page, call `solveWithHighs`.
 *
 * Such a path is a *star*: one of its vertices, the *centre*, is adjacent to all the others. HiGHS
 * chooses only the centres, and `starsAround` builds a path around each.
 */
import type { CallbackData, Highs } from 'highs';
import { Graph } from '../graph/graph';
import type { HighsTask, Improvement } from './highs-thread';
import { StarProgramme } from './programme';
import { starsAround } from './stars';

/**
 * Blocks until the optimum is proved, or until HiGHS sees that `seconds` have passed. It reports
 * each improvement as soon as it is found, since the thread may be stopped at any moment.
 */
export function solveWithHighs(
  highs: Highs,
  task: HighsTask,
  report: (found: Improvement) => void,
  seconds?: number,
): void {
  const graph = Graph.fromEdges(task.order, task.edges);
  const programme = new StarProgramme(graph);
  const { callbackType, modelStatus } = highs.constants;
  const reportValues = (values: ArrayLike<number> | undefined): void => {
    if (values) report({ kind: 'paths', paths: starsAround(graph, programme.centresOf(values)) });
  };
  let bestBound = 0;
  // "mip" stands for mixed integer programme, and its "dual bound" is the lower bound so far.
  const reportBound = ({ mip_dual_bound: bound = 0 }: CallbackData): void => {
    if (bound > bestBound) {
      bestBound = bound;
      report({ kind: 'bound', bound });
    }
  };

  highs.withModel(programme.model(), (model) => {
    // By default HiGHS stops within 0.01% of the optimum, which on a large graph is a whole path.
    model.options.set({ output_flag: false, mip_rel_gap: 0 });
    if (seconds !== undefined) model.options.set({ time_limit: seconds });
    model.setSolution({ colValue: programme.valuesOf(task.start) });
    const result = model.run({
      [callbackType.mipInterrupt]: ({ data }) => void reportBound(data),
      [callbackType.mipImprovingSolution]: ({ data }) => void reportValues(data.mip_solution),
    });
    if (result.modelStatus !== modelStatus.optimal) return;
    reportValues(model.getSolution().colValue);
    report({ kind: 'bound', bound: Number(model.info.get('mip_dual_bound')) });
  });
}
