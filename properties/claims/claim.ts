/**
 * This folder holds the *claims*: the statements of the paper, and some of our own, one in each
 * file. A claim is data. It has the statement, the reason why it is true, and checks that are short
 * enough to compare with the statement. Every driver, report and page of the documentation reads it
 * from there.
 *
 * Two things must stay true. A check judges against exhaustive search or a checked certificate,
 * never against the unchecked result of the solver. And it answers `holds` only if the premise was
 * met and the conclusion was tested; otherwise it answers `vacuous` or says why it is undecided.
 */
import type { Defect } from '../../src/certificates/defect';
import type { Graph } from '../../src/graph/graph';
import type { Moment, Moments } from '../legal-runs/moments';
import type { Facts } from './facts';
import type { Parts } from './parts';

/**
 * What one check finds. `vacuous` means that the premise was not met, and never counts as a pass.
 */
export type Verdict = 'holds' | 'vacuous' | Undecided | Defect;

/** The check lacks something that it needs, such as the optimum of a large graph. */
export interface Undecided {
  readonly undecided: string;
}

/** A check calls this to record that its subject falls under one of the claim's `cases`. */
export type Meet = (caseName: string) => void;

/** The check of a claim at one moment of a run, such as the end of Step 1. See `moments.ts`. */
export type MomentCheck<M extends Moment> = (
  subject: Moments[M],
  facts: Facts,
  meet: Meet,
) => Verdict;

/** A check that brings its own graphs. */
export interface Demonstration {
  /** `instance` for a statement about one graph; `counted` for a running time. */
  readonly evidence: 'instance' | 'counted';
  readonly run: (parts?: Parts) => Demonstrated;
}

/** What a demonstration found. */
export interface Demonstrated {
  /** How many runs or outputs it looked at. */
  readonly cases: number;
  /** What it measured, a line each. */
  readonly figures: readonly string[];
  readonly refutation?: { readonly graph: Graph; readonly defect: Defect };
}

/** A statement of the paper, or one of our own, with the code that checks it. */
export interface Claim {
  readonly id: string;
  /** Its place in the paper. */
  readonly where: string;
  readonly statement: string;
  /** Why it is true, in a few lines. */
  readonly why: string;
  /** The ids of the claims on which that argument rests. */
  readonly uses: readonly string[];
  /** Situations that the checks must meet, each with the count that the full gate demands. */
  readonly cases?: Readonly<Record<string, number>>;
  /** The checks that run on every graph that a driver supplies. */
  readonly checks?: { readonly [M in Moment]?: MomentCheck<M> };
  readonly demonstration?: Demonstration;
}
