import { defect } from '../../src/certificates/defect';
import { Graph } from '../../src/graph/graph';
import { witnessOf, type Witness } from '../drivers/witness';
import { ARITHMETIC_PROOFS } from './arithmetic';
import type { Counterexample, Proof } from './proof';
import { fig3Proof } from './three-two-paths';
import { TOKEN_PROOFS } from './token-proofs';

/** Every proof, in the order of the paper. */
export const PROOFS: readonly Proof[] = [fig3Proof, ...TOKEN_PROOFS, ...ARITHMETIC_PROOFS];

/** A proof as a report gives it. */
export interface ProofResult {
  readonly claim: string;
  readonly label: string;
  readonly method: string;
  readonly leftToReader: string;
  readonly cases: number;
  readonly holds: boolean;
  /** The case that fails, if one does. */
  readonly witness?: Witness;
  /** Each hypothesis, with the case that fails without it. */
  readonly hypotheses: readonly { name: string; needed: boolean; witness?: Witness }[];
}

/** An analysis that skips a case proves nothing, and one that invents a case is not understood. */
function miscount(cases: number, due: number): Counterexample | undefined {
  if (cases === due) return undefined;
  return { defect: defect(`the proof is at fault: it went through ${cases} cases of ${due}`) };
}

/** Runs a proof, and runs it again without each of its hypotheses. */
export function runProof(proof: Proof): ProofResult {
  const { claim, label, method, leftToReader, hypotheses, analyse } = proof;
  const replay = `tripath verify --tier proofs --claim ${claim}`;
  const written = (found?: Counterexample): Witness | undefined =>
    found && witnessOf(found.graph ?? new Graph([]), found.defect, replay, found);
  const { cases, counterexample = miscount(cases, proof.casesDue()) } = analyse();
  return {
    claim,
    label,
    method,
    leftToReader,
    cases,
    holds: counterexample === undefined,
    witness: written(counterexample),
    hypotheses: hypotheses.map((name) => {
      const witness = written(analyse(name).counterexample);
      return { name, needed: witness !== undefined, witness };
    }),
  };
}
