/**
 * Tests a user's conjecture on every pair of an output and an optimum of one graph, while calling
 * the user's function `holds` for only a few of the pairs. An output is a partition of the vertices
 * into paths that can be returned by APPROX, the approximation algorithm that this project
 * implements. An optimum is a partition with the fewest paths.
 *
 * The graphs of 8 vertices have over 250 million such pairs, which is too many to try one by one.
 * But most conjectures read little of their argument. A conjecture about the approximation ratio
 * reads only the sizes of the two partitions, so one call answers for all pairs with those sizes.
 * The method is:
 *
 * 1. Guess that `holds` reads only the sizes of both partitions, and not the edges of the graph.
 * 2. Group the outputs into classes that agree in the part that is guessed, and the optima likewise
 *    (`partition-classes.ts`). Call `holds` on one example from each pair of classes, through
 *    proxies that report any read beyond the guess (`read-tracking.ts`).
 * 3. If a call reads more, widen the guess to include it, and go back to 2. At the widest guess,
 *    only equal partitions share a class, and no proxy is needed.
 *
 * The guess for each partition has three levels of `DETAIL`: its sizes (how many paths of each
 * length it has), its paths of one and two vertices, and everything. So the guess can be widened at
 * most five times: twice for each partition, and once for the edges.
 *
 * This is sound because `holds` depends on its argument alone. If it returned true after reading
 * only the guessed part, then on any other pair of the same classes it would read the same values,
 * take the same branches and return true again. For the same reason, a call that did not read the
 * edges answers for every graph with as many vertices, so such results are kept from graph to
 * graph.
 *
 * Only a result of true is taken from a call through proxies. Any other result is confirmed by a
 * call on the real objects, so a counterexample never depends on the proxies. Each graph starts
 * again from the narrowest guess, and the kept results only save calls, so the earlier graphs never
 * change the result on a graph.
 */
import { recordProgress } from '../../properties/heartbeat';
import type { Graph } from '../../src/graph/graph';
import type { Partition } from '../../src/graph/partition';
import type { Conjecture, ConjectureCase } from './conjecture';
import { frozenPartition } from './frozen';
import { PartitionClasses } from './partition-classes';
import { DETAIL, trackedGraph, trackedPartition, type Detail } from './read-tracking';
import { callUserFunction, type ReturnKind } from './user-function';

/** A frozen graph, with the outputs and the optima that are to be paired. */
interface GraphPairs {
  readonly graph: Graph;
  readonly outputs: readonly Partition[];
  readonly optima: readonly Partition[];
}

/** A case in which a conjecture is false. */
export interface FailingCase extends ConjectureCase {
  /** The string that `holds` returned, if it returned one. */
  readonly reason?: string;
}

/** The result of the search on one graph. */
export interface PairsResult {
  /** How many pairs the calls decided. It is meaningful only if there is no counterexample. */
  readonly pairsDecided: number;
  /** Whether `holds` read so much that each pair needed a call of its own. */
  readonly readsEverything?: boolean;
  readonly counterexample?: FailingCase;
}

/** A guess at how much `holds` reads. */
interface Guess {
  readonly edges: boolean;
  readonly output: Detail;
  readonly optimum: Detail;
}

const NARROWEST: Guess = { edges: false, output: DETAIL.sizes, optimum: DETAIL.sizes };
const WIDEST: Guess = { edges: true, output: DETAIL.everything, optimum: DETAIL.everything };

const BOOLEAN_OR_REASON: ReturnKind<boolean | string> = {
  description: 'true, false or a string',
  accepts: (value) => typeof value === 'boolean' || typeof value === 'string',
};

/** To bound memory, the results kept from earlier graphs are dropped at this many classes. */
const MAX_CLASSES = 200_000;

export class PairSearch {
  /** The order of the graphs to which the three fields below apply. */
  private order = 0;
  private outputClasses = new PartitionClasses();
  private optimumClasses = new PartitionClasses();
  /** For each guess without the edges, the pairs of classes on which `holds` returned true. */
  private accepted = new Map<string, PairSet>();

  constructor(readonly conjecture: Conjecture) {}

  /**
   * Searches one graph. If `holds` reads everything, then no call can be skipped, and it is called
   * on about `maxCalls` pairs, which include each output and each optimum at least once.
   *
   * @throws UserFunctionError if `holds` throws or returns a value of the wrong type.
   */
  search(pairs: GraphPairs, maxCalls = Infinity): PairsResult {
    const { graph, outputs, optima } = pairs;
    if (outputs.length === 1 && optima.length === 1) {
      const [output, optimum] = [outputs[0], optima[0]].map(frozenPartition);
      return { pairsDecided: 1, counterexample: this.refutation({ graph, output, optimum }) };
    }
    this.prepareFor(graph.order);
    let result: Guess | PairsResult = NARROWEST;
    // Only a `Guess` has the field `edges`, so this repeats until there is a result.
    while ('edges' in result) result = this.searchUnder(result, pairs, maxCalls);
    return result;
  }

  /** Drops the results from earlier graphs if their order differs, or if there are too many. */
  private prepareFor(order: number): void {
    const isFull = this.outputClasses.size + this.optimumClasses.size > MAX_CLASSES;
    if (order === this.order && !isFull) return;
    this.order = order;
    this.outputClasses = new PartitionClasses();
    this.optimumClasses = new PartitionClasses();
    this.accepted = new Map();
  }

  /** Step 2 of the method. It returns a wider guess as soon as a call reads beyond `guess`. */
  private searchUnder(guess: Guess, pairs: GraphPairs, maxCalls: number): Guess | PairsResult {
    const outputClasses = this.outputClasses.among(pairs.outputs, guess.output);
    const optimumClasses = this.optimumClasses.among(pairs.optima, guess.optimum);
    const isWidest = guess.edges && Math.min(guess.output, guess.optimum) === DETAIL.everything;
    // Each class of outputs is paired with `perOutput` classes of optima. Normally these are all.
    let perOutput = optimumClasses.length;
    let pairsDecided = pairs.outputs.length * pairs.optima.length;
    if (isWidest) {
      // The calls are shared equally among the outputs, and must be enough to use every optimum.
      const calls = Math.max(maxCalls, optimumClasses.length);
      perOutput = Math.min(perOutput, Math.ceil(calls / outputClasses.length));
      pairsDecided = pairs.outputs.length * perOutput;
    }
    const accepted = this.acceptedUnder(guess);

    // The proxies widen `needed` whenever `holds` reads more than the guess.
    let needed = guess;
    const onRead = (part: 'output' | 'optimum') => (detail: Detail) => {
      if (detail > needed[part]) needed = { ...needed, [part]: detail };
    };
    const onEdgesRead = (): void => void (needed = { ...needed, edges: true });
    const graph = guess.edges ? pairs.graph : trackedGraph(pairs.graph, onEdgesRead);
    // Proxies are slow to make, so each is made once, and only if a call needs it.
    const trackedOptima = new Array<Partition>(optimumClasses.length);

    for (const [i, { id, example }] of outputClasses.entries()) {
      let output: Partition | undefined;
      // `j` goes round the classes of optima, from where the previous output left off.
      let j = (i * perOutput) % optimumClasses.length;
      for (let step = 0; step < perOutput; step++, j++) {
        if (j === optimumClasses.length) j = 0;
        const other = optimumClasses[j];
        if (accepted?.has(id, other.id)) continue;
        output ??= trackedPartition(example, guess.output, onRead('output'));
        trackedOptima[j] ??= trackedPartition(other.example, guess.optimum, onRead('optimum'));
        // At the widest guess the two proxies above are not used, and every pair is tested on the
        // real objects. At any other guess, the real objects only confirm a failure on the proxies.
        if (isWidest || !this.holdsOnProxies({ graph, output, optimum: trackedOptima[j] })) {
          const real = { graph: pairs.graph, output: example, optimum: other.example };
          const counterexample = this.refutation(real);
          if (counterexample !== undefined) return { pairsDecided, counterexample };
          // `holds` failed on the proxies but is true on the real objects, so proxies cannot be
          // used with it.
          if (!isWidest) return WIDEST;
        }
        // If the call read beyond the guess, its result does not apply to the whole classes.
        if (needed !== guess) return needed;
        accepted?.add(id, other.id);
      }
    }
    return { pairsDecided, readsEverything: isWidest };
  }

  /** The pairs of classes that are known to hold. None are kept if the guess includes the edges. */
  private acceptedUnder({ edges, output, optimum }: Guess): PairSet | undefined {
    if (edges) return undefined;
    const key = `${output} ${optimum}`;
    if (!this.accepted.has(key)) this.accepted.set(key, new PairSet());
    return this.accepted.get(key);
  }

  /**
   * An exception gives false and is not reported, because a correct function may throw on a proxy,
   * as `structuredClone` does.
   */
  private holdsOnProxies(proxies: ConjectureCase): boolean {
    try {
      return this.refutation(proxies) === undefined;
    } catch {
      return false;
    }
  }

  /** Calls `holds`, and returns the case as a counterexample unless the result is true. */
  private refutation({ graph, output, optimum }: ConjectureCase): FailingCase | undefined {
    recordProgress(); // This tells the main thread that the work is not stuck.
    const call = (): unknown => this.conjecture.holds({ graph, output, optimum });
    const result = callUserFunction('holds', BOOLEAN_OR_REASON, call);
    return result === true ? undefined : { graph, output, optimum, reason: result || undefined };
  }
}

/**
 * A `PairSet` does not store ids of this value or more. That limits it to 32 MB, and a pair that is
 * not stored only costs another call of `holds`.
 */
const ID_LIMIT = 2 ** 14;

/**
 * A set of pairs of class ids, stored as a matrix with one bit for each pair. The pair (a, b) is
 * bit b mod 32 of word `b >> 5` in row a. JavaScript computes `1 << b` with b mod 32.
 */
class PairSet {
  private readonly rows: (Int32Array | undefined)[] = [];

  has(a: number, b: number): boolean {
    const row = this.rows[a];
    return row !== undefined && b < ID_LIMIT && (row[b >> 5] & (1 << b)) !== 0;
  }

  add(a: number, b: number): void {
    if (a >= ID_LIMIT || b >= ID_LIMIT) return;
    (this.rows[a] ??= new Int32Array(ID_LIMIT >> 5))[b >> 5] |= 1 << b;
  }
}
