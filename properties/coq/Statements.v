(** The problem, the algorithm and the main results of Chen, Goebel, Lin, Su, Xu and Zhang,
    "An improved approximation algorithm for the minimum 3-path partition problem" (2019).
    This file proves nothing: it says what the other files prove.

    [a; b] is a list, a :: l puts a before the list l, and l ++ m joins two lists.
    "f x y" is f(x, y). An Inductive relation holds just when its rules say so. *)
From Coq Require Export Utf8 List Arith Permutation.
Export ListNotations.
Notation "x ∈ l" := (In x l) (at level 70).

(** * The problem *)

Notation vertex := nat (only parsing).
Notation path := (list vertex) (only parsing).

(** A finite simple graph. Edges have no direction, and a loop or a stray pair is no edge. *)
Record graph := { vertices : list vertex; edges : list (vertex * vertex);
                  vertices_distinct : NoDup vertices }.
Definition adjacent G u v :=
  u ≠ v ∧ u ∈ vertices G ∧ v ∈ vertices G ∧ ((u, v) ∈ edges G ∨ (v, u) ∈ edges G).

(** A path of G with 1, 2 or 3 vertices. *)
Definition short_path G (p : path) :=
  match p with
  | [v] => v ∈ vertices G
  | [u; v] => adjacent G u v
  | [u; w; v] => adjacent G u w ∧ adjacent G w v
  | _ => False
  end.

(** A 3-path partition: written end to end, its paths list each vertex once. *)
Definition is_partition G Q := (∀ p, p ∈ Q → short_path G p) ∧ Permutation (concat Q) (vertices G).
Definition optimum G Opt := is_partition G Opt ∧ ∀ P, is_partition G P → length Opt ≤ length P.

(** The paths of Q with k vertices, which the paper calls Qk, and their number. *)
Definition of_order k (Q : list path) := filter (λ p, length p =? k) Q.
Definition count k Q := length (of_order k Q).

(** Q ≅ R: the same paths, listed in any order and each from either end. *)
Reserved Notation "Q ≅ R" (at level 70).
Inductive same : list path → list path → Prop :=
  | reorder Q R : Permutation Q R → Q ≅ R
  | reverse p Q : p :: Q ≅ rev p :: Q
  | chain Q R S : Q ≅ R → R ≅ S → Q ≅ S
where "Q ≅ R" := (same Q R).

(** * The algorithm. Each step is a relation, so every open choice gives a run. *)

(** Step 1 (Fig. 2). A maximum matching M, and the vertices V0 that it leaves exposed. *)
Definition matching G (M : list path) :=
  NoDup (concat M) ∧ ∀ e, e ∈ M → ∃ u v, e = [u; v] ∧ adjacent G u v.
Definition maximum (kind : list path → Prop) M := kind M ∧ ∀ N, kind N → length N ≤ length M.
Definition covers (Q : list path) v := existsb (Nat.eqb v) (concat Q).
Definition exposed G M := filter (λ v, negb (covers M v)) (vertices G).

(** Step 2. A maximum matching M1 between V0 and M. Its edge from x to u–v is written as the
    3-path x–u–v, which also names the edge x–u of M2. The rest of M and V0 stays as it is. *)
Definition second_matching G M (M1 : list path) :=
  NoDup (concat M1) ∧ ∀ p, p ∈ M1 → ∃ x u v,
    p = [x; u; v] ∧ x ∈ exposed G M ∧ ([u; v] ∈ M ∨ [v; u] ∈ M) ∧ adjacent G x u.
Definition start G M M1 :=
  M1 ++ filter (λ p, negb (existsb (covers M1) p)) (M ++ map (λ v, [v]) (exposed G M)).
Definition steps_1_and_2 G Q := ∃ M M1,
  maximum (matching G) M ∧ maximum (second_matching G M) M1 ∧ Q ≅ start G M M1.

(** Steps 3 and 4 turn Q into R by replacing some old paths with new ones. *)
Definition replace old new Q R := ∃ rest, Q ≅ old ++ rest ∧ R ≅ new ++ rest.

(** Step 3 (Fig. 1). An alternating path saves t: either t joins a 2-path x–y, or it takes the
    place of u on a 3-path u–w–v, and the rest of the alternating path saves u. *)
Inductive saves G : vertex → list path → list path → Prop :=
  | at_two_path t x y : adjacent G t x → saves G t [[x; y]] [[t; x; y]]
  | through_three_path t u w v old new :
      adjacent G t w → saves G u old new → saves G t ([u; w; v] :: old) ([t; w; v] :: new).
Definition step_3 G Q R := ∃ v0 old new, saves G v0 old new ∧ replace ([v0] :: old) new Q R.

(** Step 4 (Fig. 3). Two edges join three 2-paths into a path, whose middle edge is removed. *)
Definition step_4 G Q R := ∃ a b c d e f,
  adjacent G b c ∧ adjacent G d e ∧ replace [[a; b]; [c; d]; [e; f]] [[a; b; c]; [d; e; f]] Q R.

(** A step is taken any number of times, and is exhausted when it cannot be taken again. *)
Inductive repeats (step : list path → list path → Prop) : list path → list path → Prop :=
  | no_step Q : repeats step Q Q
  | one_more Q R S : step Q R → repeats step R S → repeats step Q S.
Definition exhausts step Q R := repeats step Q R ∧ ¬ ∃ S, step R S.

(** Q is an output of Algorithm A (Fig. 2), or of APPROX (Fig. 4). *)
Definition algorithm_A G Q := ∃ P, steps_1_and_2 G P ∧ exhausts (step_3 G) P Q.
Definition approx G Q := ∃ P, algorithm_A G P ∧ exhausts (step_4 G) P Q.

(** * The results *)

(** Theorem 1. Algorithm A ends with the fewest singletons of any partition. *)
Definition theorem_1_statement := ∀ G Q, algorithm_A G Q →
  is_partition G Q ∧ ∀ P, is_partition G P → count 1 Q ≤ count 1 P.

(** Theorem 2. APPROX is within 13/9 of the optimum. *)
Definition theorem_2_statement := ∀ G Q Opt, approx G Q → optimum G Opt →
  is_partition G Q ∧ 9 * length Q ≤ 13 * length Opt.

(** Fig. 9. The ratio is reached: twelve 2-paths and one 3-path against nine 3-paths. *)
Definition ratio_is_reached_statement := ∃ G Q Opt,
  length (vertices G) = 27 ∧ approx G Q ∧ optimum G Opt ∧
  length Q = 13 ∧ count 2 Q = 12 ∧ count 3 Q = 1 ∧ length Opt = 9 ∧ count 3 Opt = 9.

(** Beyond the paper: where the optimum is k, the largest output has 13k/9 paths, rounded down. *)
Definition tight_for_every_optimum_statement := ∀ k,
  (∀ G Q Opt, approx G Q → optimum G Opt → length Opt = k → length Q ≤ 13 * k / 9) ∧
  (∃ G Q Opt, approx G Q ∧ optimum G Opt ∧ length Opt = k ∧ length Q = 13 * k / 9).

(** The theorems are not empty: every graph has a run and an optimum. *)
Definition run_and_optimum_exist_statement := ∀ G, (∃ Q, approx G Q) ∧ (∃ Opt, optimum G Opt).

(** Whatever has been chosen so far, the run can be finished, and no step goes on for ever. *)
Definition no_run_is_stuck_statement := ∀ G,
  (∀ M, maximum (matching G) M → ∃ M1, maximum (second_matching G M) M1) ∧
  (∀ P Q, steps_1_and_2 G P → repeats (step_3 G) P Q → ∃ R, exhausts (step_3 G) Q R) ∧
  (∀ P Q, algorithm_A G P → repeats (step_4 G) P Q → ∃ R, exhausts (step_4 G) Q R).
Definition no_run_is_endless_statement := ∀ G (Q : nat → list path),
  ¬ ∀ i, step_3 G (Q i) (Q (i + 1)) ∨ step_4 G (Q i) (Q (i + 1)).
