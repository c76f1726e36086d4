(** The claims of Sections 1 and 2 other than Theorem 1, each under its id. No proofs. *)
From Tripath Require Export Statements.

(** * Definitions *)

Definition singletons (vs : list vertex) : list path := map (λ v, [v]) vs.

(** The number of paths with 2 or 3 vertices. *)
Definition longer Q := count 2 Q + count 3 Q.

(** Q has the path p, written from either end; and the four places that a vertex can have in Q. *)
Definition has (Q : list path) p := p ∈ Q ∨ rev p ∈ Q.
Definition singleton Q v := has Q [v].
Definition on_two_path Q x := ∃ y, has Q [x; y].
Definition end_of_three_path Q u := ∃ w v, has Q [u; w; v].
Definition midpoint Q w := ∃ u v, has Q [u; w; v].

(** The edges along one path, and those of many. *)
Fixpoint edges_along (p : path) : list path :=
  match p with
  | u :: (v :: _) as rest => [u; v] :: edges_along rest
  | _ => []
  end.
Definition edges_of Q := flat_map edges_along Q.

(** Q is the partition before, between or after the iterations of Step 3. *)
Definition in_step_3 G Q := ∃ P, steps_1_and_2 G P ∧ repeats (step_3 G) P Q.

(** * Section 1 *)

Definition trivial_ratio_statement := ∀ G Opt, optimum G Opt →
  is_partition G (singletons (vertices G)) ∧ length (singletons (vertices G)) ≤ 3 * length Opt.

Definition two_path_partition_statement := ∀ G M, maximum (matching G) M →
  (∃ P, is_partition G P ∧ count 3 P = 0 ∧ length P = length (vertices G) - length M) ∧
  (∀ P, is_partition G P → count 3 P = 0 → length (vertices G) - length M ≤ length P).

Definition path_of_six : graph :=
  {| vertices := seq 0 6; edges := [(0, 1); (1, 2); (2, 3); (3, 4); (4, 5)];
     vertices_distinct := seq_NoDup 6 0 |}.

Definition monnot_toulouse_statement :=
  (∀ G P Opt, steps_1_and_2 G P → optimum G Opt → 2 * length P ≤ 3 * length Opt) ∧
  (∃ P Opt, steps_1_and_2 path_of_six P ∧ optimum path_of_six Opt ∧ length P = 3 ∧ length Opt = 2) ∧
  (∀ G P Q, steps_1_and_2 G P → exhausts (step_3 G) P Q → length Q ≤ length P).

(** * Sections 2.1 and 2.2: the two matchings *)

Definition partition_valid_statement := ∀ G,
  (∀ M, maximum (matching G) M → is_partition G (M ++ singletons (exposed G M))) ∧
  (∀ Q, in_step_3 G Q → is_partition G Q) ∧
  (∀ P Q, algorithm_A G P → repeats (step_4 G) P Q → is_partition G Q).

(** A Tutte–Berge barrier U, with odd sets of other vertices that no edge leaves except into U. *)
Definition tutte_berge G U (odd_sets : list (list vertex)) :=
  NoDup (U ++ concat odd_sets) ∧ incl (U ++ concat odd_sets) (vertices G) ∧
  ∀ C, C ∈ odd_sets → Nat.Odd (length C) ∧ ∀ u v, u ∈ C → adjacent G u v → v ∈ C ∨ v ∈ U.

(** X is what a search for an augmenting path of G′ has reached when it fails: the vertices of V0
    that M1 leaves out, and the partner in M1 of each edge of M that is next to X. *)
Definition failed_search G M M1 (X : list vertex) :=
  (∀ x, x ∈ exposed G M → covers M1 x = false → x ∈ X) ∧
  (∀ x y, x ∈ X → adjacent G x y → ∃ z e, z :: e ∈ M1 ∧ y ∈ e ∧ z ∈ X).

(** A matching of the bipartite graph G′, as the paper writes it: pairs of V0 and M. *)
Definition matching_of_G' G M (pairs : list (vertex * path)) :=
  NoDup (map fst pairs) ∧ NoDup (map snd pairs) ∧
  ∀ x e, (x, e) ∈ pairs → x ∈ exposed G M ∧ e ∈ M ∧ ∃ u, u ∈ e ∧ adjacent G x u.

(** Steps 1 and 2 take maximum matchings by definition. What is left to prove is that the two
    certificates of a maximum are sound, and that Step 2's maximum is the maximum in G′. *)
Definition matching_maximum_statement := ∀ G M,
  (∀ U odd_sets, matching G M → tutte_berge G U odd_sets →
     2 * length M + length odd_sets = length (vertices G) + length U → maximum (matching G) M) ∧
  (∀ M1 X, matching G M → second_matching G M M1 → failed_search G M M1 X →
     maximum (second_matching G M) M1) ∧
  (∀ M1, matching G M → maximum (second_matching G M) M1 →
     (∃ pairs, matching_of_G' G M pairs ∧ length pairs = length M1) ∧
     (∀ pairs, matching_of_G' G M pairs → length pairs ≤ length M1)).

Definition lemma_2_1_statement := ∀ G M x y,
  maximum (matching G) M → x ∈ exposed G M → y ∈ exposed G M →
  ¬ adjacent G x y ∧ ∀ u v, has M [u; v] → adjacent G u x → adjacent G v y → x = y.

Definition lemma_2_2_statement := ∀ G M P,
  maximum (matching G) M → is_partition G P → longer P ≤ length M.

Definition lemma_2_3_statement := ∀ G M M1,
  maximum (matching G) M → maximum (second_matching G M) M1 →
  let M2 := map (firstn 2) M1 in
  let Q := start G M M1 in
  matching G M2 ∧ is_partition G Q ∧ edges_of Q ≅ M ++ M2 ∧ longer Q = length M.

(** * Section 2.3: Step 3 *)

Definition invariant_statement := ∀ G M Q, maximum (matching G) M → in_step_3 G Q →
  longer Q = length M ∧ ∀ R, step_3 G Q R → count 1 Q = count 1 R + 1.

Definition singleton_neighbours_statement := ∀ G Q v x,
  in_step_3 G Q → singleton Q v → adjacent G v x → ¬ singleton Q x ∧ ¬ end_of_three_path Q x.

Definition case_1_never_statement := ∀ G Q v x,
  in_step_3 G Q → singleton Q v → adjacent G v x → ¬ on_two_path Q x.

(** The vertices v0, u1, u2, … at which an alternating path v0, w1, u1, w2, u2, … arrives. *)
Inductive reached G Q : vertex → Prop :=
  | from_singleton v0 : singleton Q v0 → reached G Q v0
  | past_midpoint t u w v : reached G Q t → adjacent G t w → has Q [u; w; v] → reached G Q u.

Definition case_2_statement := ∀ G Q u x,
  in_step_3 G Q → end_of_three_path Q u → reached G Q u → adjacent G u x →
  ¬ singleton Q x ∧ ¬ end_of_three_path Q x.

(** The vertices v0, w1, u1, …, wi, ui, x of the alternating path through these paths of Q. *)
Definition route (v0 : vertex) (old : list path) : path :=
  v0 :: flat_map (λ p, match p with [u; w; _] => [w; u] | _ => firstn 1 p end) old.

(** The first, third, fifth, … of a list. *)
Fixpoint every_other (l : list path) :=
  match l with
  | a :: _ :: rest => a :: every_other rest
  | _ => l
  end.

Definition swap_statement := ∀ G Q R v0 old new,
  saves G v0 old new → replace ([v0] :: old) new Q R →
  let i := count 3 old in
  let along := edges_along (route v0 old) in
  length along = 2 * i + 1 ∧ length new = i + 1 ∧ count 3 new = i + 1 ∧
  edges_of R ++ every_other (tl along) ≅ edges_of Q ++ every_other along.

(** p is a path along which Step 3 can save v0. *)
Definition saving_path G Q v0 p := ∃ old new R,
  saves G v0 old new ∧ replace ([v0] :: old) new Q R ∧ p = route v0 old.

(** The digraph of Lemma 2.4, for a search from some singletons, its sources. *)
Inductive arc G Q (sources : list vertex) : vertex → vertex → Prop :=
  | kind_1 v0 x : v0 ∈ sources → adjacent G v0 x → arc G Q sources v0 x
  | kind_2 u w v : has Q [u; w; v] → arc G Q sources w u
  | kind_3 u w v x :
      has Q [u; w; v] → midpoint Q x → x ≠ w → adjacent G u x → arc G Q sources u x
  | kind_4 u x : end_of_three_path Q u → on_two_path Q x → adjacent G u x → arc G Q sources u x.

(** A search lists the vertices that it has visited, each with the path that led there. It may
    follow the arcs in any order, so every breadth-first search is one. *)
Inductive search G Q sources : list (vertex * path) → Prop :=
  | at_sources : search G Q sources (map (λ v, (v, [v])) sources)
  | visit T a p b : search G Q sources T → (a, p) ∈ T → arc G Q sources a b → ¬ b ∈ map fst T →
      search G Q sources ((b, p ++ [b]) :: T).
Definition complete_search G Q sources T :=
  search G Q sources T ∧ ∀ a b, a ∈ map fst T → arc G Q sources a b → b ∈ map fst T.
Definition finds Q (T : list (vertex * path)) p := ∃ x, (x, p) ∈ T ∧ on_two_path Q x.

Definition lemma_2_4_statement := ∀ G Q v0, in_step_3 G Q → singleton Q v0 →
  (∃ T, complete_search G Q [v0] T) ∧
  ∀ T, complete_search G Q [v0] T →
    ((∃ p, finds Q T p) ↔ (∃ p, saving_path G Q v0 p)) ∧
    (∀ p, finds Q T p → saving_path G Q v0 p ∧ NoDup p).

(** * Section 2.4 *)

Definition glued_search_statement := ∀ G Q, in_step_3 G Q →
  let all := concat (of_order 1 Q) in
  (∃ T, complete_search G Q all T) ∧
  ∀ T, complete_search G Q all T →
    ((∃ p, finds Q T p) ↔
     (∃ v0 T0 p, singleton Q v0 ∧ complete_search G Q [v0] T0 ∧ finds Q T0 p)) ∧
    (∀ p, finds Q T p → ∃ v0, saving_path G Q v0 p).

(** G − v. *)
Definition without G v : graph :=
  {| vertices := filter (λ u, negb (u =? v)) (vertices G); edges := edges G;
     vertices_distinct := NoDup_filter _ (vertices_distinct G) |}.

Definition restriction_statement := ∀ G Q v R,
  algorithm_A G Q → Q ≅ [v] :: R → algorithm_A (without G v) R.

(** Beyond the paper: the outputs of Algorithm A are exactly the partitions that have the fewest
    singletons and as many 2-paths and 3-paths as a maximum matching has edges. The right-hand side
    does not mention alternating paths, so the outputs do not depend on how Step 3 is read. *)
Definition outputs_of_A_statement := ∀ G Q, algorithm_A G Q ↔
  is_partition G Q ∧ (∀ M, matching G M → length M ≤ count 2 Q + count 3 Q) ∧
  (∀ P, is_partition G P → count 1 Q ≤ count 1 P).

(** * Beyond the paper: the lower bound *)

(** How many of these vertices lie in C. *)
Definition within (C vs : list vertex) := length (filter (λ v, existsb (Nat.eqb v) C) vs).

(** A singleton barrier B, with vertices T that have no neighbour outside B. *)
Definition singleton_barrier G (B T : list vertex) :=
  NoDup B ∧ NoDup T ∧ incl T (vertices G) ∧ ∀ t x, t ∈ T → adjacent G t x → x ∈ B.

(** The vertices, split into parts that no edge joins: the components, for one. *)
Definition separate_parts G (parts : list (list vertex)) :=
  Permutation (concat parts) (vertices G) ∧
  ∀ C u v, C ∈ parts → u ∈ C → adjacent G u v → v ∈ C.

(** In a part C the barrier forces s = |T ∩ C| − 2|B ∩ C| singletons, or 0 if that is more.
    The division rounds down, so adding 2 rounds up. *)
Definition lower_bound_statement := ∀ G parts P, separate_parts G parts → is_partition G P →
  let inside C := filter (forallb (λ v, existsb (Nat.eqb v) C)) P in
  let needed C s := (length C + 2 * s + 2) / 3 in
  (∀ C s, C ∈ parts → s ≤ count 1 (inside C) → needed C s ≤ length (inside C)) ∧
  (∀ B T, singleton_barrier G B T →
     list_sum (map (λ C, needed C (within C T - 2 * within C B)) parts) ≤ length P).
