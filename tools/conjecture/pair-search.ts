/**
 * Sets each output of a graph against each optimum, with as few calls of `holds` as is sound.
 *
 * The graphs of 8 vertices have over 250 million such pairs. But a function that reads only
 * part of its argument answers alike wherever that part is alike. So `holds` is called on spies,
 * with one pair for all that agree in what it has read so far on this graph. When it reads more, the
 * search of the graph starts again. And if it has not read the edges, its answer stands for every
 * graph of that order.
 */
import { beat } from '../../properties/heartbeat';
import type { Graph } from '../../src/graph/graph';
import type { Partition } from '../../src/graph/partition';
import { ask } from './ask';
import type { Conjecture, ConjectureCase } from './conjecture';
import { frozenPartition } from './frozen';
import { PairSet } from './pair-set';
import { PartitionKinds } from './partition-kinds';
import { DEPTH, spyOnGraph, spyOnPartition, type Depth } from './spies';

/** What the search of one graph came to. */
export interface PairsOutcome {
  /** How many pairs it answers for. */
  readonly covered: number;
  /** Whether `holds` read so much that each took a call. */
  readonly readsEverything?: boolean;
  readonly counterexample?: ConjectureCase;
}

/** A frozen graph, with outputs and optima of it. */
interface Field {
  readonly graph: Graph;
  readonly outputs: readonly Partition[];
  readonly optima: readonly Partition[];
}

/** How much `holds` has read on one graph. */
interface PartsRead {
  readonly edges: boolean;
  readonly output: Depth;
  readonly optimum: Depth;
}

const LEAST: PartsRead = { edges: false, output: DEPTH.sizes, optimum: DEPTH.sizes };
const MOST: PartsRead = { edges: true, output: DEPTH.everything, optimum: DEPTH.everything };

/** What was learnt on one order is dropped once it has this many partitions. */
const MOST_REMEMBERED = 200_000;

/** What it remembers from graph to graph saves calls, and changes no outcome. */
export class PairSearch {
  private order = 0;
  private outputKinds = new PartitionKinds();
  private optimumKinds = new PartitionKinds();
  /** For each reading without the edges, the kinds on which `holds` was true and read no more. */
  private accepted = new Map<string, PairSet>();

  constructor(readonly conjecture: Conjecture) {}

  /**
   * If `holds` reads everything, nothing can be saved. It then gets about `mostCalls` of the pairs,
   * among which each output and each optimum occurs. Throws a `Misbehaviour`.
   */
  search(field: Field, mostCalls = Infinity): PairsOutcome {
    const { graph, outputs, optima } = field;
    if (outputs.length === 1 && optima.length === 1) {
      const [output, optimum] = [outputs[0], optima[0]].map(frozenPartition);
      const only = { graph, output, optimum };
      return { covered: 1, counterexample: this.holds(only) ? undefined : only };
    }
    this.prepareFor(graph.order);
    let result: PartsRead | PairsOutcome = LEAST;
    while ('edges' in result) result = this.pass(field, result, mostCalls);
    return result;
  }

  private prepareFor(order: number): void {
    const isFull = this.outputKinds.size + this.optimumKinds.size > MOST_REMEMBERED;
    if (order === this.order && !isFull) return;
    this.order = order;
    this.outputKinds = new PartitionKinds();
    this.optimumKinds = new PartitionKinds();
    this.accepted = new Map();
  }

  /** Goes through the pairs that differ under a reading, unless a deeper one turns out to be needed. */
  private pass(field: Field, reading: PartsRead, mostCalls: number): PartsRead | PairsOutcome {
    const outputs = this.outputKinds.among(field.outputs, reading.output);
    const optima = this.optimumKinds.among(field.optima, reading.optimum);
    const isMost = reading.edges && Math.min(reading.output, reading.optimum) === DEPTH.everything;
    const share = Math.ceil(
      Math.max(isMost ? mostCalls : Infinity, optima.length) / outputs.length,
    );
    const each = Math.min(share, optima.length);
    const covered = field.outputs.length * (isMost ? each : field.optima.length);
    const accepted = this.acceptedUnder(reading);

    let needed = reading;
    const deepen = (part: 'output' | 'optimum') => (depth: Depth) => {
      if (depth > needed[part]) needed = { ...needed, [part]: depth };
    };
    const onEdges = (): void => void (needed = needed.edges ? needed : { ...needed, edges: true });
    const graph = reading.edges ? field.graph : spyOnGraph(field.graph, onEdges);
    const optimumSpies = new Array<Partition | undefined>(optima.length);

    for (const [i, { id, example }] of outputs.entries()) {
      let output: Partition | undefined;
      for (let step = 0, j = (i * each) % optima.length; step < each; step++, j++) {
        if (j === optima.length) j = 0;
        const other = optima[j];
        if (accepted?.has(id, other.id)) continue;
        output ??= spyOnPartition(example, reading.output, deepen('output'));
        const optimum = (optimumSpies[j] ??= spyOnPartition(
          other.example,
          reading.optimum,
          deepen('optimum'),
        ));
        if (isMost || !this.seemsToHold({ graph, output, optimum })) {
          const plain = { graph: field.graph, output: example, optimum: other.example };
          if (!this.holds(plain)) return { covered, counterexample: plain };
          if (!isMost) return MOST;
        }
        if (needed !== reading) return needed;
        accepted?.add(id, other.id);
      }
    }
    return { covered, readsEverything: isMost };
  }

  private acceptedUnder({ edges, output, optimum }: PartsRead): PairSet | undefined {
    if (edges) return undefined;
    const key = `${output} ${optimum}`;
    return this.accepted.get(key) ?? this.accepted.set(key, new PairSet()).get(key);
  }

  /** A spy is not quite the real thing (it cannot be cloned), so only `true` is taken from one. */
  private seemsToHold(spies: ConjectureCase): boolean {
    try {
      return this.holds(spies);
    } catch {
      return false;
    }
  }

  private holds({ graph, output, optimum }: ConjectureCase): boolean {
    beat();
    return ask('holds', () => this.conjecture.holds({ graph, output, optimum }));
  }
}
