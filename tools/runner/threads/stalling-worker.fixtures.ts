import { pathGraph } from '../../../properties/generators/families';
import { recordProgress, recordCurrentGraph } from '../../../properties/heartbeat';

/** Stands in for a solver that never ends on a path, in the way that the task names. */
export default function stall(task: unknown) {
  recordCurrentGraph(pathGraph(task === 'large' ? 5000 : 4).graph);
  const list = [];
  const start = Date.now();
  for (;;) {
    if (task === 'fill memory') list.push(list.length);
    if (task !== 'slow') continue;
    recordProgress();
    if (Date.now() - start > 1500) return 'done';
  }
}
