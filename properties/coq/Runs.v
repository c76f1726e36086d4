(** Every graph has a run and an optimum, and no run is stuck or endless.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Opt is the partition with which Q is compared, usually an optimum. Algorithm A is Steps
    1 to 3 of the paper's algorithm. Step 1 finds a maximum matching M. Step 2 attaches exposed
    (unmatched) vertices to its edges by a second matching M1, whose members are written as 3-paths.
    A merge, in Step 4, turns three 2-paths into two 3-paths. Q ≅ R means the same paths, in any
    order and direction. [has Q p] means that Q has the path p in either direction. *)
From Tripath Require Export Step4 Search.

Lemma short_path_dec G p : decidable (short_path G p).
Proof. shapes p as a b c; simpl; auto using dec_False, dec_member, adjacent_dec, dec_and. Qed.

Lemma optimum_exists G : ∃ Opt, optimum G Opt.
Proof.
  apply (cheapest_packing G (is_partition G) (@length path) (singletons (vertices G))).
  - intros Q. apply dec_and; [apply dec_forall, short_path_dec|].
    generalize (concat Q). intros vs.
    apply (dec_iff _ (NoDup vs ∧ incl vs (vertices G) ∧ incl (vertices G) vs)).
    + split.
      * intros H. split; [rewrite H; apply vertices_distinct|]. split; intros x; now rewrite H.
      * intros (? & ? & ?). apply NoDup_Permutation; auto using vertices_distinct. split; auto.
    + apply dec_and; [apply dec_NoDup|]. apply dec_and; apply dec_forall; auto using dec_member.
  - intros Q HQ. exact (conj (proj1 HQ) (partition_disjoint HQ)).
  - apply singletons_partition.
Qed.

Lemma maximum_matching_exists G : ∃ M, maximum (matching G) M.
Proof.
  apply (largest_packing G).
  - intros M. apply dec_and; [apply dec_NoDup|]. apply dec_forall. intros e.
    shapes e as u v w; try (right; now intros (? & ? & ? & _)).
    apply (dec_iff _ (adjacent G u v)); [|apply adjacent_dec].
    split; [now intros (? & ? & [= <- <-] & ?)|eauto].
  - intros M HM. exact (conj (matching_short G M HM) (proj1 HM)).
  - split; [constructor|easy].
Qed.

Lemma second_matching_exists G M : matching G M → ∃ M1, maximum (second_matching G M) M1.
Proof.
  intros HM. apply (largest_packing G).
  - intros M1. apply dec_and; [apply dec_NoDup|]. apply dec_forall. intros p.
    shapes p as x u v; try (right; now intros (? & ? & ? & ? & _)).
    apply (dec_iff _ (x ∈ exposed G M ∧ has M [u; v] ∧ adjacent G x u)).
    + split; [now intros (? & ? & ? & [= <- <- <-] & ?)|now exists x, u, v].
    + auto using dec_and, dec_member, has_dec, adjacent_dec.
  - intros M1 HM1. split; [|apply HM1].
    intros p Hp. apply (start_partition G M M1 HM HM1), in_or_app. now left.
  - split; [constructor|easy].
Qed.

Lemma step_4_dec G Q : decidable (∃ R, step_4 G Q R).
Proof.
  set (fits a b c d e f :=
    adjacent G b c ∧ adjacent G d e ∧ ∃ rest, Q ≅ [[a; b]; [c; d]; [e; f]] ++ rest).
  assert (Hbound : ∀ a b c d e f, fits a b c d e f → Forall (λ x, x ∈ concat Q) [a; b; c; d; e; f]).
  { intros a b c d e f (_ & _ & rest & H). apply Forall_forall. intros x Hx.
    rewrite H, concat_app. apply in_or_app. now left. }
  apply (dec_iff _ (∃ a b c d e f, fits a b c d e f)).
  - split.
    + intros (R & a & b & c & d & e & f & ? & ? & rest & ? & _). exists a, b, c, d, e, f. red.
      eauto.
    + intros (a & b & c & d & e & f & ? & ? & rest & ?).
      eexists _, a, b, c, d, e, f. do 2 (split; [easy|]). now exists rest.
  - (* Each of the six in turn is chosen among the vertices of Q. *)
    do 6 (apply (dec_exists (concat Q)); intros ?;
      [ intros H; repeat destruct H as [? H] using ex_ind;
        now apply Hbound in H; rewrite !Forall_cons_iff in H |]).
    apply dec_and; [|apply dec_and]; auto using adjacent_dec, dec_among_paths.
Qed.

(** A step that removes a path can be repeated until it no longer applies, provided that one can
    decide whether it applies. *)
Lemma can_exhaust (step : list path → list path → Prop) P :
  (∀ Q R, step Q R → length Q = length R + 1) →
  (∀ Q, repeats step P Q → decidable (∃ R, step Q R)) →
  ∀ Q, repeats step P Q → ∃ R, exhausts step Q R.
Proof.
  intros Hshorter Hdec Q. induction Q as [Q IH] using (induction_ltof1 _ (@length _)). intros HQ.
  destruct (Hdec Q HQ) as [[R Hstep]|Hstopped].
  - destruct (IH R) as (S & ? & ?); [apply Hshorter in Hstep; red; lia|eauto using repeats_then|].
    exists S. split; eauto using one_more.
  - exists Q. split; [constructor|easy].
Qed.

(** Whatever has been chosen so far, the run can be finished. *)
Theorem no_run_is_stuck : no_run_is_stuck_statement.
Proof.
  intros G. split; [|split].
  - intros M [HM _]. now apply second_matching_exists.
  - intros P Q HP. apply can_exhaust; [apply step_3_counts|].
    intros R HR. apply step_3_dec. now exists P.
  - intros P Q _. apply can_exhaust; [apply step_4_length|]. intros R _. apply step_4_dec.
Qed.

(** Each iteration of Step 3 or 4 removes a path, so they cannot go on for ever. *)
Theorem no_run_is_endless : no_run_is_endless_statement.
Proof.
  intros G Q Hsteps. enough (H : ∀ i, length (Q 0) = length (Q i) + i).
  { specialize (H (S (length (Q 0)))). lia. }
  induction i as [|i IH]; [lia|]. rewrite <- Nat.add_1_r.
  destruct (Hsteps i) as [H%step_3_counts|H%step_4_length]; lia.
Qed.

(** Every graph has an output of APPROX and an optimum. *)
Theorem run_and_optimum_exist : run_and_optimum_exist_statement.
Proof.
  intros G. split; [|apply optimum_exists].
  destruct (no_run_is_stuck G) as (Hstep2 & Hstep3 & Hstep4).
  destruct (maximum_matching_exists G) as [M HM], (Hstep2 M HM) as [M1 HM1].
  assert (Hstart : steps_1_and_2 G (start G M M1)) by now exists M, M1.
  destruct (Hstep3 _ _ Hstart (no_step _ _)) as [P HP].
  assert (HA : algorithm_A G P) by now exists (start G M M1).
  destruct (Hstep4 _ _ HA (no_step _ _)) as [Q HQ]. now exists Q, P.
Qed.
