(** The claims of Section 3 other than Theorem 2, each under its id, and the token scheme of
    Fig. 8. No proofs. Q is an output of APPROX, and Opt an optimum, the paper's Q*. *)
From Tripath Require Export Section2Statements.
Open Scope bool_scope.

(** * Step 4 *)

Definition fig_3_only_statement := ∀ G three, matching G three → length three = 3 →
  (∃ p q, short_path G p ∧ short_path G q ∧ length p = 3 ∧ length q = 3 ∧
          Permutation (p ++ q) (concat three)) ↔
  (∃ a b c d e f, three ≅ [[a; b]; [c; d]; [e; f]] ∧ adjacent G b c ∧ adjacent G d e).

(** Step 4.1 of Fig. 4: take each listed collection of 2-paths once, and merge it if possible. *)
Definition merges G three Q R := ∃ new, step_4 G three new ∧ replace three new Q R.
Inductive pass G : list (list path) → list path → list path → Prop :=
  | all_examined Q : pass G [] Q Q
  | merged three later Q R S : merges G three Q R → pass G later R S → pass G (three :: later) Q S
  | passed_over three later Q S :
      ¬ (∃ R, merges G three Q R) → pass G later Q S → pass G (three :: later) Q S.
Definition lists_every_three Q (collections : list (list path)) := ∀ a b c d e f rest,
  Q ≅ [[a; b]; [c; d]; [e; f]] ++ rest →
  ∃ three, three ∈ collections ∧ three ≅ [[a; b]; [c; d]; [e; f]].

Definition one_pass_statement := ∀ G P, algorithm_A G P →
  (∀ Q, repeats (step_4 G) P Q → of_order 1 Q ≅ of_order 1 P) ∧
  (∃ collections, lists_every_three P collections) ∧
  (∀ collections, ∃ Q, pass G collections P Q) ∧
  (∀ collections Q, lists_every_three P collections → pass G collections P Q →
     exhausts (step_4 G) P Q).

(** * The token scheme. Tokens are counted in thirds: 3 is one token. *)

(** The path of Opt on which v lies. *)
Definition path_of (Opt : list path) v := hd [] (filter (existsb (Nat.eqb v)) Opt).
Definition equal (p q : path) := if list_eq_dec Nat.eq_dec p q then true else false.

(** Every vertex of p lies on a 2-path of Q. *)
Definition full Q (p : path) := forallb (covers (of_order 2 Q)) p.

(** Fig. 8, for the 2-path u–v: when each case applies, and what it gives to Pu and to Pv. *)
Definition fig_8 Q (Pu Pv : path) : list (bool * (nat * nat)) :=
  let order p k := length p =? k in
  let two_three_paths := order Pu 3 && order Pv 3 && negb (equal Pu Pv) in
  [ (* Case 1   *) (order Pu 1,                          (3, 0));
    (* Case 1   *) (order Pv 1,                          (0, 3));
    (* Case 2.1 *) (negb (order Pu 1) && order Pv 2,     (0, 3));
    (* Case 2.2 *) (order Pu 2 && order Pv 3,            (3, 0));
    (* Case 3.1 *) (order Pu 3 && equal Pu Pv,           (3, 0));
    (* Case 3.2 *) (two_three_paths && full Q Pu,        (1, 2));
    (* Case 3.3 *) (two_three_paths && negb (full Q Pu), (2, 1)) ].
Definition cases_that_apply Q Opt u v :=
  map snd (filter fst (fig_8 Q (path_of Opt u) (path_of Opt v))).

(** What the optimal path p gets from one 2-path, written [u; v]. *)
Definition share Q Opt (p two_path : path) :=
  match two_path with
  | [u; v] =>
      let (to_u, to_v) := hd (0, 0) (cases_that_apply Q Opt u v) in
      (if equal (path_of Opt u) p then to_u else 0) + (if equal (path_of Opt v) p then to_v else 0)
  | _ => 0
  end.

(** A naming writes each 2-path of Q from the end that it calls u. *)
Definition naming Q N := N ≅ of_order 2 Q.
Definition received Q Opt N p := list_sum (map (share Q Opt p) N).

(** * The analysis *)

Definition eq_4_statement := ∀ G Q Opt, approx G Q → optimum G Opt → count 1 Q ≤ count 1 Opt.

Definition eq_5_statement := ∀ G Q Opt, approx G Q → optimum G Opt →
  count 1 Q + 2 * count 2 Q + 3 * count 3 Q = length (vertices G) ∧
  length (vertices G) = count 1 Opt + 2 * count 2 Opt + 3 * count 3 Opt.

Definition union_degree_statement := ∀ G Q Opt v, approx G Q → optimum G Opt →
  let degree := count_occ Nat.eq_dec (concat (of_order 2 Q ++ edges_of Opt)) v in
  degree ≤ 3 ∧ (degree = 3 → midpoint Opt v).

Definition one_singleton_end_statement := ∀ G Q Opt u v,
  approx G Q → optimum G Opt → has Q [u; v] → ¬ (singleton Opt u ∧ singleton Opt v).

Definition tokens_conserved_statement := ∀ G Q Opt u v, approx G Q → optimum G Opt → has Q [u; v] →
  ∃ to_u to_v, cases_that_apply Q Opt u v = [(to_u, to_v)] ∧ to_u + to_v = 3.

Definition six_vertices_statement := ∀ G Q Opt u v Pu Pv,
  approx G Q → optimum G Opt → has Q [u; v] →
  Pu ∈ of_order 3 Opt → Pv ∈ of_order 3 Opt → Pu ≠ Pv → u ∈ Pu → v ∈ Pv →
  ¬ ∀ x, x ∈ Pu ++ Pv → on_two_path Q x.

Definition claim_1_statement := ∀ G Q Opt N p,
  approx G Q → optimum G Opt → naming Q N → p ∈ of_order 1 Opt → received Q Opt N p ≤ 3.

Definition claim_2_statement := ∀ G Q Opt N p,
  approx G Q → optimum G Opt → naming Q N → p ∈ of_order 2 Opt → received Q Opt N p ≤ 6.

Definition claim_3_statement := ∀ G Q Opt N p,
  approx G Q → optimum G Opt → naming Q N → p ∈ of_order 3 Opt → received Q Opt N p ≤ 4.

(** Eqs. (6) and (7), each multiplied by 3. *)
Definition eq_6_statement := ∀ G Q Opt, approx G Q → optimum G Opt →
  3 * count 2 Q ≤ 3 * count 1 Opt + 6 * count 2 Opt + 4 * count 3 Opt.

Definition eq_7_statement := ∀ G Q Opt, approx G Q → optimum G Opt →
  9 * count 1 Q + 9 * count 2 Q + 9 * count 3 Q ≤
  12 * count 1 Opt + 12 * count 2 Opt + 13 * count 3 Opt.

Definition tightness_statement := ∃ G Q Opt,
  length (vertices G) = 27 ∧ approx G Q ∧ optimum G Opt ∧
  length Q = 13 ∧ count 2 Q = 12 ∧ count 3 Q = 1 ∧ length Opt = 9 ∧ count 3 Opt = 9 ∧
  ∀ N p, naming Q N → p ∈ Opt → received Q Opt N p = 4.

(** Beyond the paper. The proof of Theorem 2 uses only two facts about Q: no partition has fewer
    singletons, and no merge is left. So the ratio holds for every such Q, however it was made. *)
Definition theorem_2_for_any_partition_statement := ∀ G Q Opt,
  is_partition G Q → (∀ P, is_partition G P → count 1 Q ≤ count 1 P) → ¬ (∃ R, step_4 G Q R) →
  optimum G Opt → 9 * length Q ≤ 13 * length Opt.
