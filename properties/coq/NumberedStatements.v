(** How "tripath certify --formal" writes a user's graph and paths. No proofs.
    The vertices of Statements.v are unary numbers, which are too large to write out or to compute
    with. So the data are written in binary, and these definitions say what they stand for. *)
From Coq Require Export BinNums.
From Coq Require Import NArith.
From Tripath Require Export Statements.

(** The graph with the vertices 1 to n and these edges. *)
Definition numbered_graph (n : N) (pairs : list (positive * positive)) : graph :=
  {| vertices := seq 1 (N.to_nat n);
     edges := map (λ e, (Pos.to_nat (fst e), Pos.to_nat (snd e))) pairs;
     vertices_distinct := seq_NoDup _ _ |}.

Definition numbered_paths (paths : list (list positive)) : list path := map (map Pos.to_nat) paths.
