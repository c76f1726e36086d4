(** Beyond the paper: a lower bound on the optimum from a weight on each vertex. No proofs.
    Weights are fractions with one denominator d, and y v is the numerator at v. *)
From Coq Require Import ZArith.
From Tripath Require Export Section2Statements.
Local Open Scope Z_scope.

Definition sum {A} (f : A → Z) (l : list A) := fold_right (λ a rest, f a + rest) 0 l.

(** a / d, rounded up. *)
Definition ceiling a d := (a + d - 1) / d.

(** The excess of v is its weight, plus the two largest positive weights among its neighbours,
    minus 1, or 0 if that is negative. This says that e v is at least the excess of v. *)
Definition bounds_excess G d (y e : vertex → Z) := ∀ v,
  0 <= e v ∧ y v - d <= e v ∧
  (∀ u, adjacent G v u → y v + y u - d <= e v) ∧
  (∀ u w, adjacent G v u → adjacent G v w → u ≠ w → y v + y u + y w - d <= e v).

(** Whatever the weights, each part needs as many paths as the sum of weight minus excess over its
    vertices, rounded up. The parts are the components, or unions of components. *)
Definition weighted_bound_statement := ∀ G parts d y e P,
  0 < d → separate_parts G parts → bounds_excess G d y e → is_partition G P →
  sum (λ C, Z.max 0 (ceiling (sum (λ v, y v - e v) C) d)) parts <= Z.of_nat (length P).
