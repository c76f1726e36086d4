(** The graphs and the outputs that show tightness. The formal tier reads them from here, and
    checks that our TypeScript finds each output by a legal run too. This file proves nothing. *)
From Tripath Require Import Statements ReplayChecker.

(** A graph on the vertices 0, …, size − 1, with a largest output and an optimum. *)
Record witness := {
  size : nat;
  joins : list (vertex * vertex);
  components : list (list vertex);
  worst : list path;
  best : list path }.
Definition graph_in w := graph_of (size w) (joins w).

(** The graph that has only the edges of the two partitions. *)
Definition grown Q Opt := {|
  size := 3 * length Opt;
  joins := flat_map (λ p, combine p (tl p)) (Q ++ Opt);
  components := [seq 0 (3 * length Opt)];
  worst := Q;
  best := Opt |}.

Definition nothing := grown [] [].
Definition one_against_1 := grown [[0; 1; 2]] [[0; 1; 2]].

(** In the other four, the output has one 3-path, the spine. Each vertex of the spine carries
    either one pendant path of two vertices, or two pendant paths of four. *)
Definition four_against_3 := grown
  [[0; 1; 2];  [3; 4];  [5; 6];  [7; 8]]
  [[0; 3; 4];  [1; 5; 6];  [2; 7; 8]].
Definition seven_against_5 := grown
  [[0; 1; 2];  [3; 4]; [6; 5]; [7; 8]; [10; 9];  [11; 12];  [13; 14]]
  [[3; 0; 7]; [4; 5; 6]; [8; 9; 10];  [1; 11; 12];  [2; 13; 14]].
Definition ten_against_7 := grown
  [[0; 1; 2];  [3; 4]; [6; 5]; [7; 8]; [10; 9];  [11; 12]; [14; 13]; [15; 16]; [18; 17];  [19; 20]]
  [[3; 0; 7]; [4; 5; 6]; [8; 9; 10];  [11; 1; 15]; [12; 13; 14]; [16; 17; 18];  [2; 19; 20]].

(** Fig. 9. *)
Definition thirteen_against_9 := grown
  [[0; 1; 2];  [3; 4]; [6; 5]; [7; 8]; [10; 9];  [11; 12]; [14; 13]; [15; 16]; [18; 17];
   [19; 20]; [22; 21]; [23; 24]; [26; 25]]
  [[3; 0; 7]; [4; 5; 6]; [8; 9; 10];  [11; 1; 15]; [12; 13; 14]; [16; 17; 18];
   [19; 2; 23]; [20; 21; 22]; [24; 25; 26]].

(** The disjoint union, in which the vertices of b are numbered after those of a. *)
Definition beside a b :=
  let shift := Nat.add (size a) in {|
  size := size a + size b;
  joins := joins a ++ map (λ '(u, v), (shift u, shift v)) (joins b);
  components := components a ++ map (map shift) (components b);
  worst := worst a ++ map (map shift) (worst b);
  best := best a ++ map (map shift) (best b) |}.

Fixpoint witness_for k :=
  match k with
  | 0 => nothing
  | 1 => one_against_1
  | 2 => beside one_against_1 one_against_1
  | 3 => four_against_3
  | 4 => beside four_against_3 one_against_1
  | 5 => seven_against_5
  | 6 => beside seven_against_5 one_against_1
  | 7 => ten_against_7
  | 8 => beside ten_against_7 one_against_1
  | S (S (S (S (S (S (S (S (S nine_less)))))))) => beside thirteen_against_9 (witness_for nine_less)
  end.

Definition witnesses_are_tight_statement := ∀ k, let w := witness_for k in
  approx (graph_in w) (worst w) ∧ optimum (graph_in w) (best w) ∧
  length (best w) = k ∧ length (worst w) = 13 * k / 9.
