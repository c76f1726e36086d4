(** The checker that "tripath certify --formal" runs inside Coq on a user's graph and answer.
    It uses binary numbers and maps, so that each check takes about (n + m) log n steps.
    This file proves nothing. AnswerStatements.v says what follows when a check returns true. *)
From Coq Require Import Bool ZArith FMapPositive.
From Tripath Require Export NumberedStatements WeightStatements.
Local Open Scope positive_scope.

(** * Tables. The map is built once, when the function is given its list. *)

Definition lookup {A} (default : A) (entries : PositiveMap.t A) v :=
  match PositiveMap.find v entries with Some value => value | None => default end.

(** The function with the listed values, and the default elsewhere. *)
Definition table {A} (default : A) (entries : list (positive * A)) : positive → A :=
  lookup default
    (fold_right (λ entry, PositiveMap.add (fst entry) (snd entry)) (PositiveMap.empty A) entries).

Definition member_of (vs : list positive) : positive → bool := table false (map (λ v, (v, true)) vs).

(** The neighbours of each vertex, from a list of edges. *)
Definition add_arc u v arcs := PositiveMap.add u (v :: lookup (@nil positive) arcs u) arcs.
Definition neighbours_in (pairs : list (positive * positive)) : positive → list positive :=
  lookup [] (fold_right (λ e arcs, add_arc (fst e) (snd e) (add_arc (snd e) (fst e) arcs))
               (PositiveMap.empty _) pairs).

Fixpoint numbers_from first how_many :=
  match how_many with O => [] | S rest => first :: numbers_from (Pos.succ first) rest end.

Section Checks.
  Variables (n : N) (neighbours : positive → list positive).

  Definition all_vertices := numbers_from 1 (N.to_nat n).

  (** * The partition *)

  (** A list of length n that contains all n vertices contains each exactly once. *)
  Definition lists_each_vertex_once vs :=
    (length vs =? N.to_nat n)%nat && forallb (member_of vs) all_vertices.

  Definition is_vertex v := (N.pos v <=? n)%N.
  Definition is_edge u v :=
    negb (u =? v) && is_vertex u && is_vertex v && existsb (Pos.eqb v) (neighbours u).
  Definition is_short_path p :=
    match p with
    | [v] => is_vertex v
    | [u; v] => is_edge u v
    | [u; w; v] => is_edge u w && is_edge w v
    | _ => false
    end.

  Definition check_partition paths :=
    forallb is_short_path paths && lists_each_vertex_once (concat paths).

  (** * The fewest singletons *)

  (** A vertex whose neighbours all lie in the barrier is a singleton unless its path enters the
      barrier, and each vertex of the barrier has at most two neighbours on its path. *)
  Definition check_barrier (paths : list (list positive)) barrier :=
    let in_barrier := member_of barrier in
    let enclosed := filter (λ v, forallb in_barrier (neighbours v)) all_vertices in
    (length (filter (λ p, length p =? 1) paths) <=? length enclosed - 2 * length barrier)%nat.

  (** * No merge is left *)

  (** A 2-path is named by its first vertex. [name v] is the name of the 2-path through v. *)
  Definition two_path_names (paths : list (list positive)) : positive → option positive :=
    table None
      (flat_map (λ p, match p with [u; v] => [(u, Some u); (v, Some u)] | _ => [] end) paths).

  Definition has_name (name : positive → option positive) v x :=
    match name v with Some found => found =? x | None => false end.

  (** The names of the 2-paths next to v, other than its own. *)
  Definition names_beside (name : positive → option positive) own v :=
    flat_map (λ u, match name u with Some x => if x =? own then [] else [x] | None => [] end)
      (neighbours v).

  (** No member of one list differs from a member of the other. *)
  Definition no_two_differ (one other : list positive) :=
    match one, other with
    | x :: _, _ :: _ => forallb (Pos.eqb x) (one ++ other)
    | _, _ => true
    end.

  (** A merge needs a middle 2-path whose ends are next to two different other 2-paths. *)
  Definition is_no_middle name p :=
    match p with
    | [u; v] => has_name name u u && has_name name v u &&
                no_two_differ (names_beside name u u) (names_beside name u v)
    | _ => true
    end.

  Definition check_no_merge paths := forallb (is_no_middle (two_path_names paths)) paths.

  (** * The lower bound *)

  Local Open Scope Z_scope.

  (** The two largest of these weights, the larger first, with 0 in place of a missing or
      negative one. *)
  Fixpoint two_largest (y : positive → Z) vs :=
    match vs with
    | [] => (0, 0)
    | v :: rest =>
        let (first, second) := two_largest y rest in
        let weight := y v in
        if weight <=? second then (first, second)
        else if weight <=? first then (first, weight) else (weight, first)
    end.

  Definition excess d y v :=
    let (first, second) := two_largest y (neighbours v) in Z.max 0 (y v + first + second - d).

  Definition no_edge_leaves part :=
    let in_part := member_of part in forallb (λ v, forallb in_part (neighbours v)) part.

  (** The weights have the denominator d. The parts are meant to be the components. *)
  Definition check_bound parts d (y : positive → Z) (bound : N) :=
    (0 <? d) && lists_each_vertex_once (concat parts) && forallb no_edge_leaves parts &&
    (Z.of_N bound <=? sum (λ C, Z.max 0 (ceiling (sum (λ v, y v - excess d y v) C) d)) parts).
End Checks.
