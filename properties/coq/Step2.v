(** Section 2.2: the second matching, the starting partition, and Lemma 2.3.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Step 1 finds a maximum matching M. Step 2 attaches exposed (unmatched) vertices to its
    edges by a second matching M1, whose members are written as 3-paths. Q ≅ R means the same paths,
    in any order and direction. [has Q p] means that Q has the path p in either direction.
    [count k Q] is the number of k-paths. [longer Q] is the number of 2-paths and 3-paths. Numbered
    sections, results and figures are those of the paper that Statements.v cites. *)
From Tripath Require Export Step1.

(** The singletons x and the edges u–v from which the 3-paths x–u–v are made. *)
Definition pieces (M1 : list path) : list path := flat_map (λ p, [firstn 1 p; tl p]) M1.

Lemma concat_pieces M1 : concat (pieces M1) = concat M1.
Proof. induction M1 as [|[|x e] M1 IH]; simpl; congruence. Qed.

Lemma pieces_of_three_paths M1 : (∀ p, p ∈ M1 → length p = 3) →
  count 1 (pieces M1) = length M1 ∧ count 2 (pieces M1) = length M1 ∧ count 3 (pieces M1) = 0 ∧
  edges_of M1 ≅ edges_of (pieces M1) ++ map (firstn 2) M1.
Proof.
  induction M1 as [|p M1 IH]; intros H; [easy|].
  destruct IH as (? & ? & ? & ?); [auto using in_cons|].
  specialize (H p (in_eq _ _)). shapes p as x u v.
  change (pieces _) with ([x] :: [u; v] :: pieces M1).
  repeat split; [tally; lia..|]. simpl in *. rearrange.
Qed.

Lemma second_matching_order G M M1 : second_matching G M M1 → ∀ p, p ∈ M1 → length p = 3.
Proof. now intros [_ H] p (x & u & v & -> & _)%H. Qed.

(** A second matching can be extended by a 3-path x–u–v that touches none of its paths. *)
Lemma second_matching_cons G M M1 x u v :
  matching G M → second_matching G M M1 → x ∈ exposed G M → has M [u; v] → adjacent G x u →
  (∀ y, y ∈ [x; u; v] → ¬ y ∈ concat M1) → second_matching G M ([x; u; v] :: M1).
Proof.
  intros [HM _] [Hdisjoint H] Hx Huv Hxu Hnew. split.
  - apply (NoDup_app_iff [x; u; v]). repeat split; auto. constructor; [|eauto using has_NoDup].
    apply in_exposed in Hx as [_ Hx]. eauto using has_vertex.
  - intros p [<-|Hp]; [exists x, u, v|]; auto.
Qed.

(** Two 3-paths x–u–v meet only if they have the same vertex of V0 or the same edge of M. *)
Lemma attachments_meet G M x u v x' u' v' y :
  matching G M → x ∈ exposed G M → x' ∈ exposed G M → has M [u; v] → has M [u'; v'] →
  y ∈ [x; u; v] → y ∈ [x'; u'; v'] → x = x' ∨ [u; v] = [u'; v'] ∨ [u; v] = [v'; u'].
Proof.
  intros [HM _] [_ Hx]%in_exposed [_ Hx']%in_exposed Huv Huv' [<-|Hy] [E|Hy'].
  - auto.
  - destruct Hx. now apply (has_vertex M [u'; v']).
  - destruct Hx'. rewrite E. now apply (has_vertex M [u; v]).
  - right. now apply (own_path_turned M [u; v] [u'; v'] y).
Qed.

Lemma edges_of_matched G M : matching G M → edges_of (matched G M) = M.
Proof.
  intros H. pose proof (matching_order G M H) as HM. clear H. unfold matched. rewrite edges_of_app.
  assert (∀ vs, edges_of (singletons vs) = []) as -> by now induction vs.
  rewrite app_nil_r. induction M as [|e M IH]; [easy|]. simpl. rewrite IH by auto using in_cons.
  specialize (HM e (in_eq _ _)). now shapes e as u v w.
Qed.

Section Start.
  Variables (G : graph) (M M1 : list path).
  Hypotheses (HM : matching G M) (HM1 : second_matching G M M1).

  (** Step 2 takes the pieces of M1 out of Step 1's partition... *)
  Lemma matched_has_pieces : ∃ rest, matched G M ≅ pieces M1 ++ rest.
  Proof.
    apply has_all.
    - rewrite concat_pieces. apply HM1.
    - now intros (p & (x & u & v & -> & _)%HM1 & [|[|[]]])%in_flat_map.
    - intros q (p & (x & u & v & -> & Hx & Huv & _)%HM1 & [<-|[<-|[]]])%in_flat_map; apply has_app.
      + right. left. apply in_singletons. now exists x.
      + now left.
  Qed.

  (** ... and puts M1 in their place. *)
  Lemma start_keeps_rest rest : matched G M ≅ pieces M1 ++ rest → start G M M1 ≅ M1 ++ rest.
  Proof.
    intros H. apply app_same; [easy|]. fold (singletons (exposed G M)) (matched G M).
    pose proof (matched_partition G M HM) as Hpartition. rewrite H in Hpartition.
    rewrite (filter_same _ _ _) with (2 := H), filter_app, filter_none, filter_all; [easy|..].
    - intros p Hp. apply negb_true_iff, not_true_is_false.
      intros (x & Hx & Hcovered)%existsb_exists. destruct (covers_spec M1 x) as [Hin|]; [|easy].
      apply partition_disjoint in Hpartition. rewrite concat_app, concat_pieces in Hpartition.
      apply NoDup_app_iff in Hpartition as (_ & _ & Hapart).
      apply (Hapart x); eauto using has_vertex.
    - intros [|x p] Hp; [destruct (proj1 Hpartition []); auto using in_or_app|].
      simpl. destruct (covers_spec M1 x) as [|[]]; [easy|].
      rewrite <- concat_pieces. eauto using has_vertex, in_eq.
    - intros p. f_equal. apply eq_true_iff_eq. rewrite !existsb_exists.
      now setoid_rewrite <- in_rev.
  Qed.

  Lemma start_shape : ∃ rest, matched G M ≅ pieces M1 ++ rest ∧ start G M M1 ≅ M1 ++ rest.
  Proof. destruct matched_has_pieces as [rest H]. eauto using start_keeps_rest. Qed.

  Lemma start_partition : is_partition G (start G M M1).
  Proof.
    destruct start_shape as (rest & H & ->).
    apply (recut (matched_partition G M HM) _ _ _ H); [|now rewrite concat_pieces].
    intros p (x & u & v & -> & _ & Huv & Hxu)%HM1.
    split; [easy|]. exact (short_paths_has G M [u; v] (matching_short G M HM) Huv).
  Qed.

  (** The start has one 2-path or 3-path for each edge of M, and each 3-path uses up one exposed
      vertex. *)
  Lemma start_counts :
    longer (start G M M1) = length M ∧ count 1 (start G M M1) + length M1 = length (exposed G M).
  Proof.
    destruct start_shape as (rest & Hmatched & Hstart).
    pose proof (second_matching_order _ _ _ HM1) as Hthree.
    destruct (pieces_of_three_paths M1 Hthree) as (? & ? & ? & _).
    pose proof (matched_counts G M HM) as Hcounts. rewrite Hmatched in Hcounts.
    unfold longer. rewrite Hstart. tally. rewrite !(count_uniform 3 _ M1 Hthree). simpl. lia.
  Qed.

  (** The edges of the start are those of M, and the edge x–u of each 3-path x–u–v of M1. *)
  Lemma start_edges : edges_of (start G M M1) ≅ M ++ map (firstn 2) M1.
  Proof.
    destruct start_shape as (rest & Hmatched & ->).
    destruct (pieces_of_three_paths M1 (second_matching_order _ _ _ HM1)) as (_ & _ & _ & Hedges).
    rewrite <- (edges_of_matched G M HM), Hmatched, !edges_of_app, Hedges. rearrange.
  Qed.

  (** Those edges x–u form a matching, which the paper calls M2. *)
  Lemma M2_matching : matching G (map (firstn 2) M1).
  Proof.
    split.
    - apply (NoDup_fewer _ _ (proj1 HM1)). intros f.
      rewrite !total_concat, total_map. apply total_le. intros p _.
      rewrite <- (firstn_skipn 2 p) at 2. rewrite total_app. lia.
    - intros e (p & <- & (x & u & v & -> & _ & _ & ?)%HM1)%in_map_iff. now exists x, u.
  Qed.

  (** An edge from a singleton to a 2-path of the start would be one more edge of M1. *)
  Lemma start_extends x u v : has (start G M M1) [x] → has (start G M M1) [u; v] → adjacent G x u →
    second_matching G M ([x; u; v] :: M1).
  Proof.
    destruct start_shape as (rest & Hmatched & Hstart).
    assert (Hold : ∀ p, has (start G M M1) p → length p ≠ 3 →
              has (matched G M) p ∧ ∀ y, y ∈ p → ¬ y ∈ concat M1).
    { intros p. rewrite Hstart, Hmatched, !has_app. intros [Hp|Hp] Hlength.
      - now apply (not_has_order 3 _ _ (second_matching_order _ _ _ HM1)) in Hp.
      - split; [auto|]. intros y Hy Hin. pose proof (partition_disjoint start_partition) as Hapart.
        rewrite Hstart, concat_app in Hapart. apply NoDup_app_iff in Hapart as (_ & _ & Hapart).
        apply (Hapart y); eauto using has_vertex. }
    intros [Hx%has_app Hx']%Hold [Huv%has_app Huv']%Hold Hxu; [|easy..].
    apply second_matching_cons; auto.
    - destruct Hx as [Hx|Hx]; [now apply (matching_has G) in Hx as (? & ? & ? & _)|].
      rewrite <- (concat_singletons (exposed G M)). eauto using has_vertex, in_eq.
    - now destruct Huv as [|[(? & ? & _)%in_singletons|(? & ? & _)%in_singletons]].
    - intros y [<-|Hy]; auto using in_eq.
  Qed.
End Start.

(** Lemma 2.3. The edges of the two matchings form a partition, which has as many 2-paths and
    3-paths as M has edges. *)
Theorem lemma_2_3 : lemma_2_3_statement.
Proof.
  intros G M M1 [HM _] [HM1 _].
  split; [now apply (M2_matching G M)|]. split; [now apply start_partition|].
  split; [now apply start_edges|now apply start_counts].
Qed.

(** The start has as many 2-paths and 3-paths as a partition can have. *)
Lemma start_most_longer G Q : steps_1_and_2 G Q → most_longer G Q.
Proof.
  intros (M & M1 & [HM Hmost] & [HM1 _] & H). unfold most_longer, longer. rewrite H.
  split; [now apply start_partition|]. intros N. rewrite H.
  fold (longer (start G M M1)). rewrite (proj1 (start_counts G M M1 HM HM1)). apply Hmost.
Qed.
