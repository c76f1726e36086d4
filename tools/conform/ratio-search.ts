/**
 * Searches for a graph on which the program under test exceeds a required ratio. The program is
 * somebody else's solver, and its answer partitions the vertices into paths of at most three
 * vertices. A k-path has k vertices, and an optimum is a partition with the fewest paths. A ratio
 * is the number of paths in a partition, divided by the number in an optimum.
 *
 * This is a local search, with the program as a black box. Each graph that it makes comes with an
 * optimum and a *bad partition*, which we hope that the program will return. For each number of
 * vertices the search keeps two graphs:
 *
 * - The *record* is the graph whose answer has the highest ratio so far. That answer is its bad
 *   partition.
 * - The *target* is a graph whose bad partition has a higher ratio still, and on which the program
 *   came closest to returning it. The paths of the bad partition that the answer lacks are called
 *   *missed*. Counting them measures progress in smaller steps than the ratio does.
 *
 * Each new graph is made from a record or a target by one of four random steps: renumbering the
 * vertices (*relabelling*), adding an edge, exchanging two vertices in the optimum, or giving the
 * bad partition one path more. In a tie the new graph replaces the old one. The search can thus
 * reach new graphs even where no single step raises the ratio or lowers the number of missed paths.
 * The graphs go to the program in small batches, and each batch is derived from the answers to the
 * earlier ones.
 *
 * A step must keep the optimum known. Relabelling always does. Edges are changed only where the
 * optimum consists of 3-paths alone, because such a partition is optimal in any graph that has its
 * edges. The search only proposes graphs: `checkAnswer` checks each optimum and each answer.
 */
import { graphOfPartitions } from '../../properties/generators/bad-outputs';
import { range } from '../../properties/generators/families';
import { labelledAlongStart } from '../../properties/generators/labellings';
import type { Random } from '../../properties/generators/random';
import { restrictedTo, type TestGraph } from '../../properties/generators/test-graph';
import { findMerge } from '../../src/certificates/no-merge';
import { checkPartition } from '../../src/certificates/partition';
import type { Fraction } from '../../src/graph/fraction';
import { Graph, type Vertex } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';
import type { GraphSource } from './conform';

/** How many graphs the search tries in all. */
const GRAPHS = 40_000;
/** One batch has about this many vertices and edges in all, which is about 400 graphs. */
const BATCH_SIZE = 30_000;
/** The search ignores graphs with more vertices than this, because they are slow to solve. */
export const LARGEST_SEARCHED = 100;
/**
 * Above this number of vertices, random changes to the edges almost never lead to a higher ratio,
 * so the search only relabels.
 */
const LARGEST_CHANGED = 39;
/**
 * One time in this many, a graph with one more missed path still replaces the target, so that the
 * search can leave a local minimum.
 */
const ACCEPT_MORE_MISSED_ONE_IN = 60;
/**
 * How often `withExchange` tries again if its graph allows a merge in the bad partition. A merge
 * turns three 2-paths into two 3-paths, so a good program would not return such a partition.
 */
const REDRAWS = 10;

/** A graph that the search keeps: a record or a target. */
interface Entry {
  readonly graph: Graph;
  readonly optimum: Partition;
  readonly badPartition: Partition;
  /** The paths of `badPartition` that are not in the program's answer. A record has none. */
  readonly missed: readonly Path[];
}

/** Makes a new graph from one that is kept. A `TestGraph` holds the bad partition as `start`. */
type Step = (entry: Entry, random: Random) => TestGraph;

/** The steps to choose from. A step that is listed twice is twice as likely. */
const STEPS: Record<'record' | 'target', readonly Step[]> = {
  record: [relabelled, withExchange, withOnePathMore, withOnePathMore],
  target: [relabelled, withNewEdge, withExchange, withExchange, withExchange],
};

export class RatioSearch {
  /** The graphs to try next. Each is made on demand, from the answers so far. */
  readonly source: GraphSource;
  /** The records and the targets, by their number of vertices. */
  private readonly records = new Map<number, Entry>();
  private readonly targets = new Map<number, Entry>();

  /** `required` is the ratio to exceed, and `graphs` is how many graphs to try. */
  constructor(
    private readonly required: Fraction,
    private readonly random: Random,
    graphs = GRAPHS,
  ) {
    const name = 'search from the worst answers';
    this.source = { name, testGraphs: this.graphs(graphs), largestBatch: BATCH_SIZE };
  }

  /**
   * Updates the record and the target with an answer of the program. The answer is ignored if it
   * is invalid, or if no optimum is known.
   */
  add({ graph, optimum, start: badPartition }: TestGraph, paths: readonly Path[]): void {
    const { order } = graph;
    if (!optimum?.size || order > LARGEST_SEARCHED) return;
    if (checkPartition(graph, paths) !== undefined) return;
    const answer = new Partition(paths);
    // A new answer replaces the record unless the record has a strictly higher ratio.
    const entry: Entry = { graph, optimum, badPartition: answer, missed: [] };
    const earlier = this.records.get(order);
    const record = earlier && ratioOf(earlier) > ratioOf(entry) ? earlier : entry;
    this.records.set(order, record);

    // A target is of use only while its bad partition has a higher ratio than the record.
    const target = this.targets.get(order);
    if (target && ratioOf(target) <= ratioOf(record)) this.targets.delete(order);
    if (!badPartition || ratioOf({ ...entry, badPartition }) <= ratioOf(record)) return;
    const missed = badPartition.paths.filter((path) => !hasPathOn(answer, path));
    const allowed = this.targets.get(order)?.missed.length ?? Infinity;
    const slack = this.random.below(ACCEPT_MORE_MISSED_ONE_IN) === 0 ? 1 : 0;
    if (missed.length > allowed + slack) return;
    this.targets.set(order, { ...entry, badPartition, missed });
  }

  /**
   * Yields `count` new graphs. Three steps in four start from a target, where there is one, and
   * the others from a record.
   */
  private *graphs(count: number): Generator<TestGraph> {
    const { random } = this;
    for (let done = 0; done < count && this.records.size > 0; done++) {
      const record = this.promisingRecord();
      const target = random.below(4) > 0 ? this.targets.get(record.graph.order) : undefined;
      const { graph, optimum } = target ?? record;
      // The second condition says that the optimum has only 3-paths.
      const canChange = graph.order <= LARGEST_CHANGED && graph.order === 3 * optimum.size;
      const steps = target ? STEPS.target : STEPS.record;
      const step = canChange ? (random.pick(steps) as Step) : relabelled;
      yield step(target ?? record, random);
    }
  }

  /**
   * Draws four random records, and returns the one whose next goal is closest to the required
   * ratio. The goal is the ratio of the target, or else the ratio of an answer with one path more
   * than the record. A goal far below the required ratio would not refute that ratio, and one far
   * above is unlikely to be reached.
   */
  private promisingRecord(): Entry {
    const distance = (record: Entry): number => {
      const target = this.targets.get(record.graph.order);
      const goal = target ? ratioOf(target) : ratioOf(record) + 1 / record.optimum.size;
      return Math.abs(goal - this.required.numerator / this.required.denominator);
    };
    const records = [...this.records.values()];
    const drawn = range(4).map(() => this.random.pick(records) as Entry);
    return drawn.reduce((best, each) => (distance(each) < distance(best) ? each : best));
  }
}

/**
 * A floating-point ratio is enough here, since it only guides the search and decides no verdict.
 */
function ratioOf({ badPartition, optimum }: Entry): number {
  return badPartition.size / optimum.size;
}

/** Whether the partition has a path on exactly these vertices, in any order. */
function hasPathOn(partition: Partition, vertices: Path): boolean {
  const path = partition.pathOf(vertices[0]);
  return path.length === vertices.length && vertices.every((vertex) => path.includes(vertex));
}

/** A random missed path, or any path of the bad partition if none is missed. */
function pathToChange({ missed, badPartition }: Entry, random: Random): Path {
  return random.pick(missed.length > 0 ? missed : badPartition.paths) as Path;
}

/** Moves one or two vertices of a path to the front, the back or another place in the numbering. */
function relabelled(entry: Entry, random: Random): TestGraph {
  const moved = random.shuffle(pathToChange(entry, random)).slice(0, 1 + random.below(2));
  const rest = entry.graph.vertices().filter((vertex) => !moved.includes(vertex));
  const place = random.pick([0, rest.length, random.below(rest.length + 1)]) as number;
  // Given all the vertices, `restrictedTo` only renumbers them, in the order of the list.
  return restrictedTo({ ...entry, start: entry.badPartition }, rest.toSpliced(place, 0, ...moved));
}

/** Adds a random edge. Nothing changes if it is a loop or is already there. */
function withNewEdge({ graph, optimum, badPartition }: Entry, random: Random): TestGraph {
  const edge = [random.below(graph.order), random.below(graph.order)] as const;
  const edges = [...graph.edges(), edge];
  return { graph: Graph.fromEdges(graph.order, edges), optimum, start: badPartition };
}

/**
 * Exchanges two vertices in the optimum, and keeps only the edges of the two partitions. Half of
 * the time both vertices lie on equally long paths of the bad partition, which changes the graph
 * less.
 */
function withExchange(entry: Entry, random: Random, redraws = REDRAWS): TestGraph {
  const { graph, optimum, badPartition } = entry;
  const path = pathToChange(entry, random);
  const alike = badPartition.paths.filter(({ length }) => length === path.length).flat();
  const a = random.pick(path) as Vertex;
  const b = random.pick(random.below(2) === 0 ? alike : graph.vertices()) as Vertex;
  const exchanged = { [a]: b, [b]: a };
  const paths = optimum.paths.map((each) => each.map((vertex) => exchanged[vertex] ?? vertex));
  const changed = graphOfPartitions(new Partition(paths), badPartition.paths);
  const isRedrawn = redraws > 0 && findMerge(changed.graph, badPartition.twoPaths) !== undefined;
  return isRedrawn ? withExchange(entry, random, redraws - 1) : changed;
}

/**
 * Replaces two 3-paths of the bad partition by three random 2-paths, and numbers the vertices so
 * that a greedy solver is likely to return the new bad partition. If there are fewer than two
 * 3-paths, none is replaced.
 */
function withOnePathMore({ optimum, badPartition }: Entry, random: Random): TestGraph {
  const freed = random.shuffle(random.shuffle(badPartition.threePaths).slice(0, 2).flat());
  const pairs = freed.length === 6 ? [0, 2, 4].map((i) => freed.slice(i, i + 2)) : [];
  return labelledAlongStart(graphOfPartitions(optimum, badPartition.recut(pairs).paths), random);
}
