(** The checker of recorded runs, ReplayChecker.v, is sound. This file treats Steps 3 and 4, and
    then whole runs. ReplayMatchings.v treats Steps 1 and 2.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Algorithm A is Steps 1 to 3 of the paper's algorithm. Step 1 finds a maximum matching M.
    Step 2 attaches exposed (unmatched) vertices to its edges by a second matching M1, whose members
    are written as 3-paths. Step 3 saves a singleton: it removes it by swapping edges along an
    alternating path that ends at a 2-path. A merge, in Step 4, turns three 2-paths into two
    3-paths. [has Q p] means that Q has the path p in either direction. *)
From Coq Require Import Bool Lia.
From Tripath Require Import Basics ReplayChecker ReplayStatements ReplayBasics ReplayMatchings.

(** * Step 3 *)

(** The paths that the checker computes along a recorded path are those of an iteration of Step
    3. *)
Lemma swap_along_sound G Q : ∀ onwards t old new,
  swap_along G Q t onwards = Some (old, new) → saves G t old new.
Proof.
  induction onwards as [onwards IH] using (induction_ltof1 _ (@length vertex)).
  intros t old new. destruct onwards as [|w [|u further]]; simpl; [easy| |].
  - destruct (is_adjacent G t w) eqn:Htw; [|easy].
    intros [= <- <-]. now apply at_two_path, is_adjacent_iff.
  - destruct (is_adjacent G t w) eqn:Htw; [|easy].
    destruct (swap_along G Q u further) as [[old' new']|] eqn:Hfurther; [|easy].
    intros [= <- <-]. apply through_three_path; [now apply is_adjacent_iff|].
    apply (IH further); [unfold ltof; simpl; lia|exact Hfurther].
Qed.

(** A recorded move that passes the test is an iteration of Step 3. *)
Lemma is_saving_sound G Q m : is_saving G Q m = true → step_3 G Q (leaves m).
Proof.
  unfold is_saving. destruct (along m) as [|v0 onwards]; [easy|].
  destruct (swap_along G Q v0 onwards) as [[old new]|] eqn:Hswap; [|easy].
  intros Hreplace. exists v0, old, new. eauto using swap_along_sound, is_replacement_sound.
Qed.

(** No vertex of a closed set can be saved. *)
Lemma closed_set_traps G Q T t old new : is_closed G Q T = true →
  saves G t old new → incl old (either_way Q) → ¬ t ∈ T.
Proof.
  unfold is_closed. rewrite forallb_forall. intros Hclosed.
  assert (Hnear : ∀ t w, t ∈ T → adjacent G t w → member w (flat_map (neighbours G) T) = true).
  { intros s w Hs [Hw _]%adjacent_neighbours. apply member_iff, in_flat_map. eauto. }
  induction 1 as [t x y Htx|t u w v old new Htw _ IH];
    intros [Hfirst%Hclosed Hlater]%incl_cons_inv Ht.
  - now rewrite (Hnear t x) in Hfirst.
  - rewrite (Hnear t w) in Hfirst by assumption. now apply IH, member_iff.
Qed.

(** A closed set contains every singleton, so Step 3 has no iteration left. *)
Lemma is_closed_sound G Q T : is_closed G Q T = true → ¬ ∃ R, step_3 G Q R.
Proof.
  intros Hclosed (R & v0 & old & new & Hsaves & Hreplace).
  destruct (incl_cons_inv (λ p, replaced_paths _ _ _ _ p Hreplace)) as [Hsingleton Hold].
  apply (closed_set_traps G Q T v0 old new Hclosed Hsaves Hold).
  apply member_iff. exact (proj1 (forallb_forall _ _) Hclosed [v0] Hsingleton).
Qed.

(** * Step 4 *)

(** A recorded move that passes the test is a merge. *)
Lemma is_merge_sound G Q m : is_merge G Q m = true → step_4 G Q (leaves m).
Proof.
  unfold is_merge. destruct (along m) as [|a [|b [|c [|d [|e [|f [|]]]]]]]; try easy.
  intros [[Hbc%is_adjacent_iff Hde%is_adjacent_iff]%andb_prop Hreplace]%andb_prop.
  exists a, b, c, d, e, f. auto using is_replacement_sound.
Qed.

(** A merge needs three 2-paths of Q on six different vertices. *)
Lemma merge_needs G Q R : NoDup (concat Q) → step_4 G Q R → ∃ a b c d e f,
  adjacent G b c ∧ adjacent G d e ∧ NoDup [a; b; c; d; e; f] ∧
  has Q [a; b] ∧ has Q [c; d] ∧ has Q [e; f].
Proof.
  intros Hdisjoint (a & b & c & d & e & f & Hbc & Hde & Hreplace).
  exists a, b, c, d, e, f. do 2 (split; [assumption|]). split.
  - destruct Hreplace as (rest & HQ%concat_same & _).
    rewrite HQ, concat_app in Hdisjoint. now apply NoDup_app_iff in Hdisjoint.
  - repeat split; apply either_way_iff, (replaced_paths _ _ _ _ _ Hreplace); simpl; auto.
Qed.

(** A partition that passes the test has no merge left. *)
Lemma has_no_merge_sound G Q : has_no_merge G Q = true → ¬ ∃ R, step_4 G Q R.
Proof.
  intros [Hdisjoint%distinct_iff Hnone]%andb_prop [R Hmerge].
  destruct (merge_needs G Q R Hdisjoint Hmerge)
    as (a & b & c & d & e & f & Hbc & Hde & Hsix%distinct_iff & Hfirst & Hmiddle & Hthird).
  apply has_turn_2 in Hfirst. apply either_way_iff in Hfirst, Hmiddle, Hthird.
  rewrite forallb_forall in Hnone. specialize (Hnone [c; d] Hmiddle). cbv iota in Hnone.
  rewrite forallb_forall in Hnone.
  enough (negb (distinct [a; b; c; d; e; f]) = true) by now rewrite Hsix in *.
  apply adjacent_neighbours in Hbc, Hde.
  apply (Hnone ([b; a], [e; f])), in_prod; apply filter_In; now rewrite member_iff.
Qed.

Lemma merges_keep_vertices G moves : ∀ Q,
  exhausts_by (step_4 G) Q moves → length (concat (after Q moves)) = length (concat Q).
Proof.
  induction moves as [|m later IH]; simpl; [easy|].
  intros Q [(a & b & c & d & e & f & _ & _ & rest & HQ & HR) ->%IH].
  now rewrite (concat_same _ _ HQ), (concat_same _ _ HR).
Qed.

(** * Whole runs *)

(** If each recorded move is a step, and no step is left after the last, then the moves exhaust the
    step. *)
Lemma each_move_sound is_step (step : list path → list path → Prop) moves :
  (∀ Q m, is_step Q m = true → step Q (leaves m)) → ∀ Q,
  each_move is_step Q moves = true → (¬ ∃ R, step (after Q moves) R) → exhausts_by step Q moves.
Proof.
  intros Hsound. induction moves as [|m later IH]; simpl; [easy|].
  intros Q [Hfirst Hlater]%andb_prop Hend. auto.
Qed.

Lemma exhausts_by_exhausts step moves : ∀ Q,
  exhausts_by step Q moves → exhausts step Q (after Q moves).
Proof.
  induction moves as [|m later IH]; simpl; intros Q.
  - split; [apply no_step|assumption].
  - intros [Hfirst [Hlater Hend]%IH]. split; [eapply one_more|]; eassumption.
Qed.

(** If no step is rejected, then the run is legal. *)
Lemma accepted_steps G r c : rejected_step G r c = 0 → legal G r.
Proof.
  unfold rejected_step.
  destruct (passes_step_1 G r c) eqn:H1; [apply step_1_sound in H1|easy].
  destruct (passes_step_2 G r c) eqn:H2; [apply step_2_sound in H2 as [H2 Hstart]|easy].
  destruct (passes_step_3 G r c) eqn:H3; [apply andb_prop in H3 as [Hsavings Hclosed]|easy].
  destruct (passes_step_4 G r) eqn:H4; [apply andb_prop in H4 as [Hmerges Hnone]|easy].
  intros _. do 3 (split; [assumption|]). split.
  - exact (each_move_sound _ _ _ (is_saving_sound G) _ Hsavings (is_closed_sound _ _ _ Hclosed)).
  - exact (each_move_sound _ _ _ (is_merge_sound G) _ Hmerges (has_no_merge_sound _ _ Hnone)).
Qed.

(** A recorded run that the checker accepts follows the definition of APPROX. *)
Theorem accepted_run_is_legal : accepted_run_is_legal_statement.
Proof.
  intros G r c Hlegal%accepted_steps. split; [exact Hlegal|].
  destruct Hlegal as (H1 & H2 & Hstart & H3%exhausts_by_exhausts & H4%exhausts_by_exhausts).
  assert (HA : algorithm_A G (output_of_A r)).
  { exists (starting r). split; [|exact H3]. now exists (chosen_M r), (chosen_M1 r). }
  split; [exact HA|]. now exists (output_of_A r).
Qed.

(** A recorded run against which the checker upholds an objection does not follow it. *)
Theorem refuted_run_is_illegal : refuted_run_is_illegal_statement.
Proof.
  intros G r o Hupheld ([_ H1] & [_ H2] & _ & H3 & H4).
  destruct o as [N|N|m|m|]; cbn [upholds] in Hupheld.
  - apply andb_prop in Hupheld as [HN%is_matching_sound%H1 Hlarger%Nat.ltb_lt]. lia.
  - apply andb_prop in Hupheld as [HN%is_second_matching_sound%H2 Hlarger%Nat.ltb_lt]. lia.
  - apply (exhausts_by_exhausts _ _ _ H3). eauto using is_saving_sound.
  - apply (exhausts_by_exhausts _ _ _ H4). eauto using is_merge_sound.
  - apply negb_true_iff, Nat.eqb_neq in Hupheld. exact (Hupheld (merges_keep_vertices _ _ _ H4)).
Qed.
