(** The trades that TradeChecker.v accepts are trades of BeyondStatements.v.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. A trade replaces a few paths by one path fewer; [step_5] is a short trade and [improves]
    a long one. During a trade, a loose vertex lies on no path. A release, which turns two 2-paths
    into a 3-path, makes one; a shift or a relay places it and leaves another loose. Q ≅ R means the
    same paths, in any order and direction. *)
From Tripath Require Import ReplayChecker ReplayBasics.
From Tripath Require Import TradeSearch ThirteenTenthsMoves TradeReplayStatements.

(** Turns a conjunction of Boolean tests into the facts that they check. *)
Ltac read_tests H := rewrite ?andb_true_iff, ?edge_test_iff in H.

(** A replacement succeeds only if its condition holds and the old paths are there. *)
Lemma replace_if_sound {condition old new partition R} :
  replace_if condition old new partition = Some R →
  condition = true ∧ ∃ Q, partition = Some Q ∧ replace old new Q R.
Proof.
  destruct condition, partition as [Q|]; try easy. simpl.
  destruct (take_all old Q) as [rest|] eqn:Htake; [|easy]. intros [= <-].
  split; [easy|]. exists Q. split; [easy|]. exists rest. now apply take_all_sound in Htake.
Qed.

(** An exchange meets the two conditions that [shift_move] puts on the vertices. *)
Lemma is_exchange_sound g a b c u x y z :
  is_exchange g a b c u x y z = true → Permutation [g; a; b; c] [u; x; y; z] ∧ u ∈ [a; b; c].
Proof.
  intros ([[[u' x'] y'] z'] & [Hsame Hu]%exchanges_sound & Hequal)%existsb_exists.
  apply orb_prop in Hequal as [[= <- <- <- <-]%is_equal_iff|[= <- <- <- <-]%is_equal_iff]; [easy|].
  split; [rewrite Hsame; same_vertices|easy].
Qed.

Section Replay.
  Variable G : graph.
  Notation edge := (edge_test G).

  (** [make] succeeds only if it is given a partition, and it then takes one step. *)
  Definition takes_step (step : list path → list path → Prop) make :=
    ∀ partition R, make partition = Some R → ∃ Q, partition = Some Q ∧ step Q R.

  (** A chain that can be made is one that [loosens] allows. *)
  Lemma make_chain_sound c :
    takes_step (λ Q R, loosens G Q (further_moves c) (loose_after c) R) (make_chain edge c).
  Proof.
    induction c as [a b c g|earlier IH a b c x y z u|earlier IH u p q x e];
      intros partition R (Htests & R1 & Hearlier & Hreplace)%replace_if_sound; read_tests Htests.
    - exists R1. split; [easy|]. now apply (release_move G R1 _ a b c).
    - destruct (IH _ _ Hearlier) as (Q & -> & Hchain).
      destruct Htests as ([Hsame Hu]%is_exchange_sound & Hxy & Hyz).
      exists Q. split; [easy|]. eapply shift_move; eassumption.
    - destruct (IH _ _ Hearlier) as (Q & -> & Hchain).
      destruct Htests as (Hfirst%Nat.eqb_eq & Hgq & Hpx). rewrite Hfirst in Hchain.
      exists Q. split; [easy|]. eapply relay_move; eassumption.
  Qed.

  (** The limit on its length is then respected too. *)
  Lemma make_chain_within_sound limit c :
    takes_step (λ Q R, loosens G Q limit (loose_after c) R) (make_chain_within edge limit c).
  Proof.
    intros partition R. unfold make_chain_within.
    destruct (Nat.leb_spec (further_moves c) limit) as [Hwithin|]; [|easy].
    intros (Q & -> & Hchain)%make_chain_sound. eauto using loosens_longer.
  Qed.

  (** A long trade that can be made is one that [improves] allows. *)
  Lemma make_long_trade_sound t : takes_step (improves G) (make_long_trade edge t).
  Proof.
    intros partition R.
    destruct t as [only v w|first second|first second u p q|a a' b b' c c' u p q];
      intros Hmade; pose proof (replace_if_sound Hmade) as (Htests & R2 & Hchains & Hreplace);
      read_tests Htests.
    - apply make_chain_within_sound in Hchains as (Q & -> & Hchain). eauto using join.
    - cbn [make_long_trade] in Hmade.
      rewrite Hchains, (proj2 (edge_test_iff _ _ _) Htests) in Hmade.
      injection Hmade as <-.
      apply make_chain_within_sound in Hchains as (R1 & Hchains & Hsecond).
      apply make_chain_within_sound in Hchains as (Q & -> & Hfirst). eauto using meet.
    - apply make_chain_within_sound in Hchains as (R1 & Hchains & Hsecond).
      apply make_chain_within_sound in Hchains as (Q & -> & Hfirst).
      destruct Htests as [Hgq Hqh]. eauto using meet_at_end.
    - destruct Htests as (Hua & Hpb & Hqc). exists R2. split; [easy|].
      exact (share_out G R2 u p q a a' b b' c c' R Hua Hpb Hqc Hreplace).
  Qed.

  (** The two alternatives of the test are the two rules of [shifts]. *)
  Lemma is_short_shift_sound g s p q S u :
    is_short_shift edge g s p q S u = true → shifts G g [s; p; q] S u.
  Proof.
    intros [->%Nat.eqb_eq [Htests|Htests]%orb_prop]%andb_prop; read_tests Htests.
    all: destruct Htests as [->%is_equal_iff Hedge]; now constructor.
  Qed.

  (** A replacement whose tests establish a trade is a step. *)
  Lemma replace_if_trade condition old new :
    (condition = true → trade G old new) → takes_step (step_5 G) (replace_if condition old new).
  Proof.
    intros Htrade partition R (Htests%Htrade & Q & -> & Hreplace)%replace_if_sound.
    exists Q. split; [easy|now exists old, new].
  Qed.

  (** A short trade that can be made is one that [step_5] allows. *)
  Lemma make_short_trade_sound t : takes_step (step_5 G) (make_short_trade edge t).
  Proof.
    (* Only four shapes of record are accepted, and each has the tests of its trade. *)
    unfold make_short_trade.
    repeat match goal with |- takes_step _ (match ?part with _ => _ end) => destruct part end.
    all: try discriminate.
    all: apply replace_if_trade; intros Htests; read_tests Htests; decompose [and] Htests.
    all: econstructor; eauto using is_short_shift_sound.
  Qed.

  (** Making the recorded trades in turn repeats the step. *)
  Lemma all_trades_sound step make trades :
    (∀ t : recorded_trade, takes_step step (make t)) →
    takes_step (repeats step) (fold_left (λ partition t, make t partition) trades).
  Proof.
    intros Hsound. induction trades as [|t later IH]; intros partition R Hmade.
    - exists R. split; [easy|constructor].
    - apply IH in Hmade as (Q & (P & -> & Hfirst)%Hsound & Hlater). eauto using one_more.
  Qed.

  (** The verdict 0 also needs the search to find nothing, so the step is exhausted. *)
  Lemma verdict_sound step make is_left P trades Q :
    (∀ t, takes_step step (make t)) → (∀ R, is_left R = true ↔ ∃ S, step R S) →
    verdict make is_left P trades Q = 0 → ∃ R, exhausts step P R ∧ R ≅ Q.
  Proof.
    intros Hsound Hsearch. unfold verdict. destruct fold_left as [R|] eqn:Hmade; [|easy].
    destruct (is_same R Q) eqn:Hsame; [|easy]. destruct (is_left R) eqn:Hleft; [easy|]. intros _.
    apply (all_trades_sound step make trades Hsound) in Hmade as (P' & [= <-] & Hsteps).
    exists R. split; [|now apply is_same_sound]. split; [easy|]. now rewrite <- Hsearch, Hleft.
  Qed.
End Replay.

(** Recorded trades that the checker accepts are legal, and its search finds a trade exactly when
    one is left. *)
Theorem accepted_trades_are_legal : accepted_trades_are_legal_statement.
Proof.
  intros G P trades Q. split; [|split; [|split]].
  - apply verdict_sound; [apply make_short_trade_sound|apply short_trade_left_iff].
  - apply verdict_sound; [apply make_long_trade_sound|apply long_trade_left_iff].
  - apply short_trade_left_iff.
  - apply long_trade_left_iff.
Qed.
