(** The searches of TradeChecker.v find a trade exactly when there is one. Each function some_X has
    two lemmas. It is sound: if it succeeds, then there is an X that passes the test. It is
    complete: it succeeds if there is an X that passes the test however the paths are listed.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. A trade replaces a few paths by one path fewer; [step_5] is a short trade and [improves]
    a long one. During a trade, a loose vertex lies on no path. A release, which turns two 2-paths
    into a 3-path, makes one; a shift or a relay places it and leaves another loose. Q ≅ R means the
    same paths, in any order and direction. *)
From Tripath Require Import ReplayChecker ReplayBasics.
From Tripath Require Export TradeChecker BeyondBasics.

(** This is what a &&& b means. *)
Lemma lazy_and (a b : bool) : (if a then b else false) = true ↔ a = true ∧ b = true.
Proof. apply andb_true_iff. Qed.

(** This is what a ||| b means. *)
Lemma lazy_or (a b : bool) : (if a then true else b) = true ↔ a = true ∨ b = true.
Proof. apply orb_true_iff. Qed.

(** * Paths *)

(** The search passes a path of Q and the other paths to the test. *)
Lemma some_path_sound Q : ∀ found,
  some_path Q found = true → ∃ p rest, Q ≅ p :: rest ∧ found p rest = true.
Proof.
  induction Q as [|p Q IH]; [easy|]. intros found [[Hfound|Hfound]%lazy_or|Hlater%IH]%lazy_or.
  - now exists p, Q.
  - exists (rev p), Q. split; [apply reverse|easy].
  - destruct Hlater as (q & rest & HQ & Hfound). exists q, (p :: rest). split; [rearrange|easy].
Qed.

(** It passes every path of Q, in both directions. *)
Lemma some_path_complete p Q : ∀ rest found, Q ≅ p :: rest →
  (∀ rest', rest' ≅ rest → found p rest' = true) → some_path Q found = true.
Proof.
  induction Q as [|q Q IH]; intros rest found HQ Hfound; [now apply length_same in HQ|].
  cbn [some_path]. rewrite !lazy_or.
  assert (Hp : has (q :: Q) p) by (rewrite HQ; left; now left).
  apply has_cons in Hp as [[->| ->]|[others Hothers]%has_split].
  - left. left. apply Hfound. rearrange.
  - left. right. rewrite rev_involutive. apply Hfound. rewrite <- (reverse p) in HQ. rearrange.
  - right. apply (IH others _ Hothers). intros rest' Hrest. apply Hfound. rearrange.
Qed.

(** What is found is a 2-path. *)
Lemma some_two_path_sound Q found :
  some_two_path Q found = true → ∃ x y rest, Q ≅ [x; y] :: rest ∧ found x y rest = true.
Proof. intros (p & rest & HQ & Hfound)%some_path_sound. shapes p as x y z. eauto. Qed.

(** Every 2-path is tried. *)
Lemma some_two_path_complete x y rest Q found : Q ≅ [x; y] :: rest →
  (∀ rest', rest' ≅ rest → found x y rest' = true) → some_two_path Q found = true.
Proof. intros HQ Hfound. now apply (some_path_complete [x; y] Q rest). Qed.

(** What is found is a 3-path. *)
Lemma some_three_path_sound Q found :
  some_three_path Q found = true → ∃ x y z rest, Q ≅ [x; y; z] :: rest ∧ found x y z rest = true.
Proof. intros (p & rest & HQ & Hfound)%some_path_sound. shapes p as x y z. eauto 6. Qed.

(** Every 3-path is tried. *)
Lemma some_three_path_complete x y z rest Q found : Q ≅ [x; y; z] :: rest →
  (∀ rest', rest' ≅ rest → found x y z rest' = true) → some_three_path Q found = true.
Proof. intros HQ Hfound. now apply (some_path_complete [x; y; z] Q rest). Qed.

(** * Exchanges *)

(** Each listed exchange keeps the four vertices, and frees one of the 3-path. *)
Lemma exchanges_sound g a b c u x y z :
  (u, x, y, z) ∈ exchanges g a b c → Permutation [g; a; b; c] [u; x; y; z] ∧ u ∈ [a; b; c].
Proof.
  intros Hin. cbn in Hin.
  repeat destruct Hin as [[= <- <- <- <-]|Hin]; [split; [same_vertices|listed]..|easy].
Qed.

(** Three vertices have six orders. *)
Lemma orders_of_three (g s t x y z : vertex) : Permutation [g; s; t] [x; y; z] →
  (x, y, z) ∈ [(g, s, t); (s, g, t); (s, t, g); (t, s, g); (t, g, s); (g, t, s)].
Proof.
  intros Hsame. destruct (Permutation_in g Hsame (in_eq _ _)) as [->|[->|[->|[]]]].
  1: apply (Permutation_cons_app_inv [] [y; z]) in Hsame.
  2: apply (Permutation_cons_app_inv [x] [z]) in Hsame.
  3: apply (Permutation_cons_app_inv [x; y] []) in Hsame.
  all: apply Permutation_length_2 in Hsame as [[-> ->]|[-> ->]]; simpl; tauto.
Qed.

(** Every exchange is listed, in one direction or the other. *)
Lemma exchanges_complete g a b c u x y z : Permutation [g; a; b; c] [u; x; y; z] → u ∈ [a; b; c] →
  (u, x, y, z) ∈ exchanges g a b c ∨ (u, z, y, x) ∈ exchanges g a b c.
Proof.
  intros Hsame%Permutation_sym [<-|[<-|[<-|[]]]].
  1: apply (Permutation_cons_app_inv [g] [b; c]) in Hsame.
  2: apply (Permutation_cons_app_inv [g; a] [c]) in Hsame.
  3: apply (Permutation_cons_app_inv [g; a; b] []) in Hsame.
  all: apply Permutation_sym, orders_of_three in Hsame.
  all: repeat destruct Hsame as [[= <- <- <-]|Hsame]; [simpl; tauto..|easy].
Qed.

(** The table has a row for every vertex, and each row lists the neighbours. *)
Lemma edge_test_iff G u v : edge_test G u v = true ↔ adjacent G u v.
Proof.
  unfold edge_test. set (row u := filter (is_adjacent G u) (neighbours G u)). rewrite member_iff.
  destruct (le_lt_dec (S (list_max (vertices G))) u) as [Hlarge|Hsmall].
  - rewrite nth_overflow by now rewrite map_length, seq_length. split; [easy|].
    intros (_ & Hu & _). pose proof (proj1 (list_max_le (vertices G) _) (le_n _)) as Hbound.
    rewrite Forall_forall in Hbound. apply Hbound in Hu. lia.
  - rewrite (nth_indep _ [] (row 0)) by now rewrite map_length, seq_length.
    rewrite map_nth, seq_nth by easy. unfold row. rewrite filter_In, is_adjacent_iff.
    split; [easy|]. intros Huv. split; [apply (adjacent_neighbours G u v Huv)|easy].
Qed.

Section Search.
  Variable G : graph.
  Notation edge := (edge_test G).

  Let edge_found u v : adjacent G u v → edge u v = true := proj2 (edge_test_iff G u v).

  (** * The first and last parts of a trade *)

  (** What is found is a release. *)
  Lemma some_release_sound Q found : some_release edge Q found = true → ∃ a b c g rest,
    adjacent G b c ∧ Q ≅ [a; b] :: [c; g] :: rest ∧ found g [a; b; c] rest = true.
  Proof.
    intros (c & g & others & HQ & H)%some_two_path_sound.
    apply some_two_path_sound in H as (a & b & rest & Hothers & H).
    apply lazy_and in H as [Hbc%edge_test_iff Hfound].
    exists a, b, c, g, rest. split; [easy|]. split; [rearrange|easy].
  Qed.

  (** Every release is tried. *)
  Lemma some_release_complete a b c g rest Q found :
    adjacent G b c → Q ≅ [a; b] :: [c; g] :: rest →
    (∀ rest', rest' ≅ rest → found g [a; b; c] rest' = true) → some_release edge Q found = true.
  Proof.
    intros Hbc HQ Hfound. apply (some_two_path_complete c g ([a; b] :: rest)); [rearrange|].
    intros others Hothers. apply (some_two_path_complete a b rest _ _ Hothers).
    intros rest' Hrest. apply lazy_and. auto.
  Qed.

  (** The test for a join is exact. *)
  Lemma can_join_iff g Q :
    can_join edge g Q = true ↔ ∃ v w rest, adjacent G g v ∧ Q ≅ [v; w] :: rest.
  Proof.
    split.
    - intros (v & w & rest & HQ & Hgv%edge_test_iff)%some_two_path_sound. eauto.
    - intros (v & w & rest & Hgv & HQ). apply (some_two_path_complete v w rest); auto.
  Qed.

  (** The test for a meet at an end is exact. *)
  Lemma can_meet_at_end_iff g h Q : can_meet_at_end edge g h Q = true ↔
    ∃ u p q rest, adjacent G g q ∧ adjacent G q h ∧ Q ≅ [u; p; q] :: rest.
  Proof.
    split.
    - intros (u & p & q & rest & HQ & Hedges)%some_three_path_sound.
      apply lazy_and in Hedges as [Hgq%edge_test_iff Hqh%edge_test_iff].
      now exists u, p, q, rest.
    - intros (u & p & q & rest & Hgq & Hqh & HQ).
      apply (some_three_path_complete u p q rest _ _ HQ). intros _ _. apply lazy_and. auto.
  Qed.

  (** * Short trades *)

  (** What is found is the shift of a short trade. *)
  Lemma some_short_shift_sound g Q found : some_short_shift edge g Q found = true →
    ∃ T S u rest, shifts G g T S u ∧ Q ≅ T :: rest ∧ found u rest = true.
  Proof.
    intros (u & p & q & rest & HQ & [Hedge Hfound]%lazy_and)%some_three_path_sound.
    apply lazy_or in Hedge as [Hgp%edge_test_iff|Hgq%edge_test_iff].
    - exists [u; p; q], [g; p; q], u, rest. auto using at_middle.
    - exists [u; p; q], [p; q; g], u, rest. auto using at_end.
  Qed.

  (** Every such shift is tried. *)
  Lemma some_short_shift_complete {g T S u} rest Q found : shifts G g T S u → Q ≅ T :: rest →
    (∀ rest', rest' ≅ rest → found u rest' = true) → some_short_shift edge g Q found = true.
  Proof.
    intros [u' p q Hedge|u' p q Hedge] HQ Hfound.
    all: apply (some_three_path_complete u' p q rest _ _ HQ); intros rest' Hrest.
    all: rewrite lazy_and, lazy_or; auto.
  Qed.

  (** A trade whose old paths are in Q can be made. *)
  Lemma short_trade_applies {old new Q} rest :
    trade G old new → Q ≅ old ++ rest → ∃ R, step_5 G Q R.
  Proof. intros Htrade HQ. exists (new ++ rest), old, new. split; [easy|now exists rest]. Qed.

  (** Each branch of the search finds the paths of one short trade. *)
  Lemma short_search_sound Q : short_trade_left edge Q = true → ∃ R, step_5 G Q R.
  Proof.
    intros (a & b & c & g & Q1 & Hbc & HQ & Hfound)%some_release_sound.
    apply lazy_or in Hfound as [[Hjoin|Hshift]%lazy_or|Hsecond].
    - apply can_join_iff in Hjoin as (v & w & rest & Hgv & HQ1).
      apply (short_trade_applies rest (trade_3_0 G a b c g v w Hbc Hgv)). rearrange.
    - apply some_short_shift_sound in Hshift as (T & S & u & Q2 & Hshift & HQ1 & Hjoin).
      apply can_join_iff in Hjoin as (v & w & rest & Huv & HQ2).
      apply (short_trade_applies rest (trade_3_1 G a b c g T S u v w Hbc Hshift Huv)). rearrange.
    - apply some_release_sound in Hsecond as (a' & b' & c' & h & Q2 & Hbc' & HQ1 & Hfound).
      apply lazy_or in Hfound as [Hmeet|Hshift].
      + apply can_meet_at_end_iff in Hmeet as (u & p & q & rest & Hgq & Hqh & HQ2).
        apply (short_trade_applies rest (trade_4_1 G a b c g a' b' c' h u p q Hbc Hbc' Hgq Hqh)).
        rearrange.
      + apply some_short_shift_sound in Hshift as (T & S & u & Q3 & Hshift & HQ2 & Hshift').
        apply some_short_shift_sound in Hshift'
          as (T' & S' & u' & rest & Hshift' & HQ3 & Huu'%edge_test_iff).
        apply (short_trade_applies rest
                 (trade_4_2 G a b c g a' b' c' h T S u T' S' u' Hbc Hbc' Hshift Hshift' Huu')).
        rearrange.
  Qed.

  (** Each short trade is found by its branch. *)
  Lemma short_search_complete Q R : step_5 G Q R → short_trade_left edge Q = true.
  Proof.
    intros (old & new & Htrade & rest & HQ & _).
    destruct Htrade as [a b c g v w Hbc Hgv|a b c g T S u v w Hbc Hshift Huv
                       |a b c g a' b' c' h u p q Hbc Hbc' Hgq Hqh
                       |a b c g a' b' c' h T S u T' S' u' Hbc Hbc' Hshift Hshift' Huu'].
    - apply (some_release_complete a b c g ([v; w] :: rest)); [easy|rearrange|].
      intros Q1 HQ1. rewrite !lazy_or. left. left. apply can_join_iff. eauto.
    - apply (some_release_complete a b c g (T :: [v; w] :: rest)); [easy|rearrange|].
      intros Q1 HQ1. rewrite !lazy_or. left. right.
      apply (some_short_shift_complete _ _ _ Hshift HQ1).
      intros Q2 HQ2. apply can_join_iff. eauto.
    - apply (some_release_complete a b c g ([a'; b'] :: [c'; h] :: [u; p; q] :: rest));
        [easy|rearrange|].
      intros Q1 HQ1. apply lazy_or. right. apply (some_release_complete _ _ _ _ _ _ _ Hbc' HQ1).
      intros Q2 HQ2. apply lazy_or. left. apply can_meet_at_end_iff. now exists u, p, q, rest.
    - apply (some_release_complete a b c g ([a'; b'] :: [c'; h] :: T :: T' :: rest));
        [easy|rearrange|].
      intros Q1 HQ1. apply lazy_or. right. apply (some_release_complete _ _ _ _ _ _ _ Hbc' HQ1).
      intros Q2 HQ2. apply lazy_or. right. apply (some_short_shift_complete _ _ _ Hshift HQ2).
      intros Q3 HQ3. apply (some_short_shift_complete _ _ _ Hshift' HQ3). auto.
  Qed.

  (** The search for short trades is exact. *)
  Lemma short_trade_left_iff Q : short_trade_left edge Q = true ↔ ∃ R, step_5 G Q R.
  Proof. split; [apply short_search_sound|]. intros [R H]. exact (short_search_complete Q R H). Qed.

  (** * Chains *)

  (** A release is a chain, whatever the limit on its length. *)
  Lemma some_start_sound k Q found :
    some_start edge Q found = true → ∃ g R, loosens G Q k g R ∧ found g R = true.
  Proof.
    intros (a & b & c & g & rest & Hbc & HQ & Hfound)%some_release_sound.
    exists g, ([a; b; c] :: rest). split; [|easy].
    apply (release_move G Q k a b c); [easy|now exists rest].
  Qed.

  (** A shift that is found lengthens the chain. *)
  Lemma some_shift_sound {Q k g R found} : loosens G Q k g R → some_shift edge g R found = true →
    ∃ u R', loosens G Q (S k) u R' ∧ found u R' = true.
  Proof.
    intros Hchain (a & b & c & rest & HR & [_ Hsome]%lazy_and)%some_three_path_sound.
    apply existsb_exists in Hsome as ([[[u x] y] z] & [Hsame Hu]%exchanges_sound & Htests).
    rewrite !lazy_and, !edge_test_iff in Htests. destruct Htests as [[Hxy Hyz] Hfound].
    exists u, ([x; y; z] :: rest). split; [|easy].
    apply (shift_move G Q k g R a b c u x y z); auto. now exists rest.
  Qed.

  (** So does a relay that is found straight after the release. *)
  Lemma some_relay_sound {Q g R found} k : loosens G Q 0 g R → some_relay edge g R found = true →
    ∃ e R', loosens G Q (S k) e R' ∧ found e R' = true.
  Proof.
    intros Hchain (u & p & q & others & HR & Hsome)%some_three_path_sound.
    apply lazy_and in Hsome as [Hgq%edge_test_iff Hsome].
    apply some_two_path_sound in Hsome
      as (x & e & rest & Hothers & [Hpx%edge_test_iff Hfound]%lazy_and).
    exists e, ([g; q] :: [u; p; x] :: rest). split; [|easy].
    apply (relay_move G Q k g R u p q x e); auto. exists rest. split; [rearrange|easy].
  Qed.

  (** What is found is a chain of at most k further moves. *)
  Lemma some_chain_sound k Q : ∀ found,
    some_chain edge k Q found = true → ∃ g R, loosens G Q k g R ∧ found g R = true.
  Proof.
    induction k as [|k IH]; intros found; [apply some_start_sound|].
    intros [[Hrelease|Hshift]%lazy_or|Hrelay]%lazy_or.
    - now apply some_start_sound.
    - apply IH in Hshift as (g & R & Hchain & Hshift). exact (some_shift_sound Hchain Hshift).
    - apply (some_start_sound 0) in Hrelay as (g & R & Hchain & Hrelay).
      exact (some_relay_sound k Hchain Hrelay).
  Qed.

  (** Every shift is tried, with its 3-path written from the end with the lower number. *)
  Lemma some_shift_complete g a b c u x y z rest Q found :
    Q ≅ [a; b; c] :: rest → Permutation [g; a; b; c] [u; x; y; z] → u ∈ [a; b; c] →
    adjacent G x y → adjacent G y z →
    (∀ R, R ≅ [x; y; z] :: rest → found u R = true) → some_shift edge g Q found = true.
  Proof.
    intros HQ Hsame Hu Hxy Hyz Hfound.
    assert (Hturned : ∃ a' c', a' ≤ c' ∧ Q ≅ [a'; b; c'] :: rest ∧
                               Permutation [g; a'; b; c'] [u; x; y; z] ∧ u ∈ [a'; b; c']).
    { destruct (Nat.le_ge_cases a c); [now exists a, c|exists c, a]. split; [easy|].
      split; [rewrite HQ; apply reverse|]. split; [rewrite <- Hsame; same_vertices|].
      simpl in *. tauto. }
    destruct Hturned as (a' & c' & Hle%Nat.leb_le & HQ' & Hsame' & Hu').
    apply (some_three_path_complete _ _ _ _ _ _ HQ'). intros rest' Hrest.
    apply lazy_and. split; [easy|]. apply existsb_exists.
    destruct (exchanges_complete _ _ _ _ _ _ _ _ Hsame' Hu') as [Hin|Hin].
    all: eexists; split; [exact Hin|]; cbv iota beta; rewrite !lazy_and, !edge_test_iff.
    all: split; [auto|]; apply Hfound; rewrite Hrest.
    - reflexivity.
    - apply reverse.
  Qed.

  (** Every chain is tried, by induction on its moves. *)
  Lemma some_chain_complete {Q k g R} : loosens G Q k g R → ∀ Q' found, Q' ≅ Q →
    (∀ R', R' ≅ R → found g R' = true) → some_chain edge k Q' found = true.
  Proof.
    induction 1 as [k a b c g R Hbc (rest & HQ & HR)
                   |k g R a b c u x y z R' _ IH Hsame Hxy Hyz (rest & HR & HR') Hu
                   |k g R u p q x e R' _ IH Hgq Hpx (rest & HR & HR')]; intros Q' found HQ' Hfound.
    - assert (Hstart : some_start edge Q' found = true).
      { apply (some_release_complete a b c g rest); [easy|rearrange|].
        intros rest' Hrest. apply Hfound. rearrange. }
      destruct k; cbn [some_chain]; now rewrite Hstart.
    - cbn [some_chain]. rewrite !lazy_or. left. right. apply (IH _ _ HQ'). intros R1 HR1.
      apply (some_shift_complete g a b c u x y z rest); auto; [now rewrite HR1|].
      intros R2 HR2. apply Hfound. now rewrite HR'.
    - apply lazy_or. right. apply (IH _ _ HQ'). intros R1 HR1.
      apply (some_three_path_complete u p q ([x; e] :: rest)); [now rewrite HR1|].
      intros others Hothers. apply lazy_and. split; [auto|].
      apply (some_two_path_complete _ _ _ _ _ Hothers). intros rest' Hrest.
      apply lazy_and. split; [auto|]. apply Hfound. now rewrite Hrest, HR'.
  Qed.

  (** * Long trades *)

  (** If the test for sharing out succeeds, then that trade can be made. *)
  Lemma can_share_out_sound Q : can_share_out edge Q = true → ∃ R, improves G Q R.
  Proof.
    intros (u & p & q & Q1 & HQ & H)%some_three_path_sound.
    apply some_two_path_sound in H as (a & a' & Q2 & HQ1 & [Hua%edge_test_iff H]%lazy_and).
    apply some_two_path_sound in H as (b & b' & Q3 & HQ2 & [Hpb%edge_test_iff H]%lazy_and).
    apply can_join_iff in H as (c & c' & rest & Hqc & HQ3).
    eexists. apply (share_out G Q u p q a a' b b' c c' _ Hua Hpb Hqc).
    exists rest. split; [rearrange|reflexivity].
  Qed.

  (** Each branch of the search finds one long trade. *)
  Lemma long_search_sound Q : long_trade_left edge Q = true → ∃ R, improves G Q R.
  Proof.
    intros [[[Hjoin|Hmeet]%lazy_or|Hmeet]%lazy_or|Hshare]%lazy_or.
    - apply some_chain_sound in Hjoin as (g & R & Hchain & (v & w & rest & Hgv & HR)%can_join_iff).
      exists ([g; v; w] :: rest). apply (join G Q g R v w _ Hchain Hgv). now exists rest.
    - apply some_chain_sound in Hmeet as (g & R & Hfirst & Hmeet).
      apply some_chain_sound in Hmeet as (h & R' & Hsecond & Hgh%edge_test_iff).
      eexists. exact (meet G Q g R h R' Hfirst Hsecond Hgh).
    - apply some_chain_sound in Hmeet as (g & R & Hfirst & Hmeet).
      apply some_chain_sound in Hmeet as (h & R' & Hsecond & Hmeet).
      apply can_meet_at_end_iff in Hmeet as (u & p & q & rest & Hgq & Hqh & HR').
      exists ([g; q; h] :: [u; p] :: rest).
      apply (meet_at_end G Q g R h R' u p q _ Hfirst Hsecond Hgq Hqh). now exists rest.
    - now apply can_share_out_sound.
  Qed.

  (** Each long trade is found by its branch. *)
  Lemma long_search_complete Q R : improves G Q R → long_trade_left edge Q = true.
  Proof.
    unfold long_trade_left. rewrite !lazy_or.
    intros [g R1 v w R2 Hchain Hgv (rest & HR1 & _)|g R1 h R2 Hfirst Hsecond Hgh
           |g R1 h R2 u p q R3 Hfirst Hsecond Hgq Hqh (rest & HR2 & _)
           |u p q a a' b b' c c' R1 Hua Hpb Hqc (rest & HQ & _)].
    - left. left. left. apply (some_chain_complete Hchain); [easy|]. intros R1' Hsame.
      apply can_join_iff. exists v, w, rest. now rewrite Hsame.
    - left. left. right. apply (some_chain_complete Hfirst); [easy|]. intros R1' Hsame.
      apply (some_chain_complete Hsecond); auto.
    - left. right. apply (some_chain_complete Hfirst); [easy|]. intros R1' Hsame.
      apply (some_chain_complete Hsecond); [easy|]. intros R2' Hsame'.
      apply can_meet_at_end_iff. exists u, p, q, rest. now rewrite Hsame'.
    - right. apply (some_three_path_complete u p q ([a; a'] :: [b; b'] :: [c; c'] :: rest));
        [rearrange|].
      intros Q1 HQ1. apply (some_two_path_complete _ _ _ _ _ HQ1).
      intros Q2 HQ2. apply lazy_and. split; [auto|]. apply (some_two_path_complete _ _ _ _ _ HQ2).
      intros Q3 HQ3. apply lazy_and. split; [auto|]. apply can_join_iff. eauto.
  Qed.

  (** The search for long trades is exact. *)
  Lemma long_trade_left_iff Q : long_trade_left edge Q = true ↔ ∃ R, improves G Q R.
  Proof. split; [apply long_search_sound|]. intros [R H]. exact (long_search_complete Q R H). Qed.
End Search.
