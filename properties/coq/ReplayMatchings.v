(** The tests that ReplayChecker.v makes for Steps 1 and 2 are sound. Each is given a cover of the
    edges, which bounds the size of every matching, and checks that the bound is met.

    A partition divides the vertices of a graph G into k-paths, which have k = 1, 2 or 3 vertices.
    Step 1 finds a maximum matching M. Step 2 attaches exposed (unmatched) vertices to its edges by
    a second matching M1, whose members are written as 3-paths. Q ≅ R means the same paths, in any
    order and direction. *)
From Coq Require Import Bool Lia.
From Tripath Require Import Basics ReplayChecker ReplayBasics.

(** Disjoint paths, sorted into those that pass a test and those that do not. *)
Lemma sort_disjoint_paths test (N : list path) : NoDup (concat N) →
  ∃ yes no, length N = length yes + length no ∧ NoDup (concat yes) ∧ NoDup (concat no) ∧
    (∀ p, p ∈ yes → p ∈ N ∧ test p = true) ∧ (∀ p, p ∈ no → p ∈ N ∧ test p = false).
Proof.
  intros Hdisjoint. exists (filter test N), (filter (λ p, negb (test p)) N).
  assert (Hsorted : Permutation N (filter test N ++ filter (λ p, negb (test p)) N)).
  { clear. induction N as [|p N IH]; simpl; [easy|].
    destruct (test p); simpl; auto using Permutation_cons_app. }
  rewrite (concat_same _ _ (reorder _ _ Hsorted)), concat_app in Hdisjoint.
  apply NoDup_app_iff in Hdisjoint as (Hyes & Hno & _).
  split; [now rewrite <- app_length, <- Hsorted|]. do 2 (split; [assumption|]).
  split; intros p; now rewrite filter_In, ?negb_true_iff.
Qed.

(** Disjoint paths that all touch U use different vertices of it. *)
Lemma paths_touching U N :
  NoDup (concat N) → (∀ p, p ∈ N → touches U p = true) → length N ≤ length U.
Proof.
  revert U. induction N as [|p N IH]; simpl; intros U Hdisjoint Htouch; [lia|].
  apply NoDup_app_iff in Hdisjoint as (_ & Hdisjoint & Hapart).
  destruct (proj1 (touches_iff U p)) as (v & Hvp & HvU); [auto|].
  enough (length N ≤ length (remove Nat.eq_dec v U)).
  { pose proof (remove_length_lt Nat.eq_dec U v HvU). lia. }
  apply (IH _ Hdisjoint). intros q Hq.
  destruct (proj1 (touches_iff U q)) as (w & Hwq & HwU); [auto|].
  apply touches_iff. exists w. split; [exact Hwq|]. apply in_in_remove; [|exact HwU].
  intros ->. apply (Hapart v Hvp), in_concat. eauto.
Qed.

Definition lies_within S (p : path) := forallb (λ v, member v S) p.

(** At most |S|/2 disjoint edges lie within a set S. *)
Lemma edges_within_one S N :
  NoDup (concat N) → (∀ e, e ∈ N → length e = 2 ∧ lies_within S e = true) → length N ≤ length S / 2.
Proof.
  intros Hdisjoint Hwithin. apply Nat.div_le_lower_bound; [easy|].
  replace (2 * length N) with (length (concat N)).
  - apply (NoDup_incl_length Hdisjoint). intros v (e & [_ He]%Hwithin & Hv)%in_concat.
    unfold lies_within in He. rewrite forallb_forall in He. now apply member_iff, He.
  - clear Hdisjoint. induction N as [|e N IH]; [easy|].
    cbn [concat length]. rewrite app_length, IH by auto using in_cons.
    destruct (Hwithin e (in_eq e N)). lia.
Qed.

(** The same bound, summed over several sets. *)
Lemma edges_within_some sets N :
  NoDup (concat N) → (∀ e, e ∈ N → length e = 2 ∧ existsb (λ S, lies_within S e) sets = true) →
  length N ≤ capacity sets.
Proof.
  revert N. induction sets as [|S sets IH]; intros N Hdisjoint Hwithin.
  - destruct N as [|e N]; [easy|]. now destruct (Hwithin e (in_eq e N)).
  - destruct (sort_disjoint_paths (lies_within S) N Hdisjoint)
      as (inside & outside & -> & Hin & Hout & Hinside & Houtside).
    apply Nat.add_le_mono.
    + apply (edges_within_one _ _ Hin). now intros e [[Hsize _]%Hwithin He]%Hinside.
    + apply (IH _ Hout). intros e [[Hsize Hsome]%Hwithin He]%Houtside.
      simpl in Hsome. now rewrite He in Hsome.
Qed.

Lemma is_edge_covered_iff U sets u v : is_edge_covered U sets (u, v) = true ↔
  u ∈ U ∨ v ∈ U ∨ ∃ S, S ∈ sets ∧ u ∈ S ∧ v ∈ S.
Proof.
  simpl. rewrite orb_false_r, !orb_true_iff, !member_iff, existsb_exists, or_assoc.
  do 2 apply or_iff_compat_l.
  split; intros [S HS]; exists S; now rewrite andb_true_iff, !member_iff in *.
Qed.

(** The easy half of the theorem of Tutte and Berge, in Edmonds's form of an odd-set cover. *)
Lemma odd_set_cover G U sets N :
  (∀ e, e ∈ edges G → is_edge_covered U sets e = true) → matching G N →
  length N ≤ length U + capacity sets.
Proof.
  intros Hcovered [Hdisjoint Hedges].
  destruct (sort_disjoint_paths (touches U) N Hdisjoint)
    as (touching & others & -> & Htouch & Hother & Htouching & Hothers).
  apply Nat.add_le_mono.
  - apply (paths_touching _ _ Htouch). now intros e []%Htouching.
  - apply (edges_within_some _ _ Hother).
    intros e [(u & v & -> & _ & _ & _ & Hedge)%Hedges Hmisses]%Hothers. split; [easy|].
    rewrite <- not_true_iff_false, touches_iff in Hmisses.
    assert (∃ S, S ∈ sets ∧ u ∈ S ∧ v ∈ S) as (S & HS & Hu%member_iff & Hv%member_iff).
    { destruct Hedge as [H%Hcovered%is_edge_covered_iff|H%Hcovered%is_edge_covered_iff];
        destruct H as [H|[H|(S & ? & ? & ?)]]; eauto; destruct Hmisses; simpl; eauto. }
    apply existsb_exists. exists S. simpl. now rewrite Hu, Hv.
Qed.

Lemma is_matching_sound G M : is_matching G M = true → matching G M.
Proof.
  intros [Hdisjoint%distinct_iff Hedges]%andb_prop. rewrite forallb_forall in Hedges.
  split; [exact Hdisjoint|]. intros e He%Hedges.
  destruct e as [|u [|v [|]]]; try easy. apply is_adjacent_iff in He. eauto.
Qed.

(** If Step 1 passes its test, then the recorded matching is maximum. *)
Lemma step_1_sound G r c : passes_step_1 G r c = true → maximum (matching G) (chosen_M r).
Proof.
  intros [[Hmatching Hcovered]%andb_prop Hsize%Nat.leb_le]%andb_prop.
  rewrite forallb_forall in Hcovered. split; [now apply is_matching_sound|].
  intros N HN. rewrite <- Hsize. now apply (odd_set_cover G).
Qed.

Lemma is_second_matching_sound G M M1 : is_second_matching G M M1 = true → second_matching G M M1.
Proof.
  intros [Hdisjoint%distinct_iff Hpaths]%andb_prop. rewrite forallb_forall in Hpaths.
  split; [exact Hdisjoint|]. intros p Hp%Hpaths.
  destruct p as [|x [|u [|v [|]]]]; try easy.
  apply andb_prop in Hp as [[Hx%member_iff Hedge]%andb_prop Hxu%is_adjacent_iff].
  apply existsb_exists in Hedge as (e & He%either_way_iff & <-%is_equal_iff).
  exists x, u, v. auto.
Qed.

(** [attachments] lists every 3-path that any second matching could use. *)
Lemma attachments_complete G M N p : second_matching G M N → p ∈ N → p ∈ attachments G M.
Proof.
  intros [_ Hpaths] (x & u & v & -> & Hx & Hedge & [Hu _]%adjacent_neighbours)%Hpaths.
  apply in_flat_map. exists x. split; [exact Hx|].
  apply in_map, filter_In. split; [now apply either_way_iff|now apply member_iff].
Qed.

(** If Step 2 passes its test, then the recorded second matching is maximum and gives the recorded
    start. *)
Lemma step_2_sound G r c : passes_step_2 G r c = true →
  maximum (second_matching G (chosen_M r)) (chosen_M1 r) ∧
  starting r ≅ start G (chosen_M r) (chosen_M1 r).
Proof.
  intros [[[Hmatching Hcovered]%andb_prop Hsize%Nat.leb_le]%andb_prop Hstart]%andb_prop.
  rewrite forallb_forall in Hcovered. split; [|now apply is_same_sound].
  split; [now apply is_second_matching_sound|].
  intros N HN. rewrite <- Hsize. apply paths_touching; [apply HN|].
  eauto using attachments_complete.
Qed.
