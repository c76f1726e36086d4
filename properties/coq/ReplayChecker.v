(** A program that checks a recorded run of APPROX. It does no search: it is given certificates
    which show that each step went as far as it could. ReplayStatements.v says what its answers
    mean. To read those statements, you need only the section "What is recorded". *)
From Coq Require Import Bool.
From Tripath Require Import Statements.

(** * What is recorded *)

(** The graph on the vertices 0, …, n − 1. *)
Definition graph_of n E :=
  {| vertices := seq 0 n; edges := E; vertices_distinct := seq_NoDup n 0 |}.

(** An iteration of Step 3 or 4: the path that it follows, and the partition that it leaves. *)
Record move := Move { along : path; leaves : list path }.

Record run := Run {
  chosen_M : list path;
  chosen_M1 : list path;
  starting : list path;
  saving_moves : list move;
  merge_moves : list move }.

Fixpoint after Q moves := match moves with [] => Q | m :: later => after (leaves m) later end.
Definition output_of_A r := after (starting r) (saving_moves r).
Definition output r := after (output_of_A r) (merge_moves r).

Record certificate := Certificate {
  (** Step 1: each edge of G touches the barrier or lies within one of the parts. *)
  barrier : list vertex;
  parts : list (list vertex);
  (** Step 2: each 3-path that M1 could use touches the cover. *)
  cover : list vertex;
  (** Step 3: the vertices that an alternating path could be trying to save. *)
  closed_set : list vertex }.

(** What shows that a run is not legal. *)
Inductive objection :=
  | Larger_M (N : list path)
  | Larger_M1 (N : list path)
  | Saving_left (m : move)
  | Merge_left (m : move)
  | Vertices_miscounted.

(** * Lists and graphs *)

Definition member v (l : list vertex) := existsb (Nat.eqb v) l.
Definition touches (l : list vertex) (p : path) := existsb (λ v, member v l) p.
Fixpoint distinct l :=
  match l with [] => true | v :: rest => negb (member v rest) && distinct rest end.
Definition is_equal (p q : path) := if list_eq_dec Nat.eq_dec p q then true else false.
Definition either_way (Q : list path) := Q ++ map (@rev vertex) Q.

(** Every w for which (v, w) or (w, v) is listed as an edge. *)
Definition neighbours G v :=
  flat_map (λ '(a, b), if a =? v then [b] else if b =? v then [a] else []) (edges G).

Definition is_adjacent G u v :=
  negb (u =? v) && member u (vertices G) && member v (vertices G) && member v (neighbours G u).

(** Q without the path p, which may be written from either end. *)
Fixpoint take p (Q : list path) :=
  match Q with
  | [] => None
  | q :: rest => if is_equal q p || is_equal (rev q) p then Some rest
                 else option_map (cons q) (take p rest)
  end.

Fixpoint take_all paths Q :=
  match paths with
  | [] => Some Q
  | p :: others => match take p Q with Some rest => take_all others rest | None => None end
  end.

Definition is_same Q R := match take_all R Q with Some [] => true | _ => false end.

Definition is_replacement old new Q R :=
  match take_all old Q with Some rest => is_same R (new ++ rest) | None => false end.

(** The far end of the path of Q that begins at v. *)
Definition other_end Q v :=
  match find (λ p, member v (firstn 1 p)) (either_way Q) with Some p => last p v | None => v end.

(** * Step 1 *)

Definition is_matching G M :=
  distinct (concat M) && forallb (λ e, match e with [u; v] => is_adjacent G u v | _ => false end) M.

Definition is_edge_covered U (sets : list (list vertex)) '(u, v) :=
  touches U [u; v] || existsb (λ S, member u S && member v S) sets.

(** The most edges that a matching can have within these sets. *)
Definition capacity (sets : list (list vertex)) := list_sum (map (λ S, length S / 2) sets).

Definition passes_step_1 G r c :=
  is_matching G (chosen_M r) && forallb (is_edge_covered (barrier c) (parts c)) (edges G) &&
  (length (barrier c) + capacity (parts c) <=? length (chosen_M r)).

(** * Step 2 *)

Definition is_second_matching G M M1 :=
  distinct (concat M1) &&
  forallb (λ p, match p with
                | [x; u; v] => member x (exposed G M) && existsb (is_equal [u; v]) (either_way M) &&
                               is_adjacent G x u
                | _ => false
                end) M1.

(** Every 3-path x–u–v that a second matching could use. *)
Definition attachments G M :=
  flat_map (λ x, let near := neighbours G x in
                 map (cons x) (filter (λ e, member (hd x e) near) (either_way M)))
           (exposed G M).

Definition passes_step_2 G r c :=
  is_second_matching G (chosen_M r) (chosen_M1 r) &&
  forallb (touches (cover c)) (attachments G (chosen_M r)) &&
  (length (cover c) <=? length (chosen_M1 r)) &&
  is_same (starting r) (start G (chosen_M r) (chosen_M1 r)).

(** * Step 3 *)

(** The old and the new paths, if [onwards] is the rest of an alternating path that saves t. *)
Fixpoint swap_along G Q t onwards :=
  match onwards with
  | [] => None
  | [x] => let y := other_end Q x in
           if is_adjacent G t x then Some ([[x; y]], [[t; x; y]]) else None
  | w :: u :: further =>
      match is_adjacent G t w, swap_along G Q u further with
      | true, Some (old, new) => let v := other_end Q u in Some ([u; w; v] :: old, [t; w; v] :: new)
      | _, _ => None
      end
  end.

Definition is_saving G Q m :=
  match along m with
  | [] => false
  | v0 :: onwards =>
      match swap_along G Q v0 onwards with
      | Some (old, new) => is_replacement ([v0] :: old) new Q (leaves m)
      | None => false
      end
  end.

(** The set T has every singleton, has no neighbour on a 2-path, and has both ends of each 3-path
    whose midpoint is its neighbour. No alternating path gets out of it. *)
Definition is_closed G Q T :=
  let near := flat_map (neighbours G) T in
  forallb (λ p, match p with
                | [v] => member v T
                | [x; _] => negb (member x near)
                | [u; w; _] => implb (member w near) (member u T)
                | _ => true
                end) (either_way Q).

Fixpoint each_move (is_step : list path → move → bool) Q moves :=
  match moves with
  | [] => true
  | m :: later => is_step Q m && each_move is_step (leaves m) later
  end.

Definition passes_step_3 G r c :=
  each_move (is_saving G) (starting r) (saving_moves r) &&
  is_closed G (output_of_A r) (closed_set c).

(** * Step 4 *)

Definition is_merge G Q m :=
  match along m with
  | [a; b; c; d; e; f] =>
      is_adjacent G b c && is_adjacent G d e &&
      is_replacement [[a; b]; [c; d]; [e; f]] [[a; b; c]; [d; e; f]] Q (leaves m)
  | _ => false
  end.

(** The 2-paths of Q whose first vertex is a neighbour of v. *)
Definition two_paths_near G Q v :=
  let near := neighbours G v in
  filter (λ p, match p with [x; _] => member x near | _ => false end) (either_way Q).

(** Whatever 2-paths lie next to the two ends of a 2-path, the three are not all different. *)
Definition has_no_merge G Q :=
  distinct (concat Q) &&
  forallb (λ middle, match middle with
                     | [c; d] => forallb (λ '(p, q), negb (distinct (rev p ++ middle ++ q)))
                                   (list_prod (two_paths_near G Q c) (two_paths_near G Q d))
                     | _ => true
                     end) (either_way Q).

Definition passes_step_4 G r :=
  each_move (is_merge G) (output_of_A r) (merge_moves r) && has_no_merge G (output r).

(** * The answers *)

(** The first step that does not pass, or 0 if the run is accepted. *)
Definition rejected_step G r c :=
  if negb (passes_step_1 G r c) then 1 else
  if negb (passes_step_2 G r c) then 2 else
  if negb (passes_step_3 G r c) then 3 else
  if negb (passes_step_4 G r) then 4 else 0.

Definition upholds G r o :=
  match o with
  | Larger_M N => is_matching G N && (length (chosen_M r) <? length N)
  | Larger_M1 N => is_second_matching G (chosen_M r) N && (length (chosen_M1 r) <? length N)
  | Saving_left m => is_saving G (output_of_A r) m
  | Merge_left m => is_merge G (output r) m
  | Vertices_miscounted => negb (length (concat (output r)) =? length (concat (output_of_A r)))
  end.
