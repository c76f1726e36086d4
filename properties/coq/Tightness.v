(** The ratios are reached: 13/9 on Fig. 9, and the most that it allows for every optimum.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Opt is the partition with which Q is compared, usually an optimum. Q ≅ R means the same
    paths, in any order and direction. [total f l] is the sum of f over the list l. Numbered
    sections, results and figures are those of the paper that Statements.v cites. *)
From Coq Require Import Lia.
From Tripath Require Import Basics Section3Statements Theorem2 WitnessStatements Witnesses.

(** The graph of the paper's Fig. 9, with its worst output and its optimum. *)
Definition fig_9 := witness_for 9.

(** A sum over a naming of the 2-paths, if no 2-path's term depends on its direction. *)
Lemma any_naming (f : path → nat) Q N :
  (∀ p, p ∈ Q → f (rev p) = f p) → N ≅ Q → list_sum (map f N) = list_sum (map f Q).
Proof.
  intros Hturn HN.
  assert (Heither : ∀ R, R ≅ Q → list_sum (map f R) = total (λ p, Nat.max (f p) (f (rev p))) Q).
  { intros R HR. rewrite <- (same_total _ R Q); [|intros p; rewrite rev_involutive; lia|exact HR].
    assert (Hin : ∀ p, p ∈ R → f (rev p) = f p).
    { intros p Hp%has_in. rewrite HR in Hp. destruct Hp as [Hp%Hturn|Hp%Hturn]; [easy|].
      now rewrite rev_involutive in Hp. }
    clear HR. induction R as [|p R IH]; simpl; [easy|].
    rewrite IH, Hin by auto using in_eq, in_cons. lia. }
  now rewrite !Heither.
Qed.

(** Tokens are counted in thirds, so 4 stands for 4/3 tokens. *)
Lemma fig_9_gives_four_thirds N p : naming (worst fig_9) N → p ∈ best fig_9 →
  received (worst fig_9) (best fig_9) N p = 4.
Proof.
  intros HN Hp. unfold received. rewrite (any_naming _ (of_order 2 (worst fig_9)) N); [| |exact HN].
  - revert p Hp. apply map_ext_in_iff. vm_compute. reflexivity.
  - apply map_ext_in_iff. revert p Hp. apply map_ext_in_iff. vm_compute. reflexivity.
Qed.

(** On the 27 vertices of Fig. 9, an output has 13 paths against an optimum of 9, and every optimal
    path receives exactly 4/3 tokens. *)
Theorem tightness : tightness_statement.
Proof.
  exists (graph_in fig_9), (worst fig_9), (best fig_9).
  destruct (witnesses_are_tight 9) as (Houtput & Hoptimum & _).
  do 8 (split; [assumption || reflexivity|]). exact fig_9_gives_four_thirds.
Qed.

(** This is the same result without the tokens. *)
Theorem ratio_is_reached : ratio_is_reached_statement.
Proof. destruct tightness as (G & Q & Opt & H). exists G, Q, Opt. tauto. Qed.

(** If the optimum is k, then no output has more than 13k/9 paths, rounded down, and on some graph
    an output has exactly that many. *)
Theorem tight_for_every_optimum : tight_for_every_optimum_statement.
Proof.
  intros k. split.
  - intros G Q Opt HQ HO <-. apply Nat.div_le_lower_bound; [easy|]. now apply (theorem_2 G).
  - exists (graph_in (witness_for k)), (worst (witness_for k)), (best (witness_for k)).
    apply witnesses_are_tight.
Qed.
