(** Results that are not in the paper: the ratios 4/3, 13/10 and 6/5 + ε. This file proves nothing.
    It uses the words of Statements.v, and [has] and [singleton] from Section2Statements.v.

    A trade replaces a few paths of a partition by one path fewer. While a trade is being made,
    a vertex may be loose, which means that it lies on no path. *)
From Tripath Require Export Section2Statements.

(** Q is a partition, and no partition has fewer singletons. Theorem 1 gives such a Q. *)
Definition fewest_singletons G Q :=
  is_partition G Q ∧ ∀ R, is_partition G R → count 1 Q ≤ count 1 R.

(** * The short trades, and 4/3 *)

(** [shifts G g T S u]: the loose vertex g enters the 3-path T, which becomes S, and u is loose. *)
Inductive shifts G (g : vertex) : path → path → vertex → Prop :=
  | at_middle u p q : adjacent G g p → shifts G g [u; p; q] [g; p; q] u
  | at_end u p q : adjacent G g q → shifts G g [u; p; q] [p; q; g] u.

(** The four short trades, each named for the numbers of 2-paths and 3-paths that it replaces.
    Each starts with a release: a–b and c–g become a–b–c, which leaves g loose. *)
Inductive trade G : list path → list path → Prop :=
  | trade_3_0 a b c g v w : adjacent G b c → adjacent G g v →
      trade G [[v; w]; [a; b]; [c; g]] [[a; b; c]; [g; v; w]]
  | trade_3_1 a b c g T S u v w : adjacent G b c → shifts G g T S u → adjacent G u v →
      trade G [[v; w]; T; [a; b]; [c; g]] [[a; b; c]; S; [u; v; w]]
  | trade_4_1 a b c g a' b' c' g' u p q :
      adjacent G b c → adjacent G b' c' → adjacent G g q → adjacent G q g' →
      trade G [[u; p; q]; [a'; b']; [c'; g']; [a; b]; [c; g]]
              [[a; b; c]; [a'; b'; c']; [g; q; g']; [u; p]]
  | trade_4_2 a b c g a' b' c' g' T S u T' S' u' :
      adjacent G b c → adjacent G b' c' → shifts G g T S u → shifts G g' T' S' u' →
      adjacent G u u' →
      trade G [T'; T; [a'; b']; [c'; g']; [a; b]; [c; g]]
              [[a; b; c]; [a'; b'; c']; S; S'; [u; u']].
Definition step_5 G Q R := ∃ old new, trade G old new ∧ replace old new Q R.

(** From any partition with the fewest singletons, the short trades end within 4/3. *)
Definition four_thirds_statement := ∀ G P Q Opt,
  fewest_singletons G P → exhausts (step_5 G) P Q → optimum G Opt →
  is_partition G Q ∧ 3 * length Q ≤ 4 * length Opt.

(** * The long trades, and 13/10 *)

(** [loosens G Q k g R]: a release and at most k further moves turn Q into R and a loose vertex g.
    In a shift, g takes the place of a vertex u of a 3-path. In a relay, which comes straight
    after the release, g takes the end q of u–p–q, and u–p takes x from x–e. *)
Inductive loosens G (Q : list path) : nat → vertex → list path → Prop :=
  | release_move k a b c g R : adjacent G b c →
      replace [[a; b]; [c; g]] [[a; b; c]] Q R → loosens G Q k g R
  | shift_move k g R a b c u x y z R' : loosens G Q k g R →
      Permutation [g; a; b; c] [u; x; y; z] → adjacent G x y → adjacent G y z →
      replace [[a; b; c]] [[x; y; z]] R R' → u ∈ [a; b; c] → loosens G Q (S k) u R'
  | relay_move k g R u p q x e R' : loosens G Q 0 g R → adjacent G g q → adjacent G p x →
      replace [[u; p; q]; [x; e]] [[g; q]; [u; p; x]] R R' → loosens G Q (S k) e R'.

(** The four long trades. A loose vertex joins a 2-path; two loose vertices form a 2-path, or take
    the end of a 3-path between them; or three 2-paths each take one vertex of a 3-path. *)
Inductive improves G (Q : list path) : list path → Prop :=
  | join g R v w R' : loosens G Q 3 g R → adjacent G g v →
      replace [[v; w]] [[g; v; w]] R R' → improves G Q R'
  | meet g R h R' : loosens G Q 2 g R → loosens G R 3 h R' → adjacent G g h →
      improves G Q ([g; h] :: R')
  | meet_at_end g R h R' u p q R'' : loosens G Q 2 g R → loosens G R 2 h R' →
      adjacent G g q → adjacent G q h →
      replace [[u; p; q]] [[g; q; h]; [u; p]] R' R'' → improves G Q R''
  | share_out u p q a a' b b' c c' R : adjacent G u a → adjacent G p b → adjacent G q c →
      replace [[a; a']; [b; b']; [c; c']; [u; p; q]] [[u; a; a']; [p; b; b']; [q; c; c']] Q R →
      improves G Q R.

(** From any partition with the fewest singletons, the long trades end within 13/10. *)
Definition thirteen_tenths_statement := ∀ G P Q Opt,
  fewest_singletons G P → exhausts (improves G) P Q → optimum G Opt →
  is_partition G Q ∧ 10 * length Q ≤ 13 * length Opt.

(** * The two algorithms, from Step 1 *)

(** The algorithm four-thirds is APPROX, and then short trades until none is left. *)
Definition four_thirds_output G Q := ∃ P, approx G P ∧ exhausts (step_5 G) P Q.

(** The algorithm thirteen-tenths goes on with long trades. It ends when none is left, or when a
    lower bound L on the number of paths already shows the ratio. *)
Definition in_long_trades G Q := ∃ P, four_thirds_output G P ∧ repeats (improves G) P Q.
Definition is_lower_bound G L := ∀ R, is_partition G R → L ≤ length R.
Definition thirteen_tenths_output G Q := in_long_trades G Q ∧
  ((¬ ∃ R, improves G Q R) ∨ ∃ L, is_lower_bound G L ∧ 10 * length Q ≤ 13 * L).

(** Every output of the two algorithms is within its ratio. *)
Definition four_thirds_from_step_1_statement := ∀ G Q Opt,
  four_thirds_output G Q → optimum G Opt → is_partition G Q ∧ 3 * length Q ≤ 4 * length Opt.
Definition thirteen_tenths_from_step_1_statement := ∀ G Q Opt,
  thirteen_tenths_output G Q → optimum G Opt → is_partition G Q ∧ 10 * length Q ≤ 13 * length Opt.

(** A run that is stopped between two long trades is still within 4/3. *)
Definition stopped_within_four_thirds_statement := ∀ G Q Opt,
  in_long_trades G Q → optimum G Opt → is_partition G Q ∧ 3 * length Q ≤ 4 * length Opt.

(** Each trade saves one path and keeps the number of singletons, so the trades end. *)
Definition trade_saves_statement := ∀ G Q R, is_partition G Q → step_5 G Q R ∨ improves G Q R →
  is_partition G R ∧ count 1 R = count 1 Q ∧ length Q = length R + 1.
Definition trades_end_statement := ∀ G (Q : nat → list path),
  ¬ ∀ i, step_5 G (Q i) (Q (i + 1)) ∨ improves G (Q i) (Q (i + 1)).

(** Whatever has been chosen so far, the trades can be finished. Every graph has a run of each
    algorithm, and one in which thirteen-tenths goes on until no trade is left. *)
Definition trade_runs_exist_statement := ∀ G,
  (∀ P, ∃ Q, exhausts (step_5 G) P Q) ∧ (∀ P, ∃ Q, exhausts (improves G) P Q) ∧
  (∃ Q, four_thirds_output G Q) ∧ (∃ Q, thirteen_tenths_output G Q ∧ ¬ ∃ R, improves G Q R).

(** * Plain local search *)

(** Q is t-stable: no t or fewer of its paths can be replaced so as to leave a smaller partition. *)
Definition stable G t Q := ∀ old new R,
  replace old new Q R → length old ≤ t → is_partition G R → length Q ≤ length R.

(** A long trade replaces at most 11 paths, so plain local search reaches 13/10 too. *)
Definition eleven_suffice_statement := ∀ G Q Opt,
  fewest_singletons G Q → stable G 11 Q → optimum G Opt → 10 * length Q ≤ 13 * length Opt.

(** A 2^r-stable partition is within 6/5 + 12/r, whatever its singletons. *)
Definition six_fifths_statement := ∀ G r Q Opt,
  is_partition G Q → stable G (2 ^ r) Q → optimum G Opt →
  5 * r * length Q ≤ (6 * r + 60) * length Opt.

(** The overlap of a path is the number of its edges whose two ends lie on one path of Opt. *)
Definition together (Opt : list path) a b :=
  Nat.b2n (existsb (λ P, andb (existsb (Nat.eqb a) P) (existsb (Nat.eqb b) P)) Opt).
Definition overlap Opt (p : path) :=
  match p with
  | [a; b] => together Opt a b
  | [a; b; c] => together Opt a b + together Opt b c
  | _ => 0
  end.

(** A move recuts two paths, of at most 5 vertices in all, into two that have a larger overlap.
    The paths U are calm if they allow no move, and 2-stable if no two can be recut into one. *)
Definition recuts G (old new : list path) :=
  (∀ p, p ∈ new → short_path G p) ∧ Permutation (concat new) (concat old).
Definition move G Opt p q p' q' := recuts G [p; q] [p'; q'] ∧ length p + length q ≤ 5 ∧
  overlap Opt p + overlap Opt q < overlap Opt p' + overlap Opt q'.
Definition calm G Opt U := ∀ p q rest p' q', U ≅ p :: q :: rest → ¬ move G Opt p q p' q'.
Definition two_stable G U := ∀ p q rest r, U ≅ p :: q :: rest → ¬ recuts G [p; q] [r].

(** In Lemmas A and B, Opt is any partition, and U is a part of another partition M ++ U.
    Lemma A is about adjacent vertices u and v that lie on paths of U and on one path P of Opt. *)
Definition lemma_a_statement := ∀ G Opt M U P u v,
  is_partition G Opt → is_partition G (M ++ U) → calm G Opt U → two_stable G U →
  P ∈ Opt → u ∈ P → v ∈ P → adjacent G u v → v ∈ concat U →
  ¬ singleton U u ∧
  (∀ u' v', has U [u; u'] → has U [v; v'] → u' = v) ∧
  (∀ u' m e, has U [u; u'] → has U [v; m; e] → m ∈ P).

(** Lemma B. The more vertices the paths M have, the weaker is the bound on U. *)
Definition lemma_b_statement := ∀ G Opt M U,
  is_partition G Opt → is_partition G (M ++ U) → calm G Opt U → two_stable G U →
  10 * length U ≤ 12 * length Opt + 8 * length (concat M).

(** * The premises can be met *)

(** The worst cases that we know: 4 paths against 3, and 9 against 7. *)
Definition trade_ratios_are_reached_statement :=
  (∃ G Q Opt, four_thirds_output G Q ∧ optimum G Opt ∧ length Q = 4 ∧ length Opt = 3) ∧
  (∃ G Q Opt, fewest_singletons G Q ∧ (¬ ∃ R, improves G Q R) ∧ optimum G Opt ∧
              length Q = 9 ∧ length Opt = 7).

(** Every optimum is stable, and some optimum has the fewest singletons. The premises of Lemmas A
    and B hold in a case where an edge of Opt joins a 2-path of U to the end of a 3-path of U. *)
Definition stable_partitions_exist_statement :=
  (∀ G t Opt, optimum G Opt → stable G t Opt) ∧
  (∃ G Q, fewest_singletons G Q ∧ stable G 11 Q ∧ length Q = 3) ∧
  (∃ G Opt U u' u v m e, is_partition G Opt ∧ is_partition G U ∧ calm G Opt U ∧ two_stable G U ∧
                         [u; v; m] ∈ Opt ∧ has U [u; u'] ∧ has U [v; m; e]).
