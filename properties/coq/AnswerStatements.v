(** What follows when the checks of AnswerChecker.v return true on a user's data. No proofs. *)
From Coq Require Import NArith.
From Tripath Require Export AnswerChecker.

Definition answer_checker_is_sound_statement := ∀ n pairs paths,
  let G := numbered_graph n pairs in
  let Q := numbered_paths paths in
  let neighbours := neighbours_in pairs in
  (check_partition n neighbours paths = true → is_partition G Q) ∧
  (∀ barrier, check_barrier n neighbours paths barrier = true →
     ∀ P, is_partition G P → count 1 Q ≤ count 1 P) ∧
  (is_partition G Q → check_no_merge neighbours paths = true → ¬ ∃ R, step_4 G Q R) ∧
  (∀ parts d y bound, check_bound n neighbours parts d y bound = true →
     ∀ P, is_partition G P → N.to_nat bound ≤ length P).
