(** Each check of AnswerChecker.v is sound for the definitions of Statements.v.
    [Pos.to_nat] turns a binary number into its vertex, and [Pos.of_nat] turns it back.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. A merge, in Step 4, turns three 2-paths into two 3-paths. [has Q p] means that Q has the
    path p in either direction. [count k Q] is the number of k-paths. [total f l] is the sum of f
    over the list l. [among C] is 1 on C and 0 elsewhere. *)
From Coq Require Import ZArith FMapPositive.
From Tripath Require Export AnswerStatements Theorem2 Weights.

(** * Tables *)

Lemma lookup_add {A} (default : A) entries u value v :
  lookup default (PositiveMap.add u value entries) v =
  if Pos.eqb v u then value else lookup default entries v.
Proof.
  unfold lookup. destruct (Pos.eqb_spec v u) as [->|Hdiffer].
  - now rewrite PositiveMap.gss.
  - now rewrite PositiveMap.gso.
Qed.

Lemma lookup_empty {A} (default : A) v : lookup default (PositiveMap.empty A) v = default.
Proof. unfold lookup. now rewrite PositiveMap.gempty. Qed.

Lemma member_of_sound vs v : member_of vs v = true → v ∈ vs.
Proof.
  unfold member_of, table. induction vs as [|u vs IH]; cbn [map fold_right fst snd].
  - now rewrite lookup_empty.
  - rewrite lookup_add. destruct (Pos.eqb_spec v u); simpl; auto.
Qed.

Lemma in_add_arc a b arcs u v :
  v ∈ lookup [] (add_arc a b arcs) u ↔ (a, b) = (u, v) ∨ v ∈ lookup [] arcs u.
Proof.
  unfold add_arc. rewrite lookup_add. destruct (Pos.eqb_spec u a) as [->|]; simpl;
    intuition congruence.
Qed.

Lemma in_neighbours pairs u v : v ∈ neighbours_in pairs u ↔ (u, v) ∈ pairs ∨ (v, u) ∈ pairs.
Proof.
  unfold neighbours_in. induction pairs as [|[a b] pairs IH]; cbn [fold_right fst snd In].
  - rewrite lookup_empty. simpl. tauto.
  - rewrite !in_add_arc, IH, !pair_equal_spec. tauto.
Qed.

Lemma numbers_from_seq how_many first :
  map Pos.to_nat (numbers_from first how_many) = seq (Pos.to_nat first) how_many.
Proof.
  revert first. induction how_many as [|rest IH]; intros first; [easy|].
  simpl. now rewrite IH, Pos2Nat.inj_succ.
Qed.

Lemma no_two_differ_sound one other x y :
  no_two_differ one other = true → x ∈ one → y ∈ other → x = y.
Proof.
  intros Hcheck Hx Hy. destruct one as [|first one], other as [|second other]; try easy.
  unfold no_two_differ in Hcheck. rewrite forallb_forall in Hcheck.
  transitivity first; [symmetry|]; apply Pos.eqb_eq, Hcheck, in_or_app; auto.
Qed.

(** No listed vertex weighs more than the first result, and no two weigh more than both together. *)
Lemma two_largest_sound y vs first second : two_largest y vs = (first, second) →
  (0 <= second <= first ∧ (∀ u, u ∈ vs → y u <= first) ∧
   ∀ u w, u ∈ vs → w ∈ vs → u ≠ w → y u + y w <= first + second)%Z.
Proof.
  revert first second. induction vs as [|v vs IH]; simpl; intros first second Hresult.
  - now injection Hresult as <- <-.
  - destruct (two_largest y vs) as [a b]. destruct (IH a b eq_refl) as (Horder & Hone & Htwo).
    assert (Hnew : (0 <= second <= first ∧ a <= first ∧ y v <= first ∧
                    a + b <= first + second ∧ a + y v <= first + second)%Z).
    { destruct (Z.leb_spec (y v) b); [|destruct (Z.leb_spec (y v) a)];
        injection Hresult as <- <-; lia. }
    split; [lia|split].
    + intros u [<-|Hu%Hone]; lia.
    + intros u w [<-|Hu] [<-|Hw] Hdiffer; [easy|apply Hone in Hw|apply Hone in Hu|];
        [..|specialize (Htwo u w Hu Hw Hdiffer)]; lia.
Qed.

Section Answer.
  Variables (n : N) (pairs : list (positive * positive)) (paths : list (list positive)).
  Local Notation G := (numbered_graph n pairs).
  Local Notation Q := (numbered_paths paths).
  Local Notation neighbours := (neighbours_in pairs).

  (** * The graph *)

  Lemma all_vertices_listed : map Pos.to_nat (all_vertices n) = vertices G.
  Proof. apply numbers_from_seq. Qed.

  Lemma number_of_vertex v : v ∈ vertices G → Pos.to_nat (Pos.of_nat v) = v.
  Proof. intros Hv%in_seq. apply Nat2Pos.id. lia. Qed.

  Lemma neighbour_listed u v : adjacent G u v → Pos.of_nat v ∈ neighbours (Pos.of_nat u).
  Proof.
    intros (_ & _ & _ & [Hedge|Hedge]); apply in_map_iff in Hedge as ([a b] & [= <- <-] & Hab);
      rewrite !Pos2Nat.id, in_neighbours; auto.
  Qed.

  (** If a set holds the listed neighbours of u, it holds every vertex adjacent to u. *)
  Lemma neighbours_inside vs u v : forallb (member_of vs) (neighbours u) = true →
    adjacent G (Pos.to_nat u) v → v ∈ map Pos.to_nat vs.
  Proof.
    rewrite forallb_forall. intros Hinside Huv.
    rewrite <- (number_of_vertex v) by eauto using adjacent_vertex.
    apply in_map, member_of_sound, Hinside. rewrite <- (Pos2Nat.id u). now apply neighbour_listed.
  Qed.

  (** * The partition *)

  Lemma is_vertex_sound v : is_vertex n v = true → Pos.to_nat v ∈ vertices G.
  Proof. intros Hv%N.leb_le. apply in_seq. lia. Qed.

  Lemma is_edge_sound u v : is_edge n neighbours u v = true → adjacent G (Pos.to_nat u) (Pos.to_nat v).
  Proof.
    unfold is_edge. rewrite !andb_true_iff, negb_true_iff, Pos.eqb_neq, existsb_exists.
    intros (((Hdiffer & Hu) & Hv) & w & Hlisted%in_neighbours & <-%Pos.eqb_eq).
    repeat split; [lia|now apply is_vertex_sound..|].
    destruct Hlisted; [left|right]; apply in_map_iff; [exists (u, v)|exists (v, u)]; auto.
  Qed.

  Lemma each_vertex_once_sound lists : lists_each_vertex_once n (concat lists) = true →
    Permutation (concat (numbered_paths lists)) (vertices G).
  Proof.
    intros [Hlength%Nat.eqb_eq Hall]%andb_true_iff. rewrite forallb_forall in Hall.
    unfold numbered_paths. rewrite <- concat_map. symmetry. apply NoDup_Permutation_bis.
    - apply vertices_distinct.
    - simpl. now rewrite map_length, seq_length, Hlength.
    - rewrite <- all_vertices_listed. apply incl_map. intros v Hv. auto using member_of_sound.
  Qed.

  (** Paths that pass the check are a partition of the graph. *)
  Lemma check_partition_sound : check_partition n neighbours paths = true → is_partition G Q.
  Proof.
    intros [Hshort Honce]%andb_true_iff. split; [|now apply each_vertex_once_sound].
    rewrite forallb_forall in Hshort. intros ? (p & <- & Hp%Hshort)%in_map_iff.
    shapes p as u w v; cbn [map short_path is_short_path] in *.
    - now apply is_vertex_sound.
    - now apply is_edge_sound.
    - apply andb_true_iff in Hp as [Huw Hwv]. auto using is_edge_sound.
  Qed.

  (** * The fewest singletons *)

  Lemma singletons_counted : count 1 Q = length (filter (λ p, length p =? 1) paths).
  Proof.
    unfold numbered_paths. rewrite count_total, total_map, length_total, total_filter.
    apply total_eq. intros p _. now rewrite map_length.
  Qed.

  (** If the barrier passes the check, then no partition has fewer singletons than Q. *)
  Lemma check_barrier_sound barrier : check_barrier n neighbours paths barrier = true →
    ∀ P, is_partition G P → count 1 Q ≤ count 1 P.
  Proof.
    unfold check_barrier. set (is_enclosed := λ v, forallb (member_of barrier) (neighbours v)).
    intros Hcheck%Nat.leb_le P HP. rewrite singletons_counted.
    set (S := map Pos.to_nat barrier).
    set (T := map Pos.to_nat (filter is_enclosed (all_vertices n))).
    assert (Hforced : total (among T) (vertices G) ≤ count 1 P + 2 * total (among S) (vertices G)).
    { rewrite <- !(total_perm _ _ _ (proj2 HP)).
      apply (barrier_forces_singletons G); [|exact (proj1 HP)].
      intros ? x (t & <- & [_ Ht]%filter_In)%in_map_iff. now apply neighbours_inside. }
    assert (HS : total (among S) (vertices G) ≤ length barrier).
    { rewrite among_swap, among_at_most_all by apply vertices_distinct.
      unfold S. now rewrite map_length. }
    assert (HT : length (filter is_enclosed (all_vertices n)) ≤ total (among T) (vertices G)).
    { rewrite <- all_vertices_listed, total_map, length_total, total_filter.
      apply total_le. intros v Hv. destruct (is_enclosed v) eqn:Henclosed; [|lia].
      rewrite among_in; [easy|]. now apply in_map, filter_In. }
    lia.
  Qed.

  (** * No merge is left *)

  Section NoMerge.
    Variable name : positive → option positive.
    Hypothesis Hcheck : forallb (is_no_middle neighbours name) paths = true.

    (** Both ends of a 2-path have the name of one of them, and it is not the middle of a merge. *)
    Lemma two_path_checked u v : has Q [u; v] → ∃ own,
      Pos.to_nat own ∈ [u; v] ∧ name (Pos.of_nat u) = Some own ∧ name (Pos.of_nat v) = Some own ∧
      ∀ x y, x ∈ names_beside neighbours name own (Pos.of_nat u) →
             y ∈ names_beside neighbours name own (Pos.of_nat v) → x = y.
    Proof.
      assert (Hname : ∀ w x, has_name name w x = true → name w = Some x).
      { unfold has_name. intros w x. destruct (name w); [now intros ->%Pos.eqb_eq|easy]. }
      rewrite forallb_forall in Hcheck.
      intros [Hin|Hin]; apply in_map_iff in Hin as (p & Hp & Hchecked%Hcheck);
        shapes p as a b c; injection Hp as <- <-; exists a; rewrite !Pos2Nat.id;
        apply andb_true_iff in Hchecked as [[Ha%Hname Hb%Hname]%andb_true_iff Hsides];
        repeat split; simpl; auto; intros x y Hx Hy.
      - eapply no_two_differ_sound; eassumption.
      - symmetry. eapply no_two_differ_sound; eassumption.
    Qed.

    Lemma name_beside own u v x : adjacent G u v → name (Pos.of_nat v) = Some x → x ≠ own →
      x ∈ names_beside neighbours name own (Pos.of_nat u).
    Proof.
      intros Huv%neighbour_listed Hx Hother%Pos.eqb_neq. apply in_flat_map.
      exists (Pos.of_nat v). rewrite Hx, Hother. simpl. auto.
    Qed.

    (** If no 2-path can be the middle one of a merge, then no merge is left. *)
    Lemma no_middle_no_merge : is_partition G Q → ¬ ∃ R, step_4 G Q R.
    Proof.
      intros Hdisjoint%partition_disjoint (R & a & b & c & d & e & f & Hbc & Hde & rest & HQ & _).
      assert (Hhas : ∀ p, p ∈ [[a; b]; [c; d]; [e; f]] → has Q p).
      { intros p Hp. rewrite HQ. auto using in_or_app. }
      destruct (two_path_checked a b) as (first & Hfirst & _ & Hb & _); [apply Hhas; simpl; auto|].
      destruct (two_path_checked c d) as (own & Hown & _ & _ & Hsame); [apply Hhas; simpl; auto|].
      destruct (two_path_checked e f) as (third & Hthird & He & _); [apply Hhas; simpl; auto|].
      assert (Hdiffer : first ≠ own ∧ third ≠ own ∧ first ≠ third).
      { rewrite HQ in Hdisjoint. cbn [app concat] in Hdisjoint.
        rewrite !NoDup_cons_iff in Hdisjoint. cbn [In] in Hdisjoint, Hfirst, Hown, Hthird.
        clear - Hdisjoint Hfirst Hown Hthird. intuition congruence. }
      apply Hdiffer, Hsame.
      - apply (name_beside own c b); [auto|easy..].
      - now apply (name_beside own d e).
    Qed.
  End NoMerge.

  (** * The lower bound *)

  (** The excess that the checker computes is large enough for the weighted bound. *)
  Lemma excess_sound d y :
    bounds_excess G d (λ v, y (Pos.of_nat v)) (λ v, excess neighbours d y (Pos.of_nat v)).
  Proof.
    intros v. unfold excess. destruct (two_largest y _) as [first second] eqn:Hlargest.
    apply two_largest_sound in Hlargest as (Horder & Hone & Htwo). repeat split; [lia..| |].
    - intros u Hu%neighbour_listed%Hone. lia.
    - intros u w Hu Hw Hdiffer.
      assert (Hnumbers : Pos.of_nat u ≠ Pos.of_nat w).
      { rewrite <- (number_of_vertex u), <- (number_of_vertex w) in Hdiffer
          by eauto using adjacent_vertex. congruence. }
      specialize (Htwo _ _ (neighbour_listed v u Hu) (neighbour_listed v w Hw) Hnumbers). lia.
  Qed.

  Lemma sum_map {A B} (h : A → B) f g l : (∀ a, f (h a) = g a) → sum f (map h l) = sum g l.
  Proof. intros Hsame. induction l; simpl; congruence. Qed.

  (** If the weights pass the check, then every partition has at least [bound] paths. *)
  Lemma check_bound_sound parts d y bound : check_bound n neighbours parts d y bound = true →
    ∀ P, is_partition G P → N.to_nat bound ≤ length P.
  Proof.
    unfold check_bound. rewrite !andb_true_iff, forallb_forall.
    intros (((Hd%Z.ltb_lt & Honce) & Hclosed) & Hbound%Z.leb_le) P HP.
    assert (Hparts : separate_parts G (numbered_paths parts)).
    { split; [now apply each_vertex_once_sound|].
      intros ? ? v (C & <- & HC%Hclosed)%in_map_iff (u & <- & Hu)%in_map_iff.
      apply neighbours_inside. exact (proj1 (forallb_forall _ _) HC u Hu). }
    enough (Z.of_N bound <= Z.of_nat (length P))%Z by lia.
    rewrite Hbound, <- (weighted_bound G _ d _ _ P Hd Hparts (excess_sound d y) HP).
    apply Z.eq_le_incl, eq_sym, sum_map. intros C. do 2 f_equal.
    apply sum_map. intros v. now rewrite Pos2Nat.id.
  Qed.
End Answer.

(** Whatever the checker accepts is true of the graph and the answer. *)
Theorem answer_checker_is_sound : answer_checker_is_sound_statement.
Proof.
  intros n pairs paths. split; [|split; [|split]].
  - apply check_partition_sound.
  - apply check_barrier_sound.
  - intros HQ Hcheck. exact (no_middle_no_merge n pairs paths _ Hcheck HQ).
  - apply check_bound_sound.
Qed.

(** * What the generated files use besides *)

(** A partition that passes the check has no merge left. *)
Lemma check_no_merge_sound n pairs paths : check_no_merge (neighbours_in pairs) paths = true →
  is_partition (numbered_graph n pairs) (numbered_paths paths) →
  ¬ ∃ R, step_4 (numbered_graph n pairs) (numbered_paths paths) R.
Proof. apply no_middle_no_merge. Qed.

(** A partition with no more paths than a lower bound is an optimum. *)
Lemma meets_bound_is_optimum G paths bound : is_partition G (numbered_paths paths) →
  (∀ P, is_partition G P → N.to_nat bound ≤ length P) →
  (length paths <=? N.to_nat bound) = true → optimum G (numbered_paths paths).
Proof.
  intros HQ Hbound Hmeets%Nat.leb_le. split; [easy|]. intros P HP%Hbound.
  unfold numbered_paths. rewrite map_length. lia.
Qed.
