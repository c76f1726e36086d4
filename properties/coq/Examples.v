(** A lemma whose premise can never hold would say nothing. This file meets the premises of the
    lemmas on one small graph. Runs.v shows that runs and optima exist, and the statements about
    searches and passes include their existence.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Step 1 finds a maximum matching M. Step 2 attaches exposed (unmatched) vertices to its
    edges by a second matching M1, whose members are written as 3-paths. *)
From Tripath Require Import MaximumMatchings.

(** A centre 0 with the leaves 1, 2 and 3. Steps 1 and 2 build 2–0–1 and leave 3 alone. *)
Definition claw : graph :=
  {| vertices := seq 0 4; edges := [(0, 1); (0, 2); (0, 3)]; vertices_distinct := seq_NoDup 4 0 |}.

Ltac no_repeats := repeat constructor; simpl; lia.
Ltac by_listing := unfold adjacent, incl; simpl; intuition congruence.

(** The only neighbour of a leaf is the centre. *)
Lemma leaf_sees_centre u v : adjacent claw u v → u ≠ 0 → v = 0.
Proof. intros (_ & _ & _ & H). revert H. by_listing. Qed.

Example claw_matching : matching claw [[0; 1]].
Proof. split; [no_repeats|]. intros e [<-|[]]. exists 0, 1. by_listing. Qed.

Example claw_tutte_berge : tutte_berge claw [0] [[1]; [2]; [3]].
Proof.
  split; [no_repeats|]. split; [easy|].
  intros C [<-|[<-|[<-|[]]]]; (split; [now exists 0|]).
  all: intros u v [<-|[]] ->%leaf_sees_centre; simpl; auto.
Qed.

Example claw_second_matching : second_matching claw [[0; 1]] [[2; 0; 1]].
Proof. split; [no_repeats|]. intros p [<-|[]]. exists 2, 0, 1. by_listing. Qed.

Example claw_failed_search : failed_search claw [[0; 1]] [[2; 0; 1]] [2; 3].
Proof.
  split; [easy|]. intros x y Hx ->%leaf_sees_centre; [|simpl in Hx; lia].
  exists 2, [0; 1]. simpl. auto.
Qed.

Example claw_pairs : matching_of_G' claw [[0; 1]] [(2, [0; 1])].
Proof.
  do 2 (split; [no_repeats|]). intros x e [[= <- <-]|[]].
  do 2 (split; [now left|]). exists 0. by_listing.
Qed.

Example claw_separate_parts : separate_parts claw [[0; 1; 2; 3]].
Proof. split; [easy|]. intros C u v [<-|[]] _. apply (adjacent_vertex claw). Qed.

Example claw_singleton_barrier : singleton_barrier claw [0] [1; 2; 3].
Proof.
  do 2 (split; [no_repeats|]). split; [by_listing|].
  intros t x Ht ->%leaf_sees_centre; simpl in *; lia.
Qed.

(** The two certificates show that this start is legal. It has a singleton with a neighbour, and
    an alternating path reaches an end of its 3-path. *)
Example claw_in_step_3 : let Q := [[2; 0; 1]; [3]] in in_step_3 claw Q ∧ reached claw Q 2.
Proof.
  destruct (matching_maximum claw [[0; 1]]) as (Hfirst & Hsecond & _). split.
  - eexists. split; [|constructor]. exists [[0; 1]], [[2; 0; 1]]. split; [|split; [|easy]].
    + now apply (Hfirst _ _ claw_matching claw_tutte_berge).
    + exact (Hsecond _ _ claw_matching claw_second_matching claw_failed_search).
  - apply (past_midpoint _ _ 3 2 0 1); [apply from_singleton; left|..|left]; by_listing.
Qed.
