/**
 * The default settings of the gate (`tripath verify`, which checks all the mathematical claims),
 * and the flags that replace its default sweep. A sweep checks every graph of a class. These have a
 * file of their own so that the command line can print them in its help without loading the claims.
 */
import type { GraphClass } from '../../exhaustive/graph-enum';
import { InputError } from '../../src/input-error';

/**
 * A tier is a part of the gate that can be run alone. These four run by default, and need only
 * Node. They mainly check, in this order: every small graph, random graphs, proofs by cases, and
 * deliberate errors that must be caught.
 */
export const DEFAULT_TIERS = ['exhaustive', 'properties', 'proofs', 'controls'] as const;

/** All tiers. The formal tier checks the proofs with Coq. */
export const TIERS = [...DEFAULT_TIERS, 'formal'] as const;

export type Tier = (typeof TIERS)[number];

/** What a sweep examines: every graph of one class whose number of vertices is in a range. */
export interface SweepRange {
  readonly class: GraphClass;
  readonly minOrder: number;
  readonly maxOrder: number;
  readonly maxDegree?: number;
}

/**
 * The largest number of vertices in a default sweep. The claims are about an algorithm that
 * partitions a graph into at most 13/9 times the fewest possible short paths. It finds the fewest
 * on every graph of up to 8 vertices, so those graphs cannot test that ratio. Trees are therefore
 * swept as well, up to 15 vertices, where the ratio first exceeds 4/3.
 */
export const DEFAULT_ORDER: Readonly<Record<GraphClass, number>> = {
  all: 8,
  connected: 8,
  trees: 15,
};

export const DEFAULT_SWEEPS: readonly SweepRange[] = [
  { class: 'all', minOrder: 1, maxOrder: DEFAULT_ORDER.all },
  { class: 'trees', minOrder: 1, maxOrder: DEFAULT_ORDER.trees },
];

/** The sweeps of a run: the one that its settings choose, or else the default ones. */
export function sweepsOf({ sweep }: { readonly sweep?: SweepRange }): readonly SweepRange[] {
  return sweep ? [sweep] : DEFAULT_SWEEPS;
}

/** The values of `--class`, `--min-n`, `--max-n` and `--max-degree`, which choose a sweep. */
export interface SweepFlags {
  readonly class?: GraphClass;
  readonly minN?: number;
  readonly maxN?: number;
  readonly maxDegree?: number;
}

/** The sweep that these flags ask for, if any is given. */
export function sweepFrom(flags: SweepFlags): SweepRange | undefined {
  const { class: given, minN, maxN, maxDegree } = flags;
  if ([given, minN, maxN, maxDegree].every((flag) => flag === undefined)) return undefined;
  const [graphClass, minOrder] = [given ?? 'all', minN ?? 1];
  const maxOrder = maxN ?? Math.max(minOrder, DEFAULT_ORDER[graphClass]);
  if (minOrder > maxOrder) throw new InputError(`--min-n ${minOrder} is above --max-n ${maxOrder}`);
  return { class: graphClass, minOrder, maxOrder, maxDegree };
}

/** How many graphs are drawn from each generator of random graphs. */
export const DEFAULT_SAMPLES = 150;

/** The seed is fixed, so that two runs, or the parts of one run, make the same random choices. */
export const DEFAULT_SEED = 1;
