(** The lower bound on the optimum that a singleton barrier gives, part by part.

    A partition divides the vertices of a graph G into k-paths, which have k = 1, 2 or 3 vertices.
    [count k Q] is the number of k-paths. [total f l] is the sum of f over the list l. [among C] is
    1 on C and 0 elsewhere. *)
From Tripath Require Export Theorem1.

(** The paths of P that lie within C. *)
Definition inside (C : list vertex) (P : list path) :=
  filter (forallb (λ v, existsb (Nat.eqb v) C)) P.

Lemma within_total C vs : within C vs = total (among C) vs.
Proof. unfold within. now rewrite length_total, total_filter. Qed.

Section Part.
  Variables (G : graph) (parts : list (list vertex)) (P : list path) (C : list vertex).
  Hypotheses (Hparts : separate_parts G parts) (HP : is_partition G P) (HC : C ∈ parts).

  (** No edge leaves a part, so a path that touches it lies within it. *)
  Lemma path_stays_inside p x : p ∈ P → x ∈ p → x ∈ C → incl p C.
  Proof.
    intros Hp%HP Hx HxC y Hy. pose proof (λ u v, proj2 Hparts C u v HC) as Hclosed.
    (* From x to y is at most two edges of p, and no edge leaves C. *)
    shapes p as a b c; simpl in Hx, Hy; [| |destruct Hp].
    all: decompose [or] Hx; decompose [or] Hy; subst; now eauto.
  Qed.

  Lemma in_inside p : p ∈ inside C P ↔ p ∈ P ∧ incl p C.
  Proof.
    unfold inside, incl. rewrite filter_In, forallb_forall.
    now setoid_rewrite (reflect_iff _ _ (member_spec _ C)).
  Qed.

  Lemma inside_short : short_paths G (inside C P).
  Proof. intros p [Hp _]%in_inside. now apply HP. Qed.

  Lemma part_distinct : NoDup C.
  Proof. apply (has_NoDup parts); [|auto]. rewrite (proj1 Hparts). apply vertices_distinct. Qed.

  (** The paths within a part cover it exactly. *)
  Lemma inside_covers : Permutation (concat (inside C P)) C.
  Proof.
    apply NoDup_Permutation; [apply filter_disjoint, (partition_disjoint HP)|apply part_distinct|].
    intros x. rewrite in_concat. setoid_rewrite in_inside. split; [intros (p & [] & ?); auto|].
    intros Hx.
    destruct (proj1 (partition_covers HP x)) as (p & ? & ?); [|eauto using path_stays_inside].
    rewrite <- (proj1 Hparts). eauto using has_vertex.
  Qed.

  (** Three times the number of paths is n + 2|P1| + |P2|. *)
  Lemma part_needs s : s ≤ count 1 (inside C P) → (length C + 2 * s + 2) / 3 ≤ length (inside C P).
  Proof.
    intros Hs. pose proof (short_paths_count G _ inside_short) as H. rewrite inside_covers in H.
    apply Nat.lt_succ_r, Nat.div_lt_upper_bound; lia.
  Qed.

  (** Within one part, each vertex of the barrier S can keep at most two vertices of T from being
      singletons. *)
  Lemma part_forces S T :
    singleton_barrier G S T → within C T - 2 * within C S ≤ count 1 (inside C P).
  Proof.
    intros (_ & HT & _ & Hbarrier).
    pose proof (barrier_forces_singletons G S T _ Hbarrier inside_short) as H.
    rewrite !(total_perm _ _ _ inside_covers) in H. rewrite !within_total.
    pose proof (among_swap C T HT). pose proof (among_swap S C part_distinct). lia.
  Qed.
End Part.

(** A path lies inside one part only: the part of its first vertex. *)
Lemma parts_share_paths G parts P : separate_parts G parts → is_partition G P →
  total (λ C, length (inside C P)) parts ≤ length P.
Proof.
  intros [Hcover _] HP. unfold inside.
  erewrite total_eq by (intros C _; rewrite length_total; apply total_filter).
  rewrite total_exchange, length_total. apply total_le. intros [|x p] Hp%HP; [easy|].
  transitivity (total (is x) (concat parts)).
  - rewrite total_concat. apply total_le. intros C _. simpl.
    destruct (member_spec x C) as [H%in_iff_occurs|]; [destruct forallb|]; simpl; lia.
  - apply NoDup_iff_once. rewrite Hcover. apply vertices_distinct.
Qed.

(** A part with n vertices in which the barrier forces s singletons needs (n + 2s)/3 paths, rounded
    up, and these numbers add up over the parts. *)
Theorem lower_bound : lower_bound_statement.
Proof.
  intros G parts P Hparts HP. split.
  - intros C s HC. now apply (part_needs G parts).
  - intros S T Hbarrier. rewrite list_sum_total, <- (parts_share_paths G parts P Hparts HP).
    apply total_le. intros C HC. now apply (part_needs G parts), (part_forces G parts).
Qed.
