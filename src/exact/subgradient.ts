/**
 * Finds vertex weights that prove a high lower bound on the number of paths in any partition of a
 * graph G into paths of at most three vertices.
 *
 * The *centre* of a path is a vertex that is adjacent to all its others. The *excess* of v is the
 * amount by which the heaviest path with centre v weighs more than 1, or else 0. Any weights y
 * prove the bound Σ (y(v) − excess(v)), as `certificates/weights.ts` explains, so nothing here has
 * to be trusted. That sum is a concave function of y, and its maximum is the value of the linear
 * programme that covers each vertex exactly once with fractions of paths.
 *
 * The subgradient method climbs towards that maximum. Each vertex with a positive excess *chooses*
 * the heaviest path of which it is the centre. Raising y(v) a little changes the sum at a *rate* of
 * 1 minus the number of chosen paths through v. So each iteration raises the vertices on no chosen
 * path, and lowers those on several. The rates are averaged over recent iterations (momentum),
 * which damps the oscillation between equally heavy paths, and the step shrinks geometrically.
 *
 * The search starts from the *singleton barrier* S, a set of vertices that the solver supplies. Let
 * I be the set of isolated vertices of G − S. A vertex of S can share its path with at most two
 * vertices of I, so at least s = |I| − 2|S| paths have one vertex, and n vertices need at least
 * (n + 2s)/3 paths. The starting weights add up to that bound: −1 on S, 1 on I, and 1/3 elsewhere.
 *
 * Only the weights that start at 1/3, the *free* ones, ever change. No weight exceeds 1, so a
 * vertex of S, which weighs −1, has no excess and adds none to a neighbour. The same holds for a
 * vertex of I, since all its neighbours are in S. The weights on S and I cannot be improved: they
 * add up to |I| − |S|, and the solver's partition covers S and I with exactly that many paths.
 */
import type { Weights } from '../certificates/weights';
import type { Graph, Vertex } from '../graph/graph';
import { components, indicator } from '../graph/operations';
import type { Partition } from '../graph/partition';
import type { Deadline } from './deadline';

// Under Jest every use of a global is slow, so the loops below must not look up `Math`.
const { ceil, floor, max, min, trunc } = Math;

/**
 * The weight 1. Weights are stored as whole numbers of units, so the sums here are exactly those of
 * the checker. The number is a multiple of 3 so that 1/3 is exact, and is large enough that the
 * smallest step is still about 100 units.
 */
const ONE = 360_000;
const THIRD = ONE / 3;

/** The size of the first step: a direction of 1 changes a weight by this much. */
const FIRST_STEP = 0.3 * ONE;
/** Over all the iterations, the step shrinks by a factor of about e to this power, or 1,000. */
const STEP_DECAY = 7;
/** The share of the previous direction in the next one. */
const MOMENTUM = 0.9;
/**
 * Without this floor on the rate, the weight of a vertex on many chosen paths would fall far too
 * low.
 */
const LOWEST_RATE = -3;

/**
 * The bound that the search finds may fall short of the best possible one by about this share. So a
 * component is skipped if its bound is already that close to its number of paths.
 */
const PRECISION = 1 / 20_000;

/**
 * Searches for weights in each component, and returns them all. `barrier` is the singleton barrier
 * S. A component is skipped if the bound that S proves for it is within `PRECISION` of its number
 * of paths in `partition`. In every component, the weights prove at least the bound that S proves.
 *
 * `isCutShort` says whether the deadline ended the search early. Unless it did, the result does not
 * depend on the clock.
 */
export function findWeights(
  graph: Graph,
  partition: Partition,
  barrier: readonly Vertex[],
  deadline: Deadline,
): { weights: Weights; isCutShort: boolean } {
  const search = new SubgradientSearch(graph, barrier);
  const isFinished = components(graph).every((component) => {
    const paths = component.filter((vertex) => partition.pathOf(vertex)[0] === vertex).length;
    return search.improve(component, paths, deadline);
  });
  return { weights: search.weights(), isCutShort: !isFinished };
}

/** The weights that prove the same bound as the singleton barrier. */
export function barrierWeights(graph: Graph, barrier: readonly Vertex[]): Weights {
  return new SubgradientSearch(graph, barrier).weights();
}

/**
 * Divides a fixed budget of work by the cost of one iteration, and keeps the result between 250 and
 * 1,200. An iteration costs about as much for a vertex as for four edges. A graph of up to about
 * 10,000 vertices gets enough iterations to come within about 0.03% of the maximum, and a larger
 * one gets fewer.
 */
function iterationsFor(graph: Graph): number {
  const affordable = floor(80_000_000 / (4 * graph.order + graph.size));
  return min(max(affordable, 250), 1200);
}

class SubgradientSearch {
  private readonly weightOf: Int32Array;
  /** For each vertex, the number of chosen paths through it. */
  private readonly timesChosen: Int32Array;
  /** For each vertex, the running average of its rate. */
  private readonly direction: Float64Array;

  constructor(
    private readonly graph: Graph,
    barrier: readonly Vertex[],
  ) {
    const inBarrier = indicator(graph, barrier);
    this.weightOf = Int32Array.from(inBarrier, (isMember, vertex) => {
      if (isMember) return -ONE;
      return graph.neighbours(vertex).every((next) => inBarrier[next]) ? ONE : THIRD;
    });
    this.timesChosen = new Int32Array(graph.order);
    this.direction = new Float64Array(graph.order);
  }

  /**
   * The current weights. A vertex of weight 1/3 is left out, since `Weights` assumes that weight.
   */
  weights(): Weights {
    const listed = this.graph.vertices().filter((vertex) => this.weightOf[vertex] !== THIRD);
    return { denominator: ONE, numerators: listed.map((v) => [v, this.weightOf[v]]) };
  }

  /**
   * Raises the bound of a component, and stops early if it reaches `paths`. If the bound does not
   * rise, the component keeps the barrier's weights. Returns false if the deadline stopped it.
   */
  improve(component: readonly Vertex[], paths: number, deadline: Deadline): boolean {
    const free = component.filter((vertex) => this.weightOf[vertex] === THIRD);
    const barrierSum = component.reduce((sum, vertex) => sum + this.weightOf[vertex], 0);
    const barrierBound = ceil(barrierSum / ONE);
    if (paths - barrierBound <= PRECISION * paths) return true;

    const fixedSum = barrierSum - THIRD * free.length;
    const evaluate = (): number => ceil((fixedSum + this.choosePaths(free)) / ONE);
    const iterations = iterationsFor(this.graph);
    let remaining = iterations;
    let step = FIRST_STEP;
    let bound = evaluate();
    for (; remaining > 0 && bound < paths && !deadline.hasPassed; remaining--) {
      this.move(free, step);
      step *= 1 - STEP_DECAY / iterations;
      bound = evaluate();
    }
    if (bound <= barrierBound) for (const vertex of free) this.weightOf[vertex] = THIRD;
    return remaining === 0 || bound >= paths;
  }

  /** Counts the chosen paths in `timesChosen`, and returns Σ (y(v) − excess(v)) over `vertices`. */
  private choosePaths(vertices: readonly Vertex[]): number {
    const { graph, weightOf, timesChosen } = this;
    let sum = 0;
    for (const centre of vertices) {
      let largest = 0;
      let second = 0;
      let largestAt = centre;
      let secondAt = centre;
      for (const next of graph.neighbours(centre)) {
        const weight = weightOf[next];
        if (weight <= second) continue;
        // The weight is one of the two largest so far. It replaces the second, or comes first.
        secondAt = weight > largest ? largestAt : next;
        second = min(weight, largest);
        if (weight > largest) largestAt = next;
        largest = max(weight, largest);
      }
      const excess = max(weightOf[centre] + largest + second - ONE, 0);
      sum += weightOf[centre] - excess;
      if (excess === 0) continue;
      timesChosen[centre]++;
      if (largest > 0) timesChosen[largestAt]++;
      if (second > 0) timesChosen[secondAt]++;
    }
    return sum;
  }

  /** Takes one step, and clears `timesChosen`. No weight needs to leave the range from −1 to 1. */
  private move(vertices: readonly Vertex[], step: number): void {
    const { weightOf, timesChosen, direction } = this;
    for (const vertex of vertices) {
      const rate = max(1 - timesChosen[vertex], LOWEST_RATE);
      direction[vertex] = MOMENTUM * direction[vertex] + (1 - MOMENTUM) * rate;
      const weight = weightOf[vertex] + trunc(step * direction[vertex]);
      weightOf[vertex] = min(max(weight, -ONE), ONE);
      timesChosen[vertex] = 0;
    }
  }
}
