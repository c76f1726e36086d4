(** The 13/10 theorem, the last case of step 4. If no trade is left, then no 3-path of Q has each of
    its vertices e1, e2 and e3 on a path of Opt with two white vertices. Call these y1 and x1, and
    so on, where each y is next to its e. The proof looks for three that can share out the 3-path,
    and where there are none it finds a join. TradeSetting.v defines white.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Opt is the partition with which Q is compared, usually an optimum. A trade replaces a
    few paths by one path fewer; [step_5] is a short trade and [improves] a long one. A vertex is
    white if it lies on a 2-path of Q, and a 3-path of Opt is full if all its vertices are white.
    [has Q p] means that Q has the path p in either direction. *)
From Tripath Require Export ThirteenTenthsChains.

Section ShareOut.
  Context {setting : comparison} {Hdone : no_long_trade}.

  (** a, b and c, in some order, are a 3-path of Q. *)
  Definition triple a b c := has Q [a; b; c] ∨ has Q [b; a; c] ∨ has Q [a; c; b].

  (** e lies on a 3-path of Opt whose other two vertices are white. *)
  Definition with_two_whites e :=
    ∃ x y, white x ∧ white y ∧ (has Opt [e; y; x] ∨ has Opt [x; e; y]).

  (** All that the proof needs of such a path, and of two such paths. *)
  Definition whites_at e y x :=
    white y ∧ white x ∧ x ≠ y ∧ adjacent G e y ∧ (adjacent G e x ∨ adjacent G x y).
  Definition separate (x y x' y' : vertex) := x ≠ x' ∧ x ≠ y' ∧ y ≠ x' ∧ y ≠ y'.

  (** The order of a triple does not matter. *)
  Lemma triple_turn {a b c} : triple a b c → triple b a c ∧ triple a c b ∧ triple b c a.
  Proof. unfold triple. intros [H|[H|H]]; pose proof (has_turn_3 _ _ _ _ H); tauto. Qed.

  (** Nor does the order of two separate pairs. *)
  Lemma separate_sym {x y x' y'} : separate x y x' y' → separate x' y' x y.
  Proof. unfold separate. intuition auto. Qed.

  (** The vertices of a 3-path have no neighbours a, b and c on three different 2-paths. *)
  Lemma no_share_out {e1 e2 e3} a b c : triple e1 e2 e3 → white a → white b → white c →
    adjacent G e1 a → adjacent G e2 b → adjacent G e3 c → a ≠ b → a ≠ c → b ≠ c →
    ¬ has Q [a; b] → ¬ has Q [a; c] → ¬ has Q [b; c] → False.
  Proof.
    intros Htriple [a' Ha] [b' Hb] [c' Hc] H1 H2 H3 Hab Hac Hbc Hnot_ab Hnot_ac Hnot_bc.
    assert (Hpaths : ∀ u p q, has Q [u; p; q] →
                     has_together Q [[u; p; q]; [a; a']; [b; b']; [c; c']]).
    { intros u p q HT. do 3 (apply one_more_path; [easy|differs|]). now apply one_path. }
    apply long_trades_done.
    destruct Htriple as [[rest Hsplit]%Hpaths|[[rest Hsplit]%Hpaths|[rest Hsplit]%Hpaths]]; eexists.
    1: apply (share_out G Q e1 e2 e3 a a' b b' c c' _ H1 H2 H3).
    2: apply (share_out G Q e2 e1 e3 b b' a a' c c' _ H2 H1 H3).
    3: apply (share_out G Q e1 e3 e2 a a' c c' b b' _ H1 H3 H2).
    all: exists rest; split; [clear - Hsplit; rearrange|reflexivity].
  Qed.

  (** If y1–y2 is a 2-path, then x1 is not next to e1. *)
  Lemma second_white_not_adjacent {e1 y1 x1 e2 y2 x2 e3 y3 x3} : triple e1 e2 e3 →
    whites_at e1 y1 x1 → whites_at e2 y2 x2 → whites_at e3 y3 x3 →
    separate x1 y1 x2 y2 → separate x1 y1 x3 y3 → separate x2 y2 x3 y3 →
    has Q [y1; y2] → ¬ adjacent G e1 x1.
  Proof.
    intros Htriple (? & ? & ? & ? & _) (? & ? & ? & ? & Hx2) (? & ? & ? & ? & Hx3)
      (? & ? & ? & ?) (? & ? & ? & ?) (? & ? & ? & ?) Hy1y2 Hx1.
    pose proof (has_turn_2 _ _ _ Hy1y2) as Hy2y1.
    (* Share out by x1, y2 and y3, unless x1–y3 is a 2-path. *)
    destruct (has_dec Q [x1; y3]) as [Hx1y3|Hnot_partners].
    2: apply (no_share_out x1 y2 y3 Htriple); side_condition.
    pose proof (has_turn_2 _ _ _ Hx1y3) as Hy3x1.
    (* Then share out with the help of x2 or x3, if it is next to its e. *)
    destruct Hx2 as [Hx2|Hx2]; [apply (no_share_out y1 x2 y3 Htriple); side_condition|].
    destruct Hx3 as [Hx3|Hx3]; [apply (no_share_out x1 y2 x3 Htriple); side_condition|].
    (* Otherwise y1 and x1 can each be released, and a shift at e1 frees e3 or e2 for a join. *)
    destruct (no_join_after_release x2 y2 y1 y3) as [_ Hfrees_e3]; [side_condition..|].
    destruct (no_join_after_release x3 y3 x1 y2) as [_ Hfrees_e2]; [side_condition..|].
    destruct Htriple as [HT|[HT|HT]]; apply has_turn_3 in HT.
    - apply (Hfrees_e3 _ _ _ HT); auto.
    - apply (Hfrees_e3 _ _ _ HT); auto.
    - apply (Hfrees_e2 _ _ _ HT); auto.
  Qed.

  (** The 2-paths x1–x2 and y1–y2 form a 4-cycle, whose vertices y1 and y2 are next to the ends of
      e1–e3–e2. Release y2. Three shifts then free e1, x2 and e3 in turn, and e3 joins y3–w. *)
  Lemma no_join_round_four_cycle e1 e2 e3 x1 x2 y1 y2 y3 w :
    has Q [e1; e3; e2] → has Q [x1; x2] → has Q [y1; y2] → has Q [y3; w] →
    adjacent G x1 y1 → adjacent G x2 y2 → adjacent G e1 y1 → adjacent G e2 y2 →
    x1 ≠ y2 → ¬ y3 ∈ [x2; x1; y1; y2] → ¬ adjacent G e3 y3.
  Proof.
    intros HT Hx Hy Hy3 Hx1y1 Hx2y2 He1 He2 Hne Hout He3.
    destruct (not_whites HT) as (_ & Hblack3 & Hblack2), (whites Hx) as [Hwhite _].
    destruct (partition_short HQ _ HT) as [_ He3e2].
    destruct (do_release Q x2 x1 y1 y2 Hx1y1) as (R0 & Hchain0 & Hnew0 & Hthrees0 & Htwos0);
      [auto..|].
    destruct (do_shift e1 e3 e2 y2 Hchain0 (Hthrees0 _ _ _ HT))
      as (R1 & Hchain1 & Hnew1 & Hthrees1 & Htwos1); [same_vertices|auto using in_eq..|].
    assert (Hsecond : has R1 [x2; x1; y1]) by (apply Hthrees1; congruence).
    destruct (do_shift x2 x1 y1 e1 Hchain1 Hsecond)
      as (R2 & Hchain2 & _ & Hthrees2 & Htwos2); [same_vertices|auto using in_eq..|].
    assert (Hthird : has R2 [e3; e2; y2]) by (apply Hthrees2; congruence).
    destruct (do_shift e3 e2 y2 x2 Hchain2 Hthird)
      as (R3 & Hchain3 & _ & _ & Htwos3); [same_vertices|auto using in_eq..|].
    apply long_trades_done, (do_join Hchain3 (v := y3) (w := w)); [easy| |easy].
    now apply Htwos3, Htwos2, Htwos1, Htwos0, outside_release.
  Qed.

  (** So y1–y2 is no 2-path. *)
  Lemma first_whites_not_partners {e1 y1 x1 e2 y2 x2 e3 y3 x3} : triple e1 e2 e3 →
    whites_at e1 y1 x1 → whites_at e2 y2 x2 → whites_at e3 y3 x3 →
    separate x1 y1 x2 y2 → separate x1 y1 x3 y3 → separate x2 y2 x3 y3 → ¬ has Q [y1; y2].
  Proof.
    intros Htriple H1 H2 H3 H12 H13 H23 Hy.
    pose proof (second_white_not_adjacent Htriple H1 H2 H3 H12 H13 H23 Hy) as Hfar1.
    pose proof (second_white_not_adjacent (proj1 (triple_turn Htriple)) H2 H1 H3
                  (separate_sym H12) H23 H13 (has_turn_2 _ _ _ Hy)) as Hfar2.
    destruct H1 as (? & ? & ? & ? & [|Hx1y1]), H2 as (? & ? & ? & ? & [|Hx2y2]); try contradiction.
    destruct H3 as (Hwhite3 & _ & _ & He3 & _).
    destruct H12 as (? & ? & ? & ?), H13 as (? & ? & ? & ?), H23 as (? & ? & ? & ?).
    destruct (has_dec Q [x1; x2]) as [Hx|Hnot_partners].
    - (* x2–x1 releases y2. If e3 is an end, then one shift frees it. *)
      destruct (no_join_after_release x1 y1 y2 y3) as [_ Hfrees_end]; [side_condition..|].
      destruct Htriple as [HT%has_turn_3|[HT%has_turn_3|HT]];
        [apply (Hfrees_end _ _ _ HT); auto..|].
      destruct Hwhite3 as [w Hy3]. apply (no_join_round_four_cycle e1 e2 e3 x1 x2 y1 y2 y3 w); auto.
      simpl. intuition auto.
    - (* x1 releases y2, which joins the 2-path of x2. *)
      destruct (no_join_after_release x1 y1 y2 x2) as [Hno_join _]; [side_condition..|]. auto.
  Qed.

  (** The path of Opt through e, with the names that the lemmas above use. *)
  Definition opt_path_is e y x := has Opt [e; y; x] ∨ has Opt [x; e; y].

  (** The edges of that path give the adjacencies that [whites_at] asks for. *)
  Lemma whites_on_opt_path {e y x} : white x → white y → opt_path_is e y x → whites_at e y x.
  Proof.
    unfold whites_at. intros Hx Hy [Hpath|Hpath].
    all: destruct (partition_short HO _ Hpath), (three_distinct Opt_disjoint Hpath) as (? & ? & ?).
    all: auto 8.
  Qed.

  (** e is the only vertex of its path that is not white, so e' lies on another path. *)
  Lemma opt_paths_separate {e y x e' y' x'} : opt_path_is e y x → opt_path_is e' y' x' →
    ¬ white e → e ≠ e' → white x' → white y' → separate x y x' y'.
  Proof.
    intros Hpath Hpath' He Hne Hx' Hy'.
    assert (Hapart : ∀ z, z ∈ [e; y; x] → ¬ z ∈ [e'; y'; x']).
    { intros z Hz Hz'. enough (Hin : e ∈ [e'; y'; x']) by (simpl in Hin; intuition congruence).
      assert (Hturn : ∀ t a b c : vertex, t ∈ [a; b; c] → t ∈ [c; a; b]) by (clear; simpl; tauto).
      destruct Hpath as [H|H], Hpath' as [H'|H']; [|do 2 apply Hturn| |do 2 apply Hturn].
      all: apply (same_members Opt_disjoint z e H H'); [auto..|listed]. }
    repeat split; intros Hsame; [apply (Hapart x)|apply (Hapart x)|apply (Hapart y)..]; listed.
  Qed.

  (** No 3-path of Q has all three vertices on paths of Opt with two white vertices. *)
  Lemma not_all_with_two_whites {a p b} :
    has Q [a; p; b] → with_two_whites a → with_two_whites p → ¬ with_two_whites b.
  Proof.
    intros HT (x1 & y1 & Hx1 & Hy1 & Hpath1) (x2 & y2 & Hx2 & Hy2 & Hpath2)
      (x3 & y3 & Hx3 & Hy3 & Hpath3).
    destruct (not_whites HT) as (Ha & Hp & _), (three_distinct Q_disjoint HT) as (Hap & Hpb & Hab).
    pose proof (whites_on_opt_path Hx1 Hy1 Hpath1) as H1.
    pose proof (whites_on_opt_path Hx2 Hy2 Hpath2) as H2.
    pose proof (whites_on_opt_path Hx3 Hy3 Hpath3) as H3.
    pose proof (opt_paths_separate Hpath1 Hpath2 Ha Hap Hx2 Hy2) as H12.
    pose proof (opt_paths_separate Hpath1 Hpath3 Ha Hab Hx3 Hy3) as H13.
    pose proof (opt_paths_separate Hpath2 Hpath3 Hp Hpb Hx3 Hy3) as H23.
    assert (Htriple : triple a p b) by now left.
    destruct (triple_turn Htriple) as (_ & Htriple2 & Htriple3).
    (* y1, y2 and y3 lie on three different 2-paths, and so they share out the 3-path. *)
    apply (no_share_out y1 y2 y3 Htriple Hy1 Hy2 Hy3);
      [apply H1|apply H2|apply H3|apply H12|apply H13|apply H23|..].
    - exact (first_whites_not_partners Htriple H1 H2 H3 H12 H13 H23).
    - exact (first_whites_not_partners Htriple2 H1 H3 H2 H13 H12 (separate_sym H23)).
    - exact (first_whites_not_partners Htriple3 H2 H3 H1 H23 (separate_sym H12) (separate_sym H13)).
  Qed.
End ShareOut.
