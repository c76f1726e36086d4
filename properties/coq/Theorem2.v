(** Section 3: Eqs. (4) to (7), and Theorem 2. *)
From Tripath Require Export Tokens.

Theorem eq_4 : eq_4_statement.
Proof.
  intros G Q Opt (P & [_ Hfewest]%theorem_1 & Hsteps & _) [HO _].
  unfold count at 1. rewrite (step_4_keeps_singletons G P Q Hsteps). now apply Hfewest.
Qed.

Theorem eq_5 : eq_5_statement.
Proof.
  intros G Q Opt HQ%approx_partition [HO _].
  split; [symmetry|]; now apply partition_order.
Qed.

Theorem eq_6 : eq_6_statement.
Proof.
  intros G Q Opt HQ HO. assert (HN : naming Q (of_order 2 Q)) by now red.
  unfold count at 1. rewrite (all_tokens_arrive G Q Opt HQ HO _ HN).
  rewrite !count_total, <- !total_scale, <- !total_add. apply total_le. intros p Hp.
  pose proof (short_path_length G p (proj1 (proj1 HO) p Hp)).
  assert (length p = 1 ∨ length p = 2 ∨ length p = 3) as [E|[E|E]] by lia; rewrite E.
  - now apply (claim_1 G), in_of_order.
  - now apply (claim_2 G), in_of_order.
  - now apply (claim_3 G), in_of_order.
Qed.

Theorem eq_7 : eq_7_statement.
Proof.
  intros G Q Opt HQ HO.
  pose proof (eq_4 G Q Opt HQ HO). pose proof (eq_5 G Q Opt HQ HO).
  pose proof (eq_6 G Q Opt HQ HO). lia.
Qed.

Theorem theorem_2 : theorem_2_statement.
Proof.
  intros G Q Opt HQ HO. pose proof (eq_7 G Q Opt HQ HO). apply approx_partition in HQ.
  split; [easy|]. rewrite (partition_size HQ), (partition_size (proj1 HO)). lia.
Qed.
