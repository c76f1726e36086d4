(** The 6/5 theorem, Lemma A: what an edge of Opt can join in a calm and 2-stable set of paths.
    In each case that the lemma rules out, a recut adds that edge and drops an edge that does not
    lie within a path of Opt. BeyondStatements.v defines overlap, move, calm and 2-stable.

    A partition divides the vertices of a graph G into k-paths, which have k = 1, 2 or 3 vertices.
    Some paths are calm if no two of them, with at most 5 vertices, can be cut into two that have
    more edges within paths of Opt. A partition is t-stable if no t or fewer of its paths can be
    replaced by fewer. [has Q p] means that Q has the path p in either direction. [total f l] is the
    sum of f over the list l. [among C] is 1 on C and 0 elsewhere. *)
From Tripath Require Export BeyondBasics.

(** Being together does not depend on the order of the two vertices. *)
Lemma together_sym Opt a b : together Opt a b = together Opt b a.
Proof.
  unfold together. f_equal. induction Opt as [|P Opt IH]; simpl; [easy|]. now rewrite IH, andb_comm.
Qed.

(** A vertex a of the path P is together with just the vertices of P. *)
Lemma together_among {G Opt P a} b :
  is_partition G Opt → P ∈ Opt → a ∈ P → together Opt a b = among P b.
Proof.
  intros HO HP Ha. unfold together, among. f_equal. apply eq_true_iff_eq.
  rewrite existsb_exists. split.
  - intros (P' & HP' & [Ha' Hb']%andb_prop). destruct (member_spec a P'); [|easy].
    now rewrite (own_path Opt P P' a (partition_disjoint HO)).
  - intros Hb. exists P. rewrite Hb. now destruct (member_spec a P).
Qed.

(** The paths of a part of a partition are short. *)
Lemma part_short {G M U p} : is_partition G (M ++ U) → has U p → short_path G p.
Proof. intros HQ Hp. apply (partition_short HQ), has_app. auto. Qed.

(** The paths of a part of a partition are disjoint. *)
Lemma part_disjoint {G M U} : is_partition G (M ++ U) → NoDup (concat U).
Proof. intros H%partition_disjoint. rewrite concat_app in H. now apply NoDup_app_iff in H. Qed.

(** The four places that a vertex can have on a path of U. *)
Lemma place_in_part {G M U v} : is_partition G (M ++ U) → v ∈ concat U →
  has U [v] ∨ (∃ w, has U [v; w]) ∨ (∃ m e, has U [v; m; e]) ∨ ∃ a b, has U [a; v; b].
Proof.
  intros HQ (p & Hp%has_in & Hv)%in_concat. pose proof (part_short HQ Hp) as Hshort.
  shapes p as a b c; simpl in Hv; decompose [or] Hv; subst; try contradiction; eauto 7.
Qed.

Section LemmaA.
  Context {G : graph} {Opt M U : list path} {P : path} {u v : vertex}.
  Hypotheses (HO : is_partition G Opt) (HQ : is_partition G (M ++ U)).
  Hypotheses (Hcalm : calm G Opt U) (Hstable : two_stable G U).
  Hypotheses (HP : P ∈ Opt) (Hu : u ∈ P) (Hv : v ∈ P) (Huv : adjacent G u v).

  (** Two different paths of U have at most three vertices on P. *)
  Lemma at_most_three_on_P p q : has_together U [p; q] → total (among P) (p ++ q) ≤ 3.
  Proof.
    intros [rest HU]. pose proof (part_disjoint HQ) as Hdisjoint. rewrite HU in Hdisjoint.
    cbn [concat app] in Hdisjoint. rewrite app_assoc in Hdisjoint.
    apply NoDup_app_iff in Hdisjoint as [Hpq _].
    rewrite (among_swap P _ Hpq), among_at_most_all. now apply (short_path_length G), HO.
  Qed.

  (** No path r has just the vertices of two paths of U. *)
  Lemma no_join {p q} r : has_together U [p; q] →
    short_path G r → Permutation (concat [r]) (concat [p; q]) → False.
  Proof.
    intros [rest HU] Hr Hsame. apply (Hstable p q rest r HU). split; [|easy]. now intros ? [<-|[]].
  Qed.

  (** No recut of two paths of U into p' and q' raises the overlap. *)
  Lemma no_move {p q} p' q' : has_together U [p; q] →
    short_path G p' ∧ short_path G q' ∧ length p + length q ≤ 5 →
    Permutation (concat [p'; q']) (concat [p; q]) →
    ¬ overlap Opt p + overlap Opt q < overlap Opt p' + overlap Opt q'.
  Proof.
    intros [rest HU] (Hp' & Hq' & Hsize) Hsame Hgain. apply (Hcalm p q rest p' q' HU).
    split; [|easy]. split; [|easy]. now intros ? [<-|[<-|[]]].
  Qed.

  (** Shows that recutting the two paths into p' and q' would be a move. The overlap of each edge
      at u or v is first written as the number of its other ends on P, which is 0 or 1. *)
  Local Ltac move_to Hpaths p' q' :=
    apply (no_move p' q' Hpaths);
    [ simpl; intuition eauto using adjacent_vertex
    | same_vertices
    | cbn [overlap];
      rewrite ?(together_among _ HO HP Hu), ?(together_among _ HO HP Hv);
      rewrite ?(together_sym _ _ u), ?(together_sym _ _ v);
      rewrite ?(together_among _ HO HP Hu), ?(together_among _ HO HP Hv);
      pose proof (among_in _ _ Hu); pose proof (among_in _ _ Hv) ].

  (** Part (i): u is no singleton of U. *)
  Lemma no_singleton_on_edge : v ∈ concat U → ¬ singleton U u.
  Proof.
    intros Hplace Hsingle. pose proof (adjacent_distinct _ _ _ Huv) as Hne.
    assert (Hpaths : ∀ q, has U q → ¬ has [q] [u] → has_together U [[u]; q])
      by auto using two_paths.
    destruct (place_in_part HQ Hplace) as [Hq|[(w & Hq)|[(m & e & Hq)|(a & b & Hq)]]];
      pose proof (part_short HQ Hq) as Hedges; apply Hpaths in Hq; try differs.
    - apply (no_join [u; v] Hq); [easy|same_vertices].
    - apply (no_join [u; v; w] Hq); [easy|same_vertices].
    - (* v is the end of v–m–e, and m or e is off P. *)
      pose proof (at_most_three_on_P _ _ Hq) as Hthree. simpl in Hthree, Hedges.
      destruct (among_cases P m) as [[Hm Hon]|[_ Hoff]].
      + move_to Hq [u; v; m] [e]. rewrite (together_among e HO HP Hm). lia.
      + move_to Hq [u; v] [m; e]. lia.
    - (* v is the midpoint of a–v–b, and a or b is off P. *)
      pose proof (at_most_three_on_P _ _ Hq) as Hthree. simpl in Hthree, Hedges.
      destruct Hedges as [Hav Hvb]. pose proof (adjacent_sym _ _ _ Hav) as Hva.
      destruct (among_cases P a) as [[_ Hon]|[_ Hoff]].
      + move_to Hq [u; v; a] [b]. lia.
      + move_to Hq [u; v; b] [a]. lia.
  Qed.

  (** Part (ii): u and v do not lie on two different 2-paths of U. *)
  Lemma no_two_paths_on_edge u' v' : has U [u; u'] → has U [v; v'] → u' = v.
  Proof.
    intros Hp Hq. destruct (Nat.eq_dec u' v) as [|Hdifferent]; [easy|exfalso].
    pose proof (adjacent_distinct _ _ _ Huv) as Hne.
    assert (Hpaths : has_together U [[u; u']; [v; v']]) by (apply two_paths; [easy..|differs]).
    apply (part_short HQ) in Hp, Hq. simpl in Hp, Hq. pose proof (adjacent_sym _ _ _ Hp) as Hu'u.
    pose proof (at_most_three_on_P _ _ Hpaths) as Hthree. simpl in Hthree.
    destruct (among_cases P v') as [[_ Hon]|[_ Hoff]].
    - move_to Hpaths [u; v; v'] [u']. lia.
    - move_to Hpaths [u'; u; v] [v']. lia.
  Qed.

  (** Part (iii): if u is on a 2-path and v is the end of v–m–e, then m is on P. *)
  Lemma midpoint_on_path u' m e : has U [u; u'] → has U [v; m; e] → m ∈ P.
  Proof.
    intros Hp Hq. destruct (among_cases P m) as [[Hon _]|[_ Hoff]]; [easy|exfalso].
    assert (Hpaths : has_together U [[u; u']; [v; m; e]]) by (apply two_paths; [easy..|differs]).
    apply (part_short HQ) in Hp, Hq. simpl in Hp, Hq. apply adjacent_sym in Hp.
    move_to Hpaths [u'; u; v] [m; e]. lia.
  Qed.
End LemmaA.

(** Lemma A. Let an edge u–v within a path P of Opt join paths of the calm, 2-stable set U. Then u
    is no singleton of U, u and v do not lie on two different 2-paths, and if u is on a 2-path and v
    ends a 3-path, then the midpoint of that 3-path is on P. *)
Theorem lemma_a : lemma_a_statement.
Proof.
  intros G Opt M U P u v HO HQ Hcalm Hstable HP Hu Hv Huv Hplace. split; [|split].
  - exact (no_singleton_on_edge HO HQ Hcalm Hstable HP Hu Hv Huv Hplace).
  - exact (no_two_paths_on_edge HO HQ Hcalm HP Hu Hv Huv).
  - exact (midpoint_on_path HO HQ Hcalm HP Hu Hv Huv).
Qed.
