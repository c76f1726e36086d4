(** The 6/5 theorem: Lemma C, and the rounds. A round makes moves on disjoint pairs of paths until
    the untouched paths are calm. It keeps the number of paths and halves the stability. By Lemma B
    a partition that is far from the optimum has many moves in each round. Each move raises the
    overlap, and the overlap is bounded.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Opt is the partition with which Q is compared, usually an optimum. Step 3 saves a
    singleton: it removes it by swapping edges along an alternating path that ends at a 2-path. Some
    paths are calm if no two of them, with at most 5 vertices, can be cut into two that have more
    edges within paths of Opt. A partition is t-stable if no t or fewer of its paths can be replaced
    by fewer. Q ≅ R means the same paths, in any order and direction. [total f l] is the sum of f
    over the list l. *)
From Tripath Require Export SixFifthsLemmaB.

Section Rounds.
  Variables (G : graph) (Opt : list path).
  Hypothesis HO : is_partition G Opt.

  (** No t or fewer paths of Q can be recut into fewer. For a partition this is [stable]. *)
  Definition no_recut_saves t Q := ∀ old rest new,
    Q ≅ old ++ rest → length old ≤ t → recuts G old new → length old ≤ length new.

  (** A recut of some paths of a partition gives another partition. *)
  Lemma stable_no_recut_saves t Q : is_partition G Q → stable G t Q → no_recut_saves t Q.
  Proof.
    intros HQ Hstable old rest new Hsplit Hsize [Hshort Hsame]%recuts_iff.
    assert (Hlength : length Q ≤ length (new ++ rest)).
    { apply (Hstable old new); [now exists rest|easy|now apply (recut HQ old)]. }
    rewrite Hsplit, !app_length in Hlength. lia.
  Qed.

  (** * Lemma C: moves on disjoint pairs halve the stability *)

  (** Any paths of R, together with some more, are a recut of equally many paths of Q. These are
      at most twice as many as were chosen from R. *)
  Definition comes_from Q R := ∀ chosen rest, R ≅ chosen ++ rest → ∃ old others more,
    Q ≅ old ++ others ∧ recuts G old (chosen ++ more) ∧
    length old = length chosen + length more ∧ length old ≤ 2 * length chosen.

  (** Before any move, the chosen paths are their own recut. *)
  Lemma comes_from_itself Q : short_paths G Q → comes_from Q Q.
  Proof.
    intros Hshort chosen rest HQ. exists chosen, rest, []. rewrite app_nil_r. split; [easy|].
    rewrite HQ in Hshort. apply short_paths_app in Hshort. split; [now split|simpl; lia].
  Qed.

  (** Recuts of disjoint paths can be made together, and the new paths listed in any order. *)
  Lemma recuts_app {old new old' new'} all :
    recuts G old new → recuts G old' new' → all ≅ new ++ new' → recuts G (old ++ old') all.
  Proof.
    intros [Hshort Hsame] [Hshort' Hsame'] Hall. split.
    - change (short_paths G all). rewrite Hall. now apply short_paths_app.
    - now rewrite Hall, !concat_app, Hsame, Hsame'.
  Qed.

  (** If just one product of a move is chosen, then the other is added to the further paths. *)
  Lemma comes_from_move {p q p' q' Q0 Q R} :
    Q0 ≅ p :: q :: Q → move G Opt p q p' q' → comes_from Q R → comes_from Q0 (p' :: q' :: R).
  Proof.
    intros HQ0 [Hmove _] Hfrom chosen rest Hsplit.
    destruct (in_one_part Hsplit) as [(part1 & Hp' & Hsplit1)|(part1 & _ & Hsplit1)];
      destruct (in_one_part Hsplit1) as [(part2 & Hq' & Hsplit2)|(part2 & _ & Hsplit2)];
      destruct (Hfrom _ _ Hsplit2) as (old & others & more & HQ & Hrecut & Hlength & Htwice);
      clear Hsplit Hsplit1 Hsplit2.
    - (* Both p' and q' are chosen. *)
      exists ([p; q] ++ old), others, more. split; [rearrange|]. split.
      + apply (recuts_app _ Hmove Hrecut). rearrange.
      + rewrite Hp', Hq'. simpl. lia.
    - (* Only p' is chosen. *)
      exists ([p; q] ++ old), others, (q' :: more). split; [rearrange|]. split.
      + apply (recuts_app _ Hmove Hrecut). rearrange.
      + rewrite Hp'. simpl. lia.
    - (* Only q' is chosen. *)
      exists ([p; q] ++ old), others, (p' :: more). split; [rearrange|]. split.
      + apply (recuts_app _ Hmove Hrecut). rearrange.
      + rewrite Hq'. simpl. lia.
    - (* Neither is chosen. *)
      exists old, (p :: q :: others), more. split; [rearrange|easy].
  Qed.

  (** A saving in R would be a saving in Q, on at most twice as many paths. *)
  Lemma lemma_c t Q R : comes_from Q R → no_recut_saves (2 * t) Q → no_recut_saves t R.
  Proof.
    intros Hfrom Hstable chosen rest new Hsplit Hsize [Hshort Hsame].
    destruct (Hfrom _ _ Hsplit) as (old & others & more & HQ & [Hshort' Hsame'] & Hlength & Htwice).
    enough (H : length old ≤ length (new ++ more)) by (rewrite app_length in H; lia).
    apply (Hstable old others); [easy|lia|]. split.
    - apply short_paths_app. now apply short_paths_app in Hshort'.
    - now rewrite <- Hsame', !concat_app, Hsame.
  Qed.

  (** * Rounds *)

  Notation total_overlap := (total (overlap Opt)).

  (** The overlap of a path does not depend on its direction. *)
  Lemma overlap_undirected : undirected (overlap Opt).
  Proof.
    intros [|a [|b [|c [|d l]]]]; try easy.
    - apply together_sym.
    - simpl. rewrite (together_sym _ c), (together_sym _ b a). lia.
    - now destruct (reversed_long a b c d l) as (? & ? & ? & ? & ? & ->).
  Qed.

  (** A round turns Q into R by k moves on the paths M. The untouched paths U are calm. *)
  Record round Q k M U R : Prop := {
    round_split : Q ≅ M ++ U;
    round_size : length M = 2 * k ∧ length (concat M) ≤ 5 * k ∧ length R = length Q;
    round_calm : calm G Opt U;
    round_recuts : recuts G Q R;
    round_gain : total_overlap Q + k ≤ total_overlap R;
    round_origin : comes_from Q R }.

  (** If Q is calm, then a round makes no move. *)
  Lemma empty_round Q : short_paths G Q → calm G Opt Q → round Q 0 [] Q Q.
  Proof. intros Hshort Hcalm. split; auto using comes_from_itself; easy || lia. Qed.

  (** A move, followed by a round on the other paths, is a round. *)
  Lemma longer_round {p q p' q' Q0 Q k M U R} : Q0 ≅ p :: q :: Q → move G Opt p q p' q' →
    round Q k M U R → round Q0 (k + 1) (p :: q :: M) U (p' :: q' :: R).
  Proof.
    intros HQ0 Hmove [Hsplit Hsize Hcalm Hrecuts Hgain Horigin].
    pose proof Hmove as (Hrecut & Hfive & Hraises). split.
    - rearrange.
    - rewrite HQ0. cbn [concat]. tally. lia.
    - exact Hcalm.
    - unfold recuts. rewrite HQ0. now apply (recuts_app _ Hrecut Hrecuts).
    - rewrite (same_total _ _ _ overlap_undirected HQ0). simpl. lia.
    - exact (comes_from_move HQ0 Hmove Horigin).
  Qed.

  (** There is a round. The double negation saves us from deciding whether a move is left, and it
      is enough because the goal is an inequality of numbers. *)
  Lemma round_exists Q : short_paths G Q → ¬ ¬ ∃ k M U R, round Q k M U R.
  Proof.
    induction Q as [Q IH] using (induction_ltof1 _ (@length _)). intros Hshort Hnone.
    enough (Hcalm : calm G Opt Q) by (apply Hnone; exists 0, [], Q, Q; now apply empty_round).
    intros p q rest p' q' HQ Hmove. apply (IH rest).
    - red. rewrite HQ. simpl. lia.
    - rewrite HQ, !short_paths_cons in Hshort. tauto.
    - intros (k & M & U & R & Hround). apply Hnone. eauto 6 using (longer_round HQ Hmove Hround).
  Qed.

  (** The overlap is at most the number of edges, which is the number of vertices less |Q|. *)
  Lemma overlap_bound Q : is_partition G Q → total_overlap Q + length Q ≤ 3 * length Opt.
  Proof.
    assert (Hone : ∀ a b, together Opt a b ≤ 1).
    { intros a b. unfold together. destruct existsb; simpl; lia. }
    intros HQ. transitivity (length (vertices G)).
    - rewrite !length_total, (partition_total HQ), <- total_add. apply total_le. intros p Hp%HQ.
      shapes p as a b c; simpl.
      + lia.
      + pose proof (Hone a b). lia.
      + pose proof (Hone a b). pose proof (Hone b c). lia.
    - rewrite (partition_order HO), (partition_size HO). lia.
  Qed.

  (** By Lemma B, a round of k moves shows that 10|Q| ≤ 12|Opt| + 60k. *)
  Lemma round_bound {Q k M U R} : is_partition G Q → no_recut_saves 2 Q → round Q k M U R →
    10 * length Q ≤ 12 * length Opt + 60 * k.
  Proof.
    intros HQ Hstable [Hsplit Hsize Hcalm _ _ _].
    assert (Htwo : two_stable G U).
    { intros p q rest r HU Hrecut. enough (2 ≤ 1) by lia.
      apply (Hstable [p; q] (M ++ rest) [r]); [rearrange|easy..]. }
    rewrite Hsplit in HQ. pose proof (lemma_b G Opt M U HO HQ Hcalm Htwo).
    rewrite Hsplit, app_length. lia.
  Qed.

  (** Over r rounds, r(10|Q| − 12|Opt|) is at most 60 times what the overlap can still gain. *)
  Lemma rounds_bound r : ∀ Q, is_partition G Q → no_recut_saves (2 ^ r) Q →
    r * (10 * length Q) + 60 * (total_overlap Q + length Q) ≤
    r * (12 * length Opt) + 180 * length Opt.
  Proof.
    induction r as [|r IH]; intros Q HQ Hstable; [pose proof (overlap_bound Q HQ); lia|].
    apply dec_not_not; [apply Nat.le_decidable|]. intros Hfalse.
    apply (round_exists Q (proj1 HQ)). intros (k & M & U & R & Hround). apply Hfalse.
    assert (Hfirst : 10 * length Q ≤ 12 * length Opt + 60 * k).
    { refine (round_bound HQ _ Hround). intros old rest new Hsplit Hsize.
      apply (Hstable old rest new Hsplit). pose proof (Nat.pow_nonzero 2 r). simpl. lia. }
    destruct Hround as [_ (_ & _ & Hlength) _ [Hshort Hsame] Hgain Horigin].
    assert (HR : is_partition G R) by (split; [easy|rewrite Hsame; apply HQ]).
    specialize (IH R HR (lemma_c _ _ _ Horigin Hstable)). rewrite Hlength in IH. lia.
  Qed.
End Rounds.

(** A 2^r-stable partition is within 6/5 + 12/r of the optimum. *)
Theorem six_fifths : six_fifths_statement.
Proof.
  intros G r Q Opt HQ Hstable [HO Hbest]. specialize (Hbest Q HQ).
  pose proof (rounds_bound G Opt HO r Q HQ (stable_no_recut_saves G _ Q HQ Hstable)). lia.
Qed.
