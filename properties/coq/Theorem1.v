(** Section 2.4, Theorem 1: Algorithm A ends with the fewest singletons of any partition.

    The paper's proof follows a walk and has a gap. This proof counts instead. Call S a barrier
    for T if every neighbour of a vertex of T is in S. Then every partition has at least
    |T| − 2|S| singletons. When Step 3 stops at Q, let T be the vertices that alternating paths
    reach, and S their neighbours. Q has at most |T| − 2|S| singletons, so no partition has fewer.

    [total (among T) l] is the number of members of T in the list l.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Algorithm A is Steps 1 to 3 of the paper's algorithm. Step 3 saves a singleton: it
    removes it by swapping edges along an alternating path that ends at a 2-path. [has Q p] means
    that Q has the path p in either direction. [count k Q] is the number of k-paths. [among C] is 1
    on C and 0 elsewhere. Numbered sections, results and figures are those of the paper that
    Statements.v cites. *)
From Tripath Require Export Alternating.

(** * A barrier forces singletons in every partition *)

(** A path that is not a singleton has at most two vertices of T for each of its vertices of S. *)
Lemma barrier_on_path G S T p : (∀ t x, t ∈ T → adjacent G t x → x ∈ S) → short_path G p →
  total (among T) p ≤ Nat.b2n (length p =? 1) + 2 * total (among S) p.
Proof.
  intros Hbarrier Hp.
  assert (Hedge : ∀ u v, adjacent G u v → among T u ≤ among S v).
  { intros u v Huv. destruct (among_cases T u) as [[Hu ->]|[_ ->]]; [|lia].
    rewrite among_in; eauto. }
  shapes p as u w v; simpl in *.
  - (* A singleton has only one vertex. *)
    destruct (among_cases T u); lia.
  - (* On a 2-path, if one end is in T then the other is in S. *)
    assert (Hu : among T u ≤ among S w) by auto.
    assert (Hw : among T w ≤ among S u) by auto.
    lia.
  - (* On a 3-path, the midpoint is counted for both ends, and one end for the midpoint. *)
    destruct Hp as [Huw Hwv].
    assert (Hu : among T u ≤ among S w) by auto.
    assert (Hv : among T v ≤ among S w) by auto.
    assert (Hw : among T w ≤ among S v) by auto.
    lia.
Qed.

(** The sum of that inequality over all the paths. *)
Lemma barrier_forces_singletons G S T P :
  (∀ t x, t ∈ T → adjacent G t x → x ∈ S) → short_paths G P →
  total (among T) (concat P) ≤ count 1 P + 2 * total (among S) (concat P).
Proof.
  intros Hbarrier HP. rewrite !total_concat, count_total, <- total_scale, <- total_add.
  apply total_le. intros p Hp. apply (barrier_on_path G); auto.
Qed.

(** * When Step 3 stops, the partition has no more singletons than a barrier forces *)

Section Stopped.
  Variables (G : graph) (Q : list path) (S T : list vertex).
  Hypothesis Hmost : most_longer G Q.
  Hypothesis Hstopped : ¬ ∃ R, step_3 G Q R.
  Hypothesis HT : ∀ t, t ∈ T ↔ t ∈ vertices G ∧ reached G Q t.
  Hypothesis HS : ∀ x, x ∈ S ↔ x ∈ vertices G ∧ ∃ t, reached G Q t ∧ adjacent G t x.
  Let HQ : is_partition G Q := proj1 Hmost.

  Lemma neighbours_are_barrier t x : t ∈ T → adjacent G t x → x ∈ S.
  Proof. intros [_ Hreached]%HT Htx. apply HS. eauto using adjacent_vertex. Qed.

  (** A neighbour of a reached vertex is a midpoint or lies on a 2-path. In the second case there
      would be a saving path, and Step 3 would not have stopped. *)
  Lemma barrier_has_only_midpoints x : x ∈ S → midpoint Q x.
  Proof.
    intros (_ & t & Hreached & Htx)%HS.
    destruct (neighbour_of_reached G Q t x Hmost Hreached Htx) as [Htwo|Hmidpoint]; [|easy].
    destruct (reached_leads G Q t Hreached) as (v0 & old & Hleads).
    assert (Hsaving : saving_path G Q v0 (route v0 old ++ [x])) by eauto using leads_to_two_path.
    destruct Hstopped. apply step_3_iff_saving_path. eauto.
  Qed.

  Lemma reached_end_is_counted t p : has Q (t :: p) → reached G Q t → among T t = 1.
  Proof. intros Hp Hreached. apply among_in, HT. eauto using (partition_vertex HQ), in_eq. Qed.

  (** On each path of Q, the inequality of [barrier_on_path] holds the other way round. *)
  Lemma barrier_met_on_path p : has Q p →
    Nat.b2n (length p =? 1) + 2 * total (among S) p ≤ total (among T) p.
  Proof.
    intros Hp. pose proof (partition_short HQ p Hp) as Hshort.
    assert (Houtside : ∀ x, ¬ midpoint Q x → among S x = 0).
    { intros x Hx. apply among_out. auto using barrier_has_only_midpoints. }
    shapes p as u w v; simpl.
    - (* A singleton is in T and not in S. *)
      assert (Hu_in_T : among T u = 1) by eauto using reached_end_is_counted, from_singleton.
      assert (Hu : among S u = 0) by (apply Houtside; intros Hmidpoint; two_places HQ u).
      lia.
    - (* A 2-path has no vertex in S. *)
      assert (Hu : among S u = 0) by (apply Houtside; intros Hmidpoint; two_places HQ u).
      assert (Hw : among S w = 0) by (apply Houtside; intros Hmidpoint; two_places HQ w).
      lia.
    - (* The ends of a 3-path are not in S. If its midpoint is, both ends are reached. *)
      assert (Hu : among S u = 0) by (apply Houtside; intros Hmidpoint; two_places HQ u).
      assert (Hv : among S v = 0) by (apply Houtside; intros Hmidpoint; two_places HQ v).
      destruct (among_cases S w) as [[Hw_in_S Hw]|[_ Hw]]; [|lia].
      apply HS in Hw_in_S as (_ & t & Hreached & Htw).
      assert (Hu_in_T : among T u = 1).
      { apply (reached_end_is_counted u [w; v]); eauto using past_midpoint. }
      assert (Hv_in_T : among T v = 1).
      { apply (reached_end_is_counted v [w; u]); eauto using past_midpoint. }
      lia.
  Qed.

  Lemma barrier_met : count 1 Q + 2 * total (among S) (vertices G) ≤ total (among T) (vertices G).
  Proof.
    rewrite !(partition_total HQ), count_total, <- total_scale, <- total_add.
    apply total_le. auto using barrier_met_on_path, has_in.
  Qed.
End Stopped.

(** * The theorem *)

(** We use no law of excluded middle, so we cannot in general list the vertices that have some
    property. But an inequality can be decided, so in proving one we may assume such a list. *)
Lemma list_those (property : vertex → Prop) vs a b :
  (∀ those, (∀ v, v ∈ those ↔ v ∈ vs ∧ property v) → a ≤ b) → a ≤ b.
Proof.
  induction vs as [|x vs IH]; intros Hsuffices; [now apply (Hsuffices [])|].
  apply IH. intros those Hthose. destruct (le_dec a b) as [Hholds|Hfails]; [easy|].
  assert (Hx : ¬ property x).
  { intros Hx. apply Hfails, (Hsuffices (x :: those)).
    intros v. simpl. rewrite Hthose. intuition congruence. }
  apply (Hsuffices those). intros v. simpl. rewrite Hthose. intuition congruence.
Qed.

Lemma no_saving_path_fewest G Q P :
  most_longer G Q → ¬ (∃ R, step_3 G Q R) → is_partition G P → count 1 Q ≤ count 1 P.
Proof.
  intros Hmost Hstopped [HP_short HP_covers].
  apply (list_those (reached G Q) (vertices G)). intros T HT.
  apply (list_those (λ x, ∃ t, reached G Q t ∧ adjacent G t x) (vertices G)). intros S HS.
  assert (Hmet : count 1 Q + 2 * total (among S) (vertices G) ≤ total (among T) (vertices G)).
  { now apply barrier_met. }
  assert (Hforced : total (among T) (vertices G) ≤ count 1 P + 2 * total (among S) (vertices G)).
  { rewrite <- !(total_perm _ _ _ HP_covers). apply (barrier_forces_singletons G); [|easy].
    now apply (neighbours_are_barrier G Q). }
  lia.
Qed.

Lemma algorithm_A_in_step_3 G Q : algorithm_A G Q → in_step_3 G Q.
Proof. intros (P & HP & Hsteps & _). now exists P. Qed.

(** Theorem 1. Every output of Algorithm A is a partition with the fewest singletons. *)
Theorem theorem_1 : theorem_1_statement.
Proof.
  intros G Q HA.
  assert (Hmost : most_longer G Q) by now apply in_step_3_most_longer, algorithm_A_in_step_3.
  assert (Hstopped : ¬ ∃ R, step_3 G Q R) by now destruct HA as (P & _ & _ & Hstopped).
  split; [apply Hmost|]. intros P. now apply no_saving_path_fewest.
Qed.
