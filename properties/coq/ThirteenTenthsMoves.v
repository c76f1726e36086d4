(** The 13/10 theorem: how to make a release, a shift or a relay, and which paths each leaves as
    they were. Also, a partition that allows a short trade allows a long one.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. A trade replaces a few paths by one path fewer; [step_5] is a short trade and [improves]
    a long one. During a trade, a loose vertex lies on no path. A release, which turns two 2-paths
    into a 3-path, makes one; a shift or a relay places it and leaves another loose. Q ≅ R means the
    same paths, in any order and direction. [has Q p] means that Q has the path p in either
    direction. *)
From Tripath Require Export TradeCounts.

Section Moves.
  Context {G : graph}.

  (** A chain of at most k further moves is one of at most j, for any larger j. *)
  Lemma loosens_longer {Q k g R} j : loosens G Q k g R → k ≤ j → loosens G Q j g R.
  Proof.
    intros Hchain. revert j. induction Hchain; intros j Hj.
    - eapply release_move; eassumption.
    - destruct j; [lia|]. eapply shift_move; eauto using le_S_n.
    - destruct j; [lia|]. eapply relay_move; eassumption.
  Qed.

  (** No move touches a singleton. *)
  Lemma loosens_keeps_singleton {Q k g R s} : loosens G Q k g R → has Q [s] → has R [s].
  Proof.
    assert (Hkeeps : ∀ old new A B, replace old new A B → ¬ has old [s] → has A [s] → has B [s]).
    { intros old new A B (rest & -> & ->). rewrite !has_app. tauto. }
    induction 1; intros Hs; (eapply Hkeeps; [eassumption|differs|auto]).
  Qed.

  (** * The three moves *)

  (** a–b and c–g become a–b–c. All the other paths stay. *)
  Lemma do_release R a b c g : adjacent G b c → b ≠ g → has R [a; b] → has R [c; g] → ∃ R',
    loosens G R 0 g R' ∧ has R' [a; b; c] ∧
    (∀ s m t, has R [s; m; t] → has R' [s; m; t]) ∧
    (∀ s t, has R [s; t] → ¬ has [[a; b]; [c; g]] [s; t] → has R' [s; t]).
  Proof.
    intros Hbc Hbg Hab Hcg. pose proof (adjacent_distinct _ _ _ Hbc) as Hne.
    destruct (can_replace R [[a; b]; [c; g]] [[a; b; c]]) as (R' & Hreplace & Hnew & Hothers).
    { apply two_paths; [easy..|differs]. }
    exists R'. split; [now apply (release_move G R 0 a b c)|]. split; [apply Hnew, in_eq|].
    split; [|auto]. intros s m t Hpath. apply Hothers; [easy|differs].
  Qed.

  (** A 2-path with a vertex outside a release is neither of its two 2-paths. *)
  Lemma outside_release {a b c g s} t : ¬ s ∈ [a; b; c; g] → ¬ has [[a; b]; [c; g]] [s; t].
  Proof. intros Hout Hpath. apply Hout, (has_vertex _ _ s Hpath), in_eq. Qed.

  (** The loose vertex g takes the place of u on a–b–c, which becomes x–y–z. *)
  Lemma do_shift {R0 k g R a b c} u x y z : loosens G R0 k g R → has R [a; b; c] →
    Permutation [g; a; b; c] [u; x; y; z] → adjacent G x y → adjacent G y z → u ∈ [a; b; c] → ∃ R',
    loosens G R0 (S k) u R' ∧ has R' [x; y; z] ∧
    (∀ s m t, has R [s; m; t] → m ≠ b → has R' [s; m; t]) ∧
    (∀ s t, has R [s; t] → has R' [s; t]).
  Proof.
    intros Hchain HT%one_path Hsame Hxy Hyz Hu.
    destruct (can_replace R _ [[x; y; z]] HT) as (R' & Hreplace & Hnew & Hothers).
    exists R'. split; [eapply shift_move; eassumption|]. split; [apply Hnew, in_eq|].
    split; intros; (apply Hothers; [easy|differs]).
  Qed.

  (** u–p–q and x–e become g–q and u–p–x. All the other paths stay. *)
  Lemma do_relay {R0 g R u p q x e} : loosens G R0 0 g R → has R [u; p; q] → has R [x; e] →
    adjacent G g q → adjacent G p x → ∃ R',
    loosens G R0 1 e R' ∧ has R' [g; q] ∧
    (∀ s m t, has R [s; m; t] → m ≠ p → has R' [s; m; t]) ∧
    (∀ s t, has R [s; t] → s ≠ e → t ≠ e → has R' [s; t]).
  Proof.
    intros Hchain HT Hxe Hgq Hpx.
    destruct (can_replace R [[u; p; q]; [x; e]] [[g; q]; [u; p; x]])
      as (R' & Hreplace & Hnew & Hothers); [apply two_paths; [easy..|differs]|].
    exists R'. split; [eapply relay_move; eassumption|]. split; [apply Hnew, in_eq|].
    split; intros; (apply Hothers; [easy|differs]).
  Qed.

  (** A loose vertex that is next to a 2-path gives a trade. *)
  Lemma do_join {Q k g R v w} :
    loosens G Q k g R → k ≤ 3 → has R [v; w] → adjacent G g v → ∃ R', improves G Q R'.
  Proof.
    intros Hchain Hk Hvw%one_path Hgv.
    destruct (can_replace R _ [[g; v; w]] Hvw) as (R' & Hreplace & _).
    exists R'. exact (join G Q g R v w R' (loosens_longer 3 Hchain Hk) Hgv Hreplace).
  Qed.

  (** * What a shift can free *)

  (** If h is loose, then a shift into the 3-path a–p–b can free its vertex c. *)
  Definition can_free h a p b c := ∃ x y z,
    Permutation [h; a; p; b] [c; x; y; z] ∧ adjacent G x y ∧ adjacent G y z ∧ c ∈ [a; p; b].

  (** Such a shift can be made, and it keeps every 2-path. *)
  Lemma do_free {R0 k h R a p b c} : loosens G R0 k h R → has R [a; p; b] → can_free h a p b c →
    ∃ R', loosens G R0 (S k) c R' ∧ ∀ s t, has R [s; t] → has R' [s; t].
  Proof.
    intros Hchain HT (x & y & z & Hsame & Hxy & Hyz & Hc).
    destruct (do_shift c x y z Hchain HT) as (R' & ? & _ & _ & ?); eauto.
  Qed.

  (** A neighbour of the midpoint, or of the other end, can free an end. *)
  Lemma can_free_first {h a p b} :
    short_path G [a; p; b] → adjacent G h p ∨ adjacent G h b → can_free h a p b a.
  Proof.
    intros [Hap Hpb] [Hhp|Hhb]; [exists h, p, b|exists p, b, h].
    all: split; [same_vertices|auto using in_eq].
  Qed.

  (** The same, for the other end. *)
  Lemma can_free_last {h a p b} :
    short_path G [a; p; b] → adjacent G h p ∨ adjacent G h a → can_free h a p b b.
  Proof.
    intros [Hap Hpb] [Hhp|Hha]; [exists a, p, h|exists h, a, p].
    all: split; [same_vertices|listed].
  Qed.

  (** * Short trades are long trades *)

  (** The release of a short trade is a chain. *)
  Lemma release_only {A a b c g} k rest : adjacent G b c → A ≅ [a; b] :: [c; g] :: rest →
    loosens G A k g ([a; b; c] :: rest).
  Proof. intros Hbc HA. apply (release_move G A k a b c); [easy|now exists rest]. Qed.

  (** So is its release followed by its shift. *)
  Lemma release_and_shift {A a b c g T T' u} k rest :
    adjacent G b c → shifts G g T T' u → short_path G T → A ≅ [a; b] :: [c; g] :: T :: rest →
    loosens G A (S k) u (T' :: [a; b; c] :: rest).
  Proof.
    intros Hbc Hshift HT HA. pose proof (release_only k _ Hbc HA) as Hrelease.
    assert (Hreplace : replace [T] [T'] ([a; b; c] :: T :: rest) (T' :: [a; b; c] :: rest)).
    { exists ([a; b; c] :: rest). split; [apply reorder, perm_swap|easy]. }
    destruct Hshift as [u p q Hg|u p q Hg], HT as [Hup Hpq].
    - apply (shift_move G A k g _ u p q u g p q _ Hrelease); auto using in_eq. same_vertices.
    - apply (shift_move G A k g _ u p q u p q g _ Hrelease); auto using in_eq. same_vertices.
  Qed.

  (** The four short trades are two joins, a meet at an end, and a meet. *)
  Lemma short_trade_is_long Q R : short_paths G Q → step_5 G Q R → ∃ R', improves G Q R'.
  Proof.
    intros Hshort (old & new & Htrade & rest & HQ & _). rewrite HQ in Hshort.
    destruct Htrade as [a b c g v w Hbc Hgv|a b c g T T1 u v w Hbc Hshift Huv
                       |a b c g a' b' c' g' u p q Hbc Hbc' Hgq Hqg'
                       |a b c g a' b' c' g' T T1 u T' T1' u' Hbc Hbc' Hshift Hshift' Huu'].
    - eapply (do_join (v := v) (w := w)); [|reflexivity| |exact Hgv].
      + apply (release_only (a := a) 3 ([v; w] :: rest) Hbc). rearrange.
      + left. listed.
    - eapply (do_join (v := v) (w := w)); [|reflexivity| |exact Huv].
      + apply (release_and_shift (a := a) 2 ([v; w] :: rest) Hbc Hshift); [apply Hshort; listed|].
        rearrange.
      + left. listed.
    - eexists. eapply (meet_at_end G Q g _ g' _ u p q); [| |exact Hgq|exact Hqg'|].
      + apply (release_only (a := a) 2 ([a'; b'] :: [c'; g'] :: [u; p; q] :: rest) Hbc). rearrange.
      + apply (release_only (a := a') 2 ([a; b; c] :: [u; p; q] :: rest) Hbc'). rearrange.
      + exists ([a'; b'; c'] :: [a; b; c] :: rest). split; [rearrange|reflexivity].
    - eexists. eapply (meet G Q u _ u'); [| |exact Huu'].
      + apply (release_and_shift (a := a) 1 ([a'; b'] :: [c'; g'] :: T' :: rest) Hbc Hshift).
        * apply Hshort. listed.
        * rearrange.
      + apply (release_and_shift (a := a') 2 (T1 :: [a; b; c] :: rest) Hbc' Hshift').
        * apply Hshort. listed.
        * rearrange.
  Qed.
End Moves.
Arguments can_free : clear implicits.
