(** Section 2.3: what an iteration of Step 3 does, and what stays true throughout.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Step 3 saves a singleton: it removes it by swapping edges along an alternating path that
    ends at a 2-path. Q ≅ R means the same paths, in any order and direction. [has Q p] means that Q
    has the path p in either direction. [count k Q] is the number of k-paths. [longer Q] is the
    number of 2-paths and 3-paths. [total f l] is the sum of f over the list l. Numbered sections,
    results and figures are those of the paper that Statements.v cites. *)
From Tripath Require Export Step2.

Section Saves.
  Context {G : graph} {t : vertex} {old new : list path} (Hsaves : saves G t old new).

  (** The new paths are paths of G if the old ones are. *)
  Lemma saves_short : short_paths G old → short_paths G new.
  Proof. induction Hsaves; rewrite !short_paths_cons; simpl; tauto. Qed.

  (** The new paths have the vertices of the old ones, and t. *)
  Lemma saves_vertices f : total f (concat new) = f t + total f (concat old).
  Proof. induction Hsaves as [|? ? ? ? ? ? _ H IH]; simpl; [|specialize (IH H)]; lia. Qed.

  (** All the new paths are 3-paths. *)
  Lemma saves_three_paths : ∀ p, p ∈ new → length p = 3.
  Proof. induction Hsaves; intros p [<-|Hp]; now auto. Qed.

  (** The old paths are one 2-path and some 3-paths, and there are as many new paths as old ones. *)
  Lemma saves_counts :
    count 1 old = 0 ∧ count 2 old = 1 ∧ length new = count 3 old + 1 ∧ length old = length new.
  Proof. induction Hsaves as [|? ? ? ? ? ? _ H IH]; [|specialize (IH H)]; tally; lia. Qed.
End Saves.

(** An iteration of Step 3 turns a partition into a partition. *)
Lemma step_3_partition G Q R : is_partition G Q → step_3 G Q R → is_partition G R.
Proof.
  intros HQ (v0 & old & new & Hsaves & rest & H & ->).
  apply (recut HQ _ _ _ H); [|exact (saves_vertices Hsaves)].
  apply (saves_short Hsaves). rewrite H in HQ.
  now destruct HQ as [[[_ ?]%short_paths_cons _]%short_paths_app _].
Qed.

(** It removes one singleton, and keeps the number of other paths. *)
Lemma step_3_counts G Q R : step_3 G Q R →
  longer R = longer Q ∧ count 1 Q = count 1 R + 1 ∧ length Q = length R + 1.
Proof.
  intros (v0 & old & new & Hsaves & rest & HQ & HR). pose proof (saves_counts Hsaves).
  unfold longer. rewrite HQ, HR. tally.
  rewrite !(count_uniform 3 _ new (saves_three_paths Hsaves)). simpl. lia.
Qed.

(** A singleton or a 2-path that is there after an iteration was there before it. *)
Lemma step_3_makes_only_three_paths G Q R p : step_3 G Q R → has R p → length p ≠ 3 → has Q p.
Proof.
  intros (v0 & old & new & Hsaves & rest & -> & ->) [Hp|Hp]%has_app Hlength; apply has_app; auto.
  now apply (not_has_order 3 _ _ (saves_three_paths Hsaves)) in Hp.
Qed.

(** Throughout Step 3, Q has as many 2-paths and 3-paths as a partition can have. *)
Lemma in_step_3_most_longer G Q : in_step_3 G Q → most_longer G Q.
Proof.
  intros (P & HP%start_most_longer & Hsteps). apply (repeats_invariant _ _ _ _ Hsteps HP).
  intros R S [HR Hmost] Hstep. split; [eauto using step_3_partition|].
  now destruct (step_3_counts _ _ _ Hstep) as [-> _].
Qed.

(** Throughout Step 3 there are as many 2-paths and 3-paths as a maximum matching has edges, and
    each iteration removes one singleton. *)
Theorem invariant : invariant_statement.
Proof.
  intros G M Q HM [HQ Hmost]%in_step_3_most_longer. split.
  - apply Nat.le_antisymm; [now apply (lemma_2_2 G)|apply Hmost, HM].
  - intros R. apply step_3_counts.
Qed.

(** A vertex on a 2-path, or a midpoint, is neither a singleton nor an end of a 3-path. *)
Lemma other_places G Q x : is_partition G Q → on_two_path Q x ∨ midpoint Q x →
  ¬ singleton Q x ∧ ¬ end_of_three_path Q x.
Proof. intros HQ [H|H]; split; intros Hx; two_places HQ x. Qed.

(** During Step 3, no neighbour of a singleton is a singleton or an end of a 3-path. *)
Theorem singleton_neighbours : singleton_neighbours_statement.
Proof.
  intros G Q v x HQ%in_step_3_most_longer Hv Hvx.
  apply (other_places G); [apply HQ|now apply (neighbour_of_singleton G Q v)].
Qed.

(** The singleton and the 2-path were both there at the start, where they would enlarge M1. *)
Theorem case_1_never : case_1_never_statement.
Proof.
  intros G Q v x (P & (M & M1 & [HM _] & [HM1 Hmost] & HP) & Hsteps) Hv Hvx [y Hxy].
  assert (Hold : ∀ p, has Q p → length p ≠ 3 → has (start G M M1) p).
  { pattern Q. apply (repeats_invariant _ _ _ _ Hsteps).
    - intros p. now rewrite HP.
    - eauto using step_3_makes_only_three_paths. }
  enough (length ([v; x; y] :: M1) ≤ length M1) by (simpl in *; lia).
  apply Hmost, start_extends; auto; now apply Hold.
Qed.

(** * The swap *)

Lemma route_through t u w v old :
  edges_along (route t ([u; w; v] :: old)) = [t; w] :: [w; u] :: edges_along (route u old).
Proof. easy. Qed.

Lemma every_other_cons e l : every_other (e :: l) = e :: every_other (tl l).
Proof. now destruct l. Qed.

(** Along the alternating path, the first, third, … edges enter the partition and the others leave
    it. *)
Lemma saves_swaps_edges G t old new : saves G t old new →
  let along := edges_along (route t old) in
  length along = 2 * count 3 old + 1 ∧
  edges_of new ++ every_other (tl along) ≅ edges_of old ++ every_other along.
Proof.
  induction 1 as [|t u w v old new _ _ [Hlength Hedges]]; cbv zeta.
  - split; [easy|]. simpl. rearrange.
  - rewrite route_through. split; [tally; lia|].
    cbn [tl]. rewrite !every_other_cons. cbn [tl edges_of flat_map edges_along].
    fold (edges_of old) (edges_of new). rewrite (reverse [w; u]). cbn [rev app]. rearrange.
Qed.

(** An iteration through i 3-paths follows 2i + 1 edges, and exchanges those that are in the
    partition for those that are not. *)
Theorem swap : swap_statement.
Proof.
  intros G Q R v0 old new Hsaves (rest & HQ & HR). cbv zeta.
  destruct (saves_swaps_edges _ _ _ _ Hsaves) as [Hlength Hedges].
  destruct (saves_counts Hsaves) as (_ & _ & Hnew & _). repeat split; auto.
  - rewrite (count_uniform 3 _ new (saves_three_paths Hsaves)). simpl. lia.
  - rewrite HQ, HR, !edges_of_app. change (edges_of ([v0] :: old)) with (edges_of old). rearrange.
Qed.
