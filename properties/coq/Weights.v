(** The lower bound from weights. A path weighs at most 1 plus the excess of its centre, so weight
    minus excess sums to at most 1 over each path of a partition.

    A partition divides the vertices of a graph G into k-paths, which have k = 1, 2 or 3 vertices.
    [total f l] is the sum of f over the list l. *)
From Coq Require Import ZArith.
From Tripath Require Export LowerBound WeightStatements.
Local Open Scope Z_scope.

Lemma sum_cons {A} (f : A → Z) a l : sum f (a :: l) = f a + sum f l.
Proof. reflexivity. Qed.

Lemma sum_app {A} (f : A → Z) l m : sum f (l ++ m) = sum f l + sum f m.
Proof. induction l; simpl; lia. Qed.

Lemma sum_perm {A} (f : A → Z) l m : Permutation l m → sum f l = sum f m.
Proof. induction 1; simpl; lia. Qed.

Lemma sum_le_total {A} (f : A → Z) g l :
  (∀ a, a ∈ l → f a <= Z.of_nat (g a)) → sum f l <= Z.of_nat (total g l).
Proof.
  induction l as [|a l IH]; simpl; intros Hle; [easy|].
  rewrite Nat2Z.inj_add. apply Z.add_le_mono; auto.
Qed.

Section Weights.
  Variables (G : graph) (d : Z) (y e : vertex → Z).
  Hypothesis Hexcess : bounds_excess G d y e.

  (** The weight 1 is written d, since d is the denominator. *)
  Lemma path_weighs_at_most_one p : short_path G p → NoDup p → sum (λ v, y v - e v) p <= d.
  Proof.
    intros Hshort Hdistinct. assert (Hsign : ∀ v, 0 <= e v) by apply Hexcess.
    shapes p as u v w; simpl.
    - assert (Hcentre : y u - d <= e u) by apply Hexcess. lia.
    - assert (Hcentre : y u + y v - d <= e u) by now apply Hexcess.
      pose proof (Hsign v). lia.
    - destruct Hshort as [Huv Hvw].
      assert (Hends : u ≠ w) by (rewrite !NoDup_cons_iff in Hdistinct; simpl in Hdistinct; intuition).
      assert (Hcentre : y v + y u + y w - d <= e v) by (apply Hexcess; auto).
      pose proof (Hsign u). pose proof (Hsign w). lia.
  Qed.

  Lemma paths_weigh_at_most_their_number P : short_paths G P → NoDup (concat P) →
    sum (λ v, y v - e v) (concat P) <= d * Z.of_nat (length P).
  Proof.
    induction P as [|p P IH]; [simpl; lia|]. cbn [concat length].
    intros [Hp HP]%short_paths_cons (Dp & DP & _)%NoDup_app_iff.
    pose proof (path_weighs_at_most_one p Hp Dp). specialize (IH HP DP). rewrite sum_app. lia.
  Qed.
End Weights.

(** Each part needs as many paths as the sum of weight minus excess over its vertices, rounded
    up. *)
Theorem weighted_bound : weighted_bound_statement.
Proof.
  intros G parts d y e P Hd Hparts Hexcess HP.
  transitivity (Z.of_nat (total (λ C, length (inside C P)) parts));
    [|now apply inj_le, (parts_share_paths G)].
  apply sum_le_total. intros C HC.
  assert (Hweight : sum (λ v, y v - e v) C <= d * Z.of_nat (length (inside C P))).
  { rewrite <- (sum_perm _ _ _ (inside_covers G parts P C Hparts HP HC)).
    apply (paths_weigh_at_most_their_number G); [easy|now apply inside_short|].
    apply filter_disjoint, (partition_disjoint HP). }
  apply Z.max_lub; [lia|]. apply Z.lt_succ_r, Z.div_lt_upper_bound; lia.
Qed.
