(** The premises in BeyondStatements.v can be met: the worst cases of the two kinds of trade, and
    partitions that are stable or calm.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Opt is the partition with which Q is compared, usually an optimum. A trade replaces a
    few paths by one path fewer; [step_5] is a short trade and [improves] a long one. Some paths are
    calm if no two of them, with at most 5 vertices, can be cut into two that have more edges within
    paths of Opt. A partition is t-stable if no t or fewer of its paths can be replaced by fewer.
    Q ≅ R means the same paths, in any order and direction. [count k Q] is the number of k-paths. *)
From Tripath Require Import Finite ReplayChecker ReplayBasics WitnessStatements Witnesses.
From Tripath Require Import TradeSearch SixFifths.

(** A partition with no singleton has the fewest. *)
Lemma no_singleton_is_fewest G Q : is_partition G Q → count 1 Q = 0 → fewest_singletons G Q.
Proof. intros HQ Hnone. split; [easy|]. intros R _. lia. Qed.

(** * The worst cases *)

(** The midpoints of three 3-paths form a path of the optimum. Each of their six ends is the
    midpoint of another, whose ends lie on 2-paths. No two 2-paths are adjacent. *)
Definition nine_against_7 := grown
  [[0; 1; 2]; [3; 4; 5]; [6; 7; 8];  [9; 10]; [11; 12]; [13; 14]; [15; 16]; [17; 18]; [19; 20]]
  [[1; 4; 7];  [10; 0; 11]; [12; 2; 13]; [14; 3; 15]; [16; 5; 17]; [18; 6; 19]; [20; 8; 9]].

(** The short trades can end with 4 paths against an optimum of 3, and the long trades with 9
    against 7. *)
Theorem trade_ratios_are_reached : trade_ratios_are_reached_statement.
Proof.
  split.
  - exists (graph_in four_against_3), (worst four_against_3), (best four_against_3).
    destruct (witnesses_are_tight 3) as (Happrox & Hoptimum & _). split; [|easy].
    exists (worst four_against_3). split; [exact Happrox|]. split; [constructor|].
    rewrite <- short_trade_left_iff. now vm_compute.
  - exists (graph_in nine_against_7), (worst nine_against_7), (best nine_against_7).
    split; [|split; [|split; [|easy]]].
    + apply no_singleton_is_fewest; [apply partitions_sound|]; now vm_compute.
    + rewrite <- long_trade_left_iff. now vm_compute.
    + apply three_paths_are_optimal; [apply partitions_sound|]; now vm_compute.
Qed.

(** * Stable and calm partitions *)

(** No partition is smaller than an optimum, so no replacement improves it. *)
Lemma optimum_is_stable G t Opt : optimum G Opt → stable G t Opt.
Proof. intros [_ Hbest] old new R _ _. apply Hbest. Qed.

(** On the path 0–1–2–3–4, the partition 0–1, 2–3–4 is calm with respect to 0, 1–2–3, 4. *)
Definition path_of_five := graph_of 5 [(0, 1); (1, 2); (2, 3); (3, 4)].
Definition middle_three := [[0]; [1; 2; 3]; [4]].
Definition two_and_three := [[0; 1]; [2; 3; 4]].

(** Every short path of G, in both directions. *)
Definition all_short_paths G := filter (is_short_path G) (lists_from (vertices G) 3).

(** The list misses no short path. *)
Lemma in_all_short_paths G p : short_path G p → p ∈ all_short_paths G.
Proof.
  intros Hp. apply filter_In. split.
  - apply in_lists_from; [now apply short_path_vertices|now apply (short_path_length G)].
  - shapes p as a b c; simpl; now rewrite ?andb_true_iff, ?is_adjacent_iff, ?member_iff.
Qed.

(** Two paths of a list of two are all of it. *)
Lemma both_paths {U p q rest} : U ≅ p :: q :: rest → length U = 2 → U ≅ [p; q].
Proof. intros HU Hlength. rewrite HU in Hlength. now destruct rest. Qed.

(** p and q have five different vertices between them. *)
Definition is_cut_of_five p q := distinct (concat [p; q]) && (length (concat [p; q]) =? 5).
Definition overlap_of_two p q := overlap middle_three p + overlap middle_three q.

(** Every way to cut the five vertices into two paths has an overlap of at most 1. *)
Lemma two_and_three_is_calm : calm path_of_five middle_three two_and_three.
Proof.
  assert (Hall : forallb (λ '(r, s), implb (is_cut_of_five r s) (overlap_of_two r s <=? 1))
                   (list_prod (all_short_paths path_of_five) (all_short_paths path_of_five)) = true)
    by now vm_compute.
  intros p q rest p' q' HU%both_paths ([Hshort Hsame] & _ & Hgain); [|easy].
  rewrite <- HU in Hsame.
  assert (Hcut : is_cut_of_five p' q' = true).
  { apply andb_true_intro. split.
    - apply distinct_iff. rewrite Hsame. exact (seq_NoDup 5 0).
    - now rewrite (Permutation_length Hsame). }
  assert (Hbefore : 1 = overlap middle_three p + (overlap middle_three q + 0))
    by exact (same_total _ _ _ (overlap_undirected middle_three) HU).
  rewrite forallb_forall in Hall. specialize (Hall (p', q')). cbv iota beta in Hall.
  rewrite Hcut in Hall. enough (overlap middle_three p' + overlap middle_three q' ≤ 1) by lia.
  apply Nat.leb_le, Hall, in_prod; apply in_all_short_paths, Hshort; listed.
Qed.

(** No short path has five vertices. *)
Lemma two_and_three_is_two_stable : two_stable path_of_five two_and_three.
Proof.
  intros p q rest r HU%both_paths [Hshort Hsame]; [|easy]. rewrite <- HU in Hsame.
  apply Permutation_length in Hsame. simpl in Hsame. rewrite app_nil_r in Hsame.
  pose proof (short_path_length _ r (Hshort r (in_eq _ _))). lia.
Qed.

(** The premises of the theorems on stable partitions, and of Lemmas A and B, can be met. *)
Theorem stable_partitions_exist : stable_partitions_exist_statement.
Proof.
  split; [exact optimum_is_stable|]. split.
  - exists (graph_in four_against_3), (best four_against_3).
    destruct (witnesses_are_tight 3) as (_ & Hoptimum & _).
    split; [now apply no_singleton_is_fewest; [apply Hoptimum|]|].
    split; [now apply optimum_is_stable|easy].
  - exists path_of_five, middle_three, two_and_three, 0, 1, 2, 3, 4.
    do 2 (split; [now apply partitions_sound|]).
    split; [exact two_and_three_is_calm|]. split; [exact two_and_three_is_two_stable|].
    unfold has. simpl. tauto.
Qed.
