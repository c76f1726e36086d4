(** What the answers of ReplayChecker.v, the checker of recorded runs, mean. No proofs. *)
From Tripath Require Import Statements ReplayChecker.

(** Each recorded partition is one step on from the one before, and the last allows no step. *)
Fixpoint exhausts_by (step : list path → list path → Prop) Q moves :=
  match moves with
  | [] => ¬ ∃ R, step Q R
  | m :: later => step Q (leaves m) ∧ exhausts_by step (leaves m) later
  end.

(** Every choice in the recorded run is one that Statements.v allows. *)
Definition legal G r :=
  maximum (matching G) (chosen_M r) ∧
  maximum (second_matching G (chosen_M r)) (chosen_M1 r) ∧
  starting r ≅ start G (chosen_M r) (chosen_M1 r) ∧
  exhausts_by (step_3 G) (starting r) (saving_moves r) ∧
  exhausts_by (step_4 G) (output_of_A r) (merge_moves r).

(** A run that the checker accepts is legal, so the theorems apply to its outputs. *)
Definition accepted_run_is_legal_statement := ∀ G r c, rejected_step G r c = 0 →
  legal G r ∧ algorithm_A G (output_of_A r) ∧ approx G (output r).

(** A legal run may be rejected because its certificate is wrong. But if the checker upholds an
    objection, such as a larger matching or a merge that is left, then the run is illegal. *)
Definition refuted_run_is_illegal_statement := ∀ G r o, upholds G r o = true → ¬ legal G r.
