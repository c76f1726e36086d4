(** Which partitions Algorithm A can end with. It follows that an output, less one of its
    singletons v, is an output on the graph G − v.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Algorithm A is Steps 1 to 3 of the paper's algorithm. Step 1 finds a maximum matching M.
    Step 2 attaches exposed (unmatched) vertices to its edges by a second matching M1, whose members
    are written as 3-paths. Q ≅ R means the same paths, in any order and direction. [count k Q] is
    the number of k-paths. *)
From Tripath Require Export Theorem1.

(** Steps 1 and 2 can build a partition with the most longer paths (2-paths and 3-paths): take one
    edge of each into M, and the 3-paths as M1. *)
Section Rebuild.
  Variables (G : graph) (Q : list path).
  Hypothesis HQ : is_partition G Q.
  Let M := one_edge_each Q.
  Let HM : matching G M := one_edge_each_matching G Q HQ.

  (** M leaves exposed the singletons of Q and the first vertex of each 3-path. *)
  Lemma left_out_exposed : Permutation (exposed G M) (left_out Q).
  Proof.
    apply perm_by_totals. intros f. pose proof (one_edge_each_vertices G Q f (proj1 HQ)) as H.
    rewrite (total_perm _ _ _ (proj2 HQ)) in H.
    rewrite <- (total_perm _ _ _ (proj2 (matched_partition G M HM))) in H.
    unfold matched in H. rewrite concat_app, concat_singletons, total_app in H. fold M in H. lia.
  Qed.

  Lemma three_paths_second_matching : second_matching G M (of_order 3 Q).
  Proof.
    split; [apply filter_disjoint, (partition_disjoint HQ)|].
    intros p [Hp Hlength]%in_of_order. shapes p as x u v. exists x, u, v.
    split; [easy|]. split; [|split; [left|exact (proj1 (proj1 HQ _ Hp))]].
    - rewrite left_out_exposed. apply in_flat_map. exists [x; u; v]. auto using in_eq.
    - apply in_flat_map. exists [x; u; v]. auto using in_eq.
  Qed.

  (** Step 2 then gives Q back. *)
  Lemma start_rebuilds : Q ≅ start G M (of_order 3 Q).
  Proof.
    rewrite (start_keeps_rest G M _ HM (of_order 1 Q ++ of_order 2 Q)).
    - apply same_by_totals. intros f _. unfold of_order.
      rewrite !total_app, !total_filter, <- !total_add.
      apply total_eq. intros p Hp%HQ. shapes p as a b c; simpl; lia.
    - apply same_by_totals. intros f _. unfold matched, singletons.
      rewrite !total_app, total_map, (total_perm _ _ _ left_out_exposed).
      unfold M, one_edge_each, left_out, pieces, of_order.
      rewrite !total_flat_map, !total_filter, <- !total_add.
      apply total_eq. intros p Hp%HQ. shapes p as a b c; simpl; lia.
  Qed.
End Rebuild.

(** If such a partition also has the fewest singletons, then both its matchings are maximum, so
    Steps 1 and 2 can end with it. *)
Lemma fewest_singletons_is_start G Q :
  most_longer G Q → (∀ P, is_partition G P → count 1 Q ≤ count 1 P) → steps_1_and_2 G Q.
Proof.
  intros [HQ Hmost] Hfewest. exists (one_edge_each Q), (of_order 3 Q).
  pose proof (one_edge_each_matching G Q HQ) as HM.
  pose proof (three_paths_second_matching G Q HQ) as HM1.
  pose proof (start_rebuilds G Q HQ) as Hstart. split; [|split; [|easy]].
  - split; [easy|]. now rewrite one_edge_each_length.
  - (* A larger second matching would leave fewer singletons. *)
    split; [easy|]. intros N HN. specialize (Hfewest _ (start_partition G _ N HM HN)).
    destruct (start_counts G _ N HM HN) as [_ ?], (start_counts G _ _ HM HM1) as [_ Hcount].
    rewrite <- Hstart in Hcount. lia.
Qed.

(** The outputs are exactly the partitions with the most longer paths and the fewest singletons. *)
Theorem outputs_of_A : outputs_of_A_statement.
Proof.
  intros G Q. split.
  - intros HA. destruct (theorem_1 G Q HA), (in_step_3_most_longer G Q);
      auto using algorithm_A_in_step_3.
  - intros (HQ & Hmost & Hfewest). exists Q.
    split; [now apply fewest_singletons_is_start|]. split; [constructor|].
    intros [R Hstep]. specialize (Hfewest R (step_3_partition G Q R HQ Hstep)).
    apply step_3_counts in Hstep. lia.
Qed.

(** * G − v *)

Lemma in_without G v x : x ∈ vertices (without G v) ↔ x ∈ vertices G ∧ x ≠ v.
Proof. simpl. now rewrite filter_In, negb_true_iff, Nat.eqb_neq. Qed.

Lemma adjacent_without G v x y : adjacent (without G v) x y ↔ adjacent G x y ∧ x ≠ v ∧ y ≠ v.
Proof. unfold adjacent. rewrite !in_without. simpl. tauto. Qed.

Lemma short_path_without G v p : short_path (without G v) p ↔ short_path G p ∧ ¬ v ∈ p.
Proof.
  shapes p as a b c; cbn [short_path In]; rewrite ?adjacent_without, ?in_without; tauto.
Qed.

Lemma vertices_without G v :
  v ∈ vertices G → Permutation (vertices G) (v :: vertices (without G v)).
Proof.
  intros Hv. apply NoDup_Permutation.
  - apply vertices_distinct.
  - constructor; [now rewrite in_without|apply vertices_distinct].
  - intros x. cbn [In]. rewrite in_without. destruct (Nat.eq_dec v x); intuition congruence.
Qed.

(** The partitions of G − v are those of G in which v is a singleton, without that singleton. *)
Lemma partition_without G v P :
  v ∈ vertices G → is_partition (without G v) P ↔ is_partition G ([v] :: P).
Proof.
  intros Hv. split; intros HP; split.
  - intros p [<-|[? _]%HP%short_path_without]; easy.
  - rewrite (vertices_without G v Hv). apply perm_skip, HP.
  - intros p Hp. apply short_path_without. split; [now apply HP, in_cons|].
    apply partition_disjoint, NoDup_cons_iff in HP as [Hout _]. eauto using has_vertex.
  - apply (Permutation_cons_inv (a := v)). rewrite <- (vertices_without G v Hv). apply HP.
Qed.

(** An output of Algorithm A, without one of its singletons v, is an output on G − v. *)
Theorem restriction : restriction_statement.
Proof.
  intros G Q v R (HQ & Hmost & Hfewest)%outputs_of_A H. rewrite H in HQ.
  assert (Hv : v ∈ vertices G) by exact (proj1 HQ [v] (in_eq _ _)).
  apply outputs_of_A. split; [now apply partition_without|]. split.
  - intros M [Hdisjoint HM]. rewrite (Hmost M), H; [easy|]. split; [easy|].
    intros e (x & y & -> & [? _]%adjacent_without)%HM. eauto.
  - intros P HP%partition_without%Hfewest; [|easy]. rewrite H in HP. tally. lia.
Qed.
