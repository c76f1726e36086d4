(** Section 3: what a merge does, and when there is one (Fig. 3).

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. APPROX is the paper's algorithm. A merge, in Step 4, turns three 2-paths into two
    3-paths. Q ≅ R means the same paths, in any order and direction. [has Q p] means that Q has the
    path p in either direction. Numbered sections, results and figures are those of the paper that
    Statements.v cites. *)
From Tripath Require Export Theorem1 Section3Statements.

(** A merge turns a partition into a partition. *)
Lemma step_4_partition G Q R : is_partition G Q → step_4 G Q R → is_partition G R.
Proof.
  intros HQ (a & b & c & d & e & f & Hbc & Hde & rest & H & ->).
  apply (recut HQ _ _ _ H); [|easy]. rewrite H in HQ.
  destruct HQ as [[Hold _]%short_paths_app _]. rewrite !short_paths_cons in *. simpl in *. tauto.
Qed.

(** A merge removes one path. *)
Lemma step_4_length G Q R : step_4 G Q R → length Q = length R + 1.
Proof. intros (a & b & c & d & e & f & _ & _ & rest & -> & ->). simpl. lia. Qed.

(** Merges do not change the singletons. *)
Lemma step_4_keeps_singletons G Q R : repeats (step_4 G) Q R → of_order 1 R ≅ of_order 1 Q.
Proof.
  induction 1 as [|Q R S (a & b & c & d & e & f & _ & _ & rest & HQ & HR) _ IH]; [easy|].
  now rewrite IH, HQ, HR.
Qed.

(** Every step of the algorithm leaves a partition of the graph. *)
Theorem partition_valid : partition_valid_statement.
Proof.
  intros G. split; [|split].
  - intros M [HM _]. now apply matched_partition.
  - now intros Q [? _]%in_step_3_most_longer.
  - intros P Q [HP _]%theorem_1 Hsteps.
    apply (repeats_invariant _ _ _ _ Hsteps HP), step_4_partition.
Qed.

Lemma approx_partition G Q : approx G Q → is_partition G Q.
Proof. intros (P & HP & Hsteps & _). now apply (proj2 (proj2 (partition_valid G)) P). Qed.

(** An output of APPROX has no merge left. *)
Lemma approx_no_merge G Q : approx G Q → ¬ ∃ R, step_4 G Q R.
Proof. now intros (P & _ & _ & H). Qed.

(** Three different 2-paths in a row can be merged. *)
Lemma merge_exists G Q a b c d e f :
  has Q [a; b] → has Q [c; d] → has Q [e; f] → adjacent G b c → adjacent G d e →
  b ≠ d → e ≠ c → e ≠ b → e ≠ a → ∃ R, step_4 G Q R.
Proof.
  intros Hab [rest H]%has_split Hef Hbc Hde ? ? ? ?.
  pose proof (adjacent_distinct _ _ _ Hbc). pose proof (adjacent_distinct _ _ _ Hde).
  destruct (has_another Q [[c; d]] rest _ b H Hab) as [rest' H']; [simpl; intuition..|].
  destruct (has_another Q _ rest' _ e H' Hef) as [rest'' H'']; [simpl; intuition..|].
  exists ([[a; b; c]; [d; e; f]] ++ rest''), a, b, c, d, e, f. do 2 (split; [easy|]).
  exists rest''. split; [rearrange|easy].
Qed.

(** A 3-path through u also has a neighbour x of u, and a third vertex z next to u or to x. *)
Lemma three_path_from G p u : short_path G p → length p = 3 → NoDup p → u ∈ p →
  ∃ x z, x ∈ p ∧ z ∈ p ∧ z ≠ u ∧ z ≠ x ∧ adjacent G x u ∧ (adjacent G z u ∨ adjacent G z x).
Proof.
  intros Hp Hlength Hdistinct Hu. shapes p as a b c. destruct Hp as [Hab Hbc].
  rewrite !NoDup_cons_iff in Hdistinct. simpl in *.
  destruct Hu as [<-|[<-|[<-|[]]]]; [exists b, c|exists a, c|exists b, a]; intuition.
Qed.

(** The six-vertex argument: if a 2-path u–v joins two 3-paths, and 2-paths cover both, then
    three of those 2-paths can be merged. *)
Lemma six_vertices_merge G Q Pu Pv u v :
  NoDup (concat Q) → NoDup (Pu ++ Pv) →
  short_path G Pu → short_path G Pv → length Pu = 3 → length Pv = 3 →
  (∀ x, x ∈ Pu ++ Pv → on_two_path Q x) → has Q [u; v] → u ∈ Pu → v ∈ Pv → ∃ R, step_4 G Q R.
Proof.
  intros HQ (Du & Dv & Hapart)%NoDup_app_iff Su Sv Lu Lv Hfull Huv Hu Hv.
  destruct (three_path_from G Pu u) as (x & p & Hx & Hp & Hpu & Hpx & Hxu & Hnext); auto.
  destruct (three_path_from G Pv v) as (y & _ & Hy & _ & _ & _ & Hyv & _); auto.
  assert (Hdiffer : ∀ a b, a ∈ Pu → b ∈ Pv → a ≠ b) by (intros a b ? ? <-; now apply (Hapart a)).
  destruct (Hfull x) as [z Hxz]; [auto using in_or_app|].
  destruct (Hfull y) as [w Hyw]; [auto using in_or_app|].
  destruct (Nat.eq_dec y z) as [<-|Hyz].
  - (* x–y is a 2-path, and the third vertex p of Pu lies on another, p–q. *)
    destruct (Hfull p) as [q Hpq]; [auto using in_or_app|].
    destruct Hnext as [Hnext|Hnext].
    + apply (merge_exists G Q q p u v y x); auto using not_eq_sym.
      intros <-. apply Hpx, (one_partner Q y); auto.
    + apply (merge_exists G Q q p x y v u); auto using not_eq_sym.
      intros <-. apply Hpu, (one_partner Q v); auto.
  - apply (merge_exists G Q z x u v y w); auto using not_eq_sym.
Qed.

(** Three vertices cannot be paired among themselves. *)
Lemma two_path_leaves Q p : NoDup (concat Q) → NoDup p → length p = 3 →
  (∀ x, x ∈ p → on_two_path Q x) → ∃ u v, has Q [u; v] ∧ u ∈ p ∧ ¬ v ∈ p.
Proof.
  intros HQ Hdistinct Hlength Hfull. shapes p as a b c.
  destruct (Hfull a) as [a' Ha], (Hfull b) as [b' Hb], (Hfull c) as [c' Hc]; [simpl; auto..|].
  destruct (member_spec a' [a; b; c]) as [Ha'|]; [|exists a, a'; simpl; auto].
  destruct (member_spec b' [a; b; c]) as [Hb'|]; [|exists b, b'; simpl; auto].
  destruct (member_spec c' [a; b; c]) as [Hc'|]; [|exists c, c'; simpl; auto 6].
  assert (Hloop : ∀ x, ¬ has Q [x; x]).
  { intros x [H _]%(has_NoDup Q _ HQ)%NoDup_cons_iff. apply H, in_eq. }
  assert (Hshared : ∀ x y z, has Q [y; x] → has Q [z; x] → y = z).
  { intros x y z ? ?. apply (one_partner Q x); auto. }
  rewrite !NoDup_cons_iff in Hdistinct. simpl in Hdistinct. exfalso.
  destruct Ha' as [<-|[<-|[<-|[]]]]; [now apply (Hloop a)|..].
  - destruct Hc' as [<-|[<-|[<-|[]]]]; [| |now apply (Hloop c)].
    + enough (c = b) by tauto. apply (Hshared a); auto.
    + enough (c = a) by tauto. apply (Hshared b); auto.
  - destruct Hb' as [<-|[<-|[<-|[]]]]; [|now apply (Hloop b)|].
    + enough (c = b) by tauto. apply (Hshared a); auto.
    + enough (b = a) by tauto. apply (Hshared c); auto.
Qed.

(** Three 2-paths can be cut into two 3-paths exactly when two edges join them into one path. *)
Theorem fig_3_only : fig_3_only_statement.
Proof.
  intros G three Hthree Hlength. pose proof (proj1 Hthree) as Hdisjoint. split.
  - (* Some 2-path leads from one of the two 3-paths to the other. *)
    intros (p & q & Sp & Sq & Lp & Lq & Hcover).
    assert (Hdistinct : NoDup (p ++ q)) by now rewrite Hcover.
    assert (Hfull : ∀ x, x ∈ p ++ q → on_two_path three x).
    { intros x. rewrite on_two_path_iff, Hcover. unfold of_order. rewrite filter_all; [easy|].
      now intros e ->%(matching_order G three Hthree). }
    destruct (two_path_leaves three p) as (u & v & Huv & Hu & Hv); auto using in_or_app.
    { now apply NoDup_app_iff in Hdistinct. }
    assert (v ∈ p ++ q) as [|Hvq]%in_app_or; [|easy|].
    { rewrite Hcover. apply (has_vertex _ _ _ Huv). simpl. auto. }
    destruct (six_vertices_merge G three p q u v)
      as (R & a & b & c & d & e & f & ? & ? & rest & Hsame & _); auto.
    exists a, b, c, d, e, f. rewrite Hsame in Hlength. now destruct rest.
  - intros (a & b & c & d & e & f & Hsame & Hbc & Hde). exists [a; b; c], [d; e; f].
    apply matching_short in Hthree. rewrite Hsame, !short_paths_cons in Hthree.
    rewrite Hsame. simpl in *. intuition.
Qed.
