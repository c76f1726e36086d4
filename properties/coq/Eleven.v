(** A long trade replaces at most 11 paths. So an 11-stable partition allows none, and if it has the
    fewest singletons then it is within 13/10.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Opt is the partition with which Q is compared, usually an optimum. A trade replaces a
    few paths by one path fewer; [step_5] is a short trade and [improves] a long one. During a
    trade, a loose vertex lies on no path. A release, which turns two 2-paths into a 3-path, makes
    one; a shift or a relay places it and leaves another loose. A partition is t-stable if no t or
    fewer of its paths can be replaced by fewer. Q ≅ R means the same paths, in any order and
    direction. *)
From Tripath Require Export ThirteenTenths.

(** R comes from Q by replacing at most t paths. *)
Definition within_reach t Q R := ∃ old new, replace old new Q R ∧ length old ≤ t.

(** If a list is split in two ways, then the second parts differ by at most [length old] paths. *)
Lemma common_rest old : ∀ new rest rest', new ++ rest ≅ old ++ rest' →
  ∃ taken added common, rest ≅ taken ++ common ∧ rest' ≅ added ++ common ∧
  length taken ≤ length old.
Proof.
  induction old as [|p old IH]; intros new rest rest' Hsame; [now exists [], new, rest|].
  symmetry in Hsame.
  destruct (in_one_part Hsame) as [(others & _ & Hothers)|(others & Hrest & Hothers)];
    destruct (IH _ _ _ (symmetry Hothers)) as (taken & added & common & Htaken & Hadded & Hlength).
  - exists taken, added, common. simpl. auto.
  - exists (p :: taken), added, common.
    split; [now rewrite Hrest, Htaken|]. split; [easy|simpl; lia].
Qed.

(** Two replacements in turn replace at most as many paths as both together. *)
Lemma reach_then {s t Q R S} : within_reach s Q R → within_reach t R S → within_reach (s + t) Q S.
Proof.
  intros (old & new & (rest & HQ & HR) & Hs) (old' & new' & (rest' & HR' & HS) & Ht).
  rewrite HR in HR'. apply common_rest in HR' as (taken & added & common & ? & ? & Hlength).
  exists (old ++ taken), (new' ++ added). split; [|rewrite app_length; lia].
  exists common. split; rearrange.
Qed.

(** One replacement replaces just its old paths. *)
Lemma reach_of_replace {old new Q R} : replace old new Q R → within_reach (length old) Q R.
Proof. now exists old, new. Qed.

(** The bound may be raised. *)
Lemma reach_more {s Q R} t : within_reach s Q R → s ≤ t → within_reach t Q R.
Proof. intros (old & new & Hreplace & Hs) Ht. exists old, new. split; [easy|lia]. Qed.

(** A release replaces two paths, a relay two, and a shift one. *)
Lemma chain_reach {G Q k g R} :
  loosens G Q k g R → within_reach (match k with 0 => 2 | _ => 3 + k end) Q R.
Proof.
  induction 1 as [k a b c g R _ Hreplace|k g R a b c u x y z R' _ IH _ _ _ Hreplace _
                 |k g R u p q x e R' _ IH _ _ Hreplace]; apply reach_of_replace in Hreplace.
  - apply (reach_more _ Hreplace). destruct k; simpl; lia.
  - apply (reach_more _ (reach_then IH Hreplace)). destruct k; simpl; lia.
  - apply (reach_more _ (reach_then IH Hreplace)). simpl. lia.
Qed.

(** The paths of a trade are those of its chains and of its last part. *)
Lemma long_trade_reach G Q R : improves G Q R → within_reach 11 Q R.
Proof.
  intros [g R1 v w R2 Hchain%chain_reach _ Hlast%reach_of_replace
         |g R1 h R2 Hfirst%chain_reach Hsecond%chain_reach _
         |g R1 h R2 u p q R3 Hfirst%chain_reach Hsecond%chain_reach _ _ Hlast%reach_of_replace
         |u p q a a' b b' c c' R1 _ _ _ Hlast%reach_of_replace].
  - (* A join replaces 6 + 1 paths. *)
    apply (reach_more _ (reach_then Hchain Hlast)). simpl. lia.
  - (* A meet replaces 5 + 6. *)
    assert (Hlast : replace [] [[g; h]] R2 ([g; h] :: R2)) by now exists R2.
    exact (reach_then (reach_then Hfirst Hsecond) (reach_of_replace Hlast)).
  - (* A meet at an end replaces 5 + 5 + 1. *)
    exact (reach_then (reach_then Hfirst Hsecond) Hlast).
  - (* Sharing out replaces 4. *)
    apply (reach_more _ Hlast). simpl. lia.
Qed.

(** An 11-stable partition with the fewest singletons is within 13/10 of the optimum. *)
Theorem eleven_suffice : eleven_suffice_statement.
Proof.
  intros G Q Opt Hfewest Hstable HO. apply (thirteen_tenths G Q Q Opt Hfewest); [|easy].
  split; [constructor|]. intros [R Htrade].
  destruct (trade_saves G Q R (proj1 Hfewest) (or_intror Htrade)) as (HR & _ & Hfewer).
  destruct (long_trade_reach G Q R Htrade) as (old & new & Hreplace & Hlength).
  specialize (Hstable old new R Hreplace Hlength HR). lia.
Qed.
