(** Lemma 2.4: the search for a saving path, from one singleton or from all of them at once.

    The search starts at some singletons, its sources, and follows the arcs of the digraph that
    Section2Statements.v defines. Its state T lists each visited vertex with the path that led
    there, so [map fst T] is the list of visited vertices. We prove three things:
    - soundness: a path by which the search arrives at a 2-path is a saving path;
    - completeness: if there is a saving path, a complete search arrives at a 2-path;
    - termination: every search can be continued until it is complete.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Step 3 saves a singleton: it removes it by swapping edges along an alternating path that
    ends at a 2-path. [has Q p] means that Q has the path p in either direction. Numbered sections,
    results and figures are those of the paper that Statements.v cites. *)
From Coq Require ListDec.
From Tripath Require Export Alternating Finite.

Section Search.
  Variables (G : graph) (Q : list path) (sources : list vertex).
  Hypotheses (Hmost : most_longer G Q) (Hsources : ∀ v, v ∈ sources → singleton Q v).
  Let HQ : is_partition G Q := proj1 Hmost.

  (** * Soundness *)

  (** p is a directed path from a source to b that repeats no vertex. *)
  Inductive simple_to : vertex → path → Prop :=
    | simple_source v : v ∈ sources → simple_to v [v]
    | simple_arc a p b : simple_to a p → arc G Q sources a b → ¬ b ∈ p → simple_to b (p ++ [b]).

  Lemma simple_NoDup b p : simple_to b p → NoDup p.
  Proof.
    induction 1; [|rewrite <- Permutation_cons_append]; constructor; auto using NoDup_nil.
  Qed.

  (** Each recorded path is simple, because it has only visited vertices, and the search extends
      it only by a vertex that is new. *)
  Lemma search_simple T : search G Q sources T →
    ∀ b p, (b, p) ∈ T → simple_to b p ∧ incl p (map fst T).
  Proof.
    induction 1 as [|T a q c _ IH Ha Harc Hnew]; intros b p Hentry.
    - (* At the start, each path is a single source. *)
      pose proof (in_map fst _ _ Hentry) as Hvisited.
      apply in_map_iff in Hentry as (v & [= <- <-] & Hsource).
      split; [now constructor|now intros x [<-|[]]].
    - destruct Hentry as [[= <- <-]|Hearlier].
      + (* The new entry extends the path q of a by the vertex c. *)
        destruct (IH a q Ha) as [Hsimple Hvisited]. split; [apply (simple_arc a); auto|].
        intros x [Hx|[<-|[]]]%in_app_or; simpl; auto.
      + destruct (IH b p Hearlier) as [Hsimple Hvisited]. split; [easy|now apply incl_tl].
  Qed.

  (** p is an alternating path from a source to t, which is that source or an end of a 3-path. *)
  Definition alternates t p :=
    reached G Q t ∧ ∃ v0 old, v0 ∈ sources ∧ leads G Q v0 old t ∧ p = route v0 old.

  Lemma reached_place t : reached G Q t → singleton Q t ∨ end_of_three_path Q t.
  Proof. destruct 1; unfold end_of_three_path; eauto. Qed.

  Lemma midpoint_on_route v0 old u w v : has old [u; w; v] → w ∈ route v0 old.
  Proof. intros [H|H]; right; apply in_flat_map; eexists; (split; [exact H|apply in_eq]). Qed.

  (** An arc from a reached vertex is an edge of G. It is not of kind 2, since those arcs start at
      midpoints. *)
  Lemma arc_from_reached a b : reached G Q a → arc G Q sources a b → adjacent G a b.
  Proof.
    intros Hreached Harc. destruct Harc as [|u w v Hpath| |]; auto.
    destruct (reached_place w Hreached); two_places HQ w.
  Qed.

  (** A neighbour a of a reached vertex is no singleton and no end of a 3-path. So an arc from a is
      of kind 2: it goes from the midpoint of a 3-path to one of its ends. *)
  Lemma arc_from_neighbour t a b :
    reached G Q t → adjacent G t a → arc G Q sources a b → ∃ v, has Q [b; a; v].
  Proof.
    intros Hreached Hta Harc.
    assert (Hplace : on_two_path Q a ∨ midpoint Q a) by now apply (neighbour_of_reached G Q t).
    destruct (other_places G Q a HQ Hplace) as [Hnot_singleton Hnot_end].
    destruct Harc as [v0 x Hsource|u w v Hpath|u w v x Hpath|u x Hend].
    - destruct Hnot_singleton. auto.
    - now exists v.
    - destruct Hnot_end. now exists w, v.
    - now destruct Hnot_end.
  Qed.

  (** An alternating path can be extended through a 3-path whose midpoint it has not yet met. *)
  Lemma alternates_further t p u w v : alternates t p → adjacent G t w → ¬ w ∈ p →
    has Q [u; w; v] → alternates u (p ++ [w; u]).
  Proof.
    intros (Hreached & v0 & old & Hsource & Hleads & ->) Htw Hnew Hpath.
    split; [eauto using past_midpoint|].
    destruct (leads_further _ _ _ _ _ _ _ _ Hleads Htw Hpath) as [Hpassed|Hextended].
    - destruct Hnew. eauto using midpoint_on_route.
    - exists v0, (old ++ [[u; w; v]]). now rewrite route_app.
  Qed.

  (** A simple directed path is an alternating path, or is one followed by one more edge of G. *)
  Lemma simple_alternates b p : simple_to b p →
    alternates b p ∨ ∃ t q, alternates t q ∧ adjacent G t b ∧ ¬ b ∈ q ∧ p = q ++ [b].
  Proof.
    induction 1 as [v Hsource|a p b _ IH Harc Hnew].
    - left. split; [auto using from_singleton|]. exists v, []. auto using leads_from_singleton.
    - destruct IH as [Halternates|(t & q & Halternates & Hta & Ha_new & ->)].
      + (* The path to a alternates, and the arc adds an edge of G. *)
        assert (Hab : adjacent G a b) by exact (arc_from_reached a b (proj1 Halternates) Harc).
        right. now exists a, p.
      + (* The path to a ends with such an edge, and the arc adds an edge of a 3-path. *)
        destruct (arc_from_neighbour t a b (proj1 Halternates) Hta Harc) as [v Hpath].
        left. rewrite <- app_assoc. now apply (alternates_further t q b a v).
  Qed.

  Lemma search_sound T p : search G Q sources T → finds Q T p →
    NoDup p ∧ ∃ v0, v0 ∈ sources ∧ saving_path G Q v0 p.
  Proof.
    intros HT (x & Hentry & Htwo).
    assert (Hsimple : simple_to x p) by now apply (search_simple T HT).
    split; [now apply (simple_NoDup x)|].
    destruct (simple_alternates x p Hsimple) as [[Hreached _]|(t & q & Halternates & Htx & _ & ->)].
    - (* An alternating path itself cannot end on a 2-path. *)
      destruct (reached_place x Hreached); two_places HQ x.
    - destruct Halternates as (_ & v0 & old & Hsource & Hleads & ->).
      exists v0. eauto using leads_to_two_path.
  Qed.

  (** * Completeness *)

  Lemma search_visits_sources T : search G Q sources T → incl sources (map fst T).
  Proof. induction 1; [now rewrite map_map, map_id|now apply incl_tl]. Qed.

  (** The search has visited t, and t is a source or an end of a 3-path with a visited midpoint. *)
  Definition visited_end (T : list (vertex * path)) t :=
    t ∈ map fst T ∧ (t ∈ sources ∨ ∃ w v, has Q [t; w; v] ∧ w ∈ map fst T).

  (** From such a vertex, a complete search visits each neighbour that is on a 2-path... *)
  Lemma visits_two_path T t x : complete_search G Q sources T → visited_end T t →
    adjacent G t x → on_two_path Q x → x ∈ map fst T.
  Proof.
    intros [_ Hclosed] [Hvisited Hplace] Htx Htwo. apply (Hclosed t x Hvisited).
    destruct Hplace as [Hsource|(w & v & Hpath & _)]; [now apply kind_1|].
    apply kind_4; [now exists w, v|easy..].
  Qed.

  (** ... and each neighbour that is a midpoint. No arc goes back to the midpoint of t's own path,
      but that one has been visited already. *)
  Lemma visits_midpoint T t x : complete_search G Q sources T → visited_end T t →
    adjacent G t x → midpoint Q x → x ∈ map fst T.
  Proof.
    intros [_ Hclosed] [Hvisited Hplace] Htx Hmidpoint.
    destruct Hplace as [Hsource|(w & v & Hpath & Hw_visited)]; [eauto using kind_1|].
    destruct (Nat.eq_dec x w) as [->|Hother]; [easy|].
    now apply (Hclosed t x Hvisited), (kind_3 _ _ _ t w v).
  Qed.

  (** So a complete search follows a saving path all the way to its 2-path. *)
  Lemma search_follows T t old new : complete_search G Q sources T → saves G t old new →
    (∀ p, p ∈ old → has Q p) → visited_end T t → ∃ x, x ∈ map fst T ∧ on_two_path Q x.
  Proof.
    intros HT. induction 1 as [t x y Htx|t u w v old new Htw _ IH]; intros Hold Ht.
    - assert (Htwo : on_two_path Q x) by (exists y; apply Hold, in_eq).
      exists x. split; [now apply (visits_two_path T t)|easy].
    - assert (Hpath : has Q [u; w; v]) by apply Hold, in_eq.
      assert (Hw : w ∈ map fst T) by (apply (visits_midpoint T t); [easy..|now exists u, v]).
      assert (Hu : u ∈ map fst T) by now apply (proj2 HT w u Hw), (kind_2 _ _ _ u w v).
      apply IH; [auto using in_cons|]. split; [easy|]. right. now exists w, v.
  Qed.

  Lemma search_complete T v0 p : complete_search G Q sources T → v0 ∈ sources →
    saving_path G Q v0 p → ∃ found, finds Q T found.
  Proof.
    intros HT Hsource (old & new & R & Hsaves & (rest & Hsplit & _) & _).
    assert (Hold : ∀ q, q ∈ old → has Q q).
    { intros q Hq. rewrite Hsplit. left. right. now apply in_or_app; left. }
    assert (Hv0 : visited_end T v0).
    { split; [now apply (search_visits_sources T (proj1 HT))|now left]. }
    destruct (search_follows T v0 old new HT Hsaves Hold Hv0) as (x & Hvisited & Htwo).
    apply in_map_iff in Hvisited as ([y q] & <- & Hentry). now exists q, y.
  Qed.

  (** * Termination *)

  (** We use no law of excluded middle, so we first show that one can decide whether an arc
      leads to an unvisited vertex. Each ∃ ranges over the vertices of Q. *)

  Lemma on_two_path_dec x : decidable (on_two_path Q x).
  Proof. apply (dec_iff _ _ (on_two_path_iff Q x)), dec_member. Qed.

  Lemma three_path_vertices u w v : has Q [u; w; v] → u ∈ concat Q ∧ w ∈ concat Q ∧ v ∈ concat Q.
  Proof. intros Hpath. repeat split; apply (has_vertex _ _ _ Hpath); simpl; auto. Qed.

  Lemma last_end_dec u w : decidable (∃ v, has Q [u; w; v]).
  Proof.
    apply (dec_exists (concat Q)); [now intros v ?%three_path_vertices|auto using has_dec].
  Qed.

  Lemma midpoint_dec w : decidable (midpoint Q w).
  Proof.
    apply (dec_exists (concat Q)); [now intros u (v & ?%three_path_vertices)|].
    intros u. apply last_end_dec.
  Qed.

  (** The arcs as one formula: kind 1, or kind 2, or kinds 3 and 4 together. *)
  Lemma arc_iff a b : arc G Q sources a b ↔
    (a ∈ sources ∧ adjacent G a b) ∨
    (∃ v, has Q [b; a; v]) ∨
    (∃ w, (∃ v, has Q [a; w; v]) ∧ adjacent G a b ∧ (midpoint Q b ∧ b ≠ w ∨ on_two_path Q b)).
  Proof.
    split.
    - destruct 1 as [| | |u x (w & v & Hpath)]; eauto 9.
    - intros [[Hsource Hab]|[[v Hpath]|(w & [v Hpath] & Hab & [[Hmidpoint Hother]|Htwo])]].
      + now apply kind_1.
      + now apply (kind_2 _ _ _ b a v).
      + now apply (kind_3 _ _ _ a w v).
      + apply kind_4; [now exists w, v|easy..].
  Qed.

  Lemma arc_dec a b : decidable (arc G Q sources a b).
  Proof.
    apply (dec_iff _ _ (arc_iff a b)), dec_or; [|apply dec_or].
    - auto using dec_and, dec_member, adjacent_dec.
    - apply last_end_dec.
    - apply (dec_exists (concat Q)); [now intros w [(v & ?%three_path_vertices) _]|]. intros w.
      apply dec_and; [apply last_end_dec|]. apply dec_and; [apply adjacent_dec|].
      apply dec_or; [|apply on_two_path_dec].
      apply dec_and; [apply midpoint_dec|apply dec_not, Nat.eq_decidable].
  Qed.

  Lemma arc_head a b : arc G Q sources a b → b ∈ vertices G.
  Proof. destruct 1; eauto using adjacent_vertex, (partition_vertex HQ), in_eq. Qed.

  Lemma leaving_arc_dec visited :
    decidable (∃ a b, a ∈ visited ∧ arc G Q sources a b ∧ ¬ b ∈ visited).
  Proof.
    apply (dec_exists visited); [now intros a (b & Ha & _)|intros a].
    apply (dec_exists (vertices G)); [now intros b (_ & Hb%arc_head & _)|].
    auto using dec_and, dec_not, dec_member, arc_dec.
  Qed.

  (** The induction is on the length of a list that holds all the unvisited vertices. *)
  Lemma search_can_finish unvisited T : search G Q sources T →
    incl (vertices G) (map fst T ++ unvisited) → ∃ T', complete_search G Q sources T'.
  Proof.
    revert T. induction unvisited as [unvisited IH] using (induction_ltof1 _ (@length _)).
    intros T HT Hall.
    destruct (leaving_arc_dec (map fst T)) as [(a & b & Ha & Harc & Hnew)|Hnone].
    - (* An arc leads to an unvisited vertex b. Visit it, and go on. *)
      apply in_map_iff in Ha as ([a' p] & <- & Hentry).
      assert (Hb : b ∈ unvisited) by now destruct (in_app_or _ _ _ (Hall b (arc_head _ _ Harc))).
      apply (IH (remove Nat.eq_dec b unvisited)) with (T := (b, p ++ [b]) :: T).
      + now apply remove_length_lt.
      + now apply (visit _ _ _ T a').
      + intros x Hx%Hall%in_app_or. simpl. rewrite in_app_iff.
        destruct (Nat.eq_dec b x), Hx; auto using in_in_remove.
    - (* No arc does, so the search is complete. *)
      exists T. split; [easy|]. intros a b Ha Harc.
      destruct (dec_member b (map fst T)) as [Hvisited|Hnew]; [easy|]. destruct Hnone. eauto.
  Qed.

  Lemma complete_search_exists : ∃ T, complete_search G Q sources T.
  Proof. apply (search_can_finish (vertices G) _ (at_sources _ _ _)). now apply incl_appr. Qed.
End Search.

(** * The claims *)

(** The search from one singleton v0. *)
Theorem lemma_2_4 : lemma_2_4_statement.
Proof.
  intros G Q v0 Hmost%in_step_3_most_longer Hv0.
  assert (Hsources : ∀ v, v ∈ [v0] → singleton Q v) by now intros v [<-|[]].
  split; [now apply complete_search_exists|]. intros T HT.
  assert (Hsound : ∀ p, finds Q T p → saving_path G Q v0 p ∧ NoDup p).
  { intros p Hfound.
    destruct (search_sound G Q _ Hmost Hsources T p (proj1 HT) Hfound) as (Hsimple & v & Hv & Hp).
    now destruct Hv as [<-|[]]. }
  assert (Hcomplete : ∀ p, saving_path G Q v0 p → ∃ found, finds Q T found).
  { intros p. apply (search_complete G Q [v0] T v0 p HT), in_eq. }
  split; [split|exact Hsound].
  - intros [p Hfound]. exists p. now apply Hsound.
  - intros [p Hsaving]. now apply (Hcomplete p).
Qed.

Lemma saving_path_singleton G Q v0 p : saving_path G Q v0 p → singleton Q v0.
Proof. intros (old & new & R & _ & (rest & H & _) & _). red. rewrite H. left. now left. Qed.

(** One search from all singletons succeeds exactly when the search from some singleton does,
    because each succeeds exactly when there is a saving path from one of its sources. *)
Theorem glued_search : glued_search_statement.
Proof.
  intros G Q Hstate all.
  assert (Hmost : most_longer G Q) by now apply in_step_3_most_longer.
  assert (Hsources : ∀ v, v ∈ all → singleton Q v) by (intros v; apply singleton_iff).
  split; [now apply complete_search_exists|]. intros T HT.
  assert (Hsound : ∀ p, finds Q T p → ∃ v0, saving_path G Q v0 p).
  { intros p Hfound.
    destruct (search_sound G Q _ Hmost Hsources T p (proj1 HT) Hfound) as (_ & v0 & _ & Hsaving).
    now exists v0. }
  split; [split|exact Hsound].
  - (* The common search finds a saving path from some v0, so the search from v0 finds one. *)
    intros [p [v0 Hsaving]%Hsound].
    assert (Hv0 : singleton Q v0) by now apply (saving_path_singleton G Q v0 p).
    destruct (lemma_2_4 G Q v0 Hstate Hv0) as [[T0 HT0] _].
    destruct (search_complete G Q [v0] T0 v0 p HT0 (in_eq _ _) Hsaving) as [q Hfound].
    now exists v0, T0, q.
  - (* The search from v0 finds a saving path, so the common search finds one. *)
    intros (v0 & T0 & p & Hv0 & HT0 & Hfound).
    assert (Hsaving : saving_path G Q v0 p).
    { now apply (proj2 (lemma_2_4 G Q v0 Hstate Hv0) T0 HT0). }
    apply (search_complete G Q all T v0 p HT); [now apply singleton_iff|easy].
Qed.

(** One can decide whether Step 3 can go on: run the common search, and look for a 2-path. *)
Lemma step_3_dec G Q : in_step_3 G Q → decidable (∃ R, step_3 G Q R).
Proof.
  intros Hstate. destruct (glued_search G Q Hstate) as [[T HT] Hsearch].
  destruct (Hsearch T HT) as [_ Hsound].
  apply (dec_iff _ (∃ entry, entry ∈ T ∧ on_two_path Q (fst entry))).
  - rewrite step_3_iff_saving_path. split.
    + intros (v0 & p & Hsaving).
      assert (Hsource : v0 ∈ concat (of_order 1 Q)).
      { now apply singleton_iff, (saving_path_singleton G Q v0 p). }
      destruct (search_complete G Q _ T v0 p HT Hsource Hsaving) as (q & x & Hentry & Htwo).
      now exists (x, q).
    + intros ([x p] & Hentry & Htwo). destruct (Hsound p) as [v0 Hsaving]; [now exists x|eauto].
  - apply (dec_exists T); [easy|]. intros entry. apply dec_and; [|apply on_two_path_dec].
    apply ListDec.In_decidable. intros a b.
    enough ({a = b} + {a ≠ b}) as []; [now left|now right|repeat decide equality].
Qed.
