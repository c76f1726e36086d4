/**
 * This folder proves some claims (statements of the paper) for graphs of every size by going
 * through finitely many cases, with no need for a proof assistant. This file lists those proofs and
 * runs them for `tripath verify --tier proofs`.
 *
 * Two checks keep such a proof from passing by mistake. It must go through exactly as many cases as
 * a separate count expects. And it is run again without each of its hypotheses, which must then
 * give a counterexample. Why the cases cover every graph is argued in words, and the report leaves
 * that argument to the reader.
 */
import { defect } from '../../src/certificates/defect';
import { Graph } from '../../src/graph/graph';
import { replayCommand } from '../drivers/replay-command';
import { witnessOf, type Witness } from '../drivers/witness';
import { ARITHMETIC_PROOFS } from './arithmetic';
import type { Counterexample, Proof } from './proof';
import { fig3Proof } from './three-two-paths';
import { TOKEN_PROOFS } from './token-proofs';

/** Every proof, in the order of the paper. */
export const PROOFS: readonly Proof[] = [fig3Proof, ...TOKEN_PROOFS, ...ARITHMETIC_PROOFS];

/**
 * The result of a proof, for the report, with the texts that describe the proof. A *witness*
 * is a failing case, with a command that repeats the failure.
 */
export interface ProofResult extends Pick<Proof, 'claim' | 'label' | 'method' | 'leftToReader'> {
  /** The number of cases that were checked. */
  readonly cases: number;
  readonly holds: boolean;
  /** The case that fails, if one does. */
  readonly witness?: Witness;
  /** Each hypothesis, with the case that fails without it. */
  readonly hypotheses: readonly { name: string; needed: boolean; witness?: Witness }[];
}

/** A failure if the analysis went through more or fewer cases than the expected number, `due`. */
function miscount(cases: number, due: number): Counterexample | undefined {
  if (cases === due) return undefined;
  return { defect: defect(`the proof is at fault: it went through ${cases} cases of ${due}`) };
}

/** Runs a proof, and runs it again without each of its hypotheses. */
export function runProof({ hypotheses, expectedCases, analyse, ...texts }: Proof): ProofResult {
  const replay = replayCommand('verify', { tier: 'proofs', claim: texts.claim });
  // A counterexample in arithmetic has no graph, so its witness gets an empty one. The witness also
  // shows two partitions of the graph into paths, if `found` has them: the algorithm's
  // (`found.paths`) and an optimal one (`found.optimum`).
  const toWitness = (found?: Counterexample): Witness | undefined =>
    found && witnessOf(found.graph ?? new Graph([]), found.defect, replay, found);
  // The proof fails if `analyse` returns a counterexample. If it returns none, `miscount` compares
  // the `cases` that it returned with the expected number, and the proof fails if they differ.
  const { cases, counterexample = miscount(cases, expectedCases()) } = analyse();
  return {
    ...texts,
    cases,
    holds: counterexample === undefined,
    witness: toWitness(counterexample),
    hypotheses: hypotheses.map((dropped) => {
      // The hypothesis is needed if the analysis fails without it.
      const witness = toWitness(analyse(dropped).counterexample);
      return { name: dropped, needed: witness !== undefined, witness };
    }),
  };
}
