(** A program that checks recorded trades, and that searches for a trade that is left.
    TradeReplayStatements.v says what its answers mean, so nothing here has to be trusted.
    The operators &&& and ||| are "and" and "or" that look at their right side only if needed. *)
From Coq Require Import Bool.
From Tripath Require Import Statements ReplayChecker.
Local Open Scope lazy_bool_scope.

(** * What is recorded. The vertices have the names that BeyondStatements.v gives them. *)

(** A chain is written from its last move, which has the earlier moves as its first argument. *)
Inductive recorded_chain :=
  | Release (a b c g : vertex)
  | Shift (earlier : recorded_chain) (a b c x y z u : vertex)
  | Relay (earlier : recorded_chain) (u p q x e : vertex).

(** A short trade is recorded in the same way as the long trade that it is a case of. *)
Inductive recorded_trade :=
  | Join (only : recorded_chain) (v w : vertex)
  | Meet (first second : recorded_chain)
  | Meet_at_end (first second : recorded_chain) (u p q : vertex)
  | Share_out (a a' b b' c c' u p q : vertex).

(** The number of moves after the release. *)
Fixpoint further_moves c :=
  match c with
  | Release _ _ _ _ => 0
  | Shift earlier _ _ _ _ _ _ _ | Relay earlier _ _ _ _ _ => S (further_moves earlier)
  end.

(** The vertex that is loose at the end of a chain. *)
Definition loose_after c :=
  match c with Release _ _ _ v | Shift _ _ _ _ _ _ _ v | Relay _ _ _ _ _ v => v end.

Section Checker.
  (** The test of whether two vertices are adjacent. *)
  Variable edge : vertex → vertex → bool.

  (** * Making recorded trades. The result is None if a trade is not legal. *)

  (** Replaces the old paths of a partition with the new ones, if the condition holds. *)
  Definition replace_if (condition : bool) old new (partition : option (list path)) :=
    match condition, partition with
    | true, Some Q => option_map (app new) (take_all old Q)
    | _, _ => None
    end.

  (** Each way to put g in the place of one of a, b and c: the vertex that is freed, and the three
      others in one of their orders. Of two orders that are each other's reverse, one is listed. *)
  Definition exchanges (g a b c : vertex) :=
    flat_map (λ '(u, s, t), [(u, g, s, t); (u, s, g, t); (u, s, t, g)])
             [(a, b, c); (b, a, c); (c, a, b)].

  (** x–y–z, from either end, is a–b–c with g in the place of u. *)
  Definition is_exchange g a b c u x y z :=
    existsb (λ '(u', x', y', z'), is_equal [u; x; y; z] [u'; x'; y'; z'] ||
                                  is_equal [u; z; y; x] [u'; x'; y'; z']) (exchanges g a b c).

  (** The paths after a chain, without its loose vertex. *)
  Fixpoint make_chain c partition :=
    match c with
    | Release a b c g => replace_if (edge b c) [[a; b]; [c; g]] [[a; b; c]] partition
    | Shift earlier a b c x y z u =>
        replace_if (is_exchange (loose_after earlier) a b c u x y z && (edge x y && edge y z))
          [[a; b; c]] [[x; y; z]] (make_chain earlier partition)
    | Relay earlier u p q x e =>
        let g := loose_after earlier in
        replace_if ((further_moves earlier =? 0) && (edge g q && edge p x))
          [[u; p; q]; [x; e]] [[g; q]; [u; p; x]] (make_chain earlier partition)
    end.

  (** The same, for a chain that may have at most [limit] moves after its release. *)
  Definition make_chain_within limit c partition :=
    if further_moves c <=? limit then make_chain c partition else None.

  (** One case for each rule of [improves]. *)
  Definition make_long_trade t partition :=
    match t with
    | Join only v w =>
        let g := loose_after only in
        replace_if (edge g v) [[v; w]] [[g; v; w]] (make_chain_within 3 only partition)
    | Meet first second =>
        let (g, h) := (loose_after first, loose_after second) in
        replace_if (edge g h) [] [[g; h]]
          (make_chain_within 3 second (make_chain_within 2 first partition))
    | Meet_at_end first second u p q =>
        let (g, h) := (loose_after first, loose_after second) in
        replace_if (edge g q && edge q h) [[u; p; q]] [[g; q; h]; [u; p]]
          (make_chain_within 2 second (make_chain_within 2 first partition))
    | Share_out a a' b b' c c' u p q =>
        replace_if (edge u a && (edge p b && edge q c))
          [[a; a']; [b; b']; [c; c']; [u; p; q]] [[u; a; a']; [p; b; b']; [q; c; c']] partition
    end.

  (** The shift of a short trade: g enters u–p–q, which becomes S, and [freed] is u. *)
  Definition is_short_shift g u p q S freed :=
    (freed =? u) && (is_equal S [g; p; q] && edge g p || is_equal S [p; q; g] && edge g q).

  (** One case for each rule of [trade]. All the old paths must be in the partition at the start. *)
  Definition make_short_trade t :=
    match t with
    | Join (Release a b c g) v w =>
        replace_if (edge b c && edge g v) [[v; w]; [a; b]; [c; g]] [[a; b; c]; [g; v; w]]
    | Join (Shift (Release a b c g) s p q x y z u) v w =>
        replace_if (edge b c && (is_short_shift g s p q [x; y; z] u && edge u v))
          [[v; w]; [s; p; q]; [a; b]; [c; g]] [[a; b; c]; [x; y; z]; [u; v; w]]
    | Meet_at_end (Release a b c g) (Release a' b' c' g') u p q =>
        replace_if (edge b c && (edge b' c' && (edge g q && edge q g')))
          [[u; p; q]; [a'; b']; [c'; g']; [a; b]; [c; g]]
          [[a; b; c]; [a'; b'; c']; [g; q; g']; [u; p]]
    | Meet (Shift (Release a b c g) s p q x y z u)
           (Shift (Release a' b' c' g') s' p' q' x' y' z' u') =>
        replace_if (edge b c && (edge b' c' && (is_short_shift g s p q [x; y; z] u &&
                    (is_short_shift g' s' p' q' [x'; y'; z'] u' && edge u u'))))
          [[s'; p'; q']; [s; p; q]; [a'; b']; [c'; g']; [a; b]; [c; g]]
          [[a; b; c]; [a'; b'; c']; [x; y; z]; [x'; y'; z']; [u; u']]
    | _ => λ _, None
    end.

  (** * Searching. A function some_X tries every X, and passes the outcome to the test [found]. *)

  (** Every path of Q, from either end, with the other paths. *)
  Fixpoint some_path (Q : list path) (found : path → list path → bool) :=
    match Q with
    | [] => false
    | p :: later =>
        found p later ||| found (rev p) later ||| some_path later (λ q rest, found q (p :: rest))
    end.

  (** The test receives the vertices of a 2-path or a 3-path, and the other paths. *)
  Definition some_two_path Q found :=
    some_path Q (λ p rest, match p with [x; y] => found x y rest | _ => false end).
  Definition some_three_path Q found :=
    some_path Q (λ p rest, match p with [x; y; z] => found x y z rest | _ => false end).

  (** The test receives the loose vertex, the new 3-path, and the paths that are untouched. *)
  Definition some_release Q (found : vertex → path → list path → bool) :=
    some_two_path Q (λ c g others,
    some_two_path others (λ a b rest, edge b c &&& found g [a; b; c] rest)).

  (** g is next to a 2-path; and g and h are both next to one end of a 3-path. *)
  Definition can_join g Q := some_two_path Q (λ v _ _, edge g v).
  Definition can_meet_at_end g h Q := some_three_path Q (λ _ _ q _, edge g q &&& edge q h).

  (** The test receives the freed vertex and the paths that are untouched. *)
  Definition some_short_shift g Q (found : vertex → list path → bool) :=
    some_three_path Q (λ u p q rest, (edge g p ||| edge g q) &&& found u rest).

  (** After a release, each of the four short trades is tried on the untouched paths. *)
  Definition short_trade_left Q :=
    some_release Q (λ g _ rest,
      can_join g rest |||
      some_short_shift g rest can_join |||
      some_release rest (λ h _ rest,
        can_meet_at_end g h rest |||
        some_short_shift g rest (λ u rest, some_short_shift h rest (λ u' _, edge u u')))).

  (** For the moves of a chain, the test receives the loose vertex and all the paths. A shift does
      not depend on the direction of its 3-path, so it tries only one. *)
  Definition some_shift g Q (found : vertex → list path → bool) :=
    some_three_path Q (λ a b c rest, (a <=? c) &&&
      existsb (λ '(u, x, y, z), edge x y &&& edge y z &&& found u ([x; y; z] :: rest))
              (exchanges g a b c)).

  (** g takes the end q of a 3-path, whose midpoint takes x from a 2-path. *)
  Definition some_relay g Q (found : vertex → list path → bool) :=
    some_three_path Q (λ u p q others, edge g q &&&
    some_two_path others (λ x e rest, edge p x &&& found e ([g; q] :: [u; p; x] :: rest))).

  (** A release, as the first move of a chain. *)
  Definition some_start Q (found : vertex → list path → bool) :=
    some_release Q (λ g made rest, found g (made :: rest)).

  (** Every chain with at most k moves after its release. *)
  Fixpoint some_chain k Q found :=
    match k with
    | 0 => some_start Q found
    | S k => some_start Q found |||
             some_chain k Q (λ g R, some_shift g R found) |||
             some_start Q (λ g R, some_relay g R found)
    end.

  (** The vertices of some 3-path are next to three different 2-paths. *)
  Definition can_share_out Q :=
    some_three_path Q (λ u p q rest,
    some_two_path rest (λ a _ rest, edge u a &&&
    some_two_path rest (λ b _ rest, edge p b &&& can_join q rest))).

  (** A join, a meet, a meet at an end, or sharing out. *)
  Definition long_trade_left Q :=
    some_chain 3 Q can_join |||
    some_chain 2 Q (λ g R, some_chain 3 R (λ h _, edge g h)) |||
    some_chain 2 Q (λ g R, some_chain 2 R (can_meet_at_end g)) |||
    can_share_out Q.
End Checker.

(** * The answers *)

(** The trades are said to lead from P to Q, and to leave none. The answer is 0 if that is so, 1 if
    a trade is not legal, 2 if the trades lead to other paths, and 3 if a trade is left. *)
Definition verdict make (is_left : list path → bool) P (trades : list recorded_trade) Q :=
  match fold_left (λ partition t, make t partition) trades (Some P) with
  | None => 1
  | Some R => if is_same R Q then if is_left R then 3 else 0 else 2
  end.

(** Adjacency in G, by a table that is computed once. The searches spend most of their time here. *)
Definition edge_test G :=
  let row u := filter (is_adjacent G u) (neighbours G u) in
  let table := map row (seq 0 (S (list_max (vertices G)))) in
  λ u v, member v (nth u table []).

(** The verdicts on a run of the short trades, and on a run of the long ones. *)
Definition short_verdict G :=
  let edge := edge_test G in verdict (make_short_trade edge) (short_trade_left edge).
Definition long_verdict G :=
  let edge := edge_test G in verdict (make_long_trade edge) (long_trade_left edge).
