(** Section 3: Eqs. (4) to (7), and Theorem 2. The ratio is proved for any partition that has the
    fewest singletons and no merge left. Theorem 2 is the case of an output of APPROX.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Opt is the partition with which Q is compared, usually an optimum. APPROX is the paper's
    algorithm. A merge, in Step 4, turns three 2-paths into two 3-paths. Each 2-path of Q shares one
    token, a unit of cost, among the paths of Opt. Tokens are counted in thirds. [count k Q] is the
    number of k-paths. Numbered sections, results and figures are those of the paper that
    Statements.v cites. *)
From Tripath Require Export Tokens.

(** Eq. (6). Each 2-path of Q gives out one token, and Claims 1 to 3 bound what arrives. *)
Lemma two_paths_bounded G Q Opt : is_partition G Q → ¬ (∃ R, step_4 G Q R) → optimum G Opt →
  3 * count 2 Q ≤ 3 * count 1 Opt + 6 * count 2 Opt + 4 * count 3 Opt.
Proof.
  intros HQ Hmerged HO. assert (HN : naming Q (of_order 2 Q)) by now red.
  unfold count at 1. rewrite (all_tokens_arrive G Q Opt HQ Hmerged HO _ HN).
  rewrite !count_total, <- !total_scale, <- !total_add. apply total_le. intros p Hp.
  pose proof (short_path_length G p (proj1 (proj1 HO) p Hp)) as Hlength.
  pose proof (short_path_receives G Q Opt HQ Hmerged HO _ HN p Hp) as Hshort.
  pose proof (three_path_receives G Q Opt HQ Hmerged HO _ HN p Hp) as Hthree.
  assert (length p = 1 ∨ length p = 2 ∨ length p = 3) as [E|[E|E]] by lia; rewrite E; simpl; lia.
Qed.

(** A partition with the fewest singletons and no merge left is within 13/9 of the optimum. *)
Theorem theorem_2_for_any_partition : theorem_2_for_any_partition_statement.
Proof.
  intros G Q Opt HQ Hfewest Hmerged HO.
  pose proof (Hfewest Opt (proj1 HO)) as Heq4.
  pose proof (conj (partition_order HQ) (partition_order (proj1 HO))) as Heq5.
  pose proof (two_paths_bounded G Q Opt HQ Hmerged HO) as Heq6.
  rewrite (partition_size HQ), (partition_size (proj1 HO)). lia.
Qed.

(** Step 4 keeps the singletons, so Theorem 1 holds for APPROX too. *)
Lemma approx_has_fewest_singletons G Q P : approx G Q → is_partition G P → count 1 Q ≤ count 1 P.
Proof.
  intros (A & [_ Hfewest]%theorem_1 & Hsteps & _) HP.
  unfold count at 1. rewrite (step_4_keeps_singletons G A Q Hsteps). now apply Hfewest.
Qed.

(** Eq. (4). An output has no more singletons than an optimum. *)
Theorem eq_4 : eq_4_statement.
Proof. intros G Q Opt HQ [HO _]. now apply (approx_has_fewest_singletons G). Qed.

(** Eq. (5). An output and an optimum each cover all the vertices. *)
Theorem eq_5 : eq_5_statement.
Proof.
  intros G Q Opt HQ%approx_partition [HO _].
  split; [symmetry|]; now apply partition_order.
Qed.

(** Eq. (6) for an output of APPROX. *)
Theorem eq_6 : eq_6_statement.
Proof.
  intros G Q Opt HQ HO. apply (two_paths_bounded G); auto using approx_partition, approx_no_merge.
Qed.

(** Eq. (7). This is the bound on the size of an output that Eqs. (4) to (6) give together. *)
Theorem eq_7 : eq_7_statement.
Proof.
  intros G Q Opt HQ HO.
  pose proof (eq_4 G Q Opt HQ HO). pose proof (eq_5 G Q Opt HQ HO).
  pose proof (eq_6 G Q Opt HQ HO). lia.
Qed.

(** Theorem 2. Every output of APPROX is within 13/9 of the optimum. *)
Theorem theorem_2 : theorem_2_statement.
Proof.
  intros G Q Opt HQ HO. split; [now apply approx_partition|].
  apply (theorem_2_for_any_partition G);
    eauto using approx_partition, approx_has_fewest_singletons, approx_no_merge.
Qed.
