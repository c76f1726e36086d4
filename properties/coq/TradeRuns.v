(** The two algorithms from Step 1: their ratios, and that every graph has a run of each.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Opt is the partition with which Q is compared, usually an optimum. APPROX is the paper's
    algorithm. A trade replaces a few paths by one path fewer; [step_5] is a short trade and
    [improves] a long one. *)
From Tripath Require Import Runs.
From Tripath Require Import TradeSearch FourThirds ThirteenTenths.

(** * The ratios *)

(** Step 4 keeps the singletons, which are fewest by Theorem 1. *)
Lemma approx_has_fewest_singletons {G Q} : approx G Q → fewest_singletons G Q.
Proof.
  intros Happrox. split; [now apply approx_partition|].
  destruct Happrox as (P & [_ Hfewest]%theorem_1 & Hmerges & _). intros R HR.
  unfold count at 1. rewrite (step_4_keeps_singletons G P Q Hmerges). now apply Hfewest.
Qed.

(** The short trades keep them too. *)
Lemma four_thirds_has_fewest_singletons {G Q} : four_thirds_output G Q → fewest_singletons G Q.
Proof.
  intros (P & HP%approx_has_fewest_singletons & Hsteps & _).
  apply (trades_keep_fewest (G := G) Hsteps); auto.
Qed.

(** APPROX followed by the short trades is within 4/3 of the optimum. *)
Theorem four_thirds_from_step_1 : four_thirds_from_step_1_statement.
Proof.
  intros G Q Opt (P & HP%approx_has_fewest_singletons & Htrades). now apply (four_thirds G P).
Qed.

(** A run that is stopped between two long trades is still within 4/3. *)
Theorem stopped_within_four_thirds : stopped_within_four_thirds_statement.
Proof.
  intros G Q Opt (P & HP & Hsteps) HO.
  destruct (four_thirds_from_step_1 G P Opt HP HO) as [_ Hratio].
  apply four_thirds_has_fewest_singletons in HP.
  destruct (trades_keep_fewest (G := G) Hsteps) as [[HQ _] Hfewer]; [auto..|]. split; [easy|lia].
Qed.

(** The long trades after that are within 13/10. *)
Theorem thirteen_tenths_from_step_1 : thirteen_tenths_from_step_1_statement.
Proof.
  intros G Q Opt [Hrun [Hdone|(L & Hbound & Hratio)]] HO.
  - destruct Hrun as (P & HP%four_thirds_has_fewest_singletons & Hsteps).
    now apply (thirteen_tenths G P).
  - destruct (stopped_within_four_thirds G Q Opt Hrun HO) as [HQ _].
    specialize (Hbound Opt (proj1 HO)). split; [easy|lia].
Qed.

(** * Runs exist *)

(** A step that removes a path can be exhausted, if some search tells when it applies. *)
Lemma searchable_step_ends (step : list path → list path → Prop) is_left :
  (∀ Q R, step Q R → length Q = length R + 1) → (∀ Q, is_left Q = true ↔ ∃ R, step Q R) →
  ∀ P, ∃ Q, exhausts step P Q.
Proof.
  intros Hfewer Hsearch P. apply (can_exhaust step P Hfewer); [|constructor].
  intros Q _. red. rewrite <- Hsearch. destruct (is_left Q); auto.
Qed.

(** The trades can always be finished, and every graph has a run of both algorithms. *)
Theorem trade_runs_exist : trade_runs_exist_statement.
Proof.
  intros G.
  assert (Hshort : ∀ P, ∃ Q, exhausts (step_5 G) P Q).
  { eapply searchable_step_ends; [|apply short_trade_left_iff]. eauto using trade_length. }
  assert (Hlong : ∀ P, ∃ Q, exhausts (improves G) P Q).
  { eapply searchable_step_ends; [|apply long_trade_left_iff]. eauto using trade_length. }
  destruct (run_and_optimum_exist G) as [[P HP] _], (Hshort P) as [Q HQ].
  destruct (Hlong Q) as (R & Hsteps & Hdone).
  assert (Houtput : four_thirds_output G Q) by now exists P.
  do 2 (split; [easy|]). split; [now exists Q|].
  exists R. split; [|easy]. split; [now exists Q|now left].
Qed.
