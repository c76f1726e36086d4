import type { GraphClass } from '../../exhaustive/graph-enum';

/** The parts of the default gate, which need only Node. */
export const DEFAULT_TIERS = ['exhaustive', 'properties', 'proofs', 'controls'] as const;

/** Those, and the proofs in Coq. */
export const TIERS = [...DEFAULT_TIERS, 'formal'] as const;

export type Tier = (typeof TIERS)[number];

/** The graphs of one class over a range of orders. */
export interface SweepRange {
  readonly class: GraphClass;
  readonly minOrder: number;
  readonly maxOrder: number;
  readonly maxDegree?: number;
}

/** APPROX is optimal on every graph of up to 8 vertices; on trees it first passes 4/3 at 15. */
export const DEFAULT_ORDER: Readonly<Record<GraphClass, number>> = {
  all: 8,
  connected: 8,
  trees: 15,
};

export const DEFAULT_SWEEPS: readonly SweepRange[] = [
  { class: 'all', minOrder: 1, maxOrder: DEFAULT_ORDER.all },
  { class: 'trees', minOrder: 1, maxOrder: DEFAULT_ORDER.trees },
];

export const DEFAULT_SAMPLES = 150;

/** Fixed, so that two runs, or the shards of one, agree unless told otherwise. */
export const DEFAULT_SEED = 1;
